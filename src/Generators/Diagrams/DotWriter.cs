using Parsergen.Runtime;

namespace Parsergen.Generators.Diagrams;

/// <summary>Writes a graph in Graphviz's DOT language, by building the model for the template <c>Dot</c>.</summary>
internal static class DotWriter
{
    public static string Write(Graph graph) =>
        Templates.Render("Dot", new { graph.IsTree, Parts = Array.ConvertAll(graph.Parts, ViewOf) });

    private static PartView ViewOf(Graph.Part part) =>
        new(
            part.Title is null ? null : Escape(part.Title),
            Array.ConvertAll(part.Nodes, ViewOf),
            Array.ConvertAll(part.Edges, ViewOf)
        );

    private static NodeView ViewOf(Graph.Node node)
    {
        string label = node.Outline == Outline.Box ? LeftAligned(node.Lines) : Centred(node.Lines);
        return new NodeView(label, ShapeOf(node.Outline), node.IsInitial, node.IsFinal, node.IsMarked);
    }

    private static EdgeView ViewOf(Graph.Edge edge) => new(edge.From, edge.To, Centred(edge.Lines));

    private static string ShapeOf(Outline outline) =>
        outline switch
        {
            Outline.Circle => "circle",
            Outline.Box => "box",
            Outline.Pill => "ellipse",
            _ => "plain",
        };

    // In a DOT label, \n ends a centred line, and \l ends a line that is aligned on the left.
    private static string Centred(string[] lines) => string.Join(@"\n", lines.Select(Escape));

    private static string LeftAligned(string[] lines) => string.Concat(lines.Select(line => Escape(line) + @"\l"));

    // Graphviz reads HTML entities in any label, so an ampersand needs an escape too.
    private static string Escape(string text) =>
        Wording.Visible(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");

    private sealed record PartView(string? Title, NodeView[] Nodes, EdgeView[] Edges);

    private sealed record NodeView(string Label, string Shape, bool IsInitial, bool IsFinal, bool IsMarked);

    private sealed record EdgeView(int From, int To, string Label);
}
