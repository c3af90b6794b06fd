using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>The minimal DFA of a lexer.</summary>
/// <param name="Definition">The rules and the modes.</param>
/// <param name="Alphabet">The classes of code points that are the DFA's letters.</param>
/// <param name="Dfa">
/// The automaton. It has one start state for each mode. The tag of a final state is the index of the rule that wins.
/// </param>
public sealed record LexerAutomaton(LexerDefinition Definition, Alphabet Alphabet, Dfa Dfa)
{
    /// <summary>
    /// Builds the DFA by Thompson's construction, the subset construction and Hopcroft's minimization. It also reports
    /// the rules that never win.
    /// </summary>
    /// <exception cref="LimitReachedException">An automaton is too large. The largest pattern is blamed.</exception>
    public static LexerAutomaton Build(LexerDefinition definition, Limits limits, DiagnosticBag diagnostics)
    {
        var alphabet = Alphabet.Separating(definition.Rules.SelectMany(rule => rule.Matches.Sets()));
        try
        {
            var lexerNfa = LexerNfa.Build(definition, alphabet, limits);
            var subsets = SubsetConstruction.Of(lexerNfa.Nfa, lexerNfa.StartsByMode, limits);
            ShadowedRules.Report(definition, lexerNfa.Nfa, subsets, diagnostics);
            (Dfa dfa, int[] mergedLetters) = Hopcroft.Minimize(subsets.Dfa).MergeLetters();
            return new LexerAutomaton(definition, alphabet.Merge(mergedLetters), dfa);
        }
        catch (LimitReachedException limit)
        {
            LexerRule largest = definition.Rules.MaxBy(rule => rule.Pattern.Size)!;
            throw new LimitReachedException($"{limit.Message}; the largest pattern is that of {largest.Name}")
            {
                Location = largest.Location,
            };
        }
    }

    /// <summary>Returns one move for each successor of a state, with all the code points that lead to it.</summary>
    public IEnumerable<(CodePointSet On, int Target)> MovesOf(int state) =>
        Enumerable
            .Range(0, Dfa.LetterCount)
            .Where(letter => Dfa[state, letter] != Dfa.Dead)
            .GroupBy(letter => Dfa[state, letter])
            .Select(letters => (CodePointsOf(letters), letters.Key));

    /// <summary>Returns the rule that a state accepts, or null if the state is not final.</summary>
    public LexerRule? AcceptedIn(int state) => IsFinal(state) ? Definition.Rules[Dfa.Tags[state]] : null;

    /// <summary>
    /// Returns whether the lexer can read any distance past a match and then have to go back to that match. That is so
    /// if a final state leads to a cycle of states that are not final. The tokens <c>a</c> and <c>a*b</c> are an
    /// example.
    /// </summary>
    public bool CanBackUpFar()
    {
        Digraph moves = MovesToNonFinalStates();
        BitSet afterMatch = moves.Reachable(Enumerable.Range(0, Dfa.StateCount).Where(IsFinal));
        foreach (int[] component in moves.Components())
        {
            int state = component[0];
            bool isCycle = component.Length > 1 || moves[state].Contains(state);
            if (isCycle && afterMatch.Contains(state))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsFinal(int state) => Dfa.Tags[state] != Nfa.NotFinal;

    private CodePointSet CodePointsOf(IEnumerable<int> letters) =>
        CodePointSet.FromRanges(letters.SelectMany(letter => Alphabet.Classes[letter].Ranges));

    private Digraph MovesToNonFinalStates()
    {
        var moves = new Digraph(Dfa.StateCount);
        for (int state = 0; state < Dfa.StateCount; state++)
        {
            foreach (int target in Dfa.Row(state).ToArray().Distinct())
            {
                if (target != Dfa.Dead && !IsFinal(target))
                {
                    moves.Add(state, target);
                }
            }
        }

        return moves;
    }
}
