using System.CommandLine;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Streams;
using Parsergen.Runtime;

namespace Parsergen.Cli.Invoking;

/// <summary>
/// One run of a command: its arguments, its diagnostics, and the exit status of each way in which it can end.
/// </summary>
internal sealed class Invocation(ParseResult arguments, Terminal terminal)
{
    /// <summary>More diagnostics than this would only hide the first ones, so the most severe are chosen.</summary>
    private const int MaxDiagnosticsShown = 200;

    private static readonly Location Tool = Location.Of("parsergen");

    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    public DiagnosticBag Diagnostics { get; } = new();

    /// <summary>Where a reached limit is reported, if the pass that reached it gives no location.</summary>
    public Location Subject { get; set; } = Tool;

    public T? Get<T>(Option<T> option) => arguments.GetValue(option);

    public T? Get<T>(Argument<T> argument) => arguments.GetValue(argument);

    /// <summary>The exception to throw for a wrong use of the command line.</summary>
    public RefusalException Misuse(string message)
    {
        string verb = arguments.CommandResult.Command is Verb { Name: var name } ? $" {name}" : "";
        return new RefusalException(DiagnosticCode.Usage, Tool, message, $"See: parsergen{verb} --help");
    }

    public Status Run(Func<Invocation, Status> command)
    {
        Status status = Attempt(command);
        ShowDiagnostics();
        return status;
    }

    public void ShowDiagnostics()
    {
        List<Diagnostic> all = Diagnostics.Drain();
        List<Diagnostic> shown =
            all.Count <= MaxDiagnosticsShown
                ? all
                : [.. all.OrderByDescending(diagnostic => diagnostic.Severity).Take(MaxDiagnosticsShown)];
        shown.ForEach(terminal.Show);
        if (all.Count > shown.Count)
        {
            terminal.Error.Write($"{Wording.Count(all.Count - shown.Count, "more diagnostic")} not shown.\n");
        }
    }

    private Status Attempt(Func<Invocation, Status> command)
    {
        try
        {
            return command(this);
        }
        catch (RefusalException refusal)
        {
            if (refusal.Diagnostic is not null)
            {
                Diagnostics.Add(refusal.Diagnostic);
            }

            return Status.Invalid;
        }
        catch (ObstacleException obstacle)
        {
            Diagnostics.Add(obstacle.Diagnostic);
            return Status.Invalid;
        }
        catch (LimitReachedException limit)
        {
            Diagnostics.Error(DiagnosticCode.LimitReached, limit.Location ?? Subject, limit.Message);
            return Status.LimitReached;
        }
        catch (OutOfMemoryException)
        {
            Diagnostics.Error(
                DiagnosticCode.LimitReached,
                Subject,
                "the work passes the limit of this process's memory"
            );
            return Status.LimitReached;
        }
        catch (Exception bug)
            when (bug is not OutputException && Environment.GetEnvironmentVariable("PARSERGEN_DEBUG") is null)
        {
            Diagnostics.Error(
                DiagnosticCode.InternalError,
                Subject,
                $"internal error: {bug.GetType().Name}: {bug.Message}",
                "This is a bug in Parsergen. Set PARSERGEN_DEBUG=1 to see where it is."
            );
            return Status.Invalid;
        }
    }
}
