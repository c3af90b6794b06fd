using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Descent;

/// <summary>A recursive-descent parser. It has a method for each rule, in the shape of the rule's EBNF.</summary>
internal sealed class DescentView
{
    public DescentView(LlModel model, GrammarNames names)
    {
        ParserDefinition definition = model.Definition;
        Symbol[] rules = [.. definition.Rules.Where(rule => !model.Grammar.ProductionsOf(rule).IsEmpty)];
        var scope = new MemberScope();
        Dictionary<Symbol, string> methodNames = [];
        foreach (Symbol rule in rules)
        {
            methodNames[rule] = scope.Claim($"Parse{CSharpText.Pascal(definition[rule].Name, "Rule")}");
        }

        Entries = [.. definition.Entries.Select(entry => new EntryView(names.Of(entry), methodNames[entry]))];
        ILookup<Symbol, Alternative> alternatives = definition.AlternativesByRule();
        foreach (Symbol rule in rules)
        {
            string comment = CSharpText.Comment(definition.Spell(rule, alternatives[rule]));
            List<Statement> body = new DescentBody(model, names, methodNames).Build(rule);
            Rules.Add(new RuleView(methodNames[rule], comment, body));
        }
    }

    public EntryView[] Entries { get; }

    /// <summary>The rules that have a method. A rule that is unreachable or matches nothing has none.</summary>
    public List<RuleView> Rules { get; } = [];

    internal sealed record EntryView(string Name, string Method);

    internal sealed record RuleView(string Method, string Comment, List<Statement> Body);
}
