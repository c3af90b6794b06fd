using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>An alternative as the NFA over its children that the runtime's ChildPattern describes.</summary>
public sealed class ChildPlaces
{
    /// <summary>In place of a place: the alternative has ended.</summary>
    internal const int End = -1;

    /// <summary>In place of a symbol: the place reads nothing, and chooses between two others.</summary>
    internal const int Fork = -1;

    private readonly List<(int Symbol, int Next, int Otherwise)> _places = [default];
    private readonly Dictionary<Element.Reference, int> _placeOf = [];
    private readonly bool _hasSoftKeywords;

    /// <param name="alternative">The alternative.</param>
    /// <param name="hasSoftKeywords">Whether the keywords that may stand for a name get places beside the name's own.</param>
    public ChildPlaces(Alternative alternative, bool hasSoftKeywords = true)
    {
        _hasSoftKeywords = hasSoftKeywords;
        int start = Add(alternative.Body, End);
        _places[0] = (Fork, start, start);
    }

    public IReadOnlyList<(int Symbol, int Next, int Otherwise)> Places => _places;

    /// <summary>
    /// Where a label's child is in every match of an alternative: n places from the start, or if n is negative, from
    /// the end, -1 being the last. Null if that varies.
    /// </summary>
    public static int? FixedPosition(Alternative alternative, Label label)
    {
        if (label.Cardinality != Cardinality.One)
        {
            return null;
        }

        ImmutableArray<Element> items = alternative.Body.Parts;
        int at = items.Index().First(item => item.Item.References().Any(label.Targets.Contains)).Index;
        return Width(items[at]) != 1 ? null : TotalWidth(items.Take(at)) ?? -TotalWidth(items.Skip(at));
    }

    public IEnumerable<int> PlacesOf(Label label) =>
        label.Targets.Where(_placeOf.ContainsKey).Select(target => _placeOf[target]).Order();

    private static int? TotalWidth(IEnumerable<Element> items) =>
        items.Aggregate((int?)0, (sum, item) => sum + Width(item));

    private static int? Width(Element element) =>
        element switch
        {
            Element.Reference => 1,
            Element.Choice => element.Parts.Select(Width).Distinct().ToArray() is [int only] ? only : null,
            Element.Option or Element.Repetition => null,
            _ => TotalWidth(element.Parts),
        };

    /// <summary>Adds an element that goes on to a place, and gives the place at which it starts.</summary>
    private int Add(Element element, int next)
    {
        switch (element)
        {
            case Element.Reference reference:
                return _placeOf[reference] = AddPlace(reference.Symbol.Index, next, End);
            case Element.Choice { IsSoft: true }:
                return AddNames([.. element.References()], next);
            case Element.Choice:
                return element
                    .Parts.Reverse()
                    .Select(option => Add(option, next))
                    .Aggregate((later, earlier) => AddPlace(Fork, earlier, later));
            case Element.Option option:
                return AddPlace(Fork, Add(option.Body, next), next);
            case Element.Repetition list:
                int loop = AddPlace(Fork, End, End);
                int body = Add(list.Body, loop);
                _places[loop] = (Fork, list.Separator is null ? body : Add(list.Separator, body), next);
                return list.AtLeastOne ? body : AddPlace(Fork, body, next);
            default:
                return element.Parts.Reverse().Aggregate(next, (after, part) => Add(part, after));
        }
    }

    /// <summary>A keyword that the parser has read as a name has a flag, so it cannot be taken for the keyword itself.</summary>
    private int AddNames(Element.Reference[] nameAndKeywords, int next)
    {
        int start = Add(nameAndKeywords[0], next);
        foreach (Element.Reference keyword in _hasSoftKeywords ? nameAndKeywords[1..] : [])
        {
            _placeOf[keyword] = AddPlace(keyword.Symbol.Index | SoftKeywords.NameFlag, next, End);
            start = AddPlace(Fork, start, _placeOf[keyword]);
        }

        return start;
    }

    private int AddPlace(int symbol, int next, int otherwise)
    {
        _places.Add((symbol, next, otherwise));
        return _places.Count - 1;
    }
}
