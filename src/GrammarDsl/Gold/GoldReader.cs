using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Reads a grammar of the GOLD Parsing System, up to version 5.</summary>
internal static class GoldReader
{
    /// <summary>Null if the file has errors.</summary>
    public static ParserDefinition? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        List<GoldDefinition> definitions = GoldScanner.Scan(file, diagnostics);
        try
        {
            return diagnostics.HasErrors ? null : Read(file, definitions, diagnostics);
        }
        catch (SyntaxException mistake)
        {
            diagnostics.Add(mistake.Diagnostic);
            return null;
        }
    }

    private static ParserDefinition? Read(SourceFile file, List<GoldDefinition> definitions, DiagnosticBag diagnostics)
    {
        List<GoldDefinition> rules = definitions.FindAll(definition => definition.Sign.Is("::="));
        if (rules.Count == 0)
        {
            diagnostics.Error(
                DiagnosticCode.NoRules,
                file.At(0, 0),
                "the grammar has no rules",
                "A rule reads: <List> ::= Id | <List> ',' Id"
            );
            return null;
        }

        if (rules.Find(rule => rule.Name == "") is { } nameless)
        {
            throw new SyntaxException(nameless.Location, "this rule has no name", "<> is the empty body.");
        }

        var attributes = new GoldAttributes(diagnostics);
        definitions
            .FindAll(definition => definition.Left[0].Kind == GoldKind.Parameter)
            .ForEach(attributes.AddParameter);
        definitions.FindAll(definition => definition.Sign.Is("@=")).ForEach(attributes.AddAttributes);
        GoldDoubts.Report(definitions, attributes.Flag("Case Sensitive") == true, diagnostics);
        var list = new SymbolList(file);
        var terminals = new GoldTerminals(
            list,
            attributes,
            new GoldSets(
                definitions.Where(definition => definition.Left[0].Kind == GoldKind.SetName),
                attributes.MapsWindows1252
            ),
            diagnostics
        );
        terminals.Declare(
            definitions.Where(definition => definition.Left[0].IsTerminal && definition.Sign.Is("=")),
            [.. rules.SelectMany(rule => rule.Right).Where(use => use.IsTerminal)]
        );
        var heads = new Dictionary<string, Symbol>(StringComparer.OrdinalIgnoreCase);
        foreach (GoldDefinition rule in rules.Where(rule => !heads.ContainsKey(rule.Name)))
        {
            heads[rule.Name] = list.AddRule(new SymbolInfo(rule.Name, rule.Location) { Spelling = $"<{rule.Name}>" });
        }

        Symbol RuleOf(GoldToken use)
        {
            // The start symbol may be in quotes, with its brackets.
            string name = use.Text.Trim('<', '>');
            if (!heads.TryGetValue(name, out Symbol rule))
            {
                diagnostics.Error(
                    DiagnosticCode.UndefinedName,
                    use.Location,
                    $"no rule is named '{name}'{diagnostics.DidYouMean(name, heads.Keys)}"
                );
            }

            return rule;
        }

        List<Alternative> alternatives = [];
        HashSet<string> productions = [];
        foreach (GoldDefinition rule in rules)
        {
            Symbol head = heads[rule.Name];
            foreach (
                Element.Sequence body in Bodies(rule, use => use.IsTerminal ? terminals.Find(use)!.Value : RuleOf(use))
            )
            {
                IEnumerable<int> symbols = body.References().Select(use => use.Symbol.Index);
                if (productions.Add(string.Join(' ', symbols.Prepend(head.Index))))
                {
                    alternatives.Add(new Alternative(alternatives.Count, head, body));
                }
                else if (!diagnostics.HasErrors)
                {
                    diagnostics.Warning(
                        DiagnosticCode.DuplicateName,
                        body.Location,
                        $"<{rule.Name}> has this alternative already, so it is passed over, as in GOLD"
                    );
                }
            }
        }

        Symbol start = RuleOf(attributes.Parameter("Start Symbol").FirstOrDefault() ?? rules[0].Left[0]);
        LexerDefinition lexer = terminals.ToLexer();
        return diagnostics.HasErrors
            ? null
            : new ParserDefinition
            {
                File = file,
                Name = Path.GetFileNameWithoutExtension(file.Path),
                Dialect = Dialect.Gold,
                Symbols = list.Finish(),
                TerminalCount = list.TerminalCount,
                Alternatives = [.. alternatives],
                Entries = [start],
                Lexer = lexer,
                PassedOver = [.. attributes.Descriptive.Select(name => $"\"{name}\"")],
            };
    }

    // <> is the empty body.
    private static IEnumerable<Element.Sequence> Bodies(GoldDefinition rule, Func<GoldToken, Symbol> resolve)
    {
        (Location opening, List<Element> body) = (rule.Sign.Location, []);
        foreach (GoldToken? token in rule.Right.Append(null))
        {
            if (token is null || token.Is("|"))
            {
                yield return new Element.Sequence(
                    body is [] ? opening : body[0].Location.Through(body[^1].Location),
                    [.. body]
                );
                (opening, body) = (token?.Location ?? opening, []);
            }
            else if (!token.IsTerminal && token.Kind != GoldKind.Rule)
            {
                throw new SyntaxException(
                    token.Location,
                    $"unexpected {Wording.Excerpt(token.Location.Text)} in the rule <{rule.Name}>",
                    "For the text itself, put it in single quotes."
                );
            }
            else if (token.Text != "")
            {
                body.Add(new Element.Reference(token.Location, resolve(token)));
            }
        }
    }
}
