using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Drops the operands that add nothing to a union, a concatenation or a star, as far as <see cref="Inclusion"/> can
/// tell.
/// </summary>
/// <param name="interner">The interner that all the operands come from.</param>
internal sealed class RedundantOperands(ExpressionInterner interner)
{
    private readonly Inclusion _inclusion = new();

    /// <summary>Drops each term that another includes. Of two equivalent terms, the larger is dropped.</summary>
    public List<RegularExpression> WithoutIncludedTerms(List<RegularExpression> terms)
    {
        List<RegularExpression> kept = [.. terms];
        foreach (RegularExpression term in terms.OrderByDescending(term => term.Size))
        {
            if (kept.Exists(other => other != term && _inclusion.Holds(term, other)))
            {
                kept.Remove(term);
            }
        }

        return kept;
    }

    /// <summary>Drops each nullable factor that stands beside a star which includes it.</summary>
    public List<RegularExpression> WithoutAbsorbedFactors(List<RegularExpression> factors)
    {
        List<RegularExpression> kept = [];
        foreach (RegularExpression factor in factors)
        {
            while (kept.Count > 0 && Absorbs(factor, kept[^1]))
            {
                kept.RemoveAt(kept.Count - 1);
            }

            if (kept.Count == 0 || !Absorbs(kept[^1], factor))
            {
                kept.Add(factor);
            }
        }

        return kept;
    }

    /// <summary>Drops each term that the star of the other terms includes, as in (a + b + ab)* = (a + b)*.</summary>
    public void RemoveGeneratedTerms(List<RegularExpression> terms)
    {
        RegularExpression[] largestFirst = [.. terms.OrderByDescending(term => term.Size)];
        foreach (RegularExpression term in largestFirst)
        {
            if (terms.Count == 1)
            {
                return;
            }

            RegularExpression others = interner.Union([.. terms.Where(other => other != term)]);
            if (_inclusion.Holds(term, interner.Star(others)))
            {
                terms.Remove(term);
            }
        }
    }

    private bool Absorbs(RegularExpression star, RegularExpression neighbour) =>
        star is RegularExpression.Repeat && neighbour.IsNullable && _inclusion.Holds(neighbour, star);
}
