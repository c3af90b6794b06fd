using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Warns of what can be read here, but what the file's own tool would refuse or read in another way.</summary>
internal static class YaccDoubts
{
    public static void Report(YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        foreach (YaccDirective directive in syntax.Directives)
        {
            ReportMisspelling(directive, diagnostics);
        }

        if (syntax.Dialect != YaccDialect.Gppg)
        {
            ReportRespelledStrings(syntax, diagnostics);
        }

        ReportPrecedences(syntax, diagnostics);
    }

    // Bison tells strings apart by their spelling, and GPPG by their value.
    private static void ReportRespelledStrings(YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        IEnumerable<YaccToken> strings = syntax
            .TokensInRules.Where(token => token.Kind == YaccKind.String)
            .DistinctBy(token => token.Text);
        foreach (IGrouping<string, YaccToken> alike in strings.GroupBy(YaccScanner.ValueOf))
        {
            foreach (YaccToken other in alike.Skip(1))
            {
                diagnostics.Warning(
                    DiagnosticCode.Reading,
                    other.Location,
                    $"{other.Text} is read as {alike.First().Text}; in Bison it is another token"
                );
            }
        }
    }

    private static void ReportPrecedences(YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        HashSet<string> rules = [.. syntax.Productions.Select(production => production.Head.Text)];
        HashSet<string> declared =
        [
            .. syntax.Directives.SelectMany(directive => directive.Arguments).Select(argument => argument.Text),
            "error",
        ];
        bool imports = syntax.Directives.Exists(directive => directive.Name == "%importtokens");
        foreach (YaccProduction production in syntax.Productions)
        {
            if (production.Precedence is not { } named)
            {
                continue;
            }

            if (rules.Contains(named.Text))
            {
                Warn(named, $"'{named.Text}' is a rule, so this %prec gives no precedence", "%prec takes a token.");
            }
            else if (named.Kind == YaccKind.Name && !imports && !declared.Contains(named.Text))
            {
                Warn(
                    named,
                    $"'{named.Text}' is not declared, so this %prec gives no precedence"
                        + diagnostics.DidYouMean(named.Text, declared),
                    "Put it on a %left, %right or %nonassoc line."
                );
            }
            else if (syntax.Dialect == YaccDialect.Gppg && !IsPlacedForGppg(production, named))
            {
                Warn(
                    named,
                    "this %prec applies to its whole alternative, as in Bison; GPPG reads it otherwise in this place",
                    "Put it after the last symbol, and before the last action."
                );
            }
        }

        void Warn(YaccToken place, string message, string advice) =>
            diagnostics.Warning(DiagnosticCode.Reading, place.Location, message, advice);
    }

    // Other tools have directives of their own, so only one that is nearly a known one is taken for a mistake.
    private static void ReportMisspelling(YaccDirective directive, DiagnosticBag diagnostics)
    {
        if (directive.Name.Contains(' ') || YaccDialects.Directives.Contains(directive.Name))
        {
            return;
        }

        string suggestion = diagnostics.DidYouMean(directive.Name, YaccDialects.Directives);
        if (suggestion != "")
        {
            diagnostics.Warning(
                DiagnosticCode.UnknownDirective,
                directive.Location,
                $"the unknown directive '{directive.Name}' is passed over{suggestion}"
            );
        }
    }

    // GPPG drops a %prec that a symbol follows, and makes a mid-rule action of an action just before one.
    private static bool IsPlacedForGppg(YaccProduction production, YaccToken named)
    {
        int place = named.Location.Span.Start;
        YaccItem? before = production.Items.FindLast(item => item.Token.Location.Span.Start < place);
        return before?.Token.Kind != YaccKind.Code
            && !production.Items.Exists(item => item.Token.IsSymbol && item.Token.Location.Span.Start > place);
    }
}
