using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>
/// A lexer's minimal DFA. It has a start for each mode, and a state's tag is the rule that it accepts.
/// </summary>
public sealed record LexerAutomaton(LexerDefinition Definition, Alphabet Alphabet, Dfa Dfa)
{
    /// <summary>Builds the DFA, and reports the rules that it can never accept.</summary>
    public static LexerAutomaton Build(LexerDefinition definition, Limits limits, DiagnosticBag diagnostics)
    {
        var alphabet = Alphabet.Separating(definition.Rules.SelectMany(rule => rule.Matches.Sets()));
        try
        {
            (Nfa nfa, SubsetConstruction subsets) = Determinize(definition, alphabet, limits);
            ShadowedRules.Report(definition, nfa, subsets, diagnostics);
            (Dfa dfa, int[] newLetters) = Hopcroft.Minimize(subsets.Dfa).MergeLetters();
            return new LexerAutomaton(definition, alphabet.Merge(newLetters), dfa);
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

    /// <summary>A state's moves, each with all the code points on which it is taken.</summary>
    public IEnumerable<(CodePointSet On, int Target)> MovesOf(int state) =>
        Enumerable
            .Range(0, Dfa.LetterCount)
            .Where(letter => Dfa[state, letter] != Dfa.Dead)
            .GroupBy(letter => Dfa[state, letter])
            .Select(move =>
                (CodePointSet.FromRanges(move.SelectMany(letter => Alphabet.Classes[letter].Ranges)), move.Key)
            );

    public LexerRule? AcceptedIn(int state) =>
        Dfa.Tags[state] == Nfa.NotFinal ? null : Definition.Rules[Dfa.Tags[state]];

    /// <summary>Whether a match can be followed by a cycle of states that match nothing.</summary>
    public bool CanBackUpFar()
    {
        var onwards = new Digraph(Dfa.StateCount);
        int[] states = [.. Enumerable.Range(0, Dfa.StateCount)];
        foreach (int state in states)
        {
            foreach (
                int target in Dfa.Row(state)
                    .ToArray()
                    .Distinct()
                    .Where(target => target != Dfa.Dead && AcceptedIn(target) is null)
            )
            {
                onwards.Add(state, target);
            }
        }

        BitSet pastAMatch = onwards.Reachable(states.Where(state => AcceptedIn(state) is not null));
        return onwards
            .Components()
            .Any(cycle => pastAMatch.Contains(cycle[0]) && (cycle.Length > 1 || onwards[cycle[0]].Contains(cycle[0])));
    }

    private static (Nfa, SubsetConstruction) Determinize(LexerDefinition definition, Alphabet alphabet, Limits limits)
    {
        var builder = new Nfa.Builder(alphabet.Count);
        int[] ruleStarts =
        [
            .. definition.Rules.Select((rule, tag) => AddRule(builder, rule.Matches, tag, alphabet, limits)),
        ];
        IEnumerable<int[]> modeStarts = definition.Modes.Select(
            (_, mode) => ruleStarts.Where((_, rule) => definition.Rules[rule].Modes.Contains(mode)).ToArray()
        );
        Nfa nfa = builder.Build();
        return (nfa, SubsetConstruction.Of(nfa, modeStarts, limits));
    }

    // A pattern with a lazy repeat matches what .NET's Regex would; any other matches as much as it can.
    private static int AddRule(Nfa.Builder lexer, RegularExpression pattern, int tag, Alphabet alphabet, Limits limits)
    {
        Nfa.Builder builder = pattern.HasLazyRepeat ? new Nfa.Builder(alphabet.Count) : lexer;
        (int start, int end) = new Thompson(
            builder,
            leaf => alphabet.LettersOf(((RegularExpression.OneOf)leaf).Set),
            limits
        ).Add(pattern);
        builder.MakeFinal(end, tag);
        return pattern.HasLazyRepeat
            ? lexer.AddCopy(Hopcroft.Minimize(SubsetConstruction.OfPreferredMatch(builder.Build(), start, limits)), tag)
            : start;
    }
}
