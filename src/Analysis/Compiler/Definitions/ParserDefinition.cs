using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// A grammar as its author wrote it, with names resolved: EBNF, labels, actions, tokens and options. Every reader
/// gives one, and <see cref="BnfLowering"/> turns it into the plain <see cref="Grammar"/> that the passes work on.
/// </summary>
public sealed record ParserDefinition
{
    public required SourceFile File { get; init; }

    public required string Name { get; init; }

    /// <summary>The end of the input, the other terminals, then the rules. Lowering keeps these numbers.</summary>
    public required ImmutableArray<SymbolInfo> Symbols { get; init; }

    public required int TerminalCount { get; init; }

    public required ImmutableArray<Alternative> Alternatives { get; init; }

    public required ImmutableArray<Symbol> Entries { get; init; }

    public required LexerDefinition Lexer { get; init; }

    public InputStyle Input { get; init; }

    public Dialect Dialect { get; init; }

    /// <summary>The tokens that have no pattern, and so come from the hook.</summary>
    public IEnumerable<Symbol> HookTokens =>
        Enumerable
            .Range(1, TerminalCount - 1)
            .Except(Lexer.Rules.Select(rule => rule.Terminal?.Index ?? 0))
            .Select(index => new Symbol(index));

    /// <summary>
    /// What the file holds that has no meaning here, each as a phrase: <c>12 actions</c>, <c>%union</c>.
    /// </summary>
    public ImmutableArray<string> PassedOver { get; init; } = [];

    public ParsingMethod Method { get; init; } = ParsingMethod.Lalr1;

    public string? Namespace { get; init; }

    /// <summary>The text of each using directive, without the keyword.</summary>
    public ImmutableArray<Location> Usings { get; init; } = [];

    /// <summary>The C# type of each rule that has one.</summary>
    public ImmutableDictionary<Symbol, RuleType> Types { get; init; } = [];

    /// <summary>What <c>%expect</c> declares.</summary>
    public Expectation? ExpectedShiftReduce { get; init; }

    /// <summary>What <c>%expect-rr</c> declares.</summary>
    public Expectation? ExpectedReduceReduce { get; init; }

    public IEnumerable<Symbol> Rules =>
        Enumerable.Range(TerminalCount, Symbols.Length - TerminalCount).Select(index => new Symbol(index));

    public SymbolInfo this[Symbol symbol] => Symbols[symbol.Index];

    public bool IsTerminal(Symbol symbol) => symbol.Index < TerminalCount;

    public ILookup<Symbol, Alternative> AlternativesByRule() => Alternatives.ToLookup(alternative => alternative.Rule);
}

public sealed record Expectation(int Count, Location Location);

/// <summary>A C# type. Two are equal if they are spelled alike, white space and comments apart.</summary>
public sealed partial record RuleType(Location Location)
{
    /// <summary>The type on one line, with no comments.</summary>
    public string Text { get; } = Trivia.Replace(Location.Text, " ").Trim();

    [GeneratedRegex(@"(\s|//[^\r\n]*|/\*.*?\*/)+", RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Trivia { get; }

    private string Key => Text.Replace(" ", "");

    public bool Equals(RuleType? other) => Key == other?.Key;

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);
}

/// <summary>
/// The notation that a grammar was written in, which decides its defaults and the advice that suits it.
/// </summary>
public enum Dialect
{
    Pg,
    Course,
    Yacc,

    /// <summary>A shift/reduce conflict needs no declaration.</summary>
    Gold,
}
