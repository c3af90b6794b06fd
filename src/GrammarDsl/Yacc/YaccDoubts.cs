using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Warns of text that can be read here, but that Bison or GPPG would refuse or read in another way.</summary>
internal sealed class YaccDoubts(YaccSyntax syntax, DiagnosticBag diagnostics)
{
    public void Report()
    {
        foreach (YaccDirective directive in syntax.Directives)
        {
            ReportIfMisspelt(directive);
        }

        if (syntax.Dialect != YaccDialect.Gppg)
        {
            ReportStringsWithTwoSpellings();
        }

        ReportPrecedenceSymbols();
    }

    // GPPG ignores a %prec that a symbol follows, as in "a %prec X b". In "a { } %prec X", it takes the action for a
    // mid-rule action.
    private static bool GppgReadsLikeBison(YaccProduction production, YaccToken precedenceSymbol)
    {
        int offset = precedenceSymbol.Location.Span.Start;
        YaccElement? previous = production.Body.FindLast(element => element.Token.Location.Span.Start < offset);
        bool followsAction = previous is { IsAction: true };
        bool precedesSymbol = production.Symbols.Any(symbol => symbol.Location.Span.Start > offset);
        return !followsAction && !precedesSymbol;
    }

    // Other tools have directives of their own. So an unknown directive is reported only if it resembles a known one.
    private void ReportIfMisspelt(YaccDirective directive)
    {
        if (directive.NameIsPhrase || YaccDirectiveNames.IsKnown(directive.Name))
        {
            return;
        }

        string suggestion = diagnostics.DidYouMean(directive.Name, YaccDirectiveNames.All);
        if (suggestion != "")
        {
            diagnostics.Warning(
                DiagnosticCode.UnknownDirective,
                directive.Location,
                $"the unknown directive '{directive.Name}' is passed over{suggestion}"
            );
        }
    }

    // Bison compares strings by their spelling, so "+" and "\53" are two terminals there. GPPG and this reader compare
    // them by their value.
    private void ReportStringsWithTwoSpellings()
    {
        IEnumerable<YaccToken> strings = syntax
            .TokensInRules.Where(token => token.Kind == YaccTokenKind.String)
            .DistinctBy(token => token.Text);
        foreach (IGrouping<string, YaccToken> spellings in strings.GroupBy(YaccLiteral.ValueOf))
        {
            YaccToken first = spellings.First();
            foreach (YaccToken other in spellings.Skip(1))
            {
                Warn(other, $"{other.Text} is read as {first.Text}; in Bison it is another token");
            }
        }
    }

    /// <summary>Checks the symbol after each <c>%prec</c>.</summary>
    private void ReportPrecedenceSymbols()
    {
        HashSet<string> ruleNames = syntax.RuleNames();
        HashSet<string> declaredNames = [.. syntax.DirectiveArguments.Select(argument => argument.Text), "error"];
        bool importsTokens = syntax.ImportsTokens;
        foreach (YaccProduction production in syntax.Productions)
        {
            if (production.PrecedenceSymbol is not { } symbol)
            {
                continue;
            }

            bool needsDeclaration = symbol.Kind == YaccTokenKind.Name && !importsTokens;
            if (ruleNames.Contains(symbol.Text))
            {
                Warn(symbol, $"'{symbol.Text}' is a rule, so this %prec gives no precedence", "%prec takes a token.");
            }
            else if (needsDeclaration && !declaredNames.Contains(symbol.Text))
            {
                string suggestion = diagnostics.DidYouMean(symbol.Text, declaredNames);
                Warn(
                    symbol,
                    $"'{symbol.Text}' is not declared, so this %prec gives no precedence{suggestion}",
                    "Put it on a %left, %right or %nonassoc line."
                );
            }
            else if (syntax.Dialect == YaccDialect.Gppg && !GppgReadsLikeBison(production, symbol))
            {
                Warn(
                    symbol,
                    "this %prec applies to its whole alternative, as in Bison; GPPG reads it otherwise in this place",
                    "Put it after the last symbol, and before the last action."
                );
            }
        }
    }

    private void Warn(YaccToken token, string message, string? advice = null) =>
        diagnostics.Warning(DiagnosticCode.Reading, token.Location, message, advice);
}
