using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>
/// Removes left recursion: by substitution, as courses do, or where that would grow too much by the left-corner
/// transform, which is polynomial (Moore, "Removing Left Recursion from Context-Free Grammars", 2000).
/// </summary>
internal static class LeftRecursion
{
    /// <summary>Up to this many productions, the way of the courses is taken whatever the other gives.</summary>
    private const int Small = 60;

    public static GrammarBuilder Remove(GrammarBuilder board)
    {
        if (IsHidden(board.Snapshot()))
        {
            NormalForms.GuardEpsilon(board);
            Cleaning.RemoveEpsilon(board);
        }

        if (board.Snapshot() is var grammar && !Recursion.Cycles(grammar, Derivable.Nullable(grammar)).IsEmpty)
        {
            Cleaning.RemoveUnits(board);
        }

        return Groups(board).Count == 0
            ? board
            : Smaller(
                board,
                classical =>
                {
                    BySubstitution(classical, withEmpty: true);
                    Cleaning.Sweep(classical);
                },
                corners =>
                {
                    ByLeftCorners(corners, Groups(corners));
                    Cleaning.Sweep(corners);
                }
            );
    }

    /// <summary>The result of the first way, unless it passes twice the size of the second's.</summary>
    public static GrammarBuilder Smaller(
        GrammarBuilder board,
        Action<GrammarBuilder> preferred,
        Action<GrammarBuilder> polynomial
    )
    {
        (PhraseGrammar grammar, Limits limits) = (board.Finish(), board.Working.Limits);
        GrammarBuilder? Attempt(Action<GrammarBuilder> way, int most)
        {
            try
            {
                var copy = new GrammarBuilder(
                    grammar,
                    new StepLog(limits with { MaxRules = most }, board.Working.IsShown)
                );
                way(copy);
                return copy;
            }
            catch (LimitReachedException)
            {
                return null;
            }
        }

        GrammarBuilder? other = Attempt(polynomial, limits.MaxRules);
        GrammarBuilder? chosen = Attempt(
            preferred,
            Math.Min(limits.MaxRules, Math.Max(Small, 2 * (other?.Size ?? limits.MaxRules)))
        ) ?? other;
        limits.CheckRules(chosen?.Size ?? long.MaxValue);
        board.Working.Steps.AddRange(chosen!.Working.Steps);
        return chosen;
    }

    /// <summary>Paull's algorithm, within each group of nonterminals that begin with one another.</summary>
    public static void BySubstitution(GrammarBuilder board, bool withEmpty)
    {
        foreach (Symbol[] group in Groups(board))
        {
            foreach ((int at, Symbol head) in group.Index())
            {
                foreach (Symbol earlier in group.Take(at))
                {
                    Substitute(board, head, first => first == earlier);
                }

                TurnRound(board, head, withEmpty);
            }
        }
    }

    /// <summary>Writes out the chosen nonterminals where they begin a rule's bodies.</summary>
    public static void Substitute(GrammarBuilder board, Symbol head, Func<Symbol, bool> chosen)
    {
        Symbol[] firsts = [.. board[head].SelectMany(body => body.Take(1)).Where(chosen).Distinct()];
        if (firsts is [_, ..])
        {
            board.Replace(
                () => new Step(StepKind.Substitute, board.Spell(head), string.Join(", ", firsts.Select(board.Spell))),
                (
                    head,
                    board[head]
                        .SelectMany(body =>
                            body is [Symbol first, .. var rest] && chosen(first)
                                ? board[first].Select(start => start.AddRange(rest))
                                : [body]
                        )
                )
            );
        }
    }

    /// <summary>A_B derives what is left of an A once the B at its left corner has been read.</summary>
    public static void ByLeftCorners(GrammarBuilder board, List<Symbol[]> groups)
    {
        foreach (Symbol[] group in groups)
        {
            Dictionary<Symbol, Body[]> rules = group.ToDictionary(member => member, member => board[member]);
            HashSet<Symbol> needed =
            [
                board.Start,
                .. board.Heads.SelectMany(head =>
                    board[head].SelectMany(body => body.Skip(rules.ContainsKey(head) ? 1 : 0))
                ),
            ];
            foreach (Symbol goal in group.Where(needed.Contains))
            {
                OrderedDictionary<Symbol, (Symbol Name, List<Body> Bodies)> rests = [];
                (Symbol Name, List<Body> Bodies) After(Symbol corner) =>
                    rests.TryGetValue(corner, out var rest)
                        ? rest
                        : rests[corner] = (
                            board.Fresh(goal, $"{board.Info(goal).Name.Replace("'", "")}_{board.Info(corner).Name}"),
                            []
                        );
                List<Body> starts = [];
                Symbol whole = After(goal).Name;
                for (int at = 0; at < rests.Count; at++)
                {
                    (Symbol corner, (Symbol rest, _)) = rests.GetAt(at);
                    foreach (Body body in rules[corner])
                    {
                        bool recurs = body is [Symbol first, ..] && rules.ContainsKey(first);
                        (recurs ? After(body[0]).Bodies : starts).Add([.. body.Skip(recurs ? 1 : 0), rest]);
                    }
                }

                board.Replace(
                    () => new Step(StepKind.LeftCorners, board.Spell(goal)),
                    [
                        (goal, starts),
                        .. rests.Values.Select(rest =>
                            (rest.Name, rest.Name == whole ? rest.Bodies.Append([]) : rest.Bodies)
                        ),
                    ]
                );
            }
        }
    }

    private static List<Symbol[]> Groups(GrammarBuilder board) =>
        board.Snapshot() is var grammar
            ? [.. Recursion.Left(grammar, Derivable.Nullable(grammar)).Select(loop => loop.Members.ToArray())]
            : [];

    /// <summary>Whether a recursion passes over a nullable symbol, which substitution would not see.</summary>
    private static bool IsHidden(Grammar grammar)
    {
        BitSet nullable = Derivable.Nullable(grammar);
        return Recursion
                .Left(grammar, nullable)
                .Any(loop =>
                    loop.Members.SelectMany(member => grammar.ProductionsOf(member))
                        .Any(production =>
                            production
                                .Body.Take(Relations.Beginnings(production, nullable).End)
                                .Skip(1)
                                .Any(loop.Members.Contains)
                        )
                )
            || Recursion.Cycles(grammar, nullable).Length > 0;
    }

    // A -> A α | β becomes A -> β A', with A' -> α A' | ε.
    private static void TurnRound(GrammarBuilder board, Symbol head, bool withEmpty)
    {
        ILookup<bool, Body> recursive = board[head].ToLookup(body => body is [Symbol first, ..] && first == head);
        if (recursive[true].Any())
        {
            Symbol tail = board.Primed(head);
            IEnumerable<Body> Continued(IEnumerable<Body> bodies) =>
                (withEmpty ? [] : bodies).Concat(bodies.Select(body => body.Add(tail)));
            board.Replace(
                () => new Step(StepKind.TurnRecursion, board.Spell(head), board.Spell(tail)),
                (head, Continued(recursive[false])),
                (
                    tail,
                    Continued(recursive[true].Select(body => body[1..]))
                        .Concat(
                            withEmpty
                                ?
                                [
                                    [],
                                ]
                                : []
                        )
                )
            );
        }
    }
}
