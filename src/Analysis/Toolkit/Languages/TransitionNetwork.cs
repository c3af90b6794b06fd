using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// A recursive transition network: for each rule, the minimal DFA of its right sides, whose letters are symbols.
/// </summary>
public static class TransitionNetwork
{
    public static IEnumerable<(string Rule, Automaton Network)> Of(ParserDefinition definition, Limits limits) =>
        definition
            .AlternativesByRule()
            .Select(rule =>
            {
                var bodies = new RegularExpression.Union([
                    .. rule.Select(alternative => Expression(definition, alternative.Body)),
                ]);
                return (
                    definition[rule.Key].Spelling,
                    bodies
                        .ByThompson(Automaton.InOrder(bodies.Letters()), new StepLog(limits))
                        .MinimalWithoutSink(limits)
                );
            });

    private static RegularExpression Expression(ParserDefinition definition, Element element)
    {
        ImmutableArray<RegularExpression> parts = [.. element.Parts.Select(part => Expression(definition, part))];
        return element switch
        {
            Element.Reference use => new RegularExpression.Letter(definition[use.Symbol].Spelling),
            Element.Choice => new RegularExpression.Union(parts),
            Element.Option => new RegularExpression.Repeat(parts[0], 0, 1),
            Element.Repetition list => new RegularExpression.Repeat(
                new RegularExpression.Product([
                    parts[0],
                    new RegularExpression.Repeat(new RegularExpression.Product([.. parts.Reverse()]), 0, null),
                ]),
                list.AtLeastOne ? 1 : 0,
                1
            ),
            _ => new RegularExpression.Product(parts),
        };
    }
}
