namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>Says which <see cref="Shape"/>s a grammar has. For a shape that it lacks, it names a production.</summary>
public sealed class GrammarForm(PhraseGrammar grammar)
{
    // The kinds of symbol, for the patterns of bodies.
    private const bool Terminal = true;
    private const bool Nonterminal = false;

    private readonly bool _startOccursInBody = grammar.Productions.Any(production =>
        production.Right.Contains(grammar.Start)
    );

    /// <summary>The highest type of Chomsky's hierarchy that the grammar has, from 0 to 3.</summary>
    public int ChomskyType
    {
        get
        {
            if (!Has(Shape.Type2))
            {
                return Has(Shape.Type1) ? 1 : 0;
            }

            return Has(Shape.RightRegular) || Has(Shape.LeftRegular) ? 3 : 2;
        }
    }

    /// <summary>The production that keeps the grammar out of the next higher type. Null for type 3.</summary>
    public Rewrite? Decider =>
        ChomskyType switch
        {
            0 => Obstacle(Shape.Type1),
            1 => Obstacle(Shape.Type2),
            2 => ObstacleToEither(Shape.RightRegular, Shape.LeftRegular),
            _ => null,
        };

    public bool Has(Shape shape) => Obstacle(shape) is null;

    /// <summary>The first production that does not have a shape. Null if all of them have it.</summary>
    public Rewrite? Obstacle(Shape shape) => grammar.Productions.FirstOrDefault(production => !Fits(production, shape));

    /// <summary>Whether one production has a shape.</summary>
    public bool Fits(Rewrite production, Shape shape)
    {
        bool isStartToEpsilon =
            production.Right.IsEmpty && production.Left.Length == 1 && production.Left[0] == grammar.Start;
        bool isAllowedEpsilon = isStartToEpsilon && !_startOccursInBody;
        if (shape == Shape.Type1)
        {
            return isAllowedEpsilon || production.Left.Length <= production.Right.Length;
        }

        if (production.Left.Length != 1)
        {
            return false;
        }

        bool[] body = [.. production.Right.Select(grammar.IsTerminal)];
        return shape switch
        {
            Shape.RightRegular => body is [] or [Terminal] or [Terminal, Nonterminal],
            Shape.LeftRegular => body is [] or [Terminal] or [Nonterminal, Terminal],
            Shape.RightLinear => !body.SkipLast(1).Contains(Nonterminal),
            Shape.LeftLinear => !body.Skip(1).Contains(Nonterminal),
            Shape.EpsilonFree => isAllowedEpsilon || body is not [],
            Shape.UnitFree => body is not [Nonterminal],
            Shape.Chomsky => isAllowedEpsilon || body is [Terminal] or [Nonterminal, Nonterminal],
            Shape.Greibach => isAllowedEpsilon || (body is [Terminal, ..] && !body.Skip(1).Contains(Terminal)),
            _ => true,
        };
    }

    /// <summary>
    /// A production that keeps the grammar from having either of two shapes, or null if it has one of them. It is the
    /// first production that has neither shape. If each has one of the two, it is the first that mixes them.
    /// </summary>
    internal Rewrite? ObstacleToEither(Shape first, Shape second)
    {
        Rewrite? firstObstacle = Obstacle(first);
        Rewrite? secondObstacle = Obstacle(second);
        if (firstObstacle is null || secondObstacle is null)
        {
            return null;
        }

        ImmutableArray<Rewrite> productions = grammar.Productions;
        Rewrite? withNeither = productions.FirstOrDefault(production =>
            !Fits(production, first) && !Fits(production, second)
        );
        return withNeither
            ?? productions[Math.Max(productions.IndexOf(firstObstacle), productions.IndexOf(secondObstacle))];
    }
}
