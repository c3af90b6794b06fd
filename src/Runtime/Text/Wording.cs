using System.Globalization;
using System.Text;

namespace Parsergen.Runtime;

/// <summary>How messages show users' text and lists of names.</summary>
internal static class Wording
{
    private const int MaxExcerptLength = 40;

    /// <summary>The escape of one character can take ten characters, so the quoted text has a limit too.</summary>
    private const int MaxEscapedLength = 52;

    /// <summary>The width of the comma and the space between two items.</summary>
    private const int SeparatorWidth = 2;

    /// <summary>Text in single quotes, on one line, cut short if it is long.</summary>
    public static string Excerpt(string text)
    {
        int length = Math.Min(text.Length, MaxExcerptLength);
        while (EndsInsideCharacter(text, length) || Quote(text[..length]).Length > MaxEscapedLength)
        {
            length--;
        }

        return Quote(length == text.Length ? text : text[..length] + "…");
    }

    /// <summary>Text in quotes and with escapes, as a grammar writes a literal.</summary>
    public static string Quote(string text)
    {
        char quote = text.Contains('\'') && !text.Contains('"') ? '"' : '\'';
        string escaped = text.Replace("\\", "\\\\").Replace($"{quote}", $"\\{quote}");
        return $"{quote}{Visible(escaped)}{quote}";
    }

    /// <summary>Text with an escape for each character that does not show or that breaks the line.</summary>
    public static string Visible(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var visible = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            visible.Append(Escape(rune));
        }

        return visible.ToString();
    }

    /// <summary>Joins items as a sentence does: "a", "a or b", "a, b or c".</summary>
    public static string List(IReadOnlyList<string> items, string conjunction) =>
        items.Count <= 1
            ? string.Concat(items)
            : $"{string.Join(", ", items.Take(items.Count - 1))} {conjunction} {items[^1]}";

    /// <summary>How many of the first items fit in a width, as a list with commas. The first always fits.</summary>
    public static int CountThatFit(IEnumerable<string> items, int maxCount, int width)
    {
        int count = 0;
        foreach (string item in items.Take(maxCount))
        {
            width -= count == 0 ? item.Length : item.Length + SeparatorWidth;
            if (width < 0 && count > 0)
            {
                break;
            }

            count++;
        }

        return count;
    }

    /// <summary>A display name without its article, for use after an adjective.</summary>
    public static string WithoutArticle(string name) =>
        name.Split(' ', 2) is ["a" or "an" or "the", string noun] ? noun : name;

    /// <summary>A number with its noun: "1 state", "6,450 states".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Breaks items into lines of about a width. A separator and a space come between two items.</summary>
    public static List<string> Wrap(IEnumerable<string> items, string separator, int width)
    {
        List<string> lines = [];
        var line = new StringBuilder();
        foreach (string item in items)
        {
            if (line.Length > 0)
            {
                line.Append(separator);
            }

            if (line.Length > 0 && line.Length + item.Length > width)
            {
                lines.Add(line.ToString());
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(item);
        }

        return line.Length == 0 ? lines : [.. lines, line.ToString()];
    }

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '\n' => "\\n",
            '\r' => "\\r",
            '\t' => "\\t",
            _ when IsVisible(rune) => rune.ToString(),
            > char.MaxValue => $"\\U{rune.Value:X8}",
            _ => $"\\u{rune.Value:X4}",
        };

    private static bool EndsInsideCharacter(string text, int length) =>
        length > 0 && length < text.Length && char.IsSurrogatePair(text[length - 1], text[length]);

    private static bool IsVisible(Rune rune) =>
        rune.Value == ' '
        || Rune.GetUnicodeCategory(rune)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.SpaceSeparator
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.OtherNotAssigned
            );
}
