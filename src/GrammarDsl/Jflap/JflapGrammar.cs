using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>A production whose symbols are names.</summary>
internal sealed record JflapProduction(ImmutableArray<string> Left, ImmutableArray<string> Right, Location Location);

/// <summary>Makes a grammar of the productions in a JFLAP file.</summary>
internal static class JflapGrammar
{
    /// <summary>Whether a symbol is a capital to Java, which counts Roman numerals and circled letters too.</summary>
    public static bool IsCapital(string symbol) =>
        char.IsUpper(symbol, 0) || symbol[0] is (>= '\u2160' and <= '\u216F') or (>= '\u24B6' and <= '\u24CF');

    public static PhraseGrammar Build(
        SourceFile file,
        List<JflapProduction> productions,
        SymbolInfo start,
        Func<string, bool> isVariable
    )
    {
        IEnumerable<SymbolInfo> uses = productions.SelectMany(production =>
            production.Left.Concat(production.Right).Select(name => new SymbolInfo(name, production.Location))
        );
        var list = new SymbolList(file);
        Dictionary<string, Symbol> symbols = [];
        foreach (SymbolInfo use in uses.Append(start).DistinctBy(use => use.Name).OrderBy(use => isVariable(use.Name)))
        {
            symbols[use.Name] = isVariable(use.Name) ? list.AddRule(use) : list.AddTerminal(AsLiteral(use));
        }

        return new PhraseGrammar(
            file,
            list.Finish(),
            list.TerminalCount,
            [
                .. productions.Select(production => new Rewrite(
                    [.. production.Left.Select(name => symbols[name])],
                    [.. production.Right.Select(name => symbols[name])],
                    production.Location
                )),
            ],
            symbols[start.Name],
            InputStyle.Letters
        );
    }

    private static SymbolInfo AsLiteral(SymbolInfo terminal) =>
        terminal with
        {
            Literal = terminal.Name,
            Spelling = CourseWriter.IsBareTerminal(terminal.Name) ? terminal.Name : CourseWriter.Quote(terminal.Name),
        };
}
