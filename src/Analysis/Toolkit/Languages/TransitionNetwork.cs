using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Builds the recursive transition network of a grammar. It has an automaton for each rule: the minimal DFA of the
/// rule's right sides, whose letters are the grammar's symbols.
/// </summary>
public static class TransitionNetwork
{
    /// <summary>Returns the name and the automaton of each rule.</summary>
    public static IEnumerable<(string Rule, Automaton Network)> Of(ParserDefinition definition, Limits limits) =>
        definition
            .AlternativesByRule()
            .Select(rule => (definition[rule.Key].Spelling, AutomatonOf(rule, definition, limits)));

    private static Automaton AutomatonOf(IEnumerable<Alternative> rule, ParserDefinition definition, Limits limits)
    {
        var bodies = new RegularExpression.Union([
            .. rule.Select(alternative => ExpressionOf(alternative.Body, definition)),
        ]);
        Automaton automaton = ThompsonAutomaton.Of(bodies, Automaton.InOrder(bodies.Letters()), new StepLog(limits));
        return automaton.MinimalWithoutSink(limits);
    }

    private static RegularExpression ExpressionOf(Element element, ParserDefinition definition)
    {
        ImmutableArray<RegularExpression> parts = [.. element.Parts.Select(part => ExpressionOf(part, definition))];
        return element switch
        {
            Element.Reference reference => new RegularExpression.Letter(definition[reference.Symbol].Spelling),
            Element.Choice => new RegularExpression.Union(parts),
            Element.Option => new RegularExpression.Repeat(parts[0], min: 0, max: 1),
            Element.Repetition list => ExpressionOfList(parts, list.AtLeastOne),
            _ => new RegularExpression.Product(parts),
        };
    }

    /// <summary>A list of items X with separators S is X (S X)*. It is optional if the list may be empty.</summary>
    /// <param name="parts">The item, and then the separator if there is one.</param>
    /// <param name="atLeastOne">Whether the list must have an item.</param>
    private static RegularExpression.Repeat ExpressionOfList(ImmutableArray<RegularExpression> parts, bool atLeastOne)
    {
        var separatorAndItem = new RegularExpression.Product([.. parts.Reverse()]);
        var items = new RegularExpression.Product([parts[0], separatorAndItem.Star()]);
        return new RegularExpression.Repeat(items, min: atLeastOne ? 1 : 0, max: 1);
    }
}
