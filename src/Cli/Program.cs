using System.Globalization;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Streams;

namespace Parsergen.Cli;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        using StartupProfile? profile =
            arguments is [[_, ..] verb, ..] && verb.All(char.IsAsciiLetterLower) ? StartupProfile.Start(verb) : null;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture =
            CultureInfo.InvariantCulture;
        try
        {
            int status = LargeStack.Run(() =>
            {
                using ProgressLine? progress = Console.IsErrorRedirected
                    ? null
                    : new ProgressLine(Console.OpenStandardError());
                return CommandLine.Run(arguments, Terminal.OfProcess(progress));
            });
            profile?.IsWorthKeeping = status <= (int)Status.No;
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
            // Whoever read the output has had enough. This is the status that a shell shows for SIGPIPE.
            return 141;
        }
    }
}
