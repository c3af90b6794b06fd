using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LL;

/// <summary>The LL(1) table. Where a cell holds several productions, a parser takes the earliest.</summary>
public sealed class PredictionTable
{
    private readonly BitSet[] _first;
    private readonly BitSet[] _lookaheads;

    public PredictionTable(Grammar grammar)
    {
        Grammar = grammar;
        Sets = new FirstFollow(grammar);
        _first = BitSet.Many(grammar.AllProductions.Length, grammar.TerminalCount);
        _lookaheads = [.. _first];
        foreach (Production production in grammar.Productions)
        {
            if (Sets.AddFirst(production.Body.AsSpan(), _first[production.Index]))
            {
                _lookaheads[production.Index] = _first[production.Index].Clone();
                _lookaheads[production.Index].UnionWith(Sets.Follow(production.Head));
            }
        }

        // Where a soft keyword could be either, the productions that read it as a name give way.
        foreach ((Symbol keyword, Symbol name) in grammar.SoftKeywords)
        {
            foreach (
                ILookup<bool, BitSet> rivals in grammar
                    .Nonterminals.Select(row =>
                        Cell(row, keyword).Select(LookaheadsOf).ToLookup(set => set.Contains(name.Index))
                    )
                    .Where(rivals => rivals.Count == 2)
            )
            {
                rivals[true].ToList().ForEach(set => set.Remove(keyword.Index));
            }
        }
    }

    public Grammar Grammar { get; }

    public FirstFollow Sets { get; }

    /// <summary>
    /// One conflict for each cell with several productions. There can be very many, so they come lazily.
    /// </summary>
    public IEnumerable<LlConflict> Conflicts => Grammar.Nonterminals.SelectMany(ConflictsOf);

    /// <summary>FIRST of a production's body.</summary>
    public BitSet FirstOf(Production production) => _first[production.Index];

    /// <summary>The terminals under which a production stands.</summary>
    public BitSet LookaheadsOf(Production production) => _lookaheads[production.Index];

    public IEnumerable<Production> Cell(Symbol nonterminal, Symbol terminal) =>
        Grammar.ProductionsOf(nonterminal).Where(production => LookaheadsOf(production).Contains(terminal.Index));

    /// <summary>By terminal, the index of the production that a parser takes, or -1.</summary>
    public int[] Row(Symbol nonterminal)
    {
        int[] row = new int[Grammar.TerminalCount];
        Array.Fill(row, -1);
        foreach (Production production in Grammar.ProductionsOf(nonterminal).Reverse())
        {
            foreach (int terminal in LookaheadsOf(production))
            {
                row[terminal] = production.Index;
            }
        }

        return row;
    }

    private IEnumerable<LlConflict> ConflictsOf(Symbol nonterminal)
    {
        var taken = new BitSet(Grammar.TerminalCount);
        var contested = new BitSet(Grammar.TerminalCount);
        foreach (Production production in Grammar.ProductionsOf(nonterminal))
        {
            contested.UnionWith(taken.Intersection(LookaheadsOf(production)));
            taken.UnionWith(LookaheadsOf(production));
        }

        foreach (Symbol terminal in Grammar.Members(contested))
        {
            ImmutableArray<Production> cell = [.. Cell(nonterminal, terminal)];

            // With none starting with the terminal, two are nullable: their FIRST sets share ε.
            bool firstFollow = cell.Count(production => FirstOf(production).Contains(terminal.Index)) == 1;
            yield return new LlConflict(
                firstFollow ? ConflictKind.FirstFollow : ConflictKind.FirstFirst,
                terminal,
                cell
            );
        }
    }
}
