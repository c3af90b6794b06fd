using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Finds the comments of other notations that follow a rule or a move on its line. Each of their marks can be a symbol
/// too, so the text after it decides.
/// </summary>
/// <param name="lines">The file.</param>
/// <param name="styles">The marks with which whole lines of the file are comments.</param>
/// <param name="doubts">Where the doubts go.</param>
internal sealed partial class TrailingComments(List<SourceLine> lines, HashSet<string> styles, List<Doubt> doubts)
{
    /// <summary>The shortest word that looks like prose beside symbols such as <c>n</c> and <c>num</c>.</summary>
    private const int LongWord = 4;

    /// <summary>Marks further on in one line are symbols. This bounds the work on a very long line.</summary>
    private const int MostMarksInLine = 16;

    /// <summary>A mark with a space on one side at least. After a colon, <c>//</c> is part of an address.</summary>
    [GeneratedRegex(@"(?<=\s)((?<!:\s)//|/\*|\(\*|--|—|%|;)|((?<!:)//|/\*|;)(?=\s)")]
    private static partial Regex InsideLine { get; }

    /// <summary>Whether a symbol needs quotes so that it cannot start or end a comment.</summary>
    public static bool HasMark(string text) =>
        ((string[])["//", "/*", "*/", "--"]).Any(mark => text.Contains(mark, StringComparison.Ordinal));

    /// <summary>Drops the comments that follow other text, and doubts the marks that may start one.</summary>
    /// <param name="inAutomaton">A state is seldom named by a mark, so in an automaton less evidence is enough.</param>
    public void Drop(bool inAutomaton)
    {
        Dictionary<SourceLine, Candidate[]> candidates = lines
            .Where(line => !line.IsPlain)
            .Select(line => KeyValuePair.Create(line, CandidatesIn(line)))
            .Where(entry => entry.Value.Length > 0)
            .ToDictionary();
        if (candidates.Count == 0)
        {
            return;
        }

        int EndOfSymbols(SourceLine line) =>
            candidates.GetValueOrDefault(line)?.FirstOrDefault(one => !one.IsOperator)?.Mark.Start ?? line.End;
        List<Piece> symbols = [];
        foreach (SourceLine line in lines)
        {
            int end = EndOfSymbols(line);
            symbols.AddRange(line.Pieces.Where(piece => piece.Start < end || piece == line.Pieces[0]));
        }

        var vocabulary = new Vocabulary(symbols);
        bool hasLongWords = symbols.Exists(piece =>
            piece is { IsWord: true, Text.Length: >= LongWord } && piece.Text.All(char.IsLower)
        );
        HashSet<string> symbolMarks =
        [
            .. candidates
                .Values.Select(inLine => inLine[0])
                .Where(one => one.IsOperator || one.Words.All(vocabulary.Has))
                .Select(one => one.Mark.Text),
        ];
        var evidence = new Evidence(vocabulary, hasLongWords, symbolMarks, inAutomaton);
        foreach ((SourceLine line, Candidate[] inLine) in candidates)
        {
            if (!inLine[0].IsOperator && IsComment(line, inLine[0], evidence))
            {
                styles.Add(inLine[0].Mark.Text);
            }
        }

        int firstRule = lines.Find(line => line.Arrow is not null)?.Start ?? 0;
        foreach ((SourceLine line, Candidate[] inLine) in candidates)
        {
            bool isTitle = !inAutomaton && line.Start < firstRule && line.Pieces[0].Text is not ['%', ..];
            List<Doubt> found = Settle(line, inLine, evidence);
            doubts.AddRange(isTitle ? [] : found);
        }
    }

    private static Candidate[] CandidatesIn(SourceLine line)
    {
        List<Candidate> found = [];
        string text = line.Location.Text;
        foreach (Match match in InsideLine.Matches(text).Take(MostMarksInLine))
        {
            Piece mark = Doubt.TextAt(line.Location.Slice(match.Index, match.Length));
            int at = line.Pieces.FindIndex(piece =>
                piece.IsWord && piece.Start <= mark.Start && mark.Start < piece.End
            );
            int after = match.Index + match.Length;
            string? closer = CommentLines.CloserOf(mark.Text);
            int close = closer is null ? text.Length : text.IndexOf(closer, after, StringComparison.Ordinal);
            if (at < 0 || close < 0 || (at == 0 && line.Pieces[0].Text is ['%', ..]))
            {
                continue;
            }

            string[] alternatives = text[after..close].Split('|');
            found.Add(
                new Candidate(mark, line.Start + close + (closer?.Length ?? 0), Vocabulary.WordsOf(alternatives[0]))
                {
                    FollowsEmptyWord =
                        at > 0 && line.Pieces[at - 1].IsWord && SymbolSplitter.IsEpsilon(line.Pieces[at - 1].Text),
                    HasBar = alternatives.Length > 1,
                    StartsAlternative =
                        line.Pieces[at].Start == mark.Start && (at == 0 || IsDivider(line.Pieces[at - 1])),
                    IsOperator = mark.Start < line.Arrow?.Start || IsBinaryOperator(line.Pieces, at),
                }
            );
        }

        return [.. found];
    }

    private static bool IsDivider(Piece piece) => piece.Kind is PieceKind.Arrow or PieceKind.Bar;

    /// <summary>
    /// As in <c>E -> E // n</c> and <c>T -> F | F % n</c>, where a comment would leave a useless alternative.
    /// </summary>
    private static bool IsBinaryOperator(List<Piece> pieces, int at)
    {
        if (at < 3 || pieces[at - 2].Kind is not (PieceKind.Arrow or PieceKind.Bar))
        {
            return false;
        }

        bool IsOperandAlone(int other) =>
            pieces[other].Text == pieces[at - 1].Text
            && IsDivider(pieces[other - 1])
            && (other + 1 == pieces.Count || IsDivider(pieces[other + 1]));
        return pieces[at - 1].Text == pieces[0].Text || Enumerable.Range(1, pieces.Count - 1).Any(IsOperandAlone);
    }

