using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Writes a grammar from another notation as a .pg file with the same automaton.</summary>
public sealed class PgWriter
{
    private const int MaxLineWidth = 116;

    /// <summary>
    /// The width of a row of several alternatives. It leaves room for the arrow or bar before the row.
    /// </summary>
    private const int MaxRowWidth = MaxLineWidth - 8;

    private readonly LrModel _model;
    private readonly ParserDefinition _definition;
    private readonly PgNames _names;

    /// <summary>The symbols that appear in the body of an alternative.</summary>
    private readonly HashSet<Symbol> _usedSymbols;

    /// <summary>The name that a precedence line or a <c>%prec</c> uses for a symbol, by its old spelling.</summary>
    private readonly Dictionary<string, string> _precedenceNames = [];

    private PgWriter(LrModel model)
    {
        _model = model;
        _definition = model.Definition;
        _names = new PgNames(_definition);
        _usedSymbols = [.. _definition.Alternatives.SelectMany(SymbolsOf)];
        for (int index = Symbol.End.Index + 1; index < _definition.TerminalCount; index++)
        {
            var terminal = new Symbol(index);
            _precedenceNames[_definition[terminal].Spelling] = _names[terminal];
        }
    }

    /// <summary>Returns the lines of the file.</summary>
    public static List<string> Write(LrModel model, DiagnosticBag diagnostics) =>
        new PgWriter(model).Write(diagnostics);

    private static IEnumerable<Symbol> SymbolsOf(Alternative alternative) =>
        alternative.Body.References().Select(reference => reference.Symbol);

    private static List<string> JoinWithBlankLines(List<List<string>> sections)
    {
        List<string> lines = [];
        foreach (List<string> section in sections.Where(section => section.Count > 0))
        {
            if (lines.Count > 0)
            {
                lines.Add("");
            }

            lines.AddRange(section);
        }

        return lines;
    }

    private List<string> Write(DiagnosticBag diagnostics)
    {
        List<Symbol> ruleOrder = RuleOrder.Of(_model, diagnostics);
        ILookup<Symbol, Alternative> alternatives = _definition.AlternativesByRule();

        // These steps claim names. If two of them want the same name, the earlier step gets it.
        List<string> lexer = new PgLexerWriter(_definition, _names).Write();
        List<string> hookTokens = FormatHookTokens();
        List<List<string>> rules = ruleOrder.ConvertAll(rule => FormatRule(rule, [.. alternatives[rule]]));
        List<string> precedenceLevels = FormatPrecedenceLevels();

        PgConversionNote.Report(_model, _usedSymbols, diagnostics);
        return JoinWithBlankLines([FormatOptions(ruleOrder[0]), lexer, hookTokens, precedenceLevels, .. rules]);
    }

    /// <summary>Formats the heading, and a directive for each option that differs from its default.</summary>
    private List<string> FormatOptions(Symbol firstRule)
    {
        string path = _definition.File.Path;
        List<string> lines = [$"// Converted from {Wording.Visible(Path.GetFileName(path))}."];
        if (_definition.Name != Path.GetFileNameWithoutExtension(path))
        {
            lines.Add($"%grammar {PgNames.ToIdentifier(_definition.Name)}");
        }

        if (_definition.Namespace is not null)
        {
            IEnumerable<string> parts = _definition.Namespace.Split('.').Select(PgNames.ToIdentifier);
            lines.Add($"%namespace {string.Join('.', parts)}");
        }

        if (_model.Method != ParsingMethod.Lalr1)
        {
            lines.Add($"%parser {_model.Method.Keyword}");
        }

        bool startsAtFirstRule = _definition.Entries.Length == 1 && _definition.Entries[0] == firstRule;
        if (!startsAtFirstRule)
        {
            lines.Add($"%start {string.Join(' ', _definition.Entries.Select(entry => _names[entry]))}");
        }

        int shiftReduceCount = _model.CountConflicts(shiftReduce: true);
        if (shiftReduceCount > 0)
        {
            lines.Add($"%expect {shiftReduceCount}");
        }

        int reduceReduceCount = _model.CountConflicts(shiftReduce: false);
        if (reduceReduceCount > 0)
        {
            lines.Add($"%expect-rr {reduceReduceCount}");
        }

        return lines;
    }

    /// <summary>Declares the tokens that have no pattern. Those with an alias get a line each.</summary>
    private List<string> FormatHookTokens()
    {
        const string Directive = "%token";
        Symbol[] tokens = [.. _definition.HookTokens.Where(_usedSymbols.Contains)];
        IEnumerable<string> namesWithoutAlias = tokens
            .Where(token => _definition[token].Alias is null)
            .Select(token => _names[token])
            .Union(UndeclaredPrecedenceNames());

        List<string> lines = [];
        foreach (string row in Wording.Wrap(namesWithoutAlias, "", MaxLineWidth - Directive.Length))
        {
            lines.Add($"{Directive} {row}");
        }

        foreach (Symbol token in tokens)
        {
            if (_definition[token].Alias is { } alias)
            {
                lines.Add($"{Directive} {_names[token]} %as {Wording.Quote(alias)}");
            }
        }

        if (lines.Count > 0)
        {
            lines.Insert(0, "// Give each of these a pattern, or supply it from the ReadToken hook.");
        }

        return lines;
    }

