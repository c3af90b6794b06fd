using System.CommandLine;
using System.CommandLine.Parsing;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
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
        CustomParser = ParseTransforms,
    };

    public override IReadOnlyList<string> Examples =>
        [
            "transform grammars/course/expressions.cfg remove-left-recursion left-factor",
            "transform grammars/course/anbn.cfg cnf --steps",
            "transform \"re:(a+b)*abb\" determinize minimize",
        ];

    public override Status Run(Invocation invocation)
    {
        Language language = invocation.Load(CommonOptions.Language);
        StepLog log = invocation.StartLog();
        invocation.NoteAlphabet(language);
        foreach ((int index, Transform transform) in invocation.Get(Transforms)!.Index())
        {
            if (index > 0)
            {
                log.Show(() => new LanguageStep(StepKind.Interim, language));
            }

            log.Show(() => new Step(StepKind.Stage, $"{index + 1}. {Keywords.Of(transform)}"));
            language = language.Apply(transform, log);
        }

        return invocation.Print(language, log);
    }

    private static Transform[] ParseTransforms(ArgumentResult result) =>
        [
            .. result.Tokens.Select(word =>
                Keywords.Parse(result, word.Value, "transform", Enum.GetValues<Transform>()) ?? default
            ),
        ];
}
