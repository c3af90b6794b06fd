using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// The part of a line that starts at its first <c>#</c>. The scanner takes it for a comment, but courses also use
/// <c>#</c> as a separator or an end marker, as in <c>S -> a S a | #</c>.
/// </summary>
/// <param name="Line">The line. Its pieces are those before the <c>#</c>.</param>
/// <param name="Mark">The <c>#</c>.</param>
/// <param name="Location">From the <c>#</c> to the end of the line, or to a later comment.</param>
/// <param name="Text">The text at that location, without the <c>#</c> and without spaces at its ends.</param>
internal sealed record HashTail(SourceLine Line, Piece Mark, Location Location, string Text)
{
    /// <summary>The offset in <see cref="Text"/> of its first arrow. Null if it has no arrow.</summary>
    public int? ArrowOffset { get; init; }

    /// <summary>Whether the line needs an arrow and has one only after the mark, as in <c>B # -> b #</c>.</summary>
    public bool HidesArrow { get; init; }

    /// <inheritdoc cref="SourceLine.IsSetApart"/>
    public bool IsSetApart { get; init; }

    /// <summary>The number of words in the text that the file does not use as symbols.</summary>
    public int UnknownWordCount { get; init; }

    /// <summary>Whether nothing in the words or the layout suggests a comment.</summary>
    public bool FitsAsSymbols { get; init; }

    /// <summary>
    /// Makes each <c>#</c> of the tail an ordinary character, so that the tail is scanned into pieces.
    /// </summary>
    public void ReadAsSymbols()
    {
        List<TextSpan> hashSigns = [];
        for (int offset = Location.Span.Start; offset < Location.Span.End; offset++)
        {
            if (Location.File.Text[offset] == '#')
            {
                hashSigns.Add(new TextSpan(offset, 1));
            }
        }

        Line.MakeOrdinary(hashSigns);
    }
}
