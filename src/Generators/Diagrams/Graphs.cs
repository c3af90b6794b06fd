using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Runtime;

namespace Parsergen.Generators.Diagrams;

/// <summary>Builds the graph of each kind of automaton. All moves between two states share one edge.</summary>
internal static class Graphs
{
    private const int MaxLabelWidth = 24;
    private const int MaxRangesInLabel = 4;
    private const int MaxItemsInState = 12;

    public static Graph Of(Automaton automaton)
    {
        List<Graph.Node> nodes = [];
        foreach (int state in automaton.States)
        {
            string[] lines = [automaton.NameOf(state), .. automaton.LabelsOf(state)];
            bool isInitial = automaton.Initial.Contains(state);
            nodes.Add(new Graph.Node(lines, isInitial, automaton.IsFinal(state)) { Key = KeyOf(state) });
        }

        List<Graph.Edge> edges = [];
        foreach (var letters in automaton.Moves.GroupBy(move => (move.From, move.To), move => move.Letter))
        {
            string[] label = [.. Wording.Wrap(letters.Order().Select(automaton.Spell), ",", MaxLabelWidth)];
            edges.Add(new Graph.Edge(letters.Key.From, letters.Key.To, label));
        }

        return Create($"A finite automaton of {Wording.Count(automaton.StateCount, "state")}", nodes, edges);
    }

    public static Graph Of(PushdownAutomaton automaton)
    {
        string[] states = automaton.States;
        List<Graph.Node> nodes = [];
        foreach ((int index, string state) in states.Index())
        {
            bool isInitial = automaton.Initial.Contains(state);
            nodes.Add(new Graph.Node([state], isInitial, automaton.Final.Contains(state)) { Key = KeyOf(index) });
        }

        List<Graph.Edge> edges = [];
        foreach (var moves in automaton.Moves.GroupBy(move => (move.From, move.To)))
        {
            int from = Array.IndexOf(states, moves.Key.From);
            int to = Array.IndexOf(states, moves.Key.To);
            edges.Add(new Graph.Edge(from, to, [.. moves.Select(FormatMove)]));
        }

        return Create("A pushdown automaton", nodes, edges);
    }

    /// <summary>Returns the graph of a lexer's DFA. An accepting state shows the name of its lexer rule.</summary>
    public static Graph Of(LexerAutomaton lexer)
    {
        List<Graph.Node> nodes = [];
        List<Graph.Edge> edges = [];
        for (int state = 0; state < lexer.Dfa.StateCount; state++)
        {
            LexerRule? acceptedRule = lexer.AcceptedIn(state);
            string text = acceptedRule is null ? $"{state}" : $"{state} {acceptedRule.Name}";
            nodes.Add(new Graph.Node([text], lexer.Dfa.Starts.Contains(state), IsFinal: acceptedRule is not null));
            foreach (var move in lexer.MovesOf(state))
            {
                edges.Add(new Graph.Edge(state, move.Target, move.On.Spell(MaxRangesInLabel)));
            }
        }

        return Create("The lexer's automaton", nodes, edges);
    }

    /// <summary>
    /// Returns the graph of an LR automaton. A state lists its items, and is bold if it has a conflict.
    /// </summary>
    public static Graph Of(ActionTable table)
    {
        List<Graph.Node> nodes = [.. table.Rows.Select(row => NodeOf(row, table))];
        List<Graph.Edge> edges = [];
        foreach (LrState state in table.Automaton.States)
        {
            for (int transition = 0; transition < state.Symbols.Length; transition++)
            {
                string label = table.Grammar.Symbols[state.Symbols[transition]].Spelling;
                edges.Add(new Graph.Edge(state.Index, state.Targets[transition], label));
            }
        }

        return Create($"The {table.Automaton.Method.Title} automaton", nodes, edges);
    }

    private static Graph Create(string title, List<Graph.Node> nodes, List<Graph.Edge> edges) =>
        new(new Graph.Part(Title: null, [.. nodes], [.. edges])) { Title = title };

    /// <summary>Returns the key by which a page's stepper highlights a state.</summary>
    private static string KeyOf(int state) => $"q{state}";

    private static string FormatMove(PushdownMove move) =>
        $"{PushdownMove.Spell(move.Read)}, {PushdownMove.Spell(move.Pop)} → {PushdownMove.Spell(move.Push)}";

    private static Graph.Node NodeOf(ActionRow row, ActionTable table)
    {
        LrState state = row.State;
        string[] lines = [$"State {state.Index}", .. FormatItems(state, table)];

        // The first states are the start states, one for each entry.
        bool isInitial = state.Index < table.Grammar.Entries.Length;
        return new Graph.Node(lines, isInitial, IsFinal: state.Accepts)
        {
            Outline = Outline.Box,
            IsMarked = row.Conflicts().Any(),
            Link = $"state-{state.Index}",
        };
    }

    /// <summary>Returns a line for each item. A state with too many items shows only its first kernel items.</summary>
    private static List<string> FormatItems(LrState state, ActionTable table)
    {
        var items = table.Automaton.ItemsOf(state).ToList();
        bool isShortened = items.Count > MaxItemsInState;
        int shownCount = isShortened ? Math.Min(state.Kernel.Length, MaxItemsInState) : items.Count;
        List<string> lines = [];
        foreach ((LrItem item, BitSet? lookaheads) in items.Take(shownCount))
        {
            lines.Add(FormatItem(item, lookaheads, table));
        }

        if (isShortened)
        {
            lines.Add("…");
        }

        return lines;
    }

    // Lookaheads decide only when to reduce, so they are shown only for a complete item.
    private static string FormatItem(LrItem item, BitSet? lookaheads, ActionTable table)
    {
        string text = table.Automaton.Items.Spell(item).Replace(" -> ", " → ");
        bool isComplete = table.Automaton.Items.SymbolAfterDot(item) is null;
        if (!isComplete || lookaheads is not { } terminals)
        {
            return text;
        }

        return $"{text},  {table.Grammar.Spell(Grammar.Members(terminals))}";
    }
}
