using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// The grammar of a pushdown automaton, by the triple construction. The nonterminal p_X_q derives the words that the
/// automaton can read as it goes from state p to state q and takes X off its stack.
/// </summary>
/// <remarks>
/// It departs from the textbook in two ways. Only the triples that take part in a sentence are made. And X may be a
/// sequence of symbols, so that a move that pushes n symbols does not need a production for each choice of n states.
/// </remarks>
internal sealed class TripleGrammar
{
    /// <summary>Joins stack symbols into a key.</summary>
    private const char KeySeparator = '\0';

    private readonly Location _location;
    private readonly Limits _limits;
    private readonly ILookup<(string State, string Top), NormalizedMove> _moves;
    private readonly PopRelation _pops;

    private readonly NameScope _names;
    private readonly List<SymbolInfo> _symbols;
    private readonly Dictionary<string, Symbol> _terminals = [];
    private readonly Dictionary<(string From, string Stack, string To), Symbol> _nonterminals = [];

    /// <summary>The triples whose productions have not been made yet.</summary>
    private readonly Queue<Triple> _pending = [];

    private readonly List<Rewrite> _productions = [];
    private readonly List<PushdownMove?> _moveOfProduction = [];

    /// <summary>The initial state of each production of the start symbol. Those productions come first.</summary>
    private readonly List<string> _initialStateOfProduction = [];

    public TripleGrammar(PushdownAutomaton automaton, SourceFile file, Limits limits)
    {
        _location = Location.Of(file.Path);
        _limits = limits;
        var normalized = new NormalizedPushdown(automaton);
        _moves = normalized.Moves.ToLookup(move => (move.Move.From, move.Top));
        _pops = new PopRelation(normalized, limits);

        string[] letters = automaton.Letters;
        _names = new NameScope(letters);
        _symbols = [SymbolInfo.EndOf(file)];
        foreach (string letter in letters)
        {
            _terminals[letter] = AddSymbol(SymbolInfo.OfLetter(letter, _location));
        }

        int terminalCount = _symbols.Count;
        Symbol start = AddNonterminal("S");
        AddStartProductions(start, automaton.Initial, normalized.Stack);
        while (_pending.TryDequeue(out Triple? triple))
        {
            AddProductionsOf(triple);
        }

        Grammar = new PhraseGrammar(file, [.. _symbols], terminalCount, [.. _productions], start, InputStyle.Words);
    }

    public PhraseGrammar Grammar { get; }

    /// <summary>
    /// The move of the original automaton that a production stands for, or null if it stands for none. A leftmost
    /// derivation has the moves in the order of a run.
    /// </summary>
    public PushdownMove? MoveOf(Production production) => _moveOfProduction[production.Index];

    /// <summary>The initial state that a production of the start symbol stands for.</summary>
    public string InitialStateOf(Production production) => _initialStateOfProduction[production.Index];

    /// <summary>Adds S -> p_Z_q for each initial state p, and each state q in which the stack Z can be empty.</summary>
    private void AddStartProductions(Symbol start, ImmutableArray<string> initialStates, ImmutableArray<string> stack)
    {
        foreach (string initial in initialStates)
        {
            foreach (string end in _pops.StatesAfterPopping(initial, stack))
            {
                AddProduction(start, [NonterminalOf(initial, stack, end)], move: null);
                _initialStateOfProduction.Add(initial);
            }
        }
    }

    private void AddProductionsOf(Triple triple)
    {
        if (triple.Stack is not [string top])
        {
            foreach (ImmutableArray<Symbol> body in WaysToPop(triple.From, triple.Stack, triple.To))
            {
                AddProduction(triple.Nonterminal, body, move: null);
            }

            return;
        }

        // A move that pops the symbol reads its letters, and then all that it has pushed must be popped.
        foreach ((PushdownMove move, PushdownMove? original) in _moves[(triple.From, top)])
        {
            foreach (ImmutableArray<Symbol> pops in WaysToPop(move.To, move.Push, triple.To))
            {
                AddProduction(
                    triple.Nonterminal,
                    [.. move.Read.Select(letter => _terminals[letter]), .. pops],
                    original
                );
            }
        }
    }

    /// <summary>
    /// Returns the sequences of triples that pop some symbols between two states. Each symbol gets its own triple as
    /// long as only one state can follow it. At the first choice of states, one triple takes all the remaining symbols.
    /// </summary>
    private List<ImmutableArray<Symbol>> WaysToPop(string from, ImmutableArray<string> stack, string to)
    {
        List<ImmutableArray<Symbol>> ways = [];
        List<Symbol> prefix = [];
        string state = from;
        for (int index = 0; index < stack.Length; index++)
        {
            ImmutableArray<string> top = [stack[index]];
            ImmutableArray<string> rest = stack[(index + 1)..];
            bool CanFinish(string middle) => _pops.StatesAfterPopping(middle, rest).Contains(to);
            string[] middles = [.. _pops.StatesAfterPopping(state, top).Where(CanFinish)];
            if (middles.Length != 1)
            {
                foreach (string middle in middles)
                {
                    ways.Add([.. prefix, NonterminalOf(state, top, middle), NonterminalOf(middle, rest, to)]);
                }

                return ways;
            }

            prefix.Add(NonterminalOf(state, top, middles[0]));
            state = middles[0];
        }

        if (state == to)
        {
            ways.Add([.. prefix]);
        }

        return ways;
    }

    /// <summary>Returns the nonterminal of a triple. A new triple is queued to get its productions.</summary>
    private Symbol NonterminalOf(string from, ImmutableArray<string> stack, string to)
    {
        string stackKey = string.Join(KeySeparator, stack);
        if (!_nonterminals.TryGetValue((from, stackKey, to), out Symbol nonterminal))
        {
            nonterminal = AddNonterminal($"{from}_{string.Concat(stack)}_{to}");
            _nonterminals[(from, stackKey, to)] = nonterminal;
            _pending.Enqueue(new Triple(nonterminal, from, stack, to));
        }

        return nonterminal;
    }

    private Symbol AddNonterminal(string name) => AddSymbol(new SymbolInfo(_names.Claim(name), _location));

    private Symbol AddSymbol(SymbolInfo symbol)
    {
        _symbols.Add(symbol);
        return new Symbol(_symbols.Count - 1);
    }

    private void AddProduction(Symbol head, ImmutableArray<Symbol> body, PushdownMove? move)
    {
        _productions.Add(new Rewrite([head], body, _location));
        _moveOfProduction.Add(move);
        _limits.CheckRules(_productions.Count);
    }

    private sealed record Triple(Symbol Nonterminal, string From, ImmutableArray<string> Stack, string To);
}
