using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Reports;

namespace Parsergen.Generators.Pages;

/// <summary>One section of an HTML report, or one tab of the workbench. It is computed only when it is shown.</summary>
public sealed class View
{
    internal View(string id, string title, Func<IEnumerable<Block>> blocks)
    {
        Id = id;
        Title = title;
        Blocks = blocks;
    }

    public string Id { get; }

    public string Title { get; }

    internal Func<IEnumerable<Block>> Blocks { get; }

    /// <summary>
    /// Computes some blocks. If that reaches a limit, a note takes their place, and the rest of the page stays.
    /// </summary>
    internal static IEnumerable<Block> Guarded(Func<IEnumerable<Block>> blocks)
    {
        try
        {
            return [.. blocks()];
        }
        catch (Exception refusal) when (refusal is LimitReachedException or ObstacleException)
        {
            return [new Block.Paragraph($"Not shown: {refusal.Message}.")];
        }
    }
}
