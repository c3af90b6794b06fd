using Antlr4.Runtime.Tree;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Makes the lexer of a .pg file from its tokens, its skipped text and the literals in its rules.</summary>
internal sealed class PgLexerRules(PgSyntax syntax, PgSymbols symbols, PgPatterns patterns, DiagnosticBag diagnostics)
{
    private readonly List<string> _modes = [LexerDefinition.DefaultMode];
    private readonly HashSet<(string Name, int Mode)> _declared = [];

    public LexerDefinition Read()
    {
        PgParser.LexerRuleContext[] declarations = [.. syntax.Directives.OfType<PgParser.LexerRuleContext>()];
        _modes.AddRange(
            declarations.SelectMany(rule => rule.modes()?.Name() ?? []).Select(mode => mode.GetText()).Except(_modes)
        );
        IEnumerable<LexerRule> implicitRules = symbols.ImplicitLiterals.Select(token => new LexerRule(
            token.Literal.Spelling,
            token.Terminal,
            token.Literal.Pattern,
            symbols.List[token.Terminal].Location
        )
        {
            IsLiteral = true,
        });
        IEnumerable<LexerRule> rules = declarations.Select(Read).OfType<LexerRule>().Concat(implicitRules);
        return new LexerDefinition(
            [.. _modes],
            [.. rules.OrderBy(rule => !rule.IsLiteral).ThenBy(rule => rule.Location.Span.Start)]
        );
    }

    private LexerRule? Read(PgParser.LexerRuleContext declaration)
    {
        Location name = syntax.Stream.Locate(declaration.Name());
        ImmutableArray<int> modes = declaration.modes() is { } listed
            ? [.. listed.Name().Select(ModeOf).Distinct()]
            : [0];
        int? pushes = declaration.modeChange()?.Name() is { } pushed ? ModeOf(pushed) : null;
        if (!modes.All(mode => _declared.Add((name.Text, mode))))
        {
            diagnostics.Error(
                DiagnosticCode.DuplicateName,
                name,
                $"'{name.Text}' is declared twice",
                "Join the patterns with '|', or rename one."
            );
        }

        ITerminalNode? literal = declaration.match().Literal();
        RegularExpression? pattern = literal is null
            ? patterns.Read(declaration.match())
            : symbols.LiteralOf(literal)?.Pattern;
        bool pops = declaration.modeChange()?.Pop() is not null;
        // Leaving a mode is progress too.
        if (pattern is { IsNullable: true } && (!pops || modes.Contains(0)))
        {
            diagnostics.Error(
                DiagnosticCode.EmptyToken,
                syntax.Stream.Locate(declaration.match()),
                $"'{name.Text}' matches the empty string, so the lexer would never advance",
                "Make it match at least one character, as with + in place of *. A rule can make a token optional."
            );
        }

        return pattern is null
            ? null
            : new LexerRule(name.Text, symbols.Find(name.Text), pattern, name)
            {
                IsLiteral = literal is not null,
                Modes = modes,
                Pushes = pushes,
                Pops = pops,
                IsPartial = declaration.Start.Text == "%more",
                Until = declaration.until() is { } until ? ClosingOf(until, pattern) : null,
            };
    }

    private Closing? ClosingOf(PgParser.UntilContext until, RegularExpression opening)
    {
        string TextOn(bool before) =>
            string.Concat(
                until
                    .Literal()
                    .Where(text =>
                        before == (until.Name() is not { } part || text.Symbol.TokenIndex < part.Symbol.TokenIndex)
                    )
                    .Select(text => symbols.LiteralOf(text)?.Text)
            );
        if (until.Literal().FirstOrDefault(text => symbols.LiteralOf(text) is { IgnoreCase: true }) is { } loose)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidDirective,
                syntax.Stream.Locate(loose),
                "the text after %until cannot ignore case"
            );
        }

        if (until.Name() is null)
        {
            return new Closing(TextOn(before: true));
        }

        Location name = syntax.Stream.Locate(until.Name());
        ImmutableArray<RegularExpression> factors = opening is RegularExpression.Product { Name: null }
            ? opening.Operands
            : [opening];
        int at = factors.Select(factor => (factor as RegularExpression.Product)?.Name).ToList().IndexOf(name.Text);
        if (
            at >= 0
            && new RegularExpression.Product(factors[..at]).FixedLength() is { } lead
            && new RegularExpression.Product(factors[(at + 1)..]).FixedLength() is { } trail
        )
        {
            return new Closing(TextOn(before: true), TextOn(before: false), lead, trail);
        }

        diagnostics.Error(
            DiagnosticCode.InvalidDirective,
            name,
            at < 0
                ? $"the pattern has no group (?<{name.Text}>...) outside all brackets and repeats"
                : $"what comes before and after the group '{name.Text}' must be of a fixed length",
            @"An example: %token Long /\[(?<level>=*)\[/ %until ']' level ']'"
        );
        return null;
    }

    private int ModeOf(ITerminalNode name)
    {
        int mode = _modes.IndexOf(name.GetText());
        if (mode < 0)
        {
            syntax.Undefined(
                syntax.Stream.Locate(name),
                "mode",
                _modes,
                $"A mode exists once a token is %in {name.GetText()}."
            );
        }

        return mode;
    }
}
