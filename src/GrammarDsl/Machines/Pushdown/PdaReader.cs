using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// Reads a pushdown automaton from a .pda file, such as this one:
/// <code>
/// initial p
/// stack Z
/// accept empty
/// p a, Z -> p, A Z
/// </code>
/// </summary>
internal sealed class PdaReader
{
    private static readonly MachineFormat Format = new(
        [LineKind.Initial, LineKind.Final, LineKind.Stack, LineKind.Accept],
        PdaMoveReader.Example
    );

    private readonly SourceFile _file;
    private readonly List<Doubt> _doubts = [];
    private readonly MachineLines _lines;
    private readonly List<PdaMove> _moves;

    /// <summary>
    /// Whether braces in a declaration enclose a set. They do unless the moves have states in braces.
    /// </summary>
    private readonly bool _hasSets;

    /// <summary>The symbols that moves pop or push. Such a symbol is never a set, even if it has braces.</summary>
    private readonly HashSet<string> _stackSymbols;

    private PdaReader(SourceFile file, DiagnosticBag diagnostics)
    {
        _file = file;
        _lines = new MachineLines(MachineLineReader.Read(file, Format, _doubts, diagnostics));
        _moves = [.. _lines.Moves.SelectMany(line => PdaMoveReader.Read(line, _doubts))];
        _hasSets = _moves.Count > 0 && !_moves.Exists(move => move.From.Text is ['{', ..] || move.To.Text is ['{', ..]);
        _stackSymbols = Piece.TextsOf(_moves.SelectMany(move => move.Pop.Concat(move.Push)));
    }

    /// <exception cref="SyntaxException">The file is invalid.</exception>
    public static PushdownAutomaton Read(SourceFile file, DiagnosticBag diagnostics) =>
        new PdaReader(file, diagnostics).ReadAutomaton(diagnostics);

    private static PushdownMove ToPushdownMove(PdaMove move) =>
        new(
            move.From.Text,
            MachineSymbols.WordOf(move.Read),
            MachineSymbols.WordOf(move.Pop),
            move.To.Text,
            MachineSymbols.WordOf(move.Push)
        );

    private PushdownAutomaton ReadAutomaton(DiagnosticBag diagnostics)
    {
        List<Piece> stack = ItemsOf(LineKind.Stack);
        ReplaceEmptyWords(stack);

        List<Piece> initialItems = ItemsOf(LineKind.Initial);
        List<Piece> finalItems = ItemsOf(LineKind.Final);
        StateLists stateLists = CollectStates(initialItems, finalItems);
        List<Piece> initial = stateLists.Read(initialItems);
        List<Piece> final = stateLists.Read(finalItems);
        CheckStatesOfMoves(stateLists);
        _doubts.AddRange(PdaDoubts.Find(_moves, stack, initial, final));
        Doubt.Report(_doubts, diagnostics);

        var automaton = new PushdownAutomaton(
            MachineSymbols.WordOf(initial),
            MachineSymbols.WordOf(final),
            MachineSymbols.WordOf(stack),
            ReadAcceptance(),
            [.. _moves.Select(ToPushdownMove)]
        );
        if (automaton.Initial.IsEmpty)
        {
            throw new SyntaxException(_file.At(0, 0), "the automaton has no initial state", "Name one: initial p");
        }

        return automaton;
    }

    /// <summary>The items that all the declarations of one kind list.</summary>
    private List<Piece> ItemsOf(LineKind kind)
    {
        List<Piece> items = [];
        foreach (MachineLine line in _lines.DeclarationsOf(kind))
        {
            // Brackets can be stack symbols, so on the stack line they group nothing.
            List<Piece> words = kind == LineKind.Stack ? line.Left : Brackets.JoinGroups(line.Left);
            foreach (Piece item in CommaLists.Items(words))
            {
                bool mayBeSet = _hasSets && !_stackSymbols.Contains(item.Text);
                items.AddRange(mayBeSet ? CommaLists.MembersOfSet(item) : [item]);
            }
        }

        return items;
    }

    /// <summary>
    /// In <c>p \epsilon, Z -> q, Z</c>, the label could be a letter, but it is read as the empty word, with a note.
    /// </summary>
    private void ReplaceEmptyWords(List<Piece> stack)
    {
        List<List<Piece>> lists = [stack, .. _moves.SelectMany(move => new[] { move.Read, move.Pop, move.Push })];
        List<Piece> symbols = MachineSymbols.FirstUses(lists.SelectMany(list => list));

        // Release 0.1.0 wrote the empty word as ε, and a symbol such as EPS without quotes. It must stay a symbol.
        bool mayBeFromFirstRelease =
            FirstReleaseFiles.HasHeader(_file) && lists.Exists(list => list is [{ Text: "ε" }]);
        foreach (Piece sign in MachineSymbols.LookAlikesOfEmptyWord(symbols, Likeness.Certain))
        {
            if (mayBeFromFirstRelease)
            {
                _doubts.Add(Doubt.OfSymbol(sign, "a symbol, not as the empty word", EmptyWord.Advice));
                continue;
            }

            _doubts.Add(Doubt.OfSign(sign, "the empty word"));
            foreach (List<Piece> list in lists)
            {
                MachineSymbols.ReplaceByEmptyWord(list, sign.Text);
            }
        }
    }

    private StateLists CollectStates(List<Piece> initialItems, List<Piece> finalItems) =>
        new(
            sources: _moves.Select(move => move.From),
            enteredLists: [initialItems, .. _moves.Select(move => new List<Piece> { move.To })],
            finalLists: [finalItems],
            _doubts
        );

    private void CheckStatesOfMoves(StateLists stateLists)
    {
        foreach (PdaMove move in _moves)
        {
            stateLists.CheckSource(move.From);
            stateLists.CheckTarget(move.To);
        }
    }

    /// <summary>By default, an automaton accepts by final state if it has a <c>final</c> line.</summary>
    private Acceptance ReadAcceptance() =>
        MachineSymbols.WordOf(ItemsOf(LineKind.Accept)) switch
        {
            [] => _lines.Declares(LineKind.Final) ? Acceptance.Final : Acceptance.Empty,
            ["final"] => Acceptance.Final,
            ["empty"] => Acceptance.Empty,
            ["both"] => Acceptance.Both,
            _ => throw new SyntaxException(
                _lines.DeclarationsOf(LineKind.Accept)[^1].Location,
                "accept takes final, empty or both"
            ),
        };
}
