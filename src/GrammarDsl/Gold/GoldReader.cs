using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Reads a grammar of the GOLD Parsing System, up to version 5.</summary>
internal sealed class GoldReader
{
    private readonly SourceFile _file;
    private readonly List<GoldDefinition> _definitions;
    private readonly List<GoldDefinition> _ruleDefinitions;
    private readonly DiagnosticBag _diagnostics;
    private readonly SymbolListBuilder _symbols;

    private GoldReader(SourceFile file, List<GoldDefinition> definitions, DiagnosticBag diagnostics)
    {
        _file = file;
        _definitions = definitions;
        _ruleDefinitions = definitions.FindAll(definition => definition.DefinesRule);
        _diagnostics = diagnostics;
        _symbols = new SymbolListBuilder(file);
    }

    /// <summary>Returns the file's grammar, or null if the file has errors.</summary>
    public static ParserDefinition? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        List<GoldDefinition> definitions = GoldParser.Parse(file, diagnostics);
        try
        {
            return diagnostics.HasErrors ? null : new GoldReader(file, definitions, diagnostics).Read();
        }
        catch (SyntaxException error)
        {
            diagnostics.Add(error.Diagnostic);
            return null;
        }
    }

    private ParserDefinition? Read()
    {
        if (_ruleDefinitions.Count == 0)
        {
            ReportNoRules();
            return null;
        }

        RequireRuleNames();
        var parameters = new GoldParameters(
            _definitions.Where(definition => definition.DefinesParameter),
            _diagnostics
        );
        GoldAttributes attributes = ReadAttributes(parameters);
        new GoldDoubts(parameters.IsCaseSensitive, _diagnostics).Report(_definitions);
        var sets = new GoldSets(_definitions.Where(definition => definition.DefinesSet), parameters.MapsWindows1252);
        GoldTerminals terminals = DeclareTerminals(parameters, attributes, sets);

        var rules = new GoldRules(_ruleDefinitions, _symbols, terminals, _diagnostics);
        rules.Declare();
        ImmutableArray<Alternative> alternatives = rules.BuildAlternatives();
        Symbol start = rules.ResolveNonterminal(parameters.StartSymbol ?? _ruleDefinitions[0].Left[0]);
        LexerDefinition lexer = terminals.BuildLexer();
        if (_diagnostics.HasErrors)
        {
            return null;
        }

        return new ParserDefinition
        {
            File = _file,
            Name = Path.GetFileNameWithoutExtension(_file.Path),
            Dialect = Dialect.Gold,
            Symbols = _symbols.Finish(),
            TerminalCount = _symbols.TerminalCount,
            Alternatives = alternatives,
            Entries = [start],
            Lexer = lexer with { NamedSets = [.. sets.UsedSets] },
            PassedOver = [.. parameters.PassedOver.Select(name => $"\"{name}\"")],
        };
    }

    private void ReportNoRules() =>
        _diagnostics.Error(
            DiagnosticCode.NoRules,
            _file.At(0, 0),
            "the grammar has no rules",
            "A rule reads: <List> ::= Id | <List> ',' Id"
        );

    private void RequireRuleNames()
    {
        GoldDefinition? nameless = _ruleDefinitions.Find(rule => rule.Name == "");
        if (nameless is not null)
        {
            throw new SyntaxException(nameless.Location, "this rule has no name", "<> is the empty body.");
        }
    }

    private GoldAttributes ReadAttributes(GoldParameters parameters)
    {
        var attributes = new GoldAttributes(parameters, _diagnostics);
        foreach (GoldDefinition definition in _definitions.Where(definition => definition.DefinesAttributes))
        {
            attributes.Add(definition);
        }

        return attributes;
    }

    private GoldTerminals DeclareTerminals(GoldParameters parameters, GoldAttributes attributes, GoldSets sets)
    {
        List<GoldToken> uses = [.. _ruleDefinitions.SelectMany(rule => rule.Right).Where(token => token.IsTerminal)];
        var patterns = new GoldPatterns(parameters, attributes, sets, _diagnostics);
        patterns.Read(_definitions, uses, fileStart: _symbols[Symbol.End].Location);
        var terminals = new GoldTerminals(_symbols, parameters, attributes, patterns, _diagnostics);
        terminals.Declare(uses);
        return terminals;
    }
}
