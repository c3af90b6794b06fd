namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// An immutable parser stack, as a linked list. Stacks share their lower parts, so keeping a stack, or trying several
/// tokens on it, copies nothing. Two stacks are equal if they have the same entries.
/// </summary>
internal class ParseStack(int top, ParseStack? below) : IEquatable<ParseStack>
{
    private const int HashMultiplier = -1640531535;

    private readonly int _hash = ((below?._hash ?? 0) * HashMultiplier) + top;

    /// <summary>
    /// A state for an <see cref="LrDriver"/>; a symbol or an end marker for an <see cref="LlDriver"/>.
    /// </summary>
    public int Top { get; protected set; } = top;

    /// <summary>The stack without its top; null if the top is its only entry.</summary>
    public ParseStack? Below { get; } = below;

    /// <summary>The number of entries under the top.</summary>
    public int Height { get; } = below is null ? 0 : below.Height + 1;

    public virtual ParseStack Push(int value) => new(value, this);

    /// <summary>
    /// An immutable stack with the same entries. Only the stacks of a <see cref="ScratchStack"/> need it.
    /// </summary>
    public virtual ParseStack Snapshot() => this;

    public ParseStack Pop(int count)
    {
        ParseStack stack = this;
        for (int popped = 0; popped < count; popped++)
        {
            stack = stack.Below!;
        }

        return stack;
    }

    public bool Equals(ParseStack? other)
    {
        // The comparison ends where the two stacks share their lower part.
        ParseStack? stack = this;
        while (!ReferenceEquals(stack, other))
        {
            if (stack is null || other is null || stack._hash != other._hash || stack.Top != other.Top)
            {
                return false;
            }

            stack = stack.Below;
            other = other.Below;
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as ParseStack);

    public override int GetHashCode() => _hash;
}
