using System.Text.Json.Nodes;
using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Diagrams;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;
using Parsergen.Generators.Reports.Parsers;
using Parsergen.Generators.Reports.Runs;
using Parsergen.Runtime;

namespace Parsergen.Generators.Pages;

/// <summary>The views of a context-free grammar.</summary>
internal sealed class GrammarViews
{
    private const int MostStatesDrawn = 40;
    private const int MostRulesWithSteps = 40;
    private const int MostTreePairs = 20;
    private readonly PageSubject _subject;
    private readonly ParserDefinition _definition;
    private readonly ParserModel? _model;
    private readonly Diagnostic[] _problems;
    private readonly List<(Diagnostic Diagnostic, Conflict? Conflict, Example? Example)> _conflicts = [];

    public GrammarViews(PageSubject subject, DiagnosticBag diagnostics)
    {
        (_subject, _definition) = (subject, subject.Language.ToDefinition(subject.Quiet));

        // Until a method is chosen, a course grammar need not fit one, and what keeps it from a table is no error.
        bool needsTable = subject.Method is not null || !RunRules.DefaultsToEarley(_definition);
        try
        {
            _model = ParserModel.Build(_definition, subject.Method ?? _definition.Method, subject.Limits, diagnostics);
            _conflicts = _model is null
                ? []
                :
                [
                    .. new CheckReport(_model, subject.Limits) { Reader = subject.Reader }.Explanations(
                        declaredToo: true
                    ),
                ];
            if (_model is not null)
            {
                ParserWarnings.Add(_model, subject.Limits, diagnostics);
            }
        }
        catch (LimitReachedException limit)
        {
            Location place = limit.Location ?? Location.Of(_definition.File.Path);
            Severity severity = needsTable ? Severity.Error : Severity.Note;
            diagnostics.Add(new Diagnostic(severity, DiagnosticCode.LimitReached, place, limit.Message));
        }

        if (!needsTable)
        {
            _conflicts = _conflicts.ConvertAll(found =>
                found with
                {
                    Diagnostic = found.Diagnostic with { Severity = Severity.Note },
                }
            );
        }

        _problems = [.. diagnostics.InSourceOrder];
        _conflicts.ForEach(conflict => diagnostics.Add(conflict.Diagnostic));
    }

    private PhraseGrammar Rules => _subject.Language.ToGrammar(_subject.Quiet);
    private GrammarReport Analysis =>
        field ??= new GrammarReport(
            new GrammarAnalysis(_definition, _subject.Limits),
            Rules,
            longer: null,
            leastK: null
        );

    public IEnumerable<View> All() =>
        new View?[]
        {
            new("summary", "Summary", Summary),
            new("rules", "Rules", Railroads),
            new("sets", "FIRST and FOLLOW", () => Analysis.Sets()),
            _model is null ? null : new("conflicts", "Conflicts", () => Conflicts(_model)),
            _model is null ? null : new("tables", "Tables", () => Tables(_model)),
            _model is LrModel lr ? new("states", "Item sets", () => States(lr)) : null,
            _model is not null && new TablesReport(_model).HasLexer
                ? new("lexer", "Lexer", () => Lexer(_model.Lexer))
                : null,
            new("forms", "Normal forms", NormalForms),
            _subject.Input is null
                ? null
                : new("run", "Parse", () => new ParseView(_subject, _definition, _model).Blocks()),
        }.OfType<View>();

    private IEnumerable<Block> Summary() =>
        [
            Analysis.Size(),
            .. _model is null ? [] : new CheckReport(_model, _subject.Limits).Blocks(),
            .. _problems.Select(found => new PageBlock.Problem(found)),
            .. _conflicts
                .Select(conflict => new PageBlock.Problem(conflict.Diagnostic with { Notes = [] }))
                .Take(MostTreePairs / 4),
            new PageBlock.Beside([("Type and form", Analysis.Facts()), ("Parser classes", Analysis.Classes())]),
            Analysis.Findings(),
        ];

    private IEnumerable<Block> Railroads() =>
        _definition
            .AlternativesByRule()
            .Select(rule => new PageBlock.Anchored(
                $"rule-{rule.Key.Index}",
                new Block.Picture(
                    new Railroad(_definition, [rule]) { Title = _definition.Spell(rule.Key, rule.Take(10)) }
                )
            ));

