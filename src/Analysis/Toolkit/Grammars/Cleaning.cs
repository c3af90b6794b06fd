using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>Removes useless symbols, ε-productions and unit productions.</summary>
internal static class Cleaning
{
    public static void RemoveUseless(GrammarBuilder board)
    {
        Grammar grammar = board.Snapshot();
        Usefulness useful = Usefulness.Of(grammar);
        board.Working.Show(() => new Step(StepKind.Productive) { Rows = Deriving(board, board.IsTerminal) });
        Keep(board, StepKind.DropUnproductive, (_, body) =>
            body.All(symbol => useful.Productive.Contains(symbol.Index))
        );
        board.Working.Show(() =>
            new Step(StepKind.Reachable)
            {
                Rows = StepLog.Rounds(
                    [board.Start],
                    known =>
                        known
                            .SelectMany(head => board[head])
                            .SelectMany(body => body)
                            .Where(symbol => !board.IsTerminal(symbol)),
                    board.Spell
                ),
            }
        );
        Keep(board, StepKind.DropUnreachable, (head, _) => useful.Reachable.Contains(head.Index));
    }

    /// <summary>Drops what a construction has left unused, and shows only that.</summary>
    public static void Sweep(GrammarBuilder board)
    {
        Usefulness useful = Usefulness.Of(board.Snapshot());
        Keep(board, StepKind.DropUnproductive, (_, body) =>
            body.All(symbol => useful.Productive.Contains(symbol.Index))
        );
        Keep(board, StepKind.DropUnreachable, (head, _) => useful.Reachable.Contains(head.Index));
    }

    public static void RemoveEpsilon(GrammarBuilder board)
    {
        Grammar grammar = board.Snapshot();
        (BitSet nullable, BitSet solid) = (Derivable.Nullable(grammar), Derivable.NonEmpty(grammar));
        board.Working.Show(() => new Step(StepKind.Nullable) { Rows = Deriving(board, _ => false) });
        Symbol start = board.Start;
        bool recurs = board.Bodies.Any(body => body.Contains(start)) && solid.Contains(start.Index);
        foreach (Symbol head in board.Heads)
        {
            IEnumerable<Body> bodies = board[head]
                .SelectMany(body => Variants(board, body, nullable, solid))
                .Where(body => body is not [] && !(body is [Symbol only] && only == head));
            board.Replace(
                () => new Step(StepKind.DropEmpty, board.Spell(head)),
                (head, head == start && !recurs && nullable.Contains(start.Index) ? bodies.Append([]) : bodies)
            );
        }

        if (recurs && nullable.Contains(start.Index))
        {
            board.Start = board.Primed(start);
            board.Replace(
                () => new Step(StepKind.KeepEmptyWord, board.Spell(board.Start)),
                (
                    board.Start,
                    [
                        [start],
                        [],
                    ]
                )
            );
        }
    }

    public static void RemoveUnits(GrammarBuilder board)
    {
        bool IsUnit(Body body) => body is [Symbol only] && !board.IsTerminal(only);
        Dictionary<Symbol, ILookup<bool, Body>> rules = board.Heads.ToDictionary(
            head => head,
            head => board[head].ToLookup(IsUnit)
        );
        IEnumerable<Body> Of(Symbol head, bool units) => rules.GetValueOrDefault(head)?[units] ?? [];
        long steps = 0;
        foreach (Symbol head in rules.Keys.Where(head => Of(head, units: true).Any()))
        {
            board.Working.Show(() =>
                new Step(StepKind.UnitClosure, board.Spell(head))
                {
                    Rows = StepLog.Rounds(
                        [head],
                        known => known.SelectMany(member => Of(member, units: true)).Select(body => body[0]),
                        board.Spell
                    ),
                }
            );
            (List<Symbol> reached, HashSet<Symbol> seen) = ([head], [head]);
            for (int at = 0; at < reached.Count; at++)
            {
                reached.AddRange(Of(reached[at], units: true).Select(body => body[0]).Where(seen.Add));
            }

            board.Working.Limits.CheckSteps("following unit productions", (steps += reached.Count) / 10);
            board.Replace(
                () => new Step(StepKind.DropUnits, board.Spell(head)),
                (head, reached.SelectMany(member => Of(member, units: false)))
            );
        }
    }

    public static void MakeProper(GrammarBuilder board)
    {
        RemoveUseless(board);
        RemoveEpsilon(board);
        RemoveUnits(board);
        Sweep(board);
    }

    private static void Keep(GrammarBuilder board, StepKind kind, Func<Symbol, Body, bool> keep) =>
        board.Replace(
            () => new Step(kind),
            board
                .Heads.Where(head => !board[head].All(body => keep(head, body)))
                .Select(head => (head, board[head].Where(body => keep(head, body))))
        );

    private static List<string[]> Deriving(GrammarBuilder board, Func<Symbol, bool> given)
    {
        IEnumerable<Symbol> Next(HashSet<Symbol> known) =>
            board.Heads.Where(head =>
                board[head].Any(body => body.All(symbol => given(symbol) || known.Contains(symbol)))
            );
        return StepLog.Rounds(Next([]), Next, board.Spell);
    }

    // Equal variants merge as they are made, so forty of one symbol give 41. A symbol that is only ever empty goes.
    private static Body[] Variants(GrammarBuilder board, Body body, BitSet nullable, BitSet solid)
    {
        if (!body.Any(symbol => nullable.Contains(symbol.Index)))
        {
            return [body];
        }

        board.Working.Limits.CheckRules(
            1L
                << Math.Min(
                    body.Distinct().Count(symbol => nullable.Contains(symbol.Index) && solid.Contains(symbol.Index)),
                    62
                )
        );
        Body[] variants =
        [
            [],
        ];
        foreach (
            Symbol symbol in body.Where(symbol => solid.Contains(symbol.Index) || !nullable.Contains(symbol.Index))
        )
        {
            variants = board.Collect(
                variants.SelectMany(start =>
                    nullable.Contains(symbol.Index) ? new[] { start.Add(symbol), start } : [start.Add(symbol)]
                )
            );
        }

        return variants;
    }
}
