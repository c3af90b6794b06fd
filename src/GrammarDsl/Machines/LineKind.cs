namespace Parsergen.GrammarDsl.Machines;

/// <summary>The kinds of line in a .fa or .pda file. All but a move are declarations.</summary>
internal enum LineKind
{
    /// <summary>A move, such as <c>0 a -> 1</c>.</summary>
    Move,

    /// <summary>The letters of a finite automaton: <c>alphabet a b</c>.</summary>
    Alphabet,

    /// <summary>States of a finite automaton that need not be in any move: <c>states 0 1</c>.</summary>
    States,

    /// <summary>The initial states: <c>initial 0</c>.</summary>
    Initial,

    /// <summary>The final states: <c>final 1 2</c>.</summary>
    Final,

    /// <summary>The stack of a pushdown automaton at the start, top first: <c>stack Z</c>.</summary>
    Stack,

    /// <summary>How a pushdown automaton accepts: <c>accept empty</c>.</summary>
    Accept,
}
