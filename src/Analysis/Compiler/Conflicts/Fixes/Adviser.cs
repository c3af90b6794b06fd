using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>
/// Finds fixes for a grammar's conflicts. It offers only fixes that it has tried. No two of them touch the same lines
/// or rules, so the author can apply them all together. Each family of parsing methods has a subclass.
/// </summary>
internal abstract class Adviser
{
    /// <summary>A change with more lines, or longer ones, is too large to be of help in a message.</summary>
    private const int MaxLines = 60;
    private const int MaxLineLength = 1_000;

    /// <summary>The values of a <c>shiftReduce</c> parameter: for <c>%expect</c>, and for <c>%expect-rr</c>.</summary>
    private static readonly bool[] BothKinds = [true, false];

    private readonly Dictionary<ConflictCause, Advice> _advice = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<int> _changedLines = [];
    private readonly HashSet<Symbol> _changedRules = [];

    protected Adviser(ParserModel model, AdviceContext context)
    {
        Model = model;
        Context = context;
        Verifier = new FixVerifier(model, context.Limits, context.Tools.Read);
    }

    protected ParserModel Model { get; }

    protected AdviceContext Context { get; }

    protected FixVerifier Verifier { get; }

    protected ParserDefinition Definition => Model.Definition;

    /// <summary>Whether any cause has been given a fix so far.</summary>
    protected bool HasFix => _advice.Values.Any(advice => advice.Fix is not null);

    /// <summary>The advice that a cause has been given so far.</summary>
    protected Advice this[ConflictCause cause]
    {
        get => _advice.GetValueOrDefault(cause) ?? new Advice();
        set => _advice[cause] = value;
    }

    /// <summary>The advice for each cause, in the same order.</summary>
    public List<Advice> Advise(IReadOnlyList<ConflictCause> causes)
    {
        FindFixes(causes);
        AdviseExpectation(causes);
        return [.. causes.Select(cause => this[cause])];
    }

    /// <summary>The edits that declare a model's conflicts, for each kind that has no declaration yet.</summary>
    protected static IEnumerable<TextEdit> Declarations(ParserDefinition definition, ParserModel model)
    {
        var text = new DirectiveText(definition);
        return BothKinds
            .Where(shiftReduce => model.ExpectationOf(shiftReduce) is null && model.CountConflicts(shiftReduce) > 0)
            .Select(shiftReduce => text.Add(Declaration(model, shiftReduce)));
    }

    /// <summary>Tries the fixes that suit the parsing method, and offers those that work.</summary>
    protected abstract void FindFixes(IReadOnlyList<ConflictCause> causes);

    /// <summary>
    /// Offers a revision whose tables have been checked. Returns false if the change is too large to show, or if it
    /// overlaps an earlier fix.
    /// </summary>
    /// <param name="fix">The fix, without its changed lines.</param>
    /// <param name="revision">The edited grammar.</param>
    /// <param name="edited">The tables of the edited grammar.</param>
    /// <param name="causes">The causes that the fix resolves.</param>
    /// <param name="rules">The rules that the fix changes or copies.</param>
    protected bool Offer(
        Fix fix,
        Revision revision,
        ParserModel edited,
        IReadOnlyList<ConflictCause> causes,
        IReadOnlyCollection<Symbol> rules
    )
    {
        List<LineChange>? changes = revision.Text.Apply(CorrectedCounts(revision.Definition, edited))?.Changes();
        if (changes is null or [] || IsTooLargeToShow(changes))
        {
            return false;
        }

        int[] lines = [.. changes.SelectMany(change => Enumerable.Range(change.Line, change.Old.Length))];
        if (_changedLines.Overlaps(lines) || _changedRules.Overlaps(rules))
        {
            Give(new Advice { MustWait = true }, causes);
            return false;
        }

        _changedLines.UnionWith(lines);
        _changedRules.UnionWith(rules);
        Give(new Advice { Fix = fix with { Changes = [.. changes] } }, causes);
        return true;
    }

