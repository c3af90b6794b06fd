using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>
/// The tokens, literals, skipped text and rules of a grammar, by name. <see cref="SymbolDeclarer"/> fills it, and the
/// later phases look names up in it.
/// </summary>
internal sealed class SymbolScope(BindingContext context)
{
    private readonly Dictionary<string, Symbol> _symbolsByName = [];
    private readonly Dictionary<LiteralValue, Symbol> _tokensByLiteral = [];
    private readonly Dictionary<string, DeclaredName> _skippedText = [];
    private readonly Dictionary<Symbol, DeclaredName> _declarations = [];
    private readonly Dictionary<string, Symbol> _standIns = [];
    private readonly List<UnnamedToken> _unnamedTokens = [];

    public SymbolListBuilder List { get; } = new(context.Files.Root.File);

    /// <summary>The names of the tokens and the rules.</summary>
    public IEnumerable<string> Names => _symbolsByName.Keys;

    /// <summary>The literals that the rules use and that no <c>%token</c> names.</summary>
    public IReadOnlyList<UnnamedToken> UnnamedTokens => _unnamedTokens;

    public IReadOnlyList<Symbol> StandIns => [.. _standIns.Values];

    /// <summary>The default entry.</summary>
    public Symbol FirstRule => new(List.TerminalCount);

    public bool IsRule(Symbol symbol) => symbol.Index >= List.TerminalCount;

    public Symbol AddToken(SymbolInfo token) => AddNamed(NameKind.Token, List.AddTerminal(token));

    public void AddRule(NameSyntax name) =>
        AddNamed(NameKind.Rule, List.AddRule(new SymbolInfo(name.Text, name.Location)));

    public void AddSkippedText(NameSyntax name) =>
        _skippedText[name.Text] = context.Names.AddDeclaration(NameKind.SkippedText, name.Text, name.Location);

    /// <summary>Makes a literal in a rule mean a named token, unless it already means an earlier token.</summary>
    public void AddLiteralOfToken(LiteralValue literal, Symbol token) => _tokensByLiteral.TryAdd(literal, token);

    public void AddUnnamedToken(LiteralValue literal, Location firstUse)
    {
        string spelling = literal.Spelling;
        var info = new SymbolInfo(literal.Text, firstUse) { Spelling = spelling, Literal = literal.Text };
        Symbol token = List.AddTerminal(info);
        _tokensByLiteral[literal] = token;
        _declarations[token] = context.Names.AddDeclaration(NameKind.Literal, spelling, firstUse, token);
        _unnamedTokens.Add(new UnnamedToken(literal, token));
    }

    /// <summary>Adds a terminal for a use that is no symbol. Uses with the same text share one terminal.</summary>
    public void AddStandInToken(SymbolSyntax use)
    {
        if (!_standIns.ContainsKey(use.WrittenText))
        {
            _standIns[use.WrittenText] = List.AddTerminal(new SymbolInfo(use.WrittenText, use.Location));
        }
    }

    /// <summary>Adds the entry of a grammar that has no rule.</summary>
    public void AddStandInRule()
    {
        const string Name = "(no rule)";
        _standIns[Name] = List.AddRule(new SymbolInfo(Name, context.Files.Root.File.At(0, 0)));
    }

    /// <summary>Returns the terminal that <see cref="AddStandInToken"/> added for a use.</summary>
    public Symbol StandInFor(SymbolSyntax use) => _standIns[use.WrittenText];

    /// <summary>Returns the token or rule of a name, or null if there is none.</summary>
    public Symbol? Find(string name) => _symbolsByName.TryGetValue(name, out Symbol symbol) ? symbol : null;

    /// <summary>Returns the symbol of a name or a literal, or null if there is none.</summary>
    public Symbol? Find(SymbolSyntax use)
    {
        if (use is NameSyntax name)
        {
            return Find(name.Text);
        }

        LiteralValue? literal = context.ValueOf(use);
        return literal is not null && _tokensByLiteral.TryGetValue(literal, out Symbol token) ? token : null;
    }

    /// <summary>
    /// Returns the symbol that a directive means, or null if there is none. A literal in a directive declares no token,
    /// so it may differ from the token in its <c>i</c>: <c>%soft Name 'get'</c> can mean <c>'get'i</c>.
    /// </summary>
    public Symbol? FindIgnoringCaseSuffix(SymbolSyntax use)
    {
        if (Find(use) is { } exactMatch)
        {
            return exactMatch;
        }

        if (context.ValueOf(use) is not { } literal)
        {
            return null;
        }

        LiteralValue[] matches = [.. _tokensByLiteral.Keys.Where(known => DifferInCaseSuffix(known, literal))];
        return matches.Length == 1 ? _tokensByLiteral[matches[0]] : null;
    }

    public bool IsSkippedText(string name) => _skippedText.ContainsKey(name);

    /// <summary>Returns the token, rule or skipped text of a name, or null if there is none.</summary>
    public DeclaredName? DeclarationOf(string name) =>
        DeclarationOf(Find(name)) ?? _skippedText.GetValueOrDefault(name);

    /// <summary>Returns the declaration of a symbol that a lookup found, or null if the lookup found nothing.</summary>
    public DeclaredName? DeclarationOf(Symbol? symbol) => symbol is null ? null : _declarations[symbol.Value];

    /// <summary>Returns "; did you mean 'x'?" for a name or a literal that is no symbol, or an empty string.</summary>
    public string DidYouMean(SymbolSyntax use)
    {
        if (context.ValueOf(use) is not { } literal)
        {
            return context.Diagnostics.DidYouMean(use.WrittenText, Names);
        }

        LiteralValue? suggestion = ClosestLiteral(literal.Text);
        return suggestion is null ? "" : $"; did you mean {suggestion.Spelling}?";
    }

    private static bool DifferInCaseSuffix(LiteralValue first, LiteralValue second)
    {
        if (first.IgnoreCase == second.IgnoreCase)
        {
            return false;
        }

        return new LiteralValue(first.Text, IgnoreCase: true) == new LiteralValue(second.Text, IgnoreCase: true);
    }

    private LiteralValue? ClosestLiteral(string text)
    {
        IEnumerable<LiteralValue> literals = _tokensByLiteral.Keys;
        LiteralValue? sameText = literals.FirstOrDefault(known =>
            string.Equals(known.Text, text, StringComparison.OrdinalIgnoreCase)
        );

        // Operators such as '<=' and '>=' are one edit apart, but neither is a misspelling of the other.
        if (sameText is not null || !text.Any(char.IsLetter))
        {
            return sameText;
        }

        string? closestText = Spelling.Closest(text, literals.Select(known => known.Text));
        return literals.FirstOrDefault(known => known.Text == closestText);
    }

    private Symbol AddNamed(NameKind kind, Symbol symbol)
    {
        SymbolInfo info = List[symbol];
        _symbolsByName[info.Name] = symbol;
        _declarations[symbol] = context.Names.AddDeclaration(kind, info.Name, info.Location, symbol);
        return symbol;
    }

    /// <summary>A token that only its literal declares.</summary>
    public sealed record UnnamedToken(LiteralValue Literal, Symbol Terminal);
}
