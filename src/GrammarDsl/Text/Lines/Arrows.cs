using System.Text.RegularExpressions;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Recognizes the arrows whose characters could also be symbols, such as <c>:=</c> and <c>->></c>. Only the whole file
/// can show that they are arrows.
/// </summary>
internal static partial class Arrows
{
    /// <summary>Matches arrows such as <c>:=</c>, <c>=></c>, <c>⇒</c> and TeX's <c>\to</c>.</summary>
    [GeneratedRegex(@":\s?:\s?=+|:=+|={1,8}>+|~>|[⇒⟹↦⟼⇨⇾↠⇢➜]|\$?\\(to|(long)?[rR]ightarrow)\b\$?")]
    public static partial Regex Unusual { get; }

    /// <summary>
    /// If the file has none of the usual arrows, takes the first unusual one in each line as its arrow.
    /// </summary>
    /// <param name="lines">The file.</param>
    /// <param name="isDeclaration">Whether a line needs no arrow, as <c>initial := 0</c> does not.</param>
    public static void AcceptUnusual(List<SourceLine> lines, Func<SourceLine, bool> isDeclaration)
    {
        if (lines.Exists(line => line.Arrow is not null))
        {
            return;
        }

        foreach (SourceLine line in lines.Where(line => line.Pieces is [{ IsBar: false }, ..]))
        {
            Match arrow = Unusual.Match(line.Location.Text);
            int start = line.Start + arrow.Index;
            if (arrow.Success && line.IndexOfWordAt(start) >= 0 && !isDeclaration(line))
            {
                line.MakeArrow(new TextSpan(start, arrow.Length));
            }
        }
    }

    /// <summary>
    /// Decides on the marks that directly follow an arrow. In <c>S ::== a</c>, the last <c>=</c> is either a part of
    /// the arrow or the first symbol after it. It belongs to the arrow if every arrow of the file has such a suffix.
    /// </summary>
    public static void ResolveSuffixes(List<SourceLine> lines, List<Doubt> doubts)
    {
        List<Suffix> suffixes = [.. lines.Where(line => !line.IsPlain).Select(SuffixIn).OfType<Suffix>()];
        if (suffixes.Count == 0)
        {
            return;
        }

        bool everyArrowHasOne = suffixes.Count == lines.Count(line => line.Arrow is not null);
        bool isHabit = everyArrowHasOne && suffixes.Count > 1;
        foreach (Suffix suffix in suffixes)
        {
            if (suffix.IsWholeAlternative && !isHabit)
            {
                continue;
            }

            if (isHabit || (everyArrowHasOne && suffix.HasSpaceAfter))
            {
                doubts.Add(ReadAsPartOfArrow(suffix));
                suffix.Line.Drop(suffix.Marks.Location.Span);
            }
            else if (everyArrowHasOne || suffix.HasSpaceAfter)
            {
                doubts.Add(ReadAsSymbol(suffix));
            }
        }
    }

    private static Doubt ReadAsPartOfArrow(Suffix suffix)
    {
        Piece arrow = Piece.At(suffix.Line.Arrow!.Location.Through(suffix.Marks.Location));
        return new Doubt(arrow, "an arrow", $"For the symbol {suffix.Marks.Text}, put a space before it.").AsNote();
    }

    private static Doubt ReadAsSymbol(Suffix suffix) =>
        new(
            suffix.Marks,
            "a symbol, not as a part of the arrow",
            "If it belongs to the arrow, remove it. If it is a symbol, put a space before it."
        );

    /// <summary>Null if the line has no arrow, or its arrow has no suffix.</summary>
    private static Suffix? SuffixIn(SourceLine line)
    {
        int arrowIndex = line.Pieces.FindIndex(piece => piece.IsArrow);
        if (arrowIndex < 0 || arrowIndex + 1 == line.Pieces.Count)
        {
            return null;
        }

        Piece arrow = line.Pieces[arrowIndex];
        Piece word = line.Pieces[arrowIndex + 1];
        int length = word.Text.TakeWhile(character => character is '>' or '=').Count();
        if (!word.IsWord || !arrow.Touches(word) || length == 0)
        {
            return null;
        }

        Piece? next = line.Pieces.ElementAtOrDefault(arrowIndex + 2);
        bool isWholeWord = length == word.Text.Length;
        return new Suffix(
            line,
            Piece.At(word.Location.Slice(0, length)),
            HasSpaceAfter: isWholeWord && next is not null && !word.Touches(next),
            IsWholeAlternative: word.IsMark && (next is null || next.IsBar)
        );
    }

    /// <summary>The <c>></c> and <c>=</c> characters that directly follow an arrow.</summary>
    /// <param name="Line">The line of the arrow.</param>
    /// <param name="Marks">The characters.</param>
    /// <param name="HasSpaceAfter">Whether a space separates them from a further piece.</param>
    /// <param name="IsWholeAlternative">Whether the alternative has only marks, as in <c>Op ->> | +</c>.</param>
    private sealed record Suffix(SourceLine Line, Piece Marks, bool HasSpaceAfter, bool IsWholeAlternative);
}