    /// <summary>
    /// Offers the method of another model. The fix is an edit if the grammar's text chooses the method, and otherwise
    /// a command-line option.
    /// </summary>
    protected void OfferMethod(ParserModel other, IReadOnlyList<ConflictCause> causes)
    {
        var fix = new Fix(FixKind.Method, []) { Method = other.Method };
        bool textChoosesMethod = HasDirectives() && Model.Method == Definition.Method;
        if (!textChoosesMethod)
        {
            Give(new Advice { Fix = fix }, causes);
            return;
        }

        if (Verifier.Original is not { } original)
        {
            return;
        }

        Revision? revision = Verifier.Apply(original, [MethodEdit(other.Method)]);
        if (revision?.Definition.Method == other.Method)
        {
            Offer(fix, revision, other, causes, rules: []);
        }
    }

    /// <summary>
    /// Whether every conflict of an edited grammar, given by its identity, was already in the original.
    /// </summary>
    protected bool AddsNoConflict(HashSet<string> remaining) => remaining.IsSubsetOf(ConflictIdentity.AllOf(Model));

    private static bool IsTooLargeToShow(List<LineChange> changes) =>
        changes.Sum(change => change.New.Length) > MaxLines
        || changes.SelectMany(change => change.New).Any(line => line.Length > MaxLineLength);

    private static string Declaration(ParserModel model, bool shiftReduce) =>
        $"{(shiftReduce ? "%expect" : "%expect-rr")} {model.CountConflicts(shiftReduce)}";

    /// <summary>Whether the notation can choose a method and declare conflicts.</summary>
    private bool HasDirectives() => Definition.Dialect is not (Dialect.Course or Dialect.Gold);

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
        Directive? existing = isYacc ? text.Find("%define", "lr.type") : text.Find("%parser");
        return existing is { Arguments: [.., var lastArgument] }
            ? TextEdit.Replace(existing.Keyword.Through(lastArgument), line)
            : text.Add(line);
    }

    /// <summary>A fix that resolves declared conflicts must also correct the number in their declaration.</summary>
    private IEnumerable<TextEdit> CorrectedCounts(ParserDefinition definition, ParserModel edited)
    {
        foreach (bool shiftReduce in BothKinds)
        {
            Expectation? declared = shiftReduce ? definition.ExpectedShiftReduce : definition.ExpectedReduceReduce;
            int count = edited.CountConflicts(shiftReduce);

            // If the number was already wrong, a new one would declare conflicts that the author has not seen.
            bool mayCorrect = count == 0 || Model.IsExpected(shiftReduce);
            if (declared is not null && declared.Count != count && mayCorrect)
            {
                yield return TextEdit.Replace(declared.Location, Declaration(edited, shiftReduce));
            }
        }
    }

    /// <summary>
    /// Advises <c>%expect</c> as the last resort. Its number covers all the conflicts, so it would be wrong after any
    /// other fix.
    /// </summary>
    private void AdviseExpectation(IReadOnlyList<ConflictCause> causes)
    {
        ConflictCause[] undeclared =
        [
            .. causes.Where(cause => Model.ExpectationOf(cause.Conflicts[0].CountsAsShiftReduce) is null),
        ];

        // The default would group every operator to the right, and would follow left recursion for ever.
        bool defaultIsWrong = causes.Any(cause => cause.Kind is CauseKind.Operators or CauseKind.LeftRecursion);
        if (undeclared is [] || Context.Examples is null || HasFix || !HasDirectives() || defaultIsWrong)
        {
            return;
        }

        var check = new DefaultsCheck(Model, Context.Limits, Context.Tools.ListWords);
        if (check.FindRejected(Context.Examples, causes) is { } rejected)
        {
            this[undeclared[0]] = this[undeclared[0]] with { Rejected = rejected };
            return;
        }

        if (Verifier.Original is not { } original)
        {
            return;
        }

        if (Verifier.Apply(original, Declarations(Definition, Model)) is { } revision)
        {
            Offer(new Fix(FixKind.Expectation, []), revision, Model, undeclared, rules: []);
        }
    }
}
