using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>
/// How a language is run on an input. The command and the pages share it, so that their verdicts agree.
/// </summary>
public static class RunRules
{
    /// <summary>
    /// A course grammar describes a language and not a parser, so it has no table unless one is asked for.
    /// </summary>
    public static bool DefaultsToEarley(ParserDefinition definition) => definition.Dialect == Dialect.Course;

    /// <summary>
    /// The classes of a pattern range over the letters of its inputs too, unless its alphabet is given.
    /// </summary>
    public static Language OverInputs(Language language, IEnumerable<Location> inputs)
    {
        if (language is not Language.OfExpression { IsPattern: true, IsFixed: false })
        {
            return language;
        }

        return language.Over(
            inputs.SelectMany(input => input.Text.EnumerateRunes()).Distinct().Select(rune => rune.ToString())
        );
    }

    /// <summary>A pattern tells look-alike characters apart, as grep does.</summary>
    public static AutomatonRunner RunnerOf(Language language, Automaton automaton) =>
        new(automaton, language.File, isExact: language is Language.OfExpression { IsPattern: true });

    /// <summary>
    /// The warning for a table that is run with conflicts that it does not declare; null if it has none.
    /// </summary>
    public static Diagnostic? WarningOfDefaults(ParserModel model, Location subject)
    {
        if (model.ConflictsAreExpected || model.Conflicts.Count == 0)
        {
            return null;
        }

        string message = $"the {model.Method.Title} table has {Wording.Count(model.Conflicts.Count, "conflict")}";
        return new Diagnostic(Severity.Warning, DiagnosticCode.ConflictsTakeDefault, subject, message)
        {
            Notes =
            [
                $"Each takes its default, {(model.IsTopDown ? "" : "the shift or else ")}the earlier rule,"
                    + " so valid input may be rejected. 'parsergen check' explains them.",
            ],
        };
    }
}
