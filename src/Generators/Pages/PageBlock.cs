using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Reports;

namespace Parsergen.Generators.Pages;

/// <summary>The blocks that only an HTML page has.</summary>
internal abstract record PageBlock : Block
{
    /// <summary>Blocks that stand side by side where there is room.</summary>
    public sealed record Beside(IReadOnlyList<CaptionedBlock> Items) : PageBlock;

    /// <summary>Blocks that are hidden until the reader opens their title.</summary>
    public sealed record Folded(string Title, IEnumerable<Block> Blocks) : PageBlock;

    /// <summary>A block that links can lead to.</summary>
    public sealed record Anchored(string Id, Block Block) : PageBlock;

    public sealed record Problem(Diagnostic Diagnostic) : PageBlock;

    /// <summary>Moves forward and back through the steps of a run, and highlights each step in its panels.</summary>
    public sealed record Stepper(string[] Headers, IReadOnlyList<StepView> Steps, IReadOnlyList<Block> Panels)
        : PageBlock;

    /// <summary>Shows one state of an LR automaton at a time, between its predecessors and its successors.</summary>
    public sealed record Explorer(string Json) : PageBlock;

    /// <param name="Texts">One text for each of the stepper's headers.</param>
    /// <param name="Highlighted">The keys of the cells and shapes that the step concerns.</param>
    internal sealed record StepView(string[] Texts, string[] Highlighted);
}

internal sealed record CaptionedBlock(string Caption, Block Block);
