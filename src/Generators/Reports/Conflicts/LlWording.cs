using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Generators.Reports.Conflicts;

/// <summary>Explains the first/first or first/follow conflicts of one cause.</summary>
internal sealed class LlWording(LlModel model, ConflictCause cause, Example? example, FixWording fixes)
    : ConflictWording(model, cause, example)
{
    private const int MostChoices = 5;

    private readonly LlConflict _conflict = (LlConflict)cause.Conflicts[0];
    private readonly ShortestWords _words = new(model.Grammar);

    private Production First => _conflict.Productions[0];

    private bool InGroup => Grammar[_conflict.Nonterminal].IsHelper;

    public Diagnostic Explain()
    {
        string message = Cause.Recursion is { } loop
            ? $"{RuleOf(loop.Witness[0].Production)} is left-recursive, which a top-down parser cannot follow"
            : $"on {Terminals}, {RuleOf(First)} has more than one way to go on";
        return Diagnose(
            message,
            [
                .. _conflict
                    .Productions.Take(MostChoices)
                    .SelectMany(
                        (production, at) => new[] { $"{at + 1}. {Choice(production)}", $"   {Reason(production)}" }
                    ),
                .. Cause.Recursion is not null && Example?.IsAmbiguous != true
                    ? []
                    : ShowExample("1", "2", secondLeads: false, named: false),
                .. Advice(),
            ]
        );
    }

    private string Choice(Production production)
    {
        Location group = Grammar[production.Head].Location;
        return !InGroup ? Cite(production)
            : production.Location != group
                ? $"Take {(production.Body.IsEmpty ? "the empty option" : Typed(production.Location))} "
                    + $"in {Cite(production)}"
            : $"Go {(production.Body.IsEmpty ? "past" : "into")} {Typed(group)} in {Cite(production)}";
    }

    private string Reason(Production production)
    {
        var reason = LookaheadReason.Of(Grammar, _words, production, _conflict.Terminal);
        string token = Show(_conflict.Terminal);
        DerivationStep[] starts =
        [
            .. reason.Starts.Where(step =>
                step.Production.Alternative != production.Alternative || !Grammar[step.Production.Head].IsHelper
            ),
        ];
        if (!reason.ByFollow)
        {
            return starts is []
                ? $"It starts with {token}."
                : $"It can start with {token}, by {Definition.SpellSource(starts)}";
        }

        string[] steps =
        [
            .. reason.Follows.IsEmpty ? [] : new[] { Definition.SpellSource([.. reason.Follows, .. reason.Starts]) },
            .. _conflict.Terminal == Symbol.End
                ? new[]
                {
                    $"{Grammar[reason.Follows.IsEmpty ? production.Head : reason.Follows[^1].Production.Head].Name} "
                        + $"being a start rule",
                }
                : [],
        ];
        return $"It can be empty, and {token} can follow, by {string.Join(" and ", steps)}";
    }

    private IEnumerable<string> Advice()
    {
        List<string> lines = [];
        if (Cause.Recursion is { } loop && loop.Witness.DistinctBy(step => step.Production.Alternative).Count() > 1)
        {
            lines.Add($"It comes back to itself by {Definition.SpellSource(loop.Witness)}");
        }

        if (!fixes.HasFix || fixes.Kind is FixKind.Method or FixKind.Expectation)
        {
            lines.Add(Requirement());
        }

        return [.. lines, .. fixes.Lines()];
    }

    /// <summary>What stands in the way, where no rewriting is known to remove it.</summary>
    private string Requirement() =>
        Cause.Kind switch
        {
            _ when Example?.IsAmbiguous == true => Ambiguity,
            CauseKind.LeftRecursion => "A top-down parser needs a repetition, or recursion on the right, in its place.",
            _ when _conflict.Kind == ConflictKind.FirstFollow =>
                $"A top-down parser needs rules in which {Terminals} cannot both start this part and follow it.",
            _ => "A top-down parser needs rules in which the choice comes after what these have in common.",
        };
}
