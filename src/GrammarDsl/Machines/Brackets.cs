using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>The sets and tuples in which courses write automata.</summary>
internal static class Brackets
{
    /// <summary>
    /// A line with each name as one word, and a move's state apart from a comma or a tuple around it.
    /// </summary>
    public static MachineLine Tidied(MachineLine line)
    {
        if (
            line is { Left: [{ Text: [not ('{' or '(' or 'δ'), ..] } source, { Text.Length: 1 }], Right: [_] }
            && !source.Text.Contains(',')
        )
        {
            // The usual move, 0 a -> 1, needs no tidying. There can be millions of them.
            return line;
        }

        if (line.Right is null)
        {
            bool bracketsAreLetters =
                line.Keyword == "alphabet" && !line.Left.Exists(word => word.Text is [_, .., ',']);
            return line with { Left = Joined(line.Left, _ => bracketsAreLetters) };
        }

        List<Piece> left = Joined(line.Left, at => at > 0);
        left = (left.Count == 1 ? InsideTuple(left) : null) is [_, ..] inside ? inside : left;
        return line with
        {
            Left = MachineNames.AtCommas(left[0]).ToArray() is [Piece state, _, .. var rest]
                ? [state, .. rest, .. left[1..]]
                : left,
            Right = Joined(line.Right, _ => false),
        };
    }

    /// <summary>
    /// <c>{q0, q1}</c> and <c>(p, q)</c> as one word each. Among letters, a bracket that stands alone is one.
    /// </summary>
    public static List<Piece> Joined(List<Piece> pieces, Func<int, bool> isLetter)
    {
        bool Opens(int at) =>
            pieces[at] is { IsWord: true, Text: (['{' or '(', ..] or ['δ', '(', ..]) and var text }
            && MachineNames.Depth(text) > 0
            && (text.Length > 1 || !isLetter(at));

        List<Piece> joined = [];
        for (int at = 0, end; at < pieces.Count; at = end)
        {
            end = at + 1;
            int depth = Opens(at) ? MachineNames.Depth(pieces[at].Text) : 0;
            for (; depth > 0 && end < pieces.Count && pieces[end].IsWord; end++)
            {
                depth += MachineNames.Depth(pieces[end].Text);
            }

            joined.AddRange(depth != 0 || end == at + 1 ? pieces[at..end] : [Join(pieces[at..end])]);
        }

        return joined;
    }

    /// <summary>The members of a set; anything else is itself.</summary>
    public static IEnumerable<Piece> Members(Piece piece) =>
        piece is { IsWord: true, Text: ['{', .., '}'] }
            ? MachineNames.Items(piece.Text.Length == 2 ? [] : [piece.Part(1, piece.Text.Length - 2)])
            : [piece];

    /// <summary>
    /// What stands inside <c>(p, a, Z)</c> or <c>δ(p, a, Z)</c>; null if the words are no such tuple.
    /// </summary>
    public static List<Piece>? InsideTuple(List<Piece> pieces)
    {
        if (
            pieces
                is not (
                    [{ IsWord: true, Text: ['(', ..] or ['δ', '(', ..] }, ..]
                    and [.., { IsWord: true, Text: [.., ')'] }]
                )
            || (pieces.Count > 1 && MachineNames.Depth(pieces[0].Text) <= 0)
        )
        {
            return null;
        }

        List<Piece> inside = [.. pieces];
        int start = inside[0].Text.IndexOf('(') + 1;
        inside[0] = inside[0].Part(start, inside[0].Text.Length - start);
        inside[^1] = inside[^1].Part(0, inside[^1].Text.Length - 1);
        return inside.FindAll(piece => piece is not { IsWord: true, Text: "" });
    }

    // Members that only spaces part get commas.
    private static Piece Join(List<Piece> words) =>
        new(
            PieceKind.Word,
            string.Concat(
                words.Select(
                    (word, at) =>
                        at == 0 || words[at - 1].Text[^1] is ',' or '{' or '(' || word.Text[0] is ',' or '}' or ')'
                            ? word.Text
                            : $",{word.Text}"
                )
            ),
            words[0].Location.Through(words[^1].Location)
        );
}
