using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Pushdown;

public enum Acceptance
{
    /// <summary>In a final state.</summary>
    Final,

    /// <summary>With an empty stack.</summary>
    Empty,

    /// <summary>In a final state with an empty stack.</summary>
    Both,
}

/// <summary>A move. Each list may be empty or long; on the stack, its first symbol is the top.</summary>
public sealed record PushdownMove(
    string From,
    ImmutableArray<string> Read,
    ImmutableArray<string> Pop,
    string To,
    ImmutableArray<string> Push
)
{
    public override string ToString() => $"{From} {Spell(Read)}, {Spell(Pop)} -> {To}, {Spell(Push)}";

    public static string Spell(IEnumerable<string> symbols) => string.Join(' ', symbols.DefaultIfEmpty("ε"));
}

/// <summary>A nondeterministic pushdown automaton.</summary>
/// <param name="Initial">Its initial states.</param>
/// <param name="Final">Its final states.</param>
/// <param name="Stack">The stack at the start, top first.</param>
/// <param name="Acceptance">How it accepts, once the input has been read.</param>
/// <param name="Moves">Its moves.</param>
public sealed record PushdownAutomaton(
    ImmutableArray<string> Initial,
    ImmutableArray<string> Final,
    ImmutableArray<string> Stack,
    Acceptance Acceptance,
    ImmutableArray<PushdownMove> Moves
)
{
    public string[] States =>
        [.. Initial.Concat(Moves.SelectMany(move => new[] { move.From, move.To })).Concat(Final).Distinct()];

    public string[] Letters => [.. Moves.SelectMany(move => move.Read).Distinct().Order(StringComparer.Ordinal)];

    public string[] StackSymbols => [.. Stack.Concat(Moves.SelectMany(move => move.Pop.Concat(move.Push))).Distinct()];

    /// <summary>
    /// The top-down automaton of a grammar: it expands the nonterminal on top, or matches the terminal.
    /// </summary>
    public static PushdownAutomaton Of(PhraseGrammar grammar)
    {
        const string State = "q";
        ImmutableArray<string> Names(IEnumerable<Symbol> symbols) =>
            [.. symbols.Select(symbol => grammar[symbol].Name)];
        return new(
            [State],
            [],
            Names([grammar.Start]),
            Acceptance.Empty,
            [
                .. grammar
                    .RequireContextFree()
                    .Productions.Select(production => new PushdownMove(
                        State,
                        [],
                        Names(production.Left),
                        State,
                        Names(production.Right)
                    )),
                .. grammar
                    .Symbols.Take(grammar.TerminalCount)
                    .Skip(1)
                    .Select(terminal => new PushdownMove(
                        State,
                        [terminal.Literal ?? terminal.Name],
                        [terminal.Name],
                        State,
                        []
                    )),
            ]
        );
    }

    /// <summary>A finite automaton, as one that leaves its stack alone.</summary>
    public static PushdownAutomaton Of(Automaton finite) =>
        new(
            [.. finite.Initial.Select(finite.NameOf)],
            [.. finite.Final.Select(finite.NameOf)],
            [],
            Acceptance.Final,
            [
                .. finite.Moves.Select(move => new PushdownMove(
                    finite.NameOf(move.From),
                    move.Letter < 0 ? [] : [finite.Letters[move.Letter]],
                    [],
                    finite.NameOf(move.To),
                    []
                )),
            ]
        );

    /// <summary>The product with a DFA that has all its letters.</summary>
    internal PushdownAutomaton Intersect(Automaton finite)
    {
        int After(int state, string letter) =>
            state == Dfa.Dead ? state : finite.Dfa![state, finite.Letters.IndexOf(letter)];
        return new(
            [.. Initial.Select(state => $"{state}.0")],
            [
                .. (Acceptance == Acceptance.Empty ? [.. States] : Final).SelectMany(state =>
                    finite.Final.Select(other => $"{state}.{other}")
                ),
            ],
            Stack,
            Acceptance == Acceptance.Final ? Acceptance : Acceptance.Both,
            [
                .. Moves.SelectMany(move =>
                    finite
                        .States.Select(from => (From: from, To: move.Read.Aggregate(from, After)))
                        .Where(way => way.To != Dfa.Dead)
                        .Select(way => move with { From = $"{move.From}.{way.From}", To = $"{move.To}.{way.To}" })
                ),
            ]
        );
    }

    /// <summary>
    /// Two moves that one configuration can allow: what one reads and pops is the start of the other's, or the reverse.
    /// </summary>
    public (PushdownMove One, PushdownMove Other)? FindChoice()
    {
        static bool Overlap(ImmutableArray<string> one, ImmutableArray<string> other) =>
            one.Zip(other).All(pair => pair.First == pair.Second);
        return Moves
            .DistinctBy(move => move.ToString())
            .GroupBy(move => move.From)
            .SelectMany(moves =>
                moves.SelectMany(
                    (one, at) =>
                        moves
                            .Skip(at + 1)
                            .Where(other => Overlap(one.Read, other.Read) && Overlap(one.Pop, other.Pop))
                            .Select(other => ((PushdownMove, PushdownMove)?)(one, other))
                )
            )
            .FirstOrDefault();
    }

    /// <summary>
    /// An automaton of the same language with one initial state, whose stack starts as one symbol, and which accepts by
    /// final state.
    /// </summary>
    public PushdownAutomaton ByFinalState(string bottom)
    {
        if (this is { Acceptance: Acceptance.Final, Initial.Length: 1, Stack: [string only] } && only == bottom)
        {
            return this;
        }

        var states = new NameScope(States);
        (string start, string end, string hidden) = (
            states.Claim("start"),
            states.Claim("end"),
            new NameScope([bottom, .. StackSymbols]).Claim($"{bottom}'")
        );
        ImmutableArray<string> Apart(ImmutableArray<string> symbols) =>
            [.. symbols.Select(symbol => symbol == bottom ? hidden : symbol)];
        IEnumerable<string> leaving = Acceptance switch
        {
            Acceptance.Empty => States,
            Acceptance.Both => Final,
            _ => [],
        };
        return new(
            [start],
            Acceptance == Acceptance.Final ? Final : [end],
            [bottom],
            Acceptance.Final,
            [
                .. Initial.Select(state => new PushdownMove(start, [], [bottom], state, [.. Apart(Stack), bottom])),
                .. Moves.Select(move => move with { Pop = Apart(move.Pop), Push = Apart(move.Push) }),
                .. leaving.Select(state => new PushdownMove(state, [], [bottom], end, [])),
            ]
        );
    }
}
