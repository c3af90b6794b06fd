using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Keywords;
using Parsergen.Analysis.Compiler.Conflicts.Messages;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler;

/// <summary>
/// The pipeline from a grammar's text to a parser, which every host calls. The front end reads and binds the text,
/// <see cref="ParserModel"/> lowers it and builds the tables, and the back end writes the code.
/// </summary>
/// <remarks>
/// Each phase adds what it finds to the diagnostics. A phase that reaches a limit throws a
/// <see cref="LimitReachedException"/>, and a language that has no context-free grammar causes an
/// <see cref="ObstacleException"/>.
/// </remarks>
public sealed class Compilation
{
    private readonly Limits _limits;
    private readonly DiagnosticBag _diagnostics;
    private readonly ConflictExplainer _explainer;

    private Compilation(ParserModel model, FrontEnd frontEnd, CompilationOptions options, DiagnosticBag diagnostics)
    {
        Model = model;
        _limits = options.Limits;
        _diagnostics = diagnostics;
        _explainer = new ConflictExplainer(model, options.Limits)
        {
            FindsExamples = options.FindsExamples,
            FixTools = options.FindsFixes ? frontEnd.FixTools : null,
            MethodOption = options.MethodOption,
        };
    }

    public ParserModel Model { get; }

    /// <summary>
    /// Runs the phases up to the tables. Returns null if the grammar has errors. Conflicts are not reported yet, so a
    /// host can show or run a table that has some.
    /// </summary>
    public static Compilation? Create(FrontEnd frontEnd, CompilationOptions options, DiagnosticBag diagnostics)
    {
        ParserDefinition? definition = frontEnd.Read(diagnostics);
        if (definition is null)
        {
            return null;
        }

        ParsingMethod method = options.Method ?? definition.Method;
        ParserModel? model = ParserModel.Build(definition, method, options.Limits, diagnostics);
        return model is null ? null : new Compilation(model, frontEnd, options, diagnostics);
    }

    /// <summary>
    /// Reports every conflict and warning. The conflicts that the grammar declares are reported as notes.
    /// </summary>
    public void Check(BackEnd backEnd)
    {
        ReportConflicts(includeDeclared: true);
        ReportWarnings(backEnd);
    }

    /// <summary>
    /// Writes the parser. Returns null, after reporting why, if the grammar has conflicts that it does not declare or
    /// if the parser could not work.
    /// </summary>
    public GeneratedFile? Generate(BackEnd backEnd)
    {
        ReportConflicts(includeDeclared: false);
        if (!Model.ConflictsAreExpected)
        {
            return null;
        }

        GenerationChecks.Run(Model, _diagnostics);
        if (_diagnostics.HasErrors)
        {
            return null;
        }

        ReportWarnings(backEnd);
        return backEnd.Generate(Model);
    }

    /// <summary>
    /// The conflicts that <see cref="Check"/> reports, for a host that shows each one beside its trees.
    /// </summary>
    public IEnumerable<ExplainedConflict> ExplainConflicts() => _explainer.Explain(includeDeclared: true);

    /// <summary>An example of one conflict; null if the options turn examples off.</summary>
    public Example? ExampleOf(Conflict conflict) => _explainer.ExampleOf(conflict);

    /// <summary>
    /// Reports the warnings that matter when a parser is checked or generated, but not when it is only run.
    /// </summary>
    public void ReportWarnings(BackEnd backEnd)
    {
        SoftKeywordCheck.Run(Model, _limits, _diagnostics);
        backEnd.Check(Model, _diagnostics);
    }

    private void ReportConflicts(bool includeDeclared)
    {
        foreach (ExplainedConflict conflict in _explainer.Explain(includeDeclared))
        {
            _diagnostics.Add(conflict.Diagnostic);
        }
    }
}
