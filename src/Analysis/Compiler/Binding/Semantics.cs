using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>What the alternatives make of their children.</summary>
/// <param name="Nodes">The node classes that the rules without a type make.</param>
/// <param name="Values">The alternatives of the rules that have a type, which compute values.</param>
public sealed record Semantics(ImmutableArray<NodeShape> Nodes, ImmutableArray<ValueShape> Values)
{
    /// <summary>Finds the shapes of a definition, and reports the errors in its labels, types and actions.</summary>
    public static Semantics Of(ParserDefinition definition, DiagnosticBag diagnostics)
    {
        List<NodeShape> nodes = [];
        List<ValueShape> values = [];
        foreach (IGrouping<Symbol, Alternative> rule in definition.AlternativesByRule())
        {
            if (definition.Types.TryGetValue(rule.Key, out RuleType? type))
            {
                values.AddRange(rule.Select(alternative => ValueShapeOf(definition, alternative, type, diagnostics)));
            }
            else
            {
                ReportActionWithoutType(definition, rule, diagnostics);
                nodes.AddRange(NodeShapesOf(definition, rule, diagnostics));
            }
        }

        return new Semantics([.. nodes], [.. values]);
    }

    private static void ReportActionWithoutType(
        ParserDefinition definition,
        IGrouping<Symbol, Alternative> rule,
        DiagnosticBag diagnostics
    )
    {
        ActionCode? firstAction = rule.FirstOrDefault(alternative => alternative.Action is not null)?.Action;
        if (firstAction is not null)
        {
            string name = definition[rule.Key].Name;
            diagnostics.Error(
                DiagnosticCode.ActionWithoutType,
                firstAction.Location,
                $"'{name}' has an action but no type",
                $"Give the type of the action's value after the rule's name, as in: {name}<int> -> ..."
            );
        }
    }

    private static List<NodeShape> NodeShapesOf(
        ParserDefinition definition,
        IGrouping<Symbol, Alternative> rule,
        DiagnosticBag diagnostics
    )
    {
        List<NodeShape> shapes = [];
        foreach (IGrouping<string?, Alternative> nodeClass in rule.GroupBy(alternative => alternative.NodeName))
        {
            ImmutableArray<Alternative> alternatives = [.. nodeClass];
            ImmutableArray<Label> labels = LabelBinder.Bind(definition, alternatives, diagnostics);
            shapes.Add(new NodeShape(rule.Key, nodeClass.Key, alternatives, labels));
        }

        return shapes;
    }

    private static ValueShape ValueShapeOf(
        ParserDefinition definition,
        Alternative alternative,
        RuleType type,
        DiagnosticBag diagnostics
    )
    {
        if (alternative.NodeName is { } nodeName)
        {
            string ruleName = definition[alternative.Rule].Name;
            diagnostics.Error(
                DiagnosticCode.InvalidAction,
                alternative.Location,
                $"#{nodeName} names a node class, but '{ruleName}' has a type and so makes values, not nodes",
                $"Remove #{nodeName}, or the rule's type and actions."
            );
        }

        ImmutableArray<Label> labels = alternative.Action is null
            ? [LabelOfPassedValue(definition, alternative, type, diagnostics)]
            : LabelBinder.Bind(definition, [alternative], diagnostics);
        return new ValueShape(alternative, type, labels);
    }

    /// <summary>
    /// An alternative with no action passes on the value of a child, as <c>'(' Sum ')'</c> does. This returns a label
    /// for that child, and reports an error unless each match has exactly one value, of the rule's type.
    /// </summary>
    private static Label LabelOfPassedValue(
        ParserDefinition definition,
        Alternative alternative,
        RuleType type,
        DiagnosticBag diagnostics
    )
    {
        ImmutableHashSet<Element.Reference> values =
        [
            .. alternative.Body.References().Where(reference => definition.Types.ContainsKey(reference.Symbol)),
        ];
        bool hasOneValue = TargetCount.CardinalityOf([alternative], values) == Cardinality.One;
        if (!hasOneValue || values.Any(reference => definition.Types[reference.Symbol] != type))
        {
            diagnostics.Error(
                DiagnosticCode.MissingAction,
                alternative.Location,
                $"this alternative of '{definition[alternative.Rule].Name}' needs an action that gives its {type.Text}",
                $"Only an alternative with exactly one value, of type {type.Text}, can go without one."
            );
        }

        return new Label("value", alternative.Location, new LabelType.Value(type), Cardinality.One, values);
    }
}
