namespace Parsergen.Analysis.Core.Grammars;

/// <summary>A precedence level with its associativity. A higher level binds more tightly.</summary>
public readonly record struct Precedence(int Level, Associativity Associativity)
{
    /// <summary>The directive of each <see cref="Grammars.Associativity"/>, in the order of that enum.</summary>
    private static readonly string[] Directives = ["%left", "%right", "%nonassoc", "%precedence"];

    /// <summary>The directive that declares such a level.</summary>
    public string Directive => Directives[(int)Associativity];

    /// <summary>The associativity that a directive declares. Null if it is not a precedence directive.</summary>
    public static Associativity? AssociativityOf(string directive)
    {
        int index = Array.IndexOf(Directives, directive);
        return index < 0 ? null : (Associativity)index;
    }
}
