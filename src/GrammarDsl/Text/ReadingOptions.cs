namespace Parsergen.GrammarDsl.Text;

/// <summary>What the command line, or a command's other operand, tells about how to read a file.</summary>
public sealed record ReadingOptions
{
    /// <summary>Whether a grammar is spaced or compact. Null if the reader is to work it out.</summary>
    public SymbolStyle? Style { get; init; }

    /// <summary>The letters that <c>--alphabet</c> gives, or null.</summary>
    public ImmutableArray<string>? Alphabet { get; init; }

    /// <summary>The letters of the other operand, over which Σ ranges too.</summary>
    internal ImmutableArray<string> OtherLetters { get; init; } = [];

    /// <summary>The words that stay whole in a compact grammar.</summary>
    internal ImmutableArray<string> WholeWords { get; init; } = [];

    /// <summary>The words that are split into letters in a spaced grammar.</summary>
    internal ImmutableArray<string> SplitWords { get; init; } = [];
}
