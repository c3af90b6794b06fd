using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

// How an action finds the children of a label that has no fixed position.
public sealed partial class ActionChildren<TKind>
{
    /// <summary>By position, the state of the <see cref="ChildPattern"/> that has read each child.</summary>
    private int[] _patternStates = [];

    /// <summary>Matches the children from a mark on against a pattern. It must come before a search by label.</summary>
    public void Match(ChildPattern pattern, int mark)
    {
        if (_patternStates.Length < Count)
        {
            _patternStates = new int[_children.Length];
        }

        // The pattern replaces each symbol by a state.
        for (int position = mark; position < Count; position++)
        {
            _patternStates[position] = _children[position].Symbol;
        }

        pattern.Match(PatternStatesFrom(mark));
    }

    /// <summary>The position of the child that has a label, or -1.</summary>
    public int Find(ChildPattern pattern, int mark, int label)
    {
        int child = pattern.Find(PatternStatesFrom(mark), label);
        return child == ChildPatternCode.NoChild ? ChildPatternCode.NoChild : mark + child;
    }

    /// <summary>
    /// The children that have a label. Each is made by calling a function on the state and its position.
    /// </summary>
    public IReadOnlyList<T> FindAll<TState, T>(
        ChildPattern pattern,
        int mark,
        int label,
        TState state,
        Func<TState, int, T> read
    ) =>
        // The arguments go through a tuple, so that the lambda needs no closure.
        pattern.FindAll(PatternStatesFrom(mark), label, (state, mark, read), static (arguments, child) =>
            arguments.read(arguments.state, arguments.mark + child)
        );

    /// <summary>
    /// The position of the first child from a mark on that has one of some symbols, after some such children have been
    /// skipped. It is -1 if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Select(int mark, ReadOnlySpan<int> symbols, int skip)
    {
        int position = SelectFrom(mark, symbols);
        for (int passed = 0; passed < skip; passed++)
        {
            position = SelectFrom(position + 1, symbols);
        }

        return position < Count ? position : ChildPatternCode.NoChild;
    }

    /// <summary>
    /// The child that <see cref="Select"/> finds, and all later ones that have one of the symbols. Each is made by
    /// calling a function on the state and its position.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] SelectAll<TState, T>(
        int mark,
        ReadOnlySpan<int> symbols,
        int skip,
        TState state,
        Func<TState, int, T> read
    )
    {
        int first = Select(mark, symbols, skip);
        if (first == ChildPatternCode.NoChild)
        {
            return [];
        }

        int count = 0;
        for (int position = first; position < Count; position = SelectFrom(position + 1, symbols))
        {
            count++;
        }

        var items = new T[count];
        int next = first;
        foreach (ref T item in items.AsSpan())
        {
            item = read(state, next);
            next = SelectFrom(next + 1, symbols);
        }

        return items;
    }

    /// <summary>The first position from one on whose child has one of some symbols, or <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SelectFrom(int position, ReadOnlySpan<int> symbols)
    {
        while (position < Count && !SymbolList.Contains(symbols, _children[position].Terminal))
        {
            position++;
        }

        return position;
    }

    private Span<int> PatternStatesFrom(int mark) => _patternStates.AsSpan(mark, Count - mark);
}
