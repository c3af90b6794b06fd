namespace Parsergen.Analysis.Core.Grammars;

/// <summary>
/// A terminal or a nonterminal, as an index into <see cref="Grammar.Symbols"/>. The terminals are numbered first, so
/// that a set of terminals needs few bits.
/// </summary>
public readonly record struct Symbol(int Index)
{
    /// <summary>The index of the first terminal after <see cref="End"/>.</summary>
    public const int FirstInputTerminal = 1;

    /// <summary>The end of the input, written <c>$</c>. It is the terminal with index 0.</summary>
    public static Symbol End => default;
}
