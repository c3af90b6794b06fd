using System.Globalization;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Runs;
using Parsergen.Runtime;

namespace Parsergen.Generators.Pages;

/// <summary>
/// A grammar run on an input: the verdict of <c>parse</c>, a stepper over the table's trace, and every tree.
/// </summary>
/// <param name="subject">The input, and the method if one is chosen.</param>
/// <param name="definition">The grammar.</param>
/// <param name="model">The grammar's tables; null if they could not be built.</param>
internal sealed class ParseView(PageSubject subject, ParserDefinition definition, ParserModel? model)
{
    private const int MaxSteps = 5000;
    private const int MaxTrees = 6;

    private Grammar EarleyGrammar => field ??= BnfLowering.For(definition, ParsingMethod.Lalr1);

    public static IEnumerable<Block> Verdict(ImmutableArray<InputError> errors) =>
        errors.IsEmpty
            ? [new Block.Paragraph("The input is accepted.")]
            : errors.Select(error => new PageBlock.Problem(error.ToDiagnostic()));

    public IEnumerable<Block> Blocks()
    {
        if (subject.Method is null && RunRules.DefaultsToEarley(definition))
        {
            return ByEarley();
        }

        return model is null ? [new Block.Paragraph("Mend the grammar's errors first.")] : ByTable(model);
    }

    private static Block Steps(ParserModel tables, TableRun run)
    {
        int count = run.Trace!.Steps.Count;
        return count <= MaxSteps
            ? new TableStepper(tables, run).ToBlock()
            : new Block.Paragraph($"The parse has {Wording.Count(count, "step")}, which is too many to show.");
    }

    private static TextSpan? FirstErrorOf(ImmutableArray<InputError> errors) => errors.FirstOrDefault()?.Location.Span;

    private List<Block> ByTable(ParserModel tables)
    {
        // A trace ends at the first error, so the verdict comes from a run of its own, which repairs errors.
        var parser = new TableParser(tables);
        List<Block> blocks = [.. Verdict(parser.Run(subject.InputText).Errors)];
        TableRun run = parser.Run(subject.InputText, trace: true);
        if (!run.Errors.IsEmpty && RunRules.WarningOfDefaults(tables, Location.Of(definition.File.Path)) is { } warning)
        {
            blocks.Add(new PageBlock.Problem(warning));
        }

        blocks.Add(Steps(tables, run));
        if (tables.Conflicts.Count > 0)
        {
            blocks.AddRange(View.Guarded(() => EveryTree(RunEarley())));
        }

        return blocks;
    }

    /// <summary>
    /// The verdict is Earley's, which is exact. The table's steps are shown only if they reach the same verdict.
    /// </summary>
    private List<Block> ByEarley()
    {
        ForestRun forest = RunEarley();
        List<Block> blocks = [.. Verdict(forest.Errors)];
        bool tableAgrees = false;
        if (model is not null)
        {
            TableRun run = new TableParser(model).Run(subject.InputText, trace: true);
            tableAgrees = FirstErrorOf(run.Errors) == FirstErrorOf(forest.Errors);
            blocks.Add(tableAgrees ? Steps(model, run) : NoteOfDisagreement(model));
        }

        if (forest.Errors.IsEmpty && (!tableAgrees || forest.TreeCount != 1))
        {
            blocks.AddRange(EveryTree(forest));
        }

        return blocks;
    }

    private static Block.Paragraph NoteOfDisagreement(ParserModel tables) =>
        new(
            $"That is the verdict of Earley's parser, which takes any grammar. The {tables.Method.Title} table "
                + "goes another way on this input. Choose a method to step through its table."
        );

    private ForestRun RunEarley()
    {
        var tokenizer = new Tokenizer(definition, () => model!.Lexer);
        var parser = new ChartParser(EarleyGrammar, EarleyGrammar.Start, subject.Limits);
        return parser.Earley(tokenizer.Read(subject.InputText));
    }

    private IEnumerable<Block> EveryTree(ForestRun forest)
    {
        string count = forest.TreeCount?.ToString(CultureInfo.InvariantCulture) ?? "infinitely many";
        string noun = forest.TreeCount == 1 ? "tree" : "trees";
        IEnumerable<CaptionedBlock> trees = forest
            .Trees.Take(MaxTrees)
            .Select((tree, index) => new CaptionedBlock($"Tree {index + 1}", TreeForms.Drawn(tree, EarleyGrammar)));
        return
        [
            new Block.Heading("Every tree"),
            new Block.Paragraph(
                $"With no regard to precedence or to a table's defaults, the input has {count} {noun}."
            ),
            new PageBlock.Beside([.. trees]),
        ];
    }
}
