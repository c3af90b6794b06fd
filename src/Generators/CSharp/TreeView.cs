using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;

namespace Parsergen.Generators.CSharp;

/// <summary>The node classes and their visitors.</summary>
internal sealed class TreeView(ParserModel model, TypeNames types)
{
    private const int MostAlternativesShown = 12;

    public TypeNames Types => types;

    public string Title => CSharpText.Xml(model.Definition.Name);

    /// <summary>The abstract classes of the rules whose alternatives have classes of their own.</summary>
    public RuleView[] Rules =>
        [
            .. model
                .Semantics.Nodes.Where(shape => types.ClassOf(shape) != types.ClassOf(shape.Rule))
                .Select(shape => shape.Rule)
                .Distinct()
                .Select(rule => new RuleView(types.ClassOf(rule), CSharpText.Xml(model.Definition[rule].Name))),
        ];

    public ClassView[] Classes => field ??= [.. model.Semantics.Nodes.Select(Describe)];

    private ClassView Describe(NodeShape shape, int number)
    {
        string name = types.ClassOf(shape);
        string[] properties = types.PropertiesOf(shape);
        LabelView[] labels =
        [
            .. shape.Labels.Select((label, at) => LabelView.Of(label, at, properties[at], shape.Alternatives, types)),
        ];
        return new ClassView(
            number,
            name,
            types.Qualified(name),
            name == types.ClassOf(shape.Rule) ? types.Node : types.Qualified(types.ClassOf(shape.Rule)),
            [
                .. shape
                    .Alternatives.Take(MostAlternativesShown)
                    .Select(alternative =>
                        CSharpText.Xml(model.Definition.Spell(shape.Rule, [alternative], labels: true))
                    ),
            ],
            CSharpText.Wrap(
                shape.Alternatives.Select(alternative => $"case {CSharpText.Number(alternative.Index)}:"),
                ""
            ),
            labels,
            labels.Any(label => label.NeedsPattern)
                ? [.. shape.Alternatives.Select(alternative => PatternView.Of(alternative, shape.Labels))]
                : []
        );
    }

    internal sealed record RuleView(string Name, string Rule);

    internal sealed record ClassView(
        int Number,
        string Name,
        string FullName,
        string Base,
        string[] Spellings,
        List<string> Alternatives,
        LabelView[] Labels,
        PatternView[] Patterns
    );
}
