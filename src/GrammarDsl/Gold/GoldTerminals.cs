using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Declares the terminals of a GOLD grammar, looks them up, and builds the lexer for them.</summary>
internal sealed class GoldTerminals(
    SymbolListBuilder symbols,
    GoldParameters parameters,
    GoldAttributes attributes,
    GoldPatterns patterns,
    DiagnosticBag diagnostics
)
{
    private readonly Dictionary<string, Symbol> _terminalsByName = new(patterns.TerminalComparer);

    /// <summary>
    /// The terminals that are not literals. This lookup ignores case even in a case-sensitive grammar.
    /// </summary>
    private readonly Dictionary<string, Symbol> _namedTerminals = new(GoldNames.Comparer);

    private readonly List<LexerRule> _literalRules = [];

    /// <summary>Adds all the terminals that the parser can see to the symbol list.</summary>
    /// <param name="uses">The terminals in the bodies of the grammar's rules.</param>
    public void Declare(List<GoldToken> uses)
    {
        List<GoldTerminalName> declarations =
        [
            .. patterns.Rules.Select(rule => new GoldTerminalName(rule.Name, rule.Location)),
            .. patterns.Groups.Select(group => new GoldTerminalName(group.Container, group.Start.Location)),
            .. attributes.VirtualTerminals,
        ];
        foreach ((string name, Location location) in declarations)
        {
            if (!IsNoise(name, uses) && !_terminalsByName.ContainsKey(name))
            {
                Symbol terminal = symbols.AddTerminal(new SymbolInfo(name, location));
                _terminalsByName.Add(name, terminal);
                _namedTerminals.TryAdd(name, terminal);
            }
        }

        // In GOLD, a terminal that is used but not defined matches its own text.
        foreach (GoldToken use in uses)
        {
            if (Find(use) is null)
            {
                DeclareLiteral(use);
            }
        }

        IEnumerable<string> declaredNames = declarations.Select(declaration => declaration.Name);
        attributes.ReportIneffective(
            terminalNames: [.. declaredNames, .. _terminalsByName.Keys, GoldNames.NewLine],
            groupNames: patterns.Groups.Select(group => group.Name)
        );
    }

    /// <summary>
    /// Returns the terminal that a token in a rule stands for, or null if there is none. If a case-sensitive grammar
    /// defines Id, then <c>id</c> without quotes means that terminal, but <c>'id'</c> is a keyword.
    /// </summary>
    public Symbol? Find(GoldToken use)
    {
        if (FindByName(use.Text) is { } terminal)
        {
            return terminal;
        }

        return use.Kind == GoldTokenKind.Word && _namedTerminals.TryGetValue(use.Text, out Symbol named) ? named : null;
    }

    /// <summary>
    /// Builds the lexer. A rule whose name is not that of a declared terminal is noise, and is skipped.
    /// </summary>
    public LexerDefinition BuildLexer()
    {
        List<LexerRule> tokenRules =
        [
            .. patterns
                .Rules.Concat(_literalRules)
                .Where(rule => !attributes.IsVirtual(rule.Name))
                .Select(rule => rule with { Terminal = rule.Terminal ?? FindByName(rule.Name) }),
        ];
        var groupLexer = new GoldGroupLexer(patterns.Groups, attributes, tokenRules, patterns.LineEnds(), diagnostics);
        foreach (GoldGroup group in patterns.Groups)
        {
            groupLexer.Add(group, FindByName(group.Container));
        }

        NameLiterals(groupLexer.EndingTerminals);

        // The groups come first, so a word such as REM opens its group even if it is a terminal too.
        List<LexerRule> rules = GoldPriority.Order(groupLexer.Rules.Concat(tokenRules), diagnostics);
        return new LexerDefinition([.. groupLexer.Modes], [.. rules]);
    }

    private Symbol? FindByName(string name) => _terminalsByName.TryGetValue(name, out Symbol symbol) ? symbol : null;

    // GOLD skips Whitespace, Comment and NewLine by default. Here they become tokens if a rule uses them.
    private bool IsNoise(string name, List<GoldToken> uses)
    {
        bool? isDeclaredAsNoise = attributes.IsDeclaredAsNoise(name);
        if (isDeclaredAsNoise is not null)
        {
            return isDeclaredAsNoise.Value;
        }

        bool isNoiseByDefault =
            GoldNames.AreEqual(name, GoldNames.Whitespace)
            || GoldNames.AreEqual(name, GoldNames.Comment)
            || GoldNames.AreEqual(name, GoldNames.NewLine);
        return isNoiseByDefault && !uses.Exists(use => use.IsWord(name));
    }

    private void DeclareLiteral(GoldToken use)
    {
        string text = use.Text;
        if (attributes.IsDeclaredAsNoise(text) == true)
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                use.Location,
                $"'{text}' is noise, which no rule can see, so here it is read as that text itself",
                "Take it out of the rules, or remove its Type = Noise."
            );
        }

        string quoted = Wording.Quote(text);
        Symbol terminal = symbols.AddTerminal(new SymbolInfo(text, use.Location) { Literal = text, Spelling = quoted });
        _terminalsByName[text] = terminal;
        _literalRules.Add(
            new LexerRule(quoted, terminal, RegularExpression.Literal(text, ignoreCase: false), use.Location)
            {
                IsLiteral = true,
                IgnoresCase = !parameters.IsCaseSensitive,
            }
        );
    }

    // A terminal that also ends a group is read in two modes. A .pg file can say that only of a named token, so a
    // literal is turned into a token whose name is the literal in quotes.
    private void NameLiterals(IEnumerable<Symbol> terminals)
    {
        foreach (Symbol terminal in terminals)
        {
            SymbolInfo info = symbols[terminal];
            if (info.Literal is not null)
            {
                symbols[terminal] = new SymbolInfo(info.Spelling, info.Location) { Alias = info.Spelling };
            }
        }
    }
}
