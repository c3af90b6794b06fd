using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Finds fixes for a bottom-up parser: precedence, a stronger method, or inlined rules.</summary>
internal sealed class LrAdviser : Adviser
{
    /// <summary>How often a plan of precedence is tried, each time without the tokens that were unsafe.</summary>
    private const int MaxPlans = 3;

    private readonly LrModel _model;
    private readonly Dictionary<ParsingMethod, LrModel?> _strongerModels = [];

    public LrAdviser(LrModel model, AdviceContext context)
        : base(model, context) => _model = model;

    protected override void FindFixes(IReadOnlyList<ConflictCause> causes)
    {
        AdvisePrecedence([.. causes.Where(cause => cause.Kind is CauseKind.Operators or CauseKind.Dangling)]);
        bool hasNewPrecedence = HasFix;

        ConflictCause[] others = [.. causes.Where(cause => cause.Kind == CauseKind.Other)];
        AdviseMethod(others);

        // Inlining a rule changes the last tokens of productions, and so what the new precedence does to them.
        if (hasNewPrecedence)
        {
            return;
        }

        foreach (ConflictCause cause in others.Where(cause => this[cause].Fix is null))
        {
            if (Context.Examples?.For(cause.Conflicts[0]) is { IsAmbiguous: false, SettledBy: null })
            {
                AdviseInlining(cause, causes);
            }
        }
    }

    private static List<LrConflict> ConflictsForPrecedence(LrModel model, ConflictShapes shapes) =>
        [.. model.Conflicts.Where(conflict => shapes.IsDangling(conflict) || shapes.OperatorsOf(conflict) is not [])];

    private static IEnumerable<Production> ReductionsOf(IEnumerable<Conflict> conflicts) =>
        conflicts.SelectMany(conflict => conflict.Productions).Distinct();

    /// <summary>Whether other tables have none of a cause's conflicts, in any state with the same kernel.</summary>
    private static bool Resolves(LrModel other, ConflictCause cause)
    {
        ILookup<Symbol, LrState> statesByTerminal = cause
            .Conflicts.Cast<LrConflict>()
            .ToLookup(conflict => conflict.Terminal, conflict => conflict.State);
        return !other.Conflicts.Any(remaining =>
            statesByTerminal[remaining.Terminal].Any(state => state.Kernel.SequenceEqual(remaining.State.Kernel))
        );
    }

    private IEnumerable<Symbol> OperatorRulesOf(ConflictCause cause) =>
        ReductionsOf(cause.Conflicts).SelectMany(production => OperatorRules.In(_model.Grammar, production)).Distinct();

    private void AdvisePrecedence(ConflictCause[] causes)
    {
        if (causes is not [] && Verifier.Original is { } original)
        {
            TryPrecedenceFixes(original, causes);
        }

        // Where conflicts remain, the message names the operator rule that is the likely reason.
        foreach (ConflictCause cause in causes)
        {
            Advice advice = this[cause];
            if (advice.Fix is null || !advice.Remaining.IsEmpty)
            {
                this[cause] = advice with { OperatorRule = OperatorRulesOf(cause).Cast<Symbol?>().FirstOrDefault() };
            }
        }
    }

    private void TryPrecedenceFixes(Revision original, ConflictCause[] causes)
    {
        var unchanged = new Trial(original, _model);
        ImmutableArray<Symbol> operatorRules = [.. causes.SelectMany(OperatorRulesOf).Distinct()];
        if (!operatorRules.IsEmpty && InlineOperatorRules(unchanged) is { } inlined)
        {
            var inliningFix = new Fix(FixKind.OperatorsInPlace, []) { Inlined = operatorRules };
            if (OfferPrecedence(inliningFix, inlined, causes))
            {
                return;
            }
        }

        var fix = new Fix(FixKind.Precedence, []);
        if (OfferPrecedence(fix, unchanged, causes))
        {
            return;
        }

        // A dangling else can be fixed even if the conflicts between operators cannot.
        ConflictCause[] dangling = Array.FindAll(causes, cause => cause.Kind == CauseKind.Dangling);
        if (dangling.Length > 0 && dangling.Length < causes.Length)
        {
            OfferPrecedence(fix, unchanged, dangling);
        }
    }

    /// <summary>
    /// Inlines operator rules, one level of nesting at a time. Returns null if that fails or changes nothing.
    /// </summary>
    private Trial? InlineOperatorRules(Trial unchanged)
    {
        Trial current = unchanged;
        for (int depth = 0; depth < OperatorRules.MaxDepth; depth++)
        {
            Grammar grammar = current.Model.Grammar;
            var shapes = new ConflictShapes(current.Model.Table.Automaton);
            Production[] users =
            [
                .. ReductionsOf(ConflictsForPrecedence(current.Model, shapes))
                    .Where(production => production.Precedence is null && OperatorRules.In(grammar, production).Any()),
            ];
            if (users is [])
            {
                break;
            }

            ParserDefinition definition = current.Revision.Definition;
            HashSet<Symbol> rules = [.. users.SelectMany(production => OperatorRules.In(grammar, production))];
            IEnumerable<Alternative> alternatives = users
                .Select(production => definition.Alternatives[production.Alternative])
                .Distinct();
            if (Inline(current.Revision, rules, alternatives) is not { } inlined)
            {
                return null;
            }

            current = inlined;
        }

        return ReferenceEquals(current, unchanged) ? null : current;
    }

    private Trial? Inline(Revision revision, HashSet<Symbol> rules, IEnumerable<Alternative> users)
    {
        Revision? inlined = Verifier.Apply(revision, Inlining.Edits(new RuleText(revision.Definition), rules, users));
        return inlined is null ? null : Build(Verifier.RemoveUnusedRules(inlined));
    }

