using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// A grammar as its author wrote it, with its names resolved: EBNF, labels, actions, tokens and options. The binder
/// builds one from syntax, and the readers of other formats build one directly. Lowering turns it into the plain BNF
/// <see cref="Grammar"/> that the later passes work on.
/// </summary>
public sealed record ParserDefinition
{
    /// <summary>The grammar's main file. A location in the definition may be in another file.</summary>
    public required SourceFile File { get; init; }

    public required string Name { get; init; }

    /// <summary>
    /// The symbols by index: the end of the input, the other terminals, and then the rules. Lowering keeps the indices.
    /// </summary>
    public required ImmutableArray<SymbolInfo> Symbols { get; init; }

    /// <summary>The number of terminals, including the end of the input.</summary>
    public required int TerminalCount { get; init; }

    /// <summary>The alternatives of all rules, in the order in which they are written.</summary>
    public required ImmutableArray<Alternative> Alternatives { get; init; }

    /// <summary>The start rules. The first is the default.</summary>
    public required ImmutableArray<Symbol> Entries { get; init; }

    public required LexerDefinition Lexer { get; init; }

    public InputStyle Input { get; init; }

    public required Dialect Dialect { get; init; }

    /// <summary>The tokens that have no lexer rule, and so come from the hook.</summary>
    public IEnumerable<Symbol> HookTokens
    {
        get
        {
            IEnumerable<Symbol> tokens = SymbolsBetween(Symbol.End.Index + 1, TerminalCount);
            return tokens.Except(Lexer.Rules.Select(rule => rule.Terminal ?? Symbol.End));
        }
    }

    /// <summary>Phrases for what the reader ignored in the file, such as <c>12 actions</c> or <c>%union</c>.</summary>
    public ImmutableArray<string> PassedOver { get; init; } = [];

    public ParsingMethod Method { get; init; } = ParsingMethod.Lalr1;

    /// <summary>The namespace of the generated code, or null if the grammar gives none.</summary>
    public string? Namespace { get; init; }

    /// <summary>The text of each using directive, without the keyword.</summary>
    public ImmutableArray<Location> Usings { get; init; } = [];

    /// <summary>The C# type of each rule that has one.</summary>
    public ImmutableDictionary<Symbol, RuleType> Types { get; init; } = [];

    /// <summary>What <c>%expect</c> declares, or null if there is no such directive.</summary>
    public Expectation? ExpectedShiftReduce { get; init; }

    /// <summary>What <c>%expect-rr</c> declares, or null if there is no such directive.</summary>
    public Expectation? ExpectedReduceReduce { get; init; }

    /// <summary>The nonterminals.</summary>
    public IEnumerable<Symbol> Rules => SymbolsBetween(TerminalCount, Symbols.Length);

    public SymbolInfo this[Symbol symbol] => Symbols[symbol.Index];

    public bool IsTerminal(Symbol symbol) => symbol.Index < TerminalCount;

    public ILookup<Symbol, Alternative> AlternativesByRule() => Alternatives.ToLookup(alternative => alternative.Rule);

    /// <summary>Returns the elements of one kind in all alternatives, in the order in which they are written.</summary>
    internal IEnumerable<T> ElementsOfType<T>()
        where T : Element => Alternatives.SelectMany(alternative => alternative.Body.SelfAndDescendants()).OfType<T>();

    private static IEnumerable<Symbol> SymbolsBetween(int start, int end) =>
        Enumerable.Range(start, end - start).Select(index => new Symbol(index));
}
