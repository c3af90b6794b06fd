using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Builds a grammar's lexer from its tokens, its skipped text and the literals in its rules.</summary>
internal sealed class LexerBinder
{
    private readonly BindingContext _context;
    private readonly SymbolScope _symbols;
    private readonly PatternBinder _patterns;
    private readonly ModeScope _modes;

    /// <summary>For each name, the modes in which it has a lexer rule so far.</summary>
    private readonly Dictionary<string, HashSet<int>> _modesByName = [];

    private LexerBinder(BindingContext context, SymbolScope symbols, PatternBinder patterns)
    {
        _context = context;
        _symbols = symbols;
        _patterns = patterns;
        _modes = ModeScope.DeclareAll(context);
    }

    public static LexerDefinition BindAll(BindingContext context, SymbolScope symbols, PatternBinder patterns)
    {
        var binder = new LexerBinder(context, symbols, patterns);
        List<LexerRule> rules = [];
        foreach (LexerRuleSyntax syntax in context.Files.All<LexerRuleSyntax>())
        {
            if (binder.Bind(syntax) is { } rule)
            {
                rules.Add(rule);
            }
        }

        rules.AddRange(symbols.UnnamedTokens.Select(binder.RuleOf));
        return new LexerDefinition(binder._modes.Names, binder.InPriorityOrder(rules));
    }

    /// <summary>Literals come before patterns. Within each kind, the rule that is declared first comes first.</summary>
    private ImmutableArray<LexerRule> InPriorityOrder(List<LexerRule> rules) =>
        [
            .. rules
                .OrderBy(rule => !rule.IsLiteral)
                .ThenBy(rule => _context.Files.IndexOf(rule.Location.File))
                .ThenBy(rule => rule.Location.Span.Start),
        ];

    private LexerRule RuleOf(SymbolScope.UnnamedToken token)
    {
        Location firstUse = _symbols.List[token.Terminal].Location;
        return new LexerRule(token.Literal.Spelling, token.Terminal, token.Literal.Pattern, firstUse)
        {
            IsLiteral = true,
        };
    }

    /// <summary>Reports the errors of a lexer rule, and returns the rule, or null if it must be left out.</summary>
    private LexerRule? Bind(LexerRuleSyntax syntax)
    {
        ImmutableArray<int> modes = _modes.ModesOf(syntax);
        int? pushedMode = syntax.PushedMode is null ? null : _modes.Resolve(syntax.PushedMode);
        bool isFirstInItsModes = CheckIsFirstIn(modes, syntax.Name);
        RegularExpression? pattern = _patterns.Bind(syntax.Pattern);
        if (pattern is null)
        {
            return null;
        }

        bool makesProgress = CheckMakesProgress(syntax, pattern, modes);
        Closing? closing = syntax.Until is null ? null : UntilBinder.Bind(_context, syntax.Until, pattern);

        // If a token and skipped text share a name, the second of them was refused when the symbols were declared.
        Symbol? terminal = _symbols.Find(syntax.Name.Text);
        bool ownsName = syntax.Kind == LexerRuleKind.Token ? terminal is not null : terminal is null;
        if (!isFirstInItsModes || !makesProgress || !ownsName)
        {
            return null;
        }

        return new LexerRule(syntax.Name.Text, terminal, pattern, syntax.Name.Location)
        {
            IsLiteral = syntax.Pattern is LiteralPatternSyntax,
            Modes = modes,
            Pushes = pushedMode,
            Pops = syntax.Pops,
            IsPartial = syntax.Kind == LexerRuleKind.More,
            Until = closing,
        };
    }

    /// <summary>Returns whether a name has no rule in these modes yet, and reports an error if it has one.</summary>
    private bool CheckIsFirstIn(ImmutableArray<int> modes, NameSyntax name)
    {
        _modesByName.TryAdd(name.Text, []);
        HashSet<int> takenModes = _modesByName[name.Text];
        foreach (int mode in modes)
        {
            if (!takenModes.Add(mode))
            {
                _context.Diagnostics.Error(
                    DiagnosticCode.DuplicateName,
                    name.Location,
                    $"'{name.Text}' is declared twice",
                    "Join the patterns with '|', or rename one."
                );
                return false;
            }
        }

        return true;
    }

    /// <summary>Returns whether each match reads a character or leaves a mode, and reports an error if not.</summary>
    private bool CheckMakesProgress(LexerRuleSyntax syntax, RegularExpression pattern, ImmutableArray<int> modes)
    {
        bool alwaysLeavesMode = syntax.Pops && !modes.Contains(LexerDefinition.DefaultModeIndex);
        if (!pattern.IsNullable || alwaysLeavesMode)
        {
            return true;
        }

        _context.Diagnostics.Error(
            DiagnosticCode.EmptyToken,
            syntax.Pattern.Location,
            $"'{syntax.Name.Text}' matches the empty string, so the lexer would never advance",
            "Make it match at least one character, as with + in place of *. A rule can make a token optional."
        );
        return false;
    }
}
