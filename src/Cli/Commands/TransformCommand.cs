using System.CommandLine;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;

namespace Parsergen.Cli.Commands;

internal sealed class TransformCommand()
    : Verb(
        "transform",
        "Clean a grammar or bring it to a normal form, rebuild an automaton, or simplify an expression",
        CommonOptions.Language,
        Transforms,
        CommonOptions.Steps,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Argument<Transform[]> Transforms = new("steps")
    {
        Description =
            $"One or more, in order, of: {string.Join(", ", Enum.GetValues<Transform>().Select(Keywords.Of))}",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result =>
            [
                .. result.Tokens.Select(word =>
                    Keywords.Parse(result, word.Value, "transform", Enum.GetValues<Transform>()) ?? default
                ),
            ],
    };

    public override IReadOnlyList<string> Examples =>
        [
            "transform grammars/course/expressions.cfg remove-left-recursion left-factor",
            "transform grammars/course/anbn.cfg cnf --steps",
            "transform \"re:(a+b)*abb\" determinize minimize",
        ];

    public override Status Run(Invocation invocation)
    {
        (Language language, StepLog working, Transform[] transforms) = (
            invocation.Load(CommonOptions.Language),
            invocation.StartLog(),
            invocation.Get(Transforms)!
        );
        invocation.NoteAlphabet(language);
        foreach ((int at, Transform transform) in transforms.Index())
        {
            if (at > 0)
            {
                working.Show(() => new LanguageStep(StepKind.Interim, language));
            }

            working.Show(() => new Step(StepKind.Stage, $"{at + 1}. {Keywords.Of(transform)}"));
            language = language.Apply(transform, working);
        }

        return invocation.Print(language, working);
    }
}
