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
        Language language = invocation.Load(CommonOptions.Language);
        int defaultLength = invocation.Get(Random) is null ? Comparison.DefaultLength : RandomLength;
        int maxLength = invocation.Get(MaxLength) ?? defaultLength;
        invocation.NoteAlphabet(language);
        if (invocation.Get(Ambiguous))
        {
            return FindAmbiguous(invocation, language, maxLength);
        }

        return invocation.Get(Random) is { } count
            ? DrawAtRandom(invocation, language, count, maxLength)
            : ListAll(invocation, language, maxLength);
    }

    private static Status FindAmbiguous(Invocation invocation, Language language, int maxLength)
    {
        if (language is not Language.OfGrammar)
        {
            throw invocation.Misuse("--ambiguous takes a grammar; of an expression, analyze tells it");
        }

        var ambiguity = WordList.FindAmbiguous(language, maxLength, invocation.FiniteLimits);
        invocation.Print(new AmbiguityReport(ambiguity, maxLength));
        return ambiguity is null ? Status.No : Status.Yes;
    }

    private static Status DrawAtRandom(Invocation invocation, Language language, int count, int maxLength)
    {
        const int LettersPerStep = 10;
        Limits limits = invocation.FiniteLimits;
        limits.CheckSteps("drawing the words", (long)count * maxLength / LettersPerStep);
        int seed = invocation.Get(Seed) ?? System.Random.Shared.Next();
        var source = new RandomWords(language.ToPhraseGrammar(new StepLog(limits)), seed);
        ImmutableArray<string>[] words = [.. source.Draw(count, maxLength)];
        invocation.Print(new WordsReport(words, language.Letters));
        if (words is [])
        {
            throw new LimitReachedException(
                $"the language has no word within the limit of {Wording.Count(maxLength, "letter")} (--max-length)"
            );
        }

        return Status.Yes;
    }

    private static Status ListAll(Invocation invocation, Language language, int maxLength)
    {
        Limits limits = invocation.FiniteLimits;
        var list = new WordList(language, maxLength, limits);
        ImmutableArray<string>[] words = [.. list.All];
        if (words is [] && list.IsSure)
        {
            string note = list.IsWhole
                ? "the language is empty"
                : $"the language has no word of up to {Wording.Count(maxLength, "letter")}";
            invocation.Diagnostics.Note(DiagnosticCode.Reading, invocation.Subject, note);
        }

        invocation.Print(new WordsReport(words, language.Letters));
        if (!list.IsSure)
        {
            // The words that were found have been printed. This check always fails, and so reports the limit.
            limits.CheckSteps("words may be missing: the search", long.MaxValue);
        }

        return Status.Yes;
    }
}
