using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>Factors out common beginnings, until no two bodies of a rule start with the same symbol.</summary>
internal static class LeftFactoring
{
    public static void Apply(GrammarBuilder board)
    {
        var waiting = new Queue<Symbol>(board.Heads);
        while (waiting.TryDequeue(out Symbol head))
        {
            (List<Body> bodies, List<Body> prefixes, List<(Symbol, IEnumerable<Body>)> tails) = ([], [], []);
            foreach (
                Body[] alike in board[head].GroupBy(body => body.FirstOrDefault()).Select(group => group.ToArray())
            )
            {
                if (alike.Length == 1)
                {
                    bodies.Add(alike[0]);
                    continue;
                }

                int length = alike.Min(body => body.AsSpan().CommonPrefixLength(alike[0].AsSpan()));
                Symbol tail = board.Primed(head);
                prefixes.Add(alike[0][..length]);
                bodies.Add(prefixes[^1].Add(tail));
                tails.Add((tail, alike.Select(body => body[length..])));
                waiting.Enqueue(tail);
            }

            board.Replace(
                () => new Step(StepKind.Factor, board.Spell(head), string.Join(", ", prefixes.Select(board.Spell))),
                [(head, bodies), .. tails]
            );
        }
    }
}
