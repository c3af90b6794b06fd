using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Reports;

namespace Parsergen.Generators.Pages;

/// <summary>The blocks that only a page has.</summary>
internal abstract record PageBlock : Block
{
    /// <summary>Blocks side by side where there is room, each with a caption.</summary>
    public sealed record Beside(IReadOnlyList<(string Caption, Block Block)> Items) : PageBlock;

    /// <summary>Blocks that are folded away under a title.</summary>
    public sealed record Folded(string Title, IEnumerable<Block> Blocks) : PageBlock;

    /// <summary>A block that links can lead to.</summary>
    public sealed record Anchored(string Id, Block Block) : PageBlock;

    public sealed record Problem(Diagnostic Diagnostic) : PageBlock;

    /// <summary>Goes forward and back through steps, lighting what they name in its panels.</summary>
    public sealed record Stepper(string[] Headers, IReadOnlyList<StepView> Steps, IReadOnlyList<Block> Panels)
        : PageBlock;

    /// <summary>Shows one state of an LR automaton at a time, between those before and after it.</summary>
    public sealed record Explorer(string Json) : PageBlock;

    /// <param name="Texts">One for each header.</param>
    /// <param name="Lit">The keys of the cells and shapes that the step concerns.</param>
    internal sealed record StepView(string[] Texts, string[] Lit);
}
