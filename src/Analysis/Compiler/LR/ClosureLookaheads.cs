using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>The LR(1) closure: spreads the lookaheads of a kernel to the items that it predicts.</summary>
internal sealed class ClosureLookaheads(ItemSpace items, FirstFollow sets)
{
    /// <summary>The lookaheads of each item of a closure. The items of one nonterminal share a set.</summary>
    public BitSet[] Spread(List<int> closure, ReadOnlySpan<BitSet> kernel)
    {
        // A node for each kernel item, then one for each predicted nonterminal.
        List<BitSet> nodes = [.. kernel];
        Dictionary<int, int> nodeOfSymbol = [];
        int[] nodeOfItem = new int[closure.Count];
        for (int at = 0; at < closure.Count; at++)
        {
            if (at >= kernel.Length && nodeOfSymbol.TryAdd(items.ProductionOf(closure[at])!.Head.Index, nodes.Count))
            {
                nodes.Add(new BitSet(items.Grammar.TerminalCount));
            }

            nodeOfItem[at] = at < kernel.Length ? at : nodes.Count - 1;
        }

        var inherits = new Digraph(nodes.Count);
        for (int at = 0; at < closure.Count; at++)
        {
            if (
                nodeOfSymbol.TryGetValue(items.Next(closure[at]), out int predicted)
                && sets.AddFirst(items.Rest(closure[at] + 1), nodes[predicted])
            )
            {
                inherits.Add(predicted, nodeOfItem[at]);
            }
        }

        BitSet[] closed = inherits.Close([.. nodes]);
        return Array.ConvertAll(nodeOfItem, node => closed[node]);
    }
}
