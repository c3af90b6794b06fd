using System.CommandLine;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;

namespace Parsergen.Cli.Commands;

internal sealed class CombineCommand()
    : Verb(
        "combine",
        "Make the union, product, intersection or difference of two languages",
        Operation,
        CommonOptions.Language,
        CommonOptions.Other,
        CommonOptions.Steps,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Argument<Combination> Operation = new("operation")
    {
        Description = "union, concat, intersect or difference",
        CustomParser = result =>
            Keywords.Parse(result, result.Tokens[0].Value, "combine", Enum.GetValues<Combination>()) ?? default,
    };

    public override IReadOnlyList<string> Examples => ["combine intersect \"re:a(a+b)*\" grammars/course/even-a.fa"];

    public override Status Run(Invocation invocation)
    {
        StepLog log = invocation.StartLog();
        (Language first, Language second) = invocation.LoadPair();
        invocation.NoteAlphabet(first, second);
        return invocation.Print(first.Combine(invocation.Get(Operation), second, log), log);
    }
}
