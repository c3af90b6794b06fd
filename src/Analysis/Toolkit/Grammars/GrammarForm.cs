using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

public enum Shape
{
    Type1,
    Type2,
    RightRegular,
    LeftRegular,
    RightLinear,
    LeftLinear,
    EpsilonFree,
    UnitFree,
    Chomsky,
    Greibach,
}

/// <summary>The shapes that a grammar's productions have, each with the first production that does not.</summary>
public sealed class GrammarForm(PhraseGrammar grammar)
{
    private readonly bool _startRecurs = grammar.Productions.Any(production =>
        production.Right.Contains(grammar.Start)
    );

    public int ChomskyType =>
        !Has(Shape.Type2)
            ? Has(Shape.Type1)
                ? 1
                : 0
            : Has(Shape.RightRegular) || Has(Shape.LeftRegular)
                ? 3
                : 2;

    /// <summary>
    /// The production that keeps the grammar out of the next type. Of two for type 3, it is the later.
    /// </summary>
    public Rewrite? Decider =>
        ChomskyType switch
        {
            0 => Obstacle(Shape.Type1),
            1 => Obstacle(Shape.Type2),
            2 => Later(Shape.RightRegular, Shape.LeftRegular),
            _ => null,
        };

    public bool Has(Shape shape) => Obstacle(shape) is null;

    public Rewrite? Obstacle(Shape shape) => grammar.Productions.FirstOrDefault(production => !Fits(production, shape));

    /// <summary>
    /// A production that has neither of two shapes; failing that, the first by which the grammar has neither.
    /// </summary>
    public Rewrite? Later(Shape one, Shape other) =>
        Has(one) || Has(other)
            ? null
            : grammar.Productions.FirstOrDefault(production => !Fits(production, one) && !Fits(production, other))
                ?? grammar.Productions[
                    Math.Max(grammar.Productions.IndexOf(Obstacle(one)!), grammar.Productions.IndexOf(Obstacle(other)!))
                ];

    public bool Fits(Rewrite production, Shape shape)
    {
        bool[] terminals = [.. production.Right.Select(grammar.IsTerminal)];
        bool isEmptyWord = production is { Left: [Symbol head], Right: [] } && head == grammar.Start && !_startRecurs;
        return shape == Shape.Type1
            ? isEmptyWord || production.Left.Length <= production.Right.Length
            : production.Left.Length == 1
                && shape switch
                {
                    Shape.RightRegular => terminals is [] or [true] or [true, false],
                    Shape.LeftRegular => terminals is [] or [true] or [false, true],
                    Shape.RightLinear => !terminals.SkipLast(1).Contains(false),
                    Shape.LeftLinear => !terminals.Skip(1).Contains(false),
                    Shape.EpsilonFree => isEmptyWord || terminals is not [],
                    Shape.UnitFree => terminals is not [false],
                    Shape.Chomsky => isEmptyWord || terminals is [true] or [false, false],
                    Shape.Greibach => isEmptyWord || (terminals is [true, .. var rest] && !rest.Contains(true)),
                    _ => true,
                };
    }
}
