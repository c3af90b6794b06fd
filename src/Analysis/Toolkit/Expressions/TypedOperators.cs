using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>A keyboard has no ∪ or ∨, so people type <c>a U b</c>, <c>a v b</c>, <c>a or b</c> or <c>a/b</c>.</summary>
internal static class TypedOperators
{
    /// <summary>How far, in tokens, the operands of a mark are followed. This bounds the work on a long text.</summary>
    private const int LongestOperand = 50;

    /// <summary>The words that may be a union even with no space around them.</summary>
    private static readonly string[] UnionWords = ["ou", "or", "v"];

    /// <summary>The operator that a run of letters is, or holds.</summary>
    public static SignUse? At(SignContext context, int at) =>
        OfSpacedWord(context, at) ?? OfCapitalU(context, at) ?? OfUnspacedWord(context, at);

    /// <summary>
    /// Whether a slash or a semicolon separates choices, as in <c>(a/b)*</c>. In a fraction, a date or a path it is a
    /// letter.
    /// </summary>
    public static bool IsUnionMark(SignContext context, int at)
    {
        if (!context.IsAlwaysInfix(context.TextAt(at)))
        {
            return false;
        }

        int first = EndOfOperand(context, at, step: -1);
        int last = EndOfOperand(context, at, step: 1);
        string left = TextOf(context.Tokens[first..at]);
        string right = TextOf(context.Tokens[(at + 1)..(last + 1)]);
        if (left == right)
        {
            return false;
        }

        bool isInGroup = context.TextAt(first - 1) == "(" || context.TextAt(last + 1) == ")";
        bool isExercise = context.Letters.All(IsExerciseLetter);
        if (context.HasUnion)
        {
            return isInGroup && isExercise && left.Length == 1 && right.Length == 1;
        }

        return isInGroup || isExercise;
    }

    private static SignUse? OfSpacedWord(SignContext context, int at)
    {
        if (!context.IsInfix(at) || !context.HasSpaceAround(at))
        {
            return null;
        }

        // In u v w and a v e c, the v is one letter among others.
        Match token = context.Tokens[at];
        SignMeaning? meaning = token.Value.ToLowerInvariant() switch
        {
            "ou" or "or" or "union" => SignMeaning.Union,
            "et" or "and" or "inter" => SignMeaning.Intersection,
            "v" or "u" when !context.HasUnion && context.LettersOutside(token.Value).All(IsUsualLetter) =>
                SignMeaning.Union,
            _ => null,
        };
        return meaning is { } known ? new SignUse(token.Index, token.Value, known, IsClear: false) : null;
    }

    private static SignUse? OfCapitalU(SignContext context, int at) =>
        context.HasOtherCapitals ? null : UnionInside(context, at, "U");

    /// <summary>As in <c>(avb)*</c> and <c>0ou1</c>, where all the other letters are those of exercises.</summary>
    private static SignUse? OfUnspacedWord(SignContext context, int at)
    {
        bool StandsOut(string word) => context.Letters.All(letter => IsExerciseLetter(letter) || word.Contains(letter));
        if (context.HasUnion || Array.Find(UnionWords, StandsOut) is not { } union)
        {
            return null;
        }

        return UnionInside(context, at, union);
    }

    /// <summary>A word that stands once in a run of letters, with an operand on each side.</summary>
    private static SignUse? UnionInside(SignContext context, int at, string word)
    {
        Match token = context.Tokens[at];
        int inside = token.Value.IndexOf(word, StringComparison.Ordinal);
        if (inside < 0)
        {
            return null;
        }

        int end = inside + word.Length;
        bool hasLeft = inside > 0 || context.EndsOperand(at - 1);
        bool hasRight = end < token.Length || context.StartsOperand(at + 1);
        bool isOnlyOne = token.Value.IndexOf(word, end, StringComparison.Ordinal) < 0;
        return hasLeft && hasRight && isOnlyOne
            ? new SignUse(token.Index + inside, word, SignMeaning.Union, IsClear: false)
            : null;
    }

    /// <summary>The farthest token of the operand on one side of a mark, if the mark were a union.</summary>
    private static int EndOfOperand(SignContext context, int mark, int step)
    {
        string opener = step > 0 ? "(" : ")";
        string closer = step > 0 ? ")" : "(";
        int depth = 0;
        int end = mark;
        while (Math.Abs(end - mark) < LongestOperand)
        {
            string next = context.TextAt(end + step);
            if (next == "" || (depth == 0 && (next == closer || next == context.TextAt(mark))))
            {
                break;
            }

            depth += next == opener ? 1 : 0;
            depth -= next == closer ? 1 : 0;
            end += step;
        }

        return end;
    }

    private static string TextOf(Match[] tokens) => string.Concat(tokens.Select(token => token.Value));

    private static bool IsExerciseLetter(char letter) => EmptyWordSigns.IsExerciseLetter($"{letter}");

    private static bool IsUsualLetter(char letter) => letter is (>= 'a' and <= 'd') or (>= 'x' and <= 'z') or <= '9';
}
