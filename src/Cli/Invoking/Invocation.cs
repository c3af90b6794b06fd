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
    /// <summary>Past this many at once, more diagnostics only bury the first.</summary>
    private const int MostShown = 200;

    private static readonly Location Tool = Location.Of("parsergen");

    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    public DiagnosticBag Diagnostics { get; } = new();

    /// <summary>What a limit is blamed on when the pass that reached it names nothing.</summary>
    public Location Subject { get; set; } = Tool;

    public T? Get<T>(Option<T> option) => arguments.GetValue(option);

    public T? Get<T>(Argument<T> argument) => arguments.GetValue(argument);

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
            all.Count <= MostShown ? all : [.. all.OrderByDescending(one => one.Severity).Take(MostShown)];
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
