using System.CommandLine;
using Parsergen.Analysis.Compiler;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.BackEnds;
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
        var options = new CompilationOptions(invocation.Limits)
        {
            Method = invocation.Get(CommonOptions.Method),
            FindsExamples = !invocation.Get(NoExamples),
        };
        Compilation compilation = invocation.CompileGrammar(options);
        compilation.Check(CSharpBackEnd.Default);
        invocation.Print(new CheckReport(compilation));
        return compilation.Model.ConflictsAreExpected ? Status.Yes : Status.No;
    }
}
