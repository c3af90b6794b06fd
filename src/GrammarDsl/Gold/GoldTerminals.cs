using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>The terminals of a GOLD grammar, and its lexer.</summary>
internal sealed class GoldTerminals(
    SymbolList list,
    GoldAttributes attributes,
    GoldSets sets,
    DiagnosticBag diagnostics
)
{
    private const string NewLine = "NewLine";

    private readonly bool _ignoresCase = attributes.Flag("Case Sensitive") != true;
    private readonly List<LexerRule> _patterns = [];
    private readonly List<GoldGroup> _groups = [];
    private readonly Dictionary<string, Symbol> _symbols = new(
        attributes.Flag("Case Sensitive") == true ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );

    private readonly Dictionary<string, string> _declared = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="definitions">Those of terminals and of groups' delimiters.</param>
    /// <param name="uses">The terminals in the rules. One that has no definition is its own text.</param>
    /// <exception cref="SyntaxException">A definition is invalid.</exception>
    public void Declare(IEnumerable<GoldDefinition> definitions, List<GoldToken> uses)
    {
        ILookup<bool, GoldDefinition> delimiters = definitions.ToLookup(definition => definition.Left.Count > 1);
        foreach (GoldDefinition definition in delimiters[false])
        {
            AddPattern(RuleOf(definition));
        }

        _groups.AddRange(GoldDelimiters.GroupsOf([.. delimiters[true]], DelimiterOf, diagnostics));
        // A terminal that opens a group is not a token.
        _patterns.RemoveAll(rule =>
            _groups.Exists(group => ReferenceEquals(group.Start.Pattern, rule.Pattern))
            && !uses.Exists(use => GoldAttributes.Same(use.Text, rule.Name))
        );
        AddImplicitPatterns(uses);
        IEnumerable<(string Name, Location Location)> named =
        [
            .. _patterns.Select(rule => (rule.Name, rule.Location)),
            .. _groups.Select(group => (group.Container, group.Start.Location)),
            .. attributes.Virtuals,
        ];
        foreach (
            (string name, Location location) in named.Where(name =>
                !IsNoise(name.Name, uses) && !_symbols.ContainsKey(name.Name)
            )
        )
        {
            _symbols[name] = list.AddTerminal(new SymbolInfo(name, location));
            _declared.TryAdd(name, name);
        }

        foreach (GoldToken use in uses.Where(use => Find(use) is null))
        {
            AddLiteral(use);
        }

        attributes.ReportIneffective(
            named.Select(terminal => terminal.Name).Concat(_symbols.Keys).Append(NewLine),
            _groups.Select(group => group.Name)
        );
    }

    // Where case matters, 'id' in quotes is a keyword even though Id is defined.
    public Symbol? Find(GoldToken use) =>
        SymbolOf(use.Text)
        ?? (use.Kind == GoldKind.Word && _declared.TryGetValue(use.Text, out string? name) ? SymbolOf(name) : null);

    public LexerDefinition ToLexer()
    {
        LexerRule[] tokens =
        [
            .. _patterns
                .Where(rule => !attributes.IsVirtual(rule.Name))
                .Select(rule => rule with { Terminal = rule.Terminal ?? SymbolOf(rule.Name) }),
        ];
        var groups = new GoldGroups(_groups, attributes, tokens, diagnostics) { LineEnds = LineEnds() };
        _groups.ForEach(group => groups.Add(group, SymbolOf(group.Container)));
        // A token that also ends a group is in two modes, and .pg can only say so of one that has a name.
        foreach (Symbol token in groups.EndingTokens.Where(token => list[token].Literal is not null))
        {
            string quoted = list[token].Spelling;
            list[token] = new SymbolInfo(quoted, list[token].Location) { Alias = quoted };
        }

        // A delimiter that is also a terminal, as REM can be, opens its group.
        List<LexerRule> rules = GoldPriority.Order(groups.Rules.Concat(tokens), diagnostics);
        return new LexerDefinition([.. groups.Modes], [.. rules]) { NamedSets = [.. sets.Named] };
    }

    private static LexerRule SuppliedNewLine(Location location) =>
        new(
            NewLine,
            Terminal: null,
            new RegularExpression.Union([
                RegularExpression.Literal("\r\n", ignoreCase: false),
                new RegularExpression.OneOf(GoldSets.Standard("All Newline")),
            ]),
            location
        );

    private LexerRule? PatternOf(string name) =>
        _patterns.Find(rule => rule.Name == name) ?? _patterns.Find(rule => GoldAttributes.Same(rule.Name, name));

    /// <summary>Unicode's two separators end a line, unless the author's NewLine leaves them out.</summary>
    private CodePointSet LineEnds()
    {
        CodePointSet all = GoldSets.Standard("All Newline");
        CodePointSet named = PatternOf(NewLine)?.Pattern.FirstCharacters() ?? all;
        return all.Intersect(named).Union(CodePointSet.Of('\r', '\n'));
    }

    // A second definition of a terminal adds its alternatives to the first.
    private void AddPattern(LexerRule rule)
    {
        int earlier = _patterns.FindIndex(other => _symbols.Comparer.Equals(other.Name, rule.Name));
        if (earlier < 0)
        {
            _patterns.Add(rule);
            return;
        }

        var both = new RegularExpression.Union([_patterns[earlier].Pattern, rule.Pattern]);
        _patterns[earlier] = _patterns[earlier] with { Pattern = both, IsLiteral = false };
    }

    private void AddLiteral(GoldToken use)
    {
        if (GoldAttributes.Same(attributes.Of(use.Text, "Type"), "Noise"))
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                use.Location,
                $"'{use.Text}' is noise, which no rule can see, so here it is read as that text itself",
                "Take it out of the rules, or remove its Type = Noise."
            );
        }

        string quoted = Wording.Quote(use.Text);
        _symbols[use.Text] = list.AddTerminal(
            new SymbolInfo(use.Text, use.Location) { Literal = use.Text, Spelling = quoted }
        );
        RegularExpression pattern = RegularExpression.Literal(use.Text, ignoreCase: false);
        _patterns.Add(
            new LexerRule(quoted, _symbols[use.Text], pattern, use.Location)
            {
                IsLiteral = true,
                IgnoresCase = _ignoresCase,
            }
        );
    }

    private Symbol? SymbolOf(string name) => _symbols.TryGetValue(name, out Symbol symbol) ? symbol : null;

    private bool IsNoise(string name, List<GoldToken> uses) =>
        attributes.Of(name, "Type") is { } type
            ? GoldAttributes.Same(type, "Noise")
            : name.ToUpperInvariant() is "WHITESPACE" or "COMMENT" or "NEWLINE"
                && !uses.Exists(use => use.Kind == GoldKind.Word && GoldAttributes.Same(use.Text, name));

    private LexerRule RuleOf(GoldDefinition definition)
    {
        RegularExpression pattern = new GoldExpression(definition, sets).Read();
        if (pattern.IsNullable && definition.Right.Count > 0)
        {
            diagnostics.Warning(
                DiagnosticCode.EmptyToken,
                definition.Location,
                $"'{definition.Name}' matches the empty string, which is never read as a token"
            );
        }

        return definition.Right.Count == 0
            ? throw new SyntaxException(definition.Location, $"'{definition.Name}' has no expression")
            : new LexerRule(definition.Name, Terminal: null, pattern.WithoutEmptyWord(), definition.Location)
            {
                IsLiteral = pattern.AsText() is not null,
                IgnoresCase = _ignoresCase,
            };
    }

    // In GOLD 5 a delimiter is a terminal, as in a rule: one that is defined, or else its own text.
    private LexerRule DelimiterOf(GoldDefinition delimiter)
    {
        LexerRule? named = null;
        if (delimiter.Right is [{ Kind: GoldKind.Word } word])
        {
            bool isNewLine = GoldAttributes.Same(word.Text, NewLine);
            named = PatternOf(word.Text) ?? (isNewLine ? SuppliedNewLine(word.Location) : null);
        }
        else if (delimiter.Right is [{ Kind: GoldKind.Quoted } quoted])
        {
            named = _patterns.Find(rule => rule.Name == quoted.Text);
        }

        return named is null ? RuleOf(delimiter) : named with { Location = delimiter.Location };
    }

    // GOLD supplies Whitespace, and NewLine for a grammar that is made of lines or has a line group.
    private void AddImplicitPatterns(List<GoldToken> uses)
    {
        Location start = list[Symbol.End].Location;
        bool needsWhitespace = PatternOf("Whitespace") is null && attributes.Flag("Auto Whitespace") != false;
        bool namesLines = uses.Exists(use => use.Kind == GoldKind.Word && GoldAttributes.Same(use.Text, NewLine));
        bool endsGroupsAtLines = _groups.Exists(group => group.End is null || group.End.Name == NewLine);
        bool readsLineEnds = needsWhitespace || _patterns.Exists(rule => rule.Pattern.FirstCharacters().Contains('\n'));
        if (
            (namesLines || (endsGroupsAtLines && !readsLineEnds))
            && PatternOf(NewLine) is null
            && !attributes.IsVirtual(NewLine)
        )
        {
            _patterns.Add(SuppliedNewLine(start));
        }

        if (needsWhitespace)
        {
            CodePointSet blanks = GoldSets
                .Standard("All Whitespace")
                .Except(PatternOf(NewLine) is null ? CodePointSet.Empty : LineEnds());
            var pattern = new RegularExpression.Repeat(new RegularExpression.OneOf(blanks), 1, null);
            _patterns.Add(new LexerRule("Whitespace", Terminal: null, pattern, start));
        }
    }
}
