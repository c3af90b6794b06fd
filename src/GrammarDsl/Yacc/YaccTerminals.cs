using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>
/// Declares the terminals of a Yacc file, and looks them up. A terminal is written as a name, a character or a string.
/// A string may also be an alias: after <c>%token LE "&lt;="</c>, both forms are the same terminal.
/// </summary>
internal sealed class YaccTerminals(YaccSyntax syntax, SymbolListBuilder symbols, DiagnosticBag diagnostics)
{
    /// <summary>In Bison, the token with this number is the end of the input: <c>%token END 0</c>.</summary>
    private const int EndOfInputNumber = 0;

    private readonly Dictionary<string, Symbol> _terminalsByKey = [];
    private readonly HashSet<Symbol> _endsOfInput = [];
    private readonly HashSet<Symbol> _terminalsWithAlias = [];
    private readonly HashSet<string> _literalTexts = [];
    private readonly HashSet<string> _keysOfStringsInRules =
    [
        .. syntax.TokensInRules.Where(token => token.Kind == YaccTokenKind.String).Select(KeyOf),
    ];

    /// <summary>The names, characters and strings that stand for a terminal.</summary>
    public IEnumerable<string> Names => _terminalsByKey.Keys;

    private bool IsGppg => syntax.Dialect == YaccDialect.Gppg;

    /// <summary>Adds all the terminals to the symbol list.</summary>
    public void Declare()
    {
        // Aliases come first, because a precedence line may use an alias that a later %token line declares.
        DeclareTokensAndAliases();
        DeclarePrecedenceLevels();
        DeclareImplicitTerminals();
        if (GppgEndToken.IsPredefined(syntax) && _terminalsByKey.TryGetValue(GppgEndToken.Name, out Symbol eof))
        {
            _endsOfInput.Add(eof);
        }
    }

    /// <summary>Returns the terminal that a name, a character or a string stands for, or null if none.</summary>
    public Symbol? Find(YaccToken token) =>
        _terminalsByKey.TryGetValue(KeyOf(token), out Symbol terminal) ? terminal : null;

    /// <summary>Returns whether Bison or GPPG would take this terminal for the end of the input.</summary>
    public bool IsEndOfInput(Symbol terminal) => _endsOfInput.Contains(terminal) || symbols[terminal].Name == "YYEOF";

    /// <summary>
    /// Returns a key that is the same for all spellings of a terminal, such as <c>'A'</c> and <c>'\x41'</c>. The key of
    /// a string ends with a space, so it never equals the key of a character.
    /// </summary>
    private static string KeyOf(YaccToken token) =>
        token.Kind switch
        {
            // In Bison, YYerror is another name of the error token.
            YaccTokenKind.Name => token.Text == "YYerror" ? "error" : token.Text,
            YaccTokenKind.Character => Wording.Quote(YaccLiteral.ValueOf(token)),
            _ => $"\"{Wording.Visible(YaccLiteral.ValueOf(token))}\" ",
        };

    private static bool IsPredefinedName(string name) =>
        name is "error" or "YYEOF" or "YYerror" or "YYUNDEF" or GppgEndToken.Name;

    private static bool CanBeInTokenList(YaccToken argument) =>
        argument.IsSymbol || argument.Kind is YaccTokenKind.Number or YaccTokenKind.Tag;

    // Bison declares aliases only on %token lines. GPPG also declares them on precedence lines: %left PLUS "+".
    private void DeclareTokensAndAliases()
    {
        foreach (YaccDirective directive in syntax.Directives)
        {
            bool isPrecedenceLine = Precedence.AssociativityOf(directive.Name) is not null;
            if (directive.Name == "%token" || (isPrecedenceLine && IsGppg))
            {
                DeclareWithAliases(directive);
            }
        }
    }

    // A later line binds more tightly, so the index of the directive serves as its level.
    private void DeclarePrecedenceLevels()
    {
        foreach ((int index, YaccDirective directive) in syntax.Directives.Index())
        {
            if (Precedence.AssociativityOf(directive.Name) is { } associativity)
            {
                DeclareLevel(directive, new Precedence(index, associativity));
            }
        }
    }

    /// <summary>
    /// Declares the terminals that a production may use without a declaration: characters, strings, predefined names,
    /// the symbol after <c>%prec</c>, and every name if the file imports its tokens.
    /// </summary>
    private void DeclareImplicitTerminals()
    {
        HashSet<string> ruleNames = syntax.RuleNames();
        bool importsTokens = syntax.ImportsTokens;
        foreach (YaccProduction production in syntax.Productions)
        {
            foreach (YaccToken symbol in production.Symbols)
            {
                bool isImplicit = symbol.Kind != YaccTokenKind.Name || importsTokens || IsPredefinedName(symbol.Text);
                if (isImplicit && !ruleNames.Contains(symbol.Text))
                {
                    GetOrAdd(symbol);
                }
            }

            if (production.PrecedenceSymbol is { } precedenceSymbol && !ruleNames.Contains(precedenceSymbol.Text))
            {
                GetOrAdd(precedenceSymbol);
            }
        }
    }

    // A number and a string belong to the terminal before them: %token <type> NAME 300 "alias".
    private void DeclareWithAliases(YaccDirective directive)
    {
        CheckTokenList(directive);
        Symbol? previous = null;
        foreach (YaccToken argument in directive.Arguments)
        {
            if (previous is not null && argument.Number == EndOfInputNumber)
            {
                MarkAsEndOfInput(previous.Value);
            }
            else if (previous is not null && argument.Kind == YaccTokenKind.String)
            {
                AddAlias(previous.Value, argument);
                previous = null;
            }
            else if (argument.IsSymbol)
            {
                previous = GetOrAdd(argument);
            }
        }
    }

