using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Builds a grammar from the productions of a JFLAP file.</summary>
internal static class JflapGrammar
{
    /// <summary>
    /// Returns whether a symbol starts with a capital. JFLAP is written in Java, where the Roman numerals (Ⅰ to Ⅿ) and
    /// the circled letters (Ⓐ to Ⓩ) are capitals too.
    /// </summary>
    public static bool IsCapital(string symbol)
    {
        bool isRomanNumeral = char.IsBetween(symbol[0], '\u2160', '\u216F');
        bool isCircledCapital = char.IsBetween(symbol[0], '\u24B6', '\u24CF');
        return char.IsUpper(symbol, 0) || isRomanNumeral || isCircledCapital;
    }

    public static PhraseGrammar Build(
        SourceFile file,
        List<JflapProduction> productions,
        SymbolInfo start,
        Func<string, bool> isNonterminal
    )
    {
        List<SymbolInfo> firstUses = [.. productions.SelectMany(UsesIn).Append(start).DistinctBy(use => use.Name)];
        var symbols = new SymbolListBuilder(file);
        Dictionary<string, Symbol> symbolsByName = [];
        foreach (SymbolInfo terminal in firstUses.Where(use => !isNonterminal(use.Name)))
        {
            symbolsByName[terminal.Name] = symbols.AddTerminal(AsLiteral(terminal));
        }

        foreach (SymbolInfo nonterminal in firstUses.Where(use => isNonterminal(use.Name)))
        {
            symbolsByName[nonterminal.Name] = symbols.AddRule(nonterminal);
        }

        return new PhraseGrammar(
            file,
            symbols.Finish(),
            symbols.TerminalCount,
            [.. productions.Select(production => Resolve(production, symbolsByName))],
            symbolsByName[start.Name],
            InputStyle.Letters
        );
    }

    private static IEnumerable<SymbolInfo> UsesIn(JflapProduction production) =>
        production.Left.Concat(production.Right).Select(name => new SymbolInfo(name, production.Location));

    private static Rewrite Resolve(JflapProduction production, Dictionary<string, Symbol> symbolsByName) =>
        new(
            [.. production.Left.Select(name => symbolsByName[name])],
            [.. production.Right.Select(name => symbolsByName[name])],
            production.Location
        );

    private static SymbolInfo AsLiteral(SymbolInfo terminal) =>
        terminal with
        {
            Literal = terminal.Name,
            Spelling = CourseNames.IsBareTerminal(terminal.Name) ? terminal.Name : Quotes.Around(terminal.Name),
        };
}
