using System.Text.Json;
using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.Reports.Conflicts;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>Whether a grammar fits a method, and its conflicts.</summary>
public sealed class CheckReport(ParserModel model, Limits limits, bool examples = true) : Report
{
    private const int MostCauses = 100;

    /// <summary>Reads the grammar again after an edit. Without it no fix can be tried, so none is offered.</summary>
    public GrammarReader? Reader { get; init; }

    /// <summary>The option by which the user can choose another method.</summary>
    public string MethodOption { get; init; } = "--method";

    private ExampleFinder? Finder => examples ? field ??= new ExampleFinder(model, limits) : null;

    /// <summary>
    /// One diagnostic for each cause. Conflicts that the grammar declares get notes, if they are asked for.
    /// </summary>
    public void AddDiagnostics(DiagnosticBag diagnostics, bool declaredToo)
    {
        foreach ((Diagnostic found, _, _) in Explanations(declaredToo))
        {
            diagnostics.Add(found);
        }
    }

    internal IEnumerable<(Diagnostic Diagnostic, Conflict? Conflict, Example? Example)> Explanations(bool declaredToo)
    {
        foreach (bool shiftReduce in new[] { true, false })
        {
            if (!model.IsExpected(shiftReduce) && model.ExpectationOf(shiftReduce) is { } expected)
            {
                yield return (
                    new Diagnostic(
                        Severity.Error,
                        DiagnosticCode.UnmetExpectation,
                        expected.Location,
                        $"the grammar declares {Wording.Count(expected.Count, "such conflict")}, "
                            + $"but has {model.CountConflicts(shiftReduce)}"
                    ),
                    null,
                    null
                );
            }
        }

        (bool shifts, bool reductions) = (model.IsExpected(shiftReduce: true), model.IsExpected(shiftReduce: false));
        bool IsDeclared(Conflict conflict) => conflict.CountsAsShiftReduce ? shifts : reductions;
        List<ConflictCause> causes = ConflictCause.Of(
            model,
            [.. model.Conflicts.Where(conflict => !IsDeclared(conflict))]
        );
        if (declaredToo)
        {
            causes.AddRange(ConflictCause.Of(model, [.. model.Conflicts.Where(IsDeclared)]));
        }

        ConflictCause[] shown = [.. causes.Take(MostCauses).Select(cause => Finder?.HardestFirst(cause) ?? cause)];
        Example?[] found = Array.ConvertAll(shown, cause => Finder?.For(cause.Conflicts[0]));
        List<Advice> advised =
            Reader is null || shown is []
                ? [.. shown.Select(_ => new Advice())]
                : Adviser.For(model, shown, limits, Reader, Finder);
        foreach ((ConflictCause cause, Example? example, Advice advice) in shown.Zip(found, advised))
        {
            var fixes = new FixWording(model, cause, advice, MethodOption);
            Diagnostic explained = model is LrModel bottomUp
                ? new LrWording(bottomUp, cause, example, fixes).Explain()
                : new LlWording((LlModel)model, cause, example, fixes).Explain();
            yield return (
                IsDeclared(cause.Conflicts[0]) ? explained with { Severity = Severity.Note } : explained,
                cause.Conflicts[0],
                example
            );
        }

        if (causes.Count > MostCauses)
        {
            yield return (
                new Diagnostic(
                    Severity.Note,
                    DiagnosticCode.LimitReached,
                    Location.Of(model.Definition.File.Path),
                    $"the conflicts have {Wording.Count(causes.Count, "cause")}, "
                        + $"and {MostCauses} are shown; --format json lists every conflict"
                ),
                null,
                null
            );
        }
    }

    internal override IEnumerable<Block> Blocks()
    {
        string[] counts =
        [
            .. model
                .Conflicts.CountBy(conflict => conflict.KindName)
                .Select(kind => Wording.Count(kind.Value, $"{kind.Key} conflict")),
        ];
        string states = model is LrModel lr ? $"{Wording.Count(lr.Table.Reachable.Count, "state")}, " : "";
        string declared =
            counts is [] || !model.ConflictsAreExpected ? ""
            : model.Definition.Dialect == Dialect.Gold ? ", on which GOLD shifts"
            : ", as declared";
        yield return new Block.Paragraph(
            $"{model.Method.Title}: {states}{(counts is [] ? "no conflicts" : Wording.List(counts, "and"))}{declared}."
        );
    }

    internal override void WriteJson(Utf8JsonWriter json) => json.Object(null, () =>
        {
            json.WriteString("method", model.Method.Keyword);
            json.WriteNumber("states", model is LrModel lr ? lr.Table.Reachable.Count : 0);
            foreach (ConflictKind kind in Enum.GetValues<ConflictKind>())
            {
                json.WriteNumber(
                    JsonNamingPolicy.CamelCase.ConvertName($"{kind}"),
                    model.Conflicts.Count(conflict => conflict.Kind == kind)
                );
            }

            json.Objects("conflicts", model.Conflicts, conflict => WriteConflict(json, conflict));
        });

    private void WriteConflict(Utf8JsonWriter json, Conflict conflict)
    {
        json.WriteString("kind", conflict.KindName);
        json.WriteString("token", model.Grammar[conflict.Terminal].Name);
        if (conflict is LrConflict bottomUp)
        {
            json.WriteNumber("state", bottomUp.State.Index);
            json.Numbers(
                "rules",
                bottomUp.Rival is { } rival ? [bottomUp.Reduction.Number, rival.Number] : [bottomUp.Reduction.Number]
            );
        }
        else
        {
            json.Numbers("rules", ((LlConflict)conflict).Productions.Select(production => production.Number));
        }

        Example? example = Finder?.For(conflict);
        json.WriteBoolean("ambiguous", example?.IsAmbiguous ?? false);
        if (example?.Sentence is not { } sentence)
        {
            json.WriteNull("example");
            return;
        }

        json.Strings("example", sentence.Select(terminal => model.Grammar[terminal].Name));
        json.WriteString("settledBy", example.SettledBy?.Keyword);
        json.Objects("readings", new[] { example.First, example.Second }.OfType<Reading>(), reading =>
        {
            json.WriteNumber("position", reading.Dot);
            json.WritePropertyName("tree");
            TreeForms.WriteJson(json, reading.Tree, model.Grammar);
        });
    }
}
