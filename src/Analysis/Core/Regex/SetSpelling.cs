using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Regex;

/// <summary>Writes sets of code points in the syntax of patterns.</summary>
public static class SetSpelling
{
    /// <summary>
    /// One character, or a class, negated if that is shorter. Ranges past the most wanted are left out.
    /// </summary>
    public static string Spell(this CodePointSet set, int mostRanges = int.MaxValue)
    {
        if (set.Ranges is [(int only, int last)] && only == last)
        {
            return only == ' ' ? "[ ]" : Escape(only, @"\/.[]()|?*+{}^$");
        }

        CodePointSet others = set.Complement();
        if (others.IsEmpty || set.IsEmpty)
        {
            return set.IsEmpty ? @"[^\s\S]" : @"[\s\S]";
        }

        bool negated = set.Contains(CodePointSet.Last);
        ImmutableArray<(int First, int Last)> ranges = (negated ? others : set).Ranges;
        return $"[{(negated ? "^" : "")}{string.Concat(ranges.Take(mostRanges).Select(Spell))}{(ranges.Length > mostRanges ? "…" : "")}]";
    }

    private static string Spell((int First, int Last) range)
    {
        const string Special = @"\/[]^-";
        bool isLong = range.Last > range.First + 1;
        // .NET starts no range at \-.
        string first = isLong && range.First == '-' ? @"\x2D" : Escape(range.First, Special);
        return first + (isLong ? "-" : "") + (range.Last > range.First ? Escape(range.Last, Special) : "");
    }

    private static string Escape(int codePoint, string special) =>
        codePoint < 0x80 && special.Contains((char)codePoint)
            ? $"\\{(char)codePoint}"
            : Wording.Visible(char.ConvertFromUtf32(codePoint));
}
