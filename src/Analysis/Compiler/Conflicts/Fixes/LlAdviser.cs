using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Finds fixes for a top-down parser: a rewritten rule, or else a bottom-up method.</summary>
internal sealed class LlAdviser(LlModel model, AdviceContext context) : Adviser(model, context)
{
    /// <summary>
    /// How many times the leading nonterminals of a rule are substituted, before the rule is given up.
    /// </summary>
    private const int MaxSubstitutions = 3;

    private readonly FirstFollow _sets = model.Table.Sets;

    /// <summary>The names that a new rule must not have, including those that earlier fixes add.</summary>
    private readonly HashSet<string> _takenNames = [.. model.Definition.Symbols.Select(symbol => symbol.Spelling)];

    protected override void FindFixes(IReadOnlyList<ConflictCause> causes)
    {
        if (Verifier.Original is { } original)
        {
            AdviseRewrites(original, causes);
        }

        // Another method makes every rewrite needless, so it is offered only if no rule can be rewritten.
        if (HasFix)
        {
            return;
        }

        LrModel? bottomUp = Verifier.BuildLr(Definition, ParsingMethod.Lalr1);
        if (bottomUp is { Conflicts.Count: 0 } && PrecedenceSafety.UnsafeDecisions(bottomUp, original: null) is [])
        {
            OfferMethod(bottomUp, causes);
        }
    }

    private static string Format(ParserDefinition definition, Alternative alternative) =>
        definition.Spell(alternative.Rule, [alternative]);

    /// <summary>The author's rule that a conflict is in. The conflict's own nonterminal may be a helper.</summary>
    private Symbol RuleOf(Conflict conflict) => Definition.Alternatives[conflict.Productions[0].Alternative].Rule;

    private void AdviseRewrites(Revision original, IReadOnlyList<ConflictCause> causes)
    {
        var text = new RuleText(Definition);
        foreach (ConflictCause cause in causes)
        {
            foreach (Symbol rule in cause.Conflicts.Select(RuleOf).Distinct().Where(text.IsPlain))
            {
                if (this[cause].Fix is not null || this[cause].MustWait)
                {
                    break;
                }

                AdviseRewrite(new Target(original, text, rule, cause), causes);
            }
        }
    }

    /// <summary>
    /// Rewrites a rule. While that does not help, it substitutes the nonterminals that the rule starts with.
    /// </summary>
    private void AdviseRewrite(Target target, IReadOnlyList<ConflictCause> causes)
    {
        Symbol[] conflictTerminals =
        [
            .. Model.Conflicts.Where(conflict => RuleOf(conflict) == target.Rule).Select(conflict => conflict.Terminal),
        ];
        bool IsInvolved(Symbol leading) =>
            target.Cause.Recursion is { } recursion
                ? recursion.Members.Contains(leading)
                : conflictTerminals.Any(terminal => _sets.First(leading).Contains(terminal.Index));

        var rewrite = new TopDownRewrite(target.Text, target.Rule, _takenNames);
        for (int substitutions = 0; !TryRewrite(target, rewrite, causes); substitutions++)
        {
            if (substitutions == MaxSubstitutions || !rewrite.Substitute(IsInvolved))
            {
                return;
            }
        }
    }

