using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Word = System.Collections.Immutable.ImmutableArray<string>;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// The grammar of a pushdown automaton. The nonterminal p_X_q derives what the automaton can read as it goes from p to
/// q and takes X off its stack. Only those that take part in a sentence are made.
/// </summary>
internal sealed class TripleGrammar
{
    private readonly ILookup<(string State, string Top), Unit> _units;

    /// <summary>The states that the automaton can be in once it has popped a symbol.</summary>
    private readonly Dictionary<(string State, string Top), HashSet<string>> _exits = [];
    private readonly Dictionary<(string From, string Stack, string To), Symbol> _triples = [];
    private readonly Queue<(Symbol Head, string From, Word Stack, string To)> _waiting = [];
    private readonly List<SymbolInfo> _symbols;
    private readonly Dictionary<string, Symbol> _letters;
    private readonly List<Rewrite> _productions = [];
    private readonly NameScope _names;
    private readonly Location _location;
    private readonly Limits _limits;

    public TripleGrammar(PushdownAutomaton automaton, SourceFile file, Limits limits)
    {
        (_location, _limits, string[] letters) = (Location.Of(file.Path), limits, automaton.Letters);
        _symbols =
        [
            SymbolInfo.EndOf(file),
            .. letters.Select(letter => new SymbolInfo(letter, _location) { Literal = letter }),
        ];
        _letters = letters.Index().ToDictionary(letter => letter.Item, letter => new Symbol(letter.Index + 1));
        _names = new NameScope(letters);
        (List<Unit> units, Word stack) = Normalize(automaton);
        _units = units.ToLookup(unit => (unit.Move.From, unit.Move.Pop[0]));
        Saturate(units);
        Symbol start = Add("S");
        foreach (string state in automaton.Initial)
        {
            foreach (string end in Exits(state, stack))
            {
                Produce(start, [Triple(state, stack, end)], move: null);
                Origins.Add(state);
            }
        }

        while (_waiting.TryDequeue(out (Symbol Head, string From, Word Stack, string To) triple))
        {
            Expand(triple.Head, triple.From, triple.Stack, triple.To);
        }

        Grammar = new PhraseGrammar(
            file,
            [.. _symbols],
            letters.Length + 1,
            [.. _productions],
            start,
            InputStyle.Words
        );
    }

    public PhraseGrammar Grammar { get; }

    /// <summary>
    /// By production, the move that it stands for, if any. A leftmost derivation has them in the order of a run.
    /// </summary>
    public List<PushdownMove?> Moves { get; } = [];

    /// <summary>By production of the start symbol, its initial state.</summary>
    public List<string> Origins { get; } = [];

    /// <summary>Moves that each pop exactly one symbol, for an automaton that accepts by empty stack.</summary>
    private static (List<Unit> Units, Word Stack) Normalize(PushdownAutomaton automaton)
    {
        bool isPlain =
            automaton is { Acceptance: Acceptance.Empty, Stack.IsEmpty: false }
            && automaton.Moves.All(move => move.Pop.Length == 1);
        (var states, string bottom) = (
            new NameScope(automaton.States),
            new NameScope(automaton.StackSymbols).Claim("Bottom")
        );
        string[] symbols = isPlain ? automaton.StackSymbols : [.. automaton.StackSymbols, bottom];
        List<Unit> units = [];
        foreach (PushdownMove move in automaton.Moves)
        {
            string[] path = [move.From, .. move.Pop.Skip(1).Select(_ => states.Claim(move.From)), move.To];
            units.AddRange(
                move.Pop.IsEmpty
                    ? symbols.Select(top => new Unit(move with { Pop = [top], Push = move.Push.Add(top) }, move))
                    : move.Pop.Select(
                        (top, at) =>
                            new Unit(
                                new PushdownMove(
                                    path[at],
                                    at == 0 ? move.Read : [],
                                    [top],
                                    path[at + 1],
                                    at == move.Pop.Length - 1 ? move.Push : []
                                ),
                                at == 0 ? move : null
                            )
                    )
            );
        }

        string end = states.Claim("end");
        IEnumerable<string> leaving = isPlain
            ? []
            : automaton.Acceptance switch
            {
                Acceptance.Empty => automaton.States,
                Acceptance.Both => automaton.Final,
                _ => [.. automaton.Final, end],
            };
        units.AddRange(
            leaving.SelectMany(state =>
                (automaton.Acceptance == Acceptance.Final ? symbols : [bottom]).Select(top => new Unit(
                    new PushdownMove(state, [], [top], end, []),
                    null
                ))
            )
        );
        return (units, isPlain ? automaton.Stack : automaton.Stack.Add(bottom));
    }