    private void MarkAsEndOfInput(Symbol terminal)
    {
        // GPPG ignores the numbers of tokens.
        if (!IsGppg)
        {
            _endsOfInput.Add(terminal);
        }
    }

    private void AddAlias(Symbol terminal, YaccToken alias)
    {
        string name = symbols[terminal].Name;
        string text = YaccLiteral.ValueOf(alias);
        symbols[terminal] = symbols[terminal] with { Alias = string.IsNullOrWhiteSpace(text) ? null : text };

        // Bison allows one alias for each token, and its error token has one from the start.
        bool hadAlias = _terminalsWithAlias.Contains(terminal) || name == "error";
        _terminalsWithAlias.Add(terminal);

        Symbol? owner = Find(alias);
        if (owner is null)
        {
            _terminalsByKey.Add(KeyOf(alias), terminal);
            if (hadAlias && !IsGppg)
            {
                WarnOfAlias(alias, $"{alias.Text} is read as a second alias of {name}; in Bison it is another token");
            }
        }
        else if (owner != terminal)
        {
            string ownerName = symbols[owner.Value].Name;
            WarnOfAlias(alias, $"{alias.Text} already stands for {ownerName} in the rules, and not for {name}");
        }
    }

    private void WarnOfAlias(YaccToken alias, string message)
    {
        // An alias that no rule uses appears only in error messages, so it cannot change the grammar.
        if (_keysOfStringsInRules.Contains(KeyOf(alias)))
        {
            diagnostics.Warning(DiagnosticCode.DuplicateName, alias.Location, message);
        }
    }

    private void DeclareLevel(YaccDirective directive, Precedence precedence)
    {
        // In a GPPG file, DeclareWithAliases has checked this line.
        if (!IsGppg)
        {
            CheckTokenList(directive);
        }

        if (syntax.Dialect == YaccDialect.Unknown)
        {
            WarnOfPossibleAliases(directive.Arguments);
        }

        HashSet<Symbol> members = [];
        Symbol? previous = null;
        foreach (YaccToken argument in directive.Arguments)
        {
            if (argument.IsSymbol)
            {
                Symbol terminal = GetOrAdd(argument);
                if (members.Add(terminal))
                {
                    SetPrecedence(terminal, precedence, argument);
                }

                previous = terminal;
            }
            else if (previous is not null && argument.Number == EndOfInputNumber)
            {
                MarkAsEndOfInput(previous.Value);
            }
        }
    }

    // In %left PLUS "+", Bison sees two tokens, and GPPG sees one token with an alias.
    private void WarnOfPossibleAliases(List<YaccToken> arguments)
    {
        foreach ((YaccToken name, YaccToken next) in arguments.Zip(arguments.Skip(1)))
        {
            if (name.Kind == YaccTokenKind.Name && next.Kind == YaccTokenKind.String && Find(next) is null)
            {
                diagnostics.Warning(
                    DiagnosticCode.Reading,
                    next.Location,
                    $"{name.Text} and {next.Text} are read as two tokens, as in Bison; in GPPG the string is an alias",
                    $"For an alias, add: %token {name.Text} {next.Text}. For two tokens, put the string first."
                );
            }
        }
    }

    private void SetPrecedence(Symbol terminal, Precedence precedence, YaccToken argument)
    {
        if (symbols[terminal].Precedence is not null)
        {
            diagnostics.Warning(
                DiagnosticCode.DuplicateName,
                argument.Location,
                $"{argument.Text} already has a precedence, which this replaces"
            );
        }

        symbols[terminal] = symbols[terminal] with { Precedence = precedence };
    }

    private void CheckTokenList(YaccDirective directive)
    {
        YaccToken? invalid = directive.Arguments.Find(argument => !CanBeInTokenList(argument));
        if (invalid is not null)
        {
            diagnostics.Error(
                DiagnosticCode.Syntax,
                invalid.Location,
                $"{directive.Name} lists tokens, and cannot go on with {Wording.Excerpt(invalid.Text)}",
                invalid.Is(":") ? "The rules come after the '%%' line." : null
            );
        }
    }

    private Symbol GetOrAdd(YaccToken token)
    {
        string key = KeyOf(token);
        if (!_terminalsByKey.TryGetValue(key, out Symbol terminal))
        {
            terminal = symbols.AddTerminal(CreateSymbolInfo(token, spelling: key.TrimEnd()));
            _terminalsByKey.Add(key, terminal);
        }

        return terminal;
    }

    // A character or a string normally matches its own text in an input. That is impossible if the text is empty, if
    // it starts with a space (spaces separate the tokens of an input), or if another terminal has the same text, as
    // '+' and "+" do. Such a terminal gets a name that includes its quotes, and an input must use that name.
    private SymbolInfo CreateSymbolInfo(YaccToken token, string spelling)
    {
        if (token.Kind != YaccTokenKind.Name)
        {
            string text = YaccLiteral.ValueOf(token);
            if (text is [not ' ', ..] && _literalTexts.Add(text))
            {
                return new SymbolInfo(text, token.Location) { Literal = text, Spelling = spelling };
            }
        }

        return new SymbolInfo(spelling, token.Location);
    }
}
