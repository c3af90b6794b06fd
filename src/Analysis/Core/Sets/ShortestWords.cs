using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// Finds a shortest word of each symbol, by Knuth's generalisation of Dijkstra's algorithm (1977). On demand, it also
/// finds a shortest word that starts with a given terminal. A word is stored as a choice of productions, and a
/// derivation that follows those choices always ends.
/// </summary>
public sealed class ShortestWords
{
    /// <summary>
    /// The length that stands for "there is no such word". Real lengths are capped just below it, so that their sums do
    /// not overflow.
    /// </summary>
    public const int None = 1 << 24;

    private const int NoPosition = -1;

    private readonly Grammar _grammar;
    private readonly int[] _lengths;

    /// <summary>For each productive nonterminal, the production that its shortest word comes from.</summary>
    private readonly Production?[] _productions;

    /// <summary>For a terminal, each symbol's shortest word that starts with it. Computed on first use.</summary>
    private readonly Dictionary<Symbol, StartingWord[]> _wordsStartingWith = [];

    public ShortestWords(Grammar grammar)
    {
        _grammar = grammar;
        _productions = new Production?[grammar.SymbolCount];
        _lengths = new int[grammar.SymbolCount];
        Array.Fill(_lengths, None);
        Array.Fill(_lengths, 1, startIndex: 0, grammar.TerminalCount);
        _lengths[Symbol.End.Index] = 0;
        ChooseProductions();
    }

    /// <summary>For each symbol, its occurrences that have only nullable symbols before them.</summary>
    private ILookup<Symbol, DerivationStep> LeadingOccurrences =>
        field ??= _grammar.Productions.SelectMany(LeadingSteps).ToLookup(step => step.Symbol);

    /// <summary>The length of a shortest word of a symbol, or <see cref="None"/>.</summary>
    public int LengthOf(Symbol symbol) => _lengths[symbol.Index];

    /// <summary>The length of a shortest word of a sequence, or <see cref="None"/>.</summary>
    public int LengthOf(ReadOnlySpan<Symbol> symbols)
    {
        int length = 0;
        foreach (Symbol symbol in symbols)
        {
            length = AddLengths(length, LengthOf(symbol));
        }

        return length;
    }

    /// <summary>The length of a symbol's shortest word that starts with a terminal, or <see cref="None"/>.</summary>
    public int LengthOf(Symbol symbol, Symbol first) => WordsStartingWith(first)[symbol.Index].Length;

    /// <summary>Measures a sequence's shortest word that starts with a terminal.</summary>
    /// <returns>
    /// Its length, and the position of the symbol that derives the terminal. If there is no such word, the length is
    /// <see cref="None"/> and the position is negative.
    /// </returns>
    public (int Length, int Position) LengthOf(ReadOnlySpan<Symbol> symbols, Symbol first)
    {
        int bestLength = None;
        int bestPosition = NoPosition;
        for (int position = 0; position < symbols.Length; position++)
        {
            int length = AddLengths(LengthOf(symbols[position], first), LengthOf(symbols[(position + 1)..]));
            if (length < bestLength)
            {
                bestLength = length;
                bestPosition = position;
            }

            if (!IsNullable(symbols[position]))
            {
                break;
            }
        }

        return (bestLength, bestPosition);
    }

    /// <summary>A shortest word of a productive symbol. Null if that word is longer than the given length.</summary>
    public List<Symbol>? WordOf(Symbol symbol, int longest)
    {
        if (LengthOf(symbol) > longest)
        {
            return null;
        }

        List<Symbol> word = [];
        var pending = new Stack<Symbol>([symbol]);
        while (pending.TryPop(out Symbol next))
        {
            if (_grammar.IsTerminal(next))
            {
                word.Add(next);
            }
            else if (!IsNullable(next))
            {
                foreach (Symbol child in ProductionOf(next).Body.Reverse())
                {
                    pending.Push(child);
                }
            }
        }

        return word;
    }

    /// <summary>The production that the shortest word of a productive nonterminal comes from.</summary>
    public Production ProductionOf(Symbol nonterminal) => _productions[nonterminal.Index]!;

