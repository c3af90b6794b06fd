using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Declares the nonterminals of a GOLD grammar, and resolves the names in its rules.</summary>
internal sealed class GoldRules(
    List<GoldDefinition> rules,
    SymbolListBuilder symbols,
    GoldTerminals terminals,
    DiagnosticBag diagnostics
)
{
    private readonly Dictionary<string, Symbol> _nonterminalsByName = new(GoldNames.Comparer);
    private readonly List<Alternative> _alternatives = [];

    /// <summary>
    /// For each alternative so far, the indices of its head and of its symbols, joined into a string.
    /// </summary>
    private readonly HashSet<string> _alternativeKeys = [];

    public void Declare()
    {
        foreach (GoldDefinition rule in rules.DistinctBy(rule => rule.Name, GoldNames.Comparer))
        {
            var info = new SymbolInfo(rule.Name, rule.Location) { Spelling = $"<{rule.Name}>" };
            _nonterminalsByName.Add(rule.Name, symbols.AddRule(info));
        }
    }

    /// <exception cref="SyntaxException">A rule contains a token that is not a symbol or a bar.</exception>
    public ImmutableArray<Alternative> BuildAlternatives()
    {
        foreach (GoldDefinition rule in rules)
        {
            AddAlternativesOf(rule);
        }

        return [.. _alternatives];
    }

    /// <summary>
    /// Returns the nonterminal that a token names. For an undefined name, this reports an error and returns the end of
    /// the input as a placeholder.
    /// </summary>
    public Symbol ResolveNonterminal(GoldToken use)
    {
        // The brackets are still there if the name is in quotes, as in "Start Symbol" = '<S>'.
        string name = use.Text.Trim('<', '>');
        if (_nonterminalsByName.TryGetValue(name, out Symbol nonterminal))
        {
            return nonterminal;
        }

        string suggestion = diagnostics.DidYouMean(name, _nonterminalsByName.Keys);
        diagnostics.Error(DiagnosticCode.UndefinedName, use.Location, $"no rule is named '{name}'{suggestion}");
        return Symbol.End;
    }

    private void AddAlternativesOf(GoldDefinition rule)
    {
        GoldToken opening = rule.Operator;
        List<Element.Reference> body = [];
        foreach (GoldToken token in rule.Right)
        {
            if (token.Is("|"))
            {
                AddAlternative(rule, opening, body);
                opening = token;
                body = [];
            }
            else if (token.IsTerminal)
            {
                body.Add(new Element.Reference(token.Location, terminals.Find(token)!.Value));
            }
            else if (token.Kind != GoldTokenKind.Rule)
            {
                throw new SyntaxException(
                    token.Location,
                    $"unexpected {Wording.Excerpt(token.Location.Text)} in the rule <{rule.Name}>",
                    "For the text itself, put it in single quotes."
                );
            }
            else if (token.Text != "")
            {
                // GOLD writes the empty word as <>, which adds nothing to the body.
                body.Add(new Element.Reference(token.Location, ResolveNonterminal(token)));
            }
        }

        AddAlternative(rule, opening, body);
    }

    /// <param name="rule">The definition that holds the alternative.</param>
    /// <param name="opening">The <c>::=</c> or bar before the alternative. It locates an empty body.</param>
    /// <param name="body">The symbols of the alternative.</param>
    private void AddAlternative(GoldDefinition rule, GoldToken opening, List<Element.Reference> body)
    {
        Symbol head = _nonterminalsByName[rule.Name];
        Location location = body.Count == 0 ? opening.Location : body[0].Location.Through(body[^1].Location);
        string key = string.Join(' ', body.Select(reference => reference.Symbol.Index).Prepend(head.Index));
        if (_alternativeKeys.Add(key))
        {
            _alternatives.Add(new Alternative(_alternatives.Count, head, new Element.Sequence(location, [.. body])));
            return;
        }

        // After an error, two alternatives may be equal only because they contain the placeholder for undefined names.
        if (!diagnostics.HasErrors)
        {
            diagnostics.Warning(
                DiagnosticCode.DuplicateName,
                location,
                $"<{rule.Name}> has this alternative already, so it is passed over, as in GOLD"
            );
        }
    }
}
