using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>
/// A grammar compiled for one parsing method: its lexer, its BNF and its tables. Each family of methods has a subclass.
/// Later phases use only the members of this class, or else an <see cref="IParserModelVisitor{T}"/>.
/// </summary>
public abstract class ParserModel
{
    private readonly CheckedDefinition _checked;

    private protected ParserModel(CheckedDefinition checkedDefinition) => _checked = checkedDefinition;

    public ParserDefinition Definition => _checked.Definition;

    public Semantics Semantics => _checked.Semantics;

    public LexerAutomaton Lexer => _checked.Lexer;

    /// <summary>The elements that open a level of nesting, which is what <c>MaxDepth</c> counts.</summary>
    public IReadOnlySet<Element> Openers => field ??= Nesting.OpenersOf(Definition);

    public abstract ParsingMethod Method { get; }

    /// <summary>
    /// Whether the parser chooses a production before it reads the production's symbols. Such a parser finds a leftmost
    /// derivation, and cannot follow left recursion.
    /// </summary>
    public abstract bool IsTopDown { get; }

    /// <summary>The BNF that the tables are built on.</summary>
    public abstract Grammar Grammar { get; }

    /// <summary>The number of reachable states; null if the method has no automaton.</summary>
    public abstract int? StateCount { get; }

    public abstract IReadOnlyList<Conflict> Conflicts { get; }

    /// <summary>
    /// Whether the conflicts are as many as <c>%expect</c> and <c>%expect-rr</c> declare. With no such declaration,
    /// there must be none.
    /// </summary>
    public bool ConflictsAreExpected => IsExpected(shiftReduce: true) && IsExpected(shiftReduce: false);

    /// <summary>The number of rows that were built, which measures the cost of building the tables.</summary>
    internal abstract int RowCount { get; }

    /// <summary>
    /// Checks a definition, lowers it and builds its tables. Returns null if the definition has errors. Conflicts do
    /// not count as errors here.
    /// </summary>
    public static ParserModel? Build(
        ParserDefinition definition,
        ParsingMethod method,
        Limits limits,
        DiagnosticBag diagnostics
    ) =>
        method switch
        {
            ParsingMethod.Ll1 => LlModel.Build(definition, limits, diagnostics),
            ParsingMethod.Lr0 or ParsingMethod.Slr1 or ParsingMethod.Lalr1 or ParsingMethod.Lr1 => LrModel.Build(
                definition,
                method,
                limits,
                diagnostics
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    /// <summary>
    /// The number of conflicts that <c>%expect</c> counts, or else of those that <c>%expect-rr</c> counts.
    /// </summary>
    public int CountConflicts(bool shiftReduce) =>
        Conflicts.Count(conflict => conflict.CountsAsShiftReduce == shiftReduce);

    /// <summary>
    /// What <c>%expect</c>, or else <c>%expect-rr</c>, declares; null if the grammar has no such line.
    /// </summary>
    public Expectation? ExpectationOf(bool shiftReduce) =>
        shiftReduce ? Definition.ExpectedShiftReduce : Definition.ExpectedReduceReduce;

    /// <summary>Whether the conflicts of one kind are as many as the grammar declares.</summary>
    public virtual bool IsExpected(bool shiftReduce) =>
        CountConflicts(shiftReduce) == (ExpectationOf(shiftReduce)?.Count ?? 0);

    /// <summary>The tables in the form that the runtime interprets.</summary>
    public abstract ParseTable Pack();

    /// <summary>Calls the visitor's method for this model's family of parsing methods.</summary>
    public abstract T Accept<T>(IParserModelVisitor<T> visitor);

    /// <summary>
    /// The LR table in which examples of conflicts are searched for. A method that has none of its own uses the LR(0)
    /// table, where each choice between two productions shows as two items of one state.
    /// </summary>
    internal virtual ActionTable TableForExamples(Limits limits) =>
        new(LrAutomaton.Build(Grammar, ParsingMethod.Lr0, limits));

    /// <summary>The conflicts that this method finds in another grammar.</summary>
    internal abstract IEnumerable<Conflict> ConflictsOf(Grammar grammar, Limits limits);

    /// <summary>Runs the table on a sentence, and takes the default action in each conflict.</summary>
    internal abstract DefaultRun RunWithDefaults(ImmutableArray<Symbol> sentence);

    /// <summary>
    /// Each item at which the parser treats a soft keyword differently from a name, with that keyword.
    /// </summary>
    internal abstract IEnumerable<(KeywordChoice Choice, Symbol Keyword)> KeywordChoices();
}
