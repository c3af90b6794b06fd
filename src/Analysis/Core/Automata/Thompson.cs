using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Fragment = (int Start, int End);

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// Builds an NFA from a regular expression by Thompson's construction (1968). Each subexpression gets a fragment with
/// one start state and one end state. The factors of a concatenation are joined by ε-moves, and a counted repeat gets
/// a copy of its body for each count. Of a state's ε-moves, the first is the one that a backtracking matcher tries
/// first.
/// </summary>
/// <param name="nfa">Receives the states and moves.</param>
/// <param name="lettersOf">Returns the letters that a leaf of the expression matches.</param>
/// <param name="limits">Bounds the size of the automaton.</param>
internal sealed class Thompson(Nfa.Builder nfa, Func<RegularExpression, int[]> lettersOf, Limits limits)
{
    private const string NameInMessages = "the pattern's automaton";

    /// <summary>The memory that a move counts for against the limit, in integers.</summary>
    private const long CellsPerMove = 5;

    /// <summary>The indices of the moves that have been passed to <see cref="OnFragment"/>.</summary>
    private readonly HashSet<int> _reportedMoves = [];

    /// <summary>
    /// Is called for each subexpression, after its operands, with its fragment and the moves that it adds to theirs.
    /// </summary>
    public Action<RegularExpression, Fragment, IEnumerable<NfaEdge>>? OnFragment { get; init; }

    /// <summary>Adds the fragment of an expression. No move enters its start, and none leaves its end.</summary>
    public Fragment Add(RegularExpression expression)
    {
        limits.CheckStates(NameInMessages, expression.Size);
        return Build(expression);
    }

    private Fragment Build(RegularExpression expression)
    {
        int firstMove = nfa.MoveCount;
        Fragment fragment = expression switch
        {
            RegularExpression.OneOf or RegularExpression.Letter => BuildLeaf(expression),
            RegularExpression.Union => BuildUnion(expression.Operands),
            RegularExpression.Repeat repeat => BuildRepeat(repeat),
            { Operands.IsEmpty: true } => BuildEmptyWord(),
            _ => BuildConcatenation(expression.Operands),
        };
        OnFragment?.Invoke(expression, fragment, TakeUnreportedMoves(firstMove));
        return fragment;
    }

    private Fragment BuildEmptyWord()
    {
        int start = nfa.AddState();
        int end = nfa.AddState();
        AddEpsilonMove(start, end);
        return (start, end);
    }

    private Fragment BuildLeaf(RegularExpression leaf)
    {
        int start = nfa.AddState();
        int end = nfa.AddState();
        foreach (int letter in lettersOf(leaf))
        {
            nfa.AddMove(start, letter, end);
        }

        limits.CheckStates(NameInMessages, states: 0, CellsPerMove * nfa.MoveCount);
        return (start, end);
    }

    private Fragment BuildConcatenation(ImmutableArray<RegularExpression> factors)
    {
        Fragment[] fragments = [.. factors.Select(Build)];
        for (int index = 1; index < fragments.Length; index++)
        {
            AddEpsilonMove(fragments[index - 1].End, fragments[index].Start);
        }

        return (fragments[0].Start, fragments[^1].End);
    }

    private Fragment BuildUnion(ImmutableArray<RegularExpression> terms)
    {
        int start = nfa.AddState();
        Fragment[] fragments = [.. terms.Select(Build)];
        int end = nfa.AddState();
        foreach (Fragment fragment in fragments)
        {
            AddEpsilonMove(start, fragment.Start);
            AddEpsilonMove(fragment.End, end);
        }

        return (start, end);
    }

    /// <summary>Chains copies of the body. If the repeat has no upper bound, the last copy is a loop.</summary>
    private Fragment BuildRepeat(RegularExpression.Repeat repeat)
    {
        int start = nfa.AddState();
        bool isUnbounded = repeat.Most is null;
        int copies = repeat.Most ?? Math.Max(repeat.Least, 1);

        // At each choice, the automaton may enter a copy of the body, or leave the repeat.
        List<(int From, int BodyStart)> choices = [];
        int current = start;
        for (int copy = 0; copy < copies; copy++)
        {
            Fragment body = Build(repeat.Body);
            if (copy < repeat.Least)
            {
                AddEpsilonMove(current, body.Start);
            }
            else
            {
                choices.Add((current, body.Start));
            }

            current = body.End;
            if (isUnbounded && copy == copies - 1)
            {
                choices.Add((current, body.Start));
            }
        }

        int end = nfa.AddState();
        if (!isUnbounded)
        {
            AddEpsilonMove(current, end);
        }

        foreach ((int from, int bodyStart) in choices)
        {
            AddEpsilonMove(from, repeat.IsLazy ? end : bodyStart);
            AddEpsilonMove(from, repeat.IsLazy ? bodyStart : end);
        }

        return (start, end);
    }

    private void AddEpsilonMove(int from, int to) => nfa.AddMove(from, Nfa.Epsilon, to);

    private List<NfaEdge> TakeUnreportedMoves(int firstMove)
    {
        List<NfaEdge> edges = [];
        for (int index = firstMove; index < nfa.MoveCount; index++)
        {
            if (_reportedMoves.Add(index))
            {
                edges.Add(nfa.EdgeAt(index));
            }
        }

        return edges;
    }
}
