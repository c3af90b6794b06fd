namespace Parsergen.Analysis.Core.Grammars;

public enum Associativity
{
    Left,
    Right,

    /// <summary><c>%nonassoc</c>: two in a row are a syntax error.</summary>
    Forbidden,

    /// <summary><c>%precedence</c>: two in a row are a conflict.</summary>
    Unspecified,
}

/// <summary>A precedence level. A higher one binds more tightly.</summary>
public readonly record struct Precedence(int Level, Associativity Associativity)
{
    /// <summary>In the order of <see cref="Grammars.Associativity"/>.</summary>
    private static readonly string[] Directives = ["%left", "%right", "%nonassoc", "%precedence"];

    /// <summary>The directive that declares such a level.</summary>
    public string Directive => Directives[(int)Associativity];

    public static Associativity? AssociativityOf(string directive) =>
        Array.IndexOf(Directives, directive) is >= 0 and int found ? (Associativity)found : null;
}
