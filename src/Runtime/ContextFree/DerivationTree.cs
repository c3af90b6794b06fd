using System.Text;

namespace Parsergen.Runtime.ContextFree;

/// <summary>One way in which a symbol derives some words. None of its members recurses.</summary>
public sealed class DerivationTree
{
    private readonly ContextFreeGrammar _grammar;

    /// <summary>The whole tree that this subtree is a part of.</summary>
    private readonly List<TreeRow> _rows;

    /// <summary>The index of this subtree's root in <see cref="_rows"/>.</summary>
    private readonly int _index;

    internal DerivationTree(ContextFreeGrammar grammar, List<TreeRow> rows, int index = 0)
    {
        _grammar = grammar;
        _rows = rows;
        _index = index;
    }

    /// <summary>A nonterminal, or at a leaf the word itself.</summary>
    public string Symbol => _grammar.Names[Root.Symbol];

    /// <summary>The rule used here; null for a word.</summary>
    public GrammarRule? Rule => Root.IsTerminal ? null : _grammar.Rules[Root.Production];

    /// <summary>A tree for each symbol of the rule's body.</summary>
    public IReadOnlyList<DerivationTree> Children =>
        field ??= [
            .. DescendantIndices()
                .Where(index => _rows[index].Depth == Root.Depth + 1)
                .Select(index => new DerivationTree(_grammar, _rows, index)),
        ];

    private TreeRow Root => _rows[_index];

    /// <summary>The tree in brackets: <c>(S (NP John) (VP sleeps))</c>.</summary>
    public override string ToString()
    {
        IEnumerable<TreeRow> rows = DescendantIndices().Prepend(_index).Select(index => _rows[index]);
        return Bracket(rows.Select(row => (row.Depth, _grammar.Names[row.Symbol], row.IsTerminal)));
    }

    /// <summary>Writes the nodes of any tree, given in pre-order, in brackets.</summary>
    internal static string Bracket(IEnumerable<(int Depth, string Label, bool IsLeaf)> nodes)
    {
        var text = new StringBuilder();
        var openDepths = new Stack<int>();
        foreach ((int depth, string label, bool isLeaf) in nodes)
        {
            while (openDepths.TryPeek(out int openDepth) && openDepth >= depth)
            {
                openDepths.Pop();
                text.Append(')');
            }

            if (text.Length > 0)
            {
                text.Append(' ');
            }

            if (!isLeaf)
            {
                openDepths.Push(depth);
                text.Append('(');
            }

            text.Append(label);
        }

        return text.Append(')', openDepths.Count).ToString();
    }

    private IEnumerable<int> DescendantIndices()
    {
        for (int index = _index + 1; index < _rows.Count && _rows[index].Depth > Root.Depth; index++)
        {
            yield return index;
        }
    }
}
