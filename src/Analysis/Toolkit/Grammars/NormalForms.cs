using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>The normal forms of Chomsky and of Greibach.</summary>
internal static class NormalForms
{
    /// <summary>A body with more nullable symbols than this is cut up before they are dropped in every way.</summary>
    private const int MostNullable = 3;

    public static void Chomsky(GrammarBuilder board)
    {
        MakeProperSafely(board);
        NameTerminals(board, from: 0);
        Binarize(board, body => true);
    }

    public static GrammarBuilder Greibach(GrammarBuilder board)
    {
        MakeProperSafely(board);
        return LeftRecursion.Smaller(
            board,
            classical =>
            {
                LeftRecursion.BySubstitution(classical, withEmpty: false);
                FinishGreibach(classical);
            },
            corners =>
            {
                LeftRecursion.ByLeftCorners(corners, [corners.Heads]);
                Cleaning.Sweep(corners);
                Cleaning.RemoveEpsilon(corners);
                FinishGreibach(corners);
            }
        );
    }

    /// <summary>Cuts up the bodies on which removing ε would take exponential time.</summary>
    public static void GuardEpsilon(GrammarBuilder board)
    {
        BitSet nullable = Derivable.Nullable(board.Snapshot());
        Binarize(board, body => body.Count(symbol => nullable.Contains(symbol.Index)) > MostNullable);
    }

    private static void MakeProperSafely(GrammarBuilder board)
    {
        GuardEpsilon(board);
        Cleaning.MakeProper(board);
    }

    // With no left recursion, a nonterminal comes after all those that it can begin with.
    private static void FinishGreibach(GrammarBuilder board)
    {
        Grammar grammar = board.Snapshot();
        foreach (
            Symbol head in Relations
                .BeginsWith(grammar, new BitSet(grammar.SymbolCount))
                .Components()
                .Select(component => new Symbol(component[0]))
                .Where(head => board[head].Length > 0)
        )
        {
            LeftRecursion.Substitute(board, head, first => !board.IsTerminal(first));
        }

        Cleaning.Sweep(board);
        NameTerminals(board, from: 1);
    }

    /// <summary>Replaces the terminals of long bodies, from a position on, by nonterminals.</summary>
    private static void NameTerminals(GrammarBuilder board, int from)
    {
        Dictionary<Symbol, Symbol> names = [];
        foreach (Symbol head in board.Heads)
        {
            if (board[head] is [[Symbol only]] && board.IsTerminal(only))
            {
                names.TryAdd(only, head);
            }
        }

        Symbol[] unnamed =
        [
            .. board
                .Bodies.Where(body => body.Length > 1)
                .SelectMany(body => body.Skip(from))
                .Where(board.IsTerminal)
                .Distinct()
                .Where(terminal => !names.ContainsKey(terminal)),
        ];
        foreach (Symbol terminal in unnamed)
        {
            names[terminal] = board.Fresh(
                origin: null,
                $"T_{MarkNames.SpellOut(board.Info(terminal).Literal ?? board.Info(terminal).Name).Replace(" ", "")}"
            );
        }

        Body Named(Body body) =>
            body.Length < 2
                ? body
                : [.. body.Select((symbol, at) => at >= from && board.IsTerminal(symbol) ? names[symbol] : symbol)];
        board.Replace(
            () => new Step(StepKind.NameTerminals),
            [
                .. board.Heads.Select(head => (head, board[head].Select(Named))),
                .. unnamed.Select(terminal =>
                    (
                        names[terminal],
                        (IEnumerable<Body>)
                            [
                                [terminal],
                            ]
                    )
                ),
            ]
        );
    }

    // Bodies that end alike share their tails.
    private static void Binarize(GrammarBuilder board, Func<Body, bool> wanted)
    {
        Dictionary<(Symbol, Symbol), Symbol> pairs = [];
        foreach (Symbol head in board.Heads)
        {
            if (board[head] is [[Symbol one, Symbol other]])
            {
                pairs.TryAdd((one, other), head);
            }
        }

        foreach (Symbol head in board.Heads.Where(head => board[head].Any(body => body.Length > 2 && wanted(body))))
        {
            List<(Symbol, IEnumerable<Body>)> tails = [];
            Symbol Pair(Symbol rest, Symbol first)
            {
                if (!pairs.TryGetValue((first, rest), out Symbol pair))
                {
                    tails.Add(
                        (
                            pair = pairs[(first, rest)] = board.Numbered(origin: null, "X"),
                            [
                                [first, rest],
                            ]
                        )
                    );
                }

                return pair;
            }

            Body[] bodies =
            [
                .. board[head]
                    .Select(body =>
                        body.Length > 2 && wanted(body) ? [body[0], body.Skip(1).Reverse().Aggregate(Pair)] : body
                    ),
            ];
            board.Replace(() => new Step(StepKind.Binarize, board.Spell(head)), [(head, bodies), .. tails]);
        }
    }
}
