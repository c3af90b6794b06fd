using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>Finds the name that a user probably meant.</summary>
public static class Spelling
{
    private const int LongestName = 100;

    /// <summary>"; did you mean 'x'?", or nothing.</summary>
    public static string DidYouMean(string name, IEnumerable<string> known) =>
        Closest(name, known) is { } closest ? $"; did you mean '{closest}'?" : "";

    /// <summary>The known name that is spelt most nearly so, if any is near.</summary>
    public static string? Closest(string name, IEnumerable<string> known)
    {
        int allowed = name.Length > LongestName ? -1 : EditDistance.AllowedFor(name.Length);
        return known
            .Where(other => other != name && Math.Abs(other.Length - name.Length) <= allowed)
            .Select(other => (Name: other, Distance: EditDistance.Between(name, other)))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }
}
