namespace Parsergen.Runtime;

/// <summary>A <see cref="RepairEdit{TKind}"/> for code that does not know the enum of the tokens.</summary>
internal sealed record TerminalEdit(TextSpan Span, IReadOnlyList<int> Inserted);
