namespace Parsergen.Analysis.Core.Grammars;

/// <summary>A terminal or nonterminal. Terminals are numbered first, so sets of them are short.</summary>
public readonly record struct Symbol(int Index)
{
    /// <summary>The end of the input, written <c>$</c>.</summary>
    public static Symbol End => default;
}
