using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Course;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// A piece of text that has two readings. The readers of grammars, automata and expressions all report such text
/// through this type, and the writers put in quotes whatever would raise one.
/// </summary>
/// <param name="Piece">The text.</param>
/// <param name="Reading">The reading that was taken. It follows "is read as".</param>
/// <param name="Advice">How to write each of the readings so that no doubt is left.</param>
internal sealed record Doubt(Piece Piece, string Reading, params string[] Advice)
{
    private const int MostReported = 20;

    /// <summary>A warning if the other reading is likely, and a note if it is not.</summary>
    public Severity Severity { get; private init; } = Severity.Warning;

    /// <summary>A piece that is taken as an ordinary symbol. Quotes always say that this is meant.</summary>
    public static Doubt OfSymbol(Piece piece, string reading, string otherwise) =>
        new(
            piece,
            reading,
            otherwise,
            $"To keep this reading, write {CourseWriter.Quote(piece.Text)} in quotes, with a space before it."
        );

    /// <summary>A piece that is taken as a sign, as its author clearly meant.</summary>
    public static Doubt OfSign(Piece piece, string reading) =>
        new Doubt(piece, reading, "For the text itself, put it in quotes.").AsNote();

    public static Piece TextAt(Location location) => new(PieceKind.Word, location.Text.Trim(), location);

    /// <summary>Reports one doubt for each place, and the first place of each doubt.</summary>
    public static void Report(IEnumerable<Doubt> doubts, DiagnosticBag diagnostics)
    {
        IEnumerable<Doubt> distinct = doubts
            .OrderByDescending(doubt => doubt.Severity)
            .DistinctBy(doubt => doubt.Piece.Location.Span)
            .DistinctBy(doubt => (doubt.Piece.Text, doubt.Reading));
        foreach (Doubt doubt in distinct.Take(MostReported))
        {
            string message = $"{Wording.Excerpt(doubt.Piece.Text)} is read as {doubt.Reading}";
            diagnostics.Add(
                new Diagnostic(doubt.Severity, DiagnosticCode.Reading, doubt.Piece.Location, message)
                {
                    Notes = [.. doubt.Advice],
                }
            );
        }
    }

    public Doubt AsNote() => this with { Severity = Severity.Note };
}
