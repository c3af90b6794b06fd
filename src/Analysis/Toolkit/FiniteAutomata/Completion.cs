using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>Completes an automaton. Each missing move goes to a new sink, which loops on every letter.</summary>
internal static class Completion
{
    /// <summary>The memory that a move counts for against the limit, in integers.</summary>
    private const long CellsPerMove = 3;

    private const string DefaultSinkName = "sink";

    /// <summary>Returns the complete automaton. No sink is added if no move is missing.</summary>
    public static Automaton Completed(this Automaton automaton, StepLog log)
    {
        if (automaton.Dfa is { IsComplete: true } || !automaton.MissingMoves().Any())
        {
            return automaton;
        }

        long cells = CellsPerMove * automaton.StateCount * automaton.Letters.Length;
        log.Limits.CheckStates("the complete automaton", automaton.StateCount + 1, cells);
        var names = new NameScope(automaton.States.Select(automaton.NameOf));
        string sinkName = names.Claim(PreferredSinkName(automaton), DefaultSinkName);
        log.Show(() => SinkStep(automaton, sinkName));
        return automaton.Dfa is { } dfa ? AddSinkToDfa(automaton, dfa, sinkName) : AddSinkToNfa(automaton, sinkName);
    }

    /// <summary>A name in the style of the others: the empty set among subsets, or the next number.</summary>
    private static string PreferredSinkName(Automaton automaton)
    {
        string firstName = automaton.NameOf(0);
        if (firstName[0] == '{')
        {
            return "{}";
        }

        return firstName == "0" ? Automaton.Numeral(automaton.StateCount) : DefaultSinkName;
    }

    private static Automaton AddSinkToDfa(Automaton automaton, Dfa dfa, string sinkName)
    {
        int sink = automaton.StateCount;
        string NameOf(int state) => state == sink ? sinkName : automaton.NameOf(state);
        return new Automaton(automaton.Letters, dfa.WithSink(), NameOf) { LabelsByTag = automaton.LabelsByTag };
    }

    private static Automaton AddSinkToNfa(Automaton automaton, string sinkName)
    {
        var builder = new AutomatonBuilder(automaton.Letters);
        builder.Copy(automaton);
        int sink = builder.AddState(sinkName);
        foreach ((int state, int letter) in automaton.MissingMoves())
        {
            builder.AddMove(state, letter, sink);
        }

        for (int letter = 0; letter < automaton.Letters.Length; letter++)
        {
            builder.AddMove(sink, letter, sink);
        }

        return builder.Build(automaton.Initial);
    }

    private static Step SinkStep(Automaton automaton, string sinkName)
    {
        IEnumerable<string> moves = automaton
            .MissingMoves()
            .Select(move => $"{automaton.NameOf(move.State)} {automaton.Spell(move.Letter)} -> {sinkName}");
        return new Step(StepKind.Sink, sinkName) { Added = [.. moves] };
    }
}
