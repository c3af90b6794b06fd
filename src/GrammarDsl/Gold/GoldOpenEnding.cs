using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// The text of a group whose ending is open: the group stops before its ending, and leaves that to be read again. The
/// lexer cannot look ahead, so a pattern must stop there by itself.
/// </summary>
internal static class GoldOpenEnding
{
    private const int LongestEnding = 40;
    private const int LargestPiece = 2000;

    /// <summary>Whether each character that can start an ending is a whole ending, as for a line end.</summary>
    public static bool IsOneCharacter(RegularExpression ending) =>
        ending.FirstCharacters().Except(OneCharacterMatches(ending)).IsEmpty;

    /// <summary>
    /// A piece of text that holds no ending, and does not finish with the start of one. It is a path from the first
    /// state of the ending's Knuth-Morris-Pratt automaton back to that state.
    /// </summary>
    public static RegularExpression PieceBefore(LexerRule ending)
    {
        var other = new RegularExpression.OneOf(ending.Matches.FirstCharacters().Complement());
        string? text = ending.Pattern.AsText();
        if (text is not { Length: > 1 and <= LongestEnding } || text.Any(char.IsSurrogate))
        {
            return other;
        }

        text = ending.IgnoresCase ? text.ToLowerInvariant() : text;
        // State k has read the first k characters. The states are eliminated from the last one down.
        Dictionary<int, RegularExpression> paths = [];
        for (int state = text.Length - 1; state >= 0; state--)
        {
            paths = PathsDownFrom(state, text, ending.IgnoresCase, above: paths);
        }

        return paths[0].Size <= LargestPiece ? paths[0] : other;
    }

    /// <summary>The paths from a state to it or to a lower one, through higher states alone, by their targets.</summary>
    private static Dictionary<int, RegularExpression> PathsDownFrom(
        int state,
        string text,
        bool ignoresCase,
        Dictionary<int, RegularExpression> above
    )
    {
        char[] useful = [.. text.Distinct().Where(letter => StateAfter(text, state, letter) > 0)];
        var usefulSet = CodePointSet.Of(useful.Select(letter => (int)letter));
        CodePointSet others = (ignoresCase ? CaseFolding.Close(usefulSet) : usefulSet).Complement();
        Dictionary<int, RegularExpression> paths = new() { [0] = new RegularExpression.OneOf(others) };
        foreach (char letter in useful.Where(letter => letter != text[state]))
        {
            paths[StateAfter(text, state, letter)] = Literal(letter);
        }

        RegularExpression climb = Literal(text[state]);
        if (above.Remove(state + 1, out RegularExpression? loop))
        {
            climb = new RegularExpression.Product([climb, new RegularExpression.Repeat(loop, 0, null)]);
        }

        foreach ((int target, RegularExpression rest) in above)
        {
            var path = new RegularExpression.Product([climb, rest]);
            paths[target] = paths.TryGetValue(target, out RegularExpression? direct)
                ? new RegularExpression.Union([direct, path])
                : path;
        }

        return paths;
    }

    /// <summary>The length of the longest start of the ending that has just been read.</summary>
    private static int StateAfter(string text, int state, char letter)
    {
        string read = text[..state] + letter;
        int length = read.Length;
        while (!read.EndsWith(text[..length], StringComparison.Ordinal))
        {
            length--;
        }

        return length;
    }

    private static CodePointSet OneCharacterMatches(RegularExpression pattern)
    {
        if (pattern is RegularExpression.OneOf leaf)
        {
            return leaf.Set;
        }

        RegularExpression[] required = [.. pattern.Operands.Where(operand => !operand.IsNullable)];
        if (pattern is RegularExpression.Product && required.Length > 0)
        {
            return required.Length == 1 ? OneCharacterMatches(required[0]) : CodePointSet.Empty;
        }

        return pattern.Operands.Aggregate(CodePointSet.Empty, (all, part) => all.Union(OneCharacterMatches(part)));
    }

    private static RegularExpression.OneOf Literal(char letter) => new(CodePointSet.Of(letter));
}
