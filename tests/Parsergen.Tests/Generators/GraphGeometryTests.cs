using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Tests.Generators;

/// <summary>An edge leaves its own state and ends on its own state, and touches no other state and no loop.</summary>
public class GraphGeometryTests
{
    private const double Tolerance = 1.5;

    [Fact]
    public void An_edge_does_not_end_on_the_loop_of_its_state() =>
        ShouldBeSound(
            new Graph.Part(
                Title: null,
                [
                    .. Enumerable
                        .Range(0, 6)
                        .Select(state => new Graph.Node([$"{state}"], state == 0, state is 0 or 3 or 4)),
                ],
                [
                    .. "0a1 0b2 1a3 1b4 2a5 2b0 3a3 3b4 4a1 4b4"
                        .Split(' ')
                        .Select(move => new Graph.Edge(move[0] - '0', move[2] - '0', $"{move[1]}")),
                    new Graph.Edge(5, 5, "a, b"),
                ]
            )
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nor_does_any_edge_of_a_random_automaton_go_astray(bool hasItemSets) =>
        Gen.Int.Holds(40, seed => ShouldBeSound(Draw(new Random(seed), hasItemSets)));

    private static Graph.Part Draw(Random random, bool hasItemSets)
    {
        string[][] labels =
        [
            ["a"],
            ["b"],
            ["a, b"],
            ["a, Z / AZ", "b, A / ε", "ε, Z / Z"],
        ];
        Graph.Node NodeOf(int state) =>
            hasItemSets
                ? new([.. Enumerable.Repeat("E -> E • + T", random.Next(1, 6))], state == 0) { Outline = Outline.Box }
                : new(
                    [random.Next(4) == 0 ? $"{{{state}, 7, 8}}" : $"{state}"],
                    state == 0 || random.Next(9) == 0,
                    random.Next(3) == 0
                );

        int count = random.Next(2, 9);
        IEnumerable<(int From, int To)> moves = Enumerable
            .Range(0, random.Next(count, 3 * count))
            .Select(move => (move % count, random.Next(4) == 0 ? move % count : random.Next(count)));
        return new Graph.Part(
            Title: null,
            [.. Enumerable.Range(0, count).Select(NodeOf)],
            [.. moves.Distinct().Select(move => new Graph.Edge(move.From, move.To, labels[random.Next(labels.Length)]))]
        );
    }

    private static void ShouldBeSound(Graph.Part part)
    {
        Drawing drawing = GraphLayout.Draw(part, Limits.Default);
        Glyph[] states = [.. drawing.Glyphs.Take(part.Nodes.Length)];
        (int From, int To)[] ends =
        [
            .. part.Edges.Select(edge => (edge.From, edge.To)),
            .. part.Nodes.Index().Where(node => node.Item.IsInitial).Select(node => (-1, node.Index)),
        ];
        List<Point>[] paths = [.. drawing.Strokes.Select(PointsOf)];
        List<string> faults = [];
        paths.Length.ShouldBe(ends.Length);
        foreach ((int edge, (int from, int to)) in ends.Index())
        {
            List<Point> path = paths[edge];
            void Require(bool holds, string fault) => faults.AddRange(holds ? [] : [$"{from} -> {to} {fault}"]);

            Require(from < 0 || Math.Abs(Distance(states[from], path[0])) < Tolerance, "starts off its state");
            Require(Math.Abs(Distance(states[to], path[^1])) < Tolerance, "ends off its state");
            Require(
                states.All(state => path.TrueForAll(point => Distance(state, point) > -Tolerance)),
                "runs through a state"
            );
            Require(
                path.TrueForAll(point =>
                    point.X >= 0 && point.Y >= 0 && point.X <= drawing.Size.X && point.Y <= drawing.Size.Y
                ),
                "leaves the picture"
            );
            IEnumerable<Point> loops = paths
                .Where((_, other) => other != edge && ends[other].From == ends[other].To)
                .SelectMany(loop => loop);
            Require(
                loops.All(point => (point - path[^1]).Length > 3 && (point - path[0]).Length > 3),
                "has an end on a loop"
            );
        }

        faults.ShouldBeEmpty();
    }

    /// <summary>From a point to the outline of a state; negative inside it.</summary>
    private static double Distance(Glyph state, Point point)
    {
        double radius = state.Outline == Outline.Box ? 0 : state.Size.Y / 2;
        double x = Math.Abs(point.X - state.Centre.X) - (state.Size.X / 2) + radius;
        double y = Math.Abs(point.Y - state.Centre.Y) - (state.Size.Y / 2) + radius;
        return double.Hypot(Math.Max(x, 0), Math.Max(y, 0)) + Math.Min(Math.Max(x, y), 0) - radius;
    }

    /// <summary>Points along a stroke, from its start to the tip of its arrowhead.</summary>
    private static List<Point> PointsOf(Stroke stroke)
    {
        const int Samples = 20;
        List<Point> points = [stroke.Start];
        foreach (Segment segment in stroke.Segments.Append(Segment.LineTo(stroke.Tip!.Value)))
        {
            Point[] controls = [points[^1], .. segment.Points];
            points.AddRange(Enumerable.Range(1, Samples).Select(step => Bezier(controls, (double)step / Samples)));
        }

        return points;
    }

    private static Point Bezier(Point[] controls, double along) =>
        controls.Length == 1
            ? controls[0]
            : Bezier([.. controls.Zip(controls.Skip(1), (one, next) => one + ((next - one) * along))], along);
}
