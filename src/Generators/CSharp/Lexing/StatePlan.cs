using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>What the code for one state of the lexer's DFA does, in the order of these properties.</summary>
internal sealed record StatePlan(int State)
{
    /// <summary>The scan that replaces the state's move to itself, or null if there is no such scan.</summary>
    public Scan? Loop { get; init; }

    /// <summary>The lexer rule to record in case a longer match fails, or null if no record is needed.</summary>
    public int? RememberedRule { get; init; }

    /// <summary>The moves on ASCII characters that the state tests itself.</summary>
    public Move[] AsciiMoves { get; init; } = [];

    /// <summary>Whether the state looks up a code point beyond ASCII in the lexer's table.</summary>
    public bool HasNonAsciiMoves { get; init; }

    /// <summary>The state whose code handles all other input, or null if other input ends the match.</summary>
    public int? FallbackState { get; init; }

    /// <summary>The lexer rule that the state accepts, or null if the state is not final.</summary>
    public int? AcceptedRule { get; init; }

    internal sealed record Move(CodePointSet On, int Target);

    /// <summary>A vectorised search that consumes many code units at once.</summary>
    /// <param name="Set">A set of ASCII characters.</param>
    /// <param name="StopsAtSet">Whether to consume the characters outside the set, and not those inside it.</param>
    internal sealed record Scan(CodePointSet Set, bool StopsAtSet);
}
