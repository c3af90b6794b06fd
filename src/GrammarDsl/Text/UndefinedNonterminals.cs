using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Warns of the nonterminals that have no rule. In a notation that declares no names, such as course notation and
/// JFLAP's, a misspelt name is a new nonterminal, and the productions that use it match nothing.
/// </summary>
internal static class UndefinedNonterminals
{
    public static void Warn(PhraseGrammar grammar, DiagnosticBag diagnostics)
    {
        HashSet<Symbol> defined = [.. grammar.Productions.SelectMany(production => production.Left)];
        IEnumerable<string> definedNames = defined.Select(symbol => grammar[symbol].Name);
        IEnumerable<Symbol> undefined = grammar
            .Productions.SelectMany(production => production.Right)
            .Where(symbol => !grammar.IsTerminal(symbol))
            .Except(defined);
        foreach (Symbol symbol in undefined)
        {
            SymbolInfo nonterminal = grammar[symbol];
            string suggestion = diagnostics.DidYouMean(nonterminal.Name, definedNames);
            diagnostics.Warning(
                DiagnosticCode.UnproductiveRule,
                nonterminal.Location,
                $"'{nonterminal.Name}' has no rule, so it matches no input{suggestion}",
                suggestion == "" ? "If it is a terminal, put it in quotes." : null
            );
        }
    }
}
