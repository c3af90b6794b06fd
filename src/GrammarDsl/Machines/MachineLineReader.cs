using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>The first phase of reading a .fa or .pda file. It cuts the file into declarations and moves.</summary>
internal static partial class MachineLineReader
{
    /// <summary>Matches an escape for one character, such as <c>\t</c> or <c>\u00A0</c>.</summary>
    [GeneratedRegex(@"^\\([tnr]|u[0-9A-F]{4}|U[0-9A-F]{8})$")]
    private static partial Regex Escape { get; }

    /// <summary>Reads the lines one at a time, as the result is enumerated.</summary>
    /// <exception cref="SyntaxException">A line is neither a move nor a declaration of the format.</exception>
    public static IEnumerable<MachineLine> Read(
        SourceFile file,
        MachineFormat format,
        List<Doubt> doubts,
        DiagnosticBag diagnostics
    )
    {
        List<SourceLine> lines = Scan(file, format, doubts);
        var declarations = new Declarations(lines, doubts);
        foreach (SourceLine line in lines)
        {
            if (line.UnclosedQuote is { } quote)
            {
                throw LineScanner.UnclosedQuoteError(quote);
            }

            int arrow = line.Pieces.FindIndex(piece => piece.IsArrow);
            bool isMove = arrow > 0 && arrow == line.Pieces.FindLastIndex(piece => piece.IsArrow);
            if (isMove)
            {
                yield return MoveOf(line, arrow);
            }
            else if (Declarations.KindOf(line) is { } kind && format.Has(kind))
            {
                List<Piece> arguments = WithoutSemicolon(declarations.ArgumentsOf(line));
                yield return new MachineLine(line.Location, kind, AsNames(arguments), Right: []);
            }
            else
            {
                new UnknownLine(line, lines, format).SkipAsTitleOrThrow(doubts, diagnostics);
            }
        }
    }

    /// <summary>Scans the lines, decides what their marks mean, and leaves out the blank ones.</summary>
    private static List<SourceLine> Scan(SourceFile file, MachineFormat format, List<Doubt> doubts)
    {
        List<SourceLine> lines = SourceLine.AllOf(file);
        HashSet<string> commentMarks = new CommentLines(lines).Drop();
        Arrows.AcceptUnusual(lines, isDeclaration: line => Declarations.KindOf(line) is not null);
        Arrows.ResolveSuffixes(lines, doubts);
        HashSignsInMachines.Resolve(lines, format.HasStack);
        new TrailingComments(lines, isAutomaton: true).Drop(commentMarks, doubts);
        lines.RemoveAll(line => line.IsBlank);
        return lines;
    }

    private static MachineLine MoveOf(SourceLine line, int arrow)
    {
        List<Piece> left = line.Pieces[..arrow];
        List<Piece> right = line.Pieces[(arrow + 1)..];
        if (line.IsPlain)
        {
            return new MachineLine(line.Location, LineKind.Move, left, right);
        }

        DropDashesBeforeLabel(left, line.Pieces[arrow]);

        // A semicolon alone is the name of the target state.
        if (right is not [{ Text: ";" }])
        {
            right = WithoutSemicolon(right);
        }

        return new MachineLine(line.Location, LineKind.Move, AsNames(left), AsNames(right));
    }

    /// <summary>A label may stand inside its arrow, as in <c>0 -a-> 1</c> and <c>0 -- a --> 1</c>.</summary>
    private static void DropDashesBeforeLabel(List<Piece> left, Piece arrow)
    {
        if (left is not [_, { IsWord: true } label, ..])
        {
            return;
        }

        string afterDashes = label.Text.TrimStart('-', '–', '—');
        int dashCount = label.Text.Length - afterDashes.Length;
        bool isOnlyDashes = afterDashes == "" && dashCount > 1;
        bool isLongArrow = arrow.Text.Length > "->".Length;
        if (isOnlyDashes && left.Count > 2 && isLongArrow)
        {
            left.RemoveAt(1);
        }
        else if (dashCount > 0 && afterDashes is [not ',', ..] && left[^1].Touches(arrow))
        {
            left[1] = label.PartFrom(dashCount);
        }
    }

    /// <summary>Removes a semicolon that ends a line.</summary>
    private static List<Piece> WithoutSemicolon(List<Piece> pieces)
    {
        if (pieces is not [.., { IsWord: true, Text: [.., ';'] } last])
        {
            return pieces;
        }

        return last.Text == ";" ? pieces[..^1] : [.. pieces[..^1], last.WithoutLastCharacter()];
    }

    private static List<Piece> AsNames(List<Piece> pieces) => pieces.ConvertAll(AsName);

    /// <summary>In an automaton, a name keeps its angle brackets, and an escape in quotes is its character.</summary>
    private static Piece AsName(Piece piece)
    {
        if (piece.IsAngled)
        {
            return piece with { Text = piece.Location.Text };
        }

        if (piece.IsQuoted && Escape.IsMatch(piece.Text))
        {
            // An invalid escape is not reported. It keeps its text.
            LiteralValue? literal = PgLiteral.Read(piece.Location, new DiagnosticBag());
            return piece with { Text = literal?.Text ?? piece.Text };
        }

        return piece;
    }
}
