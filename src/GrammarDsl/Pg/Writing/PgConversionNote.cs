using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Tells the user what a conversion to .pg has left out, and what to know about the result.</summary>
internal static class PgConversionNote
{
    private const int MaxListedTokens = 5;

    /// <param name="model">The grammar that was converted.</param>
    /// <param name="usedSymbols">The symbols that appear in the body of an alternative.</param>
    /// <param name="diagnostics">Receives one note, or none if there is nothing to say.</param>
    public static void Report(LrModel model, HashSet<Symbol> usedSymbols, DiagnosticBag diagnostics)
    {
        List<string> leftOut = [.. model.Definition.PassedOver];
        List<string> unusedTokens = UnusedTokens(model.Definition, usedSymbols);
        if (unusedTokens.Count > 0)
        {
            leftOut.Add(DescribeUnusedTokens(unusedTokens));
        }

        List<string> remarks = Remarks(model, usedSymbols);
        if (leftOut.Count == 0 && remarks.Count == 0)
        {
            return;
        }

        string list = leftOut.Count == 0 ? "nothing" : Wording.List(leftOut, "and");
        diagnostics.Note(DiagnosticCode.LeftOut, Location.Of(model.Definition.File.Path), $"left out: {list}", remarks);
    }

    /// <summary>Returns the tokens without a pattern that are neither in a body nor after a <c>%prec</c>.</summary>
    private static List<string> UnusedTokens(ParserDefinition definition, HashSet<Symbol> usedSymbols)
    {
        HashSet<string?> precedenceNames =
        [
            .. definition.Alternatives.Select(alternative => alternative.PrecedenceOf?.Name),
        ];
        return
        [
            .. definition
                .HookTokens.Where(token => !usedSymbols.Contains(token))
                .Select(token => definition[token].Name)
                .Where(name => !precedenceNames.Contains(name)),
        ];
    }

    private static string DescribeUnusedTokens(List<string> names)
    {
        string listed = string.Join(", ", names.Take(MaxListedTokens));
        string ellipsis = names.Count > MaxListedTokens ? ", …" : "";
        return $"{Wording.Count(names.Count, "token")} that no rule uses ({listed}{ellipsis})";
    }

    private static List<string> Remarks(LrModel model, HashSet<Symbol> usedSymbols)
    {
        ParserDefinition definition = model.Definition;
        List<string> remarks = [];
        if (model.Conflicts.Count > 0)
        {
            string conflicts = Wording.Count(model.Conflicts.Count, "conflict");
            remarks.Add($"The grammar has {conflicts}. The result declares them, so that each takes its default.");
        }

        if (definition.Symbols.Any(symbol => symbol.Name.StartsWith("$@", StringComparison.Ordinal)))
        {
            remarks.Add("Each mid-rule action is kept as an empty rule, since it shapes the automaton.");
        }

        if (definition.Dialect == Dialect.Yacc && usedSymbols.Any(symbol => definition[symbol].Name == "error"))
        {
            remarks.Add("'error' is an ordinary token here, so the alternatives that use it can go.");
        }

        return remarks;
    }
}
