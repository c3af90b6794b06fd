using Parsergen.Analysis.Core.Regex;
using static Parsergen.Analysis.Core.Regex.RegularExpression;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Tells, from their form alone, that one expression's language is part of another's. It may miss that it is.
/// </summary>
internal sealed class Inclusion
{
    /// <summary>Larger expressions are only compared for being the same.</summary>
    private const int Largest = 200;
    private readonly Dictionary<(RegularExpression, RegularExpression), bool> _known = [];

    /// <summary>Both come from one <see cref="Algebra"/>, so that equal parts are the same object.</summary>
    public bool Holds(RegularExpression part, RegularExpression whole) =>
        part == whole
        || (
            part is Product { Operands: [] }
                ? whole.IsNullable
                : (whole.IsNullable || !part.IsNullable)
                    && whole is not Letter
                    && Math.Max(part.Size, whole.Size) <= Largest
                    && (
                        _known.TryGetValue((part, whole), out bool holds)
                            ? holds
                            : _known[(part, whole)] = Decide(part, whole)
                    )
        );

    private bool Decide(RegularExpression part, RegularExpression whole) =>
        (part, whole) switch
        {
            (Union, _) => part.Operands.All(term => Holds(term, whole)),
            (_, Union) => whole.Operands.Any(term => Holds(part, term)),
            (_, Repeat star) => Holds(part, star.Body)
                || (part is not Letter && part.Operands.All(operand => Holds(operand, whole))),
            _ => Fits(Algebra.FactorsOf(part), whole.Operands),
        };

    // Each factor of the whole takes one of the part's, or none if it is nullable, or several if it is a star.
    private bool Fits(ImmutableArray<RegularExpression> parts, ImmutableArray<RegularExpression> factors)
    {
        bool[] reached = [true, .. new bool[parts.Length]];
        foreach (RegularExpression factor in factors)
        {
            bool[] next = Array.ConvertAll(reached, before => before && factor.IsNullable);
            for (int at = 0; at < parts.Length; at++)
            {
                next[at + 1] |= (reached[at] || (next[at] && factor is Repeat)) && Holds(parts[at], factor);
            }

            reached = next;
        }

        return reached[^1];
    }
}
