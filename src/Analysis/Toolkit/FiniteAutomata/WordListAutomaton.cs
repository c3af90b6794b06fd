using System.Runtime.InteropServices;
using System.Text;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Builds the minimal automaton of a list of words, with no sink, by the incremental algorithm for sorted input
/// (Daciuk, Mihov, Watson and Watson, 2000).
/// </summary>
/// <remarks>
/// A state is stored as its signature: its tag, and then the letter and the target of each move. States with equal
/// signatures are equivalent, so the paper's register is a <see cref="SequenceInterner"/>.
/// </remarks>
public sealed class WordListAutomaton
{
    // The layout of a signature.
    private const int TagIndex = 0;
    private const int FirstMoveIndex = 1;
    private const int MoveLength = 2;

    private readonly Limits _limits;
    private readonly LabelSets _labels = new();

    /// <summary>The states that can gain no more moves.</summary>
    private readonly SequenceInterner _register = new();

    /// <summary>
    /// The states along the last word, from the root. Each but the last ends with a letter whose target is not yet
    /// registered.
    /// </summary>
    private readonly List<List<int>> _path = [NewState()];
    private List<int> _lastWord = [];

    private WordListAutomaton(Limits limits) => _limits = limits;

    /// <param name="entries">Each word, with its label if it has one. A word may come several times.</param>
    /// <param name="limits">Bounds the number of states.</param>
    public static Automaton Of(IEnumerable<(string Word, string? Tag)> entries, Limits limits)
    {
        ILookup<string, string?> labelsByWord = entries.ToLookup(entry => entry.Word, entry => entry.Tag);
        ImmutableArray<string> letters = LettersOf(labelsByWord.Select(labels => labels.Key));
        Dictionary<Rune, int> letterOfRune = [];
        for (int letter = 0; letter < letters.Length; letter++)
        {
            letterOfRune.Add(Rune.GetRuneAt(letters[letter], 0), letter);
        }

        var builder = new WordListAutomaton(limits);
        foreach (
            IGrouping<string, string?> labels in labelsByWord.OrderBy(labels => labels.Key, StringComparer.Ordinal)
        )
        {
            List<int> word = new(labels.Key.Length);
            foreach (Rune rune in labels.Key.EnumerateRunes())
            {
                word.Add(letterOfRune[rune]);
            }

            builder.AddWord(word, labels.OfType<string>());
        }

        return builder.Finish(letters);
    }

    private static List<int> NewState() => [Nfa.NotFinal];

    private static ImmutableArray<string> LettersOf(IEnumerable<string> words)
    {
        HashSet<Rune> runes = [];
        foreach (string word in words)
        {
            foreach (Rune rune in word.EnumerateRunes())
            {
                runes.Add(rune);
            }
        }

        return Automaton.InOrder(runes.Select(rune => rune.ToString()));
    }

    /// <summary>Adds a word that sorts after all the words before it.</summary>
    private void AddWord(List<int> word, IEnumerable<string> labels)
    {
        int commonLength = CollectionsMarshal.AsSpan(word).CommonPrefixLength(CollectionsMarshal.AsSpan(_lastWord));
        RegisterStatesAfter(commonLength);
        for (int position = commonLength; position < word.Count; position++)
        {
            _path[^1].Add(word[position]);
            _path.Add(NewState());
        }

        _path[^1][TagIndex] = _labels.TagOf(labels);
        _lastWord = word;
    }

    /// <summary>Registers the states of the path that lie beyond a prefix, from the last state backwards.</summary>
    private void RegisterStatesAfter(int prefixLength)
    {
        while (_path.Count > prefixLength + 1)
        {
            int state = _register.Intern(CollectionsMarshal.AsSpan(_path[^1]));
            _path.RemoveAt(_path.Count - 1);
            _path[^1].Add(state);
        }

        _limits.CheckStates("the lexicon", _register.Count);
    }

    private Automaton Finish(ImmutableArray<string> letters)
    {
        RegisterStatesAfter(prefixLength: 0);
        int root = _register.Intern(CollectionsMarshal.AsSpan(_path[0]));

        // The root is registered last. The numbers are reversed, so that it becomes state 0.
        var nfa = new Nfa.Builder(letters.Length);
        for (int state = 0; state <= root; state++)
        {
            ReadOnlySpan<int> signature = _register[root - state];
            nfa.AddState(signature[TagIndex]);
            for (int index = FirstMoveIndex; index < signature.Length; index += MoveLength)
            {
                nfa.AddMove(state, letter: signature[index], to: root - signature[index + 1]);
            }
        }

        return new Automaton(letters, nfa.Build(), initial: [0], Automaton.Numeral) { LabelsByTag = _labels.ByTag };
    }
}
