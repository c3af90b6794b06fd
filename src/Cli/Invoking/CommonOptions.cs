using System.CommandLine;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Reports;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Cli.Invoking;

/// <summary>The options that mean the same in several commands.</summary>
internal static class CommonOptions
{
    public static Argument<string> Grammar { get; } =
        new("grammar") { Description = "The grammar's file, or - for standard input" };

    public static Argument<string> Language { get; } =
        new("language") { Description = "A file, - for standard input, re:EXPRESSION or ere:PATTERN" };

    public static Argument<string> Other { get; } = new("other") { Description = "A second one" };

    public static Option<bool> Steps { get; } = new("--steps") { Description = "Show the working" };

    public static Option<string> Alphabet { get; } =
        new("--alphabet")
        {
            Description = "The letters, as abc, a-z0-9 or le,la [default: those that occur]",
            HelpName = "LETTERS",
        };

    public static Option<Format?> Format { get; } =
        Keywords.Option<Format>("--format", "The form of the result [default: by the extension of --output, or text]");

    public static Option<string> Output { get; } =
        new("--output", "-o") { Description = "Write the result to a file", HelpName = "FILE" };

    public static Option<Notation?> From { get; } =
        Keywords.Option<Notation>("--from", "The notation, if the file's extension does not tell it");

    public static Option<SymbolStyle?> Symbols { get; } =
        Keywords.Option<SymbolStyle>(
            "--symbols",
            "In course notation, whether aSb is one symbol or three [default: worked out]"
        );

    public static Option<ParsingMethod?> Method { get; } =
        Keywords.Option<ParsingMethod>("--method", "The method [default: the grammar's %parser, or lalr1]");

    public static Option<int?> MaxStates { get; } =
        Keywords.OptionalCount(
            "--max-states",
            $"The most states [default: {Limits.DefaultMaxStates} in a parser or a lexer, "
                + $"{Limits.DefaultMaxFiniteStates} in a finite automaton]",
            min: 1
        );

    public static Option<int> MaxRules { get; } =
        Keywords.Count("--max-rules", "The most productions in a result", Limits.DefaultMaxRules);

    public static Option<int> MaxDrawn { get; } =
        Keywords.Count("--max-drawn", "The most states and edges in a picture", Limits.DefaultMaxDrawn);

    public static Option<int> MaxNesting { get; } =
        Keywords.Count(
            "--max-nesting",
            "The deepest groups in a rule or a pattern",
            Limits.DefaultMaxNesting,
            max: Limits.HighestMaxNesting
        );

    public static Option<int> MaxSteps { get; } =
        Keywords.Count("--max-steps", "The most steps in any one search", Limits.DefaultMaxSteps);

    public static Option<int> MaxFileSize { get; } =
        Keywords.Count("--max-file-size", "The largest file to read, in MB", 64, max: 1000);

    public static IEnumerable<Option> OfEveryCommand =>
        [From, Symbols, MaxStates, MaxSteps, MaxRules, MaxNesting, MaxDrawn, MaxFileSize];

    extension(Invocation invocation)
    {
        public Limits Limits =>
            new(invocation.Get(MaxStates) ?? Limits.DefaultMaxStates, invocation.Get(MaxSteps))
            {
                MaxRules = invocation.Get(MaxRules),
                MaxDrawn = invocation.Get(MaxDrawn),
                MaxNesting = invocation.Get(MaxNesting),
                Progress = invocation.Terminal.Progress,
            };

        /// <summary>
        /// The limits for work that builds no parser. They allow more states, because those of a finite automaton are
        /// small.
        /// </summary>
        public Limits FiniteLimits =>
            invocation.Limits with
            {
                MaxStates = invocation.Get(MaxStates) ?? Limits.DefaultMaxFiniteStates,
            };

        /// <summary>A log for a construction, which keeps the steps if <c>--steps</c> is given.</summary>
        public StepLog StartLog() => new(invocation.FiniteLimits, invocation.Get(Steps));
    }
}
