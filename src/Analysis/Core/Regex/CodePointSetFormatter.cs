using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Regex;

/// <summary>Writes sets of code points in the syntax of patterns.</summary>
public static class CodePointSetFormatter
{
    private const int AllRanges = int.MaxValue;
    private const string SpecialOutsideClass = @"\/.[]()|?*+{}^$";
    private const string SpecialInsideClass = @"\/[]^-";

    /// <summary>
    /// Writes a set as one character, or as a class such as <c>[a-z]</c>. A set that contains the highest code point is
    /// written as a negated class.
    /// </summary>
    /// <param name="set">The set.</param>
    /// <param name="mostRanges">The number of ranges to write at most. An ellipsis stands for the others.</param>
    public static string Spell(this CodePointSet set, int mostRanges = AllRanges)
    {
        if (set.OnlyMember is { } member)
        {
            return member == ' ' ? "[ ]" : Escape(member, SpecialOutsideClass);
        }

        if (set.IsEmpty)
        {
            return @"[^\s\S]";
        }

        CodePointSet complement = set.Complement();
        if (complement.IsEmpty)
        {
            return @"[\s\S]";
        }

        return set.Contains(CodePointSet.Last)
            ? $"[^{FormatRanges(complement, mostRanges)}]"
            : $"[{FormatRanges(set, mostRanges)}]";
    }

    private static string FormatRanges(CodePointSet set, int maxRanges)
    {
        string text = string.Concat(set.Ranges.Take(maxRanges).Select(range => FormatRange(range.First, range.Last)));
        return set.Ranges.Length > maxRanges ? $"{text}…" : text;
    }

    private static string FormatRange(int first, int last)
    {
        string firstText = Escape(first, SpecialInsideClass);
        if (last == first)
        {
            return firstText;
        }

        string lastText = Escape(last, SpecialInsideClass);
        if (last == first + 1)
        {
            return firstText + lastText;
        }

        // .NET does not let \- start a range.
        return first == '-' ? $@"\x2D-{lastText}" : $"{firstText}-{lastText}";
    }

    private static string Escape(int codePoint, string specialCharacters)
    {
        bool isSpecial = codePoint < CodePointSet.EndOfAscii && specialCharacters.Contains((char)codePoint);
        return isSpecial ? $"\\{(char)codePoint}" : Wording.Visible(char.ConvertFromUtf32(codePoint));
    }
}
