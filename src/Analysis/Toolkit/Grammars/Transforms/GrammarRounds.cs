using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// The tables that show how sets of nonterminals are found by hand. See <see cref="FixedPointRounds"/>.
/// </summary>
internal static class GrammarRounds
{
    public static List<string[]> Productive(GrammarBuilder builder) => DerivingWordsOver(builder, builder.IsTerminal);

    public static List<string[]> Nullable(GrammarBuilder builder) => DerivingWordsOver(builder, _ => false);

    public static List<string[]> Reachable(GrammarBuilder builder)
    {
        return FixedPointRounds.Tabulate([builder.Start], NonterminalsUsedBy, builder.Format);

        IEnumerable<Symbol> NonterminalsUsedBy(HashSet<Symbol> heads) =>
            heads
                .SelectMany(head => builder[head])
                .SelectMany(body => body)
                .Where(symbol => !builder.IsTerminal(symbol));
    }

    /// <summary>
    /// Each round adds the nonterminals that have a body of only base symbols and known nonterminals.
    /// </summary>
    private static List<string[]> DerivingWordsOver(GrammarBuilder builder, Func<Symbol, bool> isBase)
    {
        return FixedPointRounds.Tabulate(NextRound([]), NextRound, builder.Format);

        IEnumerable<Symbol> NextRound(HashSet<Symbol> known)
        {
            bool IsKnown(Body body) => body.All(symbol => isBase(symbol) || known.Contains(symbol));
            return builder.Heads.Where(head => builder[head].Any(IsKnown));
        }
    }
}
