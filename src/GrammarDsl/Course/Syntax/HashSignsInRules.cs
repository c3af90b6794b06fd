using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Decides whether each <c>#</c> in a rule is a terminal or starts a comment. In <c>S -> a S a | #</c>, it is read as a
/// terminal, with a note. In <c>S -> T # T</c>, it is read as the start of a comment, with a warning.
/// </summary>
internal sealed class HashSignsInRules(List<SourceLine> lines)
{
    /// <summary>A tail that has a bar, and no more unknown words than this, may be further alternatives.</summary>
    private const int MaxUnknownWordsInAlternatives = 2;

    private readonly HashTailFinder _finder = new(lines);

    /// <summary>The offset of the first rule or start directive.</summary>
    private readonly int _endOfTitles = lines
        .Find(line => line.Arrow is not null || line.Pieces is [{ Text: Directive.Start }, ..])
        ?.Start
        ?? 0;

    /// <summary>Turns each <c>#</c> that is clearly a terminal into one, and doubts those that may be.</summary>
    public void Resolve(List<Doubt> doubts)
    {
        List<HashTail> tails = _finder.Find().FindAll(IsInRule);
        bool isTerminalSomewhere = tails.Exists(IsClearlyTerminal);
        foreach (HashTail tail in tails)
        {
            if (IsClearlyTerminal(tail) || (isTerminalSomewhere && tail.FitsAsSymbols))
            {
                tail.ReadAsSymbols();
                doubts.Add(new Doubt(tail.Mark, "a terminal", "For a comment, write ##.").AsNote());
            }
            else if (MayBeTerminal(tail, isTerminalSomewhere))
            {
                const string Advice = "For the terminal, write '#' in quotes. For a comment, write ##.";
                doubts.Add(new Doubt(tail.Mark, "the start of a comment", Advice));
            }
        }
    }

    private static bool IsClearlyTerminal(HashTail tail)
    {
        if (!tail.FitsAsSymbols)
        {
            return false;
        }

        Piece previous = tail.Line.Pieces[^1];
        bool hasInnerBar = tail.Text.IndexOf('|') > 0;
        bool startsAlternative = previous.IsBarOrArrow && !EmptyWord.IsReserved(tail.Text);
        return tail.Text == "" || tail.HidesArrow || previous.Touches(tail.Mark) || hasInnerBar || startsAlternative;
    }

    private bool IsInRule(HashTail tail)
    {
        SourceLine line = tail.Line;
        if (line.Pieces.Count == 0)
        {
            return tail.HidesArrow;
        }

        return line.Start >= _endOfTitles && !line.StartsWithPercent && StartSentences.NameIn(line) is null;
    }

    private bool MayBeTerminal(HashTail tail, bool isTerminalElsewhere)
    {
        if (tail.Line.Pieces is not [.., Piece previous])
        {
            // A rule of a type 0 or type 1 grammar may start with the end marker, as in: # A -> # a
            return isTerminalElsewhere && tail.UnknownWordCount == 0 && tail.ArrowOffset > 0;
        }

        bool quotesAnotherRule = tail.ArrowOffset is not null && !tail.HidesArrow;
        if (tail.IsSetApart || quotesAnotherRule)
        {
            return false;
        }

        bool looksLikeAlternatives =
            tail.Text.Contains('|')
            && !tail.Text.Contains(':')
            && tail.UnknownWordCount <= MaxUnknownWordsInAlternatives;
        if (previous.Touches(tail.Mark) || looksLikeAlternatives)
        {
            return true;
        }

        return tail.FitsAsSymbols && !IsRuleNumber(tail.Text) && !EmptyWord.IsReserved(tail.Text);
    }

    /// <summary>Whether a comment only numbers its rule, as in <c>A -> a # 2</c>.</summary>
    private bool IsRuleNumber(string text) =>
        text.Any(char.IsDigit) && !text.Any(char.IsLetter) && !text.Any(_finder.Vocabulary.HasCharacter);
}
