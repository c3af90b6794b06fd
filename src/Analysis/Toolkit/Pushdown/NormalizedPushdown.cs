using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// A pushdown automaton in the form that the triple construction needs: each move pops exactly one symbol, and it
/// accepts by empty stack. It has the initial states of the original automaton.
/// </summary>
internal sealed class NormalizedPushdown
{
    private readonly NameScope _stateNames;

    public NormalizedPushdown(PushdownAutomaton automaton)
    {
        _stateNames = new NameScope(automaton.States);
        Stack = automaton.Stack;
        if (IsNormalized(automaton))
        {
            Moves.AddRange(automaton.Moves.Select(move => new NormalizedMove(move, Original: move)));
            return;
        }

        // A new symbol under the stack gives every move something to pop, even when the original stack is empty.
        string bottom = new NameScope(automaton.StackSymbols).Claim("Bottom");
        Stack = automaton.Stack.Add(bottom);
        string[] stackSymbols = [.. automaton.StackSymbols, bottom];
        foreach (PushdownMove move in automaton.Moves)
        {
            if (move.Pop.IsEmpty)
            {
                AddForEachTop(move, stackSymbols);
            }
            else
            {
                AddChain(move);
            }
        }

        AddAcceptingMoves(automaton, stackSymbols, bottom);
    }

    /// <summary>The stack at the start, top first. It is never empty.</summary>
    public ImmutableArray<string> Stack { get; }

    public List<NormalizedMove> Moves { get; } = [];

    private static bool IsNormalized(PushdownAutomaton automaton) =>
        automaton is { Acceptance: Acceptance.Empty, Stack.IsEmpty: false }
        && automaton.Moves.All(move => move.Pop.Length == 1);

    /// <summary>A move that pops nothing becomes moves that pop any one symbol and push it back.</summary>
    private void AddForEachTop(PushdownMove move, string[] stackSymbols)
    {
        foreach (string top in stackSymbols)
        {
            Moves.Add(new NormalizedMove(move with { Pop = [top], Push = move.Push.Add(top) }, Original: move));
        }
    }

    /// <summary>
    /// A move that pops n symbols becomes n moves through new states. The first reads; the last pushes.
    /// </summary>
    private void AddChain(PushdownMove move)
    {
        string from = move.From;
        for (int index = 0; index < move.Pop.Length; index++)
        {
            bool isFirst = index == 0;
            bool isLast = index == move.Pop.Length - 1;
            string to = isLast ? move.To : _stateNames.Claim(move.From);
            var link = new PushdownMove(from, isFirst ? move.Read : [], [move.Pop[index]], to, isLast ? move.Push : []);
            Moves.Add(new NormalizedMove(link, Original: isFirst ? move : null));
            from = to;
        }
    }

    /// <summary>Adds the moves that empty the stack where the original automaton accepts.</summary>
    private void AddAcceptingMoves(PushdownAutomaton automaton, string[] stackSymbols, string bottom)
    {
        string end = _stateNames.Claim("end");
        string[] states = automaton.Acceptance switch
        {
            Acceptance.Empty => automaton.States,
            Acceptance.Both => [.. automaton.Final],
            _ => [.. automaton.Final, end],
        };
        string[] tops = automaton.Acceptance == Acceptance.Final ? stackSymbols : [bottom];
        foreach (string state in states)
        {
            foreach (string top in tops)
            {
                Moves.Add(new NormalizedMove(new PushdownMove(state, [], [top], end, []), Original: null));
            }
        }
    }
}

/// <summary>A move of a <see cref="NormalizedPushdown"/>.</summary>
/// <param name="Move">The move, which pops exactly one symbol.</param>
/// <param name="Original">The original move that starts with it. Null if it starts none.</param>
internal sealed record NormalizedMove(PushdownMove Move, PushdownMove? Original)
{
    public string Top => Move.Pop[0];
}
