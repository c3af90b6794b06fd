using Parsergen.Analysis.Compiler.Binding.Phases;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>Resolves the names in a grammar's syntax, and builds its <see cref="ParserDefinition"/>.</summary>
/// <remarks>No error stops it. <see cref="BindingResult.Definition"/> says what replaces the parts in error.</remarks>
public static class GrammarBinder
{
    /// <summary>Binds a grammar, which may span several files.</summary>
    /// <param name="root">The main file. The options come from this file alone.</param>
    /// <param name="imports">
    /// The other files, each once. They add their tokens, fragments and rules, as if they followed the root in this
    /// order. Their precedence lines and soft keywords come with their tokens. A rule of the root overrides an imported
    /// rule of the same name.
    /// </param>
    /// <param name="diagnostics">Receives the errors and warnings.</param>
    /// <exception cref="LimitReachedException">The groups and fragments of a pattern nest too deeply.</exception>
    public static BindingResult Bind(
        GrammarSyntax root,
        IReadOnlyList<GrammarSyntax> imports,
        DiagnosticBag diagnostics
    )
    {
        var context = new BindingContext(new GrammarFiles(root, imports), diagnostics);
        ReportIfNoRules(context);

        PatternBinder patterns = PatternBinder.BindFragments(context);
        SymbolScope symbols = SymbolDeclarer.DeclareAll(context);
        SoftKeywordBinder softKeywords = SoftKeywordBinder.BindAll(context, symbols);
        PrecedenceBinder precedence = PrecedenceBinder.BindLines(context, symbols);
        var elements = new ElementBinder(context, symbols, patterns, softKeywords);
        RuleBinder rules = RuleBinder.BindAll(context, symbols, elements, precedence);
        LexerDefinition lexer = LexerBinder.BindAll(context, symbols, patterns);
        ParserDefinition definition = WithDefaultOptions(root, symbols, rules, lexer);
        definition = OptionBinder.ApplyAll(context, symbols, definition);

        // After an error, a name may look unused only because its use was lost.
        if (!context.HasErrors)
        {
            precedence.ReportUnusedMarkers();
            UnusedTokens.Report(definition, diagnostics);
        }

        return new BindingResult
        {
            Definition = definition,
            StandIns = symbols.StandIns,
            Declarations = context.Names.Declarations,
            References = context.Names.References,
            HasErrors = context.HasErrors,
        };
    }

    private static void ReportIfNoRules(BindingContext context)
    {
        if (!context.HasErrors && !context.Files.All<RuleSyntax>().Any())
        {
            context.Diagnostics.Error(
                DiagnosticCode.NoRules,
                context.Files.Root.File.At(0, 0),
                "the grammar has no rules",
                "A rule reads: Greeting -> 'hello' ;"
            );
        }
    }

    private static ParserDefinition WithDefaultOptions(
        GrammarSyntax root,
        SymbolScope symbols,
        RuleBinder rules,
        LexerDefinition lexer
    ) =>
        new()
        {
            File = root.File,
            Dialect = root.Dialect,
            Name = Path.GetFileNameWithoutExtension(root.File.Path),
            Symbols = symbols.List.Finish(),
            TerminalCount = symbols.List.TerminalCount,
            Alternatives = rules.Alternatives,
            Types = rules.Types,
            Entries = [symbols.FirstRule],
            Lexer = lexer,
        };
}
