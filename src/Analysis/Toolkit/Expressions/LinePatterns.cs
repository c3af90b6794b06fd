using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// The patterns of grep. The language of a pattern is the set of lines in which it finds a match. In the tree of a
/// pattern, each character is a set, and each anchor is a <see cref="RegularExpression.Letter"/> such as <c>^</c>.
/// </summary>
public static class LinePatterns
{
    internal const string LineStart = "^";
    internal const string LineEnd = "$";

    /// <summary>A class with more members adds only its ASCII members to the alphabet.</summary>
    private const int MaxClassSize = 128;

    private const int Delete = 0x7F;
    private const int NoBreakSpace = 0xA0;

    /// <summary>The expression Σ*.</summary>
    internal static RegularExpression AnyText { get; } = new RegularExpression.OneOf(CodePointSet.All).Star();

    /// <summary>The letters that a pattern mentions: its characters, and the members of its classes.</summary>
    public static IEnumerable<string> LettersOf(RegularExpression pattern) =>
        pattern.Sets().SelectMany(MentionedIn).Select(char.ConvertFromUtf32);

    /// <summary>
    /// Returns one letter from each class of characters that some patterns treat alike. Patterns that agree over these
    /// letters agree over all text.
    /// </summary>
    internal static IEnumerable<string> SampleLetters(IEnumerable<RegularExpression> patterns)
    {
        // No line has a line break, and anchors such as \b tell word characters from others.
        CodePointSet lineBreak = CodePointSet.Of('\n');
        CodePointSet wordCharacters = CodePointSet.FromRanges([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]);
        Alphabet alphabet = Alphabet.Separating([
            .. patterns.SelectMany(pattern => pattern.Sets()),
            lineBreak,
            wordCharacters,
        ]);
        return alphabet.Classes.Where(set => !set.IsEmpty && !set.Contains('\n')).Select(SampleOf);
    }

    /// <summary>
    /// Returns an expression without anchors for the lines that a pattern matches. Null if the pattern has any anchor
    /// other than a <c>^</c> at the start of an alternative or a <c>$</c> at its end.
    /// </summary>
    internal static RegularExpression? WithoutAnchors(RegularExpression pattern)
    {
        var lines = new RegularExpression.Union([.. pattern.Terms().Select(WholeLine)]);
        bool hasAnchors = lines.Letters().Any();
        return hasAnchors ? null : lines;
    }

    /// <summary>A negated class, such as <c>[^ab]</c>, mentions the characters that it excludes.</summary>
    private static IEnumerable<int> MentionedIn(CodePointSet set)
    {
        CodePointSet mentioned = set.Contains(CodePointSet.Last) ? set.Complement() : set;
        return mentioned.Count > MaxClassSize
            ? mentioned.Members.TakeWhile(member => member < CodePointSet.EndOfAscii)
            : mentioned.Members;
    }

    /// <summary>The first member that is neither a control character nor a space, or else the first member.</summary>
    private static string SampleOf(CodePointSet set)
    {
        static bool IsVisible(int character) => character is > ' ' and not (>= Delete and <= NoBreakSpace);
        return char.ConvertFromUtf32(set.Members.FirstOrDefault(IsVisible, defaultValue: set.Ranges[0].First));
    }

    /// <summary>At each end of an alternative, removes the anchor, or adds Σ* if there is none.</summary>
    private static RegularExpression.Product WholeLine(RegularExpression alternative)
    {
        List<RegularExpression> factors = [.. alternative.Factors()];
        if (factors is [RegularExpression.Letter { Name: LineStart }, ..])
        {
            factors.RemoveAt(0);
        }
        else
        {
            factors.Insert(0, AnyText);
        }

        if (factors is [.., RegularExpression.Letter { Name: LineEnd }])
        {
            factors.RemoveAt(factors.Count - 1);
        }
        else
        {
            factors.Add(AnyText);
        }

        return new RegularExpression.Product([.. factors]);
    }
}
