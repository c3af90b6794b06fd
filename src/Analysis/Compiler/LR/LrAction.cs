using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>One action in a cell of the ACTION table. The default value is the action of an empty cell.</summary>
public readonly record struct LrAction
{
    /// <summary>
    /// The index of the state to shift to, or of the production to reduce by. An action holds no reference, because a
    /// large table has millions of cells.
    /// </summary>
    private readonly int _operand;

    private LrAction(LrActionKind kind, int operand = 0)
    {
        Kind = kind;
        _operand = operand;
    }

    public static LrAction None => default;

    public static LrAction Accept => new(LrActionKind.Accept);

    public static LrAction Error => new(LrActionKind.Error);

    public LrActionKind Kind { get; }

    /// <summary>The state that a shift leads to. It has no meaning for any other kind of action.</summary>
    public StateId Target => new(_operand);

    public static LrAction Shift(StateId target) => new(LrActionKind.Shift, target.Index);

    public static LrAction Reduce(Production production) => new(LrActionKind.Reduce, production.Index);

    /// <summary>Returns the production of a reduction. It has no meaning for any other kind of action.</summary>
    public Production ProductionIn(Grammar grammar) => grammar.AllProductions[_operand];
}
