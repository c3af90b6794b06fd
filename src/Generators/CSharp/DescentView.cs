using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>A recursive-descent parser: a method for each rule, in the shape of the rule's EBNF.</summary>
internal sealed class DescentView
{
    public DescentView(LlModel model, ParserView parser, TypeNames types)
    {
        Parser = parser;
        ParserDefinition definition = model.Definition;
        Symbol[] rules = [.. definition.Rules.Where(rule => !model.Grammar.ProductionsOf(rule).IsEmpty)];
        var scope = new MemberScope();
        Dictionary<Symbol, string> names = rules.ToDictionary(
            rule => rule,
            rule => scope.Claim($"Parse{CSharpText.Pascal(definition[rule].Name, "Rule")}")
        );
        ILookup<Symbol, Alternative> alternatives = definition.AlternativesByRule();

        Entries = [.. definition.Entries.Select(entry => names[entry])];
        Methods =
        [
            .. rules.Select(rule => new MethodView(
                names[rule],
                CSharpText.Comment(definition.Spell(rule, alternatives[rule])),
                new DescentBody(model, types, names).Of(rule)
            )),
        ];
    }

    public ParserView Parser { get; }

    public string[] Entries { get; }

    public MethodView[] Methods { get; }

    internal sealed record MethodView(string Name, string Rule, List<DescentBody.Line> Lines);
}
