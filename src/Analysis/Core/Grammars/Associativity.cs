namespace Parsergen.Analysis.Core.Grammars;

/// <summary>How two operators of the same precedence level group, as in <c>a - b - c</c>.</summary>
public enum Associativity
{
    /// <summary><c>%left</c>: they group as <c>(a - b) - c</c>.</summary>
    Left,

    /// <summary><c>%right</c>: they group as <c>a - (b - c)</c>.</summary>
    Right,

    /// <summary><c>%nonassoc</c>: two in a row are a syntax error.</summary>
    Forbidden,

    /// <summary><c>%precedence</c>: two in a row are a conflict.</summary>
    Unspecified,
}
