using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Code;

/// <summary>Finds where the code in a grammar ends, past the braces in its strings and comments.</summary>
internal sealed class CodeScanner
{
    private static readonly CodePieceKind[] NamedKinds =
    [
        CodePieceKind.Comment,
        CodePieceKind.Literal,
        CodePieceKind.Open,
        CodePieceKind.Close,
    ];

    private readonly string _text;
    private readonly CodeSyntax _syntax;
    private readonly CSharpStrings _strings;
    private readonly int _lastCommentEnd;
    private bool _readsDirectives;

    public CodeScanner(SourceFile file, CodeSyntax syntax)
    {
        _text = file.Text;
        _syntax = syntax;
        _strings = new CSharpStrings(file, this);
        _lastCommentEnd = _text.LastIndexOf("*/", StringComparison.Ordinal);
        _readsDirectives = syntax.HasCSharpDirectives;
    }

    /// <summary>The block whose opening brace is at an offset. Null if it is never closed.</summary>
    public CodeBlock? ReadBlock(int open)
    {
        CodeBlock? block = ReadToClosingBrace(open);
        if (block is null && _readsDirectives)
        {
            // The closing brace may be on a directive's line, as in "#endregion }". The change holds for the rest of
            // the file, so that only one block is read to the end of the file and back.
            _readsDirectives = false;
            block = ReadToClosingBrace(open);
        }

        return block;
    }

    /// <summary>The offset past the <c>%}</c> that matches the <c>%{</c> at an offset. Null if there is none.</summary>
    public int? EndOfPrologue(int open)
    {
        int at = open + "%{".Length;
        var directives = new CSharpDirectives(_text);
        while (at < _text.Length)
        {
            if (_text.AsSpan(at).StartsWith("%}"))
            {
                return at + "%}".Length;
            }

            // An #if may be closed in a later prologue, so here it hides nothing.
            int? messageEnd = _readsDirectives ? directives.EndOfMessage(at) : null;
            at = messageEnd ?? PieceAt(at, nesting: 0).End;
        }

        return null;
    }

    /// <param name="at">Where the piece starts.</param>
    /// <param name="nesting">The number of interpolated strings around it.</param>
    public CodePiece PieceAt(int at, int nesting)
    {
        if (_syntax.HasCSharpStrings && _strings.EndOfString(at, nesting) is int end)
        {
            return new CodePiece(CodePieceKind.Literal, at, end);
        }

        if (_text[at] is ' ' or '\t' or '\n' or '(' or ')' or ';' or ',' || StartsUnclosedCSharpComment(at))
        {
            return new CodePiece(CodePieceKind.Plain, at, at + 1);
        }

        Match match = _syntax.Piece().Match(_text, at);
        CodePieceKind kind = Array.Find(NamedKinds, named => match.Groups[named.ToString()].Success);
        return new CodePiece(kind, at, at + match.Length);
    }

    // The compiler reports it. To search for its end each time would take quadratic time.
    private bool StartsUnclosedCSharpComment(int at) =>
        _syntax.HasCSharpDirectives && _lastCommentEnd < at + "/*".Length && _text.AsSpan(at).StartsWith("/*");

    private CodeBlock? ReadToClosingBrace(int open)
    {
        List<CodePiece> pieces = [];
        var directives = new CSharpDirectives(_text);
        int depth = 1;
        int at = open + 1;
        while (at < _text.Length)
        {
            CodePiece? directive = _readsDirectives ? directives.Read(at) : null;
            CodePiece piece = directive ?? PieceAt(at, nesting: 0);
            if (piece.Kind == CodePieceKind.Open)
            {
                depth++;
            }
            else if (piece.Kind == CodePieceKind.Close)
            {
                depth--;
            }

            if (depth == 0)
            {
                return new CodeBlock(pieces, piece.End);
            }

            pieces.Add(piece);
            at = piece.End;
        }

        return null;
    }
}
