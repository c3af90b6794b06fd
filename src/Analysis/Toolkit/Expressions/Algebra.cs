using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Steps;
using static Parsergen.Analysis.Core.Regex.RegularExpression;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Builds expressions and shortens them by the rational identities. Equal expressions are the same object.
/// </summary>
public sealed class Algebra(StepLog working)
{
    /// <summary>Terms are compared in pairs only in a union of at most this many.</summary>
    private const int MostCompared = 60;
    private readonly Dictionary<string, RegularExpression> _letters = [];
    private readonly Dictionary<RegularExpression, int> _numbers = [];
    private readonly SequenceInterner _shapes = new();
    private readonly List<RegularExpression> _made = [];
    private readonly Inclusion _inclusion = new();
    private readonly List<string[]> _uses = [];

    public RegularExpression Empty => Intern(1, []);

    public RegularExpression Nothing => Intern(0, []);

    public static RegularExpression Simplify(RegularExpression expression, StepLog working)
    {
        var algebra = new Algebra(working);
        RegularExpression result = algebra.Rebuild(expression);
        working.Show(() => new Step(StepKind.Identity) { Rows = [.. algebra._uses.DistinctBy(use => use[1])] });
        return result;
    }

    internal static ImmutableArray<RegularExpression> FactorsOf(RegularExpression expression) =>
        expression is Product ? expression.Operands : [expression];

    public RegularExpression LetterOf(string? name) =>
        name is null ? Empty : _letters.GetValueOrDefault(name) ?? (_letters[name] = new Letter(name));

    public RegularExpression Sum(params IEnumerable<RegularExpression> operands)
    {
        List<RegularExpression> terms = [.. operands.SelectMany(TermsOf)];
        Apply("r + r = r", ref terms, [.. terms.Distinct()], kind: 0);
        if (terms.Exists(term => term.IsNullable))
        {
            Apply("ε + rr* = r*", ref terms, [.. terms.Select(term => AsStar(term) ?? term).Distinct()], kind: 0);
        }

        if (terms.Count <= MostCompared)
        {
            List<RegularExpression> kept = [.. terms];
            foreach (
                RegularExpression term in terms
                    .OrderByDescending(term => term.Size)
                    .Where(term => kept.Exists(other => other != term && _inclusion.Holds(term, other)))
            )
            {
                kept.Remove(term);
            }

            Apply("r + s = s, where r ⊆ s", ref terms, kept, kind: 0);
        }

        RegularExpression plain = Intern(0, [.. terms.OrderBy(term => term == Empty)]);
        RegularExpression best = new[] { plain, Factored(terms, atStart: true), Factored(terms, atStart: false) }
            .OfType<RegularExpression>()
            .MinBy(candidate => candidate.Width)!;
        Note("rs + rt = r(s + t), on either side", plain, best);
        return best;
    }

    public RegularExpression Times(params IEnumerable<RegularExpression> operands)
    {
        List<RegularExpression> factors = [.. operands.SelectMany(operand => FactorsOf(operand))];
        if (factors.Contains(Nothing))
        {
            return Nothing;
        }

        List<RegularExpression> kept = [];
        foreach (RegularExpression factor in factors)
        {
            while (factor is Repeat && kept is [.., { IsNullable: true } last] && _inclusion.Holds(last, factor))
            {
                kept.RemoveAt(kept.Count - 1);
            }

            if (!(factor.IsNullable && kept is [.., Repeat star] && _inclusion.Holds(factor, star)))
            {
                kept.Add(factor);
            }
        }

        Apply("r*s = sr* = r*, where ε ⊆ s ⊆ r*", ref factors, kept, kind: 1);
        for (int at = 1; at < factors.Count; at++)
        {
            if (Denested(factors[at - 1], factors[at]) is { } merged)
            {
                Apply(
                    "r*(sr*)* = (r*s)*r* = (r + s)*",
                    ref factors,
                    [.. factors[..(--at)], merged, .. factors[(at + 2)..]],
                    kind: 1
                );
            }
        }

        return Intern(1, factors);
    }

    public RegularExpression Star(RegularExpression body)
    {
        IEnumerable<RegularExpression> Bare(RegularExpression part) =>
            part is Union || part.IsNullable ? part.Operands.SelectMany(Bare)
            : AsStar(part) is { } star ? Bare(star)
            : [part];
        List<RegularExpression> terms = [.. Bare(body).Distinct()];
        foreach (
            RegularExpression term in terms.Count is > 1 and <= MostCompared
                ? terms.OrderByDescending(term => term.Size).ToArray()
                : []
        )
        {
            if (terms.Count > 1 && _inclusion.Holds(term, Intern(2, [Intern(0, [.. terms.Except([term])])])))
            {
                terms.Remove(term);
            }
        }

        RegularExpression result = terms is []
            ? Empty
            : Intern(2, [terms.SequenceEqual(TermsOf(body)) ? body : Sum(terms)]);
        Note(
            terms is [] ? "∅* = ε* = ε" : "(r*)* = (r + ε)* = r*; (r*s*)* = (r* + s)* = (r + s)*",
            Intern(2, [body]),
            result
        );
        return result;
    }

