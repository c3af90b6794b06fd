using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>
/// Inlines rules: it replaces each use of a rule by the rule's alternatives. The language stays the same.
/// </summary>
internal static class Inlining
{
    private const int MaxAlternatives = 40;

    /// <summary>Returns null if inlining would lose an action or a label, or make too many alternatives.</summary>
    public static List<TextEdit>? Edits(RuleText text, IReadOnlySet<Symbol> rules, IEnumerable<Alternative> users)
    {
        if (!rules.All(text.IsPlain))
        {
            return null;
        }

        List<TextEdit> edits = [];
        foreach (Alternative user in users)
        {
            Element.Reference[] uses = [.. user.Body.References().Where(use => rules.Contains(use.Symbol))];
            if (uses is [])
            {
                continue;
            }

            if (text.HasAction(user))
            {
                return null;
            }

            if (text.HasGroups)
            {
                edits.AddRange(uses.Select(use => TextEdit.Replace(use.Location, Group(text, use, user))));
            }
            else if (Multiply(text, rules, user) is { } alternatives)
            {
                edits.Add(TextEdit.Replace(user.Location, string.Join(" | ", alternatives.Select(text.Sequence))));
            }
            else
            {
                return null;
            }
        }

        return edits;
    }

    private static string Group(RuleText text, Element.Reference use, Alternative user)
    {
        Alternative[] alternatives = [.. text.AlternativesOf(use.Symbol)];
        string options = string.Join(
            " | ",
            alternatives.Select(alternative => text.Sequence(alternative.Body.Parts.Select(text.Spell)))
        );
        bool needsNoParentheses = alternatives is [{ Body.Parts: not [] }] && user.Body.Parts.Contains(use);
        return needsNoParentheses ? options : $"({options})";
    }

    /// <summary>
    /// For a notation without groups: one alternative for each combination of the inlined rules' alternatives.
    /// </summary>
    private static List<string[]>? Multiply(RuleText text, IReadOnlySet<Symbol> rules, Alternative user)
    {
        List<string[]> alternatives =
        [
            [],
        ];
        foreach (Element part in user.Body.Parts)
        {
            if (part is not Element.Reference use)
            {
                return null;
            }

            string[][] options = rules.Contains(use.Symbol)
                ?
                [
                    .. text.AlternativesOf(use.Symbol)
                        .Select(alternative => alternative.Body.Parts.Select(text.Spell).ToArray()),
                ]
                :
                [
                    [text.Spell(use)],
                ];
            if ((long)alternatives.Count * options.Length > MaxAlternatives)
            {
                return null;
            }

            alternatives =
            [
                .. alternatives.SelectMany(start => options.Select(option => start.Concat(option).ToArray())),
            ];
        }

        return alternatives;
    }
}
