using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Reports.Runs;

public enum TreeStyle
{
    Drawn,
    Bracketed,
}

/// <summary>How a parse shows its trees.</summary>
/// <param name="Style">Their form in text.</param>
/// <param name="Trace">Whether to show the steps, and each tree's derivation.</param>
/// <param name="Most">How many to list; null for one, as a plain answer.</param>
public sealed record TreeOptions(TreeStyle Style = TreeStyle.Drawn, bool Trace = false, int? Most = null)
{
    public bool Derivations { get; init; }

    internal IEnumerable<Block> Show(ParseTree tree, Grammar grammar, bool leftmost = true) =>
        [
            Style == TreeStyle.Drawn
                ? TreeForms.Drawn(tree, grammar)
                : new Block.Listing([TreeForms.Bracketed(tree, grammar)]),
            .. Trace || Derivations ? TreeForms.Derived(tree, grammar, leftmost) : [],
        ];
}
