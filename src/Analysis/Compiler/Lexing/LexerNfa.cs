using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>One NFA for all rules of a lexer.</summary>
/// <param name="Nfa">The automaton. The tag of a final state is the index of its rule.</param>
/// <param name="StartsByMode">For each mode, the start states of the rules that apply in it.</param>
internal sealed record LexerNfa(Nfa Nfa, int[][] StartsByMode)
{
    public static LexerNfa Build(LexerDefinition definition, Alphabet alphabet, Limits limits)
    {
        var builder = new Nfa.Builder(alphabet.Count);
        int[] startByRule = new int[definition.Rules.Length];
        foreach ((int tag, LexerRule rule) in definition.Rules.Index())
        {
            RegularExpression pattern = rule.Matches;
            startByRule[tag] = pattern.HasLazyRepeat
                ? builder.AddCopy(DfaOfLazyPattern(pattern, tag, alphabet, limits), tag)
                : AddPattern(builder, pattern, tag, alphabet, limits);
        }

        int[][] startsByMode = new int[definition.Modes.Length][];
        for (int mode = 0; mode < startsByMode.Length; mode++)
        {
            startsByMode[mode] = [.. startByRule.Where((_, rule) => definition.Rules[rule].Modes.Contains(mode))];
        }

        return new LexerNfa(builder.Build(), startsByMode);
    }

    /// <summary>Adds a pattern by Thompson's construction, and returns its start state.</summary>
    private static int AddPattern(
        Nfa.Builder builder,
        RegularExpression pattern,
        int tag,
        Alphabet alphabet,
        Limits limits
    )
    {
        var thompson = new Thompson(builder, leaf => alphabet.LettersOf(((RegularExpression.OneOf)leaf).Set), limits);
        (int start, int end) = thompson.Add(pattern);
        builder.MakeFinal(end, tag);
        return start;
    }

    /// <summary>
    /// A pattern normally matches as much as it can. A pattern with a lazy repeat, such as <c>".*?"</c>, matches what
    /// .NET's Regex would match. That depends on the order of the NFA's moves, so it gets a DFA of its own first.
    /// </summary>
    private static Dfa DfaOfLazyPattern(RegularExpression pattern, int tag, Alphabet alphabet, Limits limits)
    {
        var builder = new Nfa.Builder(alphabet.Count);
        int start = AddPattern(builder, pattern, tag, alphabet, limits);
        return Hopcroft.Minimize(SubsetConstruction.OfPreferredMatch(builder.Build(), start, limits));
    }
}
