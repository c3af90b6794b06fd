using System.Xml.Linq;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>
/// The symbols that a JFLAP 8 file declares. A symbol may have several characters, and a label needs no spaces between
/// its symbols. So with the symbols <c>if</c> and <c>x</c>, the label <c>ifx</c> has two symbols.
/// </summary>
internal sealed class Jflap8Alphabet
{
    /// <summary>The lengths that the symbols have, the longest first.</summary>
    private readonly int[] _lengths;

    /// <param name="alphabets">The elements that list the symbols. A missing element counts as empty.</param>
    public Jflap8Alphabet(params XElement?[] alphabets)
    {
        Symbols =
        [
            .. alphabets
                .SelectMany(alphabet => alphabet?.Elements("symbol") ?? [])
                .Select(symbol => WordSplitter.Fold(symbol.Value))
                .Where(symbol => symbol != ""),
        ];
        _lengths = [.. Symbols.Select(symbol => symbol.Length).Distinct().OrderDescending()];
    }

    public HashSet<string> Symbols { get; }

    /// <summary>Returns the symbols of a label. A λ or an ε is the empty word, unless it is declared.</summary>
    public ImmutableArray<string> ReadString(XElement? label) =>
        [.. Split(label).Where(symbol => symbol is not ("λ" or "ε") || Symbols.Contains(symbol))];

    /// <summary>Splits a label into declared symbols and single characters. A space always ends a symbol.</summary>
    public IEnumerable<string> Split(XElement? label) =>
        WordSplitter.Fold(label?.Value ?? "").Split(' ').SelectMany(SplitWord);

    // JFLAP chooses the split with the fewest undeclared characters, and among those the one with the fewest symbols.
    // This finds it by dynamic programming over the suffixes of the word, the shortest suffix first.
    private List<string> SplitWord(string word)
    {
        var bestSplits = new SuffixSplit[word.Length + 1];
        for (int start = word.Length - 1; start >= 0; start--)
        {
            bestSplits[start] = FindBestSplit(word, start, bestSplits);
        }

        List<string> symbols = [];
        for (int start = 0; start < word.Length; start = bestSplits[start].FirstSymbolEnd)
        {
            symbols.Add(word[start..bestSplits[start].FirstSymbolEnd]);
        }

        return symbols;
    }

    private SuffixSplit FindBestSplit(string word, int start, SuffixSplit[] bestSplits)
    {
        // It is always possible to take the first character as an undeclared symbol.
        int characterEnd = start + (char.IsSurrogatePair(word, start) ? 2 : 1);
        SuffixSplit rest = bestSplits[characterEnd];
        var best = new SuffixSplit(characterEnd, rest.UndeclaredCount + 1, rest.SymbolCount + 1);
        foreach (int length in _lengths)
        {
            int end = start + length;
            if (end > word.Length || !Symbols.Contains(word[start..end]))
            {
                continue;
            }

            var candidate = new SuffixSplit(end, bestSplits[end].UndeclaredCount, bestSplits[end].SymbolCount + 1);
            if (candidate.IsBetterThan(best))
            {
                best = candidate;
            }
        }

        return best;
    }

    /// <summary>A way to split a suffix of a word: where its first symbol ends, and its totals.</summary>
    private readonly record struct SuffixSplit(int FirstSymbolEnd, int UndeclaredCount, int SymbolCount)
    {
        public bool IsBetterThan(SuffixSplit other) =>
            UndeclaredCount == other.UndeclaredCount
                ? SymbolCount < other.SymbolCount
                : UndeclaredCount < other.UndeclaredCount;
    }
}
