using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// A nondeterministic pushdown automaton. States, letters and stack symbols are given by their names.
/// </summary>
/// <param name="Initial">The initial states.</param>
/// <param name="Final">The final states.</param>
/// <param name="Stack">The stack at the start, top first.</param>
/// <param name="Acceptance">When the automaton accepts.</param>
/// <param name="Moves">The moves.</param>
public sealed record PushdownAutomaton(
    ImmutableArray<string> Initial,
    ImmutableArray<string> Final,
    ImmutableArray<string> Stack,
    Acceptance Acceptance,
    ImmutableArray<PushdownMove> Moves
)
{
    /// <summary>The states, in the order in which they are first mentioned.</summary>
    public string[] States =>
        [.. Initial.Concat(Moves.SelectMany(move => new[] { move.From, move.To })).Concat(Final).Distinct()];

    /// <summary>The letters that the moves read, in ordinal order.</summary>
    public string[] Letters => [.. Moves.SelectMany(move => move.Read).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The stack symbols, in the order in which they are first mentioned.</summary>
    public string[] StackSymbols => [.. Stack.Concat(Moves.SelectMany(move => move.Pop.Concat(move.Push))).Distinct()];

    /// <summary>Finds two moves that can both apply in one configuration. Null if there are no such moves.</summary>
    public (PushdownMove One, PushdownMove Other)? FindChoice()
    {
        IEnumerable<PushdownMove> distinctMoves = Moves.DistinctBy(move => move.ToString());
        foreach (IGrouping<string, PushdownMove> movesOfState in distinctMoves.GroupBy(move => move.From))
        {
            foreach ((int index, PushdownMove first) in movesOfState.Index())
            {
                foreach (PushdownMove second in movesOfState.Skip(index + 1))
                {
                    if (OneIsPrefix(first.Read, second.Read) && OneIsPrefix(first.Pop, second.Pop))
                    {
                        return (first, second);
                    }
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Returns an automaton of the same language that accepts by final state, has one initial state, and starts with
    /// only the given symbol on its stack. A new initial state pushes the old stack on top of that symbol. The old
    /// stack is then empty exactly when that symbol is on top.
    /// </summary>
    public PushdownAutomaton ByFinalState(string bottom)
    {
        bool hasThatForm = Acceptance == Acceptance.Final && Initial.Length == 1 && Stack.SequenceEqual([bottom]);
        if (hasThatForm)
        {
            return this;
        }

        var states = new NameScope(States);
        string start = states.Claim("start");
        string end = states.Claim("end");

        // This automaton may have a stack symbol of the same name, which must be told from the new bottom.
        string renamedBottom = new NameScope([bottom, .. StackSymbols]).Claim($"{bottom}'");
        ImmutableArray<string> Rename(ImmutableArray<string> symbols) =>
            [.. symbols.Select(symbol => symbol == bottom ? renamedBottom : symbol)];

        IEnumerable<string> acceptingWithEmptyStack = Acceptance switch
        {
            Acceptance.Empty => States,
            Acceptance.Both => Final,
            _ => [],
        };
        ImmutableArray<PushdownMove> moves =
        [
            .. Initial.Select(state => new PushdownMove(start, [], [bottom], state, [.. Rename(Stack), bottom])),
            .. Moves.Select(move => move with { Pop = Rename(move.Pop), Push = Rename(move.Push) }),
            .. acceptingWithEmptyStack.Select(state => new PushdownMove(state, [], [bottom], end, [])),
        ];
        ImmutableArray<string> final = Acceptance == Acceptance.Final ? Final : [end];
        return new PushdownAutomaton([start], final, [bottom], Acceptance.Final, moves);
    }

    /// <summary>Whether one of two sequences is a prefix of the other.</summary>
    private static bool OneIsPrefix(ImmutableArray<string> first, ImmutableArray<string> second) =>
        first.Zip(second).All(pair => pair.First == pair.Second);
}
