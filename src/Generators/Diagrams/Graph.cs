using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Generators.Diagrams;

/// <summary>A figure of nodes and edges. It has one part for each automaton that it shows.</summary>
internal sealed record Graph(params Graph.Part[] Parts) : Figure
{
    /// <summary>Whether the edges go down from parents to their children, and the children keep their order.</summary>
    public bool IsTree { get; init; }

    public override Graph AsGraph() => this;

    public override Drawing Draw(Limits limits)
    {
        List<Drawing> drawings = [];
        foreach (Part part in Parts)
        {
            if (part.Title is not null)
            {
                drawings.Add(Drawing.OfTitle(part.Title));
            }

            drawings.Add(GraphLayout.Draw(part, limits));
        }

        return Drawing.Stack(drawings);
    }

    public string ToDot() => DotWriter.Write(this);

    /// <summary>Nodes and edges that are laid out together, below a title unless that is null.</summary>
    internal sealed record Part(string? Title, Node[] Nodes, Edge[] Edges)
    {
        /// <summary>The indices of the initial nodes.</summary>
        public IEnumerable<int> InitialNodes => Enumerable.Range(0, Nodes.Length).Where(node => Nodes[node].IsInitial);
    }

    /// <summary>A state of an automaton or a node of a tree, with the lines of its text.</summary>
    internal sealed record Node(string[] Lines, bool IsInitial = false, bool IsFinal = false)
    {
        private const int MaxColumnsInCircle = 5;

        /// <summary>The default is a circle, or a pill if the text is too long for a circle.</summary>
        public Outline Outline { get; init; } =
            Lines.Length == 1 && Columns.WidthOf(Lines[0]) <= MaxColumnsInCircle ? Outline.Circle : Outline.Pill;

        /// <inheritdoc cref="Glyph.IsMarked"/>
        public bool IsMarked { get; init; }

        /// <inheritdoc cref="Glyph.Key"/>
        public string? Key { get; init; }

        /// <inheritdoc cref="Glyph.Link"/>
        public string? Link { get; init; }
    }

    /// <summary>An edge with the lines of its label. Its ends are indices into the nodes of its part.</summary>
    internal sealed record Edge(int From, int To, params string[] Lines)
    {
        public bool IsLoop => From == To;
    }
}
