using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Writes a grammar as a file that Bison accepts, with the same states and conflicts.</summary>
public sealed class YaccWriter
{
    /// <summary>A token that is in no precedence level. A <c>%prec</c> names it to remove a precedence.</summary>
    private const string NoPrecedenceToken = "NO_PRECEDENCE_";

    private readonly LrModel _model;
    private readonly Grammar _grammar;
    private readonly YaccNames _names;
    private readonly Symbol[] _terminals;
    private readonly SortedDictionary<int, PrecedenceLine> _precedenceLinesByLevel = [];

    private YaccWriter(LrModel model)
    {
        _model = model;
        _grammar = model.Grammar;
        _names = new YaccNames(_grammar);
        _terminals = [.. _grammar.Terminals.Where(terminal => terminal != Symbol.End)];
    }

    /// <summary>Returns the lines of the file.</summary>
    public static List<string> Write(LrModel model, DiagnosticBag diagnostics)
    {
        var writer = new YaccWriter(model);
        writer.CollectPrecedenceOfTerminals();

        // The rules are formatted first, because a %prec may need a token that the declarations must include.
        List<string> rules = writer.FormatRules();
        writer.ReportIfLanguageIsEmpty(diagnostics);
        writer.NoteLeftOut(diagnostics);
        return [.. writer.FormatDeclarations(rules), "", "%%", .. rules];
    }

    private void CollectPrecedenceOfTerminals()
    {
        foreach (Symbol terminal in _terminals)
        {
            if (_grammar[terminal].Precedence is { } precedence)
            {
                AddToPrecedenceLine(precedence, _names[terminal]);
            }
        }
    }

    private void AddToPrecedenceLine(Precedence precedence, string name)
    {
        _precedenceLinesByLevel.TryAdd(precedence.Level, new PrecedenceLine(precedence.Directive, []));
        _precedenceLinesByLevel[precedence.Level].Names.Add(name);
    }

    // The productions keep their order, because the earlier one wins a reduce/reduce conflict. So a rule whose
    // productions are not adjacent is written in several parts.
    private List<string> FormatRules()
    {
        List<string> lines = [];
        ImmutableArray<Production> productions = _grammar.AllProductions;
        for (int index = 0; index < productions.Length; index++)
        {
            Production production = productions[index];
            bool startsRule = index == 0 || productions[index - 1].Head != production.Head;
            bool endsRule = index == productions.Length - 1 || productions[index + 1].Head != production.Head;
            if (startsRule)
            {
                lines.Add("");
                lines.Add(_names[production.Head]);
            }

            char separator = startsRule ? ':' : '|';
            lines.Add($"  {separator} {FormatBody(production)}");
            if (endsRule)
            {
                lines.Add("  ;");
            }
        }

        return lines;
    }

    // Bison gives a production the precedence of its last terminal. Any other precedence needs a %prec.
    private string FormatBody(Production production)
    {
        string symbols = FormatSymbols(production.Body);
        Precedence? defaultPrecedence = production
            .Body.Where(_grammar.IsTerminal)
            .Select(terminal => _grammar[terminal].Precedence)
            .LastOrDefault();
        if (production.Precedence == defaultPrecedence)
        {
            return symbols;
        }

        return $"{symbols} %prec {TokenWithPrecedenceOf(production)}";
    }

    private string FormatSymbols(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols.Select(symbol => _names[symbol]).DefaultIfEmpty("%empty"));

    /// <summary>Returns the first token of the production's level. If the level has none, this adds one.</summary>
    private string TokenWithPrecedenceOf(Production production)
    {
        if (production.Precedence is not { } precedence)
        {
            return NoPrecedenceToken;
        }

        if (_precedenceLinesByLevel.TryGetValue(precedence.Level, out PrecedenceLine? line))
        {
            return line.Names[0];
        }

        string originalName = _model.Definition.Alternatives[production.Alternative].PrecedenceOf!.Name;
        string name = $"{YaccNames.ToIdentifier(originalName)}_{precedence.Level}_";
        AddToPrecedenceLine(precedence, name);
        return name;
    }

    private List<string> FormatDeclarations(List<string> rules)
    {
        List<string> lines = _model.Method switch
        {
            ParsingMethod.Lalr1 => [],
            ParsingMethod.Lr1 => ["%define lr.type canonical-lr"],
            _ => throw new NotSupportedException($"{_model.Method.Title} has no spelling in Yacc."),
        };
        lines.AddRange(_terminals.Where(NeedsDeclaration).Select(FormatTokenDeclaration));
        if (rules.Exists(line => line.EndsWith(NoPrecedenceToken, StringComparison.Ordinal)))
        {
            lines.Add($"%token {NoPrecedenceToken}");
        }

        HashSet<Symbol> heads = [.. _grammar.AllProductions.Select(production => production.Head)];
        foreach (Symbol nonterminal in _grammar.Nonterminals.Where(nonterminal => !heads.Contains(nonterminal)))
        {
            lines.Add($"%nterm {_names[nonterminal]}");
        }

        foreach (PrecedenceLine line in _precedenceLinesByLevel.Values)
        {
            lines.Add($"{line.Directive} {string.Join(' ', line.Names)}");
        }

        lines.Add($"%start {FormatSymbols(_grammar.Entries)}");

        // In a file with %expect, Bison reports every reduce/reduce conflict as an error.
        int shiftReduceCount = _model.CountConflicts(shiftReduce: true);
        if (shiftReduceCount > 0 && _model.ConflictsAreExpected && shiftReduceCount == _model.Conflicts.Count)
        {
            lines.Add($"%expect {shiftReduceCount}");
        }

        return lines;
    }

    // Bison needs no declaration for a character such as '+', or for its predefined error token.
    private bool NeedsDeclaration(Symbol terminal) => _names[terminal][0] != '\'' && _names[terminal] != "error";

    private string FormatTokenDeclaration(Symbol terminal)
    {
        string declaration = $"%token {_names[terminal]}";
        string? alias = _grammar[terminal].Alias ?? _grammar[terminal].Literal;
        return alias is not null && IsValidAlias(alias)
            ? $"{declaration} {YaccLiteral.Quote(alias, '"')}"
            : declaration;
    }

    // In Bison an alias stands for exactly one token, and cannot contain a null character.
    private bool IsValidAlias(string alias) =>
        !alias.Contains('\0') && _grammar.Symbols.Count(symbol => (symbol.Alias ?? symbol.Literal) == alias) == 1;

    private void ReportIfLanguageIsEmpty(DiagnosticBag diagnostics)
    {
        if (_grammar.ProductionsOf(_grammar.Start).IsEmpty)
        {
            diagnostics.Error(
                DiagnosticCode.WrongKindOfGrammar,
                _grammar[_grammar.Start].Location,
                "the language is empty, and Bison takes no such grammar"
            );
        }
    }

    private void NoteLeftOut(DiagnosticBag diagnostics)
    {
        ParserDefinition definition = _model.Definition;
        List<string> leftOut = [];
        if (definition.Dialect is Dialect.Pg or Dialect.Gold)
        {
            leftOut.Add("the tokens' patterns, which belong in a scanner");
        }

        if (!definition.Types.IsEmpty)
        {
            leftOut.Add("the C# types and actions");
        }

        if (leftOut.Count > 0)
        {
            diagnostics.Note(
                DiagnosticCode.LeftOut,
                Location.Of(definition.File.Path),
                $"left out: {string.Join("; ", leftOut)}"
            );
        }
    }

    /// <summary>A declaration such as <c>%left '+' '-'</c>.</summary>
    private sealed record PrecedenceLine(string Directive, List<string> Names);
}
