namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>The notation in which a grammar was written. It decides the defaults, and what advice is given.</summary>
public enum Dialect
{
    /// <summary>Parsergen's own .pg language.</summary>
    Pg,

    /// <summary>The plain context-free grammars of a course on formal languages.</summary>
    Course,

    /// <summary>Yacc and its relatives, such as Bison.</summary>
    Yacc,

    /// <summary>GOLD's notation, in which a shift/reduce conflict needs no declaration.</summary>
    Gold,
}
