using System.Runtime.InteropServices;
using System.Text;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The minimal automaton of a list of words, with no sink (Daciuk, Mihov, Watson and Watson, 2000).</summary>
public static class Lexicon
{
    /// <param name="entries">Each word, with its tag if it has one. A word may come several times.</param>
    /// <param name="limits">Bounds the states.</param>
    public static Automaton Of(IEnumerable<(string Word, string? Tag)> entries, Limits limits)
    {
        ILookup<string, string?> words = entries.ToLookup(entry => entry.Word, entry => entry.Tag);
        HashSet<Rune> used = [];
        foreach (IGrouping<string, string?> word in words)
        {
            foreach (Rune rune in word.Key.EnumerateRunes())
            {
                used.Add(rune);
            }
        }

        ImmutableArray<string> letters = Automaton.InOrder(used.Select(rune => rune.ToString()));
        var numbers = letters.Index().ToDictionary(letter => Rune.GetRuneAt(letter.Item, 0), letter => letter.Index);

        // A state is its tag, then each letter and target. Those along the last word can still gain moves.
        (var finished, var labels) = (new SequenceInterner(), new LabelSets());
        List<List<int>> open =
        [
            [Nfa.NotFinal],
        ];
        void FinishDownTo(int depth)
        {
            for (; open.Count > depth + 1; open.RemoveAt(open.Count - 1))
            {
                open[^2].Add(finished.Intern(CollectionsMarshal.AsSpan(open[^1])));
            }

            limits.CheckStates("the lexicon", finished.Count);
        }

        List<int> before = [];
        foreach (IGrouping<string, string?> word in words.OrderBy(word => word.Key, StringComparer.Ordinal))
        {
            List<int> spelled = [.. word.Key.EnumerateRunes().Select(rune => numbers[rune])];
            FinishDownTo(CollectionsMarshal.AsSpan(spelled).CommonPrefixLength(CollectionsMarshal.AsSpan(before)));
            while (open.Count <= spelled.Count)
            {
                open[^1].Add(spelled[open.Count - 1]);
                open.Add([Nfa.NotFinal]);
            }

            (open[^1][0], before) = (labels.TagOf(word.OfType<string>()), spelled);
        }

        FinishDownTo(0);
        int root = finished.Intern(CollectionsMarshal.AsSpan(open[0]));
        var nfa = new Nfa.Builder(letters.Length);
        for (int state = 0; state <= root; state++)
        {
            ReadOnlySpan<int> signature = finished[root - state];
            nfa.MakeFinal(nfa.AddState(), signature[0]);
            for (int at = 1; at < signature.Length; at += 2)
            {
                nfa.AddMove(state, signature[at], root - signature[at + 1]);
            }
        }

        return new Automaton(letters, nfa.Build(), [0], Automaton.Numeral) { LabelSets = labels.All };
    }
}
