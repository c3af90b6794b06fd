using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// Reports unproductive rules, unreachable rules, and lists that could repeat without reading a token.
/// </summary>
internal static class RuleChecks
{
    /// <summary>The greatest number of rules that one note lists.</summary>
    private const int MaxListedRules = 5;

    /// <param name="definition">The grammar as it was written.</param>
    /// <param name="grammar">The BNF that it was lowered to.</param>
    /// <param name="diagnostics">Receives the errors and warnings.</param>
    public static void Run(ParserDefinition definition, Grammar grammar, DiagnosticBag diagnostics)
    {
        ReportUselessRules(definition, grammar, diagnostics);
        ReportEmptyRepetitions(definition, grammar, diagnostics);
    }

    private static void ReportUselessRules(ParserDefinition definition, Grammar grammar, DiagnosticBag diagnostics)
    {
        BitSet productive = Derivable.Productive(grammar);
        BitSet reachable = Relations.Uses(grammar).Reachable(grammar.Entries.Select(entry => entry.Index));
        foreach (Symbol rule in definition.Rules)
        {
            // The reader of course notation has already warned of a nonterminal that has no production.
            bool isReportedByReader =
                definition.Dialect == Dialect.Course && rule != grammar.Start && grammar.ProductionsOf(rule).IsEmpty;
            if (isReportedByReader)
            {
                continue;
            }

            if (!productive.Contains(rule.Index))
            {
                diagnostics.Add(UnproductiveRule(definition, rule, WhyUnproductive(grammar, rule, productive)));
            }
            else if (!reachable.Contains(rule.Index))
            {
                string startName = definition[grammar.Start].Name;
                diagnostics.Warning(
                    DiagnosticCode.UnreachableRule,
                    definition[rule].Location,
                    $"'{definition[rule].Name}' is never used: the start rule '{startName}' does not lead to it"
                );
            }
        }
    }

    private static Diagnostic UnproductiveRule(ParserDefinition definition, Symbol rule, string reason)
    {
        // A parser whose entry matches nothing is useless, but an exercise of a course may be about the empty language.
        bool isError = definition.Entries.Contains(rule) && definition.Input == InputStyle.Lexer;
        Severity severity = isError ? Severity.Error : Severity.Warning;
        SymbolInfo info = definition[rule];
        string message = $"'{info.Name}' matches no input";
        return new Diagnostic(severity, DiagnosticCode.UnproductiveRule, info.Location, message) { Notes = [reason] };
    }

    private static string WhyUnproductive(Grammar grammar, Symbol rule, BitSet productive)
    {
        ImmutableArray<Production> productions = grammar.ProductionsOf(rule);
        if (productions.IsEmpty)
        {
            return "It has no alternative.";
        }

        IEnumerable<Symbol> causes = productions.Select(production => FirstUnproductiveSymbol(production, productive));
        string[] names = [.. causes.Distinct().Take(MaxListedRules).Select(symbol => grammar[symbol].Name)];
        return $"Every alternative needs {Wording.List(names, "or")}, so none ever ends. Add one that does.";
    }

    private static Symbol FirstUnproductiveSymbol(Production production, BitSet productive) =>
        production.Body.First(symbol => !productive.Contains(symbol.Index));

    private static void ReportEmptyRepetitions(ParserDefinition definition, Grammar grammar, DiagnosticBag diagnostics)
    {
        BitSet nullable = Derivable.Nullable(grammar);
        foreach (Element.Repetition list in definition.ElementsOfType<Element.Repetition>())
        {
            // The parts of a list are its item and its separator.
            if (list.Parts.All(CanBeEmpty))
            {
                diagnostics.Error(
                    DiagnosticCode.EmptyRepetition,
                    list.Location,
                    $"{definition.Spell(list.Body)} can be empty, so it could repeat for ever",
                    "Make the repeated part match at least one token."
                );
            }
        }

        bool CanBeEmpty(Element element) => element.IsNullable(symbol => nullable.Contains(symbol.Index));
    }
}
