using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Causes;

/// <summary>Tells why a terminal selects a production in the LL(1) table.</summary>
/// <remarks>
/// Take <c>S -> B C</c>, <c>B -> x A</c>, <c>A -> ε</c> and <c>C -> c</c>, in which c selects <c>A -> ε</c>.
/// <see cref="Follows"/> is the A in <c>B -> x A</c> and then the B in <c>S -> B C</c>. <see cref="Starts"/> is the c
/// in <c>C -> c</c>.
/// </remarks>
/// <param name="Follows">
/// The uses of nonterminals that put the terminal in FOLLOW of the production's head, from the innermost outwards. The
/// terminal can come after the last use. Each other use has only nullable symbols after it. The list is empty if the
/// reason is FIRST, or if the terminal is the end of the input and the head is an entry.
/// </param>
/// <param name="Starts">The steps down to the terminal, from the symbol that starts with it.</param>
/// <param name="ByFollow">
/// Whether the body is nullable and the terminal follows the head. Otherwise the terminal is in FIRST of the body.
/// </param>
internal sealed record LookaheadReason(
    ImmutableArray<DerivationStep> Follows,
    ImmutableArray<DerivationStep> Starts,
    bool ByFollow
)
{
    /// <summary>Returns the reason for a terminal that selects a production. FIRST is preferred to FOLLOW.</summary>
    public static LookaheadReason Of(Grammar grammar, ShortestWords words, Production production, Symbol terminal)
    {
        if (StepsDownTo(terminal, production.Body.AsSpan(), words) is { } starts)
        {
            return new LookaheadReason(Follows: [], starts, ByFollow: false);
        }

        return OfFollow(grammar, words, production.Head, terminal);
    }

    /// <summary>Searches breadth first for the shortest chain of uses that lets a terminal follow a head.</summary>
    private static LookaheadReason OfFollow(Grammar grammar, ShortestWords words, Symbol head, Symbol terminal)
    {
        ILookup<Symbol, DerivationStep> uses = SymbolUses.Of(grammar);
        var seen = new BitSet(grammar.SymbolCount, [head.Index]);
        var waiting = new Queue<(Symbol Nonterminal, ImmutableList<DerivationStep> Chain)>([(head, [])]);

        // The terminal is in FOLLOW of the head, so a chain is found before the queue is empty.
        while (true)
        {
            (Symbol nonterminal, ImmutableList<DerivationStep> chain) = waiting.Dequeue();
            if (terminal == Symbol.End && grammar.Entries.Contains(nonterminal))
            {
                return new LookaheadReason([.. chain], Starts: [], ByFollow: true);
            }

            foreach (DerivationStep use in uses[nonterminal])
            {
                ReadOnlySpan<Symbol> rest = SymbolUses.SymbolsAfter(use);
                if (StepsDownTo(terminal, rest, words) is { } starts)
                {
                    return new LookaheadReason([.. chain, use], starts, ByFollow: true);
                }

                bool restIsNullable = words.LengthOf(rest) == 0;
                if (restIsNullable && seen.Add(use.Production.Head.Index))
                {
                    waiting.Enqueue((use.Production.Head, chain.Add(use)));
                }
            }
        }
    }

    /// <summary>Returns the steps by which some symbols start with a terminal, or null if they cannot.</summary>
    private static ImmutableArray<DerivationStep>? StepsDownTo(
        Symbol terminal,
        ReadOnlySpan<Symbol> symbols,
        ShortestWords words
    )
    {
        (int length, int position) = words.LengthOf(symbols, terminal);
        if (length == ShortestWords.None)
        {
            return null;
        }

        return [.. words.StepsOf(symbols[position], terminal)];
    }
}
