namespace Parsergen.Runtime;

/// <summary>Finds a text in another in linear time, however long and repetitive both are.</summary>
internal static class LinearSearch
{
    public const int NotFound = -1;

    /// <summary>
    /// The framework's search is faster, but it may compare the whole pattern at each offset. That is a bounded cost
    /// only for a pattern of up to this length.
    /// </summary>
    private const int MaxShortPatternLength = 128;

    /// <summary>The offset of the first occurrence of a pattern, or <see cref="NotFound"/>.</summary>
    public static int IndexOf<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> pattern)
        where T : IEquatable<T> =>
        pattern.Length <= MaxShortPatternLength ? text.IndexOf(pattern) : KnuthMorrisPratt(text, pattern);

    private static int KnuthMorrisPratt<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> pattern)
        where T : IEquatable<T>
    {
        // For each prefix of the pattern, the length of its longest proper prefix that is also its suffix.
        int[] borders = new int[pattern.Length];
        for (int end = 1; end < pattern.Length; end++)
        {
            borders[end] = Extend(pattern, borders, borders[end - 1], pattern[end]);
        }

        int matched = 0;
        for (int offset = 0; offset < text.Length; offset++)
        {
            matched = Extend(pattern, borders, matched, text[offset]);
            if (matched == pattern.Length)
            {
                return offset + 1 - pattern.Length;
            }
        }

        return NotFound;
    }

    /// <summary>The length of the longest prefix of the pattern that is matched after one more unit.</summary>
    private static int Extend<T>(ReadOnlySpan<T> pattern, int[] borders, int matched, T unit)
        where T : IEquatable<T>
    {
        while (matched > 0 && !pattern[matched].Equals(unit))
        {
            matched = borders[matched - 1];
        }

        return pattern[matched].Equals(unit) ? matched + 1 : 0;
    }
}
