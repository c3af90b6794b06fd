using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Results;

/// <summary>The author's actions, and the code that passes each action its labels and stores its value.</summary>
internal sealed class ActionsView(
    ParserModel model,
    TypeNames types,
    GrammarNames names,
    ValueStores stores,
    LineDirectives directives,
    IEnumerable<ResultView> results
)
{
    /// <summary>The method that chooses a reduction is marked for inlining only up to this many cases.</summary>
    private const int MaxInlinedReductions = 64;

    public TypeNames Types => types;

    public bool HasSoftKeywords => !model.Grammar.SoftKeywords.IsEmpty;

    /// <summary>The rules whose values a caller gets: the start rules, and the items of streams.</summary>
    public ResultView[] Results => [.. results.Distinct()];

    public List<ValueStores.Store> Stores => stores.All;

    /// <summary>What to do for each alternative, in the order of the grammar.</summary>
    public ReductionView[] Reductions => field ??= DescribeReductions();

    public ReductionView[] ReductionsWithAction => [.. Reductions.Where(reduction => reduction.Action is not null)];

    public PatternView[] Patterns => [.. Reductions.Select(reduction => reduction.Pattern).OfType<PatternView>()];

    public bool InlinesDispatch => Reductions.Length <= MaxInlinedReductions;

    private ReductionView[] DescribeReductions()
    {
        IEnumerable<ReductionView> typed = model.Semantics.Values.Select(DescribeTyped);
        IEnumerable<ReductionView> untyped = model
            .Semantics.Nodes.SelectMany(shape => shape.Alternatives)
            .Select(Describe);
        return [.. typed.Concat(untyped).OrderBy(reduction => reduction.Number)];
    }

    private ReductionView Describe(Alternative alternative) =>
        new(
            alternative.Index,
            names.Of(alternative),
            names.Of(alternative.Rule),
            CSharpText.Comment(model.Definition.Spell(alternative.Rule, [alternative], labels: true)),
            ChildStoresOf(alternative)
        );

    private ReductionView DescribeTyped(ValueShape shape)
    {
        LabelView[] labels = DescribeLabels(shape);
        bool needsPattern = labels.Any(label => label.NeedsPattern);
        ActionCode? action = shape.Alternative.Action;
        return Describe(shape.Alternative) with
        {
            Type = shape.Type.Text,
            Store = stores.NameOf(shape.Type),
            Labels = labels,
            Pattern = needsPattern ? PatternView.Of(shape.Alternative, shape.Labels, names) : null,
            Action = action is null ? null : directives.Map(action.Location),
            IsExpression = action is { IsExpression: true },
        };
    }

    private LabelView[] DescribeLabels(ValueShape shape)
    {
        HashSet<string> parameters = [];
        var variables = new PrivateNameScope();
        List<LabelView> views = [];
        foreach (Label label in shape.Labels)
        {
            // Two labels can give one identifier, if they differ only in characters that C# does not allow.
            string parameter = CSharpText.Identifier(label.Name);
            if (!parameters.Add(parameter))
            {
                parameter = $"{parameter}_{views.Count}";
            }

            views.Add(
                new LabelView(label, [shape.Alternative], types)
                {
                    Number = views.Count,
                    Name = parameter,
                    Variable = variables.ClaimFor(label.Name),
                    Store = stores.NameOf(label.Type),
                    Selection = SelectionView.BySymbols(label, [shape.Alternative], names),
                }
            );
        }

        return [.. views];
    }

    private string[] ChildStoresOf(Alternative alternative)
    {
        IEnumerable<RuleType> childTypes = alternative
            .Body.References()
            .Select(reference => model.Definition.Types.GetValueOrDefault(reference.Symbol))
            .OfType<RuleType>();
        return [.. childTypes.Select(stores.NameOf).Distinct()];
    }

    /// <summary>What to do when an alternative is complete.</summary>
    /// <param name="Number">The alternative's index.</param>
    /// <param name="Name">The alternative's name.</param>
    /// <param name="Rule">The name of its rule.</param>
    /// <param name="Spelling">The alternative as the grammar writes it, for a comment.</param>
    /// <param name="ChildStores">The stores that may hold values of its children.</param>
    internal sealed record ReductionView(int Number, string Name, string Rule, string Spelling, string[] ChildStores)
    {
        /// <summary>The type of the rule's value, or null if the rule makes a node.</summary>
        public string? Type { get; init; }

        /// <summary>The store for the rule's value, or null if the rule makes a node.</summary>
        public string? Store { get; init; }

        public LabelView[] Labels { get; init; } = [];

        public bool TakesNodes => Labels.Any(label => label.Content is LabelContent.Node or LabelContent.TokenOrNode);

        /// <summary>The pattern that finds the labels, or null if none of them needs it.</summary>
        public PatternView? Pattern { get; init; }

        /// <summary>
        /// The author's code. If it is null in a typed rule, the value of the only label is passed on.
        /// </summary>
        public MappedCode? Action { get; init; }

        /// <summary>Whether the action is an expression, and not a list of statements.</summary>
        public bool IsExpression { get; init; }
    }
}
