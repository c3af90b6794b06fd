using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>The node classes and their visitors.</summary>
internal sealed class TreeView(ParserModel model, TypeNames types, GrammarNames names)
{
    /// <summary>The documentation comment of a class lists at most this many alternatives.</summary>
    private const int MaxAlternativesShown = 12;

    public TypeNames Types => types;

    public string GrammarTitle => CSharpText.Xml(model.Definition.Name);

    /// <summary>The abstract classes, for the rules whose alternatives have classes of their own.</summary>
    public RuleView[] Rules =>
        [
            .. model
                .Semantics.Nodes.Where(HasOwnClass)
                .Select(shape => shape.Rule)
                .Distinct()
                .Select(rule => new RuleView(types.ClassOf(rule), CSharpText.Xml(model.Definition[rule].Name))),
        ];

    public ClassView[] Classes => field ??= [.. model.Semantics.Nodes.Select(Describe)];

    /// <summary>A constant for each alternative that makes a node, as lines of <c>Name = number</c>.</summary>
    public List<string> AlternativeConstants =>
        CSharpText.Wrap(
            model
                .Semantics.Nodes.SelectMany(shape => shape.Alternatives)
                .Select(alternative => $"{names.Of(alternative)} = {CSharpText.Number(alternative.Index)}")
        );

    /// <summary>A <c>typeof</c> expression for the class of each alternative's nodes, wrapped into lines.</summary>
    public List<string> AlternativeClasses
    {
        get
        {
            string[] classes = [.. model.Definition.Alternatives.Select(_ => types.Node)];
            foreach (NodeShape shape in model.Semantics.Nodes)
            {
                foreach (Alternative alternative in shape.Alternatives)
                {
                    classes[alternative.Index] = types.Qualified(types.ClassOf(shape));
                }
            }

            return CSharpText.Wrap(classes.Select(name => $"typeof({name})"));
        }
    }

    private bool HasOwnClass(NodeShape shape) => types.ClassOf(shape) != types.ClassOf(shape.Rule);

    private ClassView Describe(NodeShape shape, int number)
    {
        string name = types.ClassOf(shape);
        LabelView[] labels = DescribeLabels(shape);
        PatternView[] patterns = [];
        if (labels.Any(label => label.NeedsPattern))
        {
            patterns = [.. shape.Alternatives.Select(alternative => PatternView.Of(alternative, shape.Labels, names))];
        }

        IEnumerable<string> cases = shape.Alternatives.Select(alternative => $"case {names.Of(alternative)}:");
        return new ClassView(
            number,
            name,
            FullName: types.Qualified(name),
            Base: HasOwnClass(shape) ? types.Qualified(types.ClassOf(shape.Rule)) : types.Node,
            Spellings: [.. shape.Alternatives.Take(MaxAlternativesShown).Select(FormatAsXml)],
            Cases: CSharpText.Wrap(cases, separator: ""),
            labels,
            patterns
        );
    }

    private LabelView[] DescribeLabels(NodeShape shape)
    {
        string[] properties = types.PropertiesOf(shape);
        var views = new LabelView[properties.Length];
        var fields = new PrivateNameScope();
        for (int index = 0; index < views.Length; index++)
        {
            views[index] = new LabelView(shape.Labels[index], shape.Alternatives, types)
            {
                Number = index,
                Name = properties[index],
                Variable = fields.ClaimFor(shape.Labels[index].Name),
                Selection = SelectionOf(shape.Labels[index], shape),
            };
        }

        return views;
    }

    /// <summary>
    /// A node selects only tokens, or only nodes. It reads any other label through its list of children.
    /// </summary>
    private SelectionView? SelectionOf(Label label, NodeShape shape) =>
        label.Type switch
        {
            LabelType.Token => SelectionView.BySymbols(label, shape.Alternatives, names),
            LabelType.Node => SelectionView.AmongNodes(label, shape.Alternatives, model.Definition)
                ?? SelectionView.BySymbols(label, shape.Alternatives, names),
            _ => null,
        };

    private string FormatAsXml(Alternative alternative) =>
        CSharpText.Xml(model.Definition.Spell(alternative.Rule, [alternative], labels: true));

    /// <summary>An abstract class, with its rule's name as XML.</summary>
    internal sealed record RuleView(string Name, string Rule);

    /// <summary>A sealed node class.</summary>
    /// <param name="Number">The number by which visitors recognise the class.</param>
    /// <param name="Name">Its simple name.</param>
    /// <param name="FullName">Its name from <c>global::</c> on.</param>
    /// <param name="Base">The full name of its base class.</param>
    /// <param name="Spellings">Its first alternatives as the grammar writes them, as XML.</param>
    /// <param name="Cases">A <c>case</c> label for each of its alternatives, wrapped into lines.</param>
    /// <param name="Labels">Its properties.</param>
    /// <param name="Patterns">A pattern for each alternative, or none if no label needs one.</param>
    internal sealed record ClassView(
        int Number,
        string Name,
        string FullName,
        string Base,
        string[] Spellings,
        List<string> Cases,
        LabelView[] Labels,
        PatternView[] Patterns
    );
}
