using System.Text.RegularExpressions;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>The arrows that only the whole file can show to be arrows, as their characters may be symbols.</summary>
internal static partial class Arrows
{
    [GeneratedRegex(@":\s?:\s?=+|:=+|={1,8}>+|~>|[⇒⟹↦⟼⇨⇾↠⇢➜]|\$?\\(to|(long)?[rR]ightarrow)\b\$?")]
    public static partial Regex Unusual { get; }

    /// <summary>In a file that has none of the usual arrows, takes the first unusual one of each line.</summary>
    public static void FindUnusual(List<SourceLine> lines, Func<SourceLine, bool> isDeclaration)
    {
        if (lines.Exists(line => line.Arrow is not null))
        {
            return;
        }

        foreach (SourceLine line in lines.Where(line => line.Pieces is [{ Kind: not PieceKind.Bar }, ..]))
        {
            Match arrow = Unusual.Match(line.Location.Text);
            int start = line.Start + arrow.Index;
            bool isInWord = line.Pieces.Exists(piece => piece.IsWord && piece.Start <= start && start < piece.End);
            if (arrow.Success && isInWord && !isDeclaration(line))
            {
                line.MakeArrow(new TextSpan(start, arrow.Length));
            }
        }
    }

    /// <summary>
    /// Settles the last character of <c>::==</c> and <c>->></c>. It belongs to the arrow if every arrow has it.
    /// </summary>
    public static void SettleLonger(List<SourceLine> lines, List<Doubt> doubts)
    {
        List<Longer> found = [.. lines.Where(line => !line.IsPlain).Select(LongerArrowOf).OfType<Longer>()];
        if (found.Count == 0)
        {
            return;
        }

        bool isEverywhere = found.Count == lines.Count(line => line.Arrow is not null);
        foreach (Longer arrow in found.Where(one => !one.IsWholeAlternative || (isEverywhere && found.Count > 1)))
        {
            if (isEverywhere && (arrow.HasSpaceAfter || found.Count > 1))
            {
                Piece whole = Doubt.TextAt(arrow.Line.Arrow!.Location.Through(arrow.Rest.Location));
                arrow.Line.Drop(arrow.Rest.Location.Span);
                doubts.Add(
                    new Doubt(whole, "an arrow", $"For the symbol {arrow.Rest.Text}, put a space before it.").AsNote()
                );
            }
            else if (isEverywhere || arrow.HasSpaceAfter)
            {
                doubts.Add(
                    new Doubt(
                        arrow.Rest,
                        "a symbol, not as a part of the arrow",
                        "If it belongs to the arrow, remove it. If it is a symbol, put a space before it."
                    )
                );
            }
        }
    }

    private static Longer? LongerArrowOf(SourceLine line)
    {
        int at = line.Pieces.FindIndex(piece => piece.Kind == PieceKind.Arrow);
        if (at < 0 || at + 1 == line.Pieces.Count)
        {
            return null;
        }

        Piece arrow = line.Pieces[at];
        Piece word = line.Pieces[at + 1];
        int length = word.Text.TakeWhile(letter => letter is '>' or '=').Count();
        if (!word.IsWord || !arrow.Touches(word) || length == 0)
        {
            return null;
        }

        Piece? next = line.Pieces.ElementAtOrDefault(at + 2);
        bool isWholeWord = length == word.Text.Length;
        return new Longer(
            line,
            Doubt.TextAt(word.Location.Slice(0, length)),
            HasSpaceAfter: isWholeWord && next is not null && !word.Touches(next),
            IsWholeAlternative: word.IsMark && next is null or { Kind: PieceKind.Bar }
        );
    }

    private sealed record Longer(SourceLine Line, Piece Rest, bool HasSpaceAfter, bool IsWholeAlternative);
}
