using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>Combines the definitions <c>X Start</c>, <c>X End</c> and <c>X Line</c> into groups.</summary>
/// <param name="delimiters">The definitions whose names have several words.</param>
/// <param name="readDelimiter">Returns the lexer rule for what a definition matches.</param>
/// <param name="diagnostics">Receives the warnings.</param>
internal sealed class GoldDelimiters(
    List<GoldDefinition> delimiters,
    Func<GoldDefinition, LexerRule> readDelimiter,
    DiagnosticBag diagnostics
)
{
    private readonly ILookup<string, GoldDefinition> _delimitersByName = delimiters.ToLookup(
        delimiter => delimiter.Name,
        GoldNames.Comparer
    );

    private enum Role
    {
        Line,
        Start,
        End,
    }

    /// <exception cref="SyntaxException">A definition is invalid, or a start or an end has no partner.</exception>
    public List<GoldGroup> ReadGroups()
    {
        Dictionary<string, int> countsByName = new(GoldNames.Comparer);
        List<GoldGroup> groups = [];
        foreach (GoldDefinition delimiter in delimiters)
        {
            int earlierCount = countsByName.GetValueOrDefault(delimiter.Name);
            countsByName[delimiter.Name] = earlierCount + 1;
            if (RoleOf(delimiter) == Role.End)
            {
                CheckEnd(delimiter, earlierCount);
            }
            else
            {
                groups.Add(ReadGroup(delimiter, earlierCount));
            }
        }

        return groups;
    }

    private static Role RoleOf(GoldDefinition delimiter) =>
        delimiter.Left[^1].Text.ToUpperInvariant() switch
        {
            "LINE" => Role.Line,
            "START" => Role.Start,
            "END" => Role.End,
            _ => throw new SyntaxException(
                delimiter.Location,
                "a name of several words must end in Line, Start or End"
            ),
        };

    private static string ContainerOf(GoldDefinition delimiter) =>
        string.Join(' ', delimiter.Left.SkipLast(1).Select(word => word.Text));

    /// <param name="opening">The definition of a start or of a line.</param>
    /// <param name="earlierCount">The number of earlier definitions with the same name.</param>
    private GoldGroup ReadGroup(GoldDefinition opening, int earlierCount)
    {
        LexerRule start = readDelimiter(opening);
        LexerRule? end = null;
        if (RoleOf(opening) == Role.Start)
        {
            // The second start goes with the second end. If there are too few ends, the last one is used again.
            List<GoldDefinition> ends = PartnersOf(opening, Role.End);
            end = readDelimiter(ends[Math.Min(earlierCount, ends.Count - 1)]);
        }

        if (earlierCount > 0)
        {
            WarnOfDuplicate(opening, "and makes a group of its own; GOLD keeps only the first");
        }

        return new GoldGroup(ContainerOf(opening), start, end);
    }

    private void CheckEnd(GoldDefinition end, int earlierCount)
    {
        if (earlierCount >= PartnersOf(end, Role.Start).Count)
        {
            WarnOfDuplicate(end, "and this definition is passed over, as in GOLD");
        }
    }

    /// <summary>Returns the definitions that have a role for the same container. There is at least one.</summary>
    private List<GoldDefinition> PartnersOf(GoldDefinition delimiter, Role role)
    {
        string container = ContainerOf(delimiter);
        string partnerName = $"{container} {role}";
        if (!_delimitersByName.Contains(partnerName))
        {
            throw new SyntaxException(delimiter.Location, $"the group '{container}' has no '{partnerName}'");
        }

        return [.. _delimitersByName[partnerName]];
    }

    private void WarnOfDuplicate(GoldDefinition delimiter, string consequence) =>
        diagnostics.Warning(
            DiagnosticCode.DuplicateName,
            delimiter.Location,
            $"'{delimiter.Name}' is defined again, {consequence}"
        );
}
