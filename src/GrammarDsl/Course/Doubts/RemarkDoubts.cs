using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the remarks that follow an alternative with no comment mark. In <c>S -> a S | b (base case)</c> and
/// <c>S -> c où S est l'axiome</c>, the last words are read as terminals, but they may be meant as a comment. Keywords
/// and the words of a natural language are real terminals too, so prose alone is not enough evidence.
/// </summary>
internal sealed partial class RemarkDoubts(WrittenGrammar grammar)
{
    /// <summary>A gap of at least so many spaces sets a remark apart.</summary>
    private const int WideGap = 2;

    /// <summary>After a wide gap, at least so many words of prose are a remark.</summary>
    private const int MinSentenceLength = 3;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Matches a word of a natural language, with any punctuation around it.</summary>
    [GeneratedRegex(@"^\W*(?<word>(\p{L}')?\p{L}\p{Ll}+([-']\p{Ll}+)*)\W*$")]
    private static partial Regex ProseWord { get; }

    [GeneratedRegex(
        @"\b(axiome?|start symbol|symbole? (initial|de d[ée]part)|r[èe]gle|rule|r[ée]cursi(f|ve|on))\b",
        AnyCase
    )]
    private static partial Regex TermAboutGrammars { get; }

    [GeneratedRegex(@"^\((start|initial|base|d[ée]part)\)$", AnyCase)]
    private static partial Regex RoleOfRule { get; }

    [GeneratedRegex(@"^\([rp]?\d+\)$", AnyCase)]
    private static partial Regex NumberOfRule { get; }

    /// <summary>Whether several alternatives end in a number in parentheses. One alone may be an argument.</summary>
    private readonly Lazy<bool> _isNumbered = new(() => grammar.Productions.Count(EndsInNumber) > 1);

    /// <summary>The symbols that occur outside the brackets that may hold remarks. Computed on first use.</summary>
    private HashSet<string> KnownSymbols => field ??= Piece.TextsOf(grammar.Productions.SelectMany(WithoutFinalGroup));

    public IEnumerable<Doubt> Find() =>
        grammar
            .Productions.Where(production => production.Right.Count is > 1 and <= WrittenGrammar.MaxTypedLength)
            .Select(production => FirstWordOfRemark(production.Right))
            .OfType<TypedWord>()
            .Select(word => word.DoubtAsTerminals("the start of a remark", "A comment starts with #."));

    private static bool EndsInNumber(CourseProduction production) =>
        TypedWord.AllIn(production.Right) is [_, .., TypedWord last] && NumberOfRule.IsMatch(last.Text);

    private static IEnumerable<Piece> WithoutFinalGroup(CourseProduction production) =>
        production.Right.Take(StartOfFinalGroup(production.Right) ?? production.Right.Count);

    /// <summary>
    /// The index of the opening bracket of a group that ends an alternative. The bracket must have a space before it
    /// and none after it, as in prose. Null if there is no such group.
    /// </summary>
    private static int? StartOfFinalGroup(List<Piece> right)
    {
        if (right is not [.., { IsWord: true, Text: ")" or "]" } closingBracket])
        {
            return null;
        }

        string openingBracket = closingBracket.Is(")") ? "(" : "[";
        int open = right.FindLastIndex(piece => piece.Is(openingBracket));
        bool isSpacedAsProse =
            open > 0 && !right[open - 1].Touches(right[open]) && right[open].Touches(right[open + 1]);
        return isSpacedAsProse ? open : null;
    }

    private static bool HasWideGap(TypedWord before, TypedWord after)
    {
        int start = before.Last.End;
        int end = after.First.Start;
        if (end <= start)
        {
            return false;
        }

        ReadOnlySpan<char> gap = after.First.Location.File.Text.AsSpan(start, end - start);
        return !gap.ContainsAny('\r', '\n') && (gap.Length >= WideGap || gap.Contains('\t'));
    }

    private static string TextOf(List<TypedWord> words) => string.Join(' ', words.Select(word => word.Text));

    private static bool HasTwoInARow(List<TypedWord> words, Func<TypedWord, bool> condition) =>
        words.Zip(words.Skip(1)).Any(pair => condition(pair.First) && condition(pair.Second));

