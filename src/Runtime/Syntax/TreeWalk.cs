using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// Visits a subtree of a <see cref="FlatTree"/> in input order. It follows the links of the entries, so it needs no
/// stack, and each step takes constant time.
/// </summary>
internal struct TreeWalk(EntryList entries, int root)
{
    private readonly EntryList _entries = entries;
    private readonly int _root = root;

    /// <summary>Whether the walk has yet to begin. A default value is a walk that is over.</summary>
    private bool _isPending = true;

    /// <summary>The index of the current entry.</summary>
    public int Index { readonly get; private set; }

    /// <summary>The <see cref="SyntaxEntry.Kind"/> of the current entry.</summary>
    public int Kind { readonly get; private set; }

    public CursorStep Step { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        int index = Index;
        if (Step == CursorStep.Enter)
        {
            ref readonly SyntaxEntry node = ref _entries[index];
            if (node.Start == index)
            {
                Step = CursorStep.Leave;
                return true;
            }

            Enter(node.Link);
            return true;
        }

        if (Step == CursorStep.None || index == _root)
        {
            return StartOrEnd();
        }

        // After a subtree comes the first leaf of its next sibling, or else its parent.
        index++;
        ref readonly SyntaxEntry next = ref _entries[index];
        Index = index;
        Kind = next.Kind;
        if (next.IsToken && next.Link == index)
        {
            Step = CursorStep.Token;
        }
        else if (next.IsLeafAt(index))
        {
            Index = next.Link;
            Kind = _entries[next.Link].Kind;
            Step = CursorStep.Enter;
        }
        else
        {
            Step = CursorStep.Leave;
        }

        return true;
    }

    /// <summary>Goes from the start of a node to its end. Anywhere else it does nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipChildren()
    {
        if (Step == CursorStep.Enter)
        {
            Step = CursorStep.Leave;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int index)
    {
        int kind = _entries[index].Kind;
        Index = index;
        Kind = kind;
        Step = kind >= 0 ? CursorStep.Token : CursorStep.Enter;
    }

    // This is inlined too, because a call would take the struct's address and keep its fields out of registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartOrEnd()
    {
        if (!_isPending)
        {
            Step = CursorStep.None;
            return false;
        }

        _isPending = false;
        Enter(_root);
        return true;
    }
}
