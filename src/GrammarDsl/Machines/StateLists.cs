using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Reads the lists of states of an automaton. States need not be declared, so a mistyped list such as <c>0/1</c> makes
/// a new state. Such a state is never left or never entered, and its name consists of marks and of other states' names.
/// </summary>
internal sealed class StateLists
{
    /// <summary>The states that moves start from, and the declared states.</summary>
    private readonly HashSet<string> _sources;

    /// <summary>The names in the lists of targets and of initial states.</summary>
    private readonly HashSet<string> _entered = [];
    private readonly HashSet<string> _final = [];

    /// <summary>The words such as <c>or</c> that start or end some list, and so are names of states.</summary>
    private readonly HashSet<string> _connectivesUsedAsNames = [];
    private readonly List<Doubt> _doubts;

    /// <param name="sources">The states that moves start from, and the declared states.</param>
    /// <param name="enteredLists">The lists of targets and of initial states.</param>
    /// <param name="finalLists">The lists of final states.</param>
    /// <param name="doubts">Receives the doubts.</param>
    public StateLists(
        IEnumerable<Piece> sources,
        IEnumerable<List<Piece>> enteredLists,
        IEnumerable<List<Piece>> finalLists,
        List<Doubt> doubts
    )
    {
        _sources = Piece.TextsOf(sources);
        _doubts = doubts;
        CollectNames(enteredLists, _entered);
        CollectNames(finalLists, _final);
    }

    /// <summary>
    /// The states of a list. <c>0+1</c> could be one state and <c>0 | 1</c> could be three, but each is read as two,
    /// with a note.
    /// </summary>
    public List<Piece> Read(List<Piece> list)
    {
        if (list.TrueForAll(state => _sources.Contains(state.Text)))
        {
            return list;
        }

        List<Piece> states = [];
        for (int index = 0; index < list.Count; index++)
        {
            Piece name = list[index];
            bool isInner = index > 0 && index + 1 < list.Count;
            if (name.IsQuoted || name.IsAngled || _sources.Contains(name.Text))
            {
                states.Add(name);
            }
            else if (isInner && IsSeparator(name))
            {
                _doubts.Add(Doubt.OfSign(name, "a separator between states"));
            }
            else if (MembersOfUnion(name) is { } members)
            {
                _doubts.Add(Doubt.OfSign(name, $"{members.Count} states"));
                states.AddRange(members);
            }
            else
            {
                DoubtIfLikeList(name);
                states.Add(name);
            }
        }

        return states;
    }

    /// <summary>Checks the name of a state that a move starts from, unless something leads to that state.</summary>
    public void CheckSource(Piece name)
    {
        if (!_entered.Contains(name.Text))
        {
            DoubtIfLikeList(name);
        }
    }

    /// <summary>Checks the name of the single target of a move, unless a move starts from that state.</summary>
    public void CheckTarget(Piece name)
    {
        if (!_sources.Contains(name.Text))
        {
            DoubtIfLikeList(name);
        }
    }

    public bool IsState(string name) => _sources.Contains(name) || _entered.Contains(name) || _final.Contains(name);

    private static bool IsNegativeNumber(string name, string[] words) =>
        words is [string only] && name == $"-{only}" && only.All(char.IsDigit);

    private void CollectNames(IEnumerable<List<Piece>> lists, HashSet<string> names)
    {
        foreach (List<Piece> list in lists)
        {
            for (int index = 0; index < list.Count; index++)
            {
                string name = list[index].Text;
                names.Add(name);
                bool isAtEnd = index == 0 || index + 1 == list.Count;
                if (isAtEnd && MachineNames.IsConnective(name))
                {
                    _connectivesUsedAsNames.Add(name);
                }
            }
        }
    }

    /// <summary>A name that is both entered and final is a useful state, however it looks.</summary>
    private bool IsEnteredAndFinal(Piece name) => _final.Contains(name.Text) && _entered.Contains(name.Text);

    private bool IsSeparator(Piece name) =>
        MachineNames.IsConnective(name.Text)
        && !_connectivesUsedAsNames.Contains(name.Text)
        && !IsEnteredAndFinal(name);

    /// <summary>The states of a union such as <c>0+1</c>. Null if the name is not a union of known states.</summary>
    private List<Piece>? MembersOfUnion(Piece name)
    {
        string[] parts = name.Text.Split('+', '∪');
        bool isUnion = parts.Length > 1 && !IsEnteredAndFinal(name) && parts.All(IsState);
        return isUnion ? [.. parts.Select(part => name with { Text = part })] : null;
    }

    /// <summary>In <c>0 b -> 0/1</c>, the target is read as one state, but may be meant as a list of states.</summary>
    private void DoubtIfLikeList(Piece name)
    {
        if (name.IsQuoted || name.IsAngled)
        {
            return;
        }

        if (!Brackets.AreBalanced(name.Text) || JoinsStatesWithMarks(name.Text))
        {
            _doubts.Add(Doubt.OfSymbol(name, "the name of one state", "States are separated by spaces or commas."));
        }
    }

    private bool JoinsStatesWithMarks(string name)
    {
        if (!MachineNames.HasMark(name))
        {
            return false;
        }

        string[] words = Vocabulary.WordsOf(name);
        bool looksLikeUnion = words.Length > 1 && name.AsSpan().ContainsAny('+', '∪', '/');
        bool joinsStates = words.All(IsState) || (looksLikeUnion && words.Any(IsState));
        return joinsStates && !IsNegativeNumber(name, words);
    }
}
