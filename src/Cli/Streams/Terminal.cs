using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Reports;
using Spectre.Console;

namespace Parsergen.Cli.Streams;

/// <summary>The standard streams, and the folder from which paths count.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error, string Folder)
{
    /// <summary>Whether a person is reading standard error.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Ends a server, as Ctrl-C does.</summary>
    public CancellationToken Stopping { get; init; }

    /// <summary>Null unless a person is watching.</summary>
    public Analysis.Core.Diagnostics.Progress? Progress { get; init; }

    public static Terminal OfProcess(ProgressLine? progress)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = utf8;
        }

        return new Terminal(
            Console.OpenStandardInput,
            new StreamWriter(StandardStream.Output(progress), utf8, 1 << 16),
            new StreamWriter(StandardStream.Error(progress), utf8),
            Environment.CurrentDirectory
        )
        {
            IsInteractive = !Console.IsErrorRedirected,
            Progress = progress?.Progress,
        };
    }

    public void Show(Diagnostic diagnostic)
    {
        Output.Flush();
        string[] lines = [.. DiagnosticText.Lines(diagnostic)];
        if (IsInteractive)
        {
            ShowInColour(lines, diagnostic);
        }
        else
        {
            Error.Write(string.Join('\n', lines) + "\n");
        }

        Error.Flush();
    }

    public void Flush()
    {
        Output.Flush();
        Error.Flush();
    }

    // Text, unlike Markup, gives no character a meaning.
    private void ShowInColour(string[] lines, Diagnostic diagnostic)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Error) });
        console.Profile.Width = int.MaxValue / 2;
        Color colour = diagnostic.Severity switch
        {
            Severity.Error => Color.Red,
            Severity.Warning => Color.Yellow,
            _ => Color.Aqua,
        };
        foreach ((int index, string line) in lines.Index())
        {
            bool stressed = index == 0 || (index == 2 && diagnostic.Location.HasPosition);
            console.Write(new Text(line, stressed ? new Style(colour, decoration: Decoration.Bold) : Style.Plain));
            console.WriteLine();
        }
    }
}