    /// <summary>Offers the rewritten rule if it resolves the cause. Returns whether it does.</summary>
    private bool TryRewrite(Target target, TopDownRewrite rewrite, IReadOnlyList<ConflictCause> causes)
    {
        Revision? revision = Apply(target, rewrite);
        if (revision is null || Verifier.BuildLl(revision.Definition) is not { } edited)
        {
            return false;
        }

        HashSet<string> remaining = ConflictIdentity.AllOf(edited);
        bool addsConflict = !AddsNoConflict(remaining);
        if (addsConflict)
        {
            bool isOnlyFactored = target.Cause.Kind == CauseKind.CommonPrefix && rewrite.Inlined.Count == 0;
            revision = isOnlyFactored ? DeclareDangling(revision, edited) : null;
        }

        bool IsResolved(ConflictCause cause) =>
            !cause.Conflicts.Any(conflict => remaining.Contains(ConflictIdentity.Of(Model, conflict)));
        if (revision is null || !IsResolved(target.Cause))
        {
            return false;
        }

        var fix = new Fix(rewrite.IsLeftRecursive ? FixKind.LeftRecursion : FixKind.LeftFactoring, [])
        {
            Inlined = [.. rewrite.Inlined],
            DeclaresConflict = addsConflict,
        };
        ConflictCause[] resolved = [.. causes.Where(cause => this[cause].Fix is null && IsResolved(cause))];
        if (Offer(fix, revision, edited, resolved, [target.Rule, .. rewrite.Inlined]))
        {
            _takenNames.UnionWith(rewrite.Rules.Select(rule => rule.Name));
        }

        return true;
    }

    /// <summary>
    /// The grammar with the rewritten rule; null if the rule cannot be written, or is not read back as meant.
    /// </summary>
    private Revision? Apply(Target target, TopDownRewrite rewrite)
    {
        if (rewrite.Write() is not { } newText)
        {
            return null;
        }

        Revision? rewritten = Verifier.Apply(target.Original, target.Text.Replace(target.Rule, newText));
        if (rewritten is null || !IsReadAsWritten(rewritten.Definition, target.Rule, rewrite))
        {
            return null;
        }

        return Verifier.RemoveUnusedRules(rewritten);
    }

    /// <summary>
    /// Factoring a dangling else leaves a first/follow conflict, whose default is what the author means. This declares
    /// that conflict, or returns null if the conflict is of another kind.
    /// </summary>
    private Revision? DeclareDangling(Revision revision, LlModel edited)
    {
        bool canDeclare =
            Context.Examples is not null
            && Definition.Dialect != Dialect.Course
            && Definition.ExpectedShiftReduce is null
            && edited.Conflicts is [{ Kind: ConflictKind.FirstFollow }];
        if (!canDeclare)
        {
            return null;
        }

        var check = new DefaultsCheck(edited, Context.Limits, Context.Tools.ListWords);
        bool losesSentence = check.FindRejected(new ExampleFinder(edited, Context.Limits), causes: []) is not null;
        return losesSentence ? null : Verifier.Apply(revision, Declarations(revision.Definition, edited));
    }

    /// <summary>
    /// Checks that the edited text has the planned rules, and that its other rules are unchanged. In course notation, a
    /// new line can change how the words of the whole file are split into symbols.
    /// </summary>
    private bool IsReadAsWritten(ParserDefinition edited, Symbol rule, TopDownRewrite rewrite)
    {
        HashSet<string> rewrittenNames = [.. rewrite.Rules.Select(written => written.Name)];
        List<string> rewritten = [];
        List<string> others = [];
        foreach (Alternative alternative in edited.Alternatives)
        {
            List<string> group = rewrittenNames.Contains(edited[alternative.Rule].Spelling) ? rewritten : others;
            group.Add(Format(edited, alternative));
        }

        IEnumerable<string> originalOthers = Definition
            .Alternatives.Where(alternative => alternative.Rule != rule)
            .Select(alternative => Format(Definition, alternative));
        IEnumerable<string> planned = rewrite.Rules.SelectMany(written =>
            written.Alternatives.Select(symbols => $"{written.Name} -> {string.Join(' ', symbols.DefaultIfEmpty("ε"))}")
        );
        return others.SequenceEqual(originalOthers)
            && (Definition.Dialect == Dialect.Pg || rewritten.SequenceEqual(planned));
    }

    /// <summary>A rule to rewrite, the grammar that it is in, and the cause that the rewrite must resolve.</summary>
    private sealed record Target(Revision Original, RuleText Text, Symbol Rule, ConflictCause Cause);
}
