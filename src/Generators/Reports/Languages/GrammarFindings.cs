using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>Lists a grammar's useless symbols, cycles and left recursion, each with its reason.</summary>
internal sealed class GrammarFindings(GrammarAnalysis analysis)
{
    private ParserDefinition Definition => analysis.Definition;

    private Grammar Grammar => analysis.Grammar;

    public string[] Lines() =>
        [
            .. Section("Unproductive", [.. analysis.Unproductive.Select(DescribeUnproductive)]),
            .. Section("Unreachable", [.. DescribeUnreachable()]),
            .. Section("Cycles", [.. analysis.Cycles.Select(Describe)]),
            .. Section("Left recursion", [.. analysis.LeftRecursion.Select(Describe)]),
        ];

    /// <summary>The author's rules in a recursion, without the helpers.</summary>
    public IEnumerable<Symbol> RulesOf(Recursion recursion) =>
        recursion.Members.Where(member => !Grammar[member].IsHelper);

    private static string[] Section(string title, string[] lines) =>
        lines is [] ? [$"{title}: none"] : [$"{title}:", .. lines.Select(line => $"  {line}")];

    private string DescribeUnproductive(Symbol rule)
    {
        string[] needed =
        [
            .. Definition
                .AlternativesByRule()[rule]
                .SelectMany(alternative => UnproductiveSymbolsOf(alternative).Take(1))
                .Distinct()
                .Select(symbol => Grammar[symbol].Spelling),
        ];
        string reason = needed is []
            ? "it has no production"
            : $"each of its productions needs {Wording.List(needed, "or")}";
        return $"{Grammar[rule].Spelling}: {reason}";
    }

    private IEnumerable<Symbol> UnproductiveSymbolsOf(Alternative alternative) =>
        alternative
            .Body.References()
            .Select(reference => reference.Symbol)
            .Where(symbol => !analysis.Usefulness.Productive.Contains(symbol.Index));

    private IEnumerable<string> DescribeUnreachable()
    {
        Dictionary<Symbol, Alternative> firstUsers = [];
        foreach (Alternative alternative in Definition.Alternatives)
        {
            foreach (Element.Reference reference in alternative.Body.References())
            {
                firstUsers.TryAdd(reference.Symbol, alternative);
            }
        }

        foreach (Symbol symbol in analysis.Unreachable)
        {
            string reason = firstUsers.TryGetValue(symbol, out Alternative? user)
                ? $"only useless productions use it, such as {Definition.Spell(user.Rule, [user])}"
                : "no production uses it";
            yield return $"{Grammar[symbol].Spelling}: {reason}";
        }
    }

    private string Describe(Recursion recursion)
    {
        // The symbols that the derivation passes over must derive the empty word.
        string[] erased =
        [
            .. recursion
                .Witness.SelectMany(step => step.Production.Body.Take(step.Position))
                .Where(symbol => !Grammar[symbol].IsHelper)
                .Distinct()
                .Select(symbol => Grammar[symbol].Spelling),
        ];
        string rules = string.Join(", ", RulesOf(recursion).Select(rule => Grammar[rule].Spelling));
        string remark = erased is [] ? "" : $", where {Wording.List(erased, "and")} can be empty";
        return $"{rules}: by {Definition.SpellSource(recursion.Witness)}{remark}";
    }
}
