using System.CommandLine;
using Parsergen.Cli.Commands;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Streams;

namespace Parsergen.Cli;

/// <summary>The list of commands. It parses the arguments, and runs the command that they name.</summary>
internal static class CommandLine
{
    public static IReadOnlyList<Verb> Verbs { get; } =
    [
        new GenerateCommand(),
        new CheckCommand(),
        new AnalyzeCommand(),
        new TablesCommand(),
        new ParseCommand(),
        new TransformCommand(),
        new ConvertCommand(),
        new CombineCommand(),
        new CompareCommand(),
        new WordsCommand(),
        new ReportCommand(),
        new WorkbenchCommand(),
    ];

    // An option keeps every command that it is added to, so there is one set of commands for all runs.
    private static RootCommand Root { get; } = BuildRoot();

    public static int Run(string[] arguments, Terminal terminal)
    {
        // A grammar's input may well start with @ or -, and is then still text.
        ParseResult parsed = Root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        int status = parsed switch
        {
            { Errors.Count: > 0 } => (int)new Invocation(parsed, terminal).Run(UsageErrors.Report),
            { Action: null, CommandResult.Command: Verb verb } => (int)new Invocation(parsed, terminal).Run(verb.Run),
            _ => parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            ),
        };
        terminal.Flush();
        return status;
    }

    private static RootCommand BuildRoot()
    {
        var root = new RootCommand("Generates C# parsers from grammars, and shows how they work.");
        root.Directives.Clear();
        foreach (Verb verb in Verbs)
        {
            root.Subcommands.Add(verb);
        }

        ExamplesHelp.AddTo(root);
        return root;
    }
}
