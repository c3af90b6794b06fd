using System.Text.RegularExpressions;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Finds the operators that people type because a keyboard has no ∪ or ∨, as in <c>a U b</c>, <c>a v b</c>,
/// <c>a or b</c> and <c>a/b</c>. Each is read as letters, and raises a doubt.
/// </summary>
internal static class TypedOperators
{
    /// <summary>An operand is followed for at most this many tokens, which bounds the work on a long text.</summary>
    private const int MaxOperandTokens = 50;

    // The directions in which an operand is followed.
    private const int Leftwards = -1;
    private const int Rightwards = 1;

    /// <summary>The words that may be a union even with no space around them.</summary>
    private static readonly string[] UnionWords = ["ou", "or", "v"];

    /// <summary>Finds the operator that a run of letters is, or contains. Null if there is none.</summary>
    public static SignUse? FindIn(SignContext context, int index) =>
        OfSpacedWord(context, index) ?? OfCapitalU(context, index) ?? OfUnspacedWord(context, index);

    /// <summary>
    /// Whether a slash or a semicolon separates choices, as in <c>(a/b)*</c>. In a fraction, a date or a path it is a
    /// letter.
    /// </summary>
    public static bool IsUnionMark(SignContext context, int index)
    {
        if (!context.IsAlwaysInfix(context.TextAt(index)))
        {
            return false;
        }

        int first = EndOfOperand(context, index, Leftwards);
        int last = EndOfOperand(context, index, Rightwards);
        string left = TextOf(context.Tokens[first..index]);
        string right = TextOf(context.Tokens[(index + 1)..(last + 1)]);
        if (left == right)
        {
            return false;
        }

        bool isInGroup = context.TextAt(first - 1) == "(" || context.TextAt(last + 1) == ")";
        bool isExercise = context.Letters.All(SignContext.IsExerciseLetter);
        if (context.HasUnion)
        {
            return isInGroup && isExercise && left.Length == 1 && right.Length == 1;
        }

        return isInGroup || isExercise;
    }

    /// <summary>Recognises a word that has a space and an operand on each side, as in <c>a or b</c>.</summary>
    private static SignUse? OfSpacedWord(SignContext context, int index)
    {
        if (!context.IsInfix(index) || !context.HasSpaceAround(index))
        {
            return null;
        }

        // In "u v w" and "a v e c", the v is an ordinary letter, as the unusual letters beside it show.
        Match token = context.Tokens[index];
        SignMeaning? meaning = token.Value.ToLowerInvariant() switch
        {
            "ou" or "or" or "union" => SignMeaning.Union,
            "et" or "and" or "inter" => SignMeaning.Intersection,
            "v" or "u" when !context.HasUnion && context.LettersOutside(token.Value).All(IsUsualLetter) =>
                SignMeaning.Union,
            _ => null,
        };
        return meaning is null ? null : new SignUse(token.Index, token.Value, meaning.Value, IsClear: false);
    }

    /// <summary>Recognises the U of <c>aUb</c>, if it is the only capital letter.</summary>
    private static SignUse? OfCapitalU(SignContext context, int index) =>
        context.HasOtherCapitals ? null : UnionInside(context, index, "U");

    /// <summary>
    /// Recognises the union of <c>(avb)*</c> or <c>0ou1</c>, if all other letters are those of exercises.
    /// </summary>
    private static SignUse? OfUnspacedWord(SignContext context, int index)
    {
        bool StandsOut(string word) =>
            context.Letters.All(letter => SignContext.IsExerciseLetter(letter) || word.Contains(letter));
        if (context.HasUnion)
        {
            return null;
        }

        string? union = Array.Find(UnionWords, StandsOut);
        return union is null ? null : UnionInside(context, index, union);
    }

    /// <summary>Takes a word for a union if it occurs once in a run of letters, with an operand on each side.</summary>
    private static SignUse? UnionInside(SignContext context, int index, string word)
    {
        Match token = context.Tokens[index];
        int offset = token.Value.IndexOf(word, StringComparison.Ordinal);
        if (offset < 0)
        {
            return null;
        }

        int end = offset + word.Length;
        bool hasLeft = offset > 0 || context.EndsOperand(index - 1);
        bool hasRight = end < token.Length || context.StartsOperand(index + 1);
        bool isOnlyOne = token.Value.IndexOf(word, end, StringComparison.Ordinal) < 0;
        return hasLeft && hasRight && isOnlyOne
            ? new SignUse(token.Index + offset, word, SignMeaning.Union, IsClear: false)
            : null;
    }

    /// <summary>The farthest token of the operand on one side of a mark, if the mark were a union.</summary>
    private static int EndOfOperand(SignContext context, int mark, int direction)
    {
        string opener = direction == Rightwards ? "(" : ")";
        string closer = direction == Rightwards ? ")" : "(";
        int depth = 0;
        int end = mark;
        while (Math.Abs(end - mark) < MaxOperandTokens)
        {
            string next = context.TextAt(end + direction);
            bool endsOperand = depth == 0 && (next == closer || next == context.TextAt(mark));
            if (next == "" || endsOperand)
            {
                break;
            }

            if (next == opener)
            {
                depth++;
            }
            else if (next == closer)
            {
                depth--;
            }

            end += direction;
        }

        return end;
    }

    private static string TextOf(Match[] tokens) => string.Concat(tokens.Select(token => token.Value));

    /// <summary>Whether a letter or digit is one of a to d, x to z, and 0 to 9.</summary>
    private static bool IsUsualLetter(char letter) => letter is (>= 'a' and <= 'd') or (>= 'x' and <= 'z') or <= '9';
}
