using System.Xml.Linq;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>The symbols that a JFLAP 8 file declares. They may be words, which it writes with no gaps.</summary>
internal sealed class Jflap8Alphabet
{
    private readonly int[] _lengths;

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

    /// <summary>The symbols in a label. A λ or an ε that is not declared is the empty word.</summary>
    public ImmutableArray<string> Read(XElement? label) =>
        [.. Split(label).Where(symbol => symbol is not ("λ" or "ε") || Symbols.Contains(symbol))];

    /// <summary>A space parts two symbols.</summary>
    public IEnumerable<string> Split(XElement? label) =>
        WordSplitter.Fold(label?.Value ?? "").Split(' ').SelectMany(SplitWord);

    // As JFLAP does, it leaves the fewest characters undeclared, and then makes the fewest symbols.
    private List<string> SplitWord(string word)
    {
        var costs = new (int Undeclared, int Symbols)[word.Length + 1];
        int[] ends = new int[word.Length];
        for (int start = word.Length - 1; start >= 0; start--)
        {
            ends[start] = start + (char.IsSurrogatePair(word, start) ? 2 : 1);
            costs[start] = (costs[ends[start]].Undeclared + 1, costs[ends[start]].Symbols + 1);
            foreach (int length in _lengths)
            {
                int end = start + length;
                if (end > word.Length || !Symbols.Contains(word[start..end]))
                {
                    continue;
                }

                (int, int) cost = (costs[end].Undeclared, costs[end].Symbols + 1);
                if (cost.CompareTo(costs[start]) < 0)
                {
                    costs[start] = cost;
                    ends[start] = end;
                }
            }
        }

        List<string> symbols = [];
        for (int start = 0; start < word.Length; start = ends[start])
        {
            symbols.Add(word[start..ends[start]]);
        }

        return symbols;
    }
}
