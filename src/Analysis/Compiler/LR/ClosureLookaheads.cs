using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>Computes the LR(1) closure: it spreads the lookaheads of a kernel to the items that it predicts.</summary>
/// <remarks>
/// An item <c>A -> α • B β</c> gives FIRST(β) to the items of B, and also its own lookaheads if β is nullable.
/// Textbooks repeat that step until nothing changes. Here the second part is an edge of a graph, which is closed in one
/// pass. The graph has a node for each kernel item, followed by a node for each predicted nonterminal.
/// </remarks>
internal sealed class ClosureLookaheads(ItemSpace items, FirstFollow sets)
{
    /// <summary>Returns the lookaheads of each item of a closure. The items of one nonterminal share a set.</summary>
    /// <param name="closure">The result of <see cref="ItemSpace.Closure"/>.</param>
    /// <param name="kernel">The lookaheads of each kernel item.</param>
    public BitSet[] Spread(List<int> closure, ReadOnlySpan<BitSet> kernel)
    {
        List<BitSet> nodes = [.. kernel];
        Dictionary<int, int> nodeOfSymbol = [];
        int[] nodeOfItem = new int[closure.Count];
        for (int index = 0; index < kernel.Length; index++)
        {
            nodeOfItem[index] = index;
        }

        // The items of one nonterminal are adjacent in a closure, so the node of an item is the one added last.
        for (int index = kernel.Length; index < closure.Count; index++)
        {
            int head = items.ProductionOf(new LrItem(closure[index]))!.Head.Index;
            if (nodeOfSymbol.TryAdd(head, nodes.Count))
            {
                nodes.Add(new BitSet(items.Grammar.TerminalCount));
            }

            nodeOfItem[index] = nodes.Count - 1;
        }

        var inheritsFrom = new Digraph(nodes.Count);
        for (int index = 0; index < closure.Count; index++)
        {
            var item = new LrItem(closure[index]);
            if (nodeOfSymbol.TryGetValue(items.NextSymbols[item.Index], out int predicted))
            {
                bool restIsNullable = sets.AddFirst(items.Rest(item.MoveDotRight()), nodes[predicted]);
                if (restIsNullable)
                {
                    inheritsFrom.Add(predicted, nodeOfItem[index]);
                }
            }
        }

        BitSet[] closed = inheritsFrom.Close([.. nodes]);
        return Array.ConvertAll(nodeOfItem, node => closed[node]);
    }
}
