using System.Globalization;

namespace Parsergen.Runtime;

/// <summary>Shows a line of the input, and under it a line of carets that marks a span.</summary>
internal static class SourceExcerpt
{
    /// <summary>If a line is long, this many code units are shown on each side of the span's start.</summary>
    private const int UnitsOnEachSide = 100;

    /// <summary>The length of CRLF. Leaving out no more than this at the end of a line needs no ellipsis.</summary>
    private const int MaxLineEndLength = 2;

    private const int MaxContinuationUnits = 3;

    /// <summary>Two lines for a span, and two more for a related span.</summary>
    /// <param name="source">The input.</param>
    /// <param name="span">What to mark.</param>
    /// <param name="related">A second span, to show after the first; null if there is none.</param>
    public static string[] Lines(SourceText source, TextSpan span, LabelledSpan? related = null)
    {
        int lastLine = source.GetPosition(Math.Max(span.Start, related?.Span.Start ?? 0)).Line;
        int numberWidth = lastLine.ToString(CultureInfo.InvariantCulture).Length;
        (string line, string marks) = Mark(source, span, numberWidth);
        if (related is null)
        {
            return [line, marks];
        }

        (string relatedLine, string relatedMarks) = Mark(source, related.Span, numberWidth);
        return [line, marks, relatedLine, $"{relatedMarks} {related.Label}"];
    }

    /// <summary>The part of a line that is shown around an offset. No sum overflows, even for a huge offset.</summary>
    internal static TextSpan Window(TextSpan line, int offset)
    {
        int lengthBefore = Math.Min(offset - line.Start, UnitsOnEachSide);
        int lengthAfter = Math.Min(line.End - offset, UnitsOnEachSide);
        return TextSpan.Between(offset - lengthBefore, offset + lengthAfter);
    }

    private static (string Line, string Marks) Mark(SourceText source, TextSpan span, int numberWidth)
    {
        int lineNumber = source.GetPosition(span.Start).Line;
        TextSpan line = source.GetLineAt(span.Start);
        int markStart = Math.Max(span.Start, line.Start);
        TextSpan window = Window(line, markStart);
        int shownStart = window.Start > line.Start ? NextCharacterStart(source, window.Start) : line.Start;
        int shownEnd = Math.Min(NextCharacterStart(source, window.End), line.End);
        int markEnd = Math.Clamp(span.End, markStart, shownEnd);

        // An item of a stream may start in the middle of a line.
        bool hasMoreBefore = shownStart > line.Start || (lineNumber == source.Origin.Line && source.Origin.Column > 1);
        string before = (hasMoreBefore ? "…" : "") + Format(source, shownStart, markStart);
        string marked = Format(source, markStart, markEnd);
        string after = Format(source, markEnd, shownEnd) + (shownEnd < line.End - MaxLineEndLength ? "…" : "");
        string number = lineNumber.ToString(CultureInfo.InvariantCulture).PadLeft(numberWidth);
        string noNumber = new(' ', numberWidth);
        string indent = new(' ', Columns.WidthOf(before));
        string carets = new('^', Math.Max(Columns.WidthOf(marked), 1));
        return ($"  {number} | {before}{marked}{after}".TrimEnd(), $"  {noNumber} | {indent}{carets}");
    }

    private static string Format(SourceText source, int start, int end)
    {
        string text = source.GetText(TextSpan.Between(start, end));
        return Wording.Visible(text.TrimEnd('\r', '\n').Replace("\t", "    "));
    }

    /// <summary>The offset itself if a character starts there; otherwise the end of the character it is in.</summary>
    private static int NextCharacterStart(SourceText source, int offset)
    {
        var input = InputText.Of(source);
        int limit = offset + Math.Min(source.Length - offset, MaxContinuationUnits);
        while (offset > 0 && offset < limit && input.IsInsideCharacter(offset))
        {
            offset++;
        }

        return offset;
    }
}
