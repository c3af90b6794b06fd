using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>
/// Words the advice for one cause: what the fix does, and then each line that it adds, replaces or removes.
/// </summary>
internal sealed class FixWording(ParserModel model, ConflictCause cause, Advice advice, string methodOption)
{
    public bool HasFix => advice.Fix is not null || advice.MustWait;

    public FixKind? Kind => advice.Fix?.Kind;

    private Grammar Grammar => model.Grammar;

    public IEnumerable<string> Lines()
    {
        List<string> lines = advice.Fix is { } fix ? [.. Describe(fix)] : [];
        if (advice.MustWait)
        {
            lines.Add("Its fix touches what another fix changes. Apply that one, and check again.");
        }

        if (!advice.Remaining.IsEmpty)
        {
            string tokens = ConflictWording.ListFirstFew([.. advice.Remaining]);
            lines.Add($"That leaves conflicts on {tokens}, for which no safe precedence was found.");
        }

        if (advice.OperatorRule is { } rule)
        {
            lines.Add(
                "A production takes its precedence from its own tokens, "
                    + $"and not from those of '{Grammar[rule].Name}'. To give them levels, write the operators in place."
            );
        }

        if (advice.Rejected is { } sentence)
        {
            string text = new ReadingText(Grammar, model.Definition).Plain(sentence);
            lines.Add(
                $"%expect is no cure: with the default in each conflict, the parser rejects this sentence: {text}"
            );
        }

        return lines;
    }

    private static IEnumerable<string> Describe(LineChange change)
    {
        int lastLine = change.Line + change.Old.Length - 1;
        string range = change.Old.Length == 1 ? $"line {change.Line}" : $"lines {change.Line} to {lastLine}";
        if (change.New.IsEmpty)
        {
            return [$"Remove {range}, starting {Wording.Excerpt(change.Old[0].Trim())}."];
        }

        string heading = $"Replace {range} with:";
        if (change.Old.IsEmpty)
        {
            heading = change.Line == 1 ? "Add before line 1:" : $"Add after line {change.Line - 1}:";
        }

        return [heading, .. change.New.Select(line => $"  {line}")];
    }

    private IEnumerable<string> Describe(Fix fix)
    {
        if (fix is { Method: { } method, Changes.IsEmpty: true })
        {
            return [$"{method.Title} settles it: use {methodOption} {method.Keyword}"];
        }

        // A fix is shown once, with the cause that comes first in the file.
        ConflictCause first = advice.Causes.MinBy(other => ConflictWording.LocationOf(model, other).Span.Start)!;
        if (!ReferenceEquals(first, cause))
        {
            int line = ConflictWording.LocationOf(model, first).Position.Line;
            return [$"The fix for the conflict on line {line} covers this too."];
        }

        return [Purpose(fix), .. Caveats(fix), .. fix.Changes.SelectMany(Describe)];
    }

    private string Purpose(Fix fix)
    {
        string[] inlinedRules = [.. fix.Inlined.Select(rule => $"'{Grammar[rule].Name}'")];
        string inlined = inlinedRules is [] ? "" : Wording.List(inlinedRules, "and");
        string substitution = inlinedRules is [] ? "" : $", with {inlined} written out";
        return fix.Kind switch
        {
            FixKind.Precedence => PurposeOfPrecedence(),
            FixKind.OperatorsInPlace =>
                $"Precedence does not reach through {inlined}, so write the operators in place.",
            FixKind.Method => $"{fix.Method!.Value.Title} settles it.",
            FixKind.Inlining => $"Put the choice off, by writing {inlined} out in place.",
            FixKind.LeftFactoring => $"Factor out the common start{substitution}.",
            FixKind.LeftRecursion when model.Definition.Dialect == Dialect.Pg =>
                $"Write it as a repetition{substitution}.",
            FixKind.LeftRecursion => $"Turn the recursion round{substitution}.",
            _ => $"To keep the default, which is {DefaultAction()}, declare the conflicts.",
        };
    }

    /// <summary>What the author should check before applying a fix.</summary>
    private static IEnumerable<string> Caveats(Fix fix)
    {
        if (fix.FollowsCustom)
        {
            yield return "New levels follow custom. "
                + "A later line binds more tightly; on a tie %left reduces, and %right shifts.";
        }

        if (!fix.Guessed.IsEmpty)
        {
            string operators = ConflictWording.ListFirstFew([.. fix.Guessed]);
            yield return $"Custom does not settle the level of {operators}, so check that the order is what you mean.";
        }

        if (!fix.SharedLevels.IsEmpty)
        {
            string operators = Wording.List([.. fix.SharedLevels], "or");
            yield return $"As a prefix, {operators} has the same level as it has elsewhere.";
        }

        if (fix.DeclaresConflict)
        {
            yield return "That leaves a first/follow conflict, "
                + "whose default gives the optional part to the nearest start.";
        }
    }

    private string PurposeOfPrecedence()
    {
        List<string> sentences = [];
        if (advice.Causes.Any(resolved => resolved.Kind == CauseKind.Operators))
        {
            sentences.Add("Put each operator and its production on the same precedence level.");
        }

        foreach (ConflictCause dangling in advice.Causes.Where(resolved => resolved.Kind == CauseKind.Dangling))
        {
            string token = Grammar[dangling.Conflicts[0].Terminal].Display;
            sentences.Add($"Attach {token} to the nearest {LrWording.OpenerOf(model, dangling)}.");
        }

        return string.Join(' ', sentences.Distinct());
    }

    private string DefaultAction()
    {
        if (model.IsTopDown)
        {
            return "the first choice";
        }

        return model.CountConflicts(shiftReduce: false) == 0 ? "the shift" : "the shift or else the earlier rule";
    }
}
