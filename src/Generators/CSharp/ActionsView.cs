using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;

namespace Parsergen.Generators.CSharp;

/// <summary>The author's actions, and the code that hands each its labels and keeps its value.</summary>
internal sealed class ActionsView(ParserModel model, TypeNames types, LineDirectives lines)
{
    private readonly List<RuleType> _stores = StoresOf(model);

    public TypeNames Types => types;

    public bool HasSoftKeywords => !model.Grammar.SoftKeywords.IsEmpty;

    public string[] Stores => [.. _stores.Select(type => type.Text)];

    public ReductionView[] Reductions =>
        field ??= [
            .. model
                .Semantics.Values.Select(Describe)
                .Concat(model.Semantics.Nodes.SelectMany(shape => shape.Alternatives).Select(Describe))
                .OrderBy(reduction => reduction.Number),
        ];

    /// <summary>Values wait on a stack for each type, so that none is boxed.</summary>
    public static List<RuleType> StoresOf(ParserModel model) =>
        [.. model.Semantics.Values.Select(value => value.Type).Distinct()];

    private ReductionView Describe(Alternative alternative) =>
        new(
            alternative.Index,
            alternative.Rule.Index,
            CSharpText.Comment(model.Definition.Spell(alternative.Rule, [alternative], labels: true)),
            [
                .. alternative
                    .Body.References()
                    .Select(use => model.Definition.Types.GetValueOrDefault(use.Symbol))
                    .OfType<RuleType>()
                    .Select(type => _stores.IndexOf(type))
                    .Distinct(),
            ]
        );

    private ReductionView Describe(ValueShape shape)
    {
        HashSet<string> taken = [];
        LabelView[] labels =
        [
            .. shape.Labels.Select(
                (label, at) =>
                    LabelView.Of(label, at, Parameter(label, at), [shape.Alternative], types) with
                    {
                        Store = label.Type is LabelType.Value value ? _stores.IndexOf(value.Type) : 0,
                    }
            ),
        ];
        return Describe(shape.Alternative) with
        {
            Type = shape.Type.Text,
            Store = _stores.IndexOf(shape.Type),
            Labels = labels,
            Pattern = labels.Any(label => label.NeedsPattern) ? PatternView.Of(shape.Alternative, shape.Labels) : null,
            Action = shape.Alternative.Action is { } action ? lines.Map(action.Location) : null,
            IsExpression = shape.Alternative.Action?.IsExpression ?? true,
        };

        string Parameter(Label label, int at) =>
            CSharpText.Identifier(label.Name) is var name && taken.Add(name) ? name : $"{name}_{at}";
    }

    /// <summary>
    /// What to do when an alternative is complete. That of an untyped rule has no type and no action.
    /// </summary>
    /// <param name="Number">The alternative.</param>
    /// <param name="Rule">Its symbol.</param>
    /// <param name="Spelling">How it reads.</param>
    /// <param name="Uses">The stores in which its children have values.</param>
    internal sealed record ReductionView(int Number, int Rule, string Spelling, int[] Uses)
    {
        public string? Type { get; init; }

        public int Store { get; init; }

        public LabelView[] Labels { get; init; } = [];

        public bool TakesNodes => Labels.Any(label => label.Holds is "node" or "either");

        public PatternView? Pattern { get; init; }

        public MappedCode? Action { get; init; }

        public bool IsExpression { get; init; }
    }
}
