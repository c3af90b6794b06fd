using System.Text;

namespace Parsergen.Analysis.Core.Regex;

/// <summary>
/// Knows which letters differ only in case. As in .NET's Regex, those are the letters that have the same invariant
/// lower case.
/// </summary>
public static class CaseFolding
{
    /// <summary>No code point from this one on has a case.</summary>
    private const int EndOfCasedLetters = 0x1F000;

    /// <summary>For each letter that has several cases, all those cases.</summary>
    private static readonly Lazy<Dictionary<int, List<int>>> CasesOfLetter = new(FindCases);

    /// <summary>Returns a set with the other cases of its letters added.</summary>
    public static CodePointSet Close(CodePointSet set)
    {
        Dictionary<int, List<int>> casesOf = CasesOfLetter.Value;

        // Both ways give the same letters. The smaller collection is the faster to go through.
        IEnumerable<int> casedLetters =
            set.Count < casesOf.Count ? set.Members.Where(casesOf.ContainsKey) : casesOf.Keys.Where(set.Contains);
        return set.Union(CodePointSet.Of(casedLetters.SelectMany(letter => casesOf[letter])));
    }

    private static Dictionary<int, List<int>> FindCases()
    {
        Dictionary<int, List<int>> casesOf = [];
        for (int letter = 0; letter < EndOfCasedLetters; letter++)
        {
            if (!Rune.TryCreate(letter, out Rune rune))
            {
                continue;
            }

            int lower = Rune.ToLowerInvariant(rune).Value;
            if (lower != letter)
            {
                // All the cases of a letter share one list.
                casesOf.TryAdd(lower, [lower]);
                List<int> cases = casesOf[lower];
                cases.Add(letter);
                casesOf[letter] = cases;
            }
        }

        return casesOf;
    }
}
