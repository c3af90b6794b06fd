namespace Parsergen.Analysis.Toolkit.Steps;

/// <summary>
/// One step of a construction, as data from which a report makes its text. Symbols, productions and sets are already
/// written in their notation.
/// </summary>
/// <param name="Kind">What the step does.</param>
/// <param name="About">The values that the step's sentence mentions. <see cref="StepKind"/> lists them.</param>
public record Step(StepKind Kind, params string[] About)
{
    /// <summary>The productions that the step removes.</summary>
    public IReadOnlyList<string> Dropped { get; init; } = [];

    /// <summary>The productions, moves or equations that the step adds.</summary>
    public IReadOnlyList<string> Added { get; init; } = [];

    /// <summary>The column headers that depend on the input, such as its letters. They follow the fixed ones.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The rows of the step's table. There are none if it has no table.</summary>
    public IReadOnlyList<string[]> Rows { get; init; } = [];
}
