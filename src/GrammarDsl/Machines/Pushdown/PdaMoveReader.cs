using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// Reads one line of moves of a .pda file. The line is like <c>p a, Z -> q, A Z</c>, or has tuples, as in
/// <c>δ(p, a, Z) -> {(q, A Z)}</c>.
/// </summary>
internal static class PdaMoveReader
{
    public const string Example = "p a, Z -> q, A Z (state, input, popped; state, pushed)";

    /// <summary>Returns one move, or one for each letter of a choice such as <c>a+b</c>.</summary>
    /// <exception cref="SyntaxException">The line does not have the five parts of a move.</exception>
    public static IEnumerable<PdaMove> Read(MachineLine line, List<Doubt> doubts)
    {
        PdaMove move = SplitIntoParts(line);
        var labels = new MoveLabels(declaredLetters: [], doubts);
        List<Piece> choices = move.Read switch
        {
            [Piece word] => labels.LettersOfWord(word),
            [_, { IsBar: true }, _, ..] => labels.LettersOf(move.Read),
            _ => [],
        };
        bool isChoice = choices.Count > 1 && !choices.Exists(piece => piece.IsBar);
        return isChoice ? choices.Select(letter => move with { Read = [letter] }) : [move];
    }

    private static PdaMove SplitIntoParts(MachineLine line)
    {
        List<Piece>? leftTuple = Brackets.InsideTuple(line.Left);
        List<Piece> left = SplitSide(leftTuple ?? line.Left);
        List<Piece> right = SplitSide(WithoutBrackets(line.Right, isTupleExpected: leftTuple is not null));

        // The one comma of the left side must follow a state and at least one letter.
        int comma = left.FindIndex(CommaLists.IsComma);
        bool isLeftValid = comma >= 2 && left.Count(CommaLists.IsComma) == 1;
        bool isRightValid = right.Count > 0 && !right.Exists(CommaLists.IsComma);
        if (!isLeftValid || !isRightValid)
        {
            throw new SyntaxException(
                line.Location,
                "this move does not have its five parts",
                $"It reads: {Example}",
                "Write ε for nothing, and a comma that is a symbol in quotes."
            );
        }

        return new PdaMove(
            From: left[0],
            Read: left[1..comma],
            Pop: left[(comma + 1)..],
            To: right[0],
            Push: right[1..]
        );
    }

    /// <summary>Makes each comma a piece of its own, and removes the optional comma after the state.</summary>
    private static List<Piece> SplitSide(List<Piece> side)
    {
        List<Piece> pieces = [.. side.SelectMany(CommaLists.SplitAtCommas)];
        if (pieces.Count > 1 && CommaLists.IsComma(pieces[1]))
        {
            pieces.RemoveAt(1);
        }

        return pieces;
    }

    /// <summary>Removes the brackets from a right side that is written as <c>(q, A)</c> or <c>{(q, A)}</c>.</summary>
    private static List<Piece> WithoutBrackets(List<Piece> right, bool isTupleExpected)
    {
        bool isSetOfTuple =
            right is [{ IsWord: true, Text: ['{', '(', ..] }, ..]
            && right[^1] is { IsWord: true, Text: [.., ')', '}'] };
        if (isSetOfTuple)
        {
            right = [right[0].PartFrom(1), .. right[1..]];
            right[^1] = right[^1].WithoutLastCharacter();
        }

        // One word such as (p,q) is the name of a state, unless something else shows that it is a tuple.
        bool mayBeTuple = isTupleExpected || isSetOfTuple || right.Count > 1;
        return mayBeTuple ? Brackets.InsideTuple(right) ?? right : right;
    }
}
