using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>Explains the shift/reduce or reduce/reduce conflicts of one cause.</summary>
internal sealed class LrWording(LrModel model, ConflictCause cause, Example? example, FixWording fixes)
    : ConflictWording(model, cause, example)
{
    private const int MaxShiftsListed = 3;

    private readonly LrAutomaton _automaton = model.Table.Automaton;
    private readonly LrConflict _conflict = (LrConflict)cause.Conflicts[0];

    private Production Reduction => _conflict.Reduction;

    /// <summary>
    /// What a dangling token can belong to, such as <c>'if'</c> for <c>'else'</c>. That is the first token of the
    /// shorter production, or its rule if it does not start with a token.
    /// </summary>
    public static string OpenerOf(ParserModel model, ConflictCause dangling)
    {
        Production shorter = dangling.Conflicts[0].Productions[0];
        if (model.Grammar.IsTerminal(shorter.Body[0]))
        {
            return model.Grammar[shorter.Body[0]].Display;
        }

        Symbol rule = model.Definition.Alternatives[shorter.Alternative].Rule;
        return $"'{model.Definition[rule].Name}'";
    }

    public override Diagnostic Explain()
    {
        if (_conflict.Rival is { } rival)
        {
            return ExplainReduceReduce(rival);
        }

        return Cause.Kind switch
        {
            CauseKind.Operators => ExplainPrecedence($"no precedence says how to group the operands of {Terminals}"),
            CauseKind.Dangling => ExplainPrecedence($"{Terminals} can belong to either {OpenerOf(Model, Cause)}"),
            _ => ExplainShiftReduce(),
        };
    }

    private Diagnostic ExplainPrecedence(string message)
    {
        string withoutFix =
            Definition.Dialect == Dialect.Gold
                ? Ambiguity
                : "No precedence was found that settles this and is sure to keep every sentence.";
        return Diagnose(message, [.. ShiftReduceExample(), .. fixes.Lines().DefaultIfEmpty(withoutFix)]);
    }

    private Diagnostic ExplainShiftReduce()
    {
        // The production is null for the item that accepts the input.
        Production?[] shifting =
        [
            .. _automaton
                .ItemsShifting(_conflict.State, _conflict.Terminal)
                .Select(_automaton.Items.ProductionOf)
                .DistinctBy(production => production?.Alternative),
        ];
        string otherChoice = shifting[0] is { } first ? $"go on with {Subject(first)}" : "accept";
        IEnumerable<string> shiftLines = shifting
            .OfType<Production>()
            .Take(MaxShiftsListed)
            .Select(production => $"To shift reads on in  {Cite(production)}");
        return Diagnose(
            $"before {Terminals}, the parser can either end {Subject(Reduction)} or {otherChoice}",
            [
                .. shiftLines,
                $"To reduce ends        {Cite(Reduction)}",
                .. ShiftReduceExample(),
                .. Verdict(),
                .. fixes.Lines(),
            ]
        );
    }

    private Diagnostic ExplainReduceReduce(Production rival)
    {
        string subjects =
            Subject(Reduction) == Subject(rival)
                ? $"{Subject(rival)} in two ways"
                : $"either {Subject(Reduction)} or {Subject(rival)}";
        bool nameRules = !Grammar[Reduction.Head].IsHelper;
        return Diagnose(
            $"before {Terminals}, the parser can end {subjects}",
            [
                $"The first is   {Cite(Reduction)}",
                $"The second is  {Cite(rival)}",
                .. ExampleLines("first", "second", showSecondFirst: false, nameRules),
                .. Verdict(),
                .. fixes.Lines(),
            ]
        );
    }

    private IEnumerable<string> ShiftReduceExample() =>
        ExampleLines("reduce", "shift", showSecondFirst: true, nameRules: false);

    /// <summary>
    /// Says whether the conflict is due to an ambiguity, to the method, or to the single token of lookahead.
    /// </summary>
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

    /// <summary>What a production stands for in the author's text: a rule, or a list inside one.</summary>
    private string Subject(Production production) =>
        production.Location == Definition.Alternatives[production.Alternative].Location
            ? RuleOf(production)
            : $"the list {OneLine(production.Location)}";
}
