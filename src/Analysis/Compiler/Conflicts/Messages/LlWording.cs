using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>Explains the first/first or first/follow conflicts of one cause.</summary>
internal sealed class LlWording(LlModel model, ConflictCause cause, Example? example, FixWording fixes)
    : ConflictWording(model, cause, example)
{
    private const int MaxChoicesListed = 5;

    private readonly Conflict _conflict = cause.Conflicts[0];
    private readonly ShortestWords _words = new(model.Grammar);

    private ImmutableArray<Production> Choices => _conflict.Productions;

    public override Diagnostic Explain()
    {
        string message = Cause.Recursion is { } recursion
            ? $"{RuleOf(recursion.Witness[0].Production)} is left-recursive, which a top-down parser cannot follow"
            : $"on {Terminals}, {RuleOf(Choices[0])} has more than one way to go on";

        List<string> notes = [];
        foreach ((int index, Production production) in Choices.Take(MaxChoicesListed).Index())
        {
            notes.Add($"{index + 1}. {Describe(production)}");
            notes.Add($"   {ReasonFor(production)}");
        }

        // Left recursion needs no example, unless the grammar is ambiguous too.
        if (Cause.Recursion is null || Example?.IsAmbiguous == true)
        {
            notes.AddRange(ExampleLines("1", "2", showSecondFirst: false, nameRules: false));
        }

        notes.AddRange(AdviceLines());
        return Diagnose(message, notes);
    }

    private string Describe(Production production)
    {
        SymbolInfo head = Grammar[production.Head];
        if (!head.IsHelper)
        {
            return Cite(production);
        }

        bool isOptionOfGroup = production.Location != head.Location;
        if (isOptionOfGroup)
        {
            string option = production.Body.IsEmpty ? "the empty option" : OneLine(production.Location);
            return $"Take {option} in {Cite(production)}";
        }

        string direction = production.Body.IsEmpty ? "past" : "into";
        return $"Go {direction} {OneLine(head.Location)} in {Cite(production)}";
    }

    /// <summary>Why the table has a production in the cell of the conflict.</summary>
    private string ReasonFor(Production production)
    {
        var reason = LookaheadReason.Of(Grammar, _words, production, _conflict.Terminal);
        return reason.ByFollow ? FollowReason(production, reason) : FirstReason(production, reason);
    }

    private string FirstReason(Production production, LookaheadReason reason)
    {
        // The steps through the alternative's own lists and groups would only repeat the alternative.
        DerivationStep[] steps =
        [
            .. reason.Starts.Where(step =>
                step.Production.Alternative != production.Alternative || !Grammar[step.Production.Head].IsHelper
            ),
        ];
        string token = NameOf(_conflict.Terminal);
        return steps is []
            ? $"It starts with {token}."
            : $"It can start with {token}, by {Definition.SpellSource(steps)}";
    }

    private string FollowReason(Production production, LookaheadReason reason)
    {
        List<string> parts = [];
        if (!reason.Follows.IsEmpty)
        {
            parts.Add(Definition.SpellSource([.. reason.Follows, .. reason.Starts]));
        }

        if (_conflict.Terminal == Symbol.End)
        {
            Symbol entry = reason.Follows.IsEmpty ? production.Head : reason.Follows[^1].Production.Head;
            parts.Add($"{Grammar[entry].Name} being a start rule");
        }

        return $"It can be empty, and {NameOf(_conflict.Terminal)} can follow, by {string.Join(" and ", parts)}";
    }

    private List<string> AdviceLines()
    {
        List<string> lines = [];
        if (Cause.Recursion is { } recursion && IsIndirect(recursion))
        {
            lines.Add($"It comes back to itself by {Definition.SpellSource(recursion.Witness)}");
        }

        if (!fixes.HasFix || fixes.Kind is FixKind.Method or FixKind.Expectation)
        {
            lines.Add(Requirement());
        }

        lines.AddRange(fixes.Lines());
        return lines;
    }

    private static bool IsIndirect(Recursion recursion) =>
        recursion.Witness.DistinctBy(step => step.Production.Alternative).Count() > 1;

    /// <summary>What the author must achieve, where no rewritten rule was found.</summary>
    private string Requirement()
    {
        if (Example?.IsAmbiguous == true)
        {
            return Ambiguity;
        }

        if (Cause.Kind == CauseKind.LeftRecursion)
        {
            return "A top-down parser needs a repetition, or recursion on the right, in its place.";
        }

        if (_conflict.Kind == ConflictKind.FirstFollow)
        {
            return $"A top-down parser needs rules in which {Terminals} cannot both start this part and follow it.";
        }

        return "A top-down parser needs rules in which the choice comes after what these have in common.";
    }
}
