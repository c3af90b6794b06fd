using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Declares the nonterminals of a Yacc file, and resolves the names in its productions.</summary>
internal sealed class YaccRules(
    YaccSyntax syntax,
    SymbolListBuilder symbols,
    YaccTerminals terminals,
    DiagnosticBag diagnostics
)
{
    private readonly Dictionary<string, Symbol> _nonterminalsByName = [];
    private readonly HashSet<string> _reportedNames = [];
    private readonly List<Alternative> _alternatives = [];
    private int _midRuleActionCount;

    /// <summary>The head of the first production, which is the start symbol if there is no <c>%start</c>.</summary>
    public Symbol FirstRule => _nonterminalsByName[syntax.Productions[0].Head.Text];

    /// <summary>Adds the heads of the productions to the symbol list, and then the names in <c>%nterm</c>.</summary>
    public void Declare()
    {
        IEnumerable<YaccToken> heads = syntax.Productions.Select(production => production.Head);
        IEnumerable<YaccToken> declaredNames = syntax
            .Directives.Where(directive => directive.Name == "%nterm")
            .SelectMany(directive => directive.Arguments)
            .Where(argument => argument.Kind == YaccTokenKind.Name);
        foreach (YaccToken name in heads.Concat(declaredNames).DistinctBy(name => name.Text))
        {
            _nonterminalsByName[name.Text] = symbols.AddRule(new SymbolInfo(name.Text, name.Location));
            if (terminals.Find(name) is { } terminal)
            {
                int line = symbols[terminal].Location.Position.Line;
                diagnostics.Error(
                    DiagnosticCode.MisusedName,
                    name.Location,
                    $"'{name.Text}' is declared as a token on line {line}, so it cannot have a rule"
                );
            }
        }
    }

    /// <summary>Returns an alternative for each production, and for each mid-rule action.</summary>
    public ImmutableArray<Alternative> BuildAlternatives()
    {
        bool usesDefaultPrecedence = UsesDefaultPrecedence();
        foreach (YaccProduction production in syntax.Productions)
        {
            // The body is built first, because its mid-rule actions add alternatives that come before this one.
            Element.Sequence body = BuildBody(production);
            Symbol head = _nonterminalsByName[production.Head.Text];
            SymbolInfo? precedence = PrecedenceOf(production, usesDefaultPrecedence);
            _alternatives.Add(new Alternative(_alternatives.Count, head, body) { PrecedenceOf = precedence });
        }

        return [.. _alternatives];
    }

    /// <summary>Returns the symbol that an argument of <c>%start</c> names.</summary>
    public Symbol ResolveEntry(YaccToken name)
    {
        if (terminals.Find(name) is not null)
        {
            diagnostics.Error(
                DiagnosticCode.MisusedName,
                name.Location,
                $"'{name.Text}' is a token, and %start takes rules"
            );
        }

        return Resolve(name);
    }

    // By default a production has the precedence of its last terminal. Bison's %no-default-prec turns that off for the
    // whole file, and %default-prec turns it on again. The last of these directives wins.
    private bool UsesDefaultPrecedence()
    {
        YaccDirective? last = syntax.Directives.FindLast(directive =>
            directive.Name is "%default-prec" or "%no-default-prec"
        );
        return last?.Name != "%no-default-prec";
    }

    /// <summary>Returns the symbol that gives a production its precedence, or null if its last terminal does.</summary>
    private SymbolInfo? PrecedenceOf(YaccProduction production, bool usesDefaultPrecedence)
    {
        if (production.PrecedenceSymbol is not null)
        {
            return symbols[Resolve(production.PrecedenceSymbol)];
        }

        return usesDefaultPrecedence ? null : new SymbolInfo("NoPrecedence", production.Location);
    }

    private Element.Sequence BuildBody(YaccProduction production)
    {
        // The final action has no effect on the automaton, so it is left out.
        bool endsWithAction = production.Body is [.., { IsAction: true }];
        int count = endsWithAction ? production.Body.Count - 1 : production.Body.Count;
        return new Element.Sequence(production.Location, [.. production.Body.Take(count).Select(BuildElement)]);
    }

    private Element BuildElement(YaccElement element)
    {
        Location location = element.Token.Location;
        if (element.IsAction)
        {
            return new Element.Reference(location, AddMidRuleAction(openingBrace: location.Slice(0, 1)));
        }

        var reference = new Element.Reference(location, Resolve(element.Token));
        return element.Label is null ? reference : new Element.Labelled(location, element.Label, reference);
    }

    // Bison replaces an action in the middle of a production with a new nonterminal that derives the empty word:
    // "s: a { } b" becomes "$@1: %empty" and "s: a $@1 b". This can add states and conflicts, so it is done here too.
    private Symbol AddMidRuleAction(Location openingBrace)
    {
        _midRuleActionCount++;
        Symbol nonterminal = symbols.AddRule(new SymbolInfo($"$@{_midRuleActionCount}", openingBrace));
        _alternatives.Add(new Alternative(_alternatives.Count, nonterminal, new Element.Sequence(openingBrace, [])));
        return nonterminal;
    }

    /// <summary>
    /// Returns the symbol that a token stands for. For an undefined name, this reports an error and returns the end of
    /// the input as a placeholder. Each name is reported only once.
    /// </summary>
    private Symbol Resolve(YaccToken token)
    {
        if (terminals.Find(token) is { } terminal)
        {
            if (terminals.IsEndOfInput(terminal) && _reportedNames.Add(token.Text))
            {
                WarnOfEndOfInput(token);
            }

            return terminal;
        }

        if (_nonterminalsByName.TryGetValue(token.Text, out Symbol nonterminal))
        {
            return nonterminal;
        }

        if (_reportedNames.Add(token.Text))
        {
            ReportUndefined(token);
        }

        return Symbol.End;
    }

    private void WarnOfEndOfInput(YaccToken token) =>
        diagnostics.Warning(
            DiagnosticCode.Reading,
            token.Location,
            $"{token.Text} stands for the end of the file, but is an ordinary token here",
            "The input, or the hook, must supply it where a rule names it."
        );

    private void ReportUndefined(YaccToken name)
    {
        string suggestion = diagnostics.DidYouMean(name.Text, _nonterminalsByName.Keys.Concat(terminals.Names));
        diagnostics.Error(
            DiagnosticCode.UndefinedName,
            name.Location,
            $"no rule or token is named '{name.Text}'{suggestion}",
            suggestion == "" ? $"If it is a token, declare it: %token {name.Text}" : null
        );
    }
}
