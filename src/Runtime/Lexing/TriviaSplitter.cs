using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>
/// Cuts the text between two tokens into the matches of <c>%skip</c> lines. Skipped text that pushes a mode is one
/// piece up to the match that pops it, so a nested comment is whole. Any other text, which a hook has skipped or a
/// repair has deleted, is of the kind <see cref="TriviaCode.Unknown"/>.
/// </summary>
internal sealed class TriviaSplitter
{
    private readonly List<Trivia> _pieces = [];
    private readonly LexerDfa _dfa;
    private ModeStack _modes;

    /// <summary>The index in <see cref="_pieces"/> of each piece that has pushed a mode that is still open.</summary>
    private Stack<int>? _openings;

    private TriviaSplitter(ModeStack modes)
    {
        _dfa = modes.Mode.Dfa;
        _modes = modes;
    }

    /// <param name="source">The input.</param>
    /// <param name="gap">The text between two tokens.</param>
    /// <param name="modes">The lexer's modes after the first of those tokens.</param>
    public static List<Trivia> Split(SourceText source, TextSpan gap, ModeStack modes)
    {
        var splitter = new TriviaSplitter(modes);
        int start = Math.Clamp(source.ContentStart, gap.Start, gap.End);
        if (start > gap.Start)
        {
            splitter.AddUnknown(TextSpan.Between(gap.Start, start));
        }

        if (source.IsUtf8)
        {
            splitter.Read(source.Utf8[start..gap.End], start);
        }
        else
        {
            splitter.Read(source.Utf16[start..gap.End], start);
        }

        return splitter._pieces;
    }

    /// <summary>Reads a text that starts at an offset of the input.</summary>
    private void Read<TChar>(ReadOnlySpan<TChar> text, int textStart)
        where TChar : unmanaged
    {
        DeadEnds? deadEnds = null;
        int pieceStart = 0;
        int offset = 0;
        while (offset < text.Length || (!_modes.Mode.IsDefault && _dfa.MatchesEmpty(_modes.Mode.Number)))
        {
            LexerMatch match = _dfa.Match(text, offset, _modes.Mode.Number, ref deadEnds);
            int output = match.Failed ? SymbolCode.FirstToken : _dfa.Outputs[match.Rule];
            offset = EndOf(match, text, offset);
            var span = TextSpan.Between(textStart + pieceStart, textStart + offset);
            if (output == LexerOutputCode.Skip)
            {
                AddSkipped(match.Rule, span);
                pieceStart = offset;
                continue;
            }

            if (!match.Failed)
            {
                _modes = _modes.After(match.Rule, span);
            }

            if (output != LexerOutputCode.More)
            {
                AddUnknown(span);
                pieceStart = offset;
            }
        }

        AddUnknown(TextSpan.Between(textStart + pieceStart, textStart + offset));
    }

    /// <summary>The offset past a match. If nothing has matched, it is the offset past one character.</summary>
    private int EndOf<TChar>(LexerMatch match, ReadOnlySpan<TChar> text, int start)
        where TChar : unmanaged
    {
        if (match.Failed)
        {
            CodeUnits.Decode(text, start, out int width);
            return start + width;
        }

        int end = _dfa.FindTokenEnd(match.Rule, text, start, match.End);
        return end == CloserCode.NeverClosed ? text.Length : end;
    }

    private void AddSkipped(int rule, TextSpan span)
    {
        _modes = _modes.After(rule, span);
        int change = _dfa.ModeChanges[rule];
        if (change == ModeCode.Pop && _openings is not null && _openings.TryPop(out int opening))
        {
            Trivia first = _pieces[opening];
            _pieces.RemoveRange(opening, _pieces.Count - opening);
            _pieces.Add(first with { Span = TextSpan.Between(first.Span.Start, span.End) });
            return;
        }

        if (span.Length == 0)
        {
            return;
        }

        if (ModeCode.IsPush(change))
        {
            _openings ??= [];
            _openings.Push(_pieces.Count);
        }

        _pieces.Add(new Trivia(_dfa.TriviaKinds[rule], span));
    }

    private void AddUnknown(TextSpan span)
    {
        if (span.Length == 0)
        {
            return;
        }

        _openings = null;
        if (_pieces is [.., { Kind: TriviaCode.Unknown } previous])
        {
            _pieces[^1] = previous with { Span = TextSpan.Between(previous.Span.Start, span.End) };
        }
        else
        {
            _pieces.Add(new Trivia(TriviaCode.Unknown, span));
        }
    }
}
