using System.Runtime.InteropServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Declares the tokens, literals and rules of a .pg file, and resolves the uses of them.</summary>
internal sealed class PgSymbols
{
    private readonly PgSyntax _syntax;
    private readonly PgPatterns _patterns;
    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<string, Symbol> _names = [];
    private readonly HashSet<string> _skipped = [];
    private readonly Dictionary<PgLiteral, Symbol> _literals = [];
    private readonly Dictionary<IToken, PgLiteral?> _literalAt = [];

    public PgSymbols(PgSyntax syntax, PgPatterns patterns, DiagnosticBag diagnostics)
    {
        (_syntax, _patterns, _diagnostics) = (syntax, patterns, diagnostics);
        List = new SymbolList(syntax.Stream.File);
        foreach (PgParser.DirectiveContext directive in syntax.Directives)
        {
            DeclareTokens(directive);
        }

        foreach (
            PgParser.SymbolContext use in syntax.Rules.SelectMany(rule => rule.alternative()).SelectMany(SymbolsIn)
        )
        {
            DeclareLiteral(use);
        }

        foreach (PgParser.ProductionContext rule in syntax.Rules)
        {
            Location name = syntax.Stream.Locate(rule.Name());
            if (IsNew(name))
            {
                _names[name.Text] = List.AddRule(new SymbolInfo(name.Text, name));
            }
        }

        foreach (PgParser.SoftContext soft in syntax.Directives.OfType<PgParser.SoftContext>())
        {
            DeclareSoft(soft);
        }
    }

    /// <summary>For a token of names, the keywords that may stand for it.</summary>
    public Dictionary<Symbol, List<Symbol>> SoftKeywords { get; } = [];

    public SymbolList List { get; }

    /// <summary>The literals that only rules mention, each of which is a token.</summary>
    public List<(PgLiteral Literal, Symbol Terminal)> ImplicitLiterals { get; } = [];

    public IEnumerable<string> Names => _names.Keys;

    public bool IsRule(Symbol symbol) => symbol.Index >= List.TerminalCount;

    public Symbol? Find(string name) => _names.TryGetValue(name, out Symbol symbol) ? symbol : null;

    public Symbol? Find(PgParser.SymbolContext use) =>
        use.Name() is { } name ? Find(name.GetText())
        : LiteralOf(use.Literal()) is { } literal && _literals.TryGetValue(literal, out Symbol symbol) ? symbol
        : null;

    /// <summary>
    /// The symbol that a directive names. There a literal declares no token, so it may differ in its <c>i</c> from the
    /// one that is meant.
    /// </summary>
    public Symbol? FindMeant(PgParser.SymbolContext use)
    {
        if (Find(use) is { } exact)
        {
            return exact;
        }

        if (LiteralOf(use.Literal()) is not { } written)
        {
            return null;
        }

        PgLiteral anyCase = written with { IgnoreCase = true };
        Symbol[] alike =
        [
            .. _literals
                .Where(known =>
                    known.Key.IgnoreCase != written.IgnoreCase && known.Key with { IgnoreCase = true } == anyCase
                )
                .Select(known => known.Value),
        ];
        return alike is [Symbol only] ? only : null;
    }

    /// <summary>"; did you mean 'x'?" for a name or a literal that is no symbol, or nothing.</summary>
    public string DidYouMean(PgParser.SymbolContext use)
    {
        if (LiteralOf(use.Literal()) is not { } written)
        {
            return _diagnostics.DidYouMean(use.GetText(), Names);
        }

        // Marks such as '<=' and '>=' are one edit apart, and neither is a misspelling of the other.
        PgLiteral? meant = _literals.Keys.FirstOrDefault(known =>
            string.Equals(known.Text, written.Text, StringComparison.OrdinalIgnoreCase)
        );
        if (meant is null && written.Text.Any(char.IsLetter))
        {
            string? closest = Spelling.Closest(written.Text, _literals.Keys.Select(known => known.Text));
            meant = _literals.Keys.FirstOrDefault(known => known.Text == closest);
        }

        return meant is null ? "" : $"; did you mean {meant.Spelling}?";
    }

    /// <summary>The symbol that an alternative uses. Null, with a diagnostic, if there is none.</summary>
    public Symbol? Resolve(PgParser.SymbolContext use)
    {
        Symbol? symbol = Find(use);
        if (symbol is not null || use.Name() is null)
        {
            return symbol;
        }

        Location name = _syntax.Stream.Locate(use);
        if (_skipped.Contains(name.Text) || _patterns.IsFragment(name.Text))
        {
            string what = _skipped.Contains(name.Text)
                ? "skipped text, or a part of a token"
                : "a fragment of patterns";
            _diagnostics.Error(
                DiagnosticCode.MisusedName,
                name,
                $"'{name.Text}' is {what}, so a rule never sees it",
                "Declare it with %token."
            );
        }
        else
        {
            _syntax.Undefined(
                name,
                "rule or token",
                Names,
                name.Text == "EOF"
                    ? "The end of the input needs no name: a start rule always matches all of it."
                    : $"For the text itself, put it in quotes: '{name.Text}'"
            );
        }

        return null;
    }

