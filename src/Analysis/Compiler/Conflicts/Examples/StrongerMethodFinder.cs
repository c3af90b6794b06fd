using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>Finds out whether a stronger LR method than the automaton's own would remove a conflict.</summary>
/// <param name="graph">The automaton that has the conflicts.</param>
/// <param name="steps">The steps that pay for the questions about canonical LR(1).</param>
internal sealed class StrongerMethodFinder(ItemGraph graph, StepPool steps)
{
    /// <summary>The methods that have the states of LR(0) and smaller lookahead sets, with the weaker first.</summary>
    private static readonly ParsingMethod[] MethodsOnLr0States = [ParsingMethod.Slr1, ParsingMethod.Lalr1];

    private readonly Dictionary<ParsingMethod, LrAutomaton> _automata = [];

    /// <summary>The answers of <see cref="Lr1Oracle"/>. An answer is null if its budget ran out.</summary>
    private readonly Dictionary<LrConflict, bool?> _isInLr1 = [];

    /// <summary>Returns the weakest method that does not have a conflict, or null if no such method is known.</summary>
    public ParsingMethod? WeakestWithout(LrConflict conflict)
    {
        ParsingMethod current = graph.Automaton.Method;
        foreach (ParsingMethod method in MethodsOnLr0States)
        {
            if (method > current && !HasConflict(AutomatonOf(method), conflict))
            {
                return method;
            }
        }

        // Merging LR(1) states never creates a shift/reduce conflict, so LR(1) has every one that LALR(1) has.
        if (current == ParsingMethod.Lr1 || conflict.Rival is null)
        {
            return null;
        }

        return IsInLr1(conflict) == false ? ParsingMethod.Lr1 : null;
    }

    /// <summary>Whether <see cref="WeakestWithout"/> has returned null for a conflict only for lack of steps.</summary>
    public bool RanOutOfSteps(LrConflict conflict) =>
        _isInLr1.TryGetValue(conflict, out bool? answer) && answer is null;

    private static bool HasConflict(LrAutomaton automaton, LrConflict conflict) =>
        Reduces(automaton, conflict, conflict.Reduction)
        && (conflict.Rival is null || Reduces(automaton, conflict, conflict.Rival));

    /// <summary>Whether an automaton reduces by a production in the cell of a conflict.</summary>
    private static bool Reduces(LrAutomaton automaton, LrConflict conflict, Production production)
    {
        int reduction = conflict.State.IndexOfReduction(production);
        return automaton.LookaheadsOf(conflict.State)[reduction].Contains(conflict.Terminal.Index);
    }

    private LrAutomaton AutomatonOf(ParsingMethod method)
    {
        if (!_automata.TryGetValue(method, out LrAutomaton? automaton))
        {
            automaton = graph.Automaton.With(method);
            _automata[method] = automaton;
        }

        return automaton;
    }

    private bool? IsInLr1(LrConflict conflict)
    {
        if (!_isInLr1.TryGetValue(conflict, out bool? answer))
        {
            SearchBudget budget = steps.ShareOrMinimum();
            answer = Lr1Oracle.HasConflict(graph, conflict, budget);
            steps.Charge(budget);
            _isInLr1[conflict] = answer;
        }

        return answer;
    }
}
