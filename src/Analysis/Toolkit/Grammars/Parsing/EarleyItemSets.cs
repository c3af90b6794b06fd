using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime.ContextFree;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>
/// Lists Earley's item sets as textbooks have them. The runtime's parser differs in two ways, which are undone here: it
/// filters its items by lookahead, and it merges the items of a rule that have the same prefix into one state of a
/// trie.
/// </summary>
internal static class EarleyItemSets
{
    /// <summary>Returns each item with the number of its set, its text, and the number of its origin set.</summary>
    public static IEnumerable<(int Set, string Item, int Origin)> Of(
        Grammar grammar,
        RuleTrie trie,
        Sentence sentence,
        Limits limits
    )
    {
        var emptyChart = new EarleyChart(trie, size => limits.CheckSteps("listing the item sets", size));
        EarleyChart chart = emptyChart.Run(sentence.Terminals, filteredUpTo: 0);
        return ItemsOf(chart, grammar, ItemsByTrieState(grammar, trie));
    }

    private static IEnumerable<(int Set, string Item, int Origin)> ItemsOf(
        EarleyChart chart,
        Grammar grammar,
        Dictionary<int, List<DerivationStep>> itemsByState
    )
    {
        int[] boundaries = [.. chart.SetStarts, chart.Nodes.Count];
        for (int set = 0; set + 1 < boundaries.Length; set++)
        {
            foreach (EarleyChart.Node node in chart.Nodes[boundaries[set]..boundaries[set + 1]])
            {
                // A node that stands for a complete symbol has a label that is no state of the trie.
                foreach (DerivationStep item in itemsByState.GetValueOrDefault(node.Label) ?? [])
                {
                    yield return (set, Format(item, grammar), node.Origin);
                }
            }
        }
    }

    /// <summary>The items that each state of the trie stands for. The position of a step is that of the dot.</summary>
    private static Dictionary<int, List<DerivationStep>> ItemsByTrieState(Grammar grammar, RuleTrie trie)
    {
        Dictionary<int, List<DerivationStep>> itemsByState = [];
        foreach (Production production in grammar.AllProductions)
        {
            // The root of a rule has the number of its nonterminal. The state is negative once the trie has no path.
            int state = production.Head.Index;
            for (int dot = 0; dot <= production.Body.Length && state >= 0; dot++)
            {
                itemsByState.TryAdd(state, []);
                itemsByState[state].Add(new DerivationStep(production, dot));
                if (dot < production.Body.Length)
                {
                    state = trie.Next(state, production.Body[dot].Index);
                }
            }
        }

        return itemsByState;
    }

    private static string Format(DerivationStep item, Grammar grammar)
    {
        List<string> body = [.. item.Production.Body.Select(symbol => grammar[symbol].Spelling)];
        body.Insert(item.Position, "•");
        return $"{grammar[item.Production.Head].Spelling} -> {string.Join(' ', body)}";
    }
}
