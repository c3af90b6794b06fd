using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.Diagrams;

/// <summary>Something to look at, before it has a format. Its strings are plain text.</summary>
internal abstract record Figure
{
    /// <summary>What it shows, for those who cannot see it.</summary>
    public string Title { get; init; } = "Diagram";

    /// <exception cref="LimitReachedException">It is too large to draw.</exception>
    public abstract Drawing Draw(Limits limits);

    /// <summary>Null if it is no graph.</summary>
    public abstract Graph? AsGraph();

    public virtual string ToLatex(Limits limits) => Draw(limits).ToTikz();
}
