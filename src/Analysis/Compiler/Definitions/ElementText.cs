using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>Formats the rules of a definition for messages and reports.</summary>
public static class ElementText
{
    /// <summary>Formats some alternatives of a rule, as in <c>Sum -> Sum '+' Term | Term</c>.</summary>
    public static string Spell(
        this ParserDefinition definition,
        Symbol rule,
        IEnumerable<Alternative> alternatives,
        bool labels = false
    )
    {
        IEnumerable<string> bodies = alternatives.Select(alternative => definition.Spell(alternative.Body, labels));
        return $"{definition[rule].Spelling} -> {string.Join(" | ", bodies)}";
    }

    /// <summary>Formats an element, with or without its labels.</summary>
    public static string Spell(this ParserDefinition definition, Element element, bool labels = false) =>
        new ElementFormatter(definition, labels).Format(element);

    /// <summary>Formats the alternative that a production was lowered from.</summary>
    public static string SpellSource(this ParserDefinition definition, Production production)
    {
        Alternative source = definition.Alternatives[production.Alternative];
        return definition.Spell(source.Rule, [source]);
    }

    /// <summary>Formats the alternatives that a derivation uses, each once.</summary>
    public static string SpellSource(this ParserDefinition definition, IEnumerable<DerivationStep> steps)
    {
        IEnumerable<Production> productions = steps
            .Select(step => step.Production)
            .DistinctBy(production => production.Alternative);
        return string.Join("; ", productions.Select(definition.SpellSource));
    }

    /// <summary>
    /// Formats a list as if it could not be empty, so <c>X*</c> and <c>X+</c> both give <c>X+</c>. Lists that give the
    /// same text have the same items and separators, and can share a nonterminal.
    /// </summary>
    internal static string FormatAsNonEmpty(this ParserDefinition definition, Element.Repetition list) =>
        definition.Spell(new Element.Repetition(list.Location, list.Body, list.Separator, atLeastOne: true));
}
