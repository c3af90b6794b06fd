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

        string kind =
            word.StartsWith('-') ? "option"
            : command is RootCommand ? "command"
            : "argument";
        IEnumerable<string> known = command
            .Options.Select(option => option.Name)
            .Concat(command.Subcommands.Select(verb => verb.Name));
        throw invocation.Misuse(
            $"{(kind == "argument" ? "unexpected" : "unknown")} {kind} '{word}'{Spelling.DidYouMean(word, known)}"
        );
    }
}