    /// <summary>
    /// The steps from a symbol down to the first terminal of its shortest word that starts with that terminal. Such a
    /// word must exist.
    /// </summary>
    public IEnumerable<DerivationStep> StepsOf(Symbol symbol, Symbol first)
    {
        Symbol current = symbol;
        while (current != first)
        {
            DerivationStep step = WordsStartingWith(first)[current.Index].FirstStep;
            yield return step;
            current = step.Symbol;
        }
    }

    private static int AddLengths(int left, int right) =>
        left == None || right == None ? None : Math.Min(left + right, None - 1);

    private bool IsNullable(Symbol symbol) => LengthOf(symbol) == 0;

    /// <summary>
    /// A production is ready when the lengths of all the nonterminals in its body are known. The shortest ready
    /// production fixes the length of its head. Of two equally short productions, the earlier is chosen.
    /// </summary>
    private void ChooseProductions()
    {
        int[] unknownCounts = new int[_grammar.AllProductions.Length];
        var productionsUsing = new Digraph(_grammar.SymbolCount);
        var ready = new PriorityQueue<Production, (int Length, int Index)>();
        foreach (Production production in _grammar.Productions)
        {
            foreach (Symbol symbol in production.Body)
            {
                if (!_grammar.IsTerminal(symbol))
                {
                    unknownCounts[production.Index]++;
                    productionsUsing.Add(symbol.Index, production.Index);
                }
            }

            EnqueueIfReady(production);
        }

        while (ready.TryDequeue(out Production? production, out (int Length, int Index) priority))
        {
            int head = production.Head.Index;
            if (_productions[head] is not null)
            {
                continue;
            }

            _lengths[head] = priority.Length;
            _productions[head] = production;
            foreach (int user in productionsUsing[head])
            {
                unknownCounts[user]--;
                EnqueueIfReady(_grammar.AllProductions[user]);
            }
        }

        void EnqueueIfReady(Production production)
        {
            if (unknownCounts[production.Index] == 0)
            {
                ready.Enqueue(production, (LengthOf(production.Body.AsSpan()), production.Index));
            }
        }
    }

    private IEnumerable<DerivationStep> LeadingSteps(Production production)
    {
        for (int position = 0; position < production.Body.Length; position++)
        {
            yield return new DerivationStep(production, position);
            if (!IsNullable(production.Body[position]))
            {
                break;
            }
        }
    }

    private StartingWord[] WordsStartingWith(Symbol terminal)
    {
        if (!_wordsStartingWith.TryGetValue(terminal, out StartingWord[]? words))
        {
            words = FindWordsStartingWith(terminal);
            _wordsStartingWith[terminal] = words;
        }

        return words;
    }

    /// <summary>
    /// Runs Dijkstra's algorithm upwards from the terminal. An edge leads from a symbol to the head of a production
    /// that can begin with it, and costs the length of the rest of that production.
    /// </summary>
    private StartingWord[] FindWordsStartingWith(Symbol terminal)
    {
        var best = new StartingWord[_grammar.SymbolCount];
        Array.Fill(best, new StartingWord(None, FirstStep: default));
        best[terminal.Index] = new StartingWord(LengthOf(terminal), FirstStep: default);

        // Symbols of equal length leave the queue in the order in which they entered it.
        int order = 0;
        var pending = new PriorityQueue<Symbol, (int Length, int Order)>();
        pending.Enqueue(terminal, (LengthOf(terminal), order));
        while (pending.TryDequeue(out Symbol symbol, out (int Length, int Order) priority))
        {
            bool isOutdated = priority.Length != best[symbol.Index].Length;
            if (isOutdated)
            {
                continue;
            }

            foreach (DerivationStep step in LeadingOccurrences[symbol])
            {
                Symbol head = step.Production.Head;
                ReadOnlySpan<Symbol> rest = step.Production.Body.AsSpan()[(step.Position + 1)..];
                int length = AddLengths(priority.Length, LengthOf(rest));
                if (length < best[head.Index].Length)
                {
                    best[head.Index] = new StartingWord(length, step);
                    order++;
                    pending.Enqueue(head, (length, order));
                }
            }
        }

        return best;
    }

    /// <summary>A shortest word that starts with some terminal: its length, and the first step towards it.</summary>
    private readonly record struct StartingWord(int Length, DerivationStep FirstStep);
}
