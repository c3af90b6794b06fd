using System.CommandLine;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Invoking;

namespace Parsergen.Cli;

/// <summary>Words the mistakes that the parser of the command line found.</summary>
internal static class UsageErrors
{
    public static Status Report(Invocation invocation)
    {
        ParseResult parsed = invocation.Arguments;
        Command command = parsed.CommandResult.Command;
        if (parsed.UnmatchedTokens is not [string word, ..])
        {
            throw invocation.Misuse(parsed.Errors[0].Message.TrimEnd('.'));
        }

        IEnumerable<string> known = command
            .Options.Select(option => option.Name)
            .Concat(command.Subcommands.Select(verb => verb.Name));
        throw invocation.Misuse($"{Describe(word, command)} '{word}'{Spelling.DidYouMean(word, known)}");
    }

    private static string Describe(string word, Command command)
    {
        if (word.StartsWith('-'))
        {
            return "unknown option";
        }

        return command is RootCommand ? "unknown command" : "unexpected argument";
    }
}
