namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Says how to read a file. The options come from the command line, or from a command's other operand.
/// </summary>
public sealed record ReadingOptions
{
    /// <summary>Whether a grammar is spaced or compact. Null if the reader must detect the style.</summary>
    public SymbolStyle? Style { get; init; }

    /// <summary>The letters that <c>--alphabet</c> gives. Null if that option is absent.</summary>
    public ImmutableArray<string>? Alphabet { get; init; }

    /// <summary>The letters of the other operand. Σ ranges over these letters too.</summary>
    internal ImmutableArray<string> OtherLetters { get; init; } = [];

    /// <summary>The words that stay whole in a compact grammar.</summary>
    internal ImmutableArray<string> WholeWords { get; init; } = [];

    /// <summary>The words that are split into letters in a spaced grammar.</summary>
    internal ImmutableArray<string> SplitWords { get; init; } = [];
}
