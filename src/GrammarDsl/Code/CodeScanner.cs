using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Code;

/// <summary>Finds the end of the code in a grammar. A brace in a string or a comment does not count.</summary>
internal sealed class CodeScanner
{
    private readonly string _text;
    private readonly CodeSyntax _syntax;
    private readonly CSharpStrings _strings;

    /// <summary>The offset of the file's last <c>*/</c>. It is negative if the file has none.</summary>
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

    /// <summary>Reads the block whose opening brace is at an offset. Returns null if it is never closed.</summary>
    public CodeBlock? ReadBlock(int openingOffset)
    {
        CodeBlock? block = ReadToClosingBrace(openingOffset);
        if (block is null && _readsDirectives)
        {
            // The closing brace may be on a directive's line, as in "#endregion }". So the block is read again, with
            // directives as plain code. They stay off for the rest of the file, because each failed attempt reads to
            // the end of the file, and repeating that would take quadratic time.
            _readsDirectives = false;
            block = ReadToClosingBrace(openingOffset);
        }

        return block;
    }

    /// <summary>
    /// Returns the offset just after the <c>%}</c> that closes the <c>%{</c> at an offset, or null if there is none.
    /// </summary>
    public int? EndOfPrologue(int openingOffset)
    {
        int offset = openingOffset + "%{".Length;
        var directives = new CSharpDirectives(_text);
        while (offset < _text.Length)
        {
            if (_text.AsSpan(offset).StartsWith("%}"))
            {
                return offset + "%}".Length;
            }

            // An #if may be closed in a later prologue, so it disables no lines here.
            int? messageEnd = _readsDirectives ? directives.EndOfMessage(offset) : null;
            offset = messageEnd ?? PieceAt(offset, nesting: 0).End;
        }

        return null;
    }

    /// <summary>Returns the piece of code that starts at an offset. It is never empty.</summary>
    /// <param name="offset">The offset at which the piece starts.</param>
    /// <param name="nesting">The number of interpolated strings around the piece.</param>
    public CodePiece PieceAt(int offset, int nesting)
    {
        int? stringEnd = _syntax.HasCSharpStrings ? _strings.EndOfString(offset, nesting) : null;
        if (stringEnd is not null)
        {
            return new CodePiece(CodePieceKind.Literal, offset, stringEnd.Value);
        }

        // The most common characters need no regex.
        bool isCommonCharacter = _text[offset] is ' ' or '\t' or '\n' or '(' or ')' or ';' or ',';
        if (isCommonCharacter || StartsUnclosedCSharpComment(offset))
        {
            return new CodePiece(CodePieceKind.Plain, offset, offset + 1);
        }

        Match match = _syntax.GetPieceRegex().Match(_text, offset);
        return new CodePiece(KindOf(match), offset, offset + match.Length);
    }

    private static CodePieceKind KindOf(Match piece)
    {
        if (piece.Groups[nameof(CodePieceKind.Comment)].Success)
        {
            return CodePieceKind.Comment;
        }

        if (piece.Groups[nameof(CodePieceKind.Literal)].Success)
        {
            return CodePieceKind.Literal;
        }

        if (piece.Groups[nameof(CodePieceKind.Open)].Success)
        {
            return CodePieceKind.Open;
        }

        return piece.Groups[nameof(CodePieceKind.Close)].Success ? CodePieceKind.Close : CodePieceKind.Plain;
    }

    // An unclosed comment is read as plain code, and the C# compiler reports it. Without this test, the regex would
    // search the rest of the file at each such comment, which takes quadratic time.
    private bool StartsUnclosedCSharpComment(int offset) =>
        _syntax.HasCSharpDirectives && _lastCommentEnd < offset + "/*".Length && _text.AsSpan(offset).StartsWith("/*");

    private CodeBlock? ReadToClosingBrace(int openingOffset)
    {
        List<CodePiece> pieces = [];
        var directives = new CSharpDirectives(_text);
        int depth = 1;
        int offset = openingOffset + 1;
        while (offset < _text.Length)
        {
            CodePiece? directive = _readsDirectives ? directives.TryRead(offset) : null;
            CodePiece piece = directive ?? PieceAt(offset, nesting: 0);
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
            offset = piece.End;
        }

        return null;
    }
}
