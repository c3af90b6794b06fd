using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>A grammar compiled for LR(0), SLR(1), LALR(1) or canonical LR(1).</summary>
public sealed class LrModel : ParserModel
{
    private readonly BnfLowering _lowering;

    private LrModel(CheckedDefinition checkedDefinition, BnfLowering lowering, ActionTable table)
        : base(checkedDefinition)
    {
        _lowering = lowering;
        Table = table;
    }

    public ActionTable Table { get; }

    /// <summary>The states that open a level of nesting.</summary>
    public BitSet OpeningStates => field ??= LevelMarks.OpeningStates(Table.Automaton, _lowering, Openers);

    public override ParsingMethod Method => Table.Automaton.Method;

    public override bool IsTopDown => false;

    public override Grammar Grammar => Table.Grammar;

    public override int? StateCount => Table.Reachable.Count;

    public override IReadOnlyList<LrConflict> Conflicts => field ??= [.. Table.Conflicts];

    internal override int RowCount => Table.Rows.Length;

    /// <summary>GOLD shifts on every shift/reduce conflict, and has no way to declare one.</summary>
    public override bool IsExpected(bool shiftReduce) =>
        (shiftReduce && Definition.Dialect == Dialect.Gold) || base.IsExpected(shiftReduce);

    public override LrTable Pack() =>
        RuntimeTables.Pack(Definition, Table, LevelMarks.OfStates(Table.Rows.Length, OpeningStates));

    public override T Accept<T>(IParserModelVisitor<T> visitor) => visitor.Visit(this);

    /// <summary>Builds the tables of an LR method. Returns null if the definition has errors.</summary>
    public static new LrModel? Build(
        ParserDefinition definition,
        ParsingMethod method,
        Limits limits,
        DiagnosticBag diagnostics
    )
    {
        var checkedDefinition = new CheckedDefinition(definition, limits, diagnostics);
        var lowering = new LrLowering(definition);
        if (!checkedDefinition.CheckRules(lowering.Grammar))
        {
            return null;
        }

        var table = new ActionTable(LrAutomaton.Build(lowering.Grammar, method, limits));
        return new LrModel(checkedDefinition, lowering, table);
    }

    internal override ActionTable TableForExamples(Limits limits) => Table;

    internal override IEnumerable<Conflict> ConflictsOf(Grammar grammar, Limits limits) =>
        new ActionTable(LrAutomaton.Build(grammar, Method, limits)).Conflicts;

    internal override DefaultRun RunWithDefaults(ImmutableArray<Symbol> sentence) => DefaultRun.Of(Table, sentence);

    internal override IEnumerable<(KeywordChoice Choice, Symbol Keyword)> KeywordChoices() =>
        KeywordChoice.AllOf(Table);
}
