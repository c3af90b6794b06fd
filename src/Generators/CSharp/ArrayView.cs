using Parsergen.Generators.CSharp.Source;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Generators.CSharp;

/// <summary>An array literal that is part of one of the runtime's tables.</summary>
/// <param name="Type">The type of the property that returns the array.</param>
/// <param name="Name">The name of that property.</param>
/// <param name="Description">A comment that says what the array holds.</param>
/// <param name="Lines">The elements, wrapped into lines.</param>
internal sealed record ArrayView(string Type, string Name, string Description, List<string> Lines)
{
    public static ArrayView Numbers(string name, IEnumerable<int> values, string description) =>
        new("global::System.ReadOnlySpan<int>", name, description, CSharpText.Wrap(values.Select(CSharpText.Number)));

    public static ArrayView Strings(string name, IEnumerable<string> values, string description) =>
        new("string[]", name, description, CSharpText.Wrap(values.Select(CSharpText.String)));

    public static ArrayView NullableStrings(string name, IEnumerable<string?> values, string description) =>
        new("string?[]", name, description, CSharpText.Wrap(values.Select(CSharpText.String)));

    /// <summary>Returns the four arrays of a sparse matrix.</summary>
    /// <param name="name">The start of the arrays' names.</param>
    /// <param name="table">The matrix.</param>
    /// <param name="row">What a row stands for, such as <c>state</c>.</param>
    /// <param name="column">What a column stands for.</param>
    /// <param name="cell">What a cell holds.</param>
    public static ArrayView[] Packed(string name, PackedTable table, string row, string column, string cell) =>
        [
            Numbers($"{name}Offsets", table.Offsets, $"For each {row}, where its row starts in {name}Values."),
            Numbers($"{name}Defaults", table.Defaults, $"For each {row}, the value of the cells that are not stored."),
            Numbers($"{name}Columns", table.Columns, $"The {column} of each cell in {name}Values, or -1 for a gap."),
            Numbers($"{name}Values", table.Values, $"By {row} and {column}: {cell}."),
        ];
}
