using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>
/// Warns of an alternative whose children can be labelled in two ways. For example, in <c>a:'x'? b:'x'?</c> a single
/// <c>'x'</c> can be <c>a</c> or <c>b</c>. The parser may have no conflict there, because the children are the same.
/// </summary>
/// <remarks>
/// It searches the product of the alternative's NFA with itself, shortest input first, for two paths that read the
/// same symbols and give some child different labels. A path is the list of the states that read the children.
/// </remarks>
internal sealed class LabelAmbiguity
{
    /// <summary>
    /// The search gives up after this many pairs. Only an alternative of hundreds of symbols has more.
    /// </summary>
    private const int MaxPairs = 500_000;

    private readonly IReadOnlyList<ChildNfaState> _states;

    /// <summary>The labels of each state as they are written before a symbol, such as <c>outer:inner:</c>.</summary>
    private readonly string[] _labelsByState;

    private LabelAmbiguity(Alternative alternative, ImmutableArray<Label> labels)
    {
        var nfa = new ChildNfa(alternative, hasSoftKeywords: false);
        _states = nfa.States;
        _labelsByState = new string[_states.Count];
        Array.Fill(_labelsByState, "");
        foreach (Label label in labels)
        {
            foreach (int state in nfa.StatesOf(label))
            {
                _labelsByState[state] += $"{label.Name}:";
            }
        }
    }

    public static void Check(
        ParserDefinition definition,
        Alternative alternative,
        ImmutableArray<Label> labels,
        DiagnosticBag diagnostics
    )
    {
        if (labels.IsEmpty || !HasSeveralPaths(alternative))
        {
            return;
        }

        var search = new LabelAmbiguity(alternative, labels);
        if (search.FindTwoPaths() is not { } paths)
        {
            return;
        }

        // The message shows the path that the parser really takes, beside a path with other labels.
        int[] takenPath = search.PathTakenAtRunTime(paths.First);
        int[] otherPath = search.HaveSameLabels(takenPath, paths.First) ? paths.Second : paths.First;
        diagnostics.Warning(
            DiagnosticCode.AmbiguousLabels,
            alternative.Location,
            $"the labels of this alternative of '{definition[alternative.Rule].Name}' are ambiguous",
            $"The same children are read as  {search.Format(definition, takenPath)}",
            $"but could as well be           {search.Format(definition, otherPath)}",
            "An earlier part takes all that it can. Rewrite the alternative so that each child has only one place."
        );
    }

    private static bool HasSeveralPaths(Alternative alternative) =>
        alternative
            .Body.SelfAndDescendants()
            .Any(part => part is Element.Choice or Element.Option or Element.Repetition);

    /// <summary>Returns two paths with different labels for a shortest input, or null if none are found.</summary>
    private TwoPaths? FindTwoPaths()
    {
        if (!HasSymbolWithDifferentLabels())
        {
            return null;
        }

        HashSet<StatePair> seen = [];
        var queue = new PriorityQueue<SearchNode, int>();
        var start = new StatePair(ChildNfa.Start, ChildNfa.Start, LabelsDiffer: false);
        queue.Enqueue(new SearchNode(start, ChildCount: 0, LastRead: null), 0);
        while (seen.Count < MaxPairs && queue.TryDequeue(out SearchNode? node, out _))
        {
            if (node.Pair is { First: ChildNfa.End, Second: ChildNfa.End, LabelsDiffer: true })
            {
                return PathsTo(node);
            }

            if (seen.Add(node.Pair))
            {
                queue.EnqueueRange(Successors(node).Select(successor => (successor, successor.ChildCount)));
            }
        }

        return null;
    }

