using System.CommandLine;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Parsers;

namespace Parsergen.Cli.Commands;

internal sealed class CheckCommand()
    : Verb(
        "check",
        "Report a grammar's mistakes, and explain each conflict",
        CommonOptions.Grammar,
        CommonOptions.Method,
        NoExamples,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Option<bool> NoExamples = new("--no-examples")
    {
        Description = "Do not search for example sentences",
    };

    public override IReadOnlyList<string> Examples =>
        ["check grammars/arithmetic.pg", "check grammars/course/expressions.cfg --method ll1"];

    public override Status Run(Invocation invocation)
    {
        ParserModel model = invocation.LoadModel(invocation.Get(CommonOptions.Method));
        var report = new CheckReport(model, invocation.Limits, examples: !invocation.Get(NoExamples))
        {
            Reader = Rereading.For(invocation),
        };
        report.AddDiagnostics(invocation.Diagnostics, declaredToo: true);
        ParserWarnings.Add(model, invocation.Limits, invocation.Diagnostics);
        invocation.Print(report);
        return model.ConflictsAreExpected ? Status.Yes : Status.No;
    }
}
