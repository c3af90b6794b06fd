using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>The sets behind <c>\d</c>, <c>\s</c>, <c>\w</c> and <c>\p</c>: .NET's, extended to all planes.</summary>
internal static class UnicodeSets
{
    /// <summary>In the order of <see cref="UnicodeCategory"/>.</summary>
    private static readonly string[] CategoryNames =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private static readonly Lazy<List<(int First, int Last)>[]> RangesByCategory = new(FindRanges);

    public static CodePointSet Digit => field ??= Categories("Nd");

    public static CodePointSet Word => field ??= Categories("L", "Mn", "Nd", "Pc");

    public static CodePointSet Space =>
        field ??= CodePointSet.Of(BasicPlane().Where(char.IsWhiteSpace).Select(c => (int)c));

    /// <summary>A general category, such as <c>L</c> or <c>Lu</c>, or a block, such as <c>IsGreek</c>.</summary>
    public static CodePointSet? Named(string name, bool ignoreCase) =>
        name switch
        {
            "Lu" or "Ll" or "Lt" when ignoreCase => Categories("Lu", "Ll", "Lt"),
            [_] or [_, _] when CategoryNames.Any(category => category.StartsWith(name, StringComparison.Ordinal)) =>
                Categories(name),
            _ => Block(name) is { } block && ignoreCase ? CaseFolding.Close(block) : Block(name),
        };

    private static CodePointSet Categories(params string[] prefixes) =>
        CodePointSet.FromRanges(
            RangesByCategory
                .Value.Where(
                    (_, category) =>
                        prefixes.Any(prefix => CategoryNames[category].StartsWith(prefix, StringComparison.Ordinal))
                )
                .SelectMany(ranges => ranges)
        );

    // Only Regex itself knows .NET's names for blocks.
    private static CodePointSet? Block(string name)
    {
        try
        {
            return CodePointSet.FromRanges(
                Regex
                    .Matches(string.Concat(BasicPlane()), $@"\p{{{name}}}+")
                    .Select(match => (match.Index, match.Index + match.Length - 1))
            );
        }
        catch (RegexParseException)
        {
            return null;
        }
    }

    private static IEnumerable<char> BasicPlane() => Enumerable.Range(0, 0x10000).Select(unit => (char)unit);

    private static List<(int First, int Last)>[] FindRanges()
    {
        List<(int, int)>[] ranges = [.. CategoryNames.Select(_ => new List<(int, int)>())];
        (int first, UnicodeCategory category) = (0, UnicodeCategory.Control);
        for (int codePoint = 1; codePoint <= CodePointSet.Last; codePoint++)
        {
            if (CharUnicodeInfo.GetUnicodeCategory(codePoint) is var next && next != category)
            {
                ranges[(int)category].Add((first, codePoint - 1));
                (first, category) = (codePoint, next);
            }
        }

        ranges[(int)category].Add((first, CodePointSet.Last));
        return ranges;
    }
}
