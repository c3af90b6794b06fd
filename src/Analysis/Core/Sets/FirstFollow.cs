using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Nullable, FIRST and FOLLOW. FIRST sets hold terminals only; ε is told by <see cref="Nullable"/>.</summary>
public sealed class FirstFollow
{
    private readonly Grammar _grammar;
    private readonly BitSet[] _first;
    private readonly Lazy<BitSet[]> _follow;

    public FirstFollow(Grammar grammar)
    {
        _grammar = grammar;
        Nullable = Derivable.Nullable(grammar);
        _first = BitSet.Many(grammar.SymbolCount, grammar.TerminalCount);
        for (int terminal = 0; terminal < grammar.TerminalCount; terminal++)
        {
            _first[terminal].Add(terminal);
        }

        Relations.BeginsWith(grammar, Nullable).Close(_first);
        _follow = new Lazy<BitSet[]>(ComputeFollow);
    }

    public BitSet Nullable { get; }

    public BitSet First(Symbol symbol) => _first[symbol.Index];

    public BitSet Follow(Symbol symbol) => _follow.Value[symbol.Index];

    public bool IsNullable(Symbol symbol) => Nullable.Contains(symbol.Index);

    /// <summary>Adds FIRST of a sequence to a set.</summary>
    /// <returns>Whether the sequence is nullable.</returns>
    public bool AddFirst(ReadOnlySpan<Symbol> sequence, BitSet terminals)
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

    private BitSet[] ComputeFollow()
    {
        BitSet[] follow = BitSet.Many(_grammar.SymbolCount, _grammar.TerminalCount);
        var ends = new Digraph(_grammar.SymbolCount);
        foreach (Symbol entry in _grammar.Entries)
        {
            follow[entry.Index].Add(Symbol.End.Index);
        }

        var after = new BitSet(_grammar.TerminalCount);
        foreach (Production production in _grammar.Productions)
        {
            after.Clear();
            bool atEnd = true;
            for (int at = production.Body.Length - 1; at >= 0; at--)
            {
                Symbol symbol = production.Body[at];
                follow[symbol.Index].UnionWith(after);
                if (atEnd)
                {
                    ends.Add(symbol.Index, production.Head.Index);
                }

                if (!IsNullable(symbol))
                {
                    atEnd = false;
                    after.Clear();
                }

                after.UnionWith(First(symbol));
            }
        }

        return ends.Close(follow);
    }
}
