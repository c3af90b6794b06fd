using System.Globalization;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Streams;

namespace Parsergen.Cli;

internal static class Program
{
    /// <summary>The status that a shell shows for a process that SIGPIPE has ended.</summary>
    private const int BrokenPipeStatus = 141;

    public static int Main(string[] arguments)
    {
        using StartupProfile? profile = StartProfile(arguments);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            int status = LargeStack.Run(() => Run(arguments));
            profile?.IsWorthKeeping = status is (int)Status.Yes or (int)Status.No;
            return status;
        }
        catch (OutputException failure) when (failure.InnerException is { } cause)
        {
            Console.Error.WriteLine(
                $"parsergen: error PG{(int)DiagnosticCode.UnwritableFile:D4}: cannot write the output: {cause.Message}"
            );
            return (int)Status.Invalid;
        }
        catch (OutputException)
        {
            // The program that reads the output has closed the pipe, as head does.
            return BrokenPipeStatus;
        }
    }

    /// <summary>The command's name becomes the name of a file, so anything but a plain word gets no profile.</summary>
    private static StartupProfile? StartProfile(string[] arguments) =>
        arguments is [[_, ..] verb, ..] && verb.All(char.IsAsciiLetterLower) ? StartupProfile.Start(verb) : null;

    private static int Run(string[] arguments)
    {
        using ProgressLine? progress = Console.IsErrorRedirected ? null : new ProgressLine(Console.OpenStandardError());
        return CommandLine.Run(arguments, Terminal.OfProcess(progress));
    }
}
