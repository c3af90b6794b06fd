namespace Parsergen.Analysis.Toolkit.Steps;

/// <summary>
/// What a <see cref="Step"/> does. <c>StepBlocks</c> in Generators has the sentence for each kind. The name of a member
/// is printed in JSON, so it must not change.
/// </summary>
/// <remarks>
/// Each member says what the step holds in <see cref="Step.About"/>, and what one of its <see cref="Step.Rows"/> is.
/// The rows of a fixed point are those of <see cref="FixedPointRounds"/>.
/// </remarks>
public enum StepKind
{
    /// <summary>Starts one transform of several. About: its heading.</summary>
    Stage,

    /// <summary>Finds the productive nonterminals, as a fixed point.</summary>
    Productive,

    /// <summary>Finds the reachable nonterminals, as a fixed point.</summary>
    Reachable,

    /// <summary>Finds the nullable nonterminals, as a fixed point.</summary>
    Nullable,

    /// <summary>
    /// Finds what a nonterminal reaches by unit productions, as a fixed point. About: the nonterminal.
    /// </summary>
    UnitClosure,

    /// <summary>Drops the productions that use an unproductive symbol.</summary>
    DropUnproductive,

    /// <summary>Drops the productions of the unreachable nonterminals.</summary>
    DropUnreachable,

    /// <summary>Leaves the nullable symbols out of a rule in every possible way. About: its nonterminal.</summary>
    DropEmpty,

    /// <summary>Adds a start symbol that keeps ε in the language. About: that symbol.</summary>
    KeepEmptyWord,

    /// <summary>Replaces the unit productions of a rule. About: its nonterminal.</summary>
    DropUnits,

    /// <summary>Gives a nonterminal to each terminal that stands where a normal form allows none.</summary>
    NameTerminals,

    /// <summary>Cuts the long bodies of a rule into pairs. About: its nonterminal.</summary>
    Binarize,

    /// <summary>Expands nonterminals that begin a rule's bodies. About: the rule's nonterminal, and those.</summary>
    Substitute,

    /// <summary>Removes immediate left recursion. About: the nonterminal A, and the new nonterminal A'.</summary>
    TurnRecursion,

    /// <summary>Applies the left-corner transform to a rule. About: its nonterminal.</summary>
    LeftCorners,

    /// <summary>Left-factors a rule. About: its nonterminal, and the common prefixes.</summary>
    Factor,

    /// <summary>Adds the pushdown moves that expand a nonterminal. About: the start symbol.</summary>
    Expand,

    /// <summary>Adds the pushdown moves that match a terminal.</summary>
    Match,

    /// <summary>Runs Thompson's construction. Row: a subexpression, its start, its end, and its new moves.</summary>
    Thompson,

    /// <summary>
    /// Computes Glushkov's sets. About: the numbered expression, whether it is nullable, first, and last. Row: a
    /// position and its follow set.
    /// </summary>
    Positions,

    /// <summary>Computes the ε-closures. Row: a state and its closure.</summary>
    Closures,

    /// <summary>
    /// Runs the subset construction. About: the initial subset. Row: a subset, whether it is final, and its successor
    /// on each letter.
    /// </summary>
    Subsets,

    /// <summary>Sends the missing moves to a sink. About: the name of the sink.</summary>
    Sink,

    /// <summary>Finds the states that an initial state reaches, as a fixed point.</summary>
    Accessible,

    /// <summary>Finds the states that reach a final state, as a fixed point.</summary>
    Coaccessible,

    /// <summary>Refines a partition of the states by Moore's algorithm. Row: a round and its classes.</summary>
    Partition,

    /// <summary>Fills the table of pairs. Row: a state, and a word that separates it from each earlier state.</summary>
    SeparatedPairs,

    /// <summary>Makes a state of each class. Row: a state of the minimal DFA, and its class.</summary>
    Classes,

    /// <summary>Complements a complete DFA. About: the alphabet, and the new final states.</summary>
    SwapFinals,

    /// <summary>Reverses each move. About: the new initial states, and the new final states.</summary>
    Reverse,

    /// <summary>Builds the automaton of the Kleene star. About: the set of initial states.</summary>
    Star,

    /// <summary>Puts two automata side by side. About: the set of initial states.</summary>
    Union,

    /// <summary>Links the final states of one automaton to another. About: the set of initial states.</summary>
    Concatenation,

    /// <summary>Runs two automata on pairs of states. About: the initial pairs, and the final pairs.</summary>
    Product,

    /// <summary>Makes every useful state final.</summary>
    Prefixes,

    /// <summary>Makes every useful state initial.</summary>
    Suffixes,

    /// <summary>Adds an ε-move beside each move. About: the set of initial states.</summary>
    Subwords,

    /// <summary>Adds one start and one end, for state elimination. Row: an edge's source, target and label.</summary>
    Frame,

    /// <summary>Eliminates a state. About: the state, and the star of its loop. Row: an edge that changes.</summary>
    Eliminate,

    /// <summary>Writes an equation for the language of each state.</summary>
    Equations,

    /// <summary>
    /// Solves X = AX + B by Arden's lemma, and substitutes the solution. About: the solved equation, and A.
    /// </summary>
    Arden,

    /// <summary>Substitutes an equation that is not recursive. About: the equation.</summary>
    Insert,

    /// <summary>Simplifies an expression. Row: an identity, and a subexpression before and after it.</summary>
    Identity,

    /// <summary>
    /// Continues with the minimal DFA, which gives a far shorter expression. The step holds that DFA.
    /// </summary>
    Minimal,

    /// <summary>Turns an automaton into a right-linear grammar. Row: a state and its nonterminal.</summary>
    ToRightLinear,

    /// <summary>Turns an automaton into a left-linear grammar. Row: a state and its nonterminal.</summary>
    ToLeftLinear,

    /// <summary>Turns a right-linear grammar into an automaton.</summary>
    FromRightLinear,

    /// <summary>Turns a left-linear grammar into an automaton.</summary>
    FromLeftLinear,

    /// <summary>Shows an intermediate result. The step holds that language.</summary>
    Interim,
}
