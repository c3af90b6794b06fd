using System.Text;

namespace Parsergen.Analysis.Core.Regex;

/// <summary>Letters that differ only in case: those with the same invariant lower case, as in .NET's Regex.</summary>
public static class CaseFolding
{
    /// <summary>No letter from here on has a case.</summary>
    private const int CasedLimit = 0x1F000;

    private static readonly Lazy<Dictionary<int, List<int>>> Groups = new(FindGroups);

    /// <summary>A set with every other case of its letters added.</summary>
    public static CodePointSet Close(CodePointSet set)
    {
        IEnumerable<int> cased =
            set.Count < Groups.Value.Count
                ? set.Members.Where(Groups.Value.ContainsKey)
                : Groups.Value.Keys.Where(set.Contains);
        return set.Union(CodePointSet.Of(cased.SelectMany(letter => Groups.Value[letter])));
    }

    private static Dictionary<int, List<int>> FindGroups()
    {
        Dictionary<int, List<int>> groups = [];
        for (int letter = 0; letter < CasedLimit; letter++)
        {
            if (
                Rune.TryCreate(letter, out Rune rune)
                && Rune.ToLowerInvariant(rune).Value is int lower
                && lower != letter
            )
            {
                groups.TryAdd(lower, [lower]);
                (groups[letter] = groups[lower]).Add(letter);
            }
        }

        return groups;
    }
}
