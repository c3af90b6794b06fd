using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// The nullable symbols, and the FIRST and FOLLOW sets. It departs from the textbook in two ways. A FIRST set holds
/// only terminals, and <see cref="Nullable"/> says whether ε belongs to it. And the sets are not iterated to a fixed
/// point: each is closed over a relation in one pass, by <see cref="Digraph.Close"/>.
/// </summary>
public sealed class FirstFollow
{
    private readonly Grammar _grammar;
    private readonly BitSet[] _first;
    private readonly Lazy<BitSet[]> _follow;

    public FirstFollow(Grammar grammar)
    {
        _grammar = grammar;
        Nullable = Derivable.Nullable(grammar);
        _first = ComputeFirst();
        _follow = new Lazy<BitSet[]>(ComputeFollow);
    }

    /// <summary>The indices of the symbols that derive the empty word.</summary>
    public BitSet Nullable { get; }

    public BitSet First(Symbol symbol) => _first[symbol.Index];

    public BitSet Follow(Symbol symbol) => _follow.Value[symbol.Index];

    public bool IsNullable(Symbol symbol) => Nullable.Contains(symbol.Index);

    /// <summary>Adds FIRST of a sequence to a set of terminals.</summary>
    /// <returns>Whether the sequence is nullable.</returns>
    internal bool AddFirst(ReadOnlySpan<Symbol> sequence, BitSet terminals)
    {
        foreach (Symbol symbol in sequence)
        {
            terminals.UnionWith(First(symbol));
            if (!IsNullable(symbol))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>FIRST(a) is { a }. For A -> α X β with α nullable, FIRST(A) includes FIRST(X).</summary>
    private BitSet[] ComputeFirst()
    {
        BitSet[] first = BitSet.Many(_grammar.SymbolCount, _grammar.TerminalCount);
        for (int terminal = 0; terminal < _grammar.TerminalCount; terminal++)
        {
            first[terminal].Add(terminal);
        }

        return Relations.BeginsWith(_grammar, Nullable).Close(first);
    }

    /// <summary>
    /// The end of the input follows each start rule. For A -> α X β, FOLLOW(X) includes FIRST(β), and also FOLLOW(A) if
    /// β is nullable.
    /// </summary>
    private BitSet[] ComputeFollow()
    {
        BitSet[] follow = BitSet.Many(_grammar.SymbolCount, _grammar.TerminalCount);
        foreach (Symbol entry in _grammar.Entries)
        {
            follow[entry.Index].Add(Symbol.End.Index);
        }

        var includesFollowOf = new Digraph(_grammar.SymbolCount);
        var firstOfRest = new BitSet(_grammar.TerminalCount);
        foreach (Production production in _grammar.Productions)
        {
            firstOfRest.Clear();
            bool isRestNullable = true;
            for (int position = production.Body.Length - 1; position >= 0; position--)
            {
                Symbol symbol = production.Body[position];
                follow[symbol.Index].UnionWith(firstOfRest);
                if (isRestNullable)
                {
                    includesFollowOf.Add(symbol.Index, production.Head.Index);
                }

                if (!IsNullable(symbol))
                {
                    isRestNullable = false;
                    firstOfRest.Clear();
                }

                firstOfRest.UnionWith(First(symbol));
            }
        }

        return includesFollowOf.Close(follow);
    }
}
