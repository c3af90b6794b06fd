namespace Parsergen.Generators.Diagrams;

/// <summary>
/// Draws loops, and attaches edges to their states. This corrects two faults of Msagl's routes. Msagl widens a loop to
/// fit its label, until the loop covers the ends of other edges. It may also straighten a short edge so that the edge
/// ends in the space that is reserved for a loop, and not on the state.
/// </summary>
internal static class EdgeEnds
{
    public const double ArrowLength = 9;

    private const double LoopHalfWidth = 9;
    private const double LoopHeight = 24;

    // These three offsets position the control points of a loop, measured from its highest point.
    private const double LoopBulge = 0.7 * LoopHalfWidth;
    private const double RisingControlDrop = 8;
    private const double FallingControlDrop = 6;

    /// <summary>On top of a state that has a loop, other edges keep this distance from the middle.</summary>
    private const double LoopClearance = 15;

    /// <summary>The end of an edge counts as attached if it is at most this far from the outline.</summary>
    private const double Tolerance = 1;

    private const double BisectionPrecision = Tolerance / 20;

    /// <summary>Returns a loop on top of a state. It rises on the left, and comes down on the right.</summary>
    public static Stroke Loop(Glyph state)
    {
        Point start = PointOnTop(state, -LoopHalfWidth);
        Point tip = PointOnTop(state, LoopHalfWidth);
        Point end = tip - new Point(0, ArrowLength);
        Point top = PointOnTop(state, 0) - new Point(0, LoopHeight);
        var bulge = new Point(LoopBulge, 0);
        var rising = Segment.CurveTo(new Point(start.X, top.Y + RisingControlDrop), top - bulge, top);
        var falling = Segment.CurveTo(top + bulge, new Point(end.X, top.Y + FallingControlDrop), end);
        return new Stroke(start, [rising, falling]) { Tip = tip };
    }

    /// <summary>Moves the start of a stroke onto the outline of a state, away from that state's loop.</summary>
    public static Stroke AttachStart(Stroke stroke, Glyph state, bool hasLoop)
    {
        Segment first = stroke.Segments[0];
        Point start = Attach(stroke.Start, towards: first.End, state, hasLoop);
        if (!first.IsLine)
        {
            // The control point moves with the start, so that the curve leaves in the same direction.
            Point shift = start - stroke.Start;
            first = Segment.CurveTo(first.FirstControl + shift, first.SecondControl, first.End);
        }

        return stroke with
        {
            Start = start,
            Segments = [first, .. stroke.Segments[1..]],
        };
    }

    /// <summary>
    /// Moves the tip of a stroke's arrowhead onto the outline of a state, away from that state's loop.
    /// </summary>
    public static Stroke AttachTip(Stroke stroke, Glyph state, bool hasLoop)
    {
        Point lastStart = stroke.Segments.Count > 1 ? stroke.Segments[^2].End : stroke.Start;
        Point tip = Attach(stroke.Tip!.Value, towards: lastStart, state, hasLoop);
        if (tip == stroke.Tip)
        {
            return stroke;
        }

        // The arrowhead lies on the straight line from the start of the last segment to the new tip.
        Point backwards = lastStart - tip;
        Point end = tip + (backwards * (ArrowLength / backwards.Length));
        Segment oldLast = stroke.Segments[^1];
        Segment newLast = oldLast.IsLine
            ? Segment.LineTo(end)
            : Segment.CurveTo(oldLast.FirstControl, Point.Midpoint(lastStart, end), end);
        return stroke with { Tip = tip, Segments = [.. stroke.Segments[..^1], newLast] };
    }

    /// <summary>Returns the point at which an edge should touch a state.</summary>
    /// <param name="end">The point at which Msagl ends the edge.</param>
    /// <param name="towards">The next point along the edge, going away from the state.</param>
    /// <param name="state">The state.</param>
    /// <param name="hasLoop">Whether the state has a loop.</param>
    private static Point Attach(Point end, Point towards, Glyph state, bool hasLoop)
    {
        if (Math.Abs(DistanceToOutline(state, end)) > Tolerance)
        {
            end = IntersectOutline(state, inside: state.Centre, outside: towards);
        }

        bool isUnderLoop = hasLoop && end.Y < state.Centre.Y && Math.Abs(end.X - state.Centre.X) < LoopClearance;
        if (!isUnderLoop)
        {
            return end;
        }

        bool comesFromLeft = towards.X < state.Centre.X;
        return PointOnTop(state, comesFromLeft ? -LoopClearance : LoopClearance);
    }

    /// <summary>Returns the point on the top of a state's outline at a horizontal offset from its centre.</summary>
    private static Point PointOnTop(Glyph state, double offset)
    {
        Point inside = state.Centre + new Point(offset, 0);
        Point above = state.Centre + new Point(offset, -state.Size.Y);
        return IntersectOutline(state, inside, above);
    }

    /// <summary>Finds by bisection the point at which a straight line crosses the outline of a state.</summary>
    private static Point IntersectOutline(Glyph state, Point inside, Point outside)
    {
        while ((outside - inside).Length > BisectionPrecision)
        {
            var middle = Point.Midpoint(inside, outside);
            if (DistanceToOutline(state, middle) < 0)
            {
                inside = middle;
            }
            else
            {
                outside = middle;
            }
        }

        return outside;
    }

    /// <summary>Returns the distance from a point to the outline of a state. It is negative inside the state.</summary>
    private static double DistanceToOutline(Glyph state, Point point)
    {
        // Every outline is a rectangle with rounded corners: the points at one radius from a smaller "core" rectangle.
        double radius = state.Outline == Outline.Box ? 0 : state.Size.Y / 2;
        double beyondCoreX = Math.Abs(point.X - state.Centre.X) - ((state.Size.X / 2) - radius);
        double beyondCoreY = Math.Abs(point.Y - state.Centre.Y) - ((state.Size.Y / 2) - radius);
        bool isOutsideCore = beyondCoreX > 0 || beyondCoreY > 0;
        double distanceToCore = isOutsideCore
            ? double.Hypot(Math.Max(beyondCoreX, 0), Math.Max(beyondCoreY, 0))
            : Math.Max(beyondCoreX, beyondCoreY);
        return distanceToCore - radius;
    }
}
