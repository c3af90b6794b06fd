using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Invoking;
using Parsergen.Cli.Workbench;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Commands;

internal sealed class WorkbenchCommand()
    : Verb("workbench", "Edit a language in the browser, and see every view of it as you type", Operand, Port, NoOpen)
{
    private static readonly Argument<string> Operand = new("language")
    {
        Description = "A file to follow, re:EXPRESSION or ere:PATTERN [default: an example]",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<int?> Port = Keywords.OptionalCount(
        "--port",
        "The port, on this machine only [default: a free one]",
        min: 0,
        max: ushort.MaxValue
    );
    private static readonly Option<bool> NoOpen = new("--no-open")
    {
        Description = "Print the address, and do not open a browser",
    };

    public override IReadOnlyList<string> Examples => ["workbench", "workbench grammars/json.pg"];

    public override Status Run(Invocation invocation)
    {
        int port = invocation.Get(Port) ?? 0;
        WorkbenchSource? start = null;
        FollowedFile? file = null;
        if (invocation.Get(Operand) is { } operand)
        {
            (SourceFile source, Notation notation) = invocation.Open(operand);
            file = source.Path == operand ? new FollowedFile(invocation.FullPath(operand), notation) : null;
            start = new WorkbenchSource(
                file is null ? "Workbench" : Path.GetFileName(operand),
                Keywords.Of(notation),
                source.Text
            );
        }

        invocation.ShowDiagnostics();
        invocation.Terminal.Progress?.Work = null;
        try
        {
            using var server = new WorkbenchServer(
                new WorkbenchApi(start, file, invocation.Limits with { Progress = null }),
                port
            );
            invocation.Terminal.Output.Write($"The workbench is at {server.Address}\nPress Ctrl-C to stop it.\n");
            invocation.Terminal.Flush();
            if (invocation.Terminal.IsInteractive && !invocation.Get(NoOpen))
            {
                Browse(server.Address);
            }

            server.Wait(invocation.Terminal.Stopping);
            return Status.Yes;
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            throw invocation.Misuse($"cannot listen on port {port}: {problem.GetBaseException().Message}");
        }
    }

    private static void Browse(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser to open. The user can still use the address, which has been printed.
        }
    }
}
