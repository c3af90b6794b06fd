namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>What a piece of an expression stands for in the notation of some course.</summary>
public enum SignMeaning
{
    EmptyWord,
    EmptyLanguage,

    /// <summary>Any letter of the alphabet: Σ.</summary>
    AnyLetter,
    Union,

    /// <summary>Concatenation, as in <c>a×b</c>.</summary>
    Product,
    Intersection,
    Difference,
    Complement,

    /// <summary>A set, a range or a count, as in <c>{a,b}</c>, <c>[a-z]</c> and <c>a{3}</c>.</summary>
    SetOrCount,

    /// <summary>The anchor <c>$</c> of grep.</summary>
    Anchor,

    /// <summary>An operator that expressions do not have here, such as the reversal in <c>wᴿ</c>.</summary>
    OtherOperator,

    /// <summary>An escape or a TeX command that expressions do not have here, such as <c>\d</c>.</summary>
    OtherEscape,
}
