namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// A way to convert between expressions and automata. The command takes its keywords from this enum, so a member must
/// not be renamed.
/// </summary>
public enum Construction
{
    /// <summary>From an expression to an automaton with ε-moves, with a fragment for each subexpression.</summary>
    Thompson,

    /// <summary>From an expression to an automaton without ε-moves, with a state for each position.</summary>
    Glushkov,

    /// <summary>From an automaton to an expression, by eliminating states.</summary>
    Elimination,

    /// <summary>From an automaton to an expression, by solving equations with Arden's lemma.</summary>
    Arden,
}
