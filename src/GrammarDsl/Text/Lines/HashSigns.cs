using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Tells the <c>#</c> that starts a comment from the one that courses use as a separator or an end marker.
/// </summary>
internal sealed partial class HashSigns
{
    private readonly List<Tail> _tails = [];
    private readonly Vocabulary _vocabulary;
    private readonly int _endOfTitles;

    public HashSigns(List<SourceLine> lines)
    {
        bool hasHash = lines.Exists(line => line.Comment is not null);
        _vocabulary = new Vocabulary(hasHash ? lines.SelectMany(line => line.Pieces) : []);
        List<SourceLine> filled = lines.FindAll(line => line.Pieces.Count > 0 || line.Comment is not null);
        SourceLine? next = null;
        for (int at = filled.Count - 1; at >= 0; at--)
        {
            // Where a rule goes on in the next line, a comment may follow its arrow or its bar.
            SourceLine line = filled[at];
            bool goesOn =
                line.IsOpen && next is { Arrow: null, Pieces: [{ Kind: not PieceKind.Bar, Text: not ['%', ..] }, ..] };
            if (
                line.Comment is { Text: not ['#', '#', ..] } comment
                && !goesOn
                && !line.Pieces.Exists(StartsOtherComment)
            )
            {
                _tails.Add(TailOf(line, comment));
            }

            next = line.Pieces.Count > 0 ? line : next;
        }

        _tails.Reverse();
        _endOfTitles = lines.Find(line => line.Arrow is not null || line.Pieces is [{ Text: "%start" }, ..])?.Start
            ?? 0;
    }

    /// <summary>A further mark, after a space, that may start the real comment.</summary>
    [GeneratedRegex(@"(?<=\s)(#|//)")]
    private static partial Regex NextMark { get; }

    [GeneratedRegex("->|→|⟶|::=")]
    private static partial Regex Arrow { get; }

    /// <summary>
    /// Makes each <c>#</c> of a grammar that is clearly a terminal one, and doubts those that may be.
    /// </summary>
    public void SettleInGrammar(List<Doubt> doubts)
    {
        List<Tail> inRules = _tails.FindAll(IsInRule);
        bool isTerminal = inRules.Exists(IsClearlySymbol);
        foreach (Tail tail in inRules)
        {
            if (IsClearlySymbol(tail) || (isTerminal && tail.FitsAsSymbols))
            {
                tail.MakeSymbols();
                doubts.Add(new Doubt(tail.Mark, "a terminal", "For a comment, write ##.").AsNote());
            }
            else if (MayBeSymbol(tail, isTerminal))
            {
                doubts.Add(
                    new Doubt(
                        tail.Mark,
                        "the start of a comment",
                        "For the terminal, write '#' in quotes. For a comment, write ##."
                    )
                );
            }
        }
    }

    /// <summary>
    /// In an automaton, <c>#</c> is a symbol only if a move reads or pops it, or the stack starts with it.
    /// </summary>
    /// <param name="keywordOf">The keyword that a line starts with, if it is a declaration.</param>
    /// <param name="hasStack">Whether symbols can follow a move's arrow.</param>
    public void SettleInAutomaton(Func<SourceLine, string?> keywordOf, bool hasStack)
    {
        bool IsInMove(Tail tail) => tail.HidesArrow && tail.Line.Pieces.Count > 0 && keywordOf(tail.Line) is null;
        bool IsWholeStack(Tail tail) =>
            keywordOf(tail.Line) == "stack" && tail.Line.Pieces.Skip(1).All(piece => piece.IsMark) && tail.Text == "";
        bool isSymbol = _tails.Exists(tail => IsInMove(tail) || IsWholeStack(tail));
        foreach (Tail tail in _tails)
        {
            bool listsSymbols =
                keywordOf(tail.Line) is "alphabet" or "stack" || (hasStack && tail.Line.Arrow is not null);
            if (IsInMove(tail) || IsWholeStack(tail) || (isSymbol && listsSymbols && tail.FitsAsSymbols))
            {
                tail.MakeSymbols();
            }
        }
    }

    private static bool StartsOtherComment(Piece piece) => piece.IsWord && piece.Text is ['/', '/' or '*', ..];

    private static bool IsClearlySymbol(Tail tail)
    {
        if (!tail.FitsAsSymbols)
        {
            return false;
        }

        Piece last = tail.Line.Pieces[^1];
        bool hasInnerBar = tail.Text.IndexOf('|') > 0;
        return tail.Text == ""
            || tail.HidesArrow
            || last.Touches(tail.Mark)
            || hasInnerBar
            || (last.Kind is PieceKind.Arrow or PieceKind.Bar && !SymbolSplitter.IsEpsilon(tail.Text));
    }

