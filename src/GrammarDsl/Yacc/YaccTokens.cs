using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>The terminals of a Yacc file. One may go by a name, a character and a string alias.</summary>
internal sealed class YaccTokens(YaccSyntax syntax, SymbolList list, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, Symbol> _symbols = [];
    private readonly HashSet<Symbol> _ends = [];
    private readonly HashSet<Symbol> _aliased = [];
    private readonly HashSet<string> _texts = [];
    private readonly HashSet<string> _stringsInRules =
    [
        .. syntax.TokensInRules.Where(token => token.Kind == YaccKind.String).Select(KeyOf),
    ];

    public IEnumerable<string> Names => _symbols.Keys;

    /// <summary>Declares the tokens of all directives, and then those that rules use with no declaration.</summary>
    public void Declare()
    {
        // Aliases come first, as a precedence line may use one before its %token line. GPPG takes them on both.
        foreach (YaccDirective directive in syntax.Directives)
        {
            bool isLevel = Precedence.AssociativityOf(directive.Name) is not null;
            if (directive.Name == "%token" || (isLevel && syntax.Dialect == YaccDialect.Gppg))
            {
                DeclareWithAliases(directive);
            }
        }

        foreach ((int level, YaccDirective directive) in syntax.Directives.Index())
        {
            if (Precedence.AssociativityOf(directive.Name) is { } associativity)
            {
                DeclareLevel(directive, new Precedence(level, associativity));
            }
        }

        HashSet<string> rules = [.. syntax.Productions.Select(production => production.Head.Text)];
        bool imports = syntax.Directives.Exists(directive => directive.Name == "%importtokens");
        foreach (YaccProduction production in syntax.Productions)
        {
            foreach (
                YaccToken use in production
                    .Items.Select(item => item.Token)
                    .Append(production.Precedence)
                    .OfType<YaccToken>()
                    .Where(use => use.IsSymbol)
            )
            {
                bool needsNone =
                    use.Kind != YaccKind.Name
                    || imports
                    || use == production.Precedence
                    || use.Text is "error" or "YYEOF" or "YYerror" or "YYUNDEF" or YaccEndTokens.GppgName;
                if (needsNone && !rules.Contains(use.Text))
                {
                    Add(use);
                }
            }
        }

        if (YaccEndTokens.HasGppgEnd(syntax) && _symbols.TryGetValue(YaccEndTokens.GppgName, out Symbol end))
        {
            _ends.Add(end);
        }
    }

    public Symbol? Find(YaccToken use) => _symbols.TryGetValue(KeyOf(use), out Symbol symbol) ? symbol : null;

    /// <summary>Whether the scanner's end of the file has been given this token's name.</summary>
    public bool IsEnd(Symbol token) => _ends.Contains(token) || list[token].Name == "YYEOF";

    private static string KeyOf(YaccToken token) =>
        token.Kind switch
        {
            YaccKind.Name => token.Text == "YYerror" ? "error" : token.Text,
            YaccKind.Character => Wording.Quote(YaccScanner.ValueOf(token)),
            _ => $"\"{Wording.Visible(YaccScanner.ValueOf(token))}\" ",
        };

    private void DeclareWithAliases(YaccDirective directive)
    {
        CheckArguments(directive);
        Symbol? last = null;
        foreach (YaccToken argument in directive.Arguments)
        {
            if (argument.Number == 0 && last is { } numbered)
            {
                MarkEnd(numbered);
            }
            else if (argument.Kind == YaccKind.String && last is { } named)
            {
                AddAlias(named, argument);
                last = null;
            }
            else if (argument.IsSymbol)
            {
                last = Add(argument);
            }
        }
    }

    // GPPG ignores the numbers of tokens.
    private void MarkEnd(Symbol token)
    {
        if (syntax.Dialect != YaccDialect.Gppg)
        {
            _ends.Add(token);
        }
    }

    private void AddAlias(Symbol token, YaccToken alias)
    {
        string text = YaccScanner.ValueOf(alias);
        // Bison has given error an alias already.
        bool isSecond = !_aliased.Add(token) || list[token].Name == "error";
        list[token] = list[token] with { Alias = string.IsNullOrWhiteSpace(text) ? null : text };

        string? doubt = null;
        if (_symbols.TryAdd(KeyOf(alias), token))
        {
            if (isSecond && syntax.Dialect != YaccDialect.Gppg)
            {
                doubt = $"{alias.Text} is read as a second alias of {list[token].Name}; in Bison it is another token";
            }
        }
        else if (_symbols[KeyOf(alias)] != token)
        {
            string owner = list[_symbols[KeyOf(alias)]].Name;
            doubt = $"{alias.Text} already stands for {owner} in the rules, and not for {list[token].Name}";
        }

        // An alias that no rule uses is only for messages.
        if (doubt is not null && _stringsInRules.Contains(KeyOf(alias)))
        {
            diagnostics.Warning(DiagnosticCode.DuplicateName, alias.Location, doubt);
        }
    }

    // Bison and GPPG differ on %left PLUS "+", and nothing shows which of them this file is for.
    private void DoubtAlias(YaccToken name, YaccToken text)
    {
        if (
            syntax.Dialect == YaccDialect.Unknown
            && name.Kind == YaccKind.Name
            && text.Kind == YaccKind.String
            && Find(text) is null
        )
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                text.Location,
                $"{name.Text} and {text.Text} are read as two tokens, as in Bison; in GPPG the string is an alias",
                $"For an alias, add: %token {name.Text} {text.Text}. For two tokens, put the string first."
            );
        }
    }

    private void DeclareLevel(YaccDirective directive, Precedence precedence)
    {
        // GPPG's lines have been checked with their aliases.
        if (syntax.Dialect != YaccDialect.Gppg)
        {
            CheckArguments(directive);
        }

        foreach ((YaccToken before, YaccToken after) in directive.Arguments.Zip(directive.Arguments.Skip(1)))
        {
            DoubtAlias(before, after);
        }

        HashSet<Symbol> members = [];
        Symbol? last = null;
        foreach (YaccToken member in directive.Arguments)
        {
            if (member.Number == 0 && last is { } numbered)
            {
                MarkEnd(numbered);
            }

            if (!member.IsSymbol)
            {
                continue;
            }

            Symbol token = Add(member);
            last = token;
            if (!members.Add(token))
            {
                continue;
            }

            if (list[token].Precedence is not null)
            {
                diagnostics.Warning(
                    DiagnosticCode.DuplicateName,
                    member.Location,
                    $"{member.Text} already has a precedence, which this replaces"
                );
            }

            list[token] = list[token] with { Precedence = precedence };
        }
    }

    private void CheckArguments(YaccDirective directive)
    {
        if (
            directive.Arguments.Find(argument =>
                !argument.IsSymbol && argument.Kind is not (YaccKind.Number or YaccKind.Tag)
            ) is
            { } stray
        )
        {
            diagnostics.Error(
                DiagnosticCode.Syntax,
                stray.Location,
                $"{directive.Name} lists tokens, and cannot go on with {Wording.Excerpt(stray.Text)}",
                stray.Is(":") ? "The rules come after the '%%' line." : null
            );
        }
    }

    private Symbol Add(YaccToken token) => Find(token) ?? (_symbols[KeyOf(token)] = list.AddTerminal(Describe(token)));

    // A space parts the words of an input, and '+' and "+" are two tokens. Those are written in their quotes.
    private SymbolInfo Describe(YaccToken token) =>
        token.Kind != YaccKind.Name && YaccScanner.ValueOf(token) is [not ' ', ..] text && _texts.Add(text)
            ? new SymbolInfo(text, token.Location) { Literal = text, Spelling = KeyOf(token).TrimEnd() }
            : new SymbolInfo(KeyOf(token).TrimEnd(), token.Location);
}
