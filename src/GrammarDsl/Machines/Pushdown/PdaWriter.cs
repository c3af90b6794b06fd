using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>Writes a pushdown automaton as a .pda file, which <see cref="PdaReader"/> reads back.</summary>
internal sealed class PdaWriter
{
    private readonly PushdownAutomaton _automaton;

    /// <summary>The names that the reader would doubt if they had no quotes.</summary>
    private readonly HashSet<string> _doubtfulNames = [];

    private PdaWriter(PushdownAutomaton automaton) => _automaton = automaton;

    /// <summary>The lines of the file.</summary>
    public static IEnumerable<string> Write(PushdownAutomaton automaton) => new PdaWriter(automaton).Lines();

    private IEnumerable<string> Lines()
    {
        FindDoubtfulNames();
        if (!_automaton.Initial.IsEmpty)
        {
            yield return Declare("initial", _automaton.Initial);
        }

        if (!_automaton.Final.IsEmpty)
        {
            yield return Declare("final", _automaton.Final);
        }

        if (!_automaton.Stack.IsEmpty)
        {
            yield return Declare("stack", _automaton.Stack);
        }

        yield return $"accept {_automaton.Acceptance.ToString().ToLowerInvariant()}";
        foreach (PushdownMove move in _automaton.Moves)
        {
            string left = $"{FormatState(move.From)} {FormatWord(move.Read)}, {FormatWord(move.Pop)}";
            yield return $"{left} -> {FormatState(move.To)}, {FormatWord(move.Push)}";
        }
    }

    /// <summary>
    /// Stack symbols are formatted as states here, because the reader could take a bare <c>=</c> or <c>symbol</c> for a
    /// part of the declaration's opening.
    /// </summary>
    private string Declare(string keyword, ImmutableArray<string> names) =>
        $"{keyword} {string.Join(' ', names.Select(FormatState))}";

    private string FormatState(string name) =>
        MachineNames.IsDoubtfulAsState(name) ? Quotes.Around(name) : FormatSymbol(name);

    private string FormatWord(ImmutableArray<string> symbols) => PushdownMove.Spell(symbols.Select(FormatSymbol));

    private string FormatSymbol(string name)
    {
        bool looksLikePartOfTuple = name.Contains(',') || name is "(" or ")" or ['{', ..] or "}";
        return looksLikePartOfTuple || _doubtfulNames.Contains(name) ? Quotes.Around(name) : MachineNames.Format(name);
    }

    /// <summary>New quotes can uncover another doubt, so this repeats until it finds no more names.</summary>
    private void FindDoubtfulNames()
    {
        int countBefore;
        do
        {
            countBefore = _doubtfulNames.Count;

            // Quotes do not help a symbol that is popped but never pushed.
            IEnumerable<Doubt> doubts = FindDoubts().Where(doubt => doubt.Reading != StackDoubts.NeverPushed);
            _doubtfulNames.UnionWith(doubts.Select(doubt => doubt.Piece.Text));
        } while (_doubtfulNames.Count > countBefore);
    }

    /// <summary>The doubts that the reader would have, with the quotes that have been chosen so far.</summary>
    private List<Doubt> FindDoubts()
    {
        Location nowhere = Location.Of("");
        Piece PieceOf(string name)
        {
            bool isQuoted = EmptyWord.IsReserved(name) || _doubtfulNames.Contains(name);
            return new Piece(isQuoted ? PieceKind.Quoted : PieceKind.Word, name, nowhere);
        }

        List<Piece> PiecesOf(ImmutableArray<string> names) => [.. names.Select(PieceOf)];
        PdaMove AsWritten(PushdownMove move) =>
            new(PieceOf(move.From), PiecesOf(move.Read), PiecesOf(move.Pop), PieceOf(move.To), PiecesOf(move.Push));

        return PdaDoubts.Find(
            [.. _automaton.Moves.Select(AsWritten)],
            PiecesOf(_automaton.Stack),
            PiecesOf(_automaton.Initial),
            PiecesOf(_automaton.Final)
        );
    }
}
