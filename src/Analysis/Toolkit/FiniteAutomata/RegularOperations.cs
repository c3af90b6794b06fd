using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// The operations under which the regular languages are closed, as constructions on automata. Union, intersection and
/// difference keep the labels of final states, and concatenation keeps those of its second operand.
/// </summary>
internal static class RegularOperations
{
    /// <summary>Makes the automaton deterministic and complete, and then swaps its final and other states.</summary>
    public static Automaton Complement(this Automaton automaton, StepLog log)
    {
        Automaton complete = automaton.AsDfa(log).Completed(log);
        ImmutableArray<int> tags =
        [
            .. complete.Tags.Select(tag => tag == Nfa.NotFinal ? Nfa.DefaultTag : Nfa.NotFinal),
        ];
        var result = new Automaton(complete.Letters, complete.Dfa!.WithTags(tags), complete.NameOf);
        log.Show(() => new Step(StepKind.SwapFinals, StepText.FormatSet(complete.Letters), result.SetOf(result.Final)));
        return result;
    }

    /// <summary>Reverses each move, and swaps the initial and the final states.</summary>
    public static Automaton Reversed(this Automaton automaton, StepLog log)
    {
        AutomatonBuilder builder = CopyWithoutFinals(automaton, withMoves: false);
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            builder.AddMove(to, letter, from);
        }

        MakeFinal(builder, automaton.Initial);
        log.Show(() =>
            new Step(StepKind.Reverse, automaton.SetOf(automaton.Final), automaton.SetOf(automaton.Initial))
        );
        if (automaton.Final.Any())
        {
            return builder.Build(automaton.Final);
        }

