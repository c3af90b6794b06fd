using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>The values of <c>--trees</c>.</summary>
public enum TreeStyle
{
    Drawn,
    Bracketed,
}

/// <summary>How a parse shows its trees.</summary>
/// <param name="Style">The form of a tree in text.</param>
/// <param name="Trace">Whether to show the steps, and each tree's derivation.</param>
/// <param name="MaxTrees">How many trees to list; null to show one, with no list.</param>
public sealed record TreeOptions(TreeStyle Style = TreeStyle.Drawn, bool Trace = false, int? MaxTrees = null)
{
    public bool Derivations { get; init; }

    internal IEnumerable<Block> Show(ParseTree tree, Grammar grammar, bool leftmost = true)
    {
        Block shown =
            Style == TreeStyle.Drawn
                ? TreeForms.Drawn(tree, grammar)
                : new Block.Listing([TreeForms.Bracketed(tree, grammar)]);
        return Trace || Derivations ? [shown, .. TreeForms.Derived(tree, grammar, leftmost)] : [shown];
    }
}
