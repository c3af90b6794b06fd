using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;
using Weights = System.Collections.Generic.Dictionary<int, int>;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// An expression's letters, numbered from 1, with nullable, first, last and follow (Glushkov, 1961). Each membership
/// has a weight, 1 or 2 for "several", which counts the ways in which it comes about.
/// </summary>
public sealed class Positions
{
    private const int Several = 2;
    private readonly List<string> _letters = [""];

    /// <summary>What can follow position 0 is what can come first.</summary>
    private readonly List<Weights> _follow =
    [
        [],
    ];

    private readonly Weights _last;
    private readonly Limits _limits;
    private long _links;

    public Positions(RegularExpression expression, Limits limits)
    {
        (_limits = limits).CheckStates("the expression's automaton", expression.Size);
        (int empty, _follow[0], _last) = Measure(expression);
        if (empty > 0)
        {
            _last[0] = empty;
        }

        int next = 0;
        Linearized = expression
            .Spell(_ => $"{NameOf(++next)} ")
            .Replace(" )", ")")
            .Replace(" *", "*")
            .Replace("+", "+ ")
            .Trim();
    }

    public string Linearized { get; }

    public bool IsNullable => _last.ContainsKey(0);

    public IEnumerable<int> All => Enumerable.Range(1, _letters.Count - 1);

    public IEnumerable<int> First => Follow(0);

    public IEnumerable<int> Last => _last.Keys.Where(position => position > 0).Order();

    public IEnumerable<int> Follow(int position) => _follow[position].Keys.Order();

    public string NameOf(int position) =>
        position == 0 ? "0" : $"{_letters[position]}{(char.IsDigit(_letters[position][^1]) ? "_" : "")}{position}";

    public string SetOf(IEnumerable<int> positions) => StepLog.SetOf(positions.Select(NameOf));

    public Step Describe() =>
        new(StepKind.Positions, Linearized, IsNullable ? "yes" : "no", SetOf(First), SetOf(Last))
        {
            Rows = [.. All.Select(position => new[] { NameOf(position), SetOf(Follow(position)) })],
        };

    public Automaton ToAutomaton(ImmutableArray<string> letters)
    {
        var result = new AutomatonBuilder(letters);
        foreach (int position in All.Prepend(0))
        {
            result.AddState(NameOf(position));
            if (_last.ContainsKey(position))
            {
                result.MakeFinal(position);
            }

            foreach (int next in Follow(position))
            {
                result.AddMove(position, result.LetterOf(_letters[next]), next);
            }
        }

        return result.Build(0);
    }

    /// <summary>
    /// A shortest word that matches in two ways, with the positions of each; null if there is none. Two ways may have
    /// the same positions, and differ in their stars.
    /// </summary>
    public (ImmutableArray<string> Word, int[] One, int[] Other)? FindAmbiguity()
    {
        Dictionary<(int One, int Other, bool Apart), (int, int, bool)> before = new() { [default] = default };
        var waiting = new Queue<(int One, int Other, bool Apart)>([default]);
        long steps = 0;
        while (waiting.TryDequeue(out (int One, int Other, bool Apart) pair))
        {
            if (
                _last.TryGetValue(pair.One, out int endings)
                && _last.ContainsKey(pair.Other)
                && (pair.Apart || endings == Several)
            )
            {
                Stack<(int One, int Other, bool)> path = [];
                for (; pair != default; pair = before[pair])
                {
                    path.Push(pair);
                }

                return (
                    [.. path.Select(step => _letters[step.One])],
                    [.. path.Select(step => step.One)],
                    [.. path.Select(step => step.Other)]
                );
            }

            foreach (
                (int one, int other) in Follow(pair.One)
                    .Join(
                        Follow(pair.Other),
                        one => _letters[one],
                        other => _letters[other],
                        (one, other) => (one, other)
                    )
            )
            {
                (int, int, bool) next = (one, other, pair.Apart || one != other || _follow[pair.One][one] == Several);
                if (before.TryAdd(next, pair))
                {
                    waiting.Enqueue(next);
                }

                _limits.CheckSteps("the search for an ambiguous word", ++steps / 4);
            }
        }

        return null;
    }

    private static Weights Add(Weights sum, Weights more, int times)
    {
        foreach ((int position, int weight) in times == 0 ? [] : more)
        {
            sum[position] = Math.Min(sum.GetValueOrDefault(position) + (weight * times), Several);
        }

        return sum;
    }

    private (int Empty, Weights First, Weights Last) Measure(RegularExpression expression)
    {
        if (expression is RegularExpression.Letter letter)
        {
            _letters.Add(letter.Name);
            _follow.Add([]);
            return (0, new() { [_letters.Count - 1] = 1 }, new() { [_letters.Count - 1] = 1 });
        }

        (int empty, Weights first, Weights last) = (expression is RegularExpression.Union ? 0 : 1, [], []);
        foreach ((int Empty, Weights First, Weights Last) part in expression.Operands.Select(Measure))
        {
            if (expression is RegularExpression.Product)
            {
                Link(last, part.First, 1);
                (first, last, empty) = (
                    Add(first, part.First, empty),
                    Add(part.Last, last, part.Empty),
                    Math.Min(empty * part.Empty, Several)
                );
                continue;
            }

            // Under a star, an empty round may come anywhere.
            int ways = expression is RegularExpression.Repeat && part.Empty > 0 ? Several : 1;
            Link(expression is RegularExpression.Repeat ? part.Last : [], part.First, ways);
            (first, last, empty) = (
                Add(first, part.First, ways),
                Add(last, part.Last, ways),
                Math.Min(empty + part.Empty, Several)
            );
        }

        return (empty, first, last);
    }

    private void Link(Weights from, Weights to, int ways)
    {
        _limits.CheckSteps("working out the follow sets", (_links += (long)from.Count * to.Count) / 4);
        foreach ((int position, int weight) in from)
        {
            Add(_follow[position], to, weight * ways);
        }
    }
}
