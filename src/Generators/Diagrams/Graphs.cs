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

/// <summary>Automata as graphs. The moves between two states share one edge.</summary>
internal static class Graphs
{
    public static Graph Of(Automaton automaton) =>
        new(
            new Graph.Part(
                Title: null,
                [
                    .. automaton.States.Select(state => new Graph.Node(
                        [automaton.NameOf(state), .. automaton.LabelsOf(state)],
                        automaton.Initial.Contains(state),
                        automaton.IsFinal(state)
                    )
                    {
                        Key = $"q{state}",
                    }),
                ],
                [
                    .. automaton
                        .Moves.GroupBy(move => (move.From, move.To), move => move.Letter)
                        .Select(edge => new Graph.Edge(
                            edge.Key.From,
                            edge.Key.To,
                            [.. Wording.Wrap(edge.Order().Select(automaton.Spell), ",", 24)]
                        )),
                ]
            )
        )
        {
            Title = $"A finite automaton of {Wording.Count(automaton.StateCount, "state")}",
        };

    public static Graph Of(PushdownAutomaton automaton)
    {
        string[] states = automaton.States;
        return new(
            new Graph.Part(
                Title: null,
                [
                    .. states.Select(
                        (state, at) =>
                            new Graph.Node([state], automaton.Initial.Contains(state), automaton.Final.Contains(state))
                            {
                                Key = $"q{at}",
                            }
                    ),
                ],
                [
                    .. automaton
                        .Moves.GroupBy(
                            move => (move.From, move.To),
                            move =>
                                $"{PushdownMove.Spell(move.Read)}, {PushdownMove.Spell(move.Pop)} → {PushdownMove.Spell(move.Push)}"
                        )
                        .Select(edge => new Graph.Edge(
                            Array.IndexOf(states, edge.Key.From),
                            Array.IndexOf(states, edge.Key.To),
                            [.. edge]
                        )),
                ]
            )
        )
        {
            Title = "A pushdown automaton",
        };
    }

    public static Graph Of(LexerAutomaton lexer)
    {
        int[] states = [.. Enumerable.Range(0, lexer.Dfa.StateCount)];
        return new(
            new Graph.Part(
                Title: null,
                [
                    .. states.Select(state => new Graph.Node(
                        [lexer.AcceptedIn(state) is { } rule ? $"{state} {rule.Name}" : $"{state}"],
                        lexer.Dfa.Starts.Contains(state),
                        lexer.AcceptedIn(state) is not null
                    )),
                ],
                [
                    .. states.SelectMany(state =>
                        lexer
                            .MovesOf(state)
                            .Select(move => new Graph.Edge(state, move.Target, move.On.Spell(mostRanges: 4)))
                    ),
                ]
            )
        )
        {
            Title = "The lexer's automaton",
        };
    }

    /// <summary>Each state with its items. One that has a conflict is marked.</summary>
    public static Graph Of(ActionTable table)
    {
        const int MostItems = 12;
        (LrAutomaton automaton, Grammar grammar) = (table.Automaton, table.Grammar);
        string[] Items(LrState state)
        {
            (int Item, BitSet? Lookaheads)[] items = [.. automaton.ItemsOf(state)];
            return
            [
                .. items
                    .Take(items.Length > MostItems ? Math.Min(state.Kernel.Length, MostItems) : MostItems)
                    .Select(item =>
                        automaton.Items.Spell(item.Item).Replace(" -> ", " → ")
                        + (
                            automaton.Items.Next(item.Item) < 0 && item.Lookaheads is { } set
                                ? $",  {grammar.Spell(Grammar.Members(set))}"
                                : ""
                        )
                    ),
                .. items.Length > MostItems ? ["…"] : Array.Empty<string>(),
            ];
        }
        return new(
            new Graph.Part(
                Title: null,
                [
                    .. table.Rows.Select(row => new Graph.Node(
                        [$"State {row.State.Index}", .. Items(row.State)],
                        row.State.Index < grammar.Entries.Length,
                        row.State.Accepts
                    )
                    {
                        Outline = Outline.Box,
                        IsMarked = row.Conflicts().Any(),
                        Link = $"state-{row.State.Index}",
                    }),
                ],
                [
                    .. automaton.States.SelectMany(state =>
                        state
                            .Symbols.ToArray()
                            .Zip(state.Targets.ToArray(), (symbol, target) =>
                                new Graph.Edge(state.Index, target, grammar.Symbols[symbol].Spelling)
                            )
                    ),
                ]
            )
        )
        {
            Title = $"The {automaton.Method.Title} automaton",
        };
    }
}
