using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>
/// GPPG's <c>EOF</c> is the end of the input. Every parser here requires that end after its start rule, so a grammar
/// that names it only there means the same without it.
/// </summary>
internal static class YaccEndTokens
{
    public const string GppgName = "EOF";

    /// <summary>Whether the name is GPPG's. Bison knows no such token unless the file declares it.</summary>
    public static bool HasGppgEnd(YaccSyntax syntax)
    {
        if (syntax.Productions.Exists(production => production.Head.Text == GppgName))
        {
            return false;
        }

        return syntax.Dialect == YaccDialect.Gppg
            || !syntax.Directives.SelectMany(directive => directive.Arguments).Any(IsGppgName);
    }

    /// <summary>Takes <c>EOF</c> out of the rules, if nothing can follow any of its uses.</summary>
    public static void RemoveIfImplied(YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        List<YaccProduction> users = syntax.Productions.FindAll(production => SymbolsOf(production).Any(IsGppgName));
        if (users.Count == 0 || !HasGppgEnd(syntax))
        {
            return;
        }

        HashSet<string> followed = FollowedNames(syntax.Productions);
        if (followed.Contains(GppgName) || users.Exists(production => WouldRepeatAnother(production, syntax)))
        {
            return;
        }

        diagnostics.Note(
            DiagnosticCode.Reading,
            SymbolsOf(users[0]).Last().Location,
            "EOF is the end of the input, which every parser here requires, so it is left out of the rules"
        );
        foreach (YaccProduction production in users)
        {
            int end = production.Items.FindIndex(item => IsGppgName(item.Token));
            production.Items.RemoveAt(end);
        }
    }

    private static bool IsGppgName(YaccToken token) => token.Text == GppgName;

    private static IEnumerable<YaccToken> SymbolsOf(YaccProduction production) =>
        production.Items.Select(item => item.Token).Where(token => token.IsSymbol);

    // Without its EOF, "s: a EOF | a" would have a reduce/reduce conflict.
    private static bool WouldRepeatAnother(YaccProduction production, YaccSyntax syntax)
    {
        string[] rest = [.. SymbolsOf(production).SkipLast(1).Select(token => token.Text)];
        return syntax.Productions.Exists(other =>
            other.Head.Text == production.Head.Text && SymbolsOf(other).Select(token => token.Text).SequenceEqual(rest)
        );
    }

    /// <summary>The symbols that another can follow: those inside a production, and those that end such a one.</summary>
    private static HashSet<string> FollowedNames(List<YaccProduction> productions)
    {
        ILookup<string, YaccProduction> byHead = productions.ToLookup(production => production.Head.Text);
        HashSet<string> followed =
        [
            .. productions.SelectMany(production => SymbolsOf(production).SkipLast(1)).Select(token => token.Text),
        ];
        var waiting = new Stack<string>(followed);
        while (waiting.TryPop(out string? name))
        {
            foreach (YaccToken last in byHead[name].SelectMany(production => SymbolsOf(production).TakeLast(1)))
            {
                if (followed.Add(last.Text))
                {
                    waiting.Push(last.Text);
                }
            }
        }

        return followed;
    }
}
