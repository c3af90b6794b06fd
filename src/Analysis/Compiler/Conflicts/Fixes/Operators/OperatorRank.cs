namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>How mathematics and most languages rank their operators, from the loosest to the tightest.</summary>
internal enum OperatorRank
{
    /// <summary>A form such as <c>if … then E</c>, whose last operand reaches as far as it can.</summary>
    Statement,
    Sequence,
    List,
    Assignment,
    Conditional,
    Equivalence,
    Implication,
    Or,
    And,

    /// <summary>The word <c>not</c>, whose operand is a whole comparison, as in logic, SQL and Python.</summary>
    Negation,
    Equality,
    Comparison,

    /// <summary>An infix operator that has no conventional rank.</summary>
    Unknown,
    BitwiseOr,
    BitwiseXor,
    BitwiseAnd,
    Shift,
    Sum,
    Product,
    Prefix,
    Power,

    /// <summary>Two operands side by side.</summary>
    Application,
    Access,
    Postfix,
}
