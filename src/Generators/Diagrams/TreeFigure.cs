using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.Diagrams;

/// <summary>One tree or several, in pre-order.</summary>
internal sealed record TreeFigure(IReadOnlyList<(int Depth, string Label)> Nodes) : Figure
{
    private const double RowHeight = 46;
    private const double Gap = 18;

    /// <summary>For a stepper, by node: the step from which it shows. An edge shows with the later of its ends.</summary>
    public IReadOnlyList<int>? Appearances { get; init; }

    public override Graph AsGraph() =>
        new(
            new Graph.Part(
                Title: null,
                [.. Nodes.Select(node => new Graph.Node([node.Label]) { Outline = Outline.None })],
                [
                    .. Parents()
                        .Index()
                        .Where(child => child.Item >= 0)
                        .Select(child => new Graph.Edge(child.Item, child.Index)),
                ]
            )
        )
        {
            IsTree = true,
        };

    public override string ToLatex(Limits limits)
    {
        int DepthAfter(int at) => at + 1 < Nodes.Count ? Nodes[at + 1].Depth : 0;
        return Templates.Render(
            "Forest",
            new
            {
                Nodes = Nodes
                    .Select(
                        (node, at) =>
                            new
                            {
                                IsRoot = node.Depth == 0,
                                IsLast = DepthAfter(at) == 0,
                                Indent = new string(' ', 2 * node.Depth),
                                Label = LatexText.Escape(node.Label),
                                Closing = new string(']', node.Depth + 1 - DepthAfter(at)),
                            }
                    )
                    .ToArray(),
            }
        );
    }

    // Each subtree has a strip to itself, so the leaves read from left to right. A parent is midway over its children.
    public override Drawing Draw(Limits limits)
    {
        limits.CheckDrawing(Nodes.Count / 10);
        (int[] parents, string[] labels) = (Parents(), [.. Nodes.Select(node => Glyph.Fit(node.Label))]);
        ILookup<int, int> children = parents.Index().ToLookup(child => child.Item, child => child.Index);
        (double[] widths, double[] lefts, double[] centres) = (
            new double[Nodes.Count],
            new double[Nodes.Count],
            new double[Nodes.Count]
        );
        double Own(int node) => Glyph.Measure([labels[node]]).X + Gap;
        int[] upwards = [.. Enumerable.Range(0, Nodes.Count).Reverse()];
        Array.ForEach(upwards, node => widths[node] = Math.Max(Own(node), children[node].Sum(child => widths[child])));
        for (int node = -1; node < Nodes.Count; node++)
        {
            double left =
                node < 0 ? 0 : lefts[node] + ((widths[node] - children[node].Sum(child => widths[child])) / 2);
            foreach (int child in children[node])
            {
                (lefts[child], left) = (left, left + widths[child]);
            }
        }
        Array.ForEach(upwards, node =>
            centres[node] = !children[node].Any()
                ? lefts[node] + (widths[node] / 2)
                : Math.Min(
                    Math.Max(
                        (centres[children[node].First()] + centres[children[node].Last()]) / 2,
                        lefts[node] + (Own(node) / 2)
                    ),
                    lefts[node] + widths[node] - (Own(node) / 2)
                )
        );
        Point At(int node, double down = 0) => new(centres[node], 14 + down + (RowHeight * Nodes[node].Depth));
        int From(int node) => Appearances?[node] ?? 0;
        return new Drawing(
            new Point(
                children[-1].Sum(root => widths[root]),
                28 + (RowHeight * Nodes.Select(node => node.Depth).DefaultIfEmpty().Max())
            ),
            [
                .. labels.Select(
                    (label, node) =>
                        new Glyph(Outline.None, At(node), default, [label])
                        {
                            IsTerminal = !children[node].Any(),
                            From = From(node),
                            Key = Appearances is null ? null : $"n{node}",
                        }
                ),
            ],
            [
                .. parents
                    .Index()
                    .Where(child => child.Item >= 0)
                    .Select(child => new Stroke(
                        At(child.Item, 10),
                        [
                            [At(child.Index, -11)],
                        ]
                    )
                    {
                        From = Math.Max(From(child.Item), From(child.Index)),
                    }),
            ]
        );
    }

    /// <summary>By node, its parent, or -1.</summary>
    public int[] Parents()
    {
        int[] parents = new int[Nodes.Count];
        for (int node = 0; node < parents.Length; node++)
        {
            parents[node] = node - 1;
            while (parents[node] >= 0 && Nodes[parents[node]].Depth >= Nodes[node].Depth)
            {
                parents[node] = parents[parents[node]];
            }
        }
        return parents;
    }
}
