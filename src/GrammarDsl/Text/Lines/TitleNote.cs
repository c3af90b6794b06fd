using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>Tells the user that a line such as <c>Exercise 2</c> has been skipped as a title.</summary>
internal static class TitleNote
{
    public static void Report(Location line, DiagnosticBag diagnostics) =>
        diagnostics.Note(
            DiagnosticCode.Reading,
            line,
            $"{Wording.Excerpt(line.Text.Trim())} has no arrow, so it is read as a title"
        );
}
