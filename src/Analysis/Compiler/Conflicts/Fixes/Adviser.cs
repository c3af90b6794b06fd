using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Finds fixes for a grammar's conflicts. It offers only those that it has tried, and no two that touch the same lines
/// or rules, so they can all be applied together.
/// </summary>
public abstract class Adviser
{
    /// <summary>A longer change is no help in a message.</summary>
    private const int MostLines = 60;
    private const int LongestLine = 1_000;

    /// <summary>The conflicts that count as shift/reduce, and the others.</summary>
    private static readonly bool[] BothKinds = [true, false];

    private readonly Dictionary<ConflictCause, Advice> _advice = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<int> _changedLines = [];
    private readonly HashSet<Symbol> _changedRules = [];

    private protected Adviser(ParserModel model, Limits limits, GrammarReader reader, ExampleFinder? finder)
    {
        Model = model;
        Limits = limits;
        Finder = finder;
        Verifier = new FixVerifier(model, limits, reader);
    }

    private protected ParserModel Model { get; }

    private protected Limits Limits { get; }

    private protected ExampleFinder? Finder { get; }

    private protected FixVerifier Verifier { get; }

    private protected ParserDefinition Definition => Model.Definition;

    private protected bool HasFix => _advice.Values.Any(advice => advice.Fix is not null);

    /// <summary>The advice for each cause, in their order.</summary>
    public static List<Advice> For(
        ParserModel model,
        IReadOnlyList<ConflictCause> causes,
        Limits limits,
        GrammarReader reader,
        ExampleFinder? finder
    )
    {
        Adviser adviser = model is LrModel bottomUp
            ? new LrAdviser(bottomUp, limits, reader, finder)
            : new LlAdviser((LlModel)model, limits, reader, finder);
        adviser.Advise(causes);
        adviser.AdviseExpectation(causes);
        return [.. causes.Select(cause => adviser[cause])];
    }

    private protected Advice this[ConflictCause cause]
    {
        get => _advice.GetValueOrDefault(cause) ?? new Advice();
        set => _advice[cause] = value;
    }

    private protected abstract void Advise(IReadOnlyList<ConflictCause> causes);

    /// <summary>Offers a revision whose tables have been checked. False if it has to be held back.</summary>
    /// <param name="fix">The fix, without its changes.</param>
    /// <param name="revision">The edited grammar.</param>
    /// <param name="edited">Its tables.</param>
    /// <param name="causes">What it settles.</param>
    /// <param name="rules">The rules that it changes or copies.</param>
    private protected bool Offer(
        Fix fix,
        Revision revision,
        ParserModel edited,
        IReadOnlyList<ConflictCause> causes,
        IReadOnlyCollection<Symbol> rules
    )
    {
        List<LineChange>? changes = revision.Text.Apply(Recount(revision.Definition, edited))?.Changes();
        if (
            changes is null or []
            || changes.Sum(change => change.New.Length) > MostLines
            || changes.Exists(change => change.New.Any(line => line.Length > LongestLine))
        )
        {
            return false;
        }

        int[] lines = [.. changes.SelectMany(change => Enumerable.Range(change.Line, change.Old.Length))];
        bool mustWait = _changedLines.Overlaps(lines) || _changedRules.Overlaps(rules);
        if (mustWait)
        {
            Give(new Advice { MustWait = true }, causes);
            return false;
        }

        _changedLines.UnionWith(lines);
        _changedRules.UnionWith(rules);
        Give(new Advice { Fix = fix with { Changes = [.. changes] } }, causes);
        return true;
    }

    /// <summary>Offers the method of other tables: by an edit if the text chooses the method, or else by the option.</summary>
    private protected void OfferMethod(ParserModel other, IReadOnlyList<ConflictCause> causes)
    {
        var fix = new Fix(FixKind.Method, []) { Method = other.Method };
        if (Definition.Dialect is Dialect.Course or Dialect.Gold || Model.Method != Definition.Method)
        {
            Give(new Advice { Fix = fix }, causes);
        }
        else if (Verifier.Original is { } original)
        {
            Revision? revision = Verifier.Apply(original, [MethodEdit(other.Method)]);
            if (revision?.Definition.Method == other.Method)
            {
                Offer(fix, revision, other, causes, rules: []);
            }
        }
    }

    /// <summary>The lines that declare the conflicts of some tables, where the grammar does not yet.</summary>
    private protected static IEnumerable<TextEdit> Declarations(ParserDefinition definition, ParserModel tables)
    {
        var text = new DirectiveText(definition);
        return BothKinds
            .Where(shiftReduce => tables.ExpectationOf(shiftReduce) is null && tables.CountConflicts(shiftReduce) > 0)
            .Select(shiftReduce => text.Add(Declaration(tables, shiftReduce)));
    }

    private static string Declaration(ParserModel tables, bool shiftReduce) =>
        $"{(shiftReduce ? "%expect" : "%expect-rr")} {tables.CountConflicts(shiftReduce)}";

    private void Give(Advice advice, IReadOnlyList<ConflictCause> causes)
    {
        foreach (ConflictCause cause in causes)
        {
            this[cause] = advice with { Causes = [.. causes] };
        }
    }

    private TextEdit MethodEdit(ParsingMethod method)
    {
        var text = new DirectiveText(Definition);
        bool isYacc = Definition.Dialect == Dialect.Yacc;
        string line = isYacc ? "%define lr.type canonical-lr" : $"%parser {method.Keyword}";
        Directive? given = isYacc ? text.Find("%define", "lr.type") : text.Find("%parser");
        return given is { Arguments: [.., var last] }
            ? TextEdit.Replace(given.Keyword.Through(last), line)
            : text.Add(line);
    }

    /// <summary>A fix that settles declared conflicts must correct their count too.</summary>
    private IEnumerable<TextEdit> Recount(ParserDefinition definition, ParserModel edited)
    {
        foreach (bool shiftReduce in BothKinds)
        {
            Expectation? declared = shiftReduce ? definition.ExpectedShiftReduce : definition.ExpectedReduceReduce;
            int count = edited.CountConflicts(shiftReduce);
            if (declared is not null && declared.Count != count && (count == 0 || Model.IsExpected(shiftReduce)))
            {
                yield return TextEdit.Replace(declared.Location, Declaration(edited, shiftReduce));
            }
        }
    }

    /// <summary>
    /// Declaring conflicts is the last resort. The count covers them all, so it would be wrong after any other fix.
    /// </summary>
    private void AdviseExpectation(IReadOnlyList<ConflictCause> causes)
    {
        ConflictCause[] undeclared =
        [
            .. causes.Where(cause => Model.ExpectationOf(cause.Conflicts[0].CountsAsShiftReduce) is null),
        ];

        // The default would group every operator to the right, and would follow left recursion for ever.
        if (
            undeclared is []
            || Finder is null
            || HasFix
            || Definition.Dialect is Dialect.Course or Dialect.Gold
            || causes.Any(cause => cause.Kind is CauseKind.Operators or CauseKind.LeftRecursion)
        )
        {
            return;
        }

        if (new DefaultsCheck(Model, Limits).FindRejected(Finder, causes) is { } rejected)
        {
            this[undeclared[0]] = this[undeclared[0]] with { Rejected = rejected };
        }
        else if (
            Verifier.Original is { } original
            && Verifier.Apply(original, Declarations(Definition, Model)) is { } declared
        )
        {
            Offer(new Fix(FixKind.Expectation, []), declared, Model, undeclared, rules: []);
        }
    }
}
