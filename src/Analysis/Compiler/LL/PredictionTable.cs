using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LL;

/// <summary>
/// The LL(1) table, which has a row for each nonterminal and a column for each terminal. Where a cell holds several
/// productions, a parser takes the earliest.
/// </summary>
/// <remarks>The table does not store its cells. It stores the set of lookaheads that select each production.</remarks>
public sealed class PredictionTable
{
    /// <summary>For each production, FIRST of its body.</summary>
    private readonly BitSet[] _first;

    /// <summary>
    /// For each production, the terminals that select it. Unless the body is nullable, this is the same object as the
    /// production's set in <see cref="_first"/>.
    /// </summary>
    private readonly BitSet[] _lookaheads;

    public PredictionTable(Grammar grammar)
    {
        Grammar = grammar;
        Sets = new FirstFollow(grammar);
        _first = BitSet.Many(grammar.AllProductions.Length, grammar.TerminalCount);
        _lookaheads = [.. _first];
        foreach (Production production in grammar.Productions)
        {
            bool isNullable = Sets.AddFirst(production.Body.AsSpan(), _first[production.Index]);
            if (isNullable)
            {
                _lookaheads[production.Index] = _first[production.Index].Clone();
                _lookaheads[production.Index].UnionWith(Sets.Follow(production.Head));
            }
        }

        foreach ((Symbol keyword, Symbol name) in grammar.SoftKeywords)
        {
            foreach (Symbol nonterminal in grammar.Nonterminals)
            {
                PreferKeyword(nonterminal, keyword, name);
            }
        }
    }

    public Grammar Grammar { get; }

    public FirstFollow Sets { get; }

    /// <summary>
    /// One conflict for each cell that has several productions. There can be very many, so they are found on demand.
    /// </summary>
    public IEnumerable<LlConflict> Conflicts => Grammar.Nonterminals.SelectMany(ConflictsOf);

    /// <summary>
    /// Returns FIRST of a production's body. If the body is not nullable, the set lacks the soft keywords that the
    /// production has lost to another production.
    /// </summary>
    public BitSet FirstOf(Production production) => _first[production.Index];

    /// <summary>Returns the terminals whose cells hold a production.</summary>
    public BitSet LookaheadsOf(Production production) => _lookaheads[production.Index];

    /// <summary>Returns the productions in a cell, in the order of the grammar.</summary>
    public IEnumerable<Production> Cell(Symbol nonterminal, Symbol terminal) =>
        Grammar.ProductionsOf(nonterminal).Where(production => LookaheadsOf(production).Contains(terminal.Index));

    /// <summary>
    /// Returns, for each terminal, the production that a parser takes, or null if the cell is empty.
    /// </summary>
    public Production?[] Row(Symbol nonterminal)
    {
        var row = new Production?[Grammar.TerminalCount];

        // The earliest production is written last, so it wins a conflict.
        foreach (Production production in Grammar.ProductionsOf(nonterminal).Reverse())
        {
            foreach (int terminal in LookaheadsOf(production))
            {
                row[terminal] = production;
            }
        }

        return row;
    }

    /// <summary>
    /// Where one production reads a soft keyword as a keyword, removes the productions that read it as a name from that
    /// cell. A production is taken to read it as a name if the name also selects that production.
    /// </summary>
    /// <example>
    /// With <c>%soft Name 'left'</c> and <c>S -> 'left' Name | Name '=' Name</c>, the cell of S and <c>'left'</c> keeps
    /// only the first production.
    /// </example>
    private void PreferKeyword(Symbol nonterminal, Symbol keyword, Symbol name)
    {
        BitSet[] lookaheadsInCell = [.. Cell(nonterminal, keyword).Select(LookaheadsOf)];
        bool isReadAsKeyword = lookaheadsInCell.Any(lookaheads => !lookaheads.Contains(name.Index));
        if (!isReadAsKeyword)
        {
            return;
        }

        foreach (BitSet lookaheads in lookaheadsInCell)
        {
            if (lookaheads.Contains(name.Index))
            {
                lookaheads.Remove(keyword.Index);
            }
        }
    }

    private IEnumerable<LlConflict> ConflictsOf(Symbol nonterminal)
    {
        var occupied = new BitSet(Grammar.TerminalCount);
        var inConflict = new BitSet(Grammar.TerminalCount);
        foreach (Production production in Grammar.ProductionsOf(nonterminal))
        {
            inConflict.UnionWith(occupied.Intersection(LookaheadsOf(production)));
            occupied.UnionWith(LookaheadsOf(production));
        }

        foreach (Symbol terminal in Grammar.Members(inConflict))
        {
            ImmutableArray<Production> cell = [.. Cell(nonterminal, terminal)];
            yield return new LlConflict(KindOf(cell, terminal), terminal, cell);
        }
    }

    private ConflictKind KindOf(ImmutableArray<Production> cell, Symbol terminal)
    {
        // If no production starts with the terminal, all are nullable. That is first/first: their FIRST sets share ε.
        int startingCount = cell.Count(production => FirstOf(production).Contains(terminal.Index));
        return startingCount == 1 ? ConflictKind.FirstFollow : ConflictKind.FirstFirst;
    }
}
