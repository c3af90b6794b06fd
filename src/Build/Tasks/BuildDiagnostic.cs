using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Parsergen.Build.Tasks;

/// <summary>A diagnostic of the generator or of the task, on its way to MSBuild's log.</summary>
internal sealed class BuildDiagnostic(string severity, string code, string text, int line = 0, int column = 0)
{
    private const string Error = "error";
    private const string Warning = "warning";

    /// <summary>The generator prints a diagnostic as one line, followed by any number of indented lines.</summary>
    private static readonly Regex Printed = new(
        @"^\S.*?(\((?<line>\d+),(?<column>\d+)\))?: (?<severity>error|warning|note) (?<code>PG\d+): (?<text>.*(\n .*)*)",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    );

    public bool IsError => severity == Error;

    public static BuildDiagnostic UnwritableFile(string text) => new(Error, "PG0003", text);

    public static BuildDiagnostic InternalError(string text) => new(Error, "PG0005", text);

    /// <summary>Finds the diagnostics in what the generator has written to standard error.</summary>
    public static BuildDiagnostic[] ParseAll(string output) =>
        [.. Printed.Matches(output).Cast<Match>().Select(match => Parse(match.Groups))];

    public void WriteTo(TaskLoggingHelper log, string? file)
    {
        // The text is an argument and not the format, because it may contain braces.
        switch (severity)
        {
            case Error:
                log.LogError(null, code, null, file, line, column, 0, 0, "{0}", text);
                break;
            case Warning:
                log.LogWarning(null, code, null, file, line, column, 0, 0, "{0}", text);
                break;
            default:
                log.LogMessage(null, code, null, file, line, column, 0, 0, MessageImportance.Normal, "{0}", text);
                break;
        }
    }

    private static BuildDiagnostic Parse(GroupCollection parts) =>
        new(
            parts["severity"].Value,
            parts["code"].Value,
            parts["text"].Value,
            NumberOrZero(parts["line"]),
            NumberOrZero(parts["column"])
        );

    /// <summary>MSBuild takes 0 to mean that there is no line or no column.</summary>
    private static int NumberOrZero(Group digits) =>
        digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : 0;
}
