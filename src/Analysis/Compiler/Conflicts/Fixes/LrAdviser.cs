using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Finds fixes for a bottom-up parser: precedence, a stronger method, or rules written out in place.</summary>
internal sealed class LrAdviser(LrModel model, Limits limits, GrammarReader reader, ExampleFinder? finder)
    : Adviser(model, limits, reader, finder)
{
    /// <summary>How deeply rules of operators may nest, and how often a plan is cut down to what is safe.</summary>
    private const int MostRounds = 3;

    private readonly Dictionary<ParsingMethod, ParserModel?> _stronger = [];

    private protected override void Advise(IReadOnlyList<ConflictCause> causes)
    {
        AdvisePrecedence([.. causes.Where(cause => cause.Kind is CauseKind.Operators or CauseKind.Dangling)]);

        // Writing a rule out changes the last tokens of productions, and so what the new precedence does to them.
        bool mayInline = !HasFix;
        ConflictCause[] others = [.. causes.Where(cause => cause.Kind == CauseKind.Other)];
        AdviseMethod(others);
        foreach (ConflictCause cause in others.Where(cause => mayInline && this[cause].Fix is null))
        {
            if (Finder?.For(cause.Conflicts[0]) is { IsAmbiguous: false, SettledBy: null })
            {
                AdviseInlining(cause, causes);
            }
        }
    }

    private static List<LrConflict> ConflictsForPrecedence(LrModel tables, ConflictShapes shapes) =>
        [.. tables.Conflicts.Where(conflict => shapes.IsDangling(conflict) || shapes.OperatorsOf(conflict) is not [])];

    /// <summary>The rules of operators in a production that has no token to take a precedence from.</summary>
    private static IEnumerable<Symbol> OperatorRulesOf(Grammar grammar, Production production) =>
        production.Body.Any(grammar.IsTerminal)
            ? []
            : production.Body.Where(symbol => IsOperatorRule(grammar, symbol, MostRounds));

    private static bool IsOperatorRule(Grammar grammar, Symbol rule, int depth) =>
        depth > 0
        && !grammar[rule].IsHelper
        && grammar
            .ProductionsOf(rule)
            .All(production =>
                production.Body is [Symbol only]
                    ? grammar.IsTerminal(only) || IsOperatorRule(grammar, only, depth - 1)
                    : !production.Body.IsEmpty && production.Body.All(grammar.IsTerminal)
            );

    private static IEnumerable<Production> ReductionsOf(IEnumerable<Conflict> conflicts) =>
        conflicts
            .Cast<LrConflict>()
            .SelectMany(conflict => new[] { conflict.Reduction, conflict.Rival })
            .OfType<Production>()
            .Distinct();

    private IEnumerable<Symbol> OperatorRulesOf(ConflictCause cause) =>
        ReductionsOf(cause.Conflicts).SelectMany(production => OperatorRulesOf(Model.Grammar, production)).Distinct();

    private void AdvisePrecedence(ConflictCause[] causes)
    {
        if (causes is not [] && Verifier.Original is { } original)
        {
            var inPlace = new Fix(FixKind.OperatorsInPlace, [])
            {
                Inlined = [.. causes.SelectMany(OperatorRulesOf).Distinct()],
            };
            bool isOffered =
                !inPlace.Inlined.IsEmpty
                && WriteOperatorsInPlace(original) is (Revision revision, LrModel tables)
                && OfferPrecedence(inPlace, revision, tables, causes);
            var levels = new Fix(FixKind.Precedence, []);
            isOffered = isOffered || OfferPrecedence(levels, original, (LrModel)Model, causes);

            // Operators that cannot be settled need not keep a dangling else from it.
            ConflictCause[] dangling = Array.FindAll(causes, cause => cause.Kind == CauseKind.Dangling);
            if (!isOffered && dangling.Length > 0 && dangling.Length < causes.Length)
            {
                OfferPrecedence(levels, original, (LrModel)Model, dangling);
            }
        }

        foreach (ConflictCause cause in causes)
        {
            Advice advice = this[cause];
            if (advice.Fix is null || !advice.Remaining.IsEmpty)
            {
                this[cause] = advice with { OperatorRule = OperatorRulesOf(cause).Cast<Symbol?>().FirstOrDefault() };
            }
        }
    }

    private (Revision Revision, LrModel Tables)? WriteOperatorsInPlace(Revision revision)
    {
        var tables = (LrModel)Model;
        for (int round = 0; round < MostRounds; round++)
        {
            Grammar grammar = tables.Grammar;
            Production[] users =
            [
                .. ReductionsOf(ConflictsForPrecedence(tables, new ConflictShapes(tables.Table.Automaton)))
                    .Where(production => production.Precedence is null && OperatorRulesOf(grammar, production).Any()),
            ];
            if (users is [])
            {
                break;
            }

            ParserDefinition definition = revision.Definition;
            HashSet<Symbol> rules = [.. users.SelectMany(production => OperatorRulesOf(grammar, production))];
            IEnumerable<Alternative> sources = users
                .Select(production => definition.Alternatives[production.Alternative])
                .Distinct();
            if (Inline(revision, rules, sources) is not (Revision inlined, LrModel built))
            {
                return null;
            }

            revision = inlined;
            tables = built;
        }

        return ReferenceEquals(tables, Model) ? null : (revision, tables);
    }

    private (Revision Revision, LrModel Tables)? Inline(
        Revision revision,
        HashSet<Symbol> rules,
        IEnumerable<Alternative> users
    )
    {
        Revision? inlined = Verifier.Apply(revision, Inlining.Edits(new RuleText(revision.Definition), rules, users));
        Revision? tidied = inlined is null ? null : Verifier.RemoveUnusedRules(inlined);
        return tidied is not null && Verifier.Build(tidied.Definition, Model.Method) is LrModel tables
            ? (tidied, tables)
            : null;
    }

    /// <summary>Plans precedence, and leaves out the tokens on which it could lose a sentence.</summary>
    private bool OfferPrecedence(Fix fix, Revision revision, LrModel tables, ConflictCause[] causes)
    {
        var shapes = new ConflictShapes(tables.Table.Automaton);
        List<LrConflict> conflicts = ConflictsForPrecedence(tables, shapes);
        if (causes.All(cause => cause.Kind == CauseKind.Dangling))
        {
            conflicts = conflicts.FindAll(shapes.IsDangling);
        }

        for (int round = 0; round < MostRounds; round++)
        {
            var plan = new PrecedencePlan(tables, shapes, conflicts);
            Revision? planned = conflicts is [] ? revision : Verifier.Apply(revision, plan.ToEdits());
            if (planned is null || Verifier.Build(planned.Definition, Model.Method) is not LrModel edited)
            {
                return false;
            }

            HashSet<string> risky =
            [
                .. Verifier.UnsafeSettlements(edited).Select(one => edited.Grammar[one.Terminal].Name),
            ];
            if (risky.Count == 0)
            {
                fix = fix with
                {
                    FollowsCustom = plan.FollowsCustom,
                    Guessed = [.. plan.Guessed],
                    SharedLevels = [.. plan.SharedLevels.Distinct()],
                };
                return OfferWhatItSettles(fix, planned, edited, causes);
            }

            if (conflicts.RemoveAll(conflict => risky.Contains(tables.Grammar[conflict.Terminal].Name)) == 0)
            {
                return false;
            }
        }

        return false;
    }

    private bool OfferWhatItSettles(Fix fix, Revision revision, LrModel edited, ConflictCause[] causes)
    {
        HashSet<string> left = [.. edited.Conflicts.Select(conflict => FixVerifier.Identify(edited, conflict))];
        if (!left.IsSubsetOf(Model.Conflicts.Select(conflict => FixVerifier.Identify(Model, conflict))))
        {
            return false;
        }

        bool Remains(Conflict conflict) => left.Contains(FixVerifier.Identify(Model, conflict));
        ConflictCause[] helped = Array.FindAll(causes, cause => !cause.Conflicts.All(Remains));
        if (helped is [] || !Offer(fix, revision, edited, helped, fix.Inlined))
        {
            return false;
        }

        foreach (ConflictCause cause in helped)
        {
            IEnumerable<string> tokens = cause
                .Conflicts.Where(Remains)
                .Select(conflict => Model.Grammar[conflict.Terminal].Display);
            this[cause] = this[cause] with { Remaining = [.. tokens.Distinct()] };
        }

        return true;
    }

    /// <summary>Offers one method for all the causes that it settles: the weakest that does so.</summary>
    private void AdviseMethod(ConflictCause[] causes)
    {
        List<ConflictCause> settled = [];
        ParserModel? strongest = null;
        foreach (ConflictCause cause in causes)
        {
            ParsingMethod? least = Finder?.For(cause.Conflicts[0]).SettledBy;
            if (least is not null && TablesOf(least.Value) is LrModel tables && Settles(tables, cause))
            {
                settled.Add(cause);
                strongest = strongest?.Method > tables.Method ? strongest : tables;
            }
        }

        if (strongest is not null)
        {
            OfferMethod(strongest, settled);
        }
    }

    private ParserModel? TablesOf(ParsingMethod method)
    {
        if (!_stronger.TryGetValue(method, out ParserModel? tables))
        {
            tables = Verifier.Build(Definition, method);
            _stronger[method] = tables;
        }

        return tables;
    }

    /// <summary>Whether no cell of the cause has a conflict left, in any state with the same items.</summary>
    private static bool Settles(LrModel tables, ConflictCause cause)
    {
        ILookup<Symbol, LrState> cells = cause
            .Conflicts.Cast<LrConflict>()
            .ToLookup(one => one.Terminal, one => one.State);
        return !tables.Conflicts.Any(left =>
            cells[left.Terminal].Any(state => state.Kernel.SequenceEqual(left.State.Kernel))
        );
    }

    /// <summary>A rule that is written out need not be ended, so the parser does not have to choose there.</summary>
    private void AdviseInlining(ConflictCause cause, IReadOnlyList<ConflictCause> causes)
    {
        HashSet<Symbol> rules = [.. ReductionsOf(cause.Conflicts).Select(production => production.Head)];
        if (rules.Any(rule => Model.Grammar[rule].IsHelper || Definition.Entries.Contains(rule)))
        {
            return;
        }

        Alternative[] users =
        [
            .. Definition.Alternatives.Where(alternative =>
                alternative.Body.References().Any(use => rules.Contains(use.Symbol))
            ),
        ];
        if (
            users.Any(user => rules.Contains(user.Rule))
            || Verifier.Original is not { } original
            || Inline(original, rules, users) is not (Revision revision, LrModel edited)
            || Verifier.UnsafeSettlements(edited) is not []
        )
        {
            return;
        }

        HashSet<string> left = [.. edited.Conflicts.Select(conflict => FixVerifier.Identify(edited, conflict))];
        if (left.IsSubsetOf(Model.Conflicts.Select(conflict => FixVerifier.Identify(Model, conflict))))
        {
            ConflictCause[] settled =
            [
                .. causes.Where(one =>
                    this[one].Fix is null
                    && ReductionsOf(one.Conflicts).All(reduction => rules.Contains(reduction.Head))
                ),
            ];
            var fix = new Fix(FixKind.Inlining, []) { Inlined = [.. rules] };
            Offer(fix, revision, edited, settled, [.. rules, .. users.Select(user => user.Rule)]);
        }
    }
}
