using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Drops the comments of other notations that follow a rule or a move on its line. Each of their marks can also be a
/// symbol, so the text after the mark decides. In <c>E -> n // the base case</c>, the <c>//</c> is read as the start of
/// a comment, with a note. In <c>E -> E + n | n // sum</c>, it is read as a terminal, with a warning.
/// </summary>
/// <param name="lines">The file.</param>
/// <param name="isAutomaton">Whether the file is an automaton.</param>
internal sealed class TrailingComments(List<SourceLine> lines, bool isAutomaton)
{
    /// <summary>Whether a symbol needs quotes so that it cannot start or end a comment.</summary>
    public static bool HasMark(string text)
    {
        string[] marks = ["//", "/*", "*/", "--"];
        return marks.Any(mark => text.Contains(mark, StringComparison.Ordinal));
    }

    /// <summary>Drops the comments, and doubts the other marks that may start one.</summary>
    /// <param name="commentMarks">The marks that start the comments that fill whole lines.</param>
    /// <param name="doubts">Receives the doubts.</param>
    public void Drop(HashSet<string> commentMarks, List<Doubt> doubts)
    {
        Dictionary<SourceLine, CommentCandidate[]> candidatesByLine = FindCandidates();
        if (candidatesByLine.Count == 0)
        {
            return;
        }

        List<CommentCandidate> firstCandidates = [.. candidatesByLine.Values.Select(candidates => candidates[0])];
        var evidence = new CommentEvidence(
            CertainSymbols(candidatesByLine),
            firstCandidates,
            commentMarks,
            isAutomaton
        );
        int endOfTitles = lines.Find(line => line.Arrow is not null)?.Start ?? 0;
        foreach ((SourceLine line, CommentCandidate[] candidates) in candidatesByLine)
        {
            bool isTitle = !isAutomaton && line.Start < endOfTitles && !line.StartsWithPercent;
            List<Doubt> doubtsInLine = DropComments(candidates, evidence);
            if (!isTitle)
            {
                doubts.AddRange(doubtsInLine);
            }
        }
    }

    /// <summary>The candidates of each line that has any.</summary>
    private Dictionary<SourceLine, CommentCandidate[]> FindCandidates()
    {
        Dictionary<SourceLine, CommentCandidate[]> candidatesByLine = [];
        foreach (SourceLine line in lines.Where(line => !line.IsPlain))
        {
            CommentCandidate[] candidates = CommentCandidate.AllIn(line);
            if (candidates.Length > 0)
            {
                candidatesByLine.Add(line, candidates);
            }
        }

        return candidatesByLine;
    }

    /// <summary>The first piece of each line, and the other pieces that stand before any possible comment.</summary>
    private List<Piece> CertainSymbols(Dictionary<SourceLine, CommentCandidate[]> candidatesByLine)
    {
        List<Piece> symbols = [];
        foreach (SourceLine line in lines)
        {
            CommentCandidate[] candidates = candidatesByLine.GetValueOrDefault(line, []);
            int end = Array.Find(candidates, candidate => !candidate.IsOperator)?.Mark.Start ?? line.End;
            symbols.AddRange(line.Pieces.Where(piece => piece.Start < end || piece == line.Pieces[0]));
        }

        return symbols;
    }

    /// <summary>Drops the comments of one line, and returns the doubts about its marks.</summary>
    private List<Doubt> DropComments(CommentCandidate[] candidates, CommentEvidence evidence)
    {
        List<Doubt> doubts = [];
        int endOfComment = 0;
        foreach (CommentCandidate candidate in candidates)
        {
            if (candidate.IsOperator || candidate.Mark.Start < endOfComment)
            {
                continue;
            }

            if (evidence.IsComment(candidate))
            {
                endOfComment = candidate.End;
                candidate.Line.Drop(TextSpan.Between(candidate.Mark.Start, candidate.End));
                doubts.Add(Doubt.OfSign(candidate.Mark, "the start of a comment"));
            }
            else if (!isAutomaton && evidence.MayBeComment(candidate))
            {
                const string Reading = "a terminal, not as the start of a comment";
                doubts.Add(Doubt.OfSymbol(candidate.Mark, Reading, "A comment starts with #."));
            }
        }

        return doubts;
    }
}
