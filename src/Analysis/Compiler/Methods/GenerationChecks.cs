using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>What can be analysed, but would not work as generated code.</summary>
public static class GenerationChecks
{
    public static void Run(ParserModel model, DiagnosticBag diagnostics)
    {
        Grammar grammar = model.Grammar;
        foreach (Symbol entry in model.Definition.Entries.Where(entry => !grammar.ProductionsOf(entry).Any()))
        {
            SymbolInfo start = model.Definition[entry];
            diagnostics.Error(
                DiagnosticCode.UnproductiveRule,
                start.Location,
                $"'{start.Name}' matches no input, so there is no parser to generate"
            );
        }

        bool topDown = model is LlModel;
        ImmutableArray<Recursion> loops = topDown
            ? Recursion.Left(grammar, Derivable.Nullable(grammar))
            : Recursion.Cycles(grammar, Derivable.Nullable(grammar));
        foreach (Recursion loop in loops)
        {
            string name = grammar[loop.Members[0]].Name;
            diagnostics.Error(
                topDown ? DiagnosticCode.LeftRecursion : DiagnosticCode.CyclicRule,
                loop.Witness[0].Production.Location,
                topDown
                    ? $"'{name}' is left-recursive, so a top-down parser would call it for ever"
                    : $"'{name}' can derive just itself, so a parser could go round for ever",
                model.Definition.SpellSource(loop.Witness)
            );
        }
    }
}
