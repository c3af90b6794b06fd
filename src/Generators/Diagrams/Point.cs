using System.Globalization;

namespace Parsergen.Generators.Diagrams;

/// <summary>A position, an offset or a size, in pixels. X grows to the right, and Y grows downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point Zero => default;

    /// <summary>The distance from the origin.</summary>
    public double Length => double.Hypot(X, Y);

    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y);

    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);

    public static Point Midpoint(Point first, Point second) => (first + second) * 0.5;

    /// <summary>Formats a coordinate or a length with at most one decimal digit.</summary>
    public static string FormatNumber(double value) => Math.Round(value, 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Formats the point as SVG and TikZ expect it: <c>12.5,40</c>.</summary>
    public string Format() => $"{FormatNumber(X)},{FormatNumber(Y)}";
}
