using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>Makes an automaton deterministic by the <see cref="SubsetConstruction"/>, and names the subsets.</summary>
public static class Determinization
{
    /// <summary>
    /// Returns the automaton in a form that has a <see cref="Automaton.Dfa"/>. If it is deterministic already, its
    /// accessible states keep their names.
    /// </summary>
    public static Automaton AsDfa(this Automaton automaton, StepLog log)
    {
        if (automaton.Dfa is not null)
        {
            return automaton;
        }

        if (automaton.WhyNotDeterministic() is not null)
        {
            return automaton.Determinized(log);
        }

        // Each subset has one member here, so the construction only drops the states that are not accessible.
        SubsetConstruction singletons = FindSubsets(automaton, log.Limits);
        if (singletons.Dfa.StateCount < automaton.StateCount)
        {
            log.Show(() => Trimming.AccessibleStep(automaton));
        }

        string NameOf(int state) => automaton.NameOf(singletons.SubsetOf(state)[0]);
        return new Automaton(automaton.Letters, singletons.Dfa, NameOf) { LabelsByTag = automaton.LabelsByTag };
    }

    /// <summary>
    /// Returns the DFA of the reachable, ε-closed subsets other than the empty one. A subset is named by its members,
    /// as in <c>{p,q}</c>, and has all their labels.
    /// </summary>
    internal static Automaton Determinized(this Automaton automaton, StepLog log)
    {
        SubsetConstruction subsets = FindSubsets(automaton, log.Limits);
        var labels = new LabelSets();
        bool hasLabels = automaton.LabelsByTag.Length > 1;
        Dfa dfa = hasLabels ? WithLabelsOfMembers(subsets, automaton, labels) : subsets.Dfa;
        var result = new Automaton(automaton.Letters, dfa, SubsetNames(subsets, automaton))
        {
            LabelsByTag = labels.ByTag,
        };
        EpsilonRemoval.RecordClosures(automaton, log);
        log.Show(() => SubsetsStep(result));
        return result;
    }

    private static SubsetConstruction FindSubsets(Automaton automaton, Limits limits)
    {
        int[] initial = [.. automaton.Initial];
        return SubsetConstruction.Of(automaton.Nfa, [initial], limits);
    }

    /// <summary>Tags each final subset with the labels of all its members, in place of its lowest tag.</summary>
    private static Dfa WithLabelsOfMembers(SubsetConstruction subsets, Automaton automaton, LabelSets labels)
    {
        int[] tags = [.. subsets.Dfa.Tags];
        for (int state = 0; state < tags.Length; state++)
        {
            if (subsets.Dfa.IsFinal(state))
            {
                tags[state] = labels.TagOf(automaton.LabelsOfAll(subsets.SubsetOf(state).ToArray()));
            }
        }

        return subsets.Dfa.WithTags([.. tags]);
    }

    /// <summary>Returns a function that names a subset. There can be millions, so the names are not stored.</summary>
    private static Func<int, string> SubsetNames(SubsetConstruction subsets, Automaton automaton)
    {
        string[] names = [.. automaton.States.Select(automaton.NameOf)];

        // If a name had a comma outside brackets, commas between members could give two subsets the same name.
        bool hasBareComma = names.Any(name => name.Contains(',') && name[0] is not ('{' or '('));
        char separator = hasBareComma ? ';' : ',';
        return NameOf;

        string NameOf(int state)
        {
            string[] members = Array.ConvertAll(subsets.SubsetOf(state).ToArray(), member => names[member]);
            return $"{{{string.Join(separator, members)}}}";
        }
    }

    private static Step SubsetsStep(Automaton result)
    {
        List<string[]> rows = [];
        foreach (int state in result.States)
        {
            int[] targets = result.Dfa!.Row(state).ToArray();
            IEnumerable<string> successors = targets.Select(target => target == Dfa.Dead ? "∅" : result.NameOf(target));
            rows.Add([result.NameOf(state), result.IsFinal(state) ? "yes" : "no", .. successors]);
        }

        return new Step(StepKind.Subsets, result.NameOf(Automaton.DfaStart)) { Columns = result.Letters, Rows = rows };
    }
}
