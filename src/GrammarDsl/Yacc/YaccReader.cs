using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Reads the grammar in a Yacc, Bison or GPPG file. Its code is passed over.</summary>
internal sealed class YaccReader
{
    private readonly YaccSyntax _syntax;
    private readonly DiagnosticBag _diagnostics;
    private readonly SymbolList _list;
    private readonly YaccTokens _tokens;
    private readonly Dictionary<string, Symbol> _rules = [];
    private readonly HashSet<string> _undefined = [];
    private readonly List<Alternative> _alternatives = [];
    private readonly List<(string Name, Location Location)> _passedOver = [];
    private int _midRuleActions;

    private YaccReader(SourceFile file, YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        _syntax = syntax;
        _diagnostics = diagnostics;
        _list = new SymbolList(file);
        _tokens = new YaccTokens(syntax, _list, diagnostics);
    }

    /// <summary>Null if the file has errors.</summary>
    public static ParserDefinition? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        try
        {
            YaccSyntax? syntax = YaccSyntax.Read(file, diagnostics);
            return syntax is null ? null : new YaccReader(file, syntax, diagnostics).Read(file);
        }
        catch (SyntaxException mistake)
        {
            diagnostics.Add(mistake.Diagnostic);
            return null;
        }
    }

    private ParserDefinition? Read(SourceFile file)
    {
        if (_syntax.Productions.Count == 0)
        {
            _diagnostics.Error(
                DiagnosticCode.NoRules,
                file.At(0, 0),
                "the grammar has no rules",
                "A rule reads: list: item | list item ;"
            );
            return null;
        }

        YaccDoubts.Report(_syntax, _diagnostics);
        YaccEndTokens.RemoveIfImplied(_syntax, _diagnostics);
        _tokens.Declare();
        DeclareRules();
        bool byLastToken =
            _syntax.Directives.FindLast(directive => directive.Name is "%default-prec" or "%no-default-prec")?.Name
            != "%no-default-prec";
        _syntax.Productions.ForEach(production => Add(production, byLastToken));
        ImmutableArray<SymbolInfo> symbols = _list.Finish();
        ParserDefinition definition = _syntax.Directives.Aggregate(
            new ParserDefinition
            {
                File = file,
                Name = Path.GetFileNameWithoutExtension(file.Path),
                Dialect = Dialect.Yacc,
                Symbols = symbols,
                TerminalCount = _list.TerminalCount,
                Alternatives = [.. _alternatives],
                Entries = [],
                Lexer = LexerDefinition.OfLiterals(symbols.Take(_list.TerminalCount), file.At(0, 0)),
            },
            Apply
        );
        return _diagnostics.HasErrors
            ? null
            : definition with
            {
                Entries = definition.Entries is []
                    ? [_rules[_syntax.Productions[0].Head.Text]]
                    : [.. definition.Entries.Distinct()],
                PassedOver = NotePassedOver(),
            };
    }

    private void DeclareRules()
    {
        IEnumerable<YaccToken> declared = _syntax
            .Directives.Where(directive => directive.Name == "%nterm")
            .SelectMany(directive => directive.Arguments)
            .Where(name => name.Kind == YaccKind.Name);
        foreach (
            YaccToken head in _syntax
                .Productions.Select(production => production.Head)
                .Concat(declared)
                .DistinctBy(head => head.Text)
        )
        {
            _rules[head.Text] = _list.AddRule(new SymbolInfo(head.Text, head.Location));
            if (_tokens.Find(head) is { } token)
            {
                _diagnostics.Error(
                    DiagnosticCode.MisusedName,
                    head.Location,
                    $"'{head.Text}' is declared as a token on line {_list[token].Location.Position.Line}, so it "
                        + "cannot have a rule"
                );
            }
        }
    }

    // As in Bison, an action before the end is a rule of its own that matches nothing, and comes first.
    private void Add(YaccProduction production, bool byLastToken)
    {
        List<Element> body = [];
        foreach (
            (YaccToken token, string? label) in production.Items.SkipLast(
                production.Items is [.., { Token.Kind: YaccKind.Code }] ? 1 : 0
            )
        )
        {
            var use = new Element.Reference(
                token.Location,
                token.IsSymbol ? Resolve(token) : AddMidRule(token.Location.Slice(0, 1))
            );
            body.Add(label is null || !token.IsSymbol ? use : new Element.Labelled(token.Location, label, use));
        }

        _alternatives.Add(
            new Alternative(
                _alternatives.Count,
                _rules[production.Head.Text],
                new Element.Sequence(production.Location, [.. body])
            )
            {
                PrecedenceOf =
                    production.Precedence is { } named ? _list[Resolve(named)]
                    : byLastToken ? null
                    : new SymbolInfo("NoPrecedence", production.Location),
            }
        );
    }

    private Symbol AddMidRule(Location action)
    {
        Symbol rule = _list.AddRule(new SymbolInfo($"$@{++_midRuleActions}", action));
        _alternatives.Add(new Alternative(_alternatives.Count, rule, new Element.Sequence(action, [])));
        return rule;
    }

    private Symbol Resolve(YaccToken use)
    {
        if (_tokens.Find(use) is { } token)
        {
            if (_tokens.IsEnd(token) && _undefined.Add(use.Text))
            {
                _diagnostics.Warning(
                    DiagnosticCode.Reading,
                    use.Location,
                    $"{use.Text} stands for the end of the file, but is an ordinary token here",
                    "The input, or the hook, must supply it where a rule names it."
                );
            }

            return token;
        }

        if (!_rules.TryGetValue(use.Text, out Symbol rule) && _undefined.Add(use.Text))
        {
            string suggestion = _diagnostics.DidYouMean(use.Text, _rules.Keys.Concat(_tokens.Names));
            _diagnostics.Error(
                DiagnosticCode.UndefinedName,
                use.Location,
                $"no rule or token is named '{use.Text}'{suggestion}",
                suggestion == "" ? $"If it is a token, declare it: %token {use.Text}" : null
            );
        }

        return rule;
    }

    private ParserDefinition Apply(ParserDefinition definition, YaccDirective directive)
    {
        string[] words = [.. directive.Arguments.Select(argument => argument.Text.Trim('"', '{', '}', ' '))];
        switch (directive.Name, words)
        {
            case (
                "%token"
                    or "%nterm"
                    or "%left"
                    or "%right"
                    or "%nonassoc"
                    or "%precedence"
                    or "%default-prec"
                    or "%no-default-prec",
                _
            ):
            case ("%define", ["lr.type", "lalr"]):
                return definition;
            case ("%start", _):
                return definition with
                {
                    Entries =
                    [
                        .. definition.Entries,
                        .. directive.Arguments.Where(name => name.IsSymbol).Select(EntryOf),
                    ],
                };
            case ("%expect", _):
                return definition with { ExpectedShiftReduce = ExpectationOf(directive) };
            case ("%expect-rr", _):
                return definition with { ExpectedReduceReduce = ExpectationOf(directive) };
            // IELR(1) takes the same decisions as canonical LR(1).
            case ("%define", ["lr.type", "canonical-lr" or "canonical_lr" or "ielr"]):
                return definition with { Method = ParsingMethod.Lr1 };
            case ("%namespace", [_, ..]):
                return definition with { Namespace = string.Concat(words) };
            case ("%parsertype", [string name]):
                return definition with
                {
                    Name =
                        name.Length > "Parser".Length && name.EndsWith("Parser", StringComparison.Ordinal)
                            ? name[..^"Parser".Length]
                            : name,
                };
            default:
                _passedOver.Add((directive.Name, directive.Location));
                return definition;
        }
    }

    private Symbol EntryOf(YaccToken name)
    {
        if (_tokens.Find(name) is not null)
        {
            _diagnostics.Error(
                DiagnosticCode.MisusedName,
                name.Location,
                $"'{name.Text}' is a token, and %start takes rules"
            );
        }

        return Resolve(name);
    }

    private static Expectation ExpectationOf(YaccDirective directive) =>
        directive.Arguments is [{ Number: int count } number]
            ? new Expectation(count, directive.Location.Through(number.Location))
            : throw new SyntaxException(directive.Location, $"{directive.Name} takes one number");

    private ImmutableArray<string> NotePassedOver()
    {
        Location[] actions =
        [
            .. _syntax
                .Productions.SelectMany(production => production.Items)
                .Where(item => !item.Token.IsSymbol)
                .Select(item => item.Token.Location.Slice(0, 1)),
        ];
        _passedOver.AddRange(actions.Take(1).Select(first => (Wording.Count(actions.Length, "action"), first)));
        ImmutableArray<string> names = [.. _passedOver.Select(piece => piece.Name).Distinct()];
        if (!names.IsEmpty)
        {
            _diagnostics.Note(
                DiagnosticCode.PassedOver,
                _passedOver[0].Location,
                $"what has no meaning here is passed over: {Wording.List(names, "and")}",
                names.Contains("%glr-parser") ? "There is no GLR here, so each conflict takes its default." : null
            );
        }

        return names;
    }
}