    public PgLiteral? LiteralOf(ITerminalNode? token) =>
        token is null ? null
        : _literalAt.TryGetValue(token.Symbol, out PgLiteral? literal) ? literal
        : _literalAt[token.Symbol] = PgLiteral.Read(_syntax.Stream.Locate(token), _diagnostics);

    private static IEnumerable<PgParser.SymbolContext> SymbolsIn(ParserRuleContext piece) =>
        piece switch
        {
            PgParser.SymbolContext symbol => [symbol],
            PgParser.AnnotationContext => [],
            _ => piece.GetRuleContexts<ParserRuleContext>().SelectMany(SymbolsIn),
        };

    private void DeclareTokens(PgParser.DirectiveContext directive)
    {
        switch (directive)
        {
            case PgParser.HookTokensContext hooks:
                foreach (Location name in hooks.Name().Select(_syntax.Stream.Locate).Where(IsNew))
                {
                    _names[name.Text] = List.AddTerminal(
                        new SymbolInfo(name.Text, name) { Alias = AliasOf(hooks.alias()) }
                    );
                }

                break;
            case PgParser.LexerRuleContext rule:
                DeclareToken(rule, _syntax.Stream.Locate(rule.Name()));
                break;
        }
    }

    // A token may be declared again for other modes.
    private void DeclareToken(PgParser.LexerRuleContext rule, Location name)
    {
        if (rule.SkipKeyword() is not null)
        {
            if (_skipped.Contains(name.Text) || IsNew(name))
            {
                _skipped.Add(name.Text);
            }

            return;
        }

        PgLiteral? literal = rule.until() is null ? LiteralOf(rule.match().Literal()) : null;
        if (Find(name.Text) is { } again)
        {
            List[again] = List[again].Literal == literal?.Text ? List[again] : List[again] with { Literal = null };
        }
        else if (IsNew(name))
        {
            _names[name.Text] = List.AddTerminal(
                new SymbolInfo(name.Text, name) { Literal = literal?.Text, Alias = AliasOf(rule.alias()) }
            );
            if (literal is not null)
            {
                _literals.TryAdd(literal, _names[name.Text]);
            }
        }
    }

    private void DeclareLiteral(PgParser.SymbolContext use)
    {
        if (LiteralOf(use.Literal()) is { } literal && !_literals.ContainsKey(literal))
        {
            var info = new SymbolInfo(literal.Text, _syntax.Stream.Locate(use))
            {
                Spelling = literal.Spelling,
                Literal = literal.Text,
            };
            ImplicitLiterals.Add((literal, _literals[literal] = List.AddTerminal(info)));
        }
    }

    private bool IsNew(Location name)
    {
        Symbol? earlier = Find(name.Text);
        if (earlier is null && !_skipped.Contains(name.Text))
        {
            return true;
        }

        string what = earlier is not { } symbol
            ? "the name of skipped text"
            : $"a {(IsRule(symbol) ? "rule" : "token")}, on line {List[symbol].Location.Position.Line}";
        string? advice = earlier is { } rule && IsRule(rule) ? "Join the two with '|', or rename one." : null;
        _diagnostics.Error(DiagnosticCode.DuplicateName, name, $"'{name.Text}' is already {what}", advice);
        return false;
    }

    private string? AliasOf(PgParser.AliasContext? alias) => LiteralOf(alias?.Literal())?.Text;

    private void DeclareSoft(PgParser.SoftContext soft)
    {
        if (Find(soft.Name().GetText()) is not { } name || IsRule(name))
        {
            _syntax.Undefined(
                _syntax.Stream.Locate(soft.Name()),
                "token",
                Names,
                "The token of names comes first: %soft Name 'keyword'"
            );
            return;
        }

        foreach (PgParser.SymbolContext use in soft.symbol())
        {
            if (FindMeant(use) is not { } keyword)
            {
                RefuseSoft(use, $"is no keyword of the rules{DidYouMean(use)}");
            }
            else if (IsRule(keyword) || keyword == name)
            {
                RefuseSoft(use, $"is {(IsRule(keyword) ? "a rule" : "the token of names")}, and no keyword");
            }
            else if (List[keyword].SoftFor is not null)
            {
                RefuseSoft(use, "is soft already");
            }
            else
            {
                List[keyword] = List[keyword] with { SoftFor = name };
                (CollectionsMarshal.GetValueRefOrAddDefault(SoftKeywords, name, out _) ??= []).Add(keyword);
            }
        }
    }

    private void RefuseSoft(PgParser.SymbolContext use, string reason) =>
        _diagnostics.Error(DiagnosticCode.InvalidDirective, _syntax.Stream.Locate(use), $"{use.GetText()} {reason}");
}
