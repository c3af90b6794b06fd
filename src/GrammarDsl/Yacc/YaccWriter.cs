using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Writes a grammar as a file that Bison accepts, with the same states and conflicts.</summary>
public static partial class YaccWriter
{
    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex Illegal { get; }

    public static List<string> Write(LrModel model, DiagnosticBag diagnostics)
    {
        (ParserDefinition definition, Grammar grammar) = (model.Definition, model.Grammar);
        string[] names = NamesOf(grammar);
        string Spell(IEnumerable<Symbol> symbols) =>
            string.Join(' ', symbols.Select(symbol => names[symbol.Index]).DefaultIfEmpty("%empty"));
        var levels = new SortedDictionary<int, (string Directive, List<string> Members)>();
        string Rank(Precedence level, string name)
        {
            levels.TryAdd(level.Level, (level.Directive, []));
            levels[level.Level].Members.Add(name);
            return name;
        }

        Symbol[] terminals = [.. grammar.Terminals.SkipLast(1)];
        foreach (Symbol token in terminals.Where(token => grammar[token].Precedence is not null))
        {
            Rank(grammar[token].Precedence!.Value, names[token.Index]);
        }

        // A production whose precedence is not that of its last terminal borrows a name from its level.
        const string Unranked = "NO_PRECEDENCE_";
        string Body(Production production) =>
            Spell(production.Body)
            + (
                production.Precedence
                == production.Body.Where(grammar.IsTerminal).Select(token => grammar[token].Precedence).LastOrDefault()
                    ? ""
                : production.Precedence is not { } level ? $" %prec {Unranked}"
                : $" %prec {(levels.TryGetValue(level.Level, out var known) ? known.Members[0] : Rank(level, $"{Legal(definition.Alternatives[production.Alternative].PrecedenceOf!.Name)}_{level.Level}_"))}"
            );
        List<string> rules = [];
        foreach ((int at, Production production) in grammar.AllProductions.Index())
        {
            bool opens = at == 0 || grammar.AllProductions[at - 1].Head != production.Head;
            bool closes =
                at + 1 == grammar.AllProductions.Length || grammar.AllProductions[at + 1].Head != production.Head;
            rules.AddRange([
                .. opens ? new[] { "", names[production.Head.Index] } : [],
                $"  {(opens ? ':' : '|')} {Body(production)}",
                .. closes ? ["  ;"] : Array.Empty<string>(),
            ]);
        }

        Refuse(model, diagnostics);
        NoteLeftOut(model, diagnostics);
        return
        [
            .. model.Method == ParsingMethod.Lr1 ? ["%define lr.type canonical-lr"] : Array.Empty<string>(),
            .. terminals
                .Where(token => names[token.Index][0] != '\'' && names[token.Index] != "error")
                .Select(token => $"%token {names[token.Index]}{AliasOf(grammar[token], grammar)}"),
            .. rules.Any(line => line.EndsWith(Unranked, StringComparison.Ordinal))
                ? [$"%token {Unranked}"]
                : Array.Empty<string>(),
            .. grammar
                .Nonterminals.Where(rule => !grammar.AllProductions.Any(production => production.Head == rule))
                .Select(rule => $"%nterm {names[rule.Index]}"),
            .. levels.Values.Select(level => $"{level.Directive} {string.Join(' ', level.Members)}"),
            $"%start {Spell(grammar.Entries)}",
            // With %expect, Bison makes an error of any reduce/reduce conflict.
            .. model.CountConflicts(shiftReduce: true) is > 0 and int count
            && model.ConflictsAreExpected
            && count == model.Conflicts.Count
                ? [$"%expect {count}"]
                : Array.Empty<string>(),
            "",
            "%%",
            .. rules,
        ];
    }

    private static void Refuse(LrModel model, DiagnosticBag diagnostics)
    {
        if (model.Grammar.ProductionsOf(model.Grammar.Start).IsEmpty)
        {
            diagnostics.Error(
                DiagnosticCode.WrongKindOfGrammar,
                model.Grammar[model.Grammar.Start].Location,
                "the language is empty, and Bison takes no such grammar"
            );
        }
    }

    private static void NoteLeftOut(LrModel model, DiagnosticBag diagnostics)
    {
        string[] lost =
        [
            .. model.Definition.Dialect is Dialect.Pg or Dialect.Gold
                ? ["the tokens' patterns, which belong in a scanner"]
                : Array.Empty<string>(),
            .. model.Definition.Types.IsEmpty ? Array.Empty<string>() : ["the C# types and actions"],
        ];
        if (lost is not [])
        {
            diagnostics.Note(
                DiagnosticCode.LeftOut,
                Location.Of(model.Definition.File.Path),
                $"left out: {string.Join("; ", lost)}"
            );
        }
    }

    private static string[] NamesOf(Grammar grammar)
    {
        // Token names become C names, so a keyword's is in capitals.
        var scope = new NameScope("YYEOF", "YYerror", "YYUNDEF");
        return
        [
            .. grammar.Symbols.Select(
                (symbol, at) =>
                    symbol switch
                    {
                        { Name: "error", Literal: null } => at < grammar.TerminalCount
                            ? "error"
                            : scope.Claim("error_rule"),
                        { Literal: [> '\0' and < '\x7F' and char letter] }
                            when $"'{CText($"{letter}", '\'')}'" is var quoted && scope.Claim(quoted) == quoted =>
                            quoted,
                        { Literal: { } text } when symbol.Name == text || symbol.Name[0] is '\'' or '"' => scope.Claim(
                            Legal(MarkNames.SpellOut(text)).ToUpperInvariant()
                        ),
                        { IsHelper: true } => scope.Claim(
                            symbol.Name.StartsWith("rest of", StringComparison.Ordinal)
                                ? Legal(symbol.Name)
                                : $"{Legal(symbol.Name.Split("++")[0])}_list".Replace("symbol_", "")
                        ),
                        _ => scope.Claim(Legal(symbol.Name.Replace("$@", "midrule"))),
                    }
            ),
        ];
    }

    private static string Legal(string name)
    {
        string plain = string.Concat(name.EnumerateRunes().Where(rune => rune.Value < 0xFFFE))
            .Normalize(NormalizationForm.FormD);
        string legal = Illegal.Replace(
            string.Concat(plain.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)),
            "_"
        );
        legal = legal == name ? legal : legal.Trim('_');
        return legal is [] ? "symbol"
            : char.IsAsciiDigit(legal[0]) ? $"_{legal}"
            : legal;
    }

    private static string AliasOf(SymbolInfo token, Grammar grammar) =>
        (token.Alias ?? token.Literal) is { } text
        && !text.Contains('\0')
        && grammar.Symbols.Count(other => (other.Alias ?? other.Literal) == text) == 1
            ? $" \"{CText(text, '"')}\""
            : "";

    private static string CText(string text, char quote) =>
        string.Concat(
            text.Select(letter =>
                letter switch
                {
                    '\n' => @"\n",
                    '\t' => @"\t",
                    '\r' => @"\r",
                    < ' ' => $@"\{Convert.ToString(letter, 8).PadLeft(3, '0')}",
                    _ => letter == quote || letter == '\\' ? $@"\{letter}" : $"{letter}",
                }
            )
        );
}
