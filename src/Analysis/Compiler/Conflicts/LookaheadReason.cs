using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>Why a terminal selects a production in the LL(1) table.</summary>
/// <param name="Follows">
/// Empty if the terminal is in FIRST of the body. Otherwise the body is nullable, and these are uses of nonterminals,
/// each at the end of the next one's production, but for the last, which the terminal can come after.
/// </param>
/// <param name="Starts">The steps down to the terminal, from the symbol that starts with it.</param>
/// <param name="ByFollow">Whether the reason is FOLLOW. With no use at all, the head is a start symbol.</param>
public sealed record LookaheadReason(
    ImmutableArray<DerivationStep> Follows,
    ImmutableArray<DerivationStep> Starts,
    bool ByFollow
)
{
    public static LookaheadReason Of(Grammar grammar, ShortestWords words, Production production, Symbol terminal)
    {
        if (StartsOf(words, production.Body.AsSpan(), terminal) is { } direct)
        {
            return new LookaheadReason([], direct, ByFollow: false);
        }

        ILookup<Symbol, DerivationStep> uses = grammar
            .Productions.SelectMany(user => user.Body.Select((_, at) => new DerivationStep(user, at)))
            .ToLookup(use => use.Symbol);
        var seen = new BitSet(grammar.SymbolCount, [production.Head.Index]);
        var waiting = new Queue<(Symbol Symbol, ImmutableList<DerivationStep> Path)>([(production.Head, [])]);
        while (true)
        {
            (Symbol symbol, ImmutableList<DerivationStep> path) = waiting.Dequeue();
            if (terminal == Symbol.End && grammar.Entries.Contains(symbol))
            {
                return new LookaheadReason([.. path], [], ByFollow: true);
            }

            foreach (DerivationStep use in uses[symbol])
            {
                ReadOnlySpan<Symbol> rest = use.Production.Body.AsSpan()[(use.Position + 1)..];
                if (StartsOf(words, rest, terminal) is { } starts)
                {
                    return new LookaheadReason([.. path, use], starts, ByFollow: true);
                }

                if (words.LengthOf(rest) == 0 && seen.Add(use.Production.Head.Index))
                {
                    waiting.Enqueue((use.Production.Head, path.Add(use)));
                }
            }
        }
    }

    private static ImmutableArray<DerivationStep>? StartsOf(
        ShortestWords words,
        ReadOnlySpan<Symbol> symbols,
        Symbol terminal
    ) =>
        words.LengthOf(symbols, terminal).Position is >= 0 and int at
            ? [.. words.StepsOf(symbols[at], terminal)]
            : null;
}