    private IEnumerable<Block> Conflicts(ParserModel model) =>
        new CheckReport(model, _subject.Limits)
            .Blocks()
            .Concat(
                _conflicts.SelectMany(
                    (found, at) =>
                    {
                        string[] choices =
                            found.Conflict?.Kind == ConflictKind.ShiftReduce
                                ? ["If it reduces", "If it shifts"]
                                : ["By the first", "By the second"];
                        (string, Block)[] trees =
                        [
                            .. new[] { found.Example?.First, found.Example?.Second }
                                .Zip(choices)
                                .Where(reading => reading.First is not null && at < MostTreePairs)
                                .Select(reading =>
                                    (reading.Second, (Block)TreeForms.Drawn(reading.First!.Tree, model.Grammar))
                                ),
                        ];
                        return new Block[]
                        {
                            new PageBlock.Problem(found.Diagnostic),
                            new PageBlock.Beside(
                                found.Conflict?.Kind == ConflictKind.ShiftReduce ? [.. trees.Reverse()] : trees
                            ),
                        };
                    }
                )
            );

    private static IEnumerable<Block> Tables(ParserModel model) =>
        [
            .. new TablesReport(model).Productions(),
            .. model is LrModel lr
                ? new LrTables(lr.Table).Cells(ParseView.FitsMatrix(model))
                : new LlTables(((LlModel)model).Table).Blocks(),
        ];

    private static IEnumerable<Block> Lexer(LexerAutomaton lexer) =>
        new LexerTables(lexer)
            .Blocks()
            .Skip(1)
            .Prepend(
                lexer.Dfa.StateCount <= MostStatesDrawn
                    ? new Block.Picture(Graphs.Of(lexer))
                    : new Block.Paragraph(
                        $"The automaton has {Wording.Count(lexer.Dfa.StateCount, "state")}, which a table shows better than a picture."
                    )
            );

    private static IEnumerable<Block> States(LrModel model)
    {
        (var tables, LrAutomaton automaton) = (new LrTables(model.Table), model.Table.Automaton);
        var states = new JsonArray([
            .. model.Table.Rows.Select(row => new JsonArray(
                HtmlDocument.Strings(tables.Describe(row).Select(Wording.Visible)),
                automaton.AccessingSymbol(row.State) is { } symbol
                    ? Wording.Visible(model.Grammar[symbol].Spelling)
                    : "",
                new JsonArray([.. row.State.Targets.ToArray().Select(target => JsonValue.Create(target))])
            )),
        ]);
        return
        [
            new Block.Paragraph("Kernel items come first; + marks those that the closure adds."),
            new PageBlock.Explorer(states.ToJsonString()),
            .. automaton.States.Length <= MostStatesDrawn
                ? [new Block.Picture(Graphs.Of(model.Table))]
                : Array.Empty<Block>(),
        ];
    }

    // A large grammar's normal forms would bury the rest of the page.
    private IEnumerable<Block> NormalForms() =>
        new[]
        {
            (Transform.Proper, "Proper"),
            (Transform.Cnf, "Chomsky normal form"),
            (Transform.Gnf, "Greibach normal form"),
            (Transform.RemoveLeftRecursion, "Without left recursion"),
            (Transform.LeftFactor, "Left-factored"),
        }.SelectMany(form =>
            Page.Guarded(() =>
                {
                    var working = new StepLog(
                        _subject.Limits with
                        {
                            MaxRules = Math.Min(_subject.Limits.MaxRules, 2000),
                        },
                        isShown: Rules.Productions.Length <= MostRulesWithSteps
                    );
                    IEnumerable<Block> result = _subject.Show(_subject.Language.Apply(form.Item1, working));
                    return result.Concat(
                        working.Steps.Count == 0
                            ? []
                            :
                            [
                                new PageBlock.Folded(
                                    "Steps",
                                    working.Steps.SelectMany(step => StepBlocks.Of(step, _ => []))
                                ),
                            ]
                    );
                })
                .Prepend(new Block.Heading(form.Item2))
        );
}
