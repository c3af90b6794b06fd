using System.CommandLine;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Languages;

namespace Parsergen.Cli.Commands;

internal sealed class CompareCommand()
    : Verb(
        "compare",
        "Say whether two languages are the same; if not, give a shortest word that tells them apart",
        CommonOptions.Language,
        CommonOptions.Other,
        MaxLength,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Option<int?> MaxLength = Keywords.OptionalCount(
        "--max-length",
        $"The longest words to try, unless both languages are regular [default: {Comparison.DefaultLength}]",
        min: 0
    );

    public override IReadOnlyList<string> Examples =>
        [
            "compare \"re:(a+b)*\" \"re:(a*b)*a*\"",
            "compare grammars/course/expressions.cfg grammars/course/expressions-ll1.cfg --max-length 7",
        ];

    public override Status Run(Invocation invocation)
    {
        (Language first, Language second) = invocation.LoadPair();

        // Two patterns are compared over all of Unicode, so no alphabet has to be assumed.
        bool arePatterns =
            first is Language.OfExpression { IsPattern: true } && second is Language.OfExpression { IsPattern: true };
        if (!arePatterns)
        {
            invocation.NoteAlphabet(first, second);
        }

        var comparison = Comparison.Of(first, second, invocation.Get(MaxLength), invocation.FiniteLimits);
        invocation.Print(
            new ComparisonReport(
                comparison,
                invocation.Get(CommonOptions.Language)!,
                invocation.Get(CommonOptions.Other)!
            )
        );
        return comparison.Equal == false ? Status.No : Status.Yes;
    }
}
