using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the remarks that follow an alternative with no comment mark: <c>(base case)</c>, <c>où S est l'axiome</c>.
/// Keywords and the words of a natural language are terminals too, so prose alone is not enough.
/// </summary>
/// <param name="productions">The productions, after splitting. They still have their ε.</param>
/// <param name="isTerminal">Whether a piece is a terminal.</param>
internal sealed partial class RemarkDoubts(List<Production> productions, Func<Piece, bool> isTerminal)
{
    /// <summary>Nobody has typed a longer alternative, and each word costs a pass over its alternative.</summary>
    private const int LongestAlternative = 200;

    /// <summary>A gap of so many spaces sets a remark apart.</summary>
    private const int WideGap = 2;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex(@"^\W*(?<word>(\p{L}')?\p{L}\p{Ll}+([-']\p{Ll}+)*)\W*$")]
    private static partial Regex Prose { get; }

    [GeneratedRegex(
        @"\b(axiome?|start symbol|symbole? (initial|de d[ée]part)|r[èe]gle|rule|r[ée]cursi(f|ve|on))\b",
        AnyCase
    )]
    private static partial Regex SpeaksOfGrammar { get; }

    [GeneratedRegex(@"^\((start|initial|base|d[ée]part)\)$", AnyCase)]
    private static partial Regex Role { get; }

    [GeneratedRegex(@"^\([rp]?\d+\)$", AnyCase)]
    private static partial Regex Number { get; }

    /// <summary>Whether several alternatives end in a number in brackets. One alone may be an argument.</summary>
    private readonly Lazy<bool> _isNumbered = new(() =>
        productions.Count(production =>
            TypedWord.In(production.Right) is [_, .., var last] && Number.IsMatch(last.Text)
        ) > 1
    );

    /// <summary>The symbols that are used outside the brackets that may hold remarks.</summary>
    private HashSet<string> Symbols =>
        field ??= [
            .. productions
                .SelectMany(production => production.Right.Take(ClosingGroupOf(production.Right) ?? int.MaxValue))
                .Select(piece => piece.Text),
        ];

    public IEnumerable<Doubt> Find() =>
        productions
            .Where(production => production.Right.Count is > 1 and <= LongestAlternative)
            .Select(production => StartOfRemark(production.Right))
            .OfType<TypedWord>()
            .Select(start => start.AsTerminals("the start of a remark", "A comment starts with #."));

    /// <summary>
    /// Where the brackets open that end an alternative, if a space stands before them and none inside.
    /// </summary>
    private static int? ClosingGroupOf(List<Piece> right)
    {
        if (right is not [.., { IsWord: true, Text: ")" or "]" } closer])
        {
            return null;
        }

        int open = right.FindLastIndex(piece => piece.Is(closer.Is(")") ? "(" : "["));
        return open > 0 && !right[open - 1].Touches(right[open]) && right[open].Touches(right[open + 1]) ? open : null;
    }

    private static bool IsSetApart(Piece before, Piece piece)
    {
        if (piece.Start <= before.End)
        {
            return false;
        }

        ReadOnlySpan<char> gap = piece.Location.File.Text.AsSpan(before.End, piece.Start - before.End);
        return !gap.ContainsAny('\r', '\n') && (gap.Length >= WideGap || gap.Contains('\t'));
    }

    private static string TextOf(List<TypedWord> words) => string.Join(' ', words.Select(word => word.Text));

    private static bool HasTwoInARow(List<TypedWord> words, Func<TypedWord, bool> fits) =>
        words.Zip(words.Skip(1)).Any(pair => fits(pair.First) && fits(pair.Second));

    private TypedWord? StartOfRemark(List<Piece> right)
    {
        List<TypedWord> words = TypedWord.In(right);
        if (FollowsEmptyWord(words))
        {
            return words[1];
        }

        int? open = ClosingGroupOf(right);
        int unbracketed = open is null ? words.Count : words.FindIndex(word => word.First == right[open.Value]);
        for (int at = 1; at < unbracketed; at++)
        {
            if (IsProse(words[at]) && IsSentence(words[at - 1], words[at..]))
            {
                return words[at];
            }
        }

        return open is not null && IsAside(words[..unbracketed], words[unbracketed..]) ? words[unbracketed] : null;
    }

    /// <summary>Nothing needs to follow ε, so little evidence is enough. A λ may start an abstraction.</summary>
    private bool FollowsEmptyWord(List<TypedWord> words)
    {
        if (words is not [{ Pieces: [_] or [_, { Text: "," }], First: Piece first }, { First.IsWord: true } next, ..])
        {
            return false;
        }

        bool isEmptyWord = first.SpellsEmptyWord && isTerminal(first);
        bool isAbstraction = first.Text is "λ" or "Λ" && words.Exists(word => word.Text.Contains('.'));
        bool isBracketed = next.Text is ['(' or '[', ..] && !next.Pieces.Exists(piece => !isTerminal(piece));
        return isEmptyWord && !isAbstraction && (isBracketed || words.Skip(1).Any(IsProse));
    }

    /// <summary>Whether the words from one of prose to the end of the alternative are a remark.</summary>
    private bool IsSentence(TypedWord before, List<TypedWord> words)
    {
        bool isSetApart = IsSetApart(before.Last, words[0].First);
        bool isIntroduced = words[0].Text is "où" or "where" or "avec" or "with" or "pour";
        if (words[0].IsSplit && (isIntroduced || HasTwoInARow(words, IsProse)))
        {
            return true;
        }

        if ((isSetApart || isIntroduced) && SpeaksOfGrammar.IsMatch(TextOf(words)))
        {
            return true;
        }

        return isSetApart && words.Count(IsProse) > 2 && HasTwoInARow(words, IsProse);
    }

    /// <summary>Whether the brackets that end an alternative are a remark.</summary>
    private bool IsAside(List<TypedWord> before, List<TypedWord> group)
    {
        bool IsNewProse(TypedWord word) =>
            IsProse(word) && !Symbols.Contains(Prose.Match(word.Text).Groups["word"].Value);
        string text = TextOf(group);
        bool isSetApart = IsSetApart(before[^1].Last, group[0].First);
        if (
            HasTwoInARow(group, IsNewProse)
            || (group.Exists(IsNewProse) && (isSetApart || SpeaksOfGrammar.IsMatch(text)))
        )
        {
            return true;
        }

        if (Symbols.Contains(group[0].First.Text) || !group.SelectMany(word => word.Pieces).All(isTerminal))
        {
            return false;
        }

        bool isCompact = before.Exists(word => word.IsSplit) || group.Exists(word => word.IsSplit && IsProse(word));
        return isCompact || isSetApart || Role.IsMatch(text) || (Number.IsMatch(text) && _isNumbered.Value);
    }

    /// <summary>
    /// Whether it looks like a word of a sentence, and not like a name or like symbols such as <c>abb</c>.
    /// </summary>
    private bool IsProse(TypedWord word)
    {
        bool IsOwnLetter(Piece piece) =>
            isTerminal(piece)
            && !piece.IsMark
            && !piece.SpellsEmptyWord
            && !EmptyWordSigns.IsExerciseLetter(piece.Text);
        return word.Pieces.TrueForAll(piece => piece.IsWord)
            && word.Pieces.Exists(IsOwnLetter)
            && Prose.IsMatch(word.Text);
    }
}
