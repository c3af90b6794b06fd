using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Finds the names of an automaton that are spellings of one name: <c>q1</c>, <c>q₁</c>, <c>Q1</c>.</summary>
internal static partial class Spellings
{
    /// <summary>A name is compared with so many others at most. This bounds the work on a large automaton.</summary>
    private const int MostCompared = 8;

    /// <summary>As in <c>q_1</c>, <c>q_{12}</c> and <c>q_f</c>. In <c>1_2</c>, the mark separates two names.</summary>
    [GeneratedRegex(@"^(?<stem>\p{L}+)_\{?(?<index>\d+|\p{L})\}?(?<primes>'*)$")]
    private static partial Regex Subscripted { get; }

    /// <summary>The names that differ from another only in their case, or in how an index is written.</summary>
    /// <param name="names">Distinct names. They are enumerated twice.</param>
    public static HashSet<string> Alike(IEnumerable<string> names)
    {
        // Most names are their own key, and there can be millions of them.
        HashSet<string> keys = [.. names.Where(name => KeyOf(name) != name).Select(KeyOf)];
        if (keys.Count == 0)
        {
            return [];
        }

        IEnumerable<IGrouping<string, string>> groups = names.Where(name => keys.Contains(KeyOf(name))).GroupBy(KeyOf);
        return [.. groups.Where(group => group.Count() > 1).SelectMany(group => group)];
    }

    /// <summary>Doubts each spelling of a name but the usual one.</summary>
    /// <param name="counted">The uses whose number decides which spelling is usual.</param>
    /// <param name="others">The other uses.</param>
    /// <param name="noun">What the names stand for.</param>
    /// <param name="isIncomplete">
    /// Whether a name lacks a use that it needs. Only then is its case a slip, as <c>a</c> and <c>A</c> are often two.
    /// </param>
    public static IEnumerable<Doubt> Doubts(
        List<Piece> counted,
        List<Piece> others,
        string noun,
        Func<string, bool> isIncomplete
    )
    {
        List<Piece> uses = [.. counted, .. others];
        HashSet<string> quoted = [.. uses.Where(use => use.Kind == PieceKind.Quoted).Select(use => use.Text)];
        Dictionary<string, int> counts = counted.CountBy(use => use.Text).ToDictionary();
        IEnumerable<Piece[]> groups = uses.DistinctBy(use => use.Text)
            .Where(use => !quoted.Contains(use.Text))
            .OrderByDescending(use => counts.GetValueOrDefault(use.Text))
            .GroupBy(use => KeyOf(use.Text))
            .Select(group => group.Take(MostCompared).ToArray());
        bool IsSlip(string one, string other) => Plain(one) == Plain(other) || isIncomplete(one) || isIncomplete(other);
        foreach (Piece[] group in groups)
        {
            for (int at = 1; at < group.Length; at++)
            {
                Piece name = group[at];
                if (Array.Find(group[..at], other => IsSlip(name.Text, other.Text)) is { } usual)
                {
                    string reading = $"another {noun} than {Wording.Excerpt(usual.Text)}";
                    yield return Doubt.OfSymbol(name, reading, "If they are one, spell it in one way everywhere.");
                }
            }
        }
    }

    private static string KeyOf(string name) => Plain(name).ToLowerInvariant();

    /// <summary>The name with its index on the line, and its primes as on a keyboard.</summary>
    private static string Plain(string name)
    {
        string plain = name;
        if (!Ascii.IsValid(plain))
        {
            plain = WordSplitter.Fold(plain).Normalize(NormalizationForm.FormKC).Replace('′', '\'');
        }

        return plain.Contains('_') ? Subscripted.Replace(plain, "${stem}${index}${primes}") : plain;
    }
}
