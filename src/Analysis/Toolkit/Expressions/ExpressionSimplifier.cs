using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Steps;
using static Parsergen.Analysis.Core.Regex.RegularExpression;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Builds expressions, and shortens each by the rational identities as it is built. The result is short, but not always
/// the shortest. The operands of its methods must come from the same simplifier, in which equal expressions are the
/// same object.
/// </summary>
internal sealed class ExpressionSimplifier
{
    /// <summary>The terms of a larger union are not compared in pairs, which takes quadratic time.</summary>
    private const int MaxTermsCompared = 60;

    private readonly ExpressionInterner _interner;
    private readonly RedundantOperands _redundant;
    private readonly IdentityLog _identities;

    public ExpressionSimplifier(StepLog log)
    {
        _interner = new ExpressionInterner(log.Limits);
        _redundant = new RedundantOperands(_interner);
        _identities = new IdentityLog(_interner, log.IsShown);
    }

    /// <summary>The expression ε.</summary>
    public RegularExpression Epsilon => _interner.Concatenation([]);

    /// <summary>The expression ∅.</summary>
    public RegularExpression Nothing => _interner.Union([]);

    /// <summary>Simplifies an expression of letters, unions, concatenations and stars, from the inside out.</summary>
    public static RegularExpression Simplify(RegularExpression expression, StepLog log)
    {
        var simplifier = new ExpressionSimplifier(log);
        RegularExpression result = simplifier.Rebuild(expression);
        log.Show(simplifier._identities.ToStep);
        return result;
    }

    public RegularExpression MakeLetter(string name) => _interner.Letter(name);

    public RegularExpression MakeUnion(params IEnumerable<RegularExpression> operands)
    {
        List<RegularExpression> terms = [.. operands.SelectMany(operand => operand.Terms())];
        terms = _identities.RewriteTerms("r + r = r", terms, [.. terms.Distinct()]);
        if (terms.Exists(term => term.IsNullable))
        {
            terms = _identities.RewriteTerms(
                "ε + rr* = r*",
                terms,
                [.. terms.Select(term => StarOfPlus(term) ?? term).Distinct()]
            );
        }

        if (terms.Count <= MaxTermsCompared)
        {
            terms = _identities.RewriteTerms("r + s = s, where r ⊆ s", terms, _redundant.WithoutIncludedTerms(terms));
        }

        // The term ε is written last.
        RegularExpression plain = _interner.Union([.. terms.OrderBy(term => term == Epsilon)]);
        RegularExpression?[] candidates = [plain, Factor(terms, atStart: true), Factor(terms, atStart: false)];
        RegularExpression shortest = candidates.OfType<RegularExpression>().MinBy(candidate => candidate.Width)!;
        _identities.Record("rs + rt = r(s + t), on either side", plain, shortest);
        return shortest;
    }

    public RegularExpression MakeConcatenation(params IEnumerable<RegularExpression> operands)
    {
        List<RegularExpression> factors = [.. operands.SelectMany(operand => operand.Factors())];
        if (factors.Contains(Nothing))
        {
            return Nothing;
        }

        factors = _identities.RewriteFactors(
            "r*s = sr* = r*, where ε ⊆ s ⊆ r*",
            factors,
            _redundant.WithoutAbsorbedFactors(factors)
        );
        int index = 0;
        while (index + 1 < factors.Count)
        {
            RegularExpression? merged = Denest(factors[index], factors[index + 1]);
            if (merged is null)
            {
                index++;
                continue;
            }

            // The index stays, so the merged factor is compared with the next one.
            List<RegularExpression> shorter = [.. factors[..index], merged, .. factors[(index + 2)..]];
            factors = _identities.RewriteFactors("r*(sr*)* = (r*s)*r* = (r + s)*", factors, shorter);
        }

        return _interner.Concatenation(factors);
    }

    public RegularExpression MakeStar(RegularExpression body)
    {
        List<RegularExpression> terms = [.. TermsUnderStar(body).Distinct()];
        if (terms.Count == 0)
        {
            _identities.Record("∅* = ε* = ε", _interner.Star(body), Epsilon);
            return Epsilon;
        }

        if (terms.Count <= MaxTermsCompared)
        {
            _redundant.RemoveGeneratedTerms(terms);
        }

        RegularExpression newBody = terms.SequenceEqual(body.Terms()) ? body : MakeUnion(terms);
        RegularExpression result = _interner.Star(newBody);
        _identities.Record("(r*)* = (r + ε)* = r*; (r*s*)* = (r* + s)* = (r + s)*", _interner.Star(body), result);
        return result;
    }

