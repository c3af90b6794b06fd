using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>A node of a <see cref="TreeSketch"/>.</summary>
internal sealed class SketchNode(Symbol symbol)
{
    /// <summary>
    /// The symbol of the node. The root, which stands for the S' of an entry, has <see cref="Symbol.End"/>.
    /// </summary>
    public Symbol Symbol { get; } = symbol;

    /// <summary>
    /// The production of the node. It is null if the node has no children yet, and for an entry's S'.
    /// </summary>
    public Production? Production { get; set; }

    /// <summary>The children. They are null for a terminal, and for a nonterminal that has not been expanded.</summary>
    public SketchNode[]? Children { get; set; }

    /// <summary>Gives the node a production, and returns its new children.</summary>
    public SketchNode[] Expand(Production production)
    {
        Production = production;
        Children = [.. production.Body.Select(child => new SketchNode(child))];
        return Children;
    }
}
