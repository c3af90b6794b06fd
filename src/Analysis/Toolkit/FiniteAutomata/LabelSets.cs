using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Gives a tag to each distinct set of labels that a final state has. The algorithms of Core/Automata keep states with
/// different tags apart, and so they keep the labels without knowing of them.
/// </summary>
internal sealed class LabelSets
{
    private readonly OrderedDictionary<ImmutableArray<string>, int> _tags = new(SequenceEquality<string>.Instance)
    {
        { ImmutableArray<string>.Empty, Nfa.DefaultTag },
    };

    /// <summary>The labels of each tag, in ordinal order.</summary>
    public ImmutableArray<ImmutableArray<string>> ByTag => [.. _tags.Keys];

    public int TagOf(IEnumerable<string> labels)
    {
        ImmutableArray<string> set = Automaton.InOrder(labels);
        if (!_tags.TryGetValue(set, out int tag))
        {
            tag = _tags.Count;
            _tags.Add(set, tag);
        }

        return tag;
    }
}
