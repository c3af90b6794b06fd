using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Runs an LL or LR table one token at a time, on an immutable stack. It is slower than a generated parser, but it
/// can report each step, and a caller can try any number of tokens on the same stack. A driver has no state of its own.
/// </summary>
internal abstract class Driver(
    SymbolTable symbols,
    ProductionTable productions,
    int[] entries,
    IReadOnlyList<int>? levelMarks
)
{
    /// <summary>The argument of a step that has none.</summary>
    protected const int NoArgument = 0;

    public SymbolTable Symbols { get; } = symbols;

    public ProductionTable Productions { get; } = productions;

    /// <summary>The nonterminal of each entry (start rule).</summary>
    public int[] Entries { get; } = entries;

    /// <summary>The <see cref="LevelMark"/> values of the table; null for code from release 0.1.0.</summary>
    public IReadOnlyList<int>? LevelMarks { get; } = levelMarks;

    /// <summary>The stack before the first token of an entry.</summary>
    public abstract ParseStack Start(int entry);

    /// <summary>Takes every step up to and including the one that consumes a terminal.</summary>
    /// <param name="stack">The stack after the previous token.</param>
    /// <param name="terminal">The lookahead, or <see cref="SymbolCode.NoToken"/>, which is always an error.</param>
    /// <param name="onStep">Is told of each step, if it is not null.</param>
    /// <returns>The stack after the terminal, or null if the terminal cannot come next.</returns>
    public abstract ParseStack? Advance(ParseStack stack, int terminal, StepHandler? onStep);

    /// <summary>
    /// The exception for code that works on the stack of each kind of driver, and has no case for this one. The uses of
    /// this method are what a new kind of driver must be added to.
    /// </summary>
    public NotSupportedException NotSupportedBy(string user) => new($"{user} has no case for {this}.");
}
