using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Generators.CSharp;

/// <summary>How to find what a label names among the children of a node or of an action.</summary>
/// <param name="Number">Its place among the labels of its patterns.</param>
/// <param name="Name">Its property or parameter.</param>
/// <param name="Type">The type of that.</param>
/// <param name="ItemType">The type of one thing that it names.</param>
/// <param name="Holds"><c>token</c>, <c>node</c>, <c>value</c> or <c>either</c>.</param>
/// <param name="Search">
/// <c>fixed</c> if the child's position is known; else <c>one</c>, <c>optional</c> or <c>many</c>.
/// </param>
/// <param name="Position">That position: from the start, or if negative from the end.</param>
internal sealed record LabelView(
    int Number,
    string Name,
    string Type,
    string ItemType,
    string Holds,
    string Search,
    int Position
)
{
    /// <summary>In an action, the store that a value is in.</summary>
    public int Store { get; init; }

    public string Spelling { get; init; } = "";

    public bool NeedsPattern => Search != "fixed";

    public static LabelView Of(
        Label label,
        int number,
        string name,
        IEnumerable<Alternative> alternatives,
        TypeNames types
    )
    {
        int?[] positions =
        [
            .. alternatives.Select(alternative => ChildPlaces.FixedPosition(alternative, label)).Distinct(),
        ];
        int? position = positions is [int only] ? only : null;
        string holds = label.Type switch
        {
            LabelType.Token => "token",
            LabelType.Node => "node",
            LabelType.Value => "value",
            _ => "either",
        };
        string search = position is null ? label.Cardinality.ToString().ToLowerInvariant() : "fixed";
        return new(number, name, types.TypeOf(label), types.TypeOf(label.Type), holds, search, position ?? 0)
        {
            Spelling = CSharpText.Xml(label.Name),
        };
    }
}

/// <summary>The arguments of the runtime's ChildPattern for one alternative.</summary>
internal sealed record PatternView(int Alternative, string Symbols, string Next, string Otherwise, string Labels)
{
    public static PatternView Of(Alternative alternative, IEnumerable<Label> labels)
    {
        var places = new ChildPlaces(alternative);
        return new PatternView(
            alternative.Index,
            List(places.Places.Select(place => place.Symbol)),
            List(places.Places.Select(place => place.Next)),
            List(places.Places.Select(place => place.Otherwise)),
            $"[{string.Join(", ", labels.Select(label => List(places.PlacesOf(label))))}]"
        );
    }

    private static string List(IEnumerable<int> numbers) => $"[{string.Join(", ", numbers.Select(CSharpText.Number))}]";
}
