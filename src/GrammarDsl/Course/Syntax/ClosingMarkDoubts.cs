using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Doubts a mark that ends some of the rules, where it may be a terminal or the punctuation of a list.
/// </summary>
internal static partial class ClosingMarkDoubts
{
    /// <summary>What a statement or a declaration has: an assignment, a colon, or a keyword.</summary>
    [GeneratedRegex(
        @"[:=]|\b(id|ident\w*|program(me)?|var|const|type|label|uses|import|proc([eé]dure)?|f[uo]nction|begin|end"
            + @"|d[ée]but|fin|int|integer|return|retourner|goto|call|do|while|print|(read|write)(ln)?|lire|[ée]crire)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PartOfStatement { get; }

    /// <summary>Doubts a mark that is kept as a terminal, as too few rules end with it.</summary>
    /// <param name="mark">The mark.</param>
    /// <param name="rules">All the rules.</param>
    /// <param name="ending">The rules that end with the mark.</param>
    public static IEnumerable<Doubt> OfKept(char mark, List<List<Piece>> rules, List<List<Piece>> ending)
    {
        // In Sign -> ; | , the mark is a whole alternative.
        List<List<Piece>> closed = ending.FindAll(rule => LastAlternativeOf(rule) is not [{ Text: [_] }]);
        if (mark == '.' || closed.Count == 0 || UsesOf(mark, rules) > closed.Count || AreStatements(closed))
        {
            yield break;
        }

        Piece last = closed[0][^1];
        bool endsAsSentence = rules[^1][^1] is { IsWord: true, Text: [.., '.'] };
        bool endsMostRules = closed.Count >= 2 && closed.Count * 2 > rules.Count;
        bool endsFirstOfTwo = rules.Count == 2 && closed[0] == rules[0] && mark == ',' && last.Text.Length > 1;
        if (endsAsSentence || endsMostRules || endsFirstOfTwo)
        {
            yield return Doubt.OfSymbol(
                last.Part(last.Text.Length - 1, 1),
                "a terminal, as not every rule ends with it",
                "If it only ends the rule, remove it."
            );
        }
    }

    /// <summary>Whether the rules that end with a semicolon are mostly like <c>D -> var id : T ;</c>.</summary>
    public static bool AreStatements(List<List<Piece>> ending) => ending.Count(IsStatement) * 2 >= ending.Count;

    private static bool IsStatement(List<Piece> rule)
    {
        if (rule[^1].Text[^1] != ';')
        {
            return false;
        }

        // One word alone, as in F -> id ; is no statement.
        List<Piece> symbols = LastAlternativeOf(rule).FindAll(piece => !piece.Is(";"));
        bool isPhrase = symbols.Count > 1 || symbols.Exists(piece => piece.Text.AsSpan().ContainsAny(':', '=', '('));
        return isPhrase && symbols.Exists(piece => piece.IsWord && PartOfStatement.IsMatch(piece.Text));
    }

    private static List<Piece> LastAlternativeOf(List<Piece> rule) =>
        rule[(rule.FindLastIndex(piece => piece.Kind is PieceKind.Bar or PieceKind.Arrow) + 1)..];

    private static int UsesOf(char mark, List<List<Piece>> rules) =>
        rules.SelectMany(rule => rule).Where(piece => piece.IsWord).Sum(piece => piece.Text.AsSpan().Count(mark));
}
