using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Lists the words of a context-free grammar by length, by dynamic programming on its Chomsky normal form. It first
/// finds which nonterminals have a word of each length. It then makes only the sets of words that are parts of the
/// result, so that no set is larger than the result.
/// </summary>
/// <remarks>Inside this class a word is a string, in which each char is an index into the sorted alphabet.</remarks>
internal sealed class GrammarWords
{
    /// <summary>This many joins of two words count as one step against the limit.</summary>
    private const int JoinsPerStep = 4;

    /// <summary>A join counts once more for each this many letters.</summary>
    private const int LettersPerJoin = 32;

    /// <summary>This many tests of a split count as one join.</summary>
    private const int SplitsPerJoin = 20;

    private readonly Grammar _grammar;
    private readonly Limits _limits;

    /// <summary>The texts of the terminals, in ordinal order.</summary>
    private readonly string[] _letters;
    private readonly Dictionary<Symbol, char> _codeOfTerminal = [];

    /// <summary>For each length, the nonterminals that have a word of that length. It is extended on demand.</summary>
    private readonly List<BitSet> _nonterminalsByLength = [];
    private readonly Dictionary<(Symbol Head, int Length), HashSet<string>> _words = [];
    private long _joins;

    public GrammarWords(PhraseGrammar grammar, Limits limits)
    {
        _grammar = grammar.Apply(Transform.Cnf, new StepLog(limits)).ToGrammar();
        _limits = limits;
        Symbol[] terminals =
        [
            .. _grammar.InputTerminals.OrderBy(terminal => _grammar[terminal].Text, StringComparer.Ordinal),
        ];
        _letters = [.. terminals.Select(terminal => _grammar[terminal].Text)];
        foreach ((int index, Symbol terminal) in terminals.Index())
        {
            _codeOfTerminal[terminal] = (char)index;
        }
    }

    /// <summary>
    /// Returns the length of the longest word, capped at <see cref="ShortestWords.None"/>, or 0 if there is no word.
    /// Null if the language is infinite.
    /// </summary>
    public int? FindMaxLength()
    {
        if (Embedding.OnAnySide(_grammar) is not null)
        {
            return null;
        }

        int[] lengths = new int[_grammar.SymbolCount];
        Array.Fill(lengths, 1, startIndex: 0, _grammar.TerminalCount);

        // The grammar is not recursive, so each component is one symbol, and it comes after the symbols that it uses.
        foreach (int[] component in Relations.Uses(_grammar).Components())
        {
            int head = component[0];
            foreach (Production production in _grammar.ProductionsOf(new Symbol(head)))
            {
                int length = Math.Min(production.Body.Sum(symbol => lengths[symbol.Index]), ShortestWords.None);
                lengths[head] = Math.Max(lengths[head], length);
            }
        }

        return lengths[_grammar.Start.Index];
    }

    /// <summary>The words of one length, in the order of the alphabet.</summary>
    public IEnumerable<ImmutableArray<string>> OfLength(int length)
    {
        while (_nonterminalsByLength.Count <= length)
        {
            AddNextLength();
        }

        return WordsOf(_grammar.Start, length).Order(StringComparer.Ordinal).Select(Decode);
    }

    private ImmutableArray<string> Decode(string word) => [.. word.Select(code => _letters[code])];

    private void AddNextLength()
    {
        int length = _nonterminalsByLength.Count;
        var heads = new BitSet(_grammar.SymbolCount);
        foreach (Production production in _grammar.Productions)
        {
            bool hasWord = production.Body is [Symbol left, Symbol right]
                ? Splits(left, right, length).Any()
                : production.Body.Length == length;
            if (hasWord)
            {
                heads.Add(production.Head.Index);
            }
        }

        _nonterminalsByLength.Add(heads);
        CountJoins(_grammar.Productions.Length * (length + 1L) / SplitsPerJoin);
    }

    /// <summary>
    /// The lengths that the word of the left nonterminal can have, if both words together have a length.
    /// </summary>
    private IEnumerable<int> Splits(Symbol left, Symbol right, int length)
    {
        for (int leftLength = 1; leftLength < length; leftLength++)
        {
            if (HasWord(left, leftLength) && HasWord(right, length - leftLength))
            {
                yield return leftLength;
            }
        }
    }

    private bool HasWord(Symbol nonterminal, int length) => _nonterminalsByLength[length].Contains(nonterminal.Index);

    private HashSet<string> WordsOf(Symbol head, int length)
    {
        if (_words.TryGetValue((head, length), out HashSet<string>? words))
        {
            return words;
        }

        words = [];
        int costOfJoin = 1 + (length / LettersPerJoin);
        foreach (Production production in _grammar.ProductionsOf(head))
        {
            if (production.Body is [Symbol left, Symbol right])
            {
                foreach (int leftLength in Splits(left, right, length))
                {
                    AddJoins(words, WordsOf(left, leftLength), WordsOf(right, length - leftLength), costOfJoin);
                }
            }
            else if (production.Body.Length == length)
            {
                // The body is one terminal, or ε.
                CountJoins(costOfJoin);
                words.Add(string.Concat(production.Body.Select(terminal => _codeOfTerminal[terminal])));
            }
        }

        _words[(head, length)] = words;
        return words;
    }

    private void AddJoins(HashSet<string> words, HashSet<string> prefixes, HashSet<string> suffixes, int costOfJoin)
    {
        CountJoins((long)prefixes.Count * suffixes.Count * costOfJoin);
        foreach (string prefix in prefixes)
        {
            foreach (string suffix in suffixes)
            {
                words.Add(prefix + suffix);
            }
        }
    }

    private void CountJoins(long joins)
    {
        _joins += joins;
        _limits.CheckSteps("listing the words", _joins / JoinsPerStep);
    }
}
