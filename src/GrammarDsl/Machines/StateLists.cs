using System.Buffers;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Reads the lists of states of an automaton. States are not declared, so any slip makes a new one. Such a state is
/// never left, or never entered, and its name is made of marks and other states' names.
/// </summary>
internal sealed class StateLists
{
    private const string Advice = "States are separated by spaces or commas.";

    private static readonly SearchValues<char> Marks = SearchValues.Create("-–—+|/;∪&.…*[]=:<>!?#%\\");

    private readonly HashSet<string> _sources;
    private readonly List<Doubt> _doubts;

    /// <summary>The names in the lists of targets and of initial states.</summary>
    private readonly HashSet<string> _entered = [];
    private readonly HashSet<string> _final = [];

    /// <summary>The names that start or end a list somewhere, and so are no connectives.</summary>
    private readonly HashSet<string> _outer = [];

    /// <param name="sources">The states that moves start from, and the declared ones.</param>
    /// <param name="entries">The lists of targets and of initial states.</param>
    /// <param name="finals">The lists of final states.</param>
    /// <param name="doubts">Where the doubts go.</param>
    public StateLists(
        IEnumerable<Piece> sources,
        IEnumerable<List<Piece>> entries,
        IEnumerable<List<Piece>> finals,
        List<Doubt> doubts
    )
    {
        _sources = [.. sources.Select(state => state.Text)];
        _doubts = doubts;
        Collect(entries, _entered);
        Collect(finals, _final);
    }

    /// <summary>Whether a name needs quotes so that it is never doubted.</summary>
    public static bool MayBeDoubted(string name) =>
        Declarations.IsFiller(name) || IsConnective(name) || name.AsSpan().ContainsAny(Marks);

    /// <summary>The states of a list, with <c>0+1</c> and <c>0 | 1</c> as two.</summary>
    public List<Piece> Read(List<Piece> list)
    {
        if (list.TrueForAll(state => _sources.Contains(state.Text)))
        {
            return list;
        }

        List<Piece> states = [];
        for (int at = 0; at < list.Count; at++)
        {
            Piece name = list[at];
            bool isInner = at > 0 && at + 1 < list.Count;
            if (name.Kind is PieceKind.Quoted or PieceKind.Angled || _sources.Contains(name.Text))
            {
                states.Add(name);
            }
            else if (isInner && IsConnective(name.Text) && !_outer.Contains(name.Text) && !IsEnteredAndFinal(name))
            {
                _doubts.Add(Doubt.OfSign(name, "a separator between states"));
            }
            else if (UnionOf(name) is { } members)
            {
                _doubts.Add(Doubt.OfSign(name, $"{members.Count} states"));
                states.AddRange(members);
            }
            else
            {
                Check(name);
                states.Add(name);
            }
        }

        return states;
    }

    /// <summary>Doubts a state that a move starts from, if nothing leads to it.</summary>
    public void CheckSource(Piece name)
    {
        if (!_entered.Contains(name.Text))
        {
            Check(name);
        }
    }

    /// <summary>Doubts a name that has to be one state, if no move starts from it.</summary>
    public void CheckTarget(Piece name)
    {
        if (!_sources.Contains(name.Text))
        {
            Check(name);
        }
    }

    public bool IsState(string name) => _sources.Contains(name) || _entered.Contains(name) || _final.Contains(name);

    public static bool IsConnective(string text) => text is "+" or "|" or "∪" or ";" or "ou" or "or" or "et" or "and";

    private void Collect(IEnumerable<List<Piece>> lists, HashSet<string> names)
    {
        foreach (List<Piece> list in lists)
        {
            for (int at = 0; at < list.Count; at++)
            {
                names.Add(list[at].Text);
                if ((at == 0 || at + 1 == list.Count) && IsConnective(list[at].Text))
                {
                    _outer.Add(list[at].Text);
                }
            }
        }
    }

    private bool IsEnteredAndFinal(Piece name) => _final.Contains(name.Text) && _entered.Contains(name.Text);

    private List<Piece>? UnionOf(Piece name)
    {
        string[] parts = name.Text.Split('+', '∪');
        return parts.Length > 1 && !IsEnteredAndFinal(name) && parts.All(IsState)
            ? [.. parts.Select(part => name with { Text = part })]
            : null;
    }

    private void Check(Piece name)
    {
        if (name.Kind is PieceKind.Quoted or PieceKind.Angled)
        {
            return;
        }

        string[] words = Vocabulary.WordsOf(name.Text);
        bool isNegativeNumber =
            name.Text is ['-', .. string digits]
            && words is [string only]
            && only == digits
            && digits.All(char.IsDigit);
        bool joinsStates =
            words.All(IsState)
            || (words.Length > 1 && name.Text.AsSpan().ContainsAny('+', '∪', '/') && words.Any(IsState));
        if (
            MachineNames.Depth(name.Text) != 0
            || (name.Text.AsSpan().ContainsAny(Marks) && joinsStates && !isNegativeNumber)
        )
        {
            _doubts.Add(Doubt.OfSymbol(name, "the name of one state", Advice));
        }
    }
}
