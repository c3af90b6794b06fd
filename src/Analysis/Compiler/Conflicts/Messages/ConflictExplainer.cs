using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>
/// Turns a model's conflicts into messages. It groups them by cause, finds an example and a fix for each cause, and
/// then words the result.
/// </summary>
internal sealed class ConflictExplainer(ParserModel model, Limits limits)
{
    public const string DefaultMethodOption = "--method";

    private const int MaxCauses = 100;

    public bool FindsExamples { get; init; } = true;

    /// <summary>If this is null, no fix can be tried, so none is offered.</summary>
    public FixTools? FixTools { get; init; }

    /// <summary>The option by which the user can choose another method.</summary>
    public string MethodOption { get; init; } = DefaultMethodOption;

    private ExampleFinder? Examples => FindsExamples ? field ??= new ExampleFinder(model, limits) : null;

    /// <summary>Returns null if examples are turned off.</summary>
    public Example? ExampleOf(Conflict conflict) => Examples?.For(conflict);

    /// <summary>One message for each cause.</summary>
    /// <param name="includeDeclared">
    /// Whether the conflicts that the grammar declares get a message too, as a note.
    /// </param>
    public IEnumerable<ExplainedConflict> Explain(bool includeDeclared)
    {
        foreach (Diagnostic wrongCount in WrongCounts())
        {
            yield return new ExplainedConflict(wrongCount);
        }

        bool shiftReduceIsDeclared = model.IsExpected(shiftReduce: true);
        bool reduceReduceIsDeclared = model.IsExpected(shiftReduce: false);
        bool IsDeclared(Conflict conflict) =>
            conflict.CountsAsShiftReduce ? shiftReduceIsDeclared : reduceReduceIsDeclared;

        List<ConflictCause> causes = ConflictCause.Of(model, conflict => !IsDeclared(conflict));
        if (includeDeclared)
        {
            causes.AddRange(ConflictCause.Of(model, IsDeclared));
        }

        foreach (ExplainedConflict explained in ExplainCauses(causes.Take(MaxCauses), IsDeclared))
        {
            yield return explained;
        }

        if (causes.Count > MaxCauses)
        {
            yield return new ExplainedConflict(TooManyCauses(causes.Count));
        }
    }

    private IEnumerable<ExplainedConflict> ExplainCauses(
        IEnumerable<ConflictCause> unsorted,
        Func<Conflict, bool> isDeclared
    )
    {
        ConflictCause[] causes = [.. unsorted.Select(cause => Examples?.HardestFirst(cause) ?? cause)];
        if (causes is [])
        {
            yield break;
        }

        // The examples are found before the fixes, so that they get the larger share of the steps.
        Example?[] examples = Array.ConvertAll(causes, cause => ExampleOf(cause.Conflicts[0]));
        MethodSupport method = model.Accept(new MethodSupportFactory());
        List<Advice> advice = FixTools is null
            ? [.. causes.Select(_ => new Advice())]
            : method.CreateAdviser(new AdviceContext(limits, FixTools, Examples)).Advise(causes);
        for (int index = 0; index < causes.Length; index++)
        {
            ConflictCause cause = causes[index];
            var fixes = new FixWording(model, cause, advice[index], MethodOption);
            Diagnostic diagnostic = method.CreateWording(cause, examples[index], fixes).Explain();
            if (isDeclared(cause.Conflicts[0]))
            {
                diagnostic = diagnostic with { Severity = Severity.Note };
            }

            yield return new ExplainedConflict(diagnostic, cause.Conflicts[0], examples[index]);
        }
    }

    /// <summary>
    /// An error for each <c>%expect</c> or <c>%expect-rr</c> whose number is not that of the conflicts.
    /// </summary>
    private IEnumerable<Diagnostic> WrongCounts()
    {
        foreach (bool shiftReduce in new[] { true, false })
        {
            if (!model.IsExpected(shiftReduce) && model.ExpectationOf(shiftReduce) is { } expected)
            {
                yield return new Diagnostic(
                    Severity.Error,
                    DiagnosticCode.UnmetExpectation,
                    expected.Location,
                    $"the grammar declares {Wording.Count(expected.Count, "such conflict")}, "
                        + $"but has {model.CountConflicts(shiftReduce)}"
                );
            }
        }
    }

    private Diagnostic TooManyCauses(int count) =>
        new(
            Severity.Note,
            DiagnosticCode.LimitReached,
            Location.Of(model.Definition.File.Path),
            $"the conflicts have {Wording.Count(count, "cause")}, "
                + $"and {MaxCauses} are shown; --format json lists every conflict"
        );

    /// <summary>The two parts of an explanation that depend on the parsing method.</summary>
    private sealed record MethodSupport(
        Func<AdviceContext, Adviser> CreateAdviser,
        Func<ConflictCause, Example?, FixWording, ConflictWording> CreateWording
    );

    private sealed class MethodSupportFactory : IParserModelVisitor<MethodSupport>
    {
        public MethodSupport Visit(LlModel model) =>
            new(
                context => new LlAdviser(model, context),
                (cause, example, fixes) => new LlWording(model, cause, example, fixes)
            );

        public MethodSupport Visit(LrModel model) =>
            new(
                context => new LrAdviser(model, context),
                (cause, example, fixes) => new LrWording(model, cause, example, fixes)
            );
    }
}
