using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>The triangular table of a sentence: for each span, the nonterminals that derive it.</summary>
public sealed class CykChart
{
    /// <summary>
    /// A cell is a set of bits in elements of 64 bits. This shift turns a bit's index into its element's.
    /// </summary>
    internal const int ElementShift = 6;

    private const int BitsPerElement = 1 << ElementShift;

    /// <summary>The result of <see cref="FindSplit"/> if the body does not derive the span.</summary>
    private const int NoSplit = -1;

    private readonly ContextFreeGrammar _grammar;
    private readonly int[] _words;
    private readonly int _elementsPerCell;

    /// <summary>A row for each length of span, from 1. A row holds a cell for each start.</summary>
    private readonly List<ulong[]> _rows = [];

    internal CykChart(ContextFreeGrammar grammar, int[] words)
    {
        _grammar = grammar;
        _words = words;
        _elementsPerCell = (NonterminalCount + BitsPerElement - 1) / BitsPerElement;
    }

    /// <summary>The number of words.</summary>
    public int Length => _words.Length;

    /// <summary>Whether the grammar derives the sentence.</summary>
    public bool Accepted =>
        Length == 0
            ? _grammar.Productions.Any(production => production.Body is [])
            : Has(Cell(0, Length), _grammar.StartSymbol);

    /// <summary>One tree of the sentence; null if it is rejected.</summary>
    public DerivationTree? Tree => field ??= Accepted ? new DerivationTree(_grammar, Rows()) : null;

    private int NonterminalCount => _grammar.Names.Length - _grammar.TerminalCount;

    /// <summary>The nonterminals that derive a number of words, from a position counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">That span is empty, or not in the sentence.</exception>
    public IReadOnlyList<string> this[int start, int length]
    {
        get
        {
            if (start < 0 || length < 1 || length > Length - start)
            {
                throw new ArgumentOutOfRangeException(nameof(length));
            }

            return [.. Members(start, length).Select(symbol => _grammar.Names[symbol])];
        }
    }

    /// <summary>The table, with a row for each length of span and a column for each word.</summary>
    public override string ToString()
    {
        IEnumerable<string[]> table = Table(symbol => symbol == SymbolCode.NoToken ? "?" : _grammar.Names[symbol]);
        return string.Join('\n', Columns.Align(table, right: [0], divided: [1]));
    }

    /// <summary>The table as text: the headers, then a row for each length of span.</summary>
    internal IEnumerable<string[]> Table(Func<int, string> nameOf)
    {
        yield return ["Length", .. _words.Select(nameOf)];
        for (int length = 1; length <= Length; length++)
        {
            List<string> row = [$"{length}"];
            for (int start = 0; start < Length; start++)
            {
                row.Add(start + length > Length ? "" : FormatCell(start, length, nameOf));
            }

            yield return [.. row];
        }
    }

    /// <summary>The nonterminals in a cell.</summary>
    internal IEnumerable<int> Members(int start, int length) =>
        Enumerable.Range(_grammar.TerminalCount, NonterminalCount).Where(symbol => Has(Cell(start, length), symbol));

    /// <summary>Adds an empty row for the next length of span.</summary>
    internal void AddRow() => _rows.Add(new ulong[(Length - _rows.Count) * _elementsPerCell]);

    /// <summary>The set of nonterminals of a span. Bit 0 stands for the first nonterminal.</summary>
    internal Span<ulong> Cell(int start, int length) =>
        _rows[length - 1].AsSpan(start * _elementsPerCell, _elementsPerCell);

    internal bool Has(ReadOnlySpan<ulong> cell, int nonterminal)
    {
        int bit = nonterminal - _grammar.TerminalCount;
        return ((cell[bit >> ElementShift] >> bit) & 1) != 0;
    }

    internal void Add(Span<ulong> cell, int nonterminal)
    {
        int bit = nonterminal - _grammar.TerminalCount;
        cell[bit >> ElementShift] |= 1UL << bit;
    }

    /// <summary>
    /// One tree of an accepted sentence, in pre-order. Each node takes the first production, and then the first split,
    /// that derives its span.
    /// </summary>
    internal List<TreeRow> Rows()
    {
        ILookup<int, int> productionsOf = Enumerable
            .Range(0, _grammar.Productions.Length)
            .ToLookup(production => _grammar.Productions[production].Head);
        List<TreeRow> rows = [];
        var pending = new Stack<Constituent>([new Constituent(_grammar.StartSymbol, Start: 0, Length, Depth: 0)]);
        while (pending.TryPop(out Constituent node))
        {
            if (_grammar.IsTerminal(node.Symbol))
            {
                rows.Add(new TreeRow(node.Depth, node.Symbol, TreeRow.NoProduction));
                continue;
            }

            (int production, int split) = FindProduction(productionsOf[node.Symbol], node);
            rows.Add(new TreeRow(node.Depth, node.Symbol, production));

            // The second child is pushed first, so that the first child comes first.
            int[] body = _grammar.Productions[production].Body;
            if (body.Length > 1)
            {
                pending.Push(new Constituent(body[1], node.Start + split, node.Length - split, node.Depth + 1));
            }

            if (body.Length > 0)
            {
                pending.Push(new Constituent(body[0], node.Start, split, node.Depth + 1));
            }
        }

        return rows;
    }

    private string FormatCell(int start, int length, Func<int, string> nameOf) =>
        string.Join(", ", Members(start, length).Select(nameOf).DefaultIfEmpty("∅"));

    private (int Production, int Split) FindProduction(IEnumerable<int> productions, Constituent node)
    {
        foreach (int production in productions)
        {
            int split = FindSplit(_grammar.Productions[production].Body, node.Start, node.Length);
            if (split != NoSplit)
            {
                return (production, split);
            }
        }

        throw new InvalidOperationException("No production derives a span that the table has.");
    }

    /// <summary>How many words of a span the first symbol of a body derives, or <see cref="NoSplit"/>.</summary>
    private int FindSplit(int[] body, int start, int length)
    {
        if (body is [])
        {
            return length == 0 ? 0 : NoSplit;
        }

        if (body is [int terminal])
        {
            return length == 1 && _words[start] == terminal ? 1 : NoSplit;
        }

        for (int split = 1; split < length; split++)
        {
            if (Has(Cell(start, split), body[0]) && Has(Cell(start + split, length - split), body[1]))
            {
                return split;
            }
        }

        return NoSplit;
    }

    /// <summary>A symbol that derives a span, and its depth in the tree.</summary>
    private readonly record struct Constituent(int Symbol, int Start, int Length, int Depth);
}
