using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;

namespace Parsergen.Generators.Pages;

/// <summary>What a page is to show.</summary>
/// <param name="Language">The language.</param>
/// <param name="Method">For a grammar, the method to use in place of its own.</param>
/// <param name="Input">A text to run the language on.</param>
/// <param name="Limits">The bounds on each view.</param>
/// <param name="Write">Writes a language in its text notation.</param>
/// <param name="FixTools">What is needed to try the fixes for a grammar's conflicts.</param>
public sealed record PageSubject(
    Language Language,
    ParsingMethod? Method,
    string? Input,
    Limits Limits,
    Func<Language, IEnumerable<string>> Write,
    FixTools FixTools
)
{
    /// <summary>A log for a construction whose steps are not shown.</summary>
    internal StepLog QuietLog => new(Limits);

    internal Location InputText => new SourceFile("input", Input ?? "").Whole;

    internal IEnumerable<Block> Show(Language language) =>
        new LanguageReport(language, steps: null, Write, asTable: true).Blocks();
}
