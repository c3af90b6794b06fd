using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Parsergen.Build.Tasks;

/// <summary>Runs the generator, without a shell, and passes its diagnostics to MSBuild.</summary>
internal sealed class GeneratorProcess(string host, string generator, TaskLoggingHelper log, Func<bool> isCancelled)
{
    private const int MillisecondsBetweenCancellationChecks = 100;

    /// <summary>A text that changes whenever the generator does.</summary>
    public string Version { get; } = VersionOf(generator);

    /// <summary>Returns whether the generator has succeeded.</summary>
    public bool Run(string[] arguments, string grammar)
    {
        log.LogMessage(MessageImportance.Normal, "Generating the parser of {0}", grammar);
        using Process process = Start(arguments);
        Task<string> standardError = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(MillisecondsBetweenCancellationChecks))
        {
            if (isCancelled())
            {
                process.Kill();
                return false;
            }
        }

        BuildDiagnostic[] diagnostics = BuildDiagnostic.ParseAll(standardError.Result);
        foreach (BuildDiagnostic diagnostic in diagnostics)
        {
            diagnostic.WriteTo(log, grammar);
        }

        bool succeeded = process.ExitCode == 0;
        if (!succeeded && !diagnostics.Any(diagnostic => diagnostic.IsError))
        {
            string message = $"the generator failed ({process.ExitCode}): {standardError.Result}";
            BuildDiagnostic.InternalError(message).WriteTo(log, grammar);
        }

        return succeeded;
    }

    private static string VersionOf(string generator)
    {
        IEnumerable<long> writeTimes = Directory
            .GetFiles(Path.GetDirectoryName(generator), "*.dll")
            .Select(assembly => File.GetLastWriteTimeUtc(assembly).Ticks)
            .OrderBy(ticks => ticks);
        return $"{string.Join(" ", writeTimes)} {generator}";
    }

    /// <summary>
    /// Quotes an argument by the rules of the C runtime, which .NET follows on every system. A quote gets a backslash,
    /// and the backslashes just before a quote or before the end are doubled.
    /// </summary>
    private static string Quote(string argument)
    {
        string escaped = Regex.Replace(argument, @"(\\*)(""|\z)", match =>
            match.Value.Replace("\\", "\\\\").Replace("\"", "\\\"")
        );
        return $"\"{escaped}\"";
    }

    private Process Start(string[] arguments)
    {
        string commandLine = string.Join(" ", arguments.Prepend(generator).Select(Quote));
        var startInfo = new ProcessStartInfo(host, commandLine)
        {
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };
        return Process.Start(startInfo);
    }
}
