using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>Builds pushdown automata from grammars and from finite automata.</summary>
internal static class PushdownConstructions
{
    private const string OnlyState = "q";

    /// <summary>
    /// Builds the top-down automaton of a context-free grammar, which accepts by empty stack. Each move expands the
    /// nonterminal on top of the stack, or matches the terminal on top with the input.
    /// </summary>
    public static PushdownAutomaton FromGrammar(PhraseGrammar grammar, StepLog log)
    {
        grammar.RequireContextFree();
        PushdownMove[] expansions = [.. grammar.Productions.Select(production => ExpandMove(grammar, production))];
        PushdownMove[] matches = [.. grammar.InputTerminals.Select(MatchMove)];
        string start = grammar[grammar.Start].Name;
        log.Show(() => new Step(StepKind.Expand, start) { Added = [.. expansions.Select(move => move.ToString())] });
        log.Show(() => new Step(StepKind.Match) { Added = [.. matches.Select(move => move.ToString())] });
        return new PushdownAutomaton([OnlyState], Final: [], [start], Acceptance.Empty, [.. expansions, .. matches]);
    }

    /// <summary>Turns a finite automaton into a pushdown automaton that never uses its stack.</summary>
    public static PushdownAutomaton FromFiniteAutomaton(Automaton finite)
    {
        List<PushdownMove> moves = [];
        foreach ((int from, int letter, int to) in finite.Moves)
        {
            ImmutableArray<string> read = letter == Nfa.Epsilon ? [] : [finite.Letters[letter]];
            moves.Add(new PushdownMove(finite.NameOf(from), read, Pop: [], finite.NameOf(to), Push: []));
        }

        ImmutableArray<string> initial = [.. finite.Initial.Select(finite.NameOf)];
        ImmutableArray<string> final = [.. finite.Final.Select(finite.NameOf)];
        return new PushdownAutomaton(initial, final, Stack: [], Acceptance.Final, [.. moves]);
    }

    /// <summary>Builds the product of a pushdown automaton and a DFA that has all its letters.</summary>
    public static PushdownAutomaton Intersect(PushdownAutomaton pushdown, Automaton deterministic)
    {
        List<PushdownMove> moves = [];
        foreach (PushdownMove move in pushdown.Moves)
        {
            foreach (int from in deterministic.States)
            {
                int to = StateAfter(deterministic, from, move.Read);
                if (to != Dfa.Dead)
                {
                    moves.Add(move with { From = PairName(move.From, from), To = PairName(move.To, to) });
                }
            }
        }

        // The DFA must end in a final state, so the product cannot accept by empty stack alone.
        IEnumerable<string> accepting = pushdown.Acceptance == Acceptance.Empty ? pushdown.States : pushdown.Final;
        List<string> final = [];
        foreach (string state in accepting)
        {
            final.AddRange(deterministic.Final.Select(dfaState => PairName(state, dfaState)));
        }

        Acceptance acceptance = pushdown.Acceptance == Acceptance.Final ? Acceptance.Final : Acceptance.Both;
        ImmutableArray<string> initial = [.. pushdown.Initial.Select(state => PairName(state, Automaton.DfaStart))];
        return new PushdownAutomaton(initial, [.. final], pushdown.Stack, acceptance, [.. moves]);
    }

    private static PushdownMove ExpandMove(PhraseGrammar grammar, Rewrite production)
    {
        ImmutableArray<string> NamesOf(ImmutableArray<Symbol> symbols) =>
            [.. symbols.Select(symbol => grammar[symbol].Name)];
        return new PushdownMove(OnlyState, Read: [], NamesOf(production.Left), OnlyState, NamesOf(production.Right));
    }

    private static PushdownMove MatchMove(SymbolInfo terminal) =>
        new(OnlyState, Read: [terminal.Text], Pop: [terminal.Name], OnlyState, Push: []);

    private static string PairName(string state, int dfaState) => $"{state}.{dfaState}";

    /// <summary>The state that a DFA reaches on a word, or <see cref="Dfa.Dead"/>.</summary>
    private static int StateAfter(Automaton deterministic, int from, ImmutableArray<string> word)
    {
        int state = from;
        for (int position = 0; position < word.Length && state != Dfa.Dead; position++)
        {
            state = deterministic.Dfa![state, deterministic.Letters.IndexOf(word[position])];
        }

        return state;
    }
}
