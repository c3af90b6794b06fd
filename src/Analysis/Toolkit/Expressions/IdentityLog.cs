using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Collects the identities that an <see cref="ExpressionSimplifier"/> uses, to show them as one step.
/// </summary>
/// <param name="interner">The interner that all the expressions come from.</param>
/// <param name="isRecording">If false, nothing is collected.</param>
internal sealed class IdentityLog(ExpressionInterner interner, bool isRecording)
{
    private readonly List<Use> _uses = [];

    /// <summary>Records a use of an identity, unless it has changed nothing.</summary>
    public void Record(string identity, RegularExpression before, RegularExpression after)
    {
        if (isRecording && before != after)
        {
            _uses.Add(new Use(identity, before.Spell(), after.Spell()));
        }
    }

    /// <summary>Records a use of an identity on the terms of a union, and returns the new terms.</summary>
    public List<RegularExpression> RewriteTerms(
        string identity,
        List<RegularExpression> before,
        List<RegularExpression> after
    )
    {
        if (isRecording)
        {
            Record(identity, interner.Union(before), interner.Union(after));
        }

        return after;
    }

    /// <summary>Records a use of an identity on the factors of a concatenation, and returns the new factors.</summary>
    public List<RegularExpression> RewriteFactors(
        string identity,
        List<RegularExpression> before,
        List<RegularExpression> after
    )
    {
        if (isRecording)
        {
            Record(identity, interner.Concatenation(before), interner.Concatenation(after));
        }

        return after;
    }

    /// <summary>Returns the step, which has the first use on each subexpression.</summary>
    public Step ToStep()
    {
        IEnumerable<Use> uses = _uses.DistinctBy(use => use.Before);
        return new Step(StepKind.Identity)
        {
            Rows = [.. uses.Select(use => new[] { use.Identity, use.Before, use.After })],
        };
    }

    private sealed record Use(string Identity, string Before, string After);
}