    // The name after a %prec must be declared. If it is on no precedence line, a %token line has to declare it.
    private IEnumerable<string> UndeclaredPrecedenceNames() =>
        PrecedenceSymbols()
            .Where(symbol => symbol is { Precedence: null, Literal: null })
            .Select(PrecedenceNameOf)
            .Except(_usedSymbols.Select(symbol => _names[symbol]));

    private List<string> FormatPrecedenceLevels()
    {
        IEnumerable<SymbolInfo> usedTerminals = _usedSymbols
            .Where(_definition.IsTerminal)
            .OrderBy(terminal => terminal.Index)
            .Select(terminal => _definition[terminal]);
        IEnumerable<IGrouping<Precedence, string>> levels = usedTerminals
            .Concat(PrecedenceSymbols())
            .Where(symbol => symbol.Precedence is not null)
            .GroupBy(symbol => symbol.Precedence!.Value, PrecedenceNameOf)
            .OrderBy(level => level.Key.Level);
        return [.. levels.Select(level => $"{level.Key.Directive} {string.Join(' ', level.Distinct())}")];
    }

    private IEnumerable<SymbolInfo> PrecedenceSymbols() =>
        _definition.Alternatives.Select(PrecedenceSymbolOf).OfType<SymbolInfo>();

    /// <summary>
    /// Returns the symbol to write after <c>%prec</c>, or null if the alternative needs no such clause.
    /// </summary>
    private SymbolInfo? PrecedenceSymbolOf(Alternative alternative)
    {
        SymbolInfo? symbol = alternative.PrecedenceOf;
        if (symbol is null || symbol.Precedence is not null)
        {
            return symbol;
        }

        // A %prec whose symbol has no precedence matters only if it cancels the precedence of the last terminal.
        Precedence? defaultPrecedence = SymbolsOf(alternative)
            .Where(_definition.IsTerminal)
            .Select(terminal => _definition[terminal].Precedence)
            .LastOrDefault();
        return defaultPrecedence is null ? null : new SymbolInfo("NoPrecedence", symbol.Location);
    }

    private string PrecedenceNameOf(SymbolInfo symbol)
    {
        if (!_precedenceNames.TryGetValue(symbol.Spelling, out string? name))
        {
            name = _names.Claim(symbol.Name, suffixIfTaken: "Level");
            _precedenceNames.Add(symbol.Spelling, name);
        }

        return name;
    }

    private List<string> FormatRule(Symbol rule, Alternative[] alternatives)
    {
        // A .pg rule needs an alternative. "A -> A A" derives no word, just as a rule without alternatives does.
        string name = _names[rule];
        string[] bodies = alternatives is [] ? [$"{name} {name}"] : [.. alternatives.Select(FormatAlternative)];

        string singleLine = $"{name} -> {string.Join(" | ", bodies)} ;";
        bool isSimple = bodies.Length == 1 || alternatives.All(alternative => alternative.Body.Parts.Length <= 1);
        if (isSimple && singleLine.Length <= MaxLineWidth)
        {
            return [singleLine];
        }

        // In a list of single symbols, such as a list of keywords, several alternatives share a row.
        bool isListOfSymbols = alternatives.All(alternative =>
            alternative.Body.Parts.Length == 1 && alternative.PrecedenceOf is null
        );
        IEnumerable<string> rows = isListOfSymbols
            ? Wording.Wrap(bodies, " |", MaxRowWidth).Select(row => row.TrimEnd('|', ' '))
            : bodies;

        List<string> lines = [name];
        foreach ((int index, string row) in rows.Index())
        {
            lines.Add(index == 0 ? $"  -> {row}" : $"   | {row}");
        }

        lines.Add("   ;");
        return lines;
    }

    private string FormatAlternative(Alternative alternative)
    {
        string body = string.Join(' ', alternative.Body.Parts.Select(FormatElement).DefaultIfEmpty("%empty"));
        SymbolInfo? precedenceSymbol = PrecedenceSymbolOf(alternative);
        return precedenceSymbol is null ? body : $"{body} %prec {PrecedenceNameOf(precedenceSymbol)}";
    }

    // The other notations have no EBNF, so an element is one symbol, with or without a label.
    private string FormatElement(Element element)
    {
        string name = _names[element.References().Single().Symbol];
        return element is Element.Labelled labelled ? $"{PgNames.ToIdentifier(labelled.Name)}:{name}" : name;
    }
}