    private void Saturate(List<Unit> units)
    {
        long steps = 0;
        bool grew = true;
        while (grew)
        {
            grew = false;
            foreach (PushdownMove move in units.Select(unit => unit.Move).Reverse())
            {
                HashSet<string> known = _exits.GetValueOrDefault((move.From, move.Pop[0]))
                    ?? (_exits[(move.From, move.Pop[0])] = []);
                foreach (string exit in Exits(move.To, move.Push))
                {
                    grew |= known.Add(exit);
                }

                _limits.CheckSteps("turning the automaton into a grammar", (steps += 1 + known.Count) / 10);
            }
        }
    }

    private string[] Exits(string state, Word stack) =>
        stack.Aggregate(new[] { state }, (states, top) =>
            [.. states.SelectMany(from => _exits.GetValueOrDefault((from, top)) ?? []).Distinct()]
        );

    private void Expand(Symbol head, string from, Word stack, string to)
    {
        IEnumerable<Unit> units = stack is [string top]
            ? _units[(from, top)]
            : [new Unit(new PushdownMove(from, [], stack, from, stack), null)];
        foreach ((PushdownMove move, PushdownMove? source) in units)
        {
            foreach (Symbol[] pops in Ways(move.To, move.Push, to))
            {
                Produce(head, [.. move.Read.Select(letter => _letters[letter]), .. pops], source);
            }
        }
    }

    // Where several states can come between, the rest of the stack gets a nonterminal, which keeps this polynomial.
    private IEnumerable<Symbol[]> Ways(string from, Word stack, string to)
    {
        List<Symbol> sure = [];
        for (; !stack.IsEmpty; stack = stack[1..])
        {
            string[] middles = [.. Exits(from, stack[..1]).Where(middle => Exits(middle, stack[1..]).Contains(to))];
            if (middles.Length != 1)
            {
                return
                [
                    .. middles.Select(middle =>
                        (Symbol[])[.. sure, Triple(from, stack[..1], middle), Triple(middle, stack[1..], to)]
                    ),
                ];
            }

            sure.Add(Triple(from, stack[..1], from = middles[0]));
        }

        return from == to
            ?
            [
                [.. sure],
            ]
            : [];
    }

    private Symbol Triple(string from, Word stack, string to)
    {
        (string, string, string) key = (from, string.Join('\0', stack), to);
        if (!_triples.TryGetValue(key, out Symbol triple))
        {
            _waiting.Enqueue((triple = _triples[key] = Add($"{from}_{string.Concat(stack)}_{to}"), from, stack, to));
        }

        return triple;
    }

    private Symbol Add(string wish)
    {
        _symbols.Add(new SymbolInfo(_names.Claim(wish), _location));
        return new Symbol(_symbols.Count - 1);
    }

    private void Produce(Symbol head, ImmutableArray<Symbol> body, PushdownMove? move)
    {
        _productions.Add(new Rewrite([head], body, _location));
        Moves.Add(move);
        _limits.CheckRules(Moves.Count);
    }

    private sealed record Unit(PushdownMove Move, PushdownMove? Source);
}
