using System.Buffers;
using System.Text;

namespace Parsergen.Runtime;

/// <summary>
/// Collects edits of a source, and gives the edited text. All other text stays as it is, comments and layout too. Every
/// span refers to the original source, so the spans of a tree stay valid whatever has been edited.
/// </summary>
/// <remarks>
/// Edits nest as a tree does, so make the inner ones first. A later edit of the same span goes around the earlier ones,
/// and a replacement drops all earlier edits inside its span. An empty span stands for a place between two characters.
/// It is no part of a span that starts or ends there, and all empty nodes at one place have the same span.
/// </remarks>
public sealed class SourceEditor
{
    private readonly SourceText _source;

    /// <summary>The edits in the order of their texts. They do not overlap.</summary>
    private readonly SortedSet<Edit> _edits = new(
        Comparer<Edit>.Create(static (one, other) => one.Key.CompareTo(other.Key))
    );

    /// <summary>Starts with no edits.</summary>
    /// <param name="source">The text to edit, such as the <c>Source</c> of a node.</param>
    public SourceEditor(SourceText source)
    {
        ArgumentNullException.ThrowIfNull(source);
        _source = source;
    }

    /// <summary>The order of the edits that start at one offset.</summary>
    private enum Side
    {
        /// <summary>An insertion that belongs to the text that ends at the offset.</summary>
        After,

        /// <summary>The replacement of an empty span, such as that of a missing token.</summary>
        Between,

        /// <summary>An insertion that belongs to the text that starts at the offset.</summary>
        Before,

        /// <summary>The replacement of text that starts at the offset.</summary>
        Replacement,
    }

    /// <summary>Puts a text before a span, and before all that has been put before that span.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The span is not inside the source, or splits a character.
    /// </exception>
    /// <exception cref="InvalidOperationException">The place is inside text that has been replaced.</exception>
    public void InsertBefore(TextSpan span, string text)
    {
        Check(span, text);
        InsertionAt(span.Start, span.Length == 0 ? Side.Between : Side.Before).Texts.AddFirst(text);
    }

    /// <summary>Puts a text after a span, and after all that has been put after that span.</summary>
    /// <inheritdoc cref="InsertBefore" path="/exception"/>
    public void InsertAfter(TextSpan span, string text)
    {
        Check(span, text);
        InsertionAt(span.End, span.Length == 0 ? Side.Between : Side.After).Texts.AddLast(text);
    }

    /// <summary>
    /// Replaces a span and all that <see cref="GetText"/> gives for it. To delete the span, pass an empty text.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The span is not inside the source, or splits a character.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// An end of the span is inside text that has been replaced.
    /// </exception>
    public void Replace(TextSpan span, string text)
    {
        Check(span, text);
        foreach (Edit inner in EditsIn(span))
        {
            _edits.Remove(inner);
        }

        var replacement = new Edit(span, span.Length == 0 ? Side.Between : Side.Replacement);
        replacement.Texts.AddLast(text);
        _edits.Add(replacement);
    }

    /// <summary>
    /// The text of a span with the edits inside it, and with the texts that were put before and after it.
    /// </summary>
    /// <inheritdoc cref="Replace" path="/exception"/>
    public string GetText(TextSpan span)
    {
        Check(span, text: "");
        return Apply(span, EditsIn(span));
    }

    /// <summary>The whole source, with all the edits.</summary>
    public override string ToString() => Apply(new TextSpan(0, _source.Length), _edits);

    /// <summary>
    /// The same text as UTF-8. If the source is UTF-8, its bytes are kept even where they are not valid.
    /// </summary>
    public byte[] ToUtf8()
    {
        if (!_source.IsUtf8)
        {
            return Encoding.UTF8.GetBytes(ToString());
        }

        var bytes = new ArrayBufferWriter<byte>();
        int offset = 0;
        foreach (Edit edit in _edits)
        {
            bytes.Write(_source.Utf8[offset..edit.Span.Start]);
            Encoding.UTF8.GetBytes(edit.Text, bytes);
            offset = edit.Span.End;
        }

        bytes.Write(_source.Utf8[offset..]);
        return bytes.WrittenSpan.ToArray();
    }

    private void Check(TextSpan span, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        _source.Check(span);
        var input = InputText.Of(_source);
        if (input.SplitsCharacter(span.Start) || input.SplitsCharacter(span.End))
        {
            throw new ArgumentOutOfRangeException(nameof(span), span, "The span starts or ends inside a character.");
        }
    }

    /// <summary>The edit that collects the insertions at a place. It is added if there is none yet.</summary>
    private Edit InsertionAt(int offset, Side side)
    {
        CheckNotReplaced(offset);
        var edit = Edit.At(offset, side);
        if (_edits.TryGetValue(edit, out Edit? earlier))
        {
            return earlier;
        }

        _edits.Add(edit);
        return edit;
    }

    private List<Edit> EditsIn(TextSpan span)
    {
        CheckNotReplaced(span.Start);
        CheckNotReplaced(span.End);
        bool isEmpty = span.Length == 0;
        var first = Edit.At(span.Start, isEmpty ? Side.Between : Side.Before);
        var last = Edit.At(span.End, isEmpty ? Side.Between : Side.After);
        return [.. _edits.GetViewBetween(first, last).AsEnumerable()];
    }

    private void CheckNotReplaced(int offset)
    {
        Edit? previous =
            offset == 0
                ? null
                : _edits.GetViewBetween(Edit.At(0, Side.After), Edit.At(offset - 1, Side.Replacement)).Max;
        if (previous is not null && previous.Span.End > offset)
        {
            (int line, int column) = _source.GetPosition(offset);
            string replaced = InputText.Of(_source).Preview(previous.Span);
            throw new InvalidOperationException(
                $"({line},{column}) is inside {replaced}, which has been replaced. Make the inner edits first."
            );
        }
    }

    private string Apply(TextSpan span, IEnumerable<Edit> edits)
    {
        var text = new StringBuilder();
        int offset = span.Start;
        foreach (Edit edit in edits)
        {
            text.Append(_source.GetText(TextSpan.Between(offset, edit.Span.Start))).Append(edit.Text);
            offset = edit.Span.End;
        }

        return text.Append(_source.GetText(TextSpan.Between(offset, span.End))).ToString();
    }

    private sealed class Edit(TextSpan span, Side side)
    {
        public TextSpan Span => span;

        public (int Offset, int Side) Key => (span.Start, (int)side);

        /// <summary>The parts of the new text. Joining them at each insertion would take quadratic time.</summary>
        public LinkedList<string> Texts => field ??= [];

        public string Text => string.Concat(Texts);

        /// <summary>An edit with no text, which can also be a bound for a search.</summary>
        public static Edit At(int offset, Side side) => new(new TextSpan(offset, 0), side);
    }
}
