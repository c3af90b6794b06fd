using Parsergen.Analysis.Compiler.LR;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>The part of a sentence that surrounds an item: a path from that item back to a start state.</summary>
/// <param name="Parents">The items that enclose the item, from the innermost to that of the entry.</param>
/// <param name="States">
/// The states of the path, from the item's own to the start state. They are a parser's stack, read from the top.
/// </param>
/// <param name="Length">
/// The number of terminals in the shortest such sentence, without those of the symbols after the item's own dot.
/// </param>
internal sealed record Context(List<LrItem> Parents, List<StateId> States, int Length);
