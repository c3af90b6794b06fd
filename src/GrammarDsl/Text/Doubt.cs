using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// A piece of text that has two readings. In <c>S -> a S b | e</c>, the <c>e</c> is read as a terminal, but the author
/// may have meant the empty word. The reader takes one reading, reports which, and says how to write each of them.
/// The writers put in quotes whatever would raise a doubt.
/// </summary>
/// <param name="Piece">The text.</param>
/// <param name="Reading">The reading that was taken. In the message, it follows "is read as".</param>
/// <param name="Advice">How to write each of the readings so that no doubt is left.</param>
internal sealed record Doubt(Piece Piece, string Reading, params string[] Advice)
{
    private const int MaxReported = 20;

    /// <summary>A warning if the other reading is likely, and a note if it is not.</summary>
    public Severity Severity { get; private init; } = Severity.Warning;

    /// <summary>
    /// A warning that a piece is read as an ordinary symbol, though it may have been meant as notation. Quotes confirm
    /// this reading.
    /// </summary>
    /// <param name="piece">The text.</param>
    /// <param name="reading">The reading that was taken.</param>
    /// <param name="adviceOnOtherReading">How to write what the author may have meant.</param>
    public static Doubt OfSymbol(Piece piece, string reading, string adviceOnOtherReading) =>
        new(
            piece,
            reading,
            adviceOnOtherReading,
            $"To keep this reading, write {Quotes.Around(piece.Text)} in quotes, with a space before it."
        );

    /// <summary>
    /// A note that a piece is read as notation, such as a range or a comment mark, and not as an ordinary symbol. It is
    /// only a note because the author almost certainly meant this.
    /// </summary>
    public static Doubt OfSign(Piece piece, string reading) =>
        new Doubt(piece, reading, "For the text itself, put it in quotes.").AsNote();

    /// <summary>
    /// Turns doubts into diagnostics. Of several doubts at one location, only the first is reported, and warnings come
    /// before notes. The same doubt about the same text is reported only once.
    /// </summary>
    public static void Report(IEnumerable<Doubt> doubts, DiagnosticBag diagnostics)
    {
        IEnumerable<Doubt> distinct = doubts
            .OrderByDescending(doubt => doubt.Severity)
            .DistinctBy(doubt => doubt.Piece.Location.Span)
            .DistinctBy(doubt => (doubt.Piece.Text, doubt.Reading));
        foreach (Doubt doubt in distinct.Take(MaxReported))
        {
            diagnostics.Add(doubt.ToDiagnostic());
        }
    }

    public Doubt AsNote() => this with { Severity = Severity.Note };

    private Diagnostic ToDiagnostic()
    {
        string message = $"{Wording.Excerpt(Piece.Text)} is read as {Reading}";
        return new Diagnostic(Severity, DiagnosticCode.Reading, Piece.Location, message) { Notes = [.. Advice] };
    }
}
