using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Decides whether two automata accept the same language. It searches the product of their minimal DFAs breadth first,
/// for a pair of states of which only one is final.
/// </summary>
internal static class Equivalence
{
    private const int InitialPair = 0;

    /// <summary>Finds, for each of two automata, a shortest word that it accepts and the other does not.</summary>
    public static Differences FindDifferences(Automaton first, Automaton second, Limits limits)
    {
        ImmutableArray<string> letters = Automaton.InOrder(first.Letters.Concat(second.Letters));
        Dfa left = first.Over(letters).MinimalWithoutSink(limits).Dfa!.WithSink();
        Dfa right = second.Over(letters).MinimalWithoutSink(limits).Dfa!.WithSink();

        // The pairs are numbered as they are found, so their numbers are also the queue of the search.
        var pairs = new SequenceInterner();
        pairs.Intern([Automaton.DfaStart, Automaton.DfaStart]);
        List<Arrival> arrivals = [default];
        ImmutableArray<string>? onlyFirst = null;
        ImmutableArray<string>? onlySecond = null;
        for (int pair = InitialPair; pair < pairs.Count && (onlyFirst is null || onlySecond is null); pair++)
        {
            int leftState = pairs[pair][0];
            int rightState = pairs[pair][1];
            if (left.IsFinal(leftState) && !right.IsFinal(rightState))
            {
                onlyFirst ??= WordTo(pair, arrivals, letters);
            }
            else if (right.IsFinal(rightState) && !left.IsFinal(leftState))
            {
                onlySecond ??= WordTo(pair, arrivals, letters);
            }

            for (int letter = 0; letter < letters.Length; letter++)
            {
                int target = pairs.Intern([left[leftState, letter], right[rightState, letter]]);
                bool isNew = target == arrivals.Count;
                if (isNew)
                {
                    arrivals.Add(new Arrival(pair, letter));
                }
            }

            limits.CheckStates("the product", pairs.Count);
        }

        return new Differences(onlyFirst, onlySecond);
    }

    private static ImmutableArray<string> WordTo(int goal, List<Arrival> arrivals, ImmutableArray<string> letters)
    {
        Stack<string> word = [];
        for (int pair = goal; pair != InitialPair; pair = arrivals[pair].FromPair)
        {
            word.Push(letters[arrivals[pair].Letter]);
        }

        return [.. word];
    }

    /// <summary>A shortest word that only the first automaton accepts, and one for the second. Null if none.</summary>
    public sealed record Differences(ImmutableArray<string>? OnlyFirst, ImmutableArray<string>? OnlySecond);

    /// <summary>The move by which the search first reached a pair.</summary>
    private readonly record struct Arrival(int FromPair, int Letter);
}
