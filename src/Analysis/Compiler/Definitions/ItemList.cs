using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// A start rule that is nothing but one list of another rule, such as <c>Log -> Entry*</c>. A stream of it can be
/// parsed item by item.
/// </summary>
/// <param name="Rule">The rule of the items.</param>
/// <param name="Separator">The token between two items, or null if there is none.</param>
/// <param name="AtLeastOne">Whether the list must have an item.</param>
public sealed record ItemList(Symbol Rule, Symbol? Separator, bool AtLeastOne)
{
    /// <summary>Whether a separator may follow the last item, as in <c>(Entry ++ ',') ','?</c>.</summary>
    public bool MayEndWithSeparator { get; private init; }

    /// <summary>Returns the list that a start rule is, or null if it is anything else.</summary>
    public static ItemList? Of(ParserDefinition definition, Symbol start)
    {
        Alternative[] alternatives = [.. definition.Alternatives.Where(alternative => alternative.Rule == start)];
        ItemList? list = alternatives is [var only] ? Of(definition, only.Body) : null;
        return list?.Rule == start ? null : list;
    }

    private static ItemList? Of(ParserDefinition definition, Element element) =>
        Unwrap(element) switch
        {
            Element.Repetition list => OfRepetition(definition, list),
            Element.Option option when Of(definition, option.Body) is { } list => list with { AtLeastOne = false },
            Element.Sequence { Parts: [var items, var last] } => WithLastSeparator(Of(definition, items), last),
            _ => null,
        };

    private static ItemList? OfRepetition(ParserDefinition definition, Element.Repetition list)
    {
        if (Unwrap(list.Body) is not Element.Reference { Symbol: var rule } || definition.IsTerminal(rule))
        {
            return null;
        }

        if (list.Separator is null)
        {
            return new ItemList(rule, Separator: null, list.AtLeastOne);
        }

        return Unwrap(list.Separator) is Element.Reference { Symbol: var token } && definition.IsTerminal(token)
            ? new ItemList(rule, token, list.AtLeastOne)
            : null;
    }

    /// <summary>The list must have an item, because a separator alone would belong to none.</summary>
    private static ItemList? WithLastSeparator(ItemList? list, Element last)
    {
        if (list is not { AtLeastOne: true, MayEndWithSeparator: false } || Unwrap(last) is not Element.Option option)
        {
            return null;
        }

        bool isSeparator = Unwrap(option.Body) is Element.Reference token && token.Symbol == list.Separator;
        return isSeparator ? list with { MayEndWithSeparator = true } : null;
    }

    /// <summary>Returns an element without the labels and the brackets around it.</summary>
    private static Element Unwrap(Element element) =>
        element is (Element.Labelled or Element.Sequence or Element.Choice) and { Parts: [var only] }
            ? Unwrap(only)
            : element;
}
