using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>The alternatives of an untyped rule that share a node class, and that class's labels.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Name">Their <c>#Name</c>, if they have one.</param>
/// <param name="Alternatives">The alternatives.</param>
/// <param name="Labels">The labels of them all.</param>
public sealed record NodeShape(
    Symbol Rule,
    string? Name,
    ImmutableArray<Alternative> Alternatives,
    ImmutableArray<Label> Labels
);

/// <summary>An alternative of a typed rule. With no action, its one label is the value to pass on.</summary>
public sealed record ValueShape(Alternative Alternative, RuleType Type, ImmutableArray<Label> Labels);

/// <summary>What each alternative makes of its children: a node, or a value.</summary>
public sealed record Semantics(ImmutableArray<NodeShape> Nodes, ImmutableArray<ValueShape> Values)
{
    public static Semantics Of(ParserDefinition definition, DiagnosticBag diagnostics)
    {
        List<NodeShape> nodes = [];
        List<ValueShape> values = [];
        foreach (IGrouping<Symbol, Alternative> rule in definition.AlternativesByRule())
        {
            if (definition.Types.TryGetValue(rule.Key, out RuleType? type))
            {
                values.AddRange(rule.Select(alternative => ValueOf(definition, alternative, type, diagnostics)));
                continue;
            }

            if (
                rule.Select(alternative => alternative.Action).FirstOrDefault(action => action is not null) is { } stray
            )
            {
                string name = definition[rule.Key].Name;
                diagnostics.Error(
                    DiagnosticCode.ActionWithoutType,
                    stray.Location,
                    $"'{name}' has an action but no type",
                    $"Give the type of the action's value after the rule's name, as in: {name}<int> -> ..."
                );
            }

            nodes.AddRange(
                rule.GroupBy(alternative => alternative.NodeName)
                    .Select(alike => new NodeShape(
                        rule.Key,
                        alike.Key,
                        [.. alike],
                        Binding.Labels.Of(definition, [.. alike], diagnostics)
                    ))
            );
        }

        return new Semantics([.. nodes], [.. values]);
    }

    private static ValueShape ValueOf(
        ParserDefinition definition,
        Alternative alternative,
        RuleType type,
        DiagnosticBag diagnostics
    )
    {
        string name = definition[alternative.Rule].Name;
        if (alternative.NodeName is { } nodeName)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidAction,
                alternative.Location,
                $"#{nodeName} names a node class, but '{name}' has a type and so makes values, not nodes",
                $"Remove #{nodeName}, or the rule's type and actions."
            );
        }

        if (alternative.Action is not null)
        {
            return new ValueShape(alternative, type, Labels.Of(definition, [alternative], diagnostics));
        }

        ImmutableHashSet<Element.Reference> typed =
        [
            .. alternative.Body.References().Where(reference => definition.Types.ContainsKey(reference.Symbol)),
        ];
        if (
            Labels.CardinalityOf([alternative], typed) != Cardinality.One
            || typed.Any(reference => definition.Types[reference.Symbol] != type)
        )
        {
            diagnostics.Error(
                DiagnosticCode.MissingAction,
                alternative.Location,
                $"this alternative of '{name}' needs an action that gives its {type.Text}",
                $"Only an alternative with exactly one value, of type {type.Text}, can go without one."
            );
        }

        return new(
            alternative,
            type,
            [new Label("value", alternative.Location, new LabelType.Value(type), Cardinality.One, typed)]
        );
    }
}
