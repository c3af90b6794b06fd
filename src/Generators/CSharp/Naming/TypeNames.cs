using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Naming;

/// <summary>The names of the generated types and of their public members.</summary>
internal sealed partial class TypeNames
{
    private readonly ParserDefinition _definition;

    /// <summary>The stem with its namespace, such as <c>global::Demo.Json</c>.</summary>
    private readonly string _qualifiedStem;
    private readonly Dictionary<Symbol, string> _ruleClasses = [];
    private readonly Dictionary<NodeShape, string> _shapeClasses = new(ReferenceEqualityComparer.Instance);

    public TypeNames(ParserModel model, string? namespaceName, bool isPublic)
    {
        _definition = model.Definition;
        Stem = StemOf(_definition);
        Namespace = FormatNamespace(namespaceName);
        _qualifiedStem = Namespace is null ? $"global::{Stem}" : $"global::{Namespace}.{Stem}";
        Visibility = isPublic ? "public" : "internal";
        Tokens = TokenNames.Of(_definition);
        HasTree = NeedsTree(model);
        NameNodeClasses(model.Semantics.Nodes);
    }

    /// <summary>The start of each top-level type's name: <c>Json</c> in <c>JsonParser</c>.</summary>
    public string Stem { get; }

    /// <summary>The namespace, or null for the global namespace.</summary>
    public string? Namespace { get; }

    /// <summary>The access modifier of the top-level types.</summary>
    public string Visibility { get; }

    /// <summary>The members of the enum of tokens, by terminal.</summary>
    public string[] Tokens { get; }

    /// <summary>Whether the parser builds a tree, because a start rule returns a node or an action takes one.</summary>
    public bool HasTree { get; }

    /// <summary>The full name of the parser.</summary>
    public string Parser => $"{_qualifiedStem}Parser";

    /// <summary>The full name of the enum of tokens.</summary>
    public string Kind => $"{_qualifiedStem}TokenKind";

    /// <summary>The full name of the base class of the nodes.</summary>
    public string Node => $"{_qualifiedStem}SyntaxNode";

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words { get; }

    public static string StemOf(ParserDefinition definition) => CSharpText.Pascal(definition.Name, "Grammar");

    /// <summary>Returns the name that a rule's class has, unless that name is taken.</summary>
    public static string WantedClassOf(SymbolInfo rule) => CSharpText.Pascal(rule.Name, "Rule");

    /// <summary>
    /// Returns the name that the class of a <c>#Name</c> has, unless that name is taken. Returns null if the shape has
    /// no <c>#Name</c>.
    /// </summary>
    public static string? WantedClassOf(NodeShape shape) =>
        shape.Name is null ? null : CSharpText.Pascal(shape.Name, "Node");

    /// <summary>Returns the name that a label's property has, unless that name is taken.</summary>
    public static string WantedPropertyOf(Label label) => CSharpText.Pascal(label.Name, "Item");

    public string ClassOf(Symbol rule) => _ruleClasses[rule];

    public string ClassOf(NodeShape shape) => _shapeClasses[shape];

    /// <summary>Returns the name of the property for each label of a node class.</summary>
    public string[] PropertiesOf(NodeShape shape)
    {
        // A member cannot have the name of its class.
        var scope = new MemberScope(ClassOf(shape));
        List<string> properties = [];
        foreach (Label label in shape.Labels)
        {
            string wanted = WantedPropertyOf(label);
            properties.Add(scope.Claim(wanted, wanted + SuffixOf(label)));
        }

        return [.. properties];
    }

    public string Qualified(string nodeClass) => $"{_qualifiedStem}Syntax.{nodeClass}";

    /// <summary>Returns the C# type of one child that a label names.</summary>
    public string TypeOf(LabelType type) =>
        type switch
        {
            LabelType.Token => "global::Parsergen.Runtime.Token<PgKind>",
            LabelType.Value value => value.Type.Text,
            LabelType.Node { Rule: { } rule } => Qualified(ClassOf(rule)),
            LabelType.Node => Node,
            _ => "global::Parsergen.Runtime.SyntaxElement<PgKind>",
        };

    /// <summary>Returns the C# type of a label's property or parameter, which may be a list or nullable.</summary>
    public string TypeOf(Label label)
    {
        string item = TypeOf(label.Type);
        return label.Cardinality switch
        {
            Cardinality.Many => $"global::System.Collections.Generic.IReadOnlyList<{item}>",
            Cardinality.Optional when item is [.., not '?'] => $"{item}?",
            _ => item,
        };
    }

    private static string? FormatNamespace(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        return string.Join('.', name.Split('.').Select(part => CSharpText.Identifier(part.TrimStart('@'))));
    }

    private static bool NeedsTree(ParserModel model)
    {
        bool returnsNode = model.Definition.Entries.Any(entry => !model.Definition.Types.ContainsKey(entry));
        IEnumerable<Label> actionLabels = model.Semantics.Values.SelectMany(value => value.Labels);
        return returnsNode || actionLabels.Any(label => label.Type is LabelType.Node or LabelType.TokenOrNode);
    }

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
        var scope = new MemberScope([$"{Stem}Syntax", .. WordsInValueTypes(shapes)]);
        ILookup<Symbol, NodeShape> shapesByRule = shapes.ToLookup(shape => shape.Rule);
        foreach (IGrouping<Symbol, NodeShape> rule in shapesByRule)
        {
            string name = WantedClassOf(_definition[rule.Key]);
            _ruleClasses[rule.Key] = scope.Claim(name, $"{name}Node");
        }

        // The shapes that the author named choose their names first.
        foreach (NodeShape shape in shapes.OrderBy(shape => shape.Name is null))
        {
            bool isOnlyShapeOfRule = shapesByRule[shape.Rule].Count() == 1;
            _shapeClasses[shape] = ClaimClass(scope, shape, isOnlyShapeOfRule);
        }
    }

    private string ClaimClass(MemberScope scope, NodeShape shape, bool isOnlyShapeOfRule)
    {
        string ruleClass = ClassOf(shape.Rule);
        if (WantedClassOf(shape) is { } name)
        {
            return scope.Claim(name, ruleClass + name);
        }

        return isOnlyShapeOfRule ? ruleClass : scope.Claim($"Other{ruleClass}");
    }

    /// <summary>
    /// Returns the identifiers in the types of the nodes' typed children. A node class with such a name would hide the
    /// author's type. A reference to a node class itself, such as <c>JsonSyntax.Value</c>, is left out.
    /// </summary>
    private List<string> WordsInValueTypes(ImmutableArray<NodeShape> shapes)
    {
        var nodeClassReference = new Regex($@"\b{Regex.Escape(Stem)}Syntax\s*\.\s*\w+");
        List<string> words = [];
        foreach (Label label in shapes.SelectMany(shape => shape.Labels))
        {
            if (label.Type is LabelType.Value value)
            {
                string otherTypes = nodeClassReference.Replace(value.Type.Text, "");
                words.AddRange(Words.Matches(otherTypes).Select(word => word.Value));
            }
        }

        return words;
    }
}
