using Parsergen.Analysis.Core.Regex;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>Formats sets of ASCII characters as C#, and collects the sets that need a lookup table.</summary>
internal sealed class AsciiSets
{
    /// <summary>A set with more ranges than this is tested by a table, and not by comparisons.</summary>
    private const int MaxComparedRanges = 2;

    /// <summary>The number of values that half a byte can have.</summary>
    private const int NibbleCount = 16;

    private readonly Dictionary<CodePointSet, TableView> _tablesBySet = [];

    /// <summary>The tables that have been asked for, in that order.</summary>
    public List<TableView> Tables { get; } = [];

    /// <summary>
    /// Returns the lines of a C# pattern that lists each member. A switch over single constants compiles to a jump
    /// table, but a switch over ranges does not.
    /// </summary>
    public static List<string> CasePattern(CodePointSet set) =>
        CSharpText.Wrap(set.Members.Select(CSharpText.Char), " or");

    /// <summary>Whether <see cref="Condition"/> uses a table, so that a reader cannot see the members in it.</summary>
    public static bool NeedsTable(CodePointSet set) => set.Ranges.Length > MaxComparedRanges;

    /// <summary>Returns a C# condition that is true if the variable <c>unit</c> is in the set.</summary>
    public string Condition(CodePointSet set)
    {
        if (NeedsTable(set))
        {
            return $"PgUnits.IsIn(unit, {TableOf(set).Name})";
        }

        return "unit is " + string.Join(" or ", set.Ranges.Select(range => RangePattern(range.First, range.Last)));
    }

    public TableView TableOf(CodePointSet set)
    {
        if (!_tablesBySet.TryGetValue(set, out TableView? table))
        {
            table = new TableView($"Set{Tables.Count}", FormatMembers(set), FormatBytes(set));
            _tablesBySet[set] = table;
            Tables.Add(table);
        }

        return table;
    }

    private static string RangePattern(int first, int last) =>
        first == last ? CSharpText.Char(first) : $">= {CSharpText.Char(first)} and <= {CSharpText.Char(last)}";

    /// <summary>Returns text for a comment, such as <c>['0'-'9' '_']</c>.</summary>
    private static string FormatMembers(CodePointSet set)
    {
        List<string> ranges = [];
        foreach ((int first, int last) in set.Ranges)
        {
            ranges.Add(first == last ? CSharpText.Char(first) : $"{CSharpText.Char(first)}-{CSharpText.Char(last)}");
        }

        return $"[{string.Join(' ', ranges)}]";
    }

    /// <summary>Returns 16 bytes. A member's low nibble selects a byte, and its high nibble selects a bit.</summary>
    private static string FormatBytes(CodePointSet set)
    {
        int[] bytes = new int[NibbleCount];
        foreach (int member in set.Members)
        {
            bytes[member % NibbleCount] |= 1 << (member / NibbleCount);
        }

        return string.Join(", ", bytes.Select(bits => $"0x{bits:X2}"));
    }

    /// <summary>A set's lookup table: its property, its members for a comment, and its bytes.</summary>
    internal sealed record TableView(string Name, string Members, string Bytes);
}
