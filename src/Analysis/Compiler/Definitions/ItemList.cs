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
    /// <summary>Returns the list that a start rule is, or null if it is anything else.</summary>
    public static ItemList? Of(ParserDefinition definition, Symbol start)
    {
        Alternative[] alternatives = [.. definition.Alternatives.Where(alternative => alternative.Rule == start)];
        if (alternatives is not [var only] || Unwrap(only.Body) is not Element.Repetition list)
        {
            return null;
        }

        if (
            Unwrap(list.Body) is not Element.Reference { Symbol: var rule }
            || definition.IsTerminal(rule)
            || rule == start
        )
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

    /// <summary>Returns an element without the labels and the brackets around it.</summary>
    private static Element Unwrap(Element element) =>
        element is (Element.Labelled or Element.Sequence or Element.Choice) and { Parts: [var only] }
            ? Unwrap(only)
            : element;
}
