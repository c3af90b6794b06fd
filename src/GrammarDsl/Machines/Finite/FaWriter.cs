using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>Writes a finite automaton as a .fa file, which <see cref="FaReader"/> reads back with no doubt.</summary>
internal sealed class FaWriter
{
    /// <summary>A declaration whose arguments are longer than this is split into several.</summary>
    private const int LineWidth = 100;

    private readonly Automaton _automaton;

    /// <summary>The written form of each letter.</summary>
    private readonly string[] _letters;

    /// <summary>The names of states that the reader would take for two spellings of one name.</summary>
    private readonly HashSet<string> _similarNames;

    /// <summary>Whether the reader would take <c>{0,1}</c> for a set of states. Null until this is needed.</summary>
    private bool? _bracesMeanSets;

    private FaWriter(Automaton automaton)
    {
        _automaton = automaton;
        _letters = [.. automaton.Letters.Select(FormatLetter)];
        _similarNames = Spellings.FindSimilar(automaton.States.Select(automaton.NameOf));
    }

    /// <summary>The lines of the file. A DFA can have millions, so they are made as they are enumerated.</summary>
    public static IEnumerable<string> Write(Automaton automaton)
    {
        var writer = new FaWriter(automaton);
        IEnumerable<string> moves = automaton.Dfa is { } dfa ? writer.MoveLinesOf(dfa) : writer.MoveLinesOfNfa();
        return writer.DeclarationLines().Concat(moves);
    }

    /// <summary>Without quotes, a letter that starts with a brace would be read as a set of letters.</summary>
    private static string FormatLetter(string letter) =>
        letter.StartsWith('{') ? Quotes.Around(letter) : MachineNames.Format(letter);

    private static IEnumerable<string> Declare(string keyword, IEnumerable<string> arguments) =>
        Wording.Wrap(arguments, "", LineWidth).Select(line => $"{keyword} {line}");

    private static void MarkStatesInMoves(Dfa dfa, bool[] isMarked)
    {
        for (int state = 0; state < dfa.StateCount; state++)
        {
            for (int letter = 0; letter < dfa.LetterCount; letter++)
            {
                int target = dfa[state, letter];
                if (target != Dfa.Dead)
                {
                    isMarked[state] = true;
                    isMarked[target] = true;
                }
            }
        }
    }

    private IEnumerable<string> DeclarationLines()
    {
        // After the keyword, a bare = could be taken for a separator.
        IEnumerable<string> alphabet = _letters.Select(letter => letter == "=" ? "'='" : letter);
        IEnumerable<int> finalWithoutLabel = _automaton.Final.Where(state => _automaton.LabelsOf(state).IsEmpty);
        return Declare("alphabet", alphabet)
            .Concat(Declare("states", IsolatedStates().Select(FormatState)))
            .Concat(Declare("initial", _automaton.Initial.Select(FormatState)))
            .Concat(Declare("final", finalWithoutLabel.Select(FormatState)))
            .Concat(LabelledFinalLines());
    }

    private IEnumerable<string> LabelledFinalLines()
    {
        foreach (int state in _automaton.Final)
        {
            foreach (string label in _automaton.LabelsOf(state))
            {
                yield return $"final {FormatState(state)} : {MachineNames.Format(label)}";
            }
        }
    }

    /// <summary>
    /// The states that are neither initial nor in any move. A <c>states</c> line must list them, or the reader would
    /// lose them, or warn of those that are final.
    /// </summary>
    private IEnumerable<int> IsolatedStates()
    {
        var isNamedElsewhere = new bool[_automaton.StateCount];
        foreach (int state in _automaton.Initial)
        {
            isNamedElsewhere[state] = true;
        }

        if (_automaton.Dfa is { } dfa)
        {
            MarkStatesInMoves(dfa, isNamedElsewhere);
        }
        else
        {
            foreach ((int from, _, int to) in _automaton.Moves)
            {
                isNamedElsewhere[from] = true;
                isNamedElsewhere[to] = true;
            }
        }

        return _automaton.States.Where(state => !isNamedElsewhere[state]);
    }

    private IEnumerable<string> MoveLinesOf(Dfa dfa)
    {
        string[] lettersWithArrow = Array.ConvertAll(_letters, letter => $" {letter} -> ");
        for (int state = 0; state < dfa.StateCount; state++)
        {
            string from = FormatState(state);
            for (int letter = 0; letter < _letters.Length; letter++)
            {
                int target = dfa[state, letter];
                if (target != Dfa.Dead)
                {
                    yield return from + lettersWithArrow[letter] + FormatState(target);
                }
            }
        }
    }

    /// <summary>One line for each state and letter, with all its targets. The ε-moves of a state come first.</summary>
    private IEnumerable<string> MoveLinesOfNfa()
    {
        foreach (int state in _automaton.States)
        {
            IEnumerable<IGrouping<int, int>> targetsByLetter = _automaton
                .Nfa.MovesOf(state)
                .ToArray()
                .GroupBy(move => move.Letter, move => move.Target)
                .OrderBy(targets => targets.Key);
            foreach (IGrouping<int, int> targets in targetsByLetter)
            {
                string letter = targets.Key == Nfa.Epsilon ? "ε" : _letters[targets.Key];
                string targetNames = string.Join(' ', targets.Order().Select(FormatState));
                yield return $"{FormatState(state)} {letter} -> {targetNames}";
            }
        }
    }

    private string FormatState(int state)
    {
        string name = _automaton.NameOf(state);
        return name.StartsWith('{') && BracesMeanSets() ? Quotes.Around(name) : FormatName(name);
    }

    /// <summary>Formats the name of a state, with no regard to what braces mean in the file.</summary>
    private string FormatName(string name) =>
        _similarNames.Contains(name) ? Quotes.Around(name) : MachineNames.FormatState(name);

    /// <summary>The reader takes braces for sets if the file has moves, and none of them starts with a brace.</summary>
    private bool BracesMeanSets()
    {
        _bracesMeanSets ??= _automaton.Moves.Any() && !HasSourceInBraces();
        return _bracesMeanSets.Value;
    }

    private bool HasSourceInBraces() =>
        _automaton.Moves.Any(move => FormatName(_automaton.NameOf(move.From)).StartsWith('{'));
}
