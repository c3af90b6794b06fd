using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// A shortest word of each symbol, and a shortest that starts with a given terminal, by Knuth's generalisation of
/// Dijkstra's algorithm (1977). Following the chosen productions always ends.
/// </summary>
public sealed class ShortestWords
{
    /// <summary>The length of no word at all. Real lengths stop just short of it, so sums do not overflow.</summary>
    public const int None = 1 << 24;

    private readonly Grammar _grammar;
    private readonly int[] _lengths;
    private readonly Production?[] _productions;
    private readonly Dictionary<Symbol, (int Length, DerivationStep Step)[]> _starting = [];
    private ILookup<Symbol, DerivationStep>? _beginnings;

    public ShortestWords(Grammar grammar)
    {
        _grammar = grammar;
        _lengths =
        [
            .. grammar.Symbols.Select(
                (_, at) =>
                    at == 0 ? 0
                    : at < grammar.TerminalCount ? 1
                    : None
            ),
        ];
        _productions = new Production?[grammar.SymbolCount];
        int[] missing = new int[grammar.AllProductions.Length];
        var uses = new Digraph(grammar.SymbolCount);
        var ready = new PriorityQueue<Production, (int, int)>();
        foreach (Production production in grammar.Productions)
        {
            foreach (Symbol symbol in production.Body.Where(symbol => !grammar.IsTerminal(symbol)))
            {
                missing[production.Index]++;
                uses.Add(symbol.Index, production.Index);
            }

            Offer(production);
        }

        while (ready.TryDequeue(out Production? production, out (int Length, int) priority))
        {
            if (_productions[production.Head.Index] is null)
            {
                (_lengths[production.Head.Index], _productions[production.Head.Index]) = (priority.Length, production);
                foreach (int user in uses[production.Head.Index])
                {
                    missing[user]--;
                    Offer(grammar.AllProductions[user]);
                }
            }
        }

        void Offer(Production production)
        {
            if (missing[production.Index] == 0)
            {
                ready.Enqueue(production, (LengthOf(production.Body.AsSpan()), production.Index));
            }
        }
    }

    public int LengthOf(Symbol symbol) => _lengths[symbol.Index];

    public int LengthOf(ReadOnlySpan<Symbol> symbols)
    {
        int length = 0;
        foreach (Symbol symbol in symbols)
        {
            length = Add(length, LengthOf(symbol));
        }

        return length;
    }

    /// <summary>A shortest word of a productive symbol; null if that is too long.</summary>
    public List<Symbol>? WordOf(Symbol symbol, int longest)
    {
        (List<Symbol> word, Stack<Symbol> waiting) = ([], new([symbol]));
        while (LengthOf(symbol) <= longest && waiting.TryPop(out Symbol next))
        {
            if (_grammar.IsTerminal(next))
            {
                word.Add(next);
            }

            foreach (
                Symbol child in _grammar.IsTerminal(next) || LengthOf(next) == 0
                    ? []
                    : ProductionOf(next).Body.Reverse()
            )
            {
                waiting.Push(child);
            }
        }

        return LengthOf(symbol) <= longest ? word : null;
    }

    public Production ProductionOf(Symbol nonterminal) => _productions[nonterminal.Index]!;

    public int LengthOf(Symbol symbol, Symbol first) => Starting(first)[symbol.Index].Length;

    /// <summary>
    /// The shortest word of a sequence that starts with a terminal, and the symbol which gives that terminal.
    /// </summary>
    public (int Length, int Position) LengthOf(ReadOnlySpan<Symbol> symbols, Symbol first)
    {
        (int Length, int Position) best = (None, -1);
        for (int at = 0; at < symbols.Length && (at == 0 || LengthOf(symbols[at - 1]) == 0); at++)
        {
            int length = Add(LengthOf(symbols[at], first), LengthOf(symbols[(at + 1)..]));
            best = length < best.Length ? (length, at) : best;
        }

        return best;
    }

    /// <summary>The first step from a nonterminal to a shortest word that starts with a terminal.</summary>
    public DerivationStep StepOf(Symbol nonterminal, Symbol first) => Starting(first)[nonterminal.Index].Step;

    /// <summary>The steps from a symbol down to a terminal that it can start with.</summary>
    public IEnumerable<DerivationStep> StepsOf(Symbol symbol, Symbol first)
    {
        for (; symbol != first; symbol = StepOf(symbol, first).Symbol)
        {
            yield return StepOf(symbol, first);
        }
    }

    private static int Add(int one, int other) => one == None || other == None ? None : Math.Min(one + other, None - 1);

    private (int Length, DerivationStep Step)[] Starting(Symbol terminal)
    {
        if (_starting.TryGetValue(terminal, out (int Length, DerivationStep Step)[]? best))
        {
            return best;
        }

        _beginnings ??= _grammar
            .Productions.SelectMany(production =>
                production
                    .Body.Select((_, at) => new DerivationStep(production, at))
                    .TakeWhile(step => step.Position == 0 || LengthOf(production.Body[step.Position - 1]) == 0)
            )
            .ToLookup(step => step.Symbol);
        _starting[terminal] = best = [.. _lengths.Select(_ => (None, default(DerivationStep)))];
        var waiting = new PriorityQueue<Symbol, (int, int)>([
            (terminal, (best[terminal.Index].Length = LengthOf(terminal), 0)),
        ]);
        int order = 1;
        while (waiting.TryDequeue(out Symbol symbol, out (int Length, int) priority))
        {
            foreach (DerivationStep step in priority.Length == best[symbol.Index].Length ? _beginnings[symbol] : [])
            {
                int length = Add(priority.Length, LengthOf(step.Production.Body.AsSpan()[(step.Position + 1)..]));
                if (length < best[step.Production.Head.Index].Length)
                {
                    best[step.Production.Head.Index] = (length, step);
                    waiting.Enqueue(step.Production.Head, (length, order++));
                }
            }
        }

        return best;
    }
}
