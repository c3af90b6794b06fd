using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Pairs the definitions <c>X Start</c>, <c>X End</c> and <c>X Line</c> into groups.</summary>
internal static class GoldDelimiters
{
    /// <param name="delimiters">The definitions whose names have several words.</param>
    /// <param name="ruleOf">Reads what a definition matches.</param>
    /// <param name="diagnostics">Takes the warnings.</param>
    /// <exception cref="SyntaxException">A definition is invalid, or has no partner.</exception>
    public static List<GoldGroup> GroupsOf(
        List<GoldDefinition> delimiters,
        Func<GoldDefinition, LexerRule> ruleOf,
        DiagnosticBag diagnostics
    )
    {
        ILookup<string, GoldDefinition> byName = delimiters.ToLookup(
            delimiter => delimiter.Name,
            StringComparer.OrdinalIgnoreCase
        );
        Dictionary<string, int> counts = new(StringComparer.OrdinalIgnoreCase);
        List<GoldGroup> groups = [];
        foreach (GoldDefinition delimiter in delimiters)
        {
            string container = string.Join(' ', delimiter.Left.SkipLast(1).Select(word => word.Text));
            int earlier = counts.GetValueOrDefault(delimiter.Name);
            counts[delimiter.Name] = earlier + 1;

            // The second start goes with the second end.
            GoldDefinition Partner(string role) =>
                byName[$"{container} {role}"].Take(earlier + 1).LastOrDefault()
                ?? throw new SyntaxException(
                    delimiter.Location,
                    $"the group '{container}' has no '{container} {role}'"
                );

            switch (delimiter.Left[^1].Text.ToUpperInvariant())
            {
                case "LINE":
                    groups.Add(new GoldGroup(container, ruleOf(delimiter), End: null));
                    break;
                case "START":
                    groups.Add(new GoldGroup(container, ruleOf(delimiter), ruleOf(Partner("End"))));
                    break;
                case "END":
                    Partner("Start");
                    if (earlier >= byName[$"{container} Start"].Count())
                    {
                        diagnostics.Warning(
                            DiagnosticCode.DuplicateName,
                            delimiter.Location,
                            $"'{delimiter.Name}' is defined again, and this definition is passed over, as in GOLD"
                        );
                    }

                    continue;
                default:
                    throw new SyntaxException(
                        delimiter.Location,
                        "a name of several words must end in Line, Start or End"
                    );
            }

            if (earlier > 0)
            {
                diagnostics.Warning(
                    DiagnosticCode.DuplicateName,
                    delimiter.Location,
                    $"'{delimiter.Name}' is defined again, and makes a group of its own; GOLD keeps only the first"
                );
            }
        }

        return groups;
    }
}
