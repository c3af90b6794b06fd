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

    private static readonly Option<RunMethod?> Method = Keywords.Choice(
        "--method",
        "The method [default: the grammar's %parser; for course notation, earley]",
        RunMethod.All,
        method => method.Keyword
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
        string?[] sources = [invocation.Get(Input), invocation.Get(Text), invocation.Get(Lines)];
        if (sources.Count(source => source is not null) != 1)
        {
            throw invocation.Misuse("give one input: a file, --text or --lines");
        }

        Language language = invocation.Load(CommonOptions.Language);
        Location[] inputs = [.. InputsOf(invocation, language)];
        int maxErrors = invocation.Get(NoRepair) ? 0 : invocation.Get(MaxErrors);
        var runners = new Runners(invocation, TreeOptionsOf(invocation), invocation.Get(Start), maxErrors);
        Runner runner = runners.For(language, invocation.Get(Method), inputs);

        // Each input is run when its turn comes to be printed, so a long list needs little memory.
        HashSet<bool?> verdicts = [];
        RunReport RunOne(Location input)
        {
            RunReport report = runner(input);
            report.IsOneOfMany = invocation.Get(Lines) is not null;
            verdicts.Add(report.Accepted);
            ReportErrors(invocation, language, input, report);
            return report;
        }

        invocation.Print(inputs.Select(RunOne));
        if (verdicts.Contains(null))
        {
            return Status.LimitReached;
        }

        return verdicts.Contains(false) ? Status.No : Status.Yes;
    }

    private static TreeOptions TreeOptionsOf(Invocation invocation)
    {
        int? maxTrees = invocation.Get(All) ? invocation.Get(MaxTrees) : null;
        return new TreeOptions(invocation.Get(Trees) ?? default, invocation.Get(Trace), maxTrees)
        {
            Derivations = invocation.Get(Derivations),
        };
    }

    private static IEnumerable<Location> InputsOf(Invocation invocation, Language language)
    {
        if (invocation.Get(Lines) is { } path)
        {
            return invocation.ReadFile(path).Lines();
        }

        if (invocation.Get(Text) is { } text)
        {
            return [new SourceFile("text", text).Whole];
        }

        // An automaton reads every character as a letter, but the line break that ends a file is not meant as one.
        SourceFile file = invocation.ReadFile(invocation.Get(Input)!);
        return language is Language.OfGrammar ? [file.Whole] : [file.At(0, file.Lines().LastOrDefault().Span.End)];
    }

    private static void ReportErrors(Invocation invocation, Language language, Location input, RunReport report)
    {
        foreach (InputError error in report.Errors)
        {
            // Only the first error gets advice, as the advice would be the same for the others.
            string? advice = invocation.Diagnostics.HasErrors ? null : AdviceOn(error, language, invocation.Limits);
            invocation.Diagnostics.Add(error.ToDiagnostic() with { Notes = advice is null ? [] : [advice] });
        }

        if (report.Accepted is null)
        {
            string limit = Wording.Count(invocation.Limits.MaxSteps, "step");
            invocation.Diagnostics.Error(
                DiagnosticCode.LimitReached,
                input,
                $"cannot tell: no derivation was found within the limit of {limit} (--max-steps)"
            );
        }
    }

    /// <summary>
    /// Says if an error is likely to come from a mistake in the grammar's tokens; otherwise returns null.
    /// </summary>
    private static string? AdviceOn(InputError error, Language language, Limits limits)
    {
        if (language is not Language.OfGrammar { Source: { Dialect: Dialect.Pg } definition })
        {
            return null;
        }

        var tokenizer = new Tokenizer(definition, () =>
            LexerAutomaton.Build(definition.Lexer, limits, new DiagnosticBag())
        );
        var advice = new LexerAdvice(definition, tokenizer);
        if (advice.LacksSkip(error))
        {
            return @"The grammar skips nothing. To pass over white space, add: %skip Space /\s+/";
        }

        return advice.Shadowing(error) is (string winner, string expected)
            ? $"This text is read as {winner} and not as {expected}, since the longest match wins."
            : null;
    }
}
