using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;
using Counts = System.Collections.Generic.Dictionary<int, int>;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// The positions of an expression, which are its occurrences of letters numbered from 1, with the sets first, last and
/// follow, and the automaton that they give (Glushkov, 1961).
/// </summary>
/// <remarks>
/// It departs from the textbook in that each member of a set has a count of the ways in which it comes about: one, or
/// <see cref="Several"/>. For example, in <c>(a*)*</c> either star lets a follow itself. The search for an ambiguous
/// word needs these counts.
/// </remarks>
public sealed class Positions
{
    /// <summary>
    /// The position before the first letter, and the initial state. What follows it is the set first, and it is among
    /// the last positions if the expression is nullable.
    /// </summary>
    internal const int Start = 0;

    /// <summary>The count that stands for two or more.</summary>
    private const int Several = 2;

    /// <summary>This many additions to the follow sets count as one step against the limit.</summary>
    private const int LinksPerStep = 4;

    /// <summary>The letter at each position. The start has none.</summary>
    private readonly List<string> _letters = [""];
    private readonly List<Counts> _follow = [new Counts()];
    private readonly Counts _last;
    private readonly RegularExpression _expression;
    private readonly Limits _limits;
    private long _links;

    /// <param name="expression">An expression of letters, unions, concatenations and stars.</param>
    /// <param name="limits">Bounds the sets, and the search for an ambiguous word.</param>
    public Positions(RegularExpression expression, Limits limits)
    {
        _expression = expression;
        _limits = limits;
        limits.CheckStates("the expression's automaton", expression.Size);
        Summary whole = Analyze(expression);
        _follow[Start] = whole.First;
        _last = whole.Last;
        if (whole.EmptyCount > 0)
        {
            _last[Start] = whole.EmptyCount;
        }
    }

    public bool IsNullable => IsLast(Start);

    /// <summary>The positions of the letters.</summary>
    public IEnumerable<int> All => Enumerable.Range(1, _letters.Count - 1);

    /// <summary>The positions that a word can start with, in ascending order.</summary>
    public IEnumerable<int> First => Follow(Start);

    /// <summary>The positions that a word can end with, in ascending order.</summary>
    public IEnumerable<int> Last => _last.Keys.Where(position => position != Start).Order();

    /// <summary>The positions that can come right after a position, in ascending order.</summary>
    public IEnumerable<int> Follow(int position) => _follow[position].Keys.Order();

    /// <summary>Names a position by its letter and its number, as in <c>a2</c>, or <c>1_2</c> after a digit.</summary>
    public string NameOf(int position)
    {
        if (position == Start)
        {
            return "0";
        }

        string letter = _letters[position];
        return char.IsDigit(letter[^1]) ? $"{letter}_{position}" : $"{letter}{position}";
    }

    /// <summary>Returns the step that shows the sets.</summary>
    public Step Describe() =>
        new(StepKind.Positions, FormatLinearized(), IsNullable ? "yes" : "no", FormatSet(First), FormatSet(Last))
        {
            Rows = [.. All.Select(position => new[] { NameOf(position), FormatSet(Follow(position)) })],
        };

    /// <summary>
    /// Finds a shortest word that matches in two ways, with the positions of each way. Null if there is none. The two
    /// ways may have the same positions, and differ only in which star repeats.
    /// </summary>
    public (ImmutableArray<string> Word, int[] One, int[] Other)? FindAmbiguity()
    {
        List<AmbiguitySearch.Pair>? path = AmbiguitySearch.FindPath(this, _limits);
        if (path is null)
        {
            return null;
        }

        int[] first = [.. path.Select(pair => pair.First)];
        int[] second = [.. path.Select(pair => pair.Second)];
        ImmutableArray<string> word = [.. first.Select(LetterAt)];
        return (word, first, second);
    }

    internal string LetterAt(int position) => _letters[position];

    internal bool IsLast(int position) => _last.ContainsKey(position);

    internal bool IsLastInSeveralWays(int position) => _last.GetValueOrDefault(position) == Several;

    internal bool FollowsInSeveralWays(int position, int next) => _follow[position][next] == Several;

