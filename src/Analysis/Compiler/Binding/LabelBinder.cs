using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>Finds which children each label names, how many there can be, and their type.</summary>
internal sealed class LabelBinder
{
    private readonly ParserDefinition _definition;
    private readonly ImmutableArray<Alternative> _alternatives;
    private readonly DiagnosticBag _diagnostics;

    private LabelBinder(
        ParserDefinition definition,
        ImmutableArray<Alternative> alternatives,
        DiagnosticBag diagnostics
    )
    {
        _definition = definition;
        _alternatives = alternatives;
        _diagnostics = diagnostics;
    }

    /// <summary>
    /// Returns the labels of the alternatives that share one node class or action, in the order of their first uses. A
    /// label that has an error is reported and left out.
    /// </summary>
    public static ImmutableArray<Label> Bind(
        ParserDefinition definition,
        ImmutableArray<Alternative> alternatives,
        DiagnosticBag diagnostics
    )
    {
        ImmutableArray<Label> labels = new LabelBinder(definition, alternatives, diagnostics).BindLabels();
        foreach (Alternative alternative in alternatives)
        {
            LabelAmbiguity.Check(definition, alternative, labels, diagnostics);
        }

        return labels;
    }

    private ImmutableArray<Label> BindLabels()
    {
        IEnumerable<Element.Labelled> uses = _alternatives
            .SelectMany(alternative => alternative.Body.SelfAndDescendants())
            .OfType<Element.Labelled>();
        List<Label> labels = [];
        foreach (IEnumerable<Element.Labelled> usesOfName in uses.GroupBy(use => use.Name))
        {
            if (BindLabel([.. usesOfName]) is { } label)
            {
                labels.Add(label);
            }
        }

        return [.. labels];
    }

    /// <summary>Returns the label that has these uses. Null means that an error has been reported.</summary>
    private Label? BindLabel(Element.Labelled[] uses)
    {
        int earlierErrors = _diagnostics.ErrorCount;
        List<Element.Reference> targets = [];
        foreach (Element.Labelled use in uses)
        {
            CollectTargets(use, use.Body, targets);
        }

        if (_diagnostics.ErrorCount > earlierErrors)
        {
            return null;
        }

        Element.Labelled firstUse = uses[0];
        if (CommonTypeOf(firstUse, targets) is not { } type)
        {
            return null;
        }

        ImmutableHashSet<Element.Reference> targetSet = [.. targets];
        Cardinality cardinality = TargetCount.CardinalityOf(_alternatives, targetSet);
        return new Label(firstUse.Name, firstUse.Location, type, cardinality, targetSet);
    }

    /// <summary>Adds the references that a label names in an element. It does not name a list's separators.</summary>
    private void CollectTargets(Element.Labelled label, Element element, List<Element.Reference> targets)
    {
        switch (element)
        {
            case Element.Reference reference:
                targets.Add(reference);
                break;
            case Element.Repetition list:
                CollectTargets(label, list.Body, targets);
                break;
            case Element.Sequence { Parts.Length: > 1 }:
                CollectTargetsInSequence(label, element, targets);
                break;
            default:
                foreach (Element part in element.Parts)
                {
                    CollectTargets(label, part, targets);
                }

                break;
        }
    }

    /// <summary>
    /// In a sequence, a label names the one part that is not punctuation. For example, <c>rest:(',' Item)*</c> names
    /// the items.
    /// </summary>
    private void CollectTargetsInSequence(Element.Labelled label, Element sequence, List<Element.Reference> targets)
    {
        Element[] namedParts = [.. sequence.Parts.Where(part => !IsPunctuation(part))];
        if (namedParts.Length == 1)
        {
            CollectTargets(label, namedParts[0], targets);
            return;
        }

        _diagnostics.Error(
            DiagnosticCode.InvalidLabel,
            label.Location,
            $"the label '{label.Name}' would name several things in a row: {_definition.Spell(sequence)}",
            "Label the parts inside the group, or make the group a rule of its own."
        );
    }

    private bool IsPunctuation(Element part) =>
        part.References().All(reference => _definition[reference.Symbol].Literal is not null);

    /// <summary>
    /// Returns the type that includes all targets. If there is none, it reports that and returns null.
    /// </summary>
    private LabelType? CommonTypeOf(Element.Labelled label, List<Element.Reference> targets)
    {
        if (targets.Count == 0)
        {
            _diagnostics.Error(DiagnosticCode.InvalidLabel, label.Location, $"the label '{label.Name}' names nothing");
            return null;
        }

        var commonType = LabelType.Of(_definition, targets[0].Symbol);
        foreach (Element.Reference target in targets)
        {
            LabelType? joinedType = LabelType.Join(commonType, LabelType.Of(_definition, target.Symbol));
            if (joinedType is null)
            {
                ReportNoCommonType(label, targets[0], target);
                return null;
            }

            commonType = joinedType;
        }

        return commonType;
    }

    private void ReportNoCommonType(Element.Labelled label, Element.Reference first, Element.Reference second) =>
        _diagnostics.Error(
            DiagnosticCode.InvalidLabel,
            second.Location,
            $"the label '{label.Name}' names both {Describe(first)} and {Describe(second)}, which have no common type",
            "Give them different labels, or give the rules the same type."
        );

    /// <summary>Returns the symbol of a target with its type, if it has one, as in <c>Sum&lt;int&gt;</c>.</summary>
    private string Describe(Element.Reference target)
    {
        string spelling = _definition[target.Symbol].Spelling;
        return _definition.Types.TryGetValue(target.Symbol, out RuleType? type) ? $"{spelling}<{type.Text}>" : spelling;
    }
}
