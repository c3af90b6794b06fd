namespace Parsergen.Generators.Reports;

/// <summary>The values of <c>--format</c>.</summary>
public enum Format
{
    Text,
    Json,
    Markdown,
    Latex,
    Dot,
    Svg,
}
