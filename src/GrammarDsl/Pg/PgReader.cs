using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Reads Parsergen's own grammar language.</summary>
public static class PgReader
{
    /// <summary>Null if the file has errors.</summary>
    public static ParserDefinition? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        var syntax = new PgSyntax(file, diagnostics);
        if (syntax.Rules.Count == 0 && !diagnostics.HasErrors)
        {
            diagnostics.Error(
                DiagnosticCode.NoRules,
                file.At(0, 0),
                "the grammar has no rules",
                "A rule reads: Greeting -> 'hello' ;"
            );
        }

        var patterns = new PgPatterns(syntax, diagnostics);
        var symbols = new PgSymbols(syntax, patterns, diagnostics);
        var precedence = new PgPrecedence(syntax, symbols, diagnostics);
        var reader = new PgAlternatives(syntax.Stream, symbols, precedence, diagnostics);
        List<Alternative> alternatives = [];
        Dictionary<Symbol, RuleType> types = [];
        foreach (PgParser.ProductionContext rule in syntax.Rules)
        {
            Symbol symbol = symbols.Find(rule.Name().GetText()) ?? Symbol.End;
            int first = alternatives.Count;
            alternatives.AddRange(rule.alternative().Select((context, at) => reader.Read(context, symbol, first + at)));
            if (rule.type() is { } type)
            {
                types[symbol] = new RuleType(syntax.Stream.Inside(type));
            }
        }

        var options = new PgOptions(syntax, symbols, diagnostics);
        ParserDefinition definition = syntax.Directives.Aggregate(
            new ParserDefinition
            {
                File = file,
                Name = Path.GetFileNameWithoutExtension(file.Path),
                Symbols = symbols.List.Finish(),
                TerminalCount = symbols.List.TerminalCount,
                Alternatives = [.. alternatives],
                Entries = [new Symbol(symbols.List.TerminalCount)],
                Lexer = new PgLexerRules(syntax, symbols, patterns, diagnostics).Read(),
                Types = types.ToImmutableDictionary(),
            },
            options.Apply
        );
        if (diagnostics.HasErrors)
        {
            return null;
        }

        precedence.ReportUnused();
        ReportUnusedTokens(definition, diagnostics);
        return definition;
    }

    private static void ReportUnusedTokens(ParserDefinition definition, DiagnosticBag diagnostics)
    {
        HashSet<int> used =
        [
            .. definition
                .Alternatives.SelectMany(alternative => alternative.Body.References())
                .Select(use => use.Symbol.Index),
        ];
        foreach (
            SymbolInfo token in definition
                .Symbols.Take(definition.TerminalCount)
                .Where((_, at) => at > 0 && !used.Contains(at))
        )
        {
            diagnostics.Warning(
                DiagnosticCode.UnusedToken,
                token.Location,
                $"no rule uses the token '{token.Name}', so it is a syntax error wherever it occurs",
                "To pass over it, declare it with %skip. To use it in other patterns, declare it with %fragment."
            );
        }
    }
}
