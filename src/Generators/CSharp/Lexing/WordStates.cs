using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>
/// The states of a lexer's DFA that only a few short texts of printable ASCII lead to, with those texts. The states
/// inside and at the end of keywords are among them.
/// </summary>
internal sealed class WordStates
{
    /// <summary>Several texts lead to a state if a keyword has several spellings.</summary>
    private const int MaxTextsPerState = 8;

    private static readonly CodePointSet Printable = CodePointSet.Range('!', '~');

    private readonly Dfa _dfa;
    private readonly bool _ignoresCase;

    /// <summary>The characters of each letter of the DFA, or null if some are not printable ASCII.</summary>
    private readonly string?[] _charactersOfLetter;

    /// <summary>
    /// For each state, the texts that have been found to lead to it. Null if they cannot all be listed.
    /// </summary>
    private readonly HashSet<string>?[] _texts;

    /// <param name="lexer">The lexer.</param>
    /// <param name="ignoresCase">Whether each text, which is in lower case, stands for itself in any case.</param>
    public WordStates(LexerAutomaton lexer, bool ignoresCase)
    {
        _dfa = lexer.Dfa;
        _ignoresCase = ignoresCase;
        _charactersOfLetter = [.. lexer.Alphabet.Classes.Select(CharactersOf)];
        _texts = new HashSet<string>?[_dfa.StateCount];
        int[] unseenMoves = CountMovesInto();
        Queue<int> ready = new(_dfa.Starts.Distinct().Where(start => unseenMoves[start] == 0));
        for (int state = 0; state < _texts.Length; state++)
        {
            _texts[state] = _dfa.Starts.Contains(state) ? [""] : [];
        }

        // This is Kahn's topological sort. A state in or after a cycle never becomes ready.
        while (ready.TryDequeue(out int state))
        {
            InOrder.Add(state);
            for (int letter = 0; letter < _dfa.LetterCount; letter++)
            {
                int target = _dfa[state, letter];
                if (target == Dfa.Dead)
                {
                    continue;
                }

                ExtendTexts(state, letter, lexer.Alphabet);
                unseenMoves[target]--;
                if (unseenMoves[target] == 0 && _texts[target] is not null)
                {
                    ready.Enqueue(target);
                }
            }
        }
    }

    /// <summary>The states, each before its successors.</summary>
    public List<int> InOrder { get; } = [];

    /// <summary>All texts that lead to a state of <see cref="InOrder"/>.</summary>
    public IEnumerable<string> TextsOf(int state) => _texts[state]!;

    private static string? CharactersOf(CodePointSet set) =>
        set.Except(Printable).IsEmpty ? string.Concat(set.Members.Select(member => (char)member)) : null;

    private static char OtherCaseOf(char letter) =>
        char.IsUpper(letter) ? char.ToLowerInvariant(letter) : char.ToUpperInvariant(letter);

    private int[] CountMovesInto()
    {
        int[] counts = new int[_dfa.StateCount];
        for (int state = 0; state < counts.Length; state++)
        {
            foreach (int target in _dfa.Row(state))
            {
                if (target != Dfa.Dead)
                {
                    counts[target]++;
                }
            }
        }

        return counts;
    }

    /// <summary>Adds the texts that end with one move to those of its target.</summary>
    private void ExtendTexts(int state, int letter, Alphabet alphabet)
    {
        int target = _dfa[state, letter];
        if (_texts[target] is not { } texts || _charactersOfLetter[letter] is not { } characters)
        {
            _texts[target] = null;
            return;
        }

        foreach (char character in characters)
        {
            if (_ignoresCase && _dfa[state, alphabet.LetterOf(OtherCaseOf(character))] != target)
            {
                _texts[target] = null;
                return;
            }

            char written = _ignoresCase ? char.ToLowerInvariant(character) : character;
            texts.UnionWith(_texts[state]!.Select(text => text + written));
        }

        if (texts.Count > MaxTextsPerState || texts.Any(text => text.Length > KeywordTable.MaxLength))
        {
            _texts[target] = null;
        }
    }
}
