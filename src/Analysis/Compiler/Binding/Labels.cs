using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>Works out what labels name, and their types.</summary>
internal static class Labels
{
    /// <summary>Counts stop here: it stands for "several".</summary>
    private const int Several = 2;

    public static ImmutableArray<Label> Of(
        ParserDefinition definition,
        IReadOnlyList<Alternative> alternatives,
        DiagnosticBag diagnostics
    )
    {
        List<Label> labels = [];
        foreach (
            IGrouping<string, Element.Labelled> uses in alternatives
                .SelectMany(alternative => alternative.Body.SelfAndDescendants().OfType<Element.Labelled>())
                .GroupBy(use => use.Name)
        )
        {
            int errors = diagnostics.ErrorCount;
            Element.Reference[] targets = [.. uses.SelectMany(use => Targets(definition, use, use.Body, diagnostics))];
            if (diagnostics.ErrorCount == errors && TypeOf(definition, uses.First(), targets, diagnostics) is { } type)
            {
                ImmutableHashSet<Element.Reference> named = [.. targets];
                labels.Add(new Label(uses.Key, uses.First().Location, type, CardinalityOf(alternatives, named), named));
            }
        }

        ImmutableArray<Label> all = [.. labels];
        foreach (Alternative alternative in alternatives)
        {
            LabelAmbiguity.Check(definition, alternative, all, diagnostics);
        }

        return all;
    }

    public static Cardinality CardinalityOf(
        IEnumerable<Alternative> alternatives,
        ImmutableHashSet<Element.Reference> targets
    ) =>
        Either(alternatives.Select(alternative => Count(alternative.Body, targets))) switch
        {
            (_, Several) => Cardinality.Many,
            (0, _) => Cardinality.Optional,
            _ => Cardinality.One,
        };

    // In a sequence, literals beside something else are punctuation: rest:(',' Item)* names the items.
    private static IEnumerable<Element.Reference> Targets(
        ParserDefinition definition,
        Element.Labelled label,
        Element element,
        DiagnosticBag diagnostics
    )
    {
        IEnumerable<Element> parts = element is Element.Repetition list ? [list.Body] : element.Parts;
        if (element is Element.Sequence { Parts.Length: > 1 })
        {
            parts =
            [
                .. parts.Where(part =>
                    part.References().Any(reference => definition[reference.Symbol].Literal is null)
                ),
            ];
            if (parts.Count() != 1)
            {
                diagnostics.Error(
                    DiagnosticCode.InvalidLabel,
                    label.Location,
                    $"the label '{label.Name}' would name several things in a row: {definition.Spell(element)}",
                    "Label the parts inside the group, or make the group a rule of its own."
                );
                return [];
            }
        }

        return element is Element.Reference target
            ? [target]
            : [.. parts.SelectMany(part => Targets(definition, label, part, diagnostics))];
    }

    private static LabelType? TypeOf(
        ParserDefinition definition,
        Element.Labelled label,
        Element.Reference[] targets,
        DiagnosticBag diagnostics
    )
    {
        if (targets.Length == 0)
        {
            diagnostics.Error(DiagnosticCode.InvalidLabel, label.Location, $"the label '{label.Name}' names nothing");
            return null;
        }

        LabelType? type = LabelType.Of(definition, targets[0].Symbol);
        foreach (Element.Reference target in targets)
        {
            if ((type = LabelType.Join(type, LabelType.Of(definition, target.Symbol))) is null)
            {
                diagnostics.Error(
                    DiagnosticCode.InvalidLabel,
                    target.Location,
                    $"the label '{label.Name}' names both {Describe(targets[0])} and "
                        + $"{Describe(target)}, which have no common type",
                    "Give them different labels, or give the rules the same type."
                );
                break;
            }
        }

        return type;

        string Describe(Element.Reference target) =>
            definition[target.Symbol].Spelling
            + (definition.Types.TryGetValue(target.Symbol, out RuleType? written) ? $"<{written.Text}>" : "");
    }

    private static (int Least, int Most) Count(Element element, ImmutableHashSet<Element.Reference> targets)
    {
        (int Least, int Most)[] parts = [.. element.Parts.Select(part => Count(part, targets))];
        return element switch
        {
            Element.Reference reference => targets.Contains(reference) ? (1, 1) : (0, 0),
            Element.Choice => Either(parts),
            Element.Option => (0, parts[0].Most),
            Element.Repetition list => (
                list.AtLeastOne ? parts[0].Least : 0,
                parts.Any(part => part.Most > 0) ? Several : 0
            ),
            _ => (Math.Min(Several, parts.Sum(part => part.Least)), Math.Min(Several, parts.Sum(part => part.Most))),
        };
    }

    private static (int Least, int Most) Either(IEnumerable<(int Least, int Most)> options) =>
        options.Aggregate((one, other) => (Math.Min(one.Least, other.Least), Math.Max(one.Most, other.Most)));
}
