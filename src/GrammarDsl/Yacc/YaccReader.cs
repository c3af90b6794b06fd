using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Reads the grammar in a Yacc, Bison or GPPG file. The code in the file is passed over.</summary>
internal sealed class YaccReader
{
    private readonly SourceFile _file;
    private readonly YaccSyntax _syntax;
    private readonly DiagnosticBag _diagnostics;
    private readonly SymbolListBuilder _symbols;
    private readonly YaccTerminals _terminals;
    private readonly YaccRules _rules;
    private readonly YaccOptions _options;

    private YaccReader(SourceFile file, YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        _file = file;
        _syntax = syntax;
        _diagnostics = diagnostics;
        _symbols = new SymbolListBuilder(file);
        _terminals = new YaccTerminals(syntax, _symbols, diagnostics);
        _rules = new YaccRules(syntax, _symbols, _terminals, diagnostics);
        _options = new YaccOptions(_rules);
    }

    /// <summary>Returns the file's grammar, or null if the file has errors.</summary>
    public static ParserDefinition? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        try
        {
            YaccSyntax? syntax = YaccParser.Parse(file, diagnostics);
            return syntax is null ? null : new YaccReader(file, syntax, diagnostics).Read();
        }
        catch (SyntaxException error)
        {
            diagnostics.Add(error.Diagnostic);
            return null;
        }
    }

    private ParserDefinition? Read()
    {
        if (_syntax.Productions.Count == 0)
        {
            ReportNoRules();
            return null;
        }

        new YaccDoubts(_syntax, _diagnostics).Report();
        GppgEndToken.RemoveIfImplied(_syntax, _diagnostics);
        _terminals.Declare();
        _rules.Declare();
        ParserDefinition definition = CreateDefinition(_rules.BuildAlternatives());
        foreach (YaccDirective directive in _syntax.Directives)
        {
            definition = _options.Apply(definition, directive);
        }

        if (_diagnostics.HasErrors)
        {
            return null;
        }

        return definition with
        {
            Entries = definition.Entries.IsEmpty ? [_rules.FirstRule] : [.. definition.Entries.Distinct()],
            PassedOver = NotePassedOver(),
        };
    }

    private void ReportNoRules() =>
        _diagnostics.Error(
            DiagnosticCode.NoRules,
            _file.At(0, 0),
            "the grammar has no rules",
            "A rule reads: list: item | list item ;"
        );

    private ParserDefinition CreateDefinition(ImmutableArray<Alternative> alternatives)
    {
        ImmutableArray<SymbolInfo> symbols = _symbols.Finish();
        return new ParserDefinition
        {
            File = _file,
            Name = Path.GetFileNameWithoutExtension(_file.Path),
            Dialect = Dialect.Yacc,
            Symbols = symbols,
            TerminalCount = _symbols.TerminalCount,
            Alternatives = alternatives,
            Entries = [],
            Lexer = LexerDefinition.OfLiterals(symbols.Take(_symbols.TerminalCount), _file.At(0, 0)),
        };
    }

    /// <summary>Reports in one note all that has no meaning here. Returns the phrases that the note lists.</summary>
    private ImmutableArray<string> NotePassedOver()
    {
        List<YaccDirective> directives = _options.PassedOver;
        List<YaccToken> actions = [.. _syntax.TokensInRules.Where(token => token.Kind == YaccTokenKind.Code)];
        List<string> phrases = [.. directives.Select(directive => directive.Name).Distinct()];
        if (actions.Count > 0)
        {
            phrases.Add(Wording.Count(actions.Count, "action"));
        }

        if (phrases.Count > 0)
        {
            _diagnostics.Note(
                DiagnosticCode.PassedOver,
                directives.Count > 0 ? directives[0].Location : actions[0].Location.Slice(0, 1),
                $"what has no meaning here is passed over: {Wording.List(phrases, "and")}",
                phrases.Contains("%glr-parser") ? "There is no GLR here, so each conflict takes its default." : null
            );
        }

        return [.. phrases];
    }
}