    /// <summary>Returns null if the alternative has no remark.</summary>
    private TypedWord? FirstWordOfRemark(List<Piece> right)
    {
        List<TypedWord> words = TypedWord.AllIn(right);
        if (HasRemarkAfterEmptyWord(words))
        {
            return words[1];
        }

        int? open = StartOfFinalGroup(right);
        int groupStart = open is null ? words.Count : words.FindIndex(word => word.First == right[open.Value]);
        for (int index = 1; index < groupStart; index++)
        {
            if (IsProse(words[index]) && IsSentence(words[index - 1], words[index..]))
            {
                return words[index];
            }
        }

        bool endsInRemark = open is not null && IsRemarkInBrackets(words[..groupStart], words[groupStart..]);
        return endsInRemark ? words[groupStart] : null;
    }

    /// <summary>No symbol needs to follow ε, so little evidence is enough, as in <c>S -> ε (axiome)</c>.</summary>
    private bool HasRemarkAfterEmptyWord(List<TypedWord> words)
    {
        if (words is not [TypedWord first, TypedWord second, ..] || !second.First.IsWord)
        {
            return false;
        }

        bool isOneSymbol = first.Pieces is [_] or [_, { Text: "," }];
        if (!isOneSymbol || !first.First.IsEmptyWord || !grammar.IsTerminal(first.First))
        {
            return false;
        }

        bool isLambdaAbstraction = first.First.Text is "λ" or "Λ" && words.Exists(word => word.Text.Contains('.'));
        bool isBracketed = second.Text is ['(' or '[', ..] && second.Pieces.TrueForAll(grammar.IsTerminal);
        return !isLambdaAbstraction && (isBracketed || words.Skip(1).Any(IsProse));
    }

    /// <summary>Whether the words that end an alternative are a remark. The first of them is a word of prose.</summary>
    private bool IsSentence(TypedWord before, List<TypedWord> words)
    {
        bool isSetApart = HasWideGap(before, words[0]);
        bool isIntroduced = words[0].Text is "où" or "where" or "avec" or "with" or "pour";
        if (words[0].IsSplit && (isIntroduced || HasTwoInARow(words, IsProse)))
        {
            return true;
        }

        if ((isSetApart || isIntroduced) && TermAboutGrammars.IsMatch(TextOf(words)))
        {
            return true;
        }

        return isSetApart && words.Count(IsProse) >= MinSentenceLength && HasTwoInARow(words, IsProse);
    }

    /// <summary>Whether the group in brackets that ends an alternative is a remark.</summary>
    private bool IsRemarkInBrackets(List<TypedWord> before, List<TypedWord> group)
    {
        string text = TextOf(group);
        bool isSetApart = HasWideGap(before[^1], group[0]);
        if (HasTwoInARow(group, IsUnknownProse))
        {
            return true;
        }

        if (group.Exists(IsUnknownProse) && (isSetApart || TermAboutGrammars.IsMatch(text)))
        {
            return true;
        }

        bool isBracketUsedElsewhere = KnownSymbols.Contains(group[0].First.Text);
        if (isBracketUsedElsewhere || !group.SelectMany(word => word.Pieces).All(grammar.IsTerminal))
        {
            return false;
        }

        bool isCompact = before.Exists(word => word.IsSplit) || group.Exists(word => word.IsSplit && IsProse(word));
        return isCompact || isSetApart || RoleOfRule.IsMatch(text) || (NumberOfRule.IsMatch(text) && _isNumbered.Value);
    }

    private bool IsUnknownProse(TypedWord word) =>
        IsProse(word) && !KnownSymbols.Contains(ProseWord.Match(word.Text).Groups["word"].Value);

    /// <summary>
    /// Whether a word looks like prose, and not like a nonterminal or like symbols such as <c>abb</c>.
    /// </summary>
    private bool IsProse(TypedWord word) =>
        word.Pieces.TrueForAll(piece => piece.IsWord)
        && word.Pieces.Exists(IsUnusualTerminal)
        && ProseWord.IsMatch(word.Text);

    /// <summary>
    /// Whether a piece is a terminal that has letters or digits, but not a usual letter of exercises.
    /// </summary>
    private bool IsUnusualTerminal(Piece piece) =>
        grammar.IsTerminal(piece)
        && !piece.IsMark
        && !piece.IsEmptyWord
        && !EmptyWordSigns.IsExerciseLetter(piece.Text);
}
