using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;
using Parsergen.Generators.Reports.Runs;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Invoking;

/// <summary>Writes a command's result, in the format and to the file that its options choose.</summary>
internal static class Printing
{
    private const int FileBufferSize = 1 << 16;

    extension(Invocation invocation)
    {
        /// <summary>
        /// The format that <c>--format</c> gives, or else the one that the name of the output file implies.
        /// </summary>
        private Format ResultFormat =>
            invocation.Get(CommonOptions.Format) ?? FormatOfFile(invocation.Get(CommonOptions.Output));

        /// <summary>
        /// Prints a language, after its steps if they are wanted. A plain text result is in a notation that can be read
        /// back. Otherwise a finite automaton is shown as its table.
        /// </summary>
        public Status Print(Language result, StepLog log)
        {
            bool asTable = log.IsShown || invocation.ResultFormat != Format.Text;
            invocation.Print(new LanguageReport(result, log.IsShown ? log.Steps : null, LanguageWriter.Write, asTable));
            return Status.Yes;
        }

        /// <summary>Shows the diagnostics so far, and then the result.</summary>
        public void Print(params IEnumerable<Report> reports)
        {
            invocation.ShowDiagnostics();
            string? path = invocation.Get(CommonOptions.Output);
            if (path is null or "-")
            {
                invocation.Write(reports, invocation.Terminal.Output);
                return;
            }

            invocation.WriteFile(path, stream =>
            {
                using var output = new StreamWriter(stream, bufferSize: FileBufferSize);
                return invocation.Write(reports, output);
            });
        }

        /// <returns>False if there is nothing to draw, because the input was rejected.</returns>
        private bool Write(IEnumerable<Report> reports, TextWriter output)
        {
            Format format = invocation.ResultFormat;
            foreach (Report report in reports)
            {
                if (report.CanBe(format))
                {
                    report.Write(output, format, invocation.Limits);
                }
                else if (report is RunReport { Accepted: false })
                {
                    return false;
                }
                else
                {
                    throw invocation.Misuse(
                        $"this result has no picture in {Keywords.Of(format)}; trees and automata have one"
                    );
                }
            }

            return true;
        }
    }

    private static Format FormatOfFile(string? path) =>
        Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".json" => Format.Json,
            ".md" => Format.Markdown,
            ".tex" => Format.Latex,
            ".dot" or ".gv" => Format.Dot,
            ".svg" => Format.Svg,
            _ => Format.Text,
        };
}