    /// <summary>Returns r* if the term is rr* or r*r, and otherwise null.</summary>
    private static Repeat? StarOfPlus(RegularExpression term)
    {
        if (term is not Product)
        {
            return null;
        }

        if (term.Operands is [.. var before, Repeat last] && before.SequenceEqual(last.Body.Factors()))
        {
            return last;
        }

        if (term.Operands is [Repeat first, .. var after] && after.SequenceEqual(first.Body.Factors()))
        {
            return first;
        }

        return null;
    }

    /// <summary>
    /// Returns terms that are not nullable, and whose union has the same star as the expression. For example,
    /// <c>a*b* + ε</c> gives <c>a</c> and <c>b</c>.
    /// </summary>
    private static IEnumerable<RegularExpression> TermsUnderStar(RegularExpression expression)
    {
        if (expression is Union || expression.IsNullable)
        {
            return expression.Operands.SelectMany(TermsUnderStar);
        }

        Repeat? star = StarOfPlus(expression);
        return star is null ? [expression] : TermsUnderStar(star);
    }

    private RegularExpression Rebuild(RegularExpression expression)
    {
        RegularExpression[] operands = [.. expression.Operands.Select(Rebuild)];
        if (operands.Length > 1)
        {
            RecordTrivialIdentity(expression, operands);
        }

        return expression switch
        {
            Letter letter => MakeLetter(letter.Name),
            Union => MakeUnion(operands),
            Product => MakeConcatenation(operands),
            _ => MakeStar(operands[0]),
        };
    }

    /// <summary>
    /// Records how ∅ and ε disappear from a union or a concatenation. The Make methods drop them silently.
    /// </summary>
    private void RecordTrivialIdentity(RegularExpression expression, RegularExpression[] operands)
    {
        if (!operands.Any(operand => operand == Nothing || (operand == Epsilon && expression is Product)))
        {
            return;
        }

        if (expression is Union)
        {
            RegularExpression[] terms = [.. operands.Where(term => term != Nothing)];
            _identities.Record("r + ∅ = r", _interner.Union(operands), _interner.Union(terms));
        }
        else if (operands.Contains(Nothing))
        {
            _identities.Record("r∅ = ∅r = ∅", _interner.Concatenation(operands), Nothing);
        }
        else
        {
            RegularExpression[] factors = [.. operands.Where(factor => factor != Epsilon)];
            _identities.Record("rε = εr = r", _interner.Concatenation(operands), _interner.Concatenation(factors));
        }
    }

    /// <summary>Returns (r + s)* if two factors are r*(sr*)* or (r*s)*r*, and otherwise null.</summary>
    private RegularExpression? Denest(RegularExpression first, RegularExpression second)
    {
        if (first is not Repeat left || second is not Repeat right)
        {
            return null;
        }

        if (right.Body is Product { Operands: [.. var before, var last] } && last == left)
        {
            return MakeStar(MakeUnion(left.Body, MakeConcatenation(before)));
        }

        if (left.Body is Product { Operands: [var head, .. var after] } && head == right)
        {
            return MakeStar(MakeUnion(right.Body, MakeConcatenation(after)));
        }

        return null;
    }

    /// <summary>
    /// Factors out the common prefixes of some terms, or their common suffixes. Null if there are none.
    /// </summary>
    private RegularExpression? Factor(List<RegularExpression> terms, bool atStart)
    {
        RegularExpression OuterFactor(RegularExpression term) =>
            term == Epsilon ? term : term.Factors()[atStart ? 0 : ^1];
        RegularExpression[][] groups = [.. terms.GroupBy(OuterFactor).Select(group => group.ToArray())];
        if (groups.Length == terms.Count)
        {
            return null;
        }

        return MakeUnion(groups.Select(group => group.Length == 1 ? group[0] : FactorGroup(group, atStart)));
    }

    /// <summary>Turns rs + rt into r(s + t). For a common suffix, it works on the factors in reverse order.</summary>
    private RegularExpression FactorGroup(RegularExpression[] terms, bool atStart)
    {
        RegularExpression[][] sequences = [.. terms.Select(term => Oriented(term.Factors()))];
        int commonLength = sequences.Min(factors => factors.AsSpan().CommonPrefixLength(sequences[0]));
        RegularExpression rests = MakeUnion(
            sequences.Select(factors => MakeConcatenation(Oriented(factors[commonLength..])))
        );
        return MakeConcatenation(Oriented([.. sequences[0][..commonLength], rests]));

        RegularExpression[] Oriented(IEnumerable<RegularExpression> factors) =>
            atStart ? [.. factors] : [.. factors.Reverse()];
    }
}
