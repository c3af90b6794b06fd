using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>
/// Brings the lines of a .fa file to one form, in which each name or set is one word and a move starts with its state.
/// For example, <c>δ(p, a) -> {p, q}</c> becomes <c>p a -> {p,q}</c>.
/// </summary>
internal static class FaBrackets
{
    public static MachineLine Normalize(MachineLine line)
    {
        if (line.Kind != LineKind.Move)
        {
            return NormalizeDeclaration(line);
        }

        return IsSimpleMove(line) ? line : NormalizeMove(line);
    }

    /// <summary>
    /// Whether a move is like <c>0 a -> 1</c>. There can be millions of these, and they need no change.
    /// </summary>
    private static bool IsSimpleMove(MachineLine line) =>
        line is { Left: [{ Text: [not ('{' or '(' or 'δ'), ..] } source, { Text.Length: 1 }], Right.Count: 1 }
        && !source.Text.Contains(',');

    private static MachineLine NormalizeDeclaration(MachineLine line)
    {
        // In "alphabet { }", the braces are letters. In "alphabet { a, b }", they enclose a set.
        bool mayBracketsBeLetters =
            line.Kind == LineKind.Alphabet && !line.Left.Exists(word => word.Text is [_, .., ',']);
        return line with { Left = Brackets.JoinGroups(line.Left, firstLetterIndex: mayBracketsBeLetters ? 0 : null) };
    }

    private static MachineLine NormalizeMove(MachineLine line)
    {
        List<Piece> left = Brackets.JoinGroups(line.Left, firstLetterIndex: 1);
        if (left.Count == 1 && Brackets.InsideTuple(left) is { Count: > 0 } inside)
        {
            left = inside;
        }

        return line with
        {
            Left = WithoutCommaAfterState(left),
            Right = Brackets.JoinGroups(line.Right),
        };
    }

    /// <summary>Splits a first word such as <c>p,a</c> or <c>p,</c>, and removes the comma after the state.</summary>
    private static List<Piece> WithoutCommaAfterState(List<Piece> left)
    {
        List<Piece> parts = [.. CommaLists.SplitAtCommas(left[0])];
        if (parts.Count < 2)
        {
            return left;
        }

        parts.RemoveAt(1);
        return [.. parts, .. left[1..]];
    }
}
