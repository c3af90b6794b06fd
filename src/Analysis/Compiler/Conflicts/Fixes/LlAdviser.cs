using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Finds fixes for a top-down parser: a rewritten rule, or else a bottom-up method.</summary>
internal sealed class LlAdviser(LlModel model, Limits limits, GrammarReader reader, ExampleFinder? finder)
    : Adviser(model, limits, reader, finder)
{
    /// <summary>How often the rules that a rule starts with are written out in it.</summary>
    private const int MostSubstitutions = 3;

    private readonly FirstFollow _sets = model.Table.Sets;
    private readonly HashSet<string> _names = [.. model.Definition.Symbols.Select(symbol => symbol.Spelling)];

    private protected override void Advise(IReadOnlyList<ConflictCause> causes)
    {
        if (Verifier.Original is { } original)
        {
            var text = new RuleText(Definition);
            foreach (ConflictCause cause in causes)
            {
                IEnumerable<Symbol> rules = cause.Conflicts.Select(conflict => RuleOf(Model, conflict)).Distinct();
                foreach (
                    Symbol rule in rules
                        .Where(text.IsPlain)
                        .TakeWhile(_ => this[cause] is { Fix: null, MustWait: false })
                )
                {
                    AdviseRewrite(original, text, rule, cause, causes);
                }
            }
        }

        // Another method makes every rewrite needless, so it is offered only where no rule can be rewritten.
        if (
            !HasFix
            && Verifier.Build(Definition, ParsingMethod.Lalr1) is { Conflicts.Count: 0 } bottomUp
            && Verifier.UnsafeSettlements(bottomUp) is []
        )
        {
            OfferMethod(bottomUp, causes);
        }
    }

    private static Symbol RuleOf(ParserModel tables, Conflict conflict) =>
        tables.Definition.Alternatives[((LlConflict)conflict).Productions[0].Alternative].Rule;

    private static string Spell(ParserDefinition definition, Alternative alternative) =>
        definition.Spell(alternative.Rule, [alternative]);

    private void AdviseRewrite(
        Revision original,
        RuleText text,
        Symbol rule,
        ConflictCause cause,
        IReadOnlyList<ConflictCause> causes
    )
    {
        Symbol[] contested =
        [
            .. Model.Conflicts.Where(conflict => RuleOf(Model, conflict) == rule).Select(conflict => conflict.Terminal),
        ];
        bool IsInvolved(Symbol lead) =>
            cause.Recursion?.Members.Contains(lead)
            ?? contested.Any(terminal => _sets.First(lead).Contains(terminal.Index));

        var rewrite = new TopDownRewrite(text, rule, _names);
        int substitutions = 0;
        while (!TryRewrite(original, text, rule, rewrite, cause, causes))
        {
            if (substitutions == MostSubstitutions || !rewrite.Substitute(IsInvolved))
            {
                return;
            }

            substitutions++;
        }
    }

    /// <summary>Whether the rewritten rule is free of conflicts, so that the search can end.</summary>
    private bool TryRewrite(
        Revision original,
        RuleText text,
        Symbol rule,
        TopDownRewrite rewrite,
        ConflictCause cause,
        IReadOnlyList<ConflictCause> causes
    )
    {
        Revision? rewritten = rewrite.Write() is { } written
            ? Verifier.Apply(original, text.Replace(rule, written))
            : null;
        if (rewritten is null || !IsReadAsWritten(rewritten.Definition, rule, rewrite))
        {
            return false;
        }

        Revision? revision = Verifier.RemoveUnusedRules(rewritten);
        if (revision is null || Verifier.Build(revision.Definition, ParsingMethod.Ll1) is not { } edited)
        {
            return false;
        }

        var fix = new Fix(rewrite.IsLeftRecursive ? FixKind.LeftRecursion : FixKind.LeftFactoring, [])
        {
            Inlined = [.. rewrite.Inlined],
        };
        HashSet<string> left = [.. edited.Conflicts.Select(conflict => FixVerifier.Identify(edited, conflict))];
        bool IsGone(ConflictCause one) =>
            !one.Conflicts.Any(conflict => left.Contains(FixVerifier.Identify(Model, conflict)));
        if (!left.IsSubsetOf(Model.Conflicts.Select(conflict => FixVerifier.Identify(Model, conflict))))
        {
            revision =
                cause.Kind == CauseKind.CommonPrefix && rewrite.Inlined.Count == 0
                    ? DeclareDangling(revision, edited)
                    : null;
            fix = fix with { DeclaresConflict = true };
        }

        if (revision is null || !IsGone(cause))
        {
            return false;
        }

        ConflictCause[] settled = [.. causes.Where(one => this[one].Fix is null && IsGone(one))];
        if (Offer(fix, revision, edited, settled, [rule, .. rewrite.Inlined]))
        {
            _names.UnionWith(rewrite.Rules.Select(added => added.Name));
        }

        return true;
    }

    /// <summary>Factoring a dangling else leaves a conflict whose default is what is meant.</summary>
    private Revision? DeclareDangling(Revision revision, ParserModel edited)
    {
        bool canDeclare =
            Finder is not null
            && Definition.Dialect != Dialect.Course
            && Definition.ExpectedShiftReduce is null
            && edited.Conflicts is [{ Kind: ConflictKind.FirstFollow }]
            && new DefaultsCheck(edited, Limits).FindRejected(new ExampleFinder(edited, Limits), causes: []) is null;
        return canDeclare ? Verifier.Apply(revision, Declarations(revision.Definition, edited)) : null;
    }

    /// <summary>In course notation, a new line can change how the words of the whole file are split.</summary>
    private bool IsReadAsWritten(ParserDefinition edited, Symbol rule, TopDownRewrite rewrite)
    {
        HashSet<string> written = [.. rewrite.Rules.Select(added => added.Name)];
        ILookup<bool, string> found = edited.Alternatives.ToLookup(
            alternative => written.Contains(edited[alternative.Rule].Spelling),
            alternative => Spell(edited, alternative)
        );
        IEnumerable<string> kept = Definition
            .Alternatives.Where(one => one.Rule != rule)
            .Select(one => Spell(Definition, one));
        IEnumerable<string> planned = rewrite.Rules.SelectMany(added =>
            added.Alternatives.Select(items => $"{added.Name} -> {string.Join(' ', items.DefaultIfEmpty("ε"))}")
        );
        return found[false].SequenceEqual(kept)
            && (Definition.Dialect == Dialect.Pg || found[true].SequenceEqual(planned));
    }
}
