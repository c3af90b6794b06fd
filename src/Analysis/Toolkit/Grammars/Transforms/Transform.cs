namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// The transforms of <c>parsergen transform</c>. The command takes their names and their order from this enum, so a
/// member must not be renamed. <c>LanguageOperations</c> in Toolkit/Languages applies them.
/// </summary>
public enum Transform
{
    /// <summary>Removes the ε-productions of a grammar, or the ε-moves of a finite automaton.</summary>
    RemoveEpsilon,

    /// <summary>Removes the unit productions A -> B.</summary>
    RemoveUnit,

    /// <summary>Removes the unproductive and the unreachable symbols.</summary>
    RemoveUseless,

    /// <summary>Removes useless symbols, ε-productions and unit productions.</summary>
    Proper,

    /// <summary>Brings a grammar to Chomsky normal form.</summary>
    Cnf,

    /// <summary>Brings a grammar to Greibach normal form.</summary>
    Gnf,

    /// <summary>Removes direct, indirect and hidden left recursion.</summary>
    RemoveLeftRecursion,

    /// <summary>Factors out the common prefixes of each rule's bodies.</summary>
    LeftFactor,

    /// <summary>Runs the subset construction.</summary>
    Determinize,

    /// <summary>Sends the missing moves to a sink.</summary>
    Complete,

    /// <summary>Removes the states that are on no path from an initial state to a final one.</summary>
    Trim,

    /// <summary>Builds the complete minimal DFA.</summary>
    Minimize,

    /// <summary>Gives the words over the alphabet that are not in a regular language.</summary>
    Complement,

    /// <summary>Gives the words of a regular language, each read backwards.</summary>
    Reverse,

    /// <summary>Gives the Kleene star of a regular language.</summary>
    Star,

    /// <summary>Gives the prefixes of the words of a regular language.</summary>
    Prefixes,

    /// <summary>Gives the suffixes of the words of a regular language.</summary>
    Suffixes,

    /// <summary>Gives the contiguous parts of the words of a regular language.</summary>
    Factors,

    /// <summary>Gives the words that are left when any letters are skipped in a word of a regular language.</summary>
    Subwords,

    /// <summary>Shortens an expression by the rational identities.</summary>
    Simplify,
}
