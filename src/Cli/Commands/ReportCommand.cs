using System.CommandLine;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Pages;
using Parsergen.Generators.Reports;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Commands;

internal sealed class ReportCommand()
    : Verb(
        "report",
        "Write one HTML page with everything about a language",
        CommonOptions.Language,
        CommonOptions.Output,
        CommonOptions.Method,
        Text,
        CommonOptions.Alphabet
    )
{
    private static readonly Option<string> Text = new("--text")
    {
        Description = "Add a stepper that runs on this text",
        HelpName = "TEXT",
    };

    public override IReadOnlyList<string> Examples =>
        [
            "report grammars/arithmetic.pg --text \"2 + 3 * 4\" -o arithmetic.html",
            "report \"re:(a+b)*abb\" --text aabb -o abb.html",
        ];

    public override Status Run(Invocation invocation)
    {
        var subject = new PageSubject(
            invocation.Load(CommonOptions.Language),
            invocation.Get(CommonOptions.Method),
            invocation.Get(Text),
            invocation.Limits,
            LanguageWriter.Write,
            invocation.FixTools
        );
        string operand = invocation.Get(CommonOptions.Language)!;
        string title = subject.Language.File.Path == operand ? Path.GetFileName(operand) : operand;
        string html = new Page(subject, invocation.Diagnostics).ToReport(title);

        // The page shows the diagnostics, so they are not printed as well.
        invocation.Diagnostics.Drain();
        invocation.Print(new ListingReport(html.TrimEnd('\n').Split('\n')));
        return Status.Yes;
    }
}
