using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the ranges that <see cref="RangeAlternatives"/> could not write out. In <c>D -> a - z</c> and in
/// <c>N -> le chat | ...</c>, the mark is read as a terminal, but it may stand for the alternatives that are left out.
/// </summary>
internal static partial class RangeDoubts
{
    /// <summary>Without spaces, a range such as <c>a-c</c> is doubted if it has at least so many members.</summary>
    private const int MinUnspacedLength = 3;

    /// <summary>Takes the place of a symbol that cannot be a part of a range.</summary>
    private const string Placeholder = "□";

    /// <summary>Matches a character class such as <c>[a-z]</c> or <c>[^a]</c>, or an ellipsis.</summary>
    [GeneratedRegex(@"\[\^?\w[-–]\w[^\]]{0,40}\]|\[\^\w+\]|\b\w(\.\.|\. \. \.)\w\b|\. ?\. ?\.|…|⋯")]
    private static partial Regex InnerRange { get; }

    public static IEnumerable<Doubt> Find(WrittenGrammar grammar)
    {
        foreach (List<Piece> right in grammar.Productions.Select(production => production.Right))
        {
            Piece? firstMark = right.Find(LetterRanges.HasMark);
            if (firstMark is null || !HasRange(right, grammar))
            {
                continue;
            }

            Piece? ellipsis = right.Find(piece => piece.IsWord && LetterRanges.IsEllipsis(piece.Text));
            yield return Doubt.OfSymbol(
                ellipsis ?? firstMark,
                "a terminal, not as a range",
                "A range is a whole alternative, as in 0..9, or stands between two, as in a | b | ... | z."
            );
        }
    }

    private static bool HasRange(List<Piece> right, WrittenGrammar grammar)
    {
        // Neither a nonterminal nor a mark in quotes can be a part of a range.
        bool MayBeInRange(Piece piece) =>
            grammar.IsTerminal(piece) && (piece.IsWord || piece.Text.All(char.IsLetterOrDigit));
        string text = string.Concat(right.Select(piece => MayBeInRange(piece) ? piece.Text : Placeholder));
        bool isSpaced = right.Count > 1 && !right[0].Touches(right[1]);
        int minLength = isSpaced ? RangeAlternatives.MinClearLength : MinUnspacedLength;
        return InnerRange.IsMatch(text)
            || LetterRanges.IsEllipsis(text)
            || LetterRanges.MembersOf(text)?.Count >= minLength;
    }
}
