using System.Text;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Handles the braces and parentheses of the sets and tuples in which courses write automata.</summary>
internal static class Brackets
{
    /// <summary>The change in the depth of nesting at a character: 1, 0 or -1.</summary>
    public static int DepthChangeAt(char character) =>
        character switch
        {
            '{' or '(' => 1,
            '}' or ')' => -1,
            _ => 0,
        };

    /// <summary>Whether a text closes as many brackets as it opens.</summary>
    public static bool AreBalanced(string text) => DepthChangeOver(text) == 0;

    /// <summary>
    /// Joins the words of each set or tuple, such as <c>{q0, q1}</c> or <c>(p, q)</c>, into one word.
    /// </summary>
    /// <param name="pieces">The pieces of a line, which the scanner has cut at spaces.</param>
    /// <param name="firstLetterIndex">
    /// The index from which the pieces are letters, or null if none are. Among letters, a bracket that stands alone is
    /// itself a letter, and opens nothing.
    /// </param>
    public static List<Piece> JoinGroups(List<Piece> pieces, int? firstLetterIndex = null)
    {
        List<Piece> joined = [];
        int start = 0;
        while (start < pieces.Count)
        {
            bool isLetter = pieces[start].Text.Length == 1 && start >= firstLetterIndex;
            int depth = StartsGroup(pieces[start]) && !isLetter ? DepthChangeOver(pieces[start].Text) : 0;
            int end = start + 1;
            while (depth > 0 && end < pieces.Count && pieces[end].IsWord)
            {
                depth += DepthChangeOver(pieces[end].Text);
                end++;
            }

            List<Piece> group = pieces[start..end];
            if (depth == 0 && group.Count > 1)
            {
                joined.Add(Join(group));
            }
            else
            {
                joined.AddRange(group);
            }

            start = end;
        }

        return joined;
    }

    /// <summary>
    /// The pieces inside a tuple such as <c>(p, a, Z)</c> or <c>δ(p, a, Z)</c>. Null if the pieces are not one tuple.
    /// </summary>
    public static List<Piece>? InsideTuple(List<Piece> pieces)
    {
        bool opens = pieces is [{ IsWord: true, Text: ['(', ..] or ['δ', '(', ..] }, ..];
        bool closes = pieces is [.., { IsWord: true, Text: [.., ')'] }];
        if (!opens || !closes)
        {
            return null;
        }

        bool closesEarly = pieces.Count > 1 && DepthChangeOver(pieces[0].Text) <= 0;
        if (closesEarly)
        {
            return null;
        }

        List<Piece> inside = [.. pieces];
        inside[0] = inside[0].PartFrom(inside[0].Text.IndexOf('(') + 1);
        inside[^1] = inside[^1].WithoutLastCharacter();
        return inside.FindAll(piece => !piece.Is(""));
    }

    /// <summary>How many more brackets a text opens than it closes.</summary>
    private static int DepthChangeOver(string text) => text.Sum(DepthChangeAt);

    private static bool StartsGroup(Piece piece) => piece is { IsWord: true, Text: ['{' or '(', ..] or ['δ', '(', ..] };

    /// <summary>Joins words into one. It puts a comma between members that only a space separates.</summary>
    private static Piece Join(List<Piece> words)
    {
        var text = new StringBuilder(words[0].Text);
        for (int index = 1; index < words.Count; index++)
        {
            bool hasPunctuation =
                words[index - 1].Text[^1] is ',' or '{' or '(' || words[index].Text[0] is ',' or '}' or ')';
            if (!hasPunctuation)
            {
                text.Append(',');
            }

            text.Append(words[index].Text);
        }

        return new Piece(PieceKind.Word, text.ToString(), Piece.LocationOf(words));
    }
}
