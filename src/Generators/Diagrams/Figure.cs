using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.Diagrams;

/// <summary>
/// The content of a diagram, before it has a layout or an output format. Its strings are plain text, which each writer
/// escapes for its own format.
/// </summary>
internal abstract record Figure
{
    /// <summary>A description of the diagram, for screen readers.</summary>
    public string Title { get; init; } = "Diagram";

    /// <summary>Lays the figure out.</summary>
    /// <exception cref="LimitReachedException">The figure is too large to draw.</exception>
    public abstract Drawing Draw(Limits limits);

    /// <summary>Returns the figure as nodes and edges, for DOT. Returns null if it has no such form.</summary>
    public abstract Graph? AsGraph();

    public virtual string ToLatex(Limits limits) => Draw(limits).ToTikz();
}
