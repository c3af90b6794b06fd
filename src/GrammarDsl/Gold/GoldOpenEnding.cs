using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// Builds the pattern for the text of a group with <c>Ending = Open</c>. In GOLD such a group stops before its ending,
/// which is then read as the next token. The lexer here cannot look ahead, so the pattern itself must stop there.
/// </summary>
internal static class GoldOpenEnding
{
    private const int MaxEndingLength = 40;
    private const int MaxPatternSize = 2000;

    /// <summary>State k of the automaton for an ending has read the first k characters of that ending.</summary>
    private const int StartState = 0;

    /// <summary>Returns whether each character that can start an ending is a whole ending, as for a line end.</summary>
    public static bool IsOneCharacter(RegularExpression ending) =>
        ending.FirstCharacters().Except(OneCharacterMatches(ending)).IsEmpty;

    /// <summary>
    /// Returns a pattern for a text that does not contain the ending, and does not finish with a prefix of it. For the
    /// ending <c>ab</c>, this is <c>[^a]|aa*[^ab]</c>. It describes the paths from the start state of the ending's
    /// Knuth-Morris-Pratt automaton back to that state, and is found by state elimination. If the ending is not a short
    /// fixed text, the result is only the set of the characters that cannot start the ending.
    /// </summary>
    public static RegularExpression TextUnitBefore(LexerRule ending)
    {
        var fallback = new RegularExpression.OneOf(ending.Matches.FirstCharacters().Complement());
        string? text = ending.Pattern.AsText();
        if (text is not { Length: > 1 and <= MaxEndingLength } || text.Any(char.IsSurrogate))
        {
            return fallback;
        }

        if (ending.IgnoresCase)
        {
            text = text.ToLowerInvariant();
        }

        // The states are eliminated from the last one down. The state that has read the whole ending has no paths.
        Dictionary<int, RegularExpression> paths = [];
        for (int state = text.Length - 1; state >= StartState; state--)
        {
            Dictionary<int, RegularExpression> pathsFromNextState = paths;
            paths = DirectMovesFrom(state, text, ending.IgnoresCase);
            AddPathsThroughNextState(paths, state, text, pathsFromNextState);
        }

        return paths[StartState].Size <= MaxPatternSize ? paths[StartState] : fallback;
    }

    /// <summary>Returns the moves from a state to itself or to a lower state, by their target.</summary>
    private static Dictionary<int, RegularExpression> DirectMovesFrom(int state, string ending, bool ignoresCase)
    {
        // Only these characters keep a partial match alive. All others lead back to the start state.
        char[] matching = [.. ending.Distinct().Where(character => StateAfter(ending, state, character) != StartState)];
        var matchingSet = CodePointSet.Of(matching.Select(character => (int)character));
        if (ignoresCase)
        {
            matchingSet = CaseFolding.Close(matchingSet);
        }

        Dictionary<int, RegularExpression> moves = [];
        moves[StartState] = new RegularExpression.OneOf(matchingSet.Complement());
        foreach (char character in matching.Where(character => character != ending[state]))
        {
            moves[StateAfter(ending, state, character)] = Literal(character);
        }

        return moves;
    }

    /// <summary>Adds the paths that go to the next state, loop there any number of times, and then come down.</summary>
    private static void AddPathsThroughNextState(
        Dictionary<int, RegularExpression> paths,
        int state,
        string ending,
        Dictionary<int, RegularExpression> pathsFromNextState
    )
    {
        int nextState = state + 1;
        RegularExpression toNextState = Literal(ending[state]);
        if (pathsFromNextState.TryGetValue(nextState, out RegularExpression? loop))
        {
            toNextState = new RegularExpression.Product([toNextState, new RegularExpression.Repeat(loop, 0, null)]);
        }

        foreach ((int target, RegularExpression wayDown) in pathsFromNextState)
        {
            if (target == nextState)
            {
                continue;
            }

            var path = new RegularExpression.Product([toNextState, wayDown]);
            paths[target] = paths.TryGetValue(target, out RegularExpression? direct)
                ? new RegularExpression.Union([direct, path])
                : path;
        }
    }

    /// <summary>Returns the length of the longest prefix of the ending that the input now finishes with.</summary>
    private static int StateAfter(string ending, int state, char character)
    {
        string input = ending[..state] + character;
        int length = input.Length;
        while (!input.EndsWith(ending[..length], StringComparison.Ordinal))
        {
            length--;
        }

        return length;
    }

    /// <summary>Returns the characters that are a whole match of a pattern.</summary>
    private static CodePointSet OneCharacterMatches(RegularExpression pattern)
    {
        if (pattern is RegularExpression.OneOf leaf)
        {
            return leaf.Set;
        }

        // A product can match one character only if all of its other factors can match the empty word.
        RegularExpression[] required = [.. pattern.Operands.Where(operand => !operand.IsNullable)];
        if (pattern is RegularExpression.Product && required.Length > 0)
        {
            return required.Length == 1 ? OneCharacterMatches(required[0]) : CodePointSet.Empty;
        }

        CodePointSet matches = CodePointSet.Empty;
        foreach (RegularExpression operand in pattern.Operands)
        {
            matches = matches.Union(OneCharacterMatches(operand));
        }

        return matches;
    }

    private static RegularExpression.OneOf Literal(char character) => new(CodePointSet.Of(character));
}
