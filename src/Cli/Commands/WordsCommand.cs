using System.Collections.Immutable;
using System.CommandLine;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Languages;
using Parsergen.Runtime;

namespace Parsergen.Cli.Commands;

internal sealed class WordsCommand()
    : Verb(
        "words",
        "List a language's words, shortest first",
        CommonOptions.Language,
        MaxLength,
        Random,
        Seed,
        Ambiguous,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private const int RandomLength = 30;
    private static readonly Option<int?> MaxLength = Keywords.OptionalCount(
        "--max-length",
        $"The longest word [default: {Comparison.DefaultLength}; with --random, {RandomLength}]",
        min: 0
    );

    private static readonly Option<int?> Random = Keywords.OptionalCount(
        "--random",
        "Derive so many words at random",
        min: 1
    );

    private static readonly Option<int?> Seed = Keywords.OptionalCount(
        "--seed",
        "Draw the same random words each time",
        min: 0
    );

    private static readonly Option<bool> Ambiguous = new("--ambiguous")
    {
        Description = "Find a shortest word that has two trees, and show them",
    };

    public override IReadOnlyList<string> Examples =>
        [
            "words grammars/course/dyck.cfg --max-length 6",
            "words grammars/course/telescope.cfg --random 5 --seed 1",
            "words grammars/course/telescope.cfg --ambiguous",
        ];

    public override Status Run(Invocation invocation)
    {
        (Language language, Limits limits) = (invocation.Load(CommonOptions.Language), invocation.FiniteLimits);
        int maxLength = invocation.Get(MaxLength)
            ?? (invocation.Get(Random) is null ? Comparison.DefaultLength : RandomLength);
        invocation.NoteAlphabet(language);
        if (invocation.Get(Ambiguous))
        {
            var found =
                language is Language.OfGrammar
                    ? WordList.FindAmbiguous(language, maxLength, limits)
                    : throw invocation.Misuse("--ambiguous takes a grammar; of an expression, analyze tells it");
            invocation.Print(new AmbiguityReport(found, maxLength));
            return found is null ? Status.No : Status.Yes;
        }

        if (invocation.Get(Random) is { } count)
        {
            limits.CheckSteps("drawing the words", (long)count * maxLength / 10);
            ImmutableArray<string>[] drawn =
            [
                .. new RandomWords(
                    language.ToGrammar(new StepLog(limits)),
                    invocation.Get(Seed) ?? System.Random.Shared.Next()
                ).Draw(count, maxLength),
            ];
            invocation.Print(new WordsReport(drawn, language.Letters));
            return drawn is []
                ? throw new LimitReachedException(
                    $"the language has no word within the limit of {Wording.Count(maxLength, "letter")} (--max-length)"
                )
                : Status.Yes;
        }

        var words = new WordList(language, maxLength, limits);
        ImmutableArray<string>[] all = [.. words.All];
        if (all is [] && words.IsSure)
        {
            invocation.Diagnostics.Note(
                DiagnosticCode.Reading,
                invocation.Subject,
                words.IsWhole
                    ? "the language is empty"
                    : $"the language has no word of up to {Wording.Count(maxLength, "letter")}"
            );
        }

        invocation.Print(new WordsReport(all, language.Letters));
        limits.CheckSteps("words may be missing: the search", words.IsSure ? 0 : long.MaxValue);
        return Status.Yes;
    }
}
