namespace Parsergen.Analysis.Core.Grammars;

public enum ConflictKind
{
    /// <summary>An LR parser can both shift the terminal and reduce.</summary>
    ShiftReduce,

    /// <summary>An LR parser can reduce by two productions.</summary>
    ReduceReduce,

    /// <summary>An LL parser has two productions that both start with the terminal, or are both nullable.</summary>
    FirstFirst,

    /// <summary>The terminal starts one production of an LL parser, and can follow another that is nullable.</summary>
    FirstFollow,
}
