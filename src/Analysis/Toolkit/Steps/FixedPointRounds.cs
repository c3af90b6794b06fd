namespace Parsergen.Analysis.Toolkit.Steps;

/// <summary>
/// Computes a set round by round, as it is done by hand. This is only for showing: the constructions get the same sets
/// from faster algorithms.
/// </summary>
internal static class FixedPointRounds
{
    /// <summary>A larger set is written as an ellipsis.</summary>
    private const int MaxMembersShown = 40;

    /// <summary>
    /// Returns a row for each round, with its number, the members that it adds, and the set so far. The last round is
    /// the one that adds nothing.
    /// </summary>
    /// <param name="initial">The members of the first round.</param>
    /// <param name="next">Returns the members that follow from the set so far. It may repeat known members.</param>
    /// <param name="format">Writes a member.</param>
    public static List<string[]> Tabulate<T>(
        IEnumerable<T> initial,
        Func<HashSet<T>, IEnumerable<T>> next,
        Func<T, string> format
    )
    {
        List<string[]> rows = [];
        HashSet<T> known = [];
        T[] added = [.. initial.Distinct()];
        while (added.Length > 0)
        {
            known.UnionWith(added);
            AddRow(string.Join(", ", added.Select(format)));
            added = [.. next(known).Except(known)];
        }

        AddRow("nothing");
        return rows;

        void AddRow(string addedText)
        {
            string knownText = known.Count <= MaxMembersShown ? StepText.FormatSet(known.Select(format)) : "…";
            rows.Add([$"{rows.Count + 1}", addedText, knownText]);
        }
    }
}