    /// <summary>
    /// Whether a mark stands where an automaton's line needs a state: after the arrow, or after "initial".
    /// </summary>
    private static bool IsFirstName(SourceLine line, Piece mark)
    {
        Piece? before = line.Pieces.FindLast(piece => piece.Start < mark.Start);
        return before is null || before.Kind == PieceKind.Arrow || before.Is("initial") || before.Is("start");
    }

    private static bool IsProse(Candidate candidate, Evidence evidence)
    {
        int run = 0;
        foreach (string word in candidate.Words)
        {
            run = word.Length > 1 && !evidence.Vocabulary.Has(word) ? run + 1 : 0;
            if (run == 3)
            {
                return true;
            }
        }

        string[] words = [.. candidate.Words.Where(word => word.Length > 1 || char.IsUpper(word[0]))];
        if (words.Any(evidence.Vocabulary.Has))
        {
            return false;
        }

        return words.Length > 1 || (!evidence.HasLongWords && words.Any(word => word.Length >= LongWord));
    }

    private List<Doubt> Settle(SourceLine line, Candidate[] candidates, Evidence evidence)
    {
        List<Doubt> found = [];
        int droppedUpTo = 0;
        foreach (Candidate candidate in candidates.Where(one => !one.IsOperator && one.Mark.Start >= droppedUpTo))
        {
            if (IsComment(line, candidate, evidence))
            {
                droppedUpTo = candidate.End;
                line.Drop(TextSpan.Between(candidate.Mark.Start, candidate.End));
                found.Add(Doubt.OfSign(candidate.Mark, "the start of a comment"));
            }
            else if (!evidence.InAutomaton && MayBeComment(line, candidate, evidence))
            {
                found.Add(
                    Doubt.OfSymbol(
                        candidate.Mark,
                        "a terminal, not as the start of a comment",
                        "A comment starts with #."
                    )
                );
            }
        }

        return found;
    }

    private bool IsComment(SourceLine line, Candidate candidate, Evidence evidence)
    {
        string mark = candidate.Mark.Text;
        bool isSetApart = line.IsSetApart(candidate.Mark.Location.Span);
        if (evidence.InAutomaton && IsFirstName(line, candidate.Mark))
        {
            return false;
        }

        if (mark == ";")
        {
            return IsProse(candidate, evidence) && (isSetApart || styles.Contains(mark) || evidence.InAutomaton);
        }

        bool namesEmptyWord = EmptyWordSigns.LikenessOf(string.Concat(candidate.Words)) != Likeness.None;
        if (CommentLines.CloserOf(mark) is not null && (namesEmptyWord || isSetApart || evidence.InAutomaton))
        {
            return true;
        }

        if (candidate is { FollowsEmptyWord: true, HasBar: false, Words.Length: > 0 })
        {
            return true;
        }

        if (candidate.Words.All(evidence.Vocabulary.Has))
        {
            return false;
        }

        if (isSetApart || evidence.SymbolMarks.Contains(mark))
        {
            return isSetApart;
        }

        if (styles.Contains(mark) || evidence.InAutomaton)
        {
            return true;
        }

        return !candidate.HasBar && !candidate.StartsAlternative && IsProse(candidate, evidence);
    }

    private static bool MayBeComment(SourceLine line, Candidate candidate, Evidence evidence)
    {
        string mark = candidate.Mark.Text;
        if (CommentLines.CloserOf(mark) is not null)
        {
            // C -> /* Text */ is a grammar of comments.
            return !candidate.StartsAlternative || !candidate.Words.All(evidence.Vocabulary.Has);
        }

        if (mark == ";" || evidence.SymbolMarks.Contains(mark))
        {
            bool standsApart =
                mark != ";" && candidate.Words.Length > 0 && line.IsSetApart(candidate.Mark.Location.Span);
            return standsApart || (!candidate.HasBar && IsProse(candidate, evidence));
        }

        if (candidate.Words is [string word])
        {
            // One word is an operand in a // b, in a // id | b and in -- id.
            bool isLetter = word.Length == 1 && char.IsLetter(word[0]);
            if (isLetter || candidate.HasBar || (candidate.StartsAlternative && word.Length < LongWord))
            {
                return false;
            }
        }

        return !candidate.Words.All(evidence.Vocabulary.Has);
    }

    /// <summary>A mark that may start a comment.</summary>
    /// <param name="Mark">The mark.</param>
    /// <param name="End">Where the comment would end.</param>
    /// <param name="Words">Its words, up to the first bar.</param>
    private sealed record Candidate(Piece Mark, int End, string[] Words)
    {
        public bool FollowsEmptyWord { get; init; }

        public bool HasBar { get; init; }

        public bool StartsAlternative { get; init; }

        /// <summary>Whether its place shows that it is a symbol.</summary>
        public bool IsOperator { get; init; }
    }

    /// <summary>What the rest of the file tells.</summary>
    /// <param name="Vocabulary">Its symbols.</param>
    /// <param name="HasLongWords">Whether it has terminals that look like prose.</param>
    /// <param name="SymbolMarks">The marks that are symbols somewhere.</param>
    /// <param name="InAutomaton">Whether it is an automaton.</param>
    private sealed record Evidence(
        Vocabulary Vocabulary,
        bool HasLongWords,
        HashSet<string> SymbolMarks,
        bool InAutomaton
    );
}
