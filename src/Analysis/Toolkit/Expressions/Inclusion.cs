using Parsergen.Analysis.Core.Regex;
using static Parsergen.Analysis.Core.Regex.RegularExpression;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Tests whether the language of one expression is included in that of another, from their syntax alone. A yes is
/// always right, but the test can miss an inclusion. The exact problem is PSPACE-complete.
/// </summary>
internal sealed class Inclusion
{
    /// <summary>Larger expressions are only tested for being the same object.</summary>
    private const int MaxSize = 200;

    private readonly Dictionary<(RegularExpression Part, RegularExpression Whole), bool> _answers = [];

    /// <summary>Both expressions must come from one <see cref="ExpressionInterner"/>.</summary>
    public bool Holds(RegularExpression part, RegularExpression whole)
    {
        if (part == whole)
        {
            return true;
        }

        bool isEpsilon = part is Product { Operands: [] };
        if (isEpsilon)
        {
            return whole.IsNullable;
        }

        bool lacksEmptyWord = part.IsNullable && !whole.IsNullable;
        if (lacksEmptyWord || whole is Letter || Math.Max(part.Size, whole.Size) > MaxSize)
        {
            return false;
        }

        if (!_answers.TryGetValue((part, whole), out bool holds))
        {
            holds = Decide(part, whole);
            _answers[(part, whole)] = holds;
        }

        return holds;
    }

    private bool Decide(RegularExpression part, RegularExpression whole) =>
        (part, whole) switch
        {
            (Union, _) => part.Operands.All(term => Holds(term, whole)),
            (_, Union) => whole.Operands.Any(term => Holds(part, term)),
            (_, Repeat star) => IsInStar(part, star),
            _ => IsInConcatenation(part.Factors(), whole.Operands),
        };

    /// <summary>A star includes its body, and every concatenation or star of expressions that it includes.</summary>
    private bool IsInStar(RegularExpression part, Repeat star) =>
        Holds(part, star.Body) || (part is not Letter && part.Operands.All(operand => Holds(operand, star)));

    /// <summary>
    /// Matches two sequences of factors by dynamic programming. Each factor of the whole covers one factor of the part.
    /// It may also cover none if it is nullable, or several if it is a star.
    /// </summary>
    private bool IsInConcatenation(ImmutableArray<RegularExpression> parts, ImmutableArray<RegularExpression> wholes)
    {
        // covered[n] says whether the factors of the whole so far can cover the first n factors of the part.
        bool[] covered = new bool[parts.Length + 1];
        covered[0] = true;
        foreach (RegularExpression whole in wholes)
        {
            bool[] next = whole.IsNullable ? [.. covered] : new bool[covered.Length];
            for (int index = 0; index < parts.Length; index++)
            {
                bool canTakePart = covered[index] || (whole is Repeat && next[index]);
                next[index + 1] |= canTakePart && Holds(parts[index], whole);
            }

            covered = next;
        }

        return covered[^1];
    }
}
