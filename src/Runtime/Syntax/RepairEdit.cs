namespace Parsergen.Runtime;

/// <summary>One change of the input that a repair has made: a deletion, an insertion, or both at once.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
public sealed class RepairEdit<TKind>
    where TKind : struct, Enum
{
    internal RepairEdit(TextSpan span, IReadOnlyList<TKind> inserted)
    {
        Span = span;
        Inserted = inserted;
    }

    /// <summary>
    /// The deleted text. If nothing is deleted, the span is empty, and lies just after the previous token.
    /// </summary>
    public TextSpan Span { get; }

    /// <summary>The tokens that take the place of <see cref="Span"/>.</summary>
    public IReadOnlyList<TKind> Inserted { get; }
}
