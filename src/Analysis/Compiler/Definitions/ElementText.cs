using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>Spells EBNF in one way, however it was typed.</summary>
public static class ElementText
{
    public static string Spell(
        this ParserDefinition definition,
        Symbol rule,
        IEnumerable<Alternative> alternatives,
        bool labels = false
    ) =>
        $"{definition[rule].Spelling} -> "
        + string.Join(" | ", alternatives.Select(alternative => definition.Spell(alternative.Body, labels)));

    public static string Spell(this ParserDefinition definition, Element element, bool labels = false)
    {
        return Whole(element);

        string Whole(Element whole) =>
            whole switch
            {
                Element.Reference reference => definition[reference.Symbol].Spelling,
                Element.Choice { IsSoft: true } => Whole(whole.Parts[0]),
                Element.Sequence { Parts: [] } => "ε",
                Element.Sequence { Parts: [Element only] } => only is Element.Choice ? Operand(only) : Whole(only),
                Element.Sequence => string.Join(' ', whole.Parts.Select(Item)),
                Element.Choice => string.Join(" | ", whole.Parts.Select(Whole)),
                Element.Option option => $"{Operand(option.Body)}?",
                Element.Repetition { Separator: { } separator } list =>
                    $"{Operand(list.Body)} {(list.AtLeastOne ? "++" : "**")} {Operand(separator)}",
                Element.Repetition list => $"{Operand(list.Body)}{(list.AtLeastOne ? '+' : '*')}",
                Element.Labelled labelled when labels => $"{labelled.Name}:{Item(labelled.Body)}",
                _ => Whole(whole.Parts[0]),
            };

        string Item(Element item) =>
            Bare(item) is Element.Choice or Element.Sequence or Element.Repetition { Separator: not null }
                ? $"({Whole(item)})"
                : Whole(item);

        string Operand(Element operand) => Bare(operand) is Element.Reference ? Whole(operand) : $"({Whole(operand)})";

        Element Bare(Element part) =>
            part is Element.Choice { IsSoft: true } || (part is Element.Labelled && !labels)
                ? Bare(part.Parts[0])
                : part;
    }

    /// <summary>A list as if it had to have an item. Lists that are spelled alike in this way read their items alike.</summary>
    public static string SpellItems(this ParserDefinition definition, Element.Repetition list) =>
        definition.Spell(new Element.Repetition(list.Location, list.Body, list.Separator, atLeastOne: true));

    /// <summary>The author's alternative that a production is an expansion or a piece of.</summary>
    public static string SpellSource(this ParserDefinition definition, Production production)
    {
        Alternative source = definition.Alternatives[production.Alternative];
        return definition.Spell(source.Rule, [source]);
    }

    /// <summary>The alternatives that a derivation passes through.</summary>
    public static string SpellSource(this ParserDefinition definition, IEnumerable<DerivationStep> steps) =>
        string.Join(
            "; ",
            steps
                .DistinctBy(step => step.Production.Alternative)
                .Select(step => definition.SpellSource(step.Production))
        );
}