    private Trial? Build(Revision? revision)
    {
        if (revision is null)
        {
            return null;
        }

        LrModel? model = Verifier.BuildLr(revision.Definition, _model.Method);
        return model is null ? null : new Trial(revision, model);
    }

    /// <summary>
    /// Plans precedence and offers it. If the plan could lose a sentence on some tokens, it is made again without them.
    /// </summary>
    private bool OfferPrecedence(Fix fix, Trial start, ConflictCause[] causes)
    {
        var shapes = new ConflictShapes(start.Model.Table.Automaton);
        List<LrConflict> conflicts = ConflictsForPrecedence(start.Model, shapes);
        if (causes.All(cause => cause.Kind == CauseKind.Dangling))
        {
            conflicts = conflicts.FindAll(shapes.IsDangling);
        }

        for (int attempt = 0; attempt < MaxPlans; attempt++)
        {
            var plan = new PrecedencePlan(start.Model, shapes, conflicts);
            Revision? revision = conflicts is [] ? start.Revision : Verifier.Apply(start.Revision, plan.ToEdits());
            if (Build(revision) is not { } planned)
            {
                return false;
            }

            HashSet<string> unsafeTokens =
            [
                .. PrecedenceSafety
                    .UnsafeDecisions(planned.Model, _model)
                    .Select(decision => planned.Model.Grammar[decision.Terminal].Name),
            ];
            if (unsafeTokens.Count == 0)
            {
                Fix described = fix with
                {
                    FollowsCustom = plan.FollowsCustom,
                    Guessed = [.. plan.Guessed],
                    SharedLevels = [.. plan.SharedLevels.Distinct()],
                };
                return OfferToHelpedCauses(described, planned, causes);
            }

            int removed = conflicts.RemoveAll(conflict =>
                unsafeTokens.Contains(start.Model.Grammar[conflict.Terminal].Name)
            );
            if (removed == 0)
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>
    /// Offers a fix to each cause of which it resolves a conflict, and records the conflicts that remain.
    /// </summary>
    private bool OfferToHelpedCauses(Fix fix, Trial trial, ConflictCause[] causes)
    {
        HashSet<string> remaining = ConflictIdentity.AllOf(trial.Model);
        if (!AddsNoConflict(remaining))
        {
            return false;
        }

        bool Remains(Conflict conflict) => remaining.Contains(ConflictIdentity.Of(_model, conflict));
        ConflictCause[] helped = Array.FindAll(causes, cause => !cause.Conflicts.All(Remains));
        if (helped is [] || !Offer(fix, trial.Revision, trial.Model, helped, fix.Inlined))
        {
            return false;
        }

        foreach (ConflictCause cause in helped)
        {
            IEnumerable<string> tokens = cause
                .Conflicts.Where(Remains)
                .Select(conflict => _model.Grammar[conflict.Terminal].Display);
            this[cause] = this[cause] with { Remaining = [.. tokens.Distinct()] };
        }

        return true;
    }

    /// <summary>
    /// Offers one method for all the causes that another method resolves: the weakest that resolves them all.
    /// </summary>
    private void AdviseMethod(ConflictCause[] causes)
    {
        List<ConflictCause> resolved = [];
        LrModel? strongest = null;
        foreach (ConflictCause cause in causes)
        {
            ParsingMethod? weakest = Context.Examples?.For(cause.Conflicts[0]).SettledBy;
            LrModel? other = weakest is null ? null : StrongerModel(weakest.Value);
            if (other is null || !Resolves(other, cause))
            {
                continue;
            }

            resolved.Add(cause);
            if (strongest is null || other.Method > strongest.Method)
            {
                strongest = other;
            }
        }

        if (strongest is not null)
        {
            OfferMethod(strongest, resolved);
        }
    }

    private LrModel? StrongerModel(ParsingMethod method)
    {
        if (!_strongerModels.TryGetValue(method, out LrModel? model))
        {
            model = Verifier.BuildLr(Definition, method);
            _strongerModels[method] = model;
        }

        return model;
    }

    /// <summary>
    /// An inlined rule is never reduced, so the parser no longer has to choose at the end of that rule.
    /// </summary>
    private void AdviseInlining(ConflictCause cause, IReadOnlyList<ConflictCause> causes)
    {
        HashSet<Symbol> rules = [.. ReductionsOf(cause.Conflicts).Select(production => production.Head)];
        if (rules.Any(rule => _model.Grammar[rule].IsHelper || Definition.Entries.Contains(rule)))
        {
            return;
        }

        Alternative[] users =
        [
            .. Definition.Alternatives.Where(alternative =>
                alternative.Body.References().Any(reference => rules.Contains(reference.Symbol))
            ),
        ];
        bool rulesUseEachOther = users.Any(user => rules.Contains(user.Rule));
        if (
            rulesUseEachOther
            || Verifier.Original is not { } original
            || Inline(original, rules, users) is not { } trial
        )
        {
            return;
        }

        bool isSafe = PrecedenceSafety.UnsafeDecisions(trial.Model, _model) is [];
        if (!isSafe || !AddsNoConflict(ConflictIdentity.AllOf(trial.Model)))
        {
            return;
        }

        ConflictCause[] resolved =
        [
            .. causes
                .Where(other => this[other].Fix is null)
                .Where(other => ReductionsOf(other.Conflicts).All(reduction => rules.Contains(reduction.Head))),
        ];
        var fix = new Fix(FixKind.Inlining, []) { Inlined = [.. rules] };
        Offer(fix, trial.Revision, trial.Model, resolved, [.. rules, .. users.Select(user => user.Rule)]);
    }

    /// <summary>A revision of the grammar, and its tables.</summary>
    private sealed record Trial(Revision Revision, LrModel Model);
}
