using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.Reports.Runs;
using Parsergen.Runtime;

namespace Parsergen.Cli.Commands;

internal sealed class ParseCommand()
    : Verb(
        "parse",
        "Run a grammar, an automaton or an expression on an input, with no compile step",
        CommonOptions.Language,
        Input,
        Text,
        Lines,
        Method,
        Trace,
        All,
        MaxTrees,
        Trees,
        Derivations,
        Start,
        MaxErrors,
        NoRepair,
        CommonOptions.Alphabet,
        CommonOptions.Format,
        CommonOptions.Output
    )
{
    private static readonly Argument<string> Input = new("input")
    {
        Description = "The file to parse, or - for standard input",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Text = new("--text") { Description = "Parse this text", HelpName = "TEXT" };
    private static readonly Option<string> Lines = new("--lines")
    {
        Description = "Parse each line of a file on its own",
        HelpName = "FILE",
    };

    private static readonly Option<RunMethod?> Method = Keywords.Option<RunMethod>(
        "--method",
        "The method [default: the grammar's %parser; for course notation, earley]"
    );

    private static readonly Option<bool> Trace = new("--trace") { Description = "Show every step, and the derivation" };
    private static readonly Option<bool> All = new("--all") { Description = "List the trees of an ambiguous input" };
    private static readonly Option<int> MaxTrees = Keywords.Count(
        "--max-trees",
        "The most trees that --all lists",
        1000
    );

    private static readonly Option<TreeStyle?> Trees = Keywords.Option<TreeStyle>(
        "--trees",
        "How to show a tree [default: drawn]"
    );

    private static readonly Option<bool> Derivations = new("--derivations")
    {
        Description = "Show each tree's derivation",
    };

    private static readonly Option<string> Start = new("--start")
    {
        Description = "The start rule, where %start names several",
        HelpName = "RULE",
    };

    private static readonly Option<int> MaxErrors = Keywords.Count(
        "--max-errors",
        "The most errors that an LL or LR parser repairs",
        TableParser.DefaultMaxErrors
    );

    private static readonly Option<bool> NoRepair = new("--no-repair") { Description = "Stop at the first error" };

    public override IReadOnlyList<string> Examples =>
        [
            "parse grammars/arithmetic.pg --text \"2 + 3 * 4\"",
            "parse grammars/json.pg global.json --format json",
            "parse grammars/course/expressions.cfg --method slr1 --trace --text \"id + id\"",
            "parse grammars/course/telescope.cfg --all --text \"l'homme observe le chien avec un télescope\"",
            "parse \"re:(a+b)*abb\" --trace --text aabb",
        ];

    public override Status Run(Invocation invocation)
    {
        if (
            new[] { invocation.Get(Input), invocation.Get(Text), invocation.Get(Lines) }.Count(given =>
                given is not null
            ) != 1
        )
        {
            throw invocation.Misuse("give one input: a file, --text or --lines");
        }

        Language language = invocation.Load(CommonOptions.Language);
        Location[] inputs = [.. InputsOf(invocation, language)];
        var options = new TreeOptions(
            invocation.Get(Trees) ?? default,
            invocation.Get(Trace),
            invocation.Get(All) ? invocation.Get(MaxTrees) : null
        )
        {
            Derivations = invocation.Get(Derivations),
        };
        Func<Location, RunReport> run = new Runners(
            invocation,
            options,
            invocation.Get(Start),
            invocation.Get(NoRepair) ? 0 : invocation.Get(MaxErrors)
        ).For(language, invocation.Get(Method), inputs);
        HashSet<bool?> verdicts = [];
        invocation.Print(
            inputs.Select(input =>
            {
                RunReport report = run(input);
                report.IsOneOfMany = invocation.Get(Lines) is not null;
                verdicts.Add(report.Accepted);
                foreach (InputError error in report.Errors)
                {
                    string? advice = invocation.Diagnostics.HasErrors
                        ? null
                        : AdviceOn(error, language, invocation.Limits);
                    invocation.Diagnostics.Add(error.ToDiagnostic() with { Notes = advice is null ? [] : [advice] });
                }

                if (report.Accepted is null)
                {
                    invocation.Diagnostics.Error(
                        DiagnosticCode.LimitReached,
                        input,
                        $"cannot tell: no derivation was found within the limit of {Wording.Count(invocation.Limits.MaxSteps, "step")} (--max-steps)"
                    );
                }

                return report;
            })
        );
        return verdicts.Contains(null) ? Status.LimitReached
            : verdicts.Contains(false) ? Status.No
            : Status.Yes;
    }

    private static string? AdviceOn(InputError error, Language language, Limits limits)
    {
        if (language is not Language.OfGrammar { Source: { Dialect: Dialect.Pg } definition })
        {
            return null;
        }

        var advice = new LexerAdvice(
            definition,
            new Tokenizer(definition, () => LexerAutomaton.Build(definition.Lexer, limits, new DiagnosticBag()))
        );
        return advice.LacksSkip(error) ? @"The grammar skips nothing. To pass over white space, add: %skip Space /\s+/"
            : advice.Shadowing(error) is (string taker, string expected)
                ? $"This text is read as {taker} and not as {expected}, since the longest match wins."
            : null;
    }

    // To an automaton every character counts, but not the line end that closes a file.
    private static IEnumerable<Location> InputsOf(Invocation invocation, Language language) =>
        invocation.Get(Lines) is { } listing ? invocation.ReadFile(listing).Lines()
        : invocation.Get(Text) is { } text ? [new SourceFile("text", text).Whole]
        : invocation.ReadFile(invocation.Get(Input)!) is var file && language is Language.OfGrammar ? [file.Whole]
        : [file.At(0, file.Lines().LastOrDefault().Span.End)];
}
