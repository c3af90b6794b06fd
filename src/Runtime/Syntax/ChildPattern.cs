using System.Collections;
using System.ComponentModel;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// The shape of one alternative, which tells which children each label names. Parsers give the children as a flat
/// sequence, whatever groups and lists they came from, so labels mean the same under every parsing method.
/// </summary>
/// <remarks>
/// <para>
/// The pattern is an NFA over symbols. State 0 is the start, and -1 is the end. A state either reads a symbol and goes
/// to its next state, or, if its symbol is -1, is a fork: it chooses between two states, and prefers the first.
/// </para>
/// <para>
/// Each use of a symbol in the alternative has its own state, and a label is a set of states. For
/// <c>first:Name (',' rest:Name)*</c>, matching the children <c>Name ',' Name</c> shows which state has read each
/// <c>Name</c>, and so which label it has.
/// </para>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChildPattern
{
    private const int End = ChildPatternCode.End;

    /// <summary>The result of <see cref="FindReader"/> if no state can read the symbol.</summary>
    private const int NoReader = -1;

    private readonly int[] _symbols;
    private readonly int[] _next;
    private readonly int[] _otherwise;

    /// <summary>By label and state, whether the label names the child that the state reads.</summary>
    private readonly bool[][] _labels;

    /// <summary>
    /// A state that reads each symbol, if the symbol of a child is enough to decide its labels; otherwise null. It is
    /// enough in most alternatives, which then need no run of the NFA.
    /// </summary>
    private readonly Dictionary<int, int>? _stateOfSymbol;

    /// <summary>The ε-closure of each state, without its forks, in priority order. Computed on first use.</summary>
    private readonly int[]?[] _closures;

    /// <summary>Makes a pattern.</summary>
    /// <param name="symbols">The symbol that each state reads, or -1 for a fork.</param>
    /// <param name="next">The state after each state. For a fork, it is the preferred choice.</param>
    /// <param name="otherwise">The second choice of each fork.</param>
    /// <param name="labels">The states of each label.</param>
    public ChildPattern(int[] symbols, int[] next, int[] otherwise, int[][] labels)
    {
        _symbols = symbols;
        _next = next;
        _otherwise = otherwise;
        _closures = new int[]?[symbols.Length];
        _labels = new bool[labels.Length][];
        for (int label = 0; label < labels.Length; label++)
        {
            _labels[label] = new bool[symbols.Length];
            foreach (int state in labels[label])
            {
                _labels[label][state] = true;
            }
        }

        _stateOfSymbol = MapSymbolsToStates();
    }

    private static ReadOnlySpan<int> ClosureOfEnd => [End];

    /// <summary>
    /// Replaces the symbol of each child by the state that reads it, or by a state with the same labels. The children
    /// must match the pattern, as those that a parser has found always do.
    /// </summary>
    internal void Match(Span<int> children)
    {
        if (_stateOfSymbol is not null)
        {
            foreach (ref int child in children)
            {
                child = _stateOfSymbol[child];
            }
        }
        else if (!TryMatchGreedily(children))
        {
            MatchByBacktracking(children.ToArray(), children);
        }
    }

    /// <summary>The index of the first child that has a label, or <see cref="ChildPatternCode.NoChild"/>.</summary>
    /// <param name="states">The result of <see cref="Match"/>.</param>
    /// <param name="label">The number of the label.</param>
    internal int Find(ReadOnlySpan<int> states, int label)
    {
        for (int child = 0; child < states.Length; child++)
        {
            if (_labels[label][states[child]])
            {
                return child;
            }
        }

        return ChildPatternCode.NoChild;
    }

    /// <summary>All the children that have a label.</summary>
    /// <param name="states">The result of <see cref="Match"/>.</param>
    /// <param name="label">The number of the label.</param>
    /// <param name="children">The first argument of <paramref name="read"/>.</param>
    /// <param name="read">Gives the child with an index.</param>
    internal T[] FindAll<TChildren, T>(
        ReadOnlySpan<int> states,
        int label,
        TChildren children,
        Func<TChildren, int, T> read
    )
    {
        bool[] hasLabel = _labels[label];
        int count = 0;
        foreach (int state in states)
        {
            count += hasLabel[state] ? 1 : 0;
        }

        T[] values = count == 0 ? [] : new T[count];
        int filled = 0;
        for (int child = 0; filled < count; child++)
        {
            if (hasLabel[states[child]])
            {
                values[filled] = read(children, child);
                filled++;
            }
        }

        return values;
    }

    private bool IsFork(int state) => state != End && _symbols[state] == ChildPatternCode.Fork;

    private bool Reads(int state, int symbol) => state != End && _symbols[state] == symbol;

    /// <summary>
    /// The first state that reads each symbol; null if two states read one symbol with different labels.
    /// </summary>
    private Dictionary<int, int>? MapSymbolsToStates()
    {
        Dictionary<int, int> stateOfSymbol = [];
        for (int state = 0; state < _symbols.Length; state++)
        {
            if (IsFork(state) || stateOfSymbol.TryAdd(_symbols[state], state))
            {
                continue;
            }

            int firstState = stateOfSymbol[_symbols[state]];
            foreach (bool[] hasLabel in _labels)
            {
                if (hasLabel[state] != hasLabel[firstState])
                {
                    return null;
                }
            }
        }

        return stateOfSymbol;
    }

    /// <summary>
    /// Gives each child to the first state that can read it. That is the first path that backtracking would try, and it
    /// needs no memory. If the path does not reach the end, this puts the symbols back and returns false.
    /// </summary>
    private bool TryMatchGreedily(Span<int> children)
    {
        int state = ChildPatternCode.StartState;
        int matchedCount = 0;
        while (matchedCount < children.Length)
        {
            int reader = FindReader(state, children[matchedCount]);
            if (reader == NoReader)
            {
                break;
            }

            children[matchedCount] = reader;
            matchedCount++;
            state = _next[reader];
        }

        if (matchedCount == children.Length && ClosureOf(state).Contains(End))
        {
            return true;
        }

        foreach (ref int child in children[..matchedCount])
        {
            child = _symbols[child];
        }

        return false;
    }

    /// <summary>The first state in the ε-closure of a state that reads a symbol, or <see cref="NoReader"/>.</summary>
    private int FindReader(int state, int symbol)
    {
        foreach (int reader in ClosureOf(state))
        {
            if (Reads(reader, symbol))
            {
                return reader;
            }
        }

        return NoReader;
    }

    private ReadOnlySpan<int> ClosureOf(int state)
    {
        if (state == End)
        {
            return ClosureOfEnd;
        }

        return _closures[state] ??= ComputeClosure(state);
    }

    private int[] ComputeClosure(int start)
    {
        List<int> closure = [];
        HashSet<int> visitedForks = [];
        var pending = new Stack<int>([start]);
        while (pending.TryPop(out int state))
        {
            if (!IsFork(state))
            {
                closure.Add(state);
            }
            else if (visitedForks.Add(state))
            {
                // The preferred choice is pushed last, so it is explored first.
                pending.Push(_otherwise[state]);
                pending.Push(_next[state]);
            }
        }

        return [.. closure];
    }

    /// <summary>
    /// Finds the first path, in priority order, that reads all the symbols, and writes the state that reads each. It
    /// never enters a fork twice at the same child, so its time is linear in the number of children.
    /// </summary>
    private void MatchByBacktracking(int[] symbols, Span<int> states)
    {
        var enteredForks = new BitArray?[_symbols.Length];
        var secondChoices = new Stack<(int State, int Child)>();
        int state = ChildPatternCode.StartState;
        int child = 0;
        while (state != End || child < symbols.Length)
        {
            if (IsFork(state) && TryEnterFork())
            {
                secondChoices.Push((_otherwise[state], child));
                state = _next[state];
            }
            else if (child < symbols.Length && Reads(state, symbols[child]))
            {
                states[child] = state;
                child++;
                state = _next[state];
            }
            else
            {
                (state, child) = secondChoices.Pop();
            }
        }

        // Returns false if the search has been in the current fork at the current child before.
        bool TryEnterFork()
        {
            BitArray enteredAt = enteredForks[state] ??= new BitArray(symbols.Length + 1);
            bool isFirstVisit = !enteredAt[child];
            enteredAt[child] = true;
            return isFirstVisit;
        }
    }
}
