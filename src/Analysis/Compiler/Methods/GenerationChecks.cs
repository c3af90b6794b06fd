using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>Finds the grammars that can be analysed, but whose generated parser would not work.</summary>
internal static class GenerationChecks
{
    public static void Run(ParserModel model, DiagnosticBag diagnostics)
    {
        ReportEmptyEntries(model, diagnostics);
        if (model.IsTopDown)
        {
            ReportLeftRecursion(model, diagnostics);
        }
        else
        {
            ReportCycles(model, diagnostics);
        }
    }

    private static void ReportEmptyEntries(ParserModel model, DiagnosticBag diagnostics)
    {
        foreach (Symbol entry in model.Definition.Entries.Where(entry => !model.Grammar.ProductionsOf(entry).Any()))
        {
            SymbolInfo rule = model.Definition[entry];
            diagnostics.Error(
                DiagnosticCode.UnproductiveRule,
                rule.Location,
                $"'{rule.Name}' matches no input, so there is no parser to generate"
            );
        }
    }

    private static void ReportLeftRecursion(ParserModel model, DiagnosticBag diagnostics)
    {
        Grammar grammar = model.Grammar;
        foreach (Recursion recursion in Recursion.Left(grammar, Derivable.Nullable(grammar)))
        {
            diagnostics.Error(
                DiagnosticCode.LeftRecursion,
                recursion.Witness[0].Production.Location,
                $"'{grammar[recursion.Members[0]].Name}' is left-recursive, so a top-down parser would call it for ever",
                model.Definition.SpellSource(recursion.Witness)
            );
        }
    }

    private static void ReportCycles(ParserModel model, DiagnosticBag diagnostics)
    {
        Grammar grammar = model.Grammar;
        foreach (Recursion cycle in Recursion.Cycles(grammar, Derivable.Nullable(grammar)))
        {
            diagnostics.Error(
                DiagnosticCode.CyclicRule,
                cycle.Witness[0].Production.Location,
                $"'{grammar[cycle.Members[0]].Name}' can derive just itself, so a parser could go round for ever",
                model.Definition.SpellSource(cycle.Witness)
            );
        }
    }
}
