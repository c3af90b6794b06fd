using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Parsergen.Cli.Invoking;

namespace Parsergen.Cli;

/// <summary>The usual help, and then examples.</summary>
internal sealed class ExamplesHelp(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        HelpOption option = root.Options.OfType<HelpOption>().Single();
        option.Action = new ExamplesHelp((HelpAction)option.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        usual.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        IEnumerable<string> examples = command is Verb verb
            ? verb.Examples
            : command.Subcommands.OfType<Verb>().Select(each => each.Examples[0]);
        parseResult.InvocationConfiguration.Output.Write(
            $"Examples:\n{string.Concat(examples.Select(example => $"  parsergen {example}\n"))}\n"
                + "Exit status: 0 yes or done, 1 no, 2 bad usage or invalid input, 3 a limit was reached.\n"
        );
        return 0;
    }
}
