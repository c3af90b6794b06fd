using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Reports.Conflicts;

/// <summary>Explains the shift/reduce or reduce/reduce conflicts of one cause.</summary>
internal sealed class LrWording(LrModel model, ConflictCause cause, Example? example, FixWording fixes)
    : ConflictWording(model, cause, example)
{
    private readonly LrAutomaton _automaton = model.Table.Automaton;
    private readonly LrConflict _conflict = (LrConflict)cause.Conflicts[0];

    private Production Reduction => _conflict.Reduction;

    /// <summary>What a dangling token can belong to: the first token of the shorter form, or else its rule.</summary>
    public static string OpenerOf(ParserModel owner, ConflictCause dangling)
    {
        Production form = ((LrConflict)dangling.Conflicts[0]).Reduction;
        return owner.Grammar.IsTerminal(form.Body[0])
            ? owner.Grammar[form.Body[0]].Display
            : $"'{owner.Definition[owner.Definition.Alternatives[form.Alternative].Rule].Name}'";
    }

    public Diagnostic Explain() =>
        Cause.Kind switch
        {
            _ when _conflict.Rival is { } rival => TwoReductions(rival),
            CauseKind.Operators => Operators(),
            CauseKind.Dangling => Dangling(),
            _ => ShiftOrReduce(),
        };

    private Diagnostic Operators() =>
        Diagnose(
            $"no precedence says how to group the operands of {Terminals}",
            [.. ShowExample("reduce", "shift", secondLeads: true, named: false), .. PrecedenceAdvice()]
        );

    private Diagnostic Dangling() =>
        Diagnose(
            $"{Terminals} can belong to either {OpenerOf(Model, Cause)}",
            [.. ShowExample("reduce", "shift", secondLeads: true, named: false), .. PrecedenceAdvice()]
        );

    private IEnumerable<string> PrecedenceAdvice()
    {
        string noFix =
            Definition.Dialect == Dialect.Gold
                ? Ambiguity
                : "No precedence was found that settles this and is sure to keep every sentence.";
        return fixes.Lines().DefaultIfEmpty(noFix);
    }

    private Diagnostic ShiftOrReduce()
    {
        Production?[] shifts =
        [
            .. _automaton
                .ItemsShifting(_conflict.State, _conflict.Terminal)
                .Select(_automaton.Items.ProductionOf)
                .DistinctBy(production => production?.Alternative),
        ];
        string rival = shifts[0] is { } going ? $"go on with {Subject(going)}" : "accept";
        return Diagnose(
            $"before {Terminals}, the parser can either end {Subject(Reduction)} or {rival}",
            [
                .. shifts
                    .OfType<Production>()
                    .Take(3)
                    .Select(production => $"To shift reads on in  {Cite(production)}"),
                $"To reduce ends        {Cite(Reduction)}",
                .. ShowExample("reduce", "shift", secondLeads: true, named: false),
                .. Advice(),
            ]
        );
    }

    private Diagnostic TwoReductions(Production rival)
    {
        string subjects =
            Subject(Reduction) == Subject(rival)
                ? $"{Subject(rival)} in two ways"
                : $"either {Subject(Reduction)} or {Subject(rival)}";
        return Diagnose(
            $"before {Terminals}, the parser can end {subjects}",
            [
                $"The first is   {Cite(Reduction)}",
                $"The second is  {Cite(rival)}",
                .. ShowExample("first", "second", secondLeads: false, named: !Grammar[Reduction.Head].IsHelper),
                .. Advice(),
            ]
        );
    }

    private IEnumerable<string> Advice() => [.. Verdict(), .. fixes.Lines()];

    private IEnumerable<string> Verdict()
    {
        if (Example?.Sentence is null)
        {
            return [];
        }

        if (Example.IsAmbiguous)
        {
            return [Ambiguity];
        }

        if (Example.SettledBy is { } method)
        {
            return method == ParsingMethod.Lr1
                ? ["The conflict comes from merging two states."]
                : [$"{_automaton.Method.Title} reduces on more tokens than can follow here."];
        }

        string verdict =
            _automaton.Method == ParsingMethod.Lr1 || Example.MethodIsUnknown
                ? "No ambiguity was found."
                : "No ambiguity was found, but lr1 would not settle it.";
        return fixes.HasFix
            ? [verdict]
            : [verdict, "The parser needs rules in which nothing has to end before the token that tells."];
    }

    private string Subject(Production production) =>
        production.Location == Definition.Alternatives[production.Alternative].Location
            ? RuleOf(production)
            : $"the list {Typed(production.Location)}";
}
