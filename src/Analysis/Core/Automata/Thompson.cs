using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Piece = (int Start, int End);

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// Thompson's construction. Where a state has two ε-moves, the first is the one that a backtracking matcher prefers.
/// </summary>
/// <param name="nfa">Takes the states and moves.</param>
/// <param name="lettersOf">The letters that a leaf stands for.</param>
/// <param name="limits">Bounds the automaton.</param>
public sealed class Thompson(Nfa.Builder nfa, Func<RegularExpression, int[]> lettersOf, Limits limits)
{
    private const string Name = "the pattern's automaton";
    private readonly HashSet<int> _reported = [];

    /// <summary>
    /// Hears of each subexpression's automaton, with the moves that it adds to those of its operands.
    /// </summary>
    public Action<RegularExpression, Piece, IEnumerable<(int From, Move Move)>>? OnPiece { get; init; }

    /// <summary>Adds an automaton for an expression. No move enters its start, and none leaves its end.</summary>
    public Piece Add(RegularExpression expression)
    {
        limits.CheckStates(Name, expression.Size);
        return Build(expression);
    }

    private Piece Build(RegularExpression expression)
    {
        int first = nfa.MoveCount;
        Piece piece = Assemble(expression);
        OnPiece?.Invoke(
            expression,
            piece,
            [.. Enumerable.Range(first, nfa.MoveCount - first).Where(_reported.Add).Select(nfa.MoveAt)]
        );
        return piece;
    }

    private Piece Assemble(RegularExpression expression)
    {
        if (expression is RegularExpression.Product { Operands.IsEmpty: false })
        {
            return expression
                .Operands.Select(Build)
                .ToArray()
                .Aggregate((left, right) => (left.Start, Append(left.End, right)));
        }

        int start = nfa.AddState();
        return (
            start,
            expression switch
            {
                RegularExpression.OneOf or RegularExpression.Letter => AddLetters(start, expression),
                RegularExpression.Union => AddUnion(start, [.. expression.Operands.Select(Build)]),
                RegularExpression.Repeat repeat => AddRepeat(start, repeat),
                _ => AddEnd(start),
            }
        );
    }

    private int AddLetters(int start, RegularExpression leaf)
    {
        int end = nfa.AddState();
        foreach (int letter in lettersOf(leaf))
        {
            nfa.AddMove(start, letter, end);
        }

        limits.CheckStates(Name, 0, 5L * nfa.MoveCount);
        return end;
    }

    private int AddUnion(int start, Piece[] terms)
    {
        int end = nfa.AddState();
        foreach (Piece term in terms)
        {
            Link(Append(start, term), end);
        }

        return end;
    }

    private int AddRepeat(int start, RegularExpression.Repeat repeat)
    {
        List<(int From, int Again)> choices = [];
        int at = start;
        int copies = repeat.Most ?? Math.Max(repeat.Least, 1);
        for (int copy = 0; copy < copies; copy++)
        {
            Piece body = Build(repeat.Body);
            if (copy < repeat.Least)
            {
                Link(at, body.Start);
            }
            else
            {
                choices.Add((at, body.Start));
            }

            at = body.End;
            if (repeat.Most is null && copy == copies - 1)
            {
                choices.Add((at, body.Start));
            }
        }

        int end = repeat.Most is null ? nfa.AddState() : AddEnd(at);
        foreach ((int from, int again) in choices)
        {
            Link(from, repeat.IsLazy ? end : again);
            Link(from, repeat.IsLazy ? again : end);
        }

        return end;
    }

    private int AddEnd(int from)
    {
        int end = nfa.AddState();
        Link(from, end);
        return end;
    }

    private int Append(int from, Piece piece)
    {
        Link(from, piece.Start);
        return piece.End;
    }

    private void Link(int from, int to) => nfa.AddMove(from, Nfa.Epsilon, to);
}
