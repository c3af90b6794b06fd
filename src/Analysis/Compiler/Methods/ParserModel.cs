using Parsergen.Analysis.Compiler.Binding;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>
/// All that is worked out from a definition for one method: what is checked, run, shown and generated.
/// </summary>
public abstract class ParserModel
{
    private readonly Lazy<LexerAutomaton> _lexer;

    private protected ParserModel(ParserDefinition definition, Semantics semantics, Lazy<LexerAutomaton> lexer) =>
        (Definition, Semantics, _lexer) = (definition, semantics, lexer);

    public ParserDefinition Definition { get; }

    public Semantics Semantics { get; }

    public LexerAutomaton Lexer => _lexer.Value;

    /// <summary>The elements that open a level of nesting, which is what <c>MaxDepth</c> counts.</summary>
    public IReadOnlySet<Element> Openers => field ??= Nesting.OpenersOf(Definition);

    public abstract ParsingMethod Method { get; }

    /// <summary>The BNF that the tables are built on.</summary>
    public abstract Grammar Grammar { get; }

    public abstract IReadOnlyList<Conflict> Conflicts { get; }

    /// <summary>
    /// Whether the conflicts are as many as <c>%expect</c> and <c>%expect-rr</c> declare, or else none.
    /// </summary>
    public bool ConflictsAreExpected => IsExpected(shiftReduce: true) && IsExpected(shiftReduce: false);

    /// <summary>Runs the passes. Null if the definition has errors; conflicts are not among those.</summary>
    public static ParserModel? Build(
        ParserDefinition definition,
        ParsingMethod method,
        Limits limits,
        DiagnosticBag diagnostics
    )
    {
        var semantics = Semantics.Of(definition, diagnostics);

        // A lexer that the author did not write has no mistakes to find, and only generated code needs it.
        Lazy<LexerAutomaton> lexer =
            definition.Input == InputStyle.Lexer
                ? new(LexerAutomaton.Build(definition.Lexer, limits, diagnostics))
                : new(() => LexerAutomaton.Build(definition.Lexer, limits, new DiagnosticBag()));
        BnfLowering lowering = method == ParsingMethod.Ll1 ? new LlLowering(definition) : new LrLowering(definition);
        Grammar grammar = lowering.Grammar;
        RuleChecks.Run(definition, grammar, diagnostics);
        if (diagnostics.HasErrors)
        {
            return null;
        }

        if (definition.Lexer.Modes.Length > 1)
        {
            UnreadableTokens.Report(definition, lexer.Value, limits, diagnostics);
        }

        if (lowering is LlLowering topDown)
        {
            var predictions = new PredictionTable(Usefulness.Of(grammar).Reduced);
            return new LlModel(definition, semantics, lexer, topDown, predictions);
        }

        var actions = new ActionTable(LrAutomaton.Build(grammar, method, limits));
        return new LrModel(definition, semantics, lexer, lowering, actions);
    }

    public int CountConflicts(bool shiftReduce) =>
        Conflicts.Count(conflict => conflict.CountsAsShiftReduce == shiftReduce);

    public Expectation? ExpectationOf(bool shiftReduce) =>
        shiftReduce ? Definition.ExpectedShiftReduce : Definition.ExpectedReduceReduce;

    public bool IsExpected(bool shiftReduce) =>
        (shiftReduce && Definition.Dialect == Dialect.Gold && this is LrModel)
        || CountConflicts(shiftReduce) == (ExpectationOf(shiftReduce)?.Count ?? 0);

    public abstract ParseTable Pack();

    /// <summary>Calls the visitor's method for this model's family of parsing methods.</summary>
    public abstract T Accept<T>(IParserModelVisitor<T> visitor);
}

public sealed class LlModel(
    ParserDefinition definition,
    Semantics semantics,
    Lazy<LexerAutomaton> lexer,
    LlLowering lowering,
    PredictionTable table
) : ParserModel(definition, semantics, lexer)
{
    public LlLowering Lowering { get; } = lowering;

    public PredictionTable Table { get; } = table;

    public override ParsingMethod Method => ParsingMethod.Ll1;

    public override Grammar Grammar => Table.Grammar;

    public override IReadOnlyList<LlConflict> Conflicts => field ??= [.. Table.Conflicts];

    public override T Accept<T>(IParserModelVisitor<T> visitor) => visitor.Visit(this);

    public override LlTable Pack() => RuntimeTables.Pack(Definition, Table, LevelMarks.OfBodies(Lowering, Openers));
}

public sealed class LrModel(
    ParserDefinition definition,
    Semantics semantics,
    Lazy<LexerAutomaton> lexer,
    BnfLowering lowering,
    ActionTable table
) : ParserModel(definition, semantics, lexer)
{
    public ActionTable Table { get; } = table;

    /// <summary>The states that open a level of nesting.</summary>
    public BitSet OpeningStates => field ??= LevelMarks.OpeningStates(Table.Automaton, lowering, Openers);

    public override ParsingMethod Method => Table.Automaton.Method;

    public override Grammar Grammar => Table.Grammar;

    public override IReadOnlyList<LrConflict> Conflicts => field ??= [.. Table.Conflicts];

    public override T Accept<T>(IParserModelVisitor<T> visitor) => visitor.Visit(this);

    public override LrTable Pack() =>
        RuntimeTables.Pack(Definition, Table, LevelMarks.OfStates(Table.Rows.Length, OpeningStates));
}