    /// <summary>Builds the position automaton. A move into a position reads the letter at that position.</summary>
    internal Automaton ToAutomaton(ImmutableArray<string> letters)
    {
        var builder = new AutomatonBuilder(letters);
        foreach (int position in All.Prepend(Start))
        {
            builder.AddState(NameOf(position));
            if (IsLast(position))
            {
                builder.MakeFinal(position);
            }

            foreach (int next in Follow(position))
            {
                builder.AddMove(position, builder.LetterOf(_letters[next]), next);
            }
        }

        return builder.Build(Start);
    }

    /// <summary>Adds each member of one set to another, with its count multiplied by a factor.</summary>
    private static void AddAll(Counts target, Counts source, int factor)
    {
        if (factor == 0)
        {
            return;
        }

        foreach ((int position, int count) in source)
        {
            target[position] = Math.Min(target.GetValueOrDefault(position) + (count * factor), Several);
        }
    }

    /// <summary>Numbers the letters of a subexpression, and adds to the follow sets what it contributes.</summary>
    private Summary Analyze(RegularExpression expression) =>
        expression switch
        {
            RegularExpression.Letter letter => AnalyzeLetter(letter.Name),
            RegularExpression.Union => AnalyzeUnion(expression.Operands),
            RegularExpression.Repeat star => AnalyzeStar(star.Body),
            _ => AnalyzeConcatenation(expression.Operands),
        };

    private Summary AnalyzeLetter(string letter)
    {
        int position = _letters.Count;
        _letters.Add(letter);
        _follow.Add([]);
        return new Summary(EmptyCount: 0, new Counts { [position] = 1 }, new Counts { [position] = 1 });
    }

    private Summary AnalyzeUnion(ImmutableArray<RegularExpression> terms)
    {
        int emptyCount = 0;
        Counts first = [];
        Counts last = [];
        foreach (RegularExpression operand in terms)
        {
            Summary term = Analyze(operand);
            AddAll(first, term.First, factor: 1);
            AddAll(last, term.Last, factor: 1);
            emptyCount = Math.Min(emptyCount + term.EmptyCount, Several);
        }

        return new Summary(emptyCount, first, last);
    }

    private Summary AnalyzeConcatenation(ImmutableArray<RegularExpression> factors)
    {
        int emptyCount = 1;
        Counts first = [];
        Counts last = [];
        foreach (RegularExpression operand in factors)
        {
            Summary factor = Analyze(operand);
            AddFollow(last, factor.First, ways: 1);

            // The factor can come first if all before it is empty. What was last stays last if the factor is empty.
            AddAll(first, factor.First, emptyCount);
            AddAll(factor.Last, last, factor.EmptyCount);
            last = factor.Last;
            emptyCount = Math.Min(emptyCount * factor.EmptyCount, Several);
        }

        return new Summary(emptyCount, first, last);
    }

    private Summary AnalyzeStar(RegularExpression operand)
    {
        Summary body = Analyze(operand);

        // If the body is nullable, an empty round can be added anywhere, so everything happens in several ways.
        int ways = body.EmptyCount > 0 ? Several : 1;
        AddFollow(body.Last, body.First, ways);
        Counts first = [];
        Counts last = [];
        AddAll(first, body.First, ways);
        AddAll(last, body.Last, ways);
        return new Summary(EmptyCount: ways, first, last);
    }

    /// <summary>Lets each of some positions be followed by each of some others.</summary>
    private void AddFollow(Counts positions, Counts followers, int ways)
    {
        _links += (long)positions.Count * followers.Count;
        _limits.CheckSteps("working out the follow sets", _links / LinksPerStep);
        foreach ((int position, int count) in positions)
        {
            AddAll(_follow[position], followers, count * ways);
        }
    }

    private string FormatSet(IEnumerable<int> positions) => StepText.FormatSet(positions.Select(NameOf));

    /// <summary>Writes the expression with its letters numbered, as in <c>(a1 + b2)*a3</c>.</summary>
    private string FormatLinearized()
    {
        var names = new Queue<string>(All.Select(NameOf));
        string text = _expression.Spell(_ => $"{names.Dequeue()} ");
        return text.Replace(" )", ")").Replace(" *", "*").Replace("+", "+ ").Trim();
    }

    /// <summary>The number of ways in which a subexpression matches ε, and its sets first and last.</summary>
    private readonly record struct Summary(int EmptyCount, Counts First, Counts Last);
}
