using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>A grammar compiled for LL(1).</summary>
public sealed class LlModel : ParserModel
{
    private LlModel(CheckedDefinition checkedDefinition, LlLowering lowering, PredictionTable table)
        : base(checkedDefinition)
    {
        Lowering = lowering;
        Table = table;
    }

    public LlLowering Lowering { get; }

    public PredictionTable Table { get; }

    public override ParsingMethod Method => ParsingMethod.Ll1;

    public override bool IsTopDown => true;

    public override Grammar Grammar => Table.Grammar;

    public override int? StateCount => null;

    public override IReadOnlyList<LlConflict> Conflicts => field ??= [.. Table.Conflicts];

    internal override int RowCount => Definition.Symbols.Length;

    public override LlTable Pack() => RuntimeTables.Pack(Definition, Table, LevelMarks.OfBodies(Lowering, Openers));

    public override T Accept<T>(IParserModelVisitor<T> visitor) => visitor.Visit(this);

    /// <summary>Returns null if the definition has errors.</summary>
    internal static LlModel? Build(ParserDefinition definition, Limits limits, DiagnosticBag diagnostics)
    {
        var checkedDefinition = new CheckedDefinition(definition, limits, diagnostics);
        var lowering = new LlLowering(definition);
        if (!checkedDefinition.CheckRules(lowering.Grammar))
        {
            return null;
        }

        var table = new PredictionTable(Usefulness.Of(lowering.Grammar).Reduced);
        return new LlModel(checkedDefinition, lowering, table);
    }

    internal override IEnumerable<Conflict> ConflictsOf(Grammar grammar, Limits limits) =>
        new PredictionTable(grammar).Conflicts;

    internal override DefaultRun RunWithDefaults(ImmutableArray<Symbol> sentence) => DefaultRun.Of(Table, sentence);

    internal override IEnumerable<(KeywordChoice Choice, Symbol Keyword)> KeywordChoices() =>
        KeywordChoice.AllOf(Table);
}
