using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>
/// Handles <c>EOF</c>, which is GPPG's name for the end of the input. Every parser here requires the end of the input
/// after its start rule. So <c>start: expr EOF</c> means the same as <c>start: expr</c>.
/// </summary>
internal static class GppgEndToken
{
    public const string Name = "EOF";

    /// <summary>
    /// Returns whether <c>EOF</c> means the end of the input in this file. Bison has no predefined <c>EOF</c>, so the
    /// name is an ordinary terminal in a file that declares it and shows no sign of GPPG.
    /// </summary>
    public static bool IsPredefined(YaccSyntax syntax)
    {
        if (syntax.Productions.Exists(production => IsEof(production.Head)))
        {
            return false;
        }

        return syntax.Dialect == YaccDialect.Gppg || !syntax.DirectiveArguments.Any(IsEof);
    }

    /// <summary>Removes <c>EOF</c> from the productions, provided that no symbol can follow any of its uses.</summary>
    public static void RemoveIfImplied(YaccSyntax syntax, DiagnosticBag diagnostics)
    {
        List<YaccProduction> withEof = syntax.Productions.FindAll(production => production.Symbols.Any(IsEof));
        if (withEof.Count == 0 || !IsPredefined(syntax))
        {
            return;
        }

        bool canBeFollowed = SymbolsThatCanBeFollowed(syntax.Productions).Contains(Name);
        if (canBeFollowed || withEof.Exists(production => WouldDuplicateAnother(production, syntax)))
        {
            return;
        }

        diagnostics.Note(
            DiagnosticCode.Reading,
            withEof[0].Symbols.Last().Location,
            "EOF is the end of the input, which every parser here requires, so it is left out of the rules"
        );
        foreach (YaccProduction production in withEof)
        {
            int eofIndex = production.Body.FindIndex(element => IsEof(element.Token));
            production.Body.RemoveAt(eofIndex);
        }
    }

    private static bool IsEof(YaccToken token) => token.Text == Name;

    private static IEnumerable<string> SymbolNamesOf(YaccProduction production) =>
        production.Symbols.Select(symbol => symbol.Text);

    // Without its EOF, "s: a EOF | a" would have two equal productions, and so a reduce/reduce conflict.
    private static bool WouldDuplicateAnother(YaccProduction production, YaccSyntax syntax)
    {
        string[] withoutEof = [.. SymbolNamesOf(production).SkipLast(1)];
        return syntax.Productions.Exists(other =>
            other.Head.Text == production.Head.Text && SymbolNamesOf(other).SequenceEqual(withoutEof)
        );
    }

    /// <summary>
    /// Returns the names of the symbols that another symbol can follow. These are the symbols that are not last in
    /// their production, and the last symbols of the productions of any rule that can be followed.
    /// </summary>
    private static HashSet<string> SymbolsThatCanBeFollowed(List<YaccProduction> productions)
    {
        ILookup<string, YaccProduction> productionsByHead = productions.ToLookup(production => production.Head.Text);
        HashSet<string> followed = [.. productions.SelectMany(production => SymbolNamesOf(production).SkipLast(1))];
        var pending = new Stack<string>(followed);
        while (pending.TryPop(out string? name))
        {
            foreach (YaccProduction production in productionsByHead[name])
            {
                YaccToken? lastSymbol = production.Symbols.LastOrDefault();
                if (lastSymbol is not null && followed.Add(lastSymbol.Text))
                {
                    pending.Push(lastSymbol.Text);
                }
            }
        }

        return followed;
    }
}
