using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Generators.Diagrams;

/// <summary>States and moves: one automaton, or several with titles.</summary>
internal sealed record Graph(params Graph.Part[] Parts) : Figure
{
    /// <summary>Whether its edges go down from parents to children, which keep their order.</summary>
    public bool IsTree { get; init; }

    public override Graph AsGraph() => this;

    public override Drawing Draw(Limits limits) =>
        Drawing.Stack(Parts.Select(part => (part.Title, GraphLayout.Draw(part, limits))));

    public string ToDot() =>
        Templates.Render(
            "Dot",
            new
            {
                IsTree,
                Parts = Parts
                    .Select(part => new
                    {
                        Title = part.Title is null ? null : Escape(part.Title),
                        Nodes = part
                            .Nodes.Select(node => new
                            {
                                node.IsInitial,
                                node.IsFinal,
                                node.IsMarked,
                                Shape = node.Outline switch
                                {
                                    Outline.Circle => "circle",
                                    Outline.Box => "box",
                                    Outline.Pill => "ellipse",
                                    _ => "plain",
                                },
                                Label = node.Outline == Outline.Box
                                    ? string.Concat(node.Lines.Select(line => $"{Escape(line)}\\l"))
                                    : string.Join("\\n", node.Lines.Select(Escape)),
                            })
                            .ToArray(),
                        Edges = part
                            .Edges.Select(edge => new
                            {
                                edge.From,
                                edge.To,
                                Label = string.Join("\\n", edge.Lines.Select(Escape)),
                            })
                            .ToArray(),
                    })
                    .ToArray(),
            }
        );

    // Graphviz reads HTML entities in any label.
    private static string Escape(string text) =>
        Wording.Visible(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");

    internal sealed record Part(string? Title, Node[] Nodes, Edge[] Edges);

    internal sealed record Node(string[] Lines, bool IsInitial = false, bool IsFinal = false)
    {
        /// <summary>A circle, unless the label is too long for one.</summary>
        public Outline Outline { get; init; } =
            Lines.Length == 1 && Columns.WidthOf(Lines[0]) <= 5 ? Outline.Circle : Outline.Pill;
        public bool IsMarked { get; init; }
        public string? Key { get; init; }
        public string? Link { get; init; }
    }

    /// <summary>An edge between nodes of one part, by their places in it.</summary>
    internal sealed record Edge(int From, int To, params string[] Lines);
}