        // An automaton needs an initial state, even if its language is empty.
        int start = builder.AddState("start");
        return builder.Build(start);
    }

    /// <summary>
    /// Adds a state that is the only initial and the only final state. It has ε-moves to the old initial states, and
    /// from the old final states.
    /// </summary>
    public static Automaton Starred(this Automaton automaton, StepLog log)
    {
        AutomatonBuilder builder = CopyWithoutFinals(automaton);
        int start = builder.AddState("start");
        builder.MakeFinal(start);
        List<EpsilonMove> moves =
        [
            .. automaton.Initial.Select(state => new EpsilonMove(start, state)),
            .. automaton.Final.Select(state => new EpsilonMove(state, start)),
        ];
        return Finish(builder, [start], moves, StepKind.Star, log);
    }

    /// <summary>
    /// Puts two automata side by side. The initial states of both stay initial, so no state is added.
    /// </summary>
    public static Automaton Union(this Automaton first, Automaton second, StepLog log)
    {
        var builder = new AutomatonBuilder(first.Letters.Concat(second.Letters));
        builder.Copy(first);
        int offset = builder.Copy(second);
        int[] initial = [.. first.Initial, .. second.Initial.Select(state => offset + state)];
        return Finish(builder, initial, moves: [], StepKind.Union, log);
    }

    /// <summary>
    /// Adds ε-moves from the final states of one automaton to the initial state of another. If that has several initial
    /// states, the moves pass through one new state, so that there is not a move for each pair.
    /// </summary>
    public static Automaton Concat(this Automaton first, Automaton second, StepLog log)
    {
        AutomatonBuilder builder = CopyWithoutFinals(first.Over(second.Letters));
        int offset = builder.Copy(second);
        int[] secondInitial = [.. second.Initial.Select(state => offset + state)];
        int middle = secondInitial.Length == 1 ? secondInitial[0] : builder.AddState("middle");
        List<EpsilonMove> moves =
        [
            .. first.Final.Select(state => new EpsilonMove(state, middle)),
            .. secondInitial.Where(state => state != middle).Select(state => new EpsilonMove(middle, state)),
        ];
        return Finish(builder, [.. first.Initial], moves, StepKind.Concatenation, log);
    }

    /// <summary>Removes the ε-moves of two automata, and then builds their product.</summary>
    public static Automaton Intersect(this Automaton first, Automaton second, StepLog log)
    {
        Automaton left = first.Over(second.Letters).WithoutEpsilon(log);
        Automaton right = second.Over(first.Letters).WithoutEpsilon(log);
        Automaton product = ProductConstruction.Build(left, right, log.Limits);
        log.Show(() => new Step(StepKind.Product, product.SetOf(product.Initial), product.SetOf(product.Final)));
        return product;
    }

    /// <summary>Intersects one automaton with the complement of another, over the letters of both.</summary>
    public static Automaton Except(this Automaton first, Automaton second, StepLog log) =>
        first.Intersect(second.Over(first.Letters).Complement(log), log);

    /// <summary>Makes every useful state final.</summary>
    public static Automaton Prefixes(this Automaton automaton, StepLog log) =>
        PartsOfWords(automaton, startAnywhere: false, endAnywhere: true, log);

    /// <summary>Makes every useful state initial.</summary>
    public static Automaton Suffixes(this Automaton automaton, StepLog log) =>
        PartsOfWords(automaton, startAnywhere: true, endAnywhere: false, log);

    /// <summary>Makes every useful state initial and final. A factor is a contiguous part of a word.</summary>
    public static Automaton Factors(this Automaton automaton, StepLog log) =>
        PartsOfWords(automaton, startAnywhere: true, endAnywhere: true, log);

    /// <summary>
    /// Adds an ε-move beside each move. A subword is what is left of a word when any letters are skipped.
    /// </summary>
    public static Automaton Subwords(this Automaton automaton, StepLog log)
    {
        AutomatonBuilder builder = CopyWithoutFinals(automaton);
        MakeFinal(builder, automaton.Final);
        IEnumerable<EpsilonMove> skips = automaton
            .Moves.Where(move => move.From != move.To && move.Letter != Nfa.Epsilon)
            .Select(move => new EpsilonMove(move.From, move.To))
            .Distinct();
        return Finish(builder, [.. automaton.Initial], [.. skips], StepKind.Subwords, log);
    }

    private static Automaton PartsOfWords(Automaton automaton, bool startAnywhere, bool endAnywhere, StepLog log)
    {
        Automaton trim = automaton.Trimmed(log);
        bool isEmpty = !trim.Final.Any();
        if (isEmpty)
        {
            return trim;
        }

        if (endAnywhere)
        {
            log.Show(() => new Step(StepKind.Prefixes));
        }

        if (startAnywhere)
        {
            log.Show(() => new Step(StepKind.Suffixes));
        }

        AutomatonBuilder builder = CopyWithoutFinals(trim);
        MakeFinal(builder, endAnywhere ? trim.States : trim.Final);
        return builder.Build(startAnywhere ? trim.States : trim.Initial);
    }

    private static AutomatonBuilder CopyWithoutFinals(Automaton automaton, bool withMoves = true)
    {
        var builder = new AutomatonBuilder(automaton.Letters);
        builder.Copy(automaton, withFinals: false, withMoves);
        return builder;
    }

    private static void MakeFinal(AutomatonBuilder builder, IEnumerable<int> states)
    {
        foreach (int state in states)
        {
            builder.MakeFinal(state);
        }
    }

    /// <summary>Adds some ε-moves, builds the automaton, and records the step that lists those moves.</summary>
    private static Automaton Finish(
        AutomatonBuilder builder,
        int[] initial,
        List<EpsilonMove> moves,
        StepKind kind,
        StepLog log
    )
    {
        foreach (EpsilonMove move in moves)
        {
            builder.AddMove(move.From, Nfa.Epsilon, move.To);
        }

        Automaton result = builder.Build(initial);
        string Format(EpsilonMove move) => $"{result.NameOf(move.From)} ε -> {result.NameOf(move.To)}";
        log.Show(() => new Step(kind, result.SetOf(initial)) { Added = [.. moves.Select(Format)] });
        return result;
    }

    private readonly record struct EpsilonMove(int From, int To);
}
