using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// The operations under which regular languages are closed. Only a union and an intersection keep labels.
/// </summary>
public static class Closures
{
    public static Automaton Complement(this Automaton automaton, StepLog working)
    {
        Automaton complete = automaton.AsDfa(working).Completed(working);
        var result = new Automaton(
            complete.Letters,
            complete.Dfa!.WithTags([.. complete.Tags.Select(tag => tag == Nfa.NotFinal ? 0 : Nfa.NotFinal)]),
            complete.NameOf
        );
        working.Show(() => new Step(StepKind.SwapFinals, StepLog.SetOf(complete.Letters), result.SetOf(result.Final)));
        return result;
    }

    public static Automaton Reversed(this Automaton automaton, StepLog working)
    {
        AutomatonBuilder result = Bare(automaton, withMoves: false);
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            result.AddMove(to, letter, from);
        }

        MakeFinal(result, automaton.Initial);
        working.Show(() =>
            new Step(StepKind.Reverse, automaton.SetOf(automaton.Final), automaton.SetOf(automaton.Initial))
        );
        return result.Build(automaton.Final.Any() ? automaton.Final : [result.AddState("start")]);
    }

    public static Automaton Starred(this Automaton automaton, StepLog working)
    {
        AutomatonBuilder result = Bare(automaton);
        int hub = result.AddState("start");
        result.MakeFinal(hub);
        return Joined(
            result,
            [hub],
            [.. automaton.Initial.Select(state => (hub, state)), .. automaton.Final.Select(state => (state, hub))],
            StepKind.Star,
            working
        );
    }

    public static Automaton Union(this Automaton one, Automaton other, StepLog working)
    {
        var result = new AutomatonBuilder(one.Letters.Concat(other.Letters));
        result.Copy(one);
        int offset = result.Copy(other);
        return Joined(
            result,
            [.. one.Initial, .. other.Initial.Select(state => offset + state)],
            [],
            StepKind.Union,
            working
        );
    }

    public static Automaton Concat(this Automaton one, Automaton other, StepLog working)
    {
        AutomatonBuilder result = Bare(one.Over(other.Letters));
        int offset = result.Copy(other);
        int[] entries = [.. other.Initial.Select(state => offset + state)];
        int hub = entries is [int only] ? only : result.AddState("middle");
        return Joined(
            result,
            [.. one.Initial],
            [.. one.Final.Select(state => (state, hub)), .. entries.Except([hub]).Select(state => (hub, state))],
            StepKind.Concatenation,
            working
        );
    }

    public static Automaton Intersect(this Automaton one, Automaton other, StepLog working)
    {
        (one, other) = (
            one.Over(other.Letters).WithoutEpsilon(working),
            other.Over(one.Letters).WithoutEpsilon(working)
        );
        (var result, var pairs) = (new AutomatonBuilder(one.Letters), new SequenceInterner());
        int Reach(int left, int right) =>
            pairs.Intern([left, right]) is int pair && pair < result.StateCount
                ? pair
                : result.AddState($"({one.NameOf(left)},{other.NameOf(right)})");
        int[] initial = [.. one.Initial.SelectMany(left => other.Initial.Select(right => Reach(left, right)))];
        long moves = 0;
        for (int pair = 0; pair < pairs.Count; pair++)
        {
            (int left, int right) = (pairs[pair][0], pairs[pair][1]);
            if (one.IsFinal(left) && other.IsFinal(right))
            {
                result.MakeFinal(pair, one.LabelsOf(left).Concat(other.LabelsOf(right)));
            }

            foreach (Move move in one.Nfa.MovesOf(left))
            {
                foreach (int target in other.Targets([right], move.Letter))
                {
                    result.AddMove(pair, move.Letter, Reach(move.Target, target));
                    moves++;
                }
            }

            working.Limits.CheckStates("the product", pairs.Count, 12 * moves);
        }

        Automaton product = result.Build(initial);
        working.Show(() => new Step(StepKind.Product, product.SetOf(product.Initial), product.SetOf(product.Final)));
        return product;
    }

    public static Automaton Except(this Automaton one, Automaton other, StepLog working) =>
        one.Intersect(other.Over(one.Letters).Complement(working), working);

    /// <summary>The prefixes of the words, their suffixes, or with both their factors.</summary>
    public static Automaton Parts(this Automaton automaton, bool endAnywhere, bool startAnywhere, StepLog working)
    {
        Automaton trim = automaton.Trimmed(working);
        if (!trim.Final.Any())
        {
            return trim;
        }

        AutomatonBuilder result = Bare(trim);
        MakeFinal(result, endAnywhere ? trim.States : trim.Final);
        if (endAnywhere)
        {
            working.Show(() => new Step(StepKind.Prefixes));
        }

        if (startAnywhere)
        {
            working.Show(() => new Step(StepKind.Suffixes));
        }

        return result.Build(startAnywhere ? trim.States : trim.Initial);
    }

    public static Automaton Subwords(this Automaton automaton, StepLog working)
    {
        AutomatonBuilder result = Bare(automaton);
        MakeFinal(result, automaton.Final);
        return Joined(
            result,
            [.. automaton.Initial],
            [
                .. automaton
                    .Moves.Where(move => move.From != move.To && move.Letter != Nfa.Epsilon)
                    .Select(move => (move.From, move.To))
                    .Distinct(),
            ],
            StepKind.Subwords,
            working
        );
    }

    private static AutomatonBuilder Bare(Automaton automaton, bool withMoves = true)
    {
        var copy = new AutomatonBuilder(automaton.Letters);
        copy.Copy(automaton, withFinals: false, withMoves);
        return copy;
    }

    private static void MakeFinal(AutomatonBuilder builder, IEnumerable<int> states)
    {
        foreach (int state in states)
        {
            builder.MakeFinal(state);
        }
    }

    private static Automaton Joined(
        AutomatonBuilder builder,
        int[] initial,
        List<(int From, int To)> links,
        StepKind kind,
        StepLog working
    )
    {
        links.ForEach(link => builder.AddMove(link.From, Nfa.Epsilon, link.To));
        Automaton result = builder.Build(initial);
        working.Show(() =>
            new Step(kind, result.SetOf(initial))
            {
                Added = [.. links.Select(link => $"{result.NameOf(link.From)} ε -> {result.NameOf(link.To)}")],
            }
        );
        return result;
    }
}
