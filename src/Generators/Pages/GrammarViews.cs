using System.Text.Json.Nodes;
using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Messages;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Generators.BackEnds;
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
    private const int MaxStatesDrawn = 40;
    private const int MaxConflictsInSummary = 5;
    private const int MaxConflictsWithTrees = 20;
    private const int MaxAlternativesInTitle = 10;

    private readonly PageSubject _subject;
    private readonly ParserDefinition _definition;

    /// <summary>Null if the grammar has errors, or if its tables reached a limit.</summary>
    private readonly Compilation? _compilation;

    /// <summary>The diagnostics other than conflicts.</summary>
    private readonly Diagnostic[] _problems;
    private readonly List<ExplainedConflict> _conflicts = [];

    public GrammarViews(PageSubject subject, DiagnosticBag diagnostics)
    {
        _subject = subject;
        _definition = subject.Language.ToDefinition(subject.QuietLog);

        // A course grammar need not fit a method until one is chosen. Until then, conflicts and limits are only notes.
        bool needsTable = subject.Method is not null || !RunRules.DefaultsToEarley(_definition);
        try
        {
            var frontEnd = new FrontEnd(_ => _definition, subject.FixTools);
            var options = new CompilationOptions(subject.Limits) { Method = subject.Method };
            _compilation = Compilation.Create(frontEnd, options, diagnostics);
            if (_compilation is not null)
            {
                _conflicts = [.. _compilation.ExplainConflicts()];
                _compilation.ReportWarnings(CSharpBackEnd.Default);
            }
        }
        catch (LimitReachedException limit)
        {
            Location location = limit.Location ?? Location.Of(_definition.File.Path);
            Severity severity = needsTable ? Severity.Error : Severity.Note;
            diagnostics.Add(new Diagnostic(severity, DiagnosticCode.LimitReached, location, limit.Message));
        }

        if (!needsTable)
        {
            _conflicts = _conflicts.ConvertAll(AsNote);
        }

        _problems = [.. diagnostics.InSourceOrder];
        _conflicts.ForEach(conflict => diagnostics.Add(conflict.Diagnostic));
    }

    private GrammarReport Analysis =>
        field ??= new GrammarReport(
            new GrammarAnalysis(_definition, _subject.Limits),
            _subject.Language.ToPhraseGrammar(_subject.QuietLog)
        );

    public IEnumerable<View> All()
    {
        yield return new View("summary", "Summary", Summary);
        yield return new View("rules", "Rules", Railroads);
        yield return new View("sets", "FIRST and FOLLOW", () => Analysis.Sets());
        foreach (View view in _compilation is null ? [] : ParserViews(_compilation))
        {
            yield return view;
        }

        yield return new View("forms", "Normal forms", () => new NormalFormsView(_subject).Blocks());
        if (_subject.Input is not null)
        {
            yield return new View("run", "Parse", () =>
                new ParseView(_subject, _definition, _compilation?.Model).Blocks()
            );
        }
    }

    private static ExplainedConflict AsNote(ExplainedConflict conflict) =>
        conflict with
        {
            Diagnostic = conflict.Diagnostic with { Severity = Severity.Note },
        };

    /// <summary>The trees of a conflict's example, in the order in which its message lists them.</summary>
    private static List<CaptionedBlock> TreesOf(ExplainedConflict conflict, Grammar grammar)
    {
        Reading? first = conflict.Example?.First;
        Reading? second = conflict.Example?.Second;
        (string Caption, Reading? Reading)[] readings =
            conflict.Conflict?.Kind == ConflictKind.ShiftReduce
                ? [("If it shifts", second), ("If it reduces", first)]
                : [("By the first", first), ("By the second", second)];
        List<CaptionedBlock> trees = [];
        foreach ((string caption, Reading? reading) in readings)
        {
            if (reading is not null)
            {
                trees.Add(new CaptionedBlock(caption, TreeForms.Drawn(reading.Tree, grammar)));
            }
        }

        return trees;
    }

    private static IEnumerable<Block> Lexer(LexerAutomaton lexer)
    {
        int states = lexer.Dfa.StateCount;
        yield return states <= MaxStatesDrawn
            ? new Block.Picture(Graphs.Of(lexer))
            : new Block.Paragraph(
                $"The automaton has {Wording.Count(states, "state")}, which a table shows better than a picture."
            );
        yield return new LexerTables(lexer).Table();
    }

    private static IEnumerable<Block> States(MethodTables tables)
    {
        var states = new JsonArray([.. tables.States().Select(ToJson)]);
        yield return new Block.Paragraph("Kernel items come first; + marks those that the closure adds.");
        yield return new PageBlock.Explorer(states.ToJsonString());
        if (states.Count <= MaxStatesDrawn && tables.Picture() is { } automaton)
        {
            yield return new Block.Picture(automaton);
        }
    }

    /// <summary>The form in which the page's script reads a state.</summary>
    private static JsonArray ToJson(StateDescription state) =>
        new(
            HtmlDocument.Strings(state.Lines.Select(Wording.Visible)),
            Wording.Visible(state.AccessingSymbol),
            new JsonArray([.. state.Successors.Select(successor => JsonValue.Create(successor))])
        );

    private IEnumerable<View> ParserViews(Compilation compilation)
    {
        ParserModel model = compilation.Model;
        var report = new TablesReport(model);
        var tables = MethodTables.Of(model);
        yield return new View("conflicts", "Conflicts", () => Conflicts(compilation));
        yield return new View("tables", "Tables", () => [.. report.Productions(), .. tables.PageBlocks()]);
        if (model.StateCount is not null)
        {
            yield return new View("states", "Item sets", () => States(tables));
        }

        if (report.HasLexer)
        {
            yield return new View("lexer", "Lexer", () => Lexer(model.Lexer));
        }
    }

    private List<Block> Summary()
    {
        List<Block> blocks = [Analysis.Size()];
        if (_compilation is not null)
        {
            blocks.AddRange(new CheckReport(_compilation).Blocks());
        }

        blocks.AddRange(_problems.Select(problem => new PageBlock.Problem(problem)));
        foreach (ExplainedConflict conflict in _conflicts.Take(MaxConflictsInSummary))
        {
            blocks.Add(new PageBlock.Problem(conflict.Diagnostic with { Notes = [] }));
        }

        blocks.Add(
            new PageBlock.Beside([new("Type and form", Analysis.Facts()), new("Parser classes", Analysis.Classes())])
        );
        blocks.Add(Analysis.Findings());
        return blocks;
    }

    private IEnumerable<Block> Railroads()
    {
        foreach (IGrouping<Symbol, Alternative> rule in _definition.AlternativesByRule())
        {
            string title = _definition.Spell(rule.Key, rule.Take(MaxAlternativesInTitle));
            var diagram = new Railroad(_definition, [rule]) { Title = title };
            yield return new PageBlock.Anchored($"rule-{rule.Key.Index}", new Block.Picture(diagram));
        }
    }

    private List<Block> Conflicts(Compilation compilation)
    {
        List<Block> blocks = [.. new CheckReport(compilation).Blocks()];
        foreach ((int index, ExplainedConflict conflict) in _conflicts.Index())
        {
            blocks.Add(new PageBlock.Problem(conflict.Diagnostic));
            blocks.Add(
                new PageBlock.Beside(index < MaxConflictsWithTrees ? TreesOf(conflict, compilation.Model.Grammar) : [])
            );
        }

        return blocks;
    }
}
