namespace Parsergen.Runtime;

/// <summary>Measures how different the spellings of two words are.</summary>
internal static class EditDistance
{
    /// <summary>Rows of up to this width are allocated on the stack.</summary>
    private const int MaxStackWidth = 64;

    /// <summary>The most edits by which a word of a length can be misspelt and still be recognised.</summary>
    public static int AllowedFor(int length) => (length + 1) / 3;

    /// <summary>
    /// The optimal string alignment distance, ignoring case: the number of insertions, deletions, replacements and swaps
    /// of adjacent characters that turn one word into the other.
    /// </summary>
    public static int Between(string first, string second)
    {
        first = first.ToUpperInvariant();
        second = second.ToUpperInvariant();

        // The table of costs has a row for each prefix of the first word, and a row needs only the two before it.
        int width = second.Length + 1;
        Span<int> rows = width <= MaxStackWidth ? stackalloc int[3 * width] : new int[3 * width];
        Span<int> twoBack = rows[..width];
        Span<int> previous = rows.Slice(width, width);
        Span<int> current = rows[(2 * width)..];
        for (int j = 0; j < width; j++)
        {
            current[j] = j;
        }

        for (int i = 1; i <= first.Length; i++)
        {
            Span<int> free = twoBack;
            twoBack = previous;
            previous = current;
            current = free;
            current[0] = i;
            for (int j = 1; j < width; j++)
            {
                int replace = previous[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                current[j] = Math.Min(replace, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }
        }

        return current[second.Length];
    }
}
