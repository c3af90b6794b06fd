using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>The types that a grammar gives rise to, and what they are called.</summary>
internal sealed partial class TypeNames
{
    private readonly ParserDefinition _definition;
    private readonly string _qualifier;
    private readonly Dictionary<Symbol, string> _ruleClasses = [];
    private readonly Dictionary<NodeShape, string> _shapeClasses = new(ReferenceEqualityComparer.Instance);

    public TypeNames(ParserModel model, GeneratorOptions options)
    {
        _definition = model.Definition;
        Stem = StemOf(_definition);
        Namespace = string.IsNullOrWhiteSpace(options.Namespace)
            ? null
            : string.Join('.', options.Namespace.Split('.').Select(part => CSharpText.Identifier(part.TrimStart('@'))));
        _qualifier = $"global::{Namespace}{(Namespace is null ? "" : ".")}{Stem}";
        Visibility = options.Visibility == CSharp.Visibility.Public ? "public" : "internal";
        Tokens = TokenNames.Of(_definition);
        HasTree =
            _definition.Entries.Any(entry => !_definition.Types.ContainsKey(entry))
            || model
                .Semantics.Values.SelectMany(value => value.Labels)
                .Any(label => label.Type is LabelType.Node or LabelType.TokenOrNode);
        NameNodeClasses(model.Semantics.Nodes);
    }

    /// <summary>What the names of the top-level types start with.</summary>
    public string Stem { get; }

    public string? Namespace { get; }

    public string Visibility { get; }

    /// <summary>The enum's member for each terminal.</summary>
    public string[] Tokens { get; }

    /// <summary>Whether a result or an action is ever given a node.</summary>
    public bool HasTree { get; }

    public string Kind => $"{_qualifier}TokenKind";

    public string Node => $"{_qualifier}SyntaxNode";

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words { get; }

    public static string StemOf(ParserDefinition definition) => CSharpText.Pascal(definition.Name, "Grammar");

    public string ClassOf(Symbol rule) => _ruleClasses[rule];

    public string ClassOf(NodeShape shape) => _shapeClasses[shape];

    /// <summary>The name that a rule's class has unless that is taken.</summary>
    public static string WantedClassOf(SymbolInfo rule) => CSharpText.Pascal(rule.Name, "Rule");

    /// <summary>The name that the class of a <c>#Name</c> has unless that is taken; null if there is no <c>#Name</c>.</summary>
    public static string? WantedClassOf(NodeShape shape) =>
        shape.Name is null ? null : CSharpText.Pascal(shape.Name, "Node");

    /// <summary>The name that a label's property has unless that is taken.</summary>
    public static string WantedPropertyOf(Label label) => CSharpText.Pascal(label.Name, "Item");

    /// <summary>The property of each label of a node class. A member cannot have the name of its class.</summary>
    public string[] PropertiesOf(NodeShape shape)
    {
        var scope = new MemberScope(ClassOf(shape));
        return
        [
            .. shape.Labels.Select(label =>
                scope.Claim(WantedPropertyOf(label), WantedPropertyOf(label) + SuffixOf(label))
            ),
        ];
    }

    public string Qualified(string nodeClass) => $"{_qualifier}Syntax.{nodeClass}";

    /// <summary>The type of one thing that a label names.</summary>
    public string TypeOf(LabelType type) =>
        type switch
        {
            LabelType.Token => "global::Parsergen.Runtime.Token<PgKind>",
            LabelType.Value value => value.Type.Text,
            LabelType.Node { Rule: { } rule } => Qualified(ClassOf(rule)),
            LabelType.Node => Node,
            _ => "global::Parsergen.Runtime.SyntaxElement<PgKind>",
        };

    public string TypeOf(Label label) =>
        (label.Cardinality, TypeOf(label.Type)) switch
        {
            (Cardinality.Many, string item) => $"global::System.Collections.Generic.IReadOnlyList<{item}>",
            (Cardinality.Optional, [.., not '?'] item) => $"{item}?",
            (_, string item) => item,
        };

    private static string SuffixOf(Label label) =>
        label switch
        {
            { Cardinality: Cardinality.Many } => "List",
            { Type: LabelType.Token } => "Token",
            { Type: LabelType.Value } => "Value",
            _ => "Node",
        };

    private void NameNodeClasses(ImmutableArray<NodeShape> shapes)
    {
        // A nested class would hide a type of the same name that a typed rule gives. That is not so for
        // a type that is one of these classes.
        var ownClass = new Regex($@"\b{Regex.Escape(Stem)}Syntax\s*\.\s*\w+");
        IEnumerable<string> usersTypes = shapes
            .SelectMany(shape => shape.Labels)
            .Select(label => label.Type)
            .OfType<LabelType.Value>()
            .SelectMany(value => Words.Matches(ownClass.Replace(value.Type.Text, "")))
            .Select(word => word.Value);
        var scope = new MemberScope([$"{Stem}Syntax", .. usersTypes]);
        ILookup<Symbol, NodeShape> rules = shapes.ToLookup(shape => shape.Rule);
        foreach (IGrouping<Symbol, NodeShape> rule in rules)
        {
            string name = WantedClassOf(_definition[rule.Key]);
            _ruleClasses[rule.Key] = scope.Claim(name, $"{name}Node");
        }

        foreach (NodeShape shape in shapes.OrderBy(shape => shape.Name is null))
        {
            string rule = ClassOf(shape.Rule);
            string? name = WantedClassOf(shape);
            _shapeClasses[shape] =
                name is not null ? scope.Claim(name, rule + name)
                : rules[shape.Rule].Count() == 1 ? rule
                : scope.Claim($"Other{rule}");
        }
    }
}
