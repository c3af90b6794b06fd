using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Finds the names of an automaton that differ only in their spelling. <c>q1</c>, <c>q₁</c> and <c>Q1</c> are read as
/// three names, but they may be meant as one.
/// </summary>
internal static partial class Spellings
{
    /// <summary>No more spellings of one name are compared. This limits the work on a large automaton.</summary>
    private const int MaxCompared = 8;

    /// <summary>Matches <c>q_1</c>, <c>q_{12}</c> and <c>q_f</c>, but not <c>1_2</c>, which joins two names.</summary>
    [GeneratedRegex(@"^(?<stem>\p{L}+)_\{?(?<index>\d+|\p{L})\}?(?<primes>'*)$")]
    private static partial Regex Subscripted { get; }

    /// <summary>The names that differ from another only in their case, or in how an index is written.</summary>
    /// <param name="names">Distinct names. They are enumerated twice.</param>
    public static HashSet<string> FindSimilar(IEnumerable<string> names)
    {
        // There can be millions of names, and most are their own key. So only the other keys are collected.
        HashSet<string> keys = [.. names.Where(name => KeyOf(name) != name).Select(KeyOf)];
        if (keys.Count == 0)
        {
            return [];
        }

        IEnumerable<IGrouping<string, string>> groups = names.Where(name => keys.Contains(KeyOf(name))).GroupBy(KeyOf);
        return [.. groups.Where(group => group.Count() > 1).SelectMany(group => group)];
    }

    /// <summary>
    /// Doubts each spelling of a name except the usual one. A name that is ever in quotes is left alone.
    /// </summary>
    /// <param name="countedUses">The uses whose number decides which spelling is the usual one.</param>
    /// <param name="otherUses">The other uses.</param>
    /// <param name="noun">What the names stand for, such as "state".</param>
    /// <param name="isIncomplete">
    /// Whether a name lacks a use that it needs. Only then is a difference of case doubted, because <c>a</c> and
    /// <c>A</c> are often meant as two names.
    /// </param>
    public static IEnumerable<Doubt> Doubts(
        List<Piece> countedUses,
        List<Piece> otherUses,
        string noun,
        Func<string, bool> isIncomplete
    )
    {
        bool MayBeSameName(string first, string second) =>
            Normalize(first) == Normalize(second) || isIncomplete(first) || isIncomplete(second);

        foreach (Piece[] spellings in GroupsOfSpellings(countedUses, otherUses))
        {
            for (int index = 1; index < spellings.Length; index++)
            {
                Piece name = spellings[index];
                Piece? usual = Array.Find(spellings[..index], other => MayBeSameName(name.Text, other.Text));
                if (usual is not null)
                {
                    string reading = $"another {noun} than {Wording.Excerpt(usual.Text)}";
                    yield return Doubt.OfSymbol(name, reading, "If they are one, spell it in one way everywhere.");
                }
            }
        }
    }

    /// <summary>For each name, the first use of each of its spellings, with the most frequent spelling first.</summary>
    private static IEnumerable<Piece[]> GroupsOfSpellings(List<Piece> countedUses, List<Piece> otherUses)
    {
        List<Piece> uses = [.. countedUses, .. otherUses];
        HashSet<string> quoted = Piece.TextsOf(uses.Where(use => use.IsQuoted));
        Dictionary<string, int> counts = countedUses.CountBy(use => use.Text).ToDictionary();
        return uses.DistinctBy(use => use.Text)
            .Where(use => !quoted.Contains(use.Text))
            .OrderByDescending(use => counts.GetValueOrDefault(use.Text))
            .GroupBy(use => KeyOf(use.Text))
            .Select(group => group.Take(MaxCompared).ToArray());
    }

    /// <summary>All the spellings of one name have the same key.</summary>
    private static string KeyOf(string name) => Normalize(name).ToLowerInvariant();

    /// <summary>Writes any subscript as ordinary characters, and any primes as apostrophes.</summary>
    private static string Normalize(string name)
    {
        string normalized = name;
        if (!Ascii.IsValid(normalized))
        {
            normalized = WordSplitter.Fold(normalized).Normalize(NormalizationForm.FormKC).Replace('′', '\'');
        }

        return normalized.Contains('_') ? Subscripted.Replace(normalized, "${stem}${index}${primes}") : normalized;
    }
}