    /// <summary>A quick test: the labels are unambiguous if the symbol of a child alone decides them.</summary>
    private bool HasSymbolWithDifferentLabels()
    {
        Dictionary<int, string> labelsBySymbol = [];
        for (int state = 0; state < _states.Count; state++)
        {
            if (IsFork(state))
            {
                continue;
            }

            int symbol = _states[state].Symbol;
            labelsBySymbol.TryAdd(symbol, _labelsByState[state]);
            if (labelsBySymbol[symbol] != _labelsByState[state])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Each path follows its forks alone. When neither is at a fork, both read the same symbol.</summary>
    private SearchNode[] Successors(SearchNode node)
    {
        StatePair pair = node.Pair;
        if (IsFork(pair.First))
        {
            ChildNfaState fork = _states[pair.First];
            return [node.MovedTo(fork.Next, pair.Second), node.MovedTo(fork.Otherwise, pair.Second)];
        }

        if (IsFork(pair.Second))
        {
            ChildNfaState fork = _states[pair.Second];
            return [node.MovedTo(pair.First, fork.Next), node.MovedTo(pair.First, fork.Otherwise)];
        }

        bool hasEnded = pair.First == ChildNfa.End || pair.Second == ChildNfa.End;
        if (hasEnded || _states[pair.First].Symbol != _states[pair.Second].Symbol)
        {
            return [];
        }

        bool labelsDiffer = pair.LabelsDiffer || _labelsByState[pair.First] != _labelsByState[pair.Second];
        var afterChild = new StatePair(_states[pair.First].Next, _states[pair.Second].Next, labelsDiffer);
        return [new SearchNode(afterChild, node.ChildCount + 1, LastRead: node)];
    }

    private static TwoPaths PathsTo(SearchNode goal)
    {
        var paths = new TwoPaths(new int[goal.ChildCount], new int[goal.ChildCount]);
        for (SearchNode? node = goal.LastRead; node is not null; node = node.LastRead)
        {
            paths.First[node.ChildCount] = node.Pair.First;
            paths.Second[node.ChildCount] = node.Pair.Second;
        }

        return paths;
    }

    /// <summary>Returns the path that the runtime's matcher takes for the symbols that another path reads.</summary>
    private int[] PathTakenAtRunTime(int[] path)
    {
        int[][] statesByLabels =
        [
            .. Enumerable
                .Range(0, _states.Count)
                .GroupBy(state => _labelsByState[state])
                .Select(states => states.ToArray()),
        ];
        var pattern = new ChildPattern(
            [.. _states.Select(state => state.Symbol)],
            [.. _states.Select(state => state.Next)],
            [.. _states.Select(state => state.Otherwise)],
            statesByLabels
        );

        // The match replaces the symbol of each child by the state that reads it.
        int[] children = Array.ConvertAll(path, state => _states[state].Symbol);
        pattern.Match(children);
        return children;
    }

    private bool HaveSameLabels(int[] firstPath, int[] secondPath) =>
        firstPath.Zip(secondPath).All(states => _labelsByState[states.First] == _labelsByState[states.Second]);

    private bool IsFork(int state) => state != ChildNfa.End && _states[state].Symbol == ChildNfa.Fork;

    private string Format(ParserDefinition definition, int[] path) =>
        string.Join(' ', path.Select(state => FormatChild(definition, state)));

    private string FormatChild(ParserDefinition definition, int state) =>
        _labelsByState[state] + definition[new Symbol(_states[state].Symbol)].Spelling;

    /// <summary>A state of the product automaton.</summary>
    /// <param name="First">The NFA state of the first path.</param>
    /// <param name="Second">The NFA state of the second path.</param>
    /// <param name="LabelsDiffer">Whether the paths have given some child different labels.</param>
    private readonly record struct StatePair(int First, int Second, bool LabelsDiffer);

    /// <summary>A pair that the search has reached, and how it got there.</summary>
    /// <param name="Pair">The states of the two paths.</param>
    /// <param name="ChildCount">How many children the paths have read.</param>
    /// <param name="LastRead">The node whose states read the last child, or null if no child has been read.</param>
    private sealed record SearchNode(StatePair Pair, int ChildCount, SearchNode? LastRead)
    {
        /// <summary>Returns the node for other states that are reached without reading a child.</summary>
        public SearchNode MovedTo(int first, int second) =>
            new(new StatePair(first, second, Pair.LabelsDiffer), ChildCount, LastRead);
    }

    private sealed record TwoPaths(int[] First, int[] Second);
}
