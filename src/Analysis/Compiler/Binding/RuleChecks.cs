using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>Finds rules that take part in no sentence, and lists that could go round on nothing.</summary>
internal static class RuleChecks
{
    public static void Run(ParserDefinition definition, Grammar grammar, DiagnosticBag diagnostics)
    {
        BitSet productive = Derivable.Productive(grammar);
        BitSet used = Relations.Uses(grammar).Reachable(grammar.Entries.Select(entry => entry.Index));
        // The reader has warned of a course's nonterminals that have no rule.
        foreach (
            Symbol rule in definition.Rules.Where(rule =>
                definition.Dialect != Dialect.Course || rule == grammar.Start || grammar.ProductionsOf(rule).Any()
            )
        )
        {
            SymbolInfo info = definition[rule];
            if (!productive.Contains(rule.Index))
            {
                // A course may well ask about the empty language.
                bool fatal = definition.Entries.Contains(rule) && definition.Input == InputStyle.Lexer;
                Severity severity = fatal ? Severity.Error : Severity.Warning;
                diagnostics.Add(
                    new(severity, DiagnosticCode.UnproductiveRule, info.Location, $"'{info.Name}' matches no input")
                    {
                        Notes = [WhyUnproductive(grammar, rule, productive)],
                    }
                );
            }
            else if (!used.Contains(rule.Index))
            {
                diagnostics.Warning(
                    DiagnosticCode.UnreachableRule,
                    info.Location,
                    $"'{info.Name}' is never used: the start rule "
                        + $"'{definition[grammar.Start].Name}' does not lead to it"
                );
            }
        }

        BitSet nullable = Derivable.Nullable(grammar);
        foreach (
            Element.Repetition list in definition
                .Alternatives.SelectMany(alternative =>
                    alternative.Body.SelfAndDescendants().OfType<Element.Repetition>()
                )
                .Where(list => list.Parts.All(part => part.IsNullable(symbol => nullable.Contains(symbol.Index))))
        )
        {
            diagnostics.Error(
                DiagnosticCode.EmptyRepetition,
                list.Location,
                $"{definition.Spell(list.Body)} can be empty, so it could repeat for ever",
                "Make the repeated part match at least one token."
            );
        }
    }

    private static string WhyUnproductive(Grammar grammar, Symbol rule, BitSet productive)
    {
        string[] needed =
        [
            .. grammar
                .ProductionsOf(rule)
                .Select(production => production.Body.First(symbol => !productive.Contains(symbol.Index)))
                .Distinct()
                .Take(5)
                .Select(symbol => grammar[symbol].Name),
        ];
        return needed.Length == 0
            ? "It has no alternative."
            : $"Every alternative needs {Runtime.Wording.List(needed, "or")}, so none ever ends. Add one that does.";
    }
}
