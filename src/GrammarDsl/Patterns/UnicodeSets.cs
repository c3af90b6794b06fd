using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>
/// The sets for <c>\d</c>, <c>\s</c>, <c>\w</c> and <c>\p</c>. They are those of .NET's Regex, but a category here also
/// includes its code points above U+FFFF. Each set is computed on first use.
/// </summary>
internal static class UnicodeSets
{
    /// <summary>The short name of each <see cref="UnicodeCategory"/>, in the order of that enum.</summary>
    private static readonly string[] CategoryNames =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private static readonly Lazy<List<(int First, int Last)>[]> RangesByCategory = new(FindRangesOfCategories);

    public static CodePointSet Digit => field ??= UnionOfCategories("Nd");

    public static CodePointSet Word => field ??= UnionOfCategories("L", "Mn", "Nd", "Pc");

    public static CodePointSet Space =>
        field ??= CodePointSet.Of(BasicPlane().Where(char.IsWhiteSpace).Select(character => (int)character));

    /// <summary>
    /// Returns a general category such as <c>L</c> or <c>Lu</c>, or a block such as <c>IsGreek</c>. Returns null if the
    /// name is unknown.
    /// </summary>
    public static CodePointSet? Named(string name, bool ignoreCase)
    {
        // When .NET ignores case, each of these three categories matches all three.
        if (ignoreCase && name is "Lu" or "Ll" or "Lt")
        {
            return UnionOfCategories("Lu", "Ll", "Lt");
        }

        if (name != "" && CategoryNames.Any(category => category.StartsWith(name, StringComparison.Ordinal)))
        {
            return UnionOfCategories(name);
        }

        CodePointSet? block = FindBlock(name);
        return block is not null && ignoreCase ? CaseFolding.Close(block) : block;
    }

    /// <summary>Returns the code points of the categories whose names start with one of the prefixes.</summary>
    private static CodePointSet UnionOfCategories(params string[] prefixes)
    {
        List<(int First, int Last)> ranges = [];
        for (int category = 0; category < CategoryNames.Length; category++)
        {
            string name = CategoryNames[category];
            if (prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
            {
                ranges.AddRange(RangesByCategory.Value[category]);
            }
        }

        return CodePointSet.FromRanges(ranges);
    }

    // .NET has no API for its block names. So Regex searches for the block in a string of all characters, in which the
    // index of a character equals its code.
    private static CodePointSet? FindBlock(string name)
    {
        try
        {
            MatchCollection runs = Regex.Matches(string.Concat(BasicPlane()), $@"\p{{{name}}}+");
            return CodePointSet.FromRanges(runs.Select(run => (run.Index, run.Index + run.Length - 1)));
        }
        catch (RegexParseException)
        {
            return null;
        }
    }

    private static IEnumerable<char> BasicPlane() => Enumerable.Range(0, char.MaxValue + 1).Select(code => (char)code);

    /// <summary>Goes through all code points once, and returns for each category its runs of code points.</summary>
    private static List<(int First, int Last)>[] FindRangesOfCategories()
    {
        List<(int, int)>[] ranges = [.. CategoryNames.Select(_ => new List<(int, int)>())];
        int runStart = 0;
        UnicodeCategory runCategory = CharUnicodeInfo.GetUnicodeCategory(runStart);
        for (int codePoint = 1; codePoint <= CodePointSet.Last; codePoint++)
        {
            UnicodeCategory category = CharUnicodeInfo.GetUnicodeCategory(codePoint);
            if (category != runCategory)
            {
                ranges[(int)runCategory].Add((runStart, codePoint - 1));
                runStart = codePoint;
                runCategory = category;
            }
        }

        ranges[(int)runCategory].Add((runStart, CodePointSet.Last));
        return ranges;
    }
}
