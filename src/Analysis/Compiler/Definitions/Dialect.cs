namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// The syntax in which a grammar's rules are written. It decides the defaults, how a fix for a conflict is spelled, and
/// which reader checks that fix. So a reader of a new grammar format needs a member of its own here.
/// </summary>
public enum Dialect
{
    /// <summary>Parsergen's own .pg language.</summary>
    Pg,

    /// <summary>The plain context-free grammars of a course on formal languages, and all converted ones.</summary>
    Course,

    /// <summary>Yacc and its relatives, such as Bison.</summary>
    Yacc,

    /// <summary>GOLD's notation, in which a shift/reduce conflict needs no declaration.</summary>
    Gold,
}