    private bool IsInRule(Tail tail)
    {
        if (tail.Line.Pieces is not [Piece first, ..])
        {
            return tail.HidesArrow;
        }

        return tail.Line.Start >= _endOfTitles && first.Text is not ['%', ..] && Titles.StartNamedBy(tail.Line) is null;
    }

    private bool MayBeSymbol(Tail tail, bool isTerminalElsewhere)
    {
        if (tail.Line.Pieces is not [.., Piece last])
        {
            // A rule of type 0 or 1 may start with the end marker.
            return isTerminalElsewhere && tail.UnknownWords == 0 && Arrow.Match(tail.Text).Index > 0;
        }

        if (tail.IsSetApart || (Arrow.IsMatch(tail.Text) && !tail.HidesArrow))
        {
            return false;
        }

        if (last.Touches(tail.Mark) || (tail.Text.Contains('|') && !tail.Text.Contains(':') && tail.UnknownWords <= 2))
        {
            return true;
        }

        bool isRuleNumber =
            tail.Text.Any(char.IsDigit) && !tail.Text.Any(letter => char.IsLetter(letter) || _vocabulary.Has(letter));
        return tail.FitsAsSymbols && !isRuleNumber && !SymbolSplitter.IsEpsilon(tail.Text);
    }

    private Tail TailOf(SourceLine line, Location comment)
    {
        // The symbols run up to the first further mark that prose follows.
        string text = comment.Text;
        int[] cuts = [.. NextMark.Matches(text).Select(mark => mark.Index), text.Length];
        int last = 0;
        while (last + 1 < cuts.Length && CountUnknown(text[cuts[last]..cuts[last + 1]], runsTogether: false) == 0)
        {
            last++;
        }

        Location symbols = comment.Slice(0, cuts[last]);
        Piece mark = Doubt.TextAt(comment.Slice(0, 1));
        string rest = symbols.Text[1..].Trim();
        bool isAttached = line.Pieces is [.., Piece before] && before.Touches(mark);
        bool hasArrow = Arrow.IsMatch(rest);
        bool hidesArrow = hasArrow && line.Arrow is null && line.Pieces is not [{ Kind: PieceKind.Bar }, ..];
        int unknown = CountUnknown(rest, runsTogether: isAttached || rest.Contains('|'));
        bool hasOtherMarks = rest.Any(letter =>
            !char.IsLetterOrDigit(letter)
            && !char.IsWhiteSpace(letter)
            && letter is not ('#' or '|')
            && !_vocabulary.Has(letter)
        );
        bool isSetApart = line.IsSetApart(mark.Location.Span);
        return new Tail(line, mark, symbols, rest)
        {
            HidesArrow = hidesArrow,
            IsSetApart = isSetApart,
            UnknownWords = unknown,
            FitsAsSymbols =
                line.Pieces is [.., Piece previous]
                && !(previous.IsWord && SymbolSplitter.IsEpsilon(previous.Text) && !hidesArrow)
                && unknown == 0
                && (hidesArrow || (!hasArrow && !hasOtherMarks))
                && (!isSetApart || (line.IsOpen && rest is "" or ['|', ..])),
        };
    }

    private int CountUnknown(string text, bool runsTogether) =>
        Vocabulary
            .WordsOf(text)
            .Count(word => word.Length > 1 && !_vocabulary.Has(word) && !(runsTogether && word.All(_vocabulary.Has)));

    /// <summary>The part of a line that starts at its first <c>#</c>.</summary>
    /// <param name="Line">The line.</param>
    /// <param name="Mark">The <c>#</c>.</param>
    /// <param name="Symbols">From the mark to the end of the line, or to a later comment.</param>
    /// <param name="Text">The same stretch, without the mark.</param>
    private sealed record Tail(SourceLine Line, Piece Mark, Location Symbols, string Text)
    {
        /// <summary>Whether the line's only arrow stands after the mark.</summary>
        public bool HidesArrow { get; init; }

        public bool IsSetApart { get; init; }

        public int UnknownWords { get; init; }

        /// <summary>Whether nothing in its words or its layout speaks for a comment.</summary>
        public bool FitsAsSymbols { get; init; }

        public void MakeSymbols() =>
            Line.MakeOrdinary(
                Symbols
                    .Text.Index()
                    .Where(letter => letter.Item == '#')
                    .Select(letter => new TextSpan(Symbols.Span.Start + letter.Index, 1))
            );
    }
}