    private static IEnumerable<RegularExpression> TermsOf(RegularExpression expression) =>
        expression is Union ? expression.Operands : [expression];

    private RegularExpression Rebuild(RegularExpression expression)
    {
        RegularExpression[] operands = [.. expression.Operands.Select(Rebuild)];
        if (
            expression is not Repeat
            && operands.Length > 1
            && operands.Any(operand => operand == Nothing || (operand == Empty && expression is Product))
        )
        {
            bool isSum = expression is Union;
            bool vanishes = !isSum && operands.Contains(Nothing);
            Note(
                isSum ? "r + ∅ = r"
                    : vanishes ? "r∅ = ∅r = ∅"
                    : "rε = εr = r",
                Intern(isSum ? 0 : 1, operands),
                vanishes
                    ? Nothing
                    : Intern(isSum ? 0 : 1, [.. operands.Where(operand => operand != (isSum ? Nothing : Empty))])
            );
        }

        return expression switch
        {
            Letter letter => LetterOf(letter.Name),
            Union => Sum(operands),
            Product => Times(operands),
            _ => Star(operands[0]),
        };
    }

    /// <summary>r*, given rr* or r*r.</summary>
    private static Repeat? AsStar(RegularExpression term) =>
        term is not Product ? null
        : term.Operands is [.. var before, Repeat last] && before.SequenceEqual(FactorsOf(last.Body)) ? last
        : term.Operands is [Repeat first, .. var after] && after.SequenceEqual(FactorsOf(first.Body)) ? first
        : null;

    private RegularExpression? Denested(RegularExpression one, RegularExpression other) =>
        (one, other) switch
        {
            (Repeat loop, Repeat { Body: Product { Operands: [.. var rest, var last] } }) when last == loop => Star(
                Sum(loop.Body, Times(rest))
            ),
            (Repeat { Body: Product { Operands: [var first, .. var rest] } }, Repeat loop) when first == loop => Star(
                Sum(loop.Body, Times(rest))
            ),
            _ => null,
        };

    private RegularExpression? Factored(List<RegularExpression> terms, bool atStart)
    {
        RegularExpression[][] groups =
        [
            .. terms
                .GroupBy(term => term == Empty ? term : FactorsOf(term)[atStart ? 0 : ^1])
                .Select(group => group.ToArray()),
        ];
        if (groups.Length == terms.Count)
        {
            return null;
        }

        RegularExpression Merge(RegularExpression[] group)
        {
            RegularExpression[][] rows =
            [
                .. group.Select(term => (atStart ? FactorsOf(term) : FactorsOf(term).Reverse()).ToArray()),
            ];
            int shared = rows.Min(row => row.AsSpan().CommonPrefixLength(rows[0]));
            RegularExpression InOrder(IEnumerable<RegularExpression> factors) =>
                Times(atStart ? factors : factors.Reverse());
            return InOrder([.. rows[0][..shared], Sum(rows.Select(row => InOrder(row[shared..])))]);
        }

        return Sum(groups.Select(group => group.Length == 1 ? group[0] : Merge(group)));
    }

    private void Apply(string law, ref List<RegularExpression> operands, List<RegularExpression> result, int kind)
    {
        if (working.IsShown)
        {
            Note(law, Intern(kind, operands), Intern(kind, result));
        }

        operands = result;
    }

    private void Note(string law, RegularExpression before, RegularExpression after)
    {
        if (working.IsShown && before != after)
        {
            _uses.Add([law, before.Spell(), after.Spell()]);
        }
    }

    /// <summary>A union, a product or a star, by kind 0, 1 or 2, just as it is given.</summary>
    private RegularExpression Intern(int kind, IReadOnlyList<RegularExpression> operands)
    {
        if (kind < 2 && operands is [RegularExpression only])
        {
            return only;
        }

        int shape = _shapes.Intern([
            kind,
            .. operands.Select(operand =>
                _numbers.TryAdd(operand, _numbers.Count) ? _numbers.Count - 1 : _numbers[operand]
            ),
        ]);
        if (shape == _made.Count)
        {
            _made.Add(
                kind switch
                {
                    0 => new Union([.. operands]),
                    1 => new Product([.. operands]),
                    _ => operands[0].Star(),
                }
            );
            working.Limits.CheckSteps("the expression", Math.Max(_made[^1].Size, _shapes.TotalLength / 4));
        }

        return _made[shape];
    }
}
