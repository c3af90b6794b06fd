using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>Finds the name that a user probably meant.</summary>
public static class Spelling
{
    /// <summary>A longer name gets no suggestion, because an edit distance takes quadratic time.</summary>
    private const int MaxNameLength = 100;

    /// <summary>Returns "; did you mean 'x'?" to add to a message, or an empty string if no name is close.</summary>
    public static string DidYouMean(string name, IEnumerable<string> known)
    {
        string? closest = Closest(name, known);
        return closest is null ? "" : $"; did you mean '{closest}'?";
    }

    /// <summary>The first of the other known names that has the least edit distance. Null if none is close.</summary>
    public static string? Closest(string name, IEnumerable<string> known)
    {
        if (name.Length > MaxNameLength)
        {
            return null;
        }

        int maxDistance = EditDistance.AllowedFor(name.Length);
        return known
            .Where(other => other != name && Math.Abs(other.Length - name.Length) <= maxDistance)
            .Select(other => (Name: other, Distance: EditDistance.Between(name, other)))
            .Where(candidate => candidate.Distance <= maxDistance)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }
}
