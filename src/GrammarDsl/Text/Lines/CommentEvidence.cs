using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>Judges from the rest of the file whether a <see cref="CommentCandidate"/> starts a comment.</summary>
internal sealed class CommentEvidence
{
    /// <summary>The shortest word that looks like prose beside symbols such as <c>n</c> and <c>num</c>.</summary>
    private const int LongWordLength = 4;

    /// <summary>So many unknown words in a row are prose, whatever else stands beside them.</summary>
    private const int ProseRunLength = 3;

    private readonly Vocabulary _vocabulary;

    /// <summary>Whether the file has terminals that look like prose.</summary>
    private readonly bool _hasLongTerminals;

    /// <summary>The marks that are symbols somewhere in the file.</summary>
    private readonly HashSet<string> _symbolMarks;

    /// <summary>The marks that start a comment somewhere in the file.</summary>
    private readonly HashSet<string> _commentMarks;

    /// <summary>A state is seldom named by a mark, so in an automaton less evidence is enough.</summary>
    private readonly bool _isAutomaton;

    /// <param name="symbols">The pieces that are certainly outside comments.</param>
    /// <param name="firstCandidates">The first candidate of each line that has any, in the order of the file.</param>
    /// <param name="commentMarks">The marks that start the comments that fill whole lines.</param>
    /// <param name="isAutomaton">Whether the file is an automaton.</param>
    public CommentEvidence(
        List<Piece> symbols,
        List<CommentCandidate> firstCandidates,
        HashSet<string> commentMarks,
        bool isAutomaton
    )
    {
        _vocabulary = new Vocabulary(symbols);
        _hasLongTerminals = symbols.Exists(IsLongTerminal);
        _isAutomaton = isAutomaton;
        _commentMarks = [.. commentMarks];
        _symbolMarks =
        [
            .. firstCandidates
                .Where(candidate => candidate.IsOperator || HasOnlyKnownWords(candidate))
                .Select(candidate => candidate.Mark.Text),
        ];

        // A mark that clearly starts a comment in one line is evidence for the other lines.
        foreach (CommentCandidate candidate in firstCandidates)
        {
            if (!candidate.IsOperator && IsComment(candidate))
            {
                _commentMarks.Add(candidate.Mark.Text);
            }
        }
    }

    /// <summary>Whether the evidence is strong enough to read the mark as the start of a comment.</summary>
    public bool IsComment(CommentCandidate candidate)
    {
        if (_isAutomaton && StandsForRequiredState(candidate))
        {
            return false;
        }

        bool isSetApart = candidate.IsSetApart;
        bool isExpected = _isAutomaton || _commentMarks.Contains(candidate.Mark.Text);
        if (candidate.IsSemicolon)
        {
            return IsProse(candidate) && (isSetApart || isExpected);
        }

        if (candidate.IsBlock && (isSetApart || _isAutomaton || NamesEmptyWord(candidate)))
        {
            return true;
        }

        // No symbol needs to follow ε.
        if (candidate is { FollowsEmptyWord: true, HasBar: false, Words.Length: > 0 })
        {
            return true;
        }

        if (HasOnlyKnownWords(candidate))
        {
            return false;
        }

        if (isSetApart)
        {
            return true;
        }

        if (_symbolMarks.Contains(candidate.Mark.Text))
        {
            return false;
        }

        return isExpected || (!candidate.HasBar && !candidate.StartsAlternative && IsProse(candidate));
    }

    /// <summary>Whether a mark that is read as a terminal looks enough like a comment to deserve a warning.</summary>
    public bool MayBeComment(CommentCandidate candidate)
    {
        if (candidate.IsBlock)
        {
            // C -> /* Text */ is a grammar of comments.
            return !candidate.StartsAlternative || !HasOnlyKnownWords(candidate);
        }

        if (candidate.IsSemicolon || _symbolMarks.Contains(candidate.Mark.Text))
        {
            bool hasLayoutOfComment = !candidate.IsSemicolon && candidate.Words.Length > 0 && candidate.IsSetApart;
            return hasLayoutOfComment || (!candidate.HasBar && IsProse(candidate));
        }

        return !HasSingleOperand(candidate) && !HasOnlyKnownWords(candidate);
    }

    private static bool IsLongTerminal(Piece piece) =>
        piece is { IsWord: true, Text.Length: >= LongWordLength } && piece.Text.All(char.IsLower);

    /// <summary>Whether the comment would be like <c>/* empty */</c>.</summary>
    private static bool NamesEmptyWord(CommentCandidate candidate) =>
        EmptyWordSigns.LikenessOf(string.Concat(candidate.Words)) != Likeness.None;

    /// <summary>
    /// Whether one operand follows the mark, as in <c>a // b</c>, <c>a // id | b</c> and <c>-- id</c>.
    /// </summary>
    private static bool HasSingleOperand(CommentCandidate candidate)
    {
        if (candidate.Words is not [string word])
        {
            return false;
        }

        bool isLetter = word.Length == 1 && char.IsLetter(word[0]);
        return isLetter || candidate.HasBar || (candidate.StartsAlternative && word.Length < LongWordLength);
    }

    /// <summary>
    /// Whether the mark stands where a line of an automaton needs a state: first, after the arrow, or after the
    /// keyword <c>initial</c>.
    /// </summary>
    private static bool StandsForRequiredState(CommentCandidate candidate)
    {
        Piece? previous = candidate.Line.Pieces.FindLast(piece => piece.Start < candidate.Mark.Start);
        return previous is null || previous.IsArrow || previous.Is("initial") || previous.Is("start");
    }

    private bool HasOnlyKnownWords(CommentCandidate candidate) => candidate.Words.All(_vocabulary.HasWord);

    private bool IsProse(CommentCandidate candidate)
    {
        if (HasRunOfUnknownWords(candidate.Words))
        {
            return true;
        }

        // A single small letter or digit says nothing, because both prose and rules have them.
        string[] words = [.. candidate.Words.Where(word => word.Length > 1 || char.IsUpper(word[0]))];
        if (words.Any(_vocabulary.HasWord))
        {
            return false;
        }

        return words.Length > 1 || (!_hasLongTerminals && words.Any(word => word.Length >= LongWordLength));
    }

    private bool HasRunOfUnknownWords(string[] words)
    {
        int runLength = 0;
        foreach (string word in words)
        {
            bool isUnknown = word.Length > 1 && !_vocabulary.HasWord(word);
            runLength = isUnknown ? runLength + 1 : 0;
            if (runLength == ProseRunLength)
            {
                return true;
            }
        }

        return false;
    }
}
