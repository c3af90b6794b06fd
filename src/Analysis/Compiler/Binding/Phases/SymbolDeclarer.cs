using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Declares and numbers the symbols of a grammar, and reports the names that are declared twice.</summary>
internal sealed class SymbolDeclarer
{
    private readonly BindingContext _context;
    private readonly SymbolScope _symbols;

    private SymbolDeclarer(BindingContext context)
    {
        _context = context;
        _symbols = new SymbolScope(context);
    }

    /// <summary>Declares the named tokens, the literals, the stand-ins and the rules, in that order.</summary>
    public static SymbolScope DeclareAll(BindingContext context)
    {
        var declarer = new SymbolDeclarer(context);
        List<RuleSyntax> rules = [.. context.Files.All<RuleSyntax>()];
        List<SymbolSyntax> uses = SymbolsUsedIn(rules);
        declarer.DeclareNamedTokens();
        declarer.DeclareLiterals(uses);
        declarer.DeclareStandIns(uses, rules);
        declarer.DeclareRules(rules);
        return declarer._symbols;
    }

    private static List<SymbolSyntax> SymbolsUsedIn(List<RuleSyntax> rules)
    {
        List<SymbolSyntax> uses = [];
        foreach (RuleSyntax rule in rules)
        {
            foreach (AlternativeSyntax alternative in rule.Alternatives)
            {
                alternative.Body.CollectSymbols(uses);
            }
        }

        return uses;
    }

    private void DeclareNamedTokens()
    {
        foreach (DeclarationSyntax declaration in _context.Files.All<DeclarationSyntax>())
        {
            switch (declaration)
            {
                case HookTokensSyntax hookTokens:
                    DeclareHookTokens(hookTokens);
                    break;
                case LexerRuleSyntax { Kind: LexerRuleKind.Token } rule:
                    DeclareToken(rule);
                    break;
                case LexerRuleSyntax rule:
                    DeclareSkippedText(rule.Name);
                    break;
            }
        }
    }

    private void DeclareHookTokens(HookTokensSyntax hookTokens)
    {
        foreach (NameSyntax name in hookTokens.Names)
        {
            if (CheckIsNew(name))
            {
                string? alias = _context.ValueOf(hookTokens.Alias)?.Text;
                _symbols.AddToken(new SymbolInfo(name.Text, name.Location) { Alias = alias });
            }
        }
    }

    private void DeclareToken(LexerRuleSyntax rule)
    {
        NameSyntax name = rule.Name;
        LiteralValue? literal = OnlyTextOf(rule);
        if (_symbols.Find(name.Text) is { } earlier)
        {
            RedeclareToken(earlier, name, literal);
            return;
        }

        if (!CheckIsNew(name))
        {
            return;
        }

        string? alias = _context.ValueOf(rule.Alias)?.Text;
        var info = new SymbolInfo(name.Text, name.Location) { Literal = literal?.Text, Alias = alias };
        Symbol token = _symbols.AddToken(info);
        if (literal is not null)
        {
            _symbols.AddLiteralOfToken(literal, token);
        }
    }

    /// <summary>Returns the literal that is the whole text of a rule's token, or null if there is none.</summary>
    private LiteralValue? OnlyTextOf(LexerRuleSyntax rule) =>
        rule is { Until: null, Pattern: LiteralPatternSyntax pattern } ? _context.ValueOf(pattern.Literal) : null;

    /// <summary>
    /// A token may be declared again for other modes, which <see cref="LexerBinder"/> checks. It keeps its literal only
    /// if every declaration has the same one.
    /// </summary>
    private void RedeclareToken(Symbol token, NameSyntax name, LiteralValue? literal)
    {
        _context.Names.AddReference(name.Location, _symbols.DeclarationOf(token));
        SymbolInfo info = _symbols.List[token];
        if (info.Literal != literal?.Text)
        {
            _symbols.List[token] = info with { Literal = null };
        }
    }

    /// <summary>Like a token, skipped text may be declared again for other modes.</summary>
    private void DeclareSkippedText(NameSyntax name)
    {
        if (_symbols.IsSkippedText(name.Text))
        {
            _context.Names.AddReference(name.Location, _symbols.DeclarationOf(name.Text));
        }
        else if (CheckIsNew(name))
        {
            _symbols.AddSkippedText(name);
        }
    }

    private void DeclareLiterals(List<SymbolSyntax> uses)
    {
        foreach (SymbolSyntax use in uses)
        {
            LiteralValue? literal = _context.ValueOf(use);
            if (literal is not null && _symbols.Find(use) is null)
            {
                _symbols.AddUnnamedToken(literal, use.Location);
            }
        }
    }

    /// <summary>
    /// Adds a terminal for each use that will not resolve. This cannot wait until <see cref="ElementBinder"/> reports
    /// the use, because all terminals are numbered before the first rule.
    /// </summary>
    private void DeclareStandIns(List<SymbolSyntax> uses, List<RuleSyntax> rules)
    {
        // A rule that has the name of skipped text will be refused.
        HashSet<string> ruleNames =
        [
            .. rules.Select(rule => rule.Name.Text).Where(name => !_symbols.IsSkippedText(name)),
        ];
        foreach (SymbolSyntax use in uses)
        {
            bool namesRule = use is NameSyntax name && ruleNames.Contains(name.Text);
            if (!namesRule && _symbols.Find(use) is null)
            {
                _symbols.AddStandInToken(use);
            }
        }
    }

    private void DeclareRules(List<RuleSyntax> rules)
    {
        bool hasRule = false;
        foreach (RuleSyntax rule in rules)
        {
            if (CheckIsNew(rule.Name))
            {
                _symbols.AddRule(rule.Name);
                hasRule = true;
            }
        }

        if (!hasRule)
        {
            _symbols.AddStandInRule();
        }
    }

    /// <summary>Returns whether a name is still free, and reports an error if it is not.</summary>
    private bool CheckIsNew(NameSyntax name)
    {
        if (_symbols.DeclarationOf(name.Text) is not { } earlier)
        {
            return true;
        }

        _context.Names.AddReference(name.Location, earlier);
        _context.Diagnostics.Error(
            DiagnosticCode.DuplicateName,
            name.Location,
            $"'{name.Text}' is already {Describe(earlier, name.Location.File)}",
            earlier.Kind == NameKind.Rule ? "Join the two with '|', or rename one." : null
        );
        return false;
    }

    /// <summary>Describes a declaration for a message about a file, which may be another file than its own.</summary>
    private static string Describe(DeclaredName declaration, SourceFile fileOfMessage)
    {
        if (declaration.Kind == NameKind.SkippedText)
        {
            return "the name of skipped text";
        }

        Location location = declaration.Location;
        string kind = declaration.Kind == NameKind.Rule ? "rule" : "token";
        string otherFile = location.File == fileOfMessage ? "" : $" of {location.File.Path}";
        return $"a {kind}, on line {location.Position.Line}{otherFile}";
    }
}
