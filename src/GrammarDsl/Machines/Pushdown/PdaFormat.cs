using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>Reads and writes pushdown automata as text.</summary>
internal static class PdaFormat
{
    private const string MoveForm = "p a, Z -> q, A Z (state, input, popped; state, pushed)";

    /// <exception cref="SyntaxException">The file is invalid.</exception>
    public static PushdownAutomaton Read(SourceFile file, DiagnosticBag diagnostics)
    {
        List<Doubt> doubts = [];
        ILookup<string, MachineLine> lines = MachineLines
            .Read(file, ["initial", "final", "stack", "accept"], MoveForm, doubts, diagnostics)
            .ToLookup(line => line.Keyword);
        List<Move> moves = [.. lines[MachineLine.Move].SelectMany(line => ReadMove(line, doubts))];
        bool hasSets = !moves.Exists(move => move.From.Text is ['{', ..] || move.To.Text is ['{', ..]);
        HashSet<string> stackSymbols =
        [
            .. moves.SelectMany(move => move.Pop.Concat(move.Push)).Select(symbol => symbol.Text),
        ];
        bool MayBeSet(Piece name) => hasSets && moves.Count > 0 && !stackSymbols.Contains(name.Text);
        List<Piece> Listed(string keyword) =>
            [
                .. lines[keyword]
                    .SelectMany(line =>
                        MachineNames.Items(keyword == "stack" ? line.Left : Brackets.Joined(line.Left, _ => false))
                    )
                    .SelectMany(name => MayBeSet(name) ? Brackets.Members(name) : [name]),
            ];
        List<Piece> stack = Listed("stack");
        ReadOtherEmptyWords(file, moves, stack, doubts);
        var states = new StateLists(
            moves.Select(move => move.From),
            [Listed("initial"), .. moves.Select(move => new List<Piece> { move.To })],
            [Listed("final")],
            doubts
        );
        List<Piece> initial = states.Read(Listed("initial"));
        List<Piece> final = states.Read(Listed("final"));
        foreach (Move move in moves)
        {
            states.CheckSource(move.From);
            states.CheckTarget(move.To);
        }

        doubts.AddRange(PdaDoubts.Of(moves, stack, initial, final));
        Doubt.Report(doubts, diagnostics);
        Acceptance acceptance = WordOf(Listed("accept")) switch
        {
            [] => lines.Contains("final") ? Acceptance.Final : Acceptance.Empty,
            ["final"] => Acceptance.Final,
            ["empty"] => Acceptance.Empty,
            ["both"] => Acceptance.Both,
            _ => throw new SyntaxException(lines["accept"].Last().Location, "accept takes final, empty or both"),
        };
        var automaton = new PushdownAutomaton(
            WordOf(initial),
            WordOf(final),
            WordOf(stack),
            acceptance,
            [
                .. moves.Select(move => new PushdownMove(
                    move.From.Text,
                    WordOf(move.Read),
                    WordOf(move.Pop),
                    move.To.Text,
                    WordOf(move.Push)
                )),
            ]
        );
        return automaton.Initial.IsEmpty
            ? throw new SyntaxException(file.At(0, 0), "the automaton has no initial state", "Name one: initial p")
            : automaton;
    }

    public static IEnumerable<string> Write(PushdownAutomaton automaton)
    {
        HashSet<string> doubtful = DoubtfulNames(automaton);
        string Symbol(string name) =>
            doubtful.Contains(name) || name.Contains(',') || name is "(" or ")" or ['{', ..] or "}"
                ? CourseWriter.Quote(name)
                : MachineNames.Spell(name);
        string State(string name) => StateLists.MayBeDoubted(name) ? CourseWriter.Quote(name) : Symbol(name);
        string Symbols(ImmutableArray<string> names) => PushdownMove.Spell(names.Select(Symbol));
        if (!automaton.Initial.IsEmpty)
        {
            yield return $"initial {string.Join(' ', automaton.Initial.Select(State))}";
        }

        if (!automaton.Final.IsEmpty)
        {
            yield return $"final {string.Join(' ', automaton.Final.Select(State))}";
        }

        if (!automaton.Stack.IsEmpty)
        {
            // After a keyword, = and "symbol" may be taken for a part of its wording.
            yield return $"stack {string.Join(' ', automaton.Stack.Select(State))}";
        }

        yield return $"accept {automaton.Acceptance.ToString().ToLowerInvariant()}";
        foreach (PushdownMove move in automaton.Moves)
        {
            yield return $"{State(move.From)} {Symbols(move.Read)}, {Symbols(move.Pop)} -> {State(move.To)}, {Symbols(move.Push)}";
        }
    }

    /// <summary>The symbols of a list, without its ε.</summary>
    public static ImmutableArray<string> WordOf(IEnumerable<Piece> pieces) =>
        [.. pieces.Select(MachineNames.LetterOf).OfType<string>()];

    /// <summary>
    /// The names that the reader would doubt if they had no quotes. New quotes can lay bare another doubt.
    /// </summary>
    private static HashSet<string> DoubtfulNames(PushdownAutomaton automaton)
    {
        HashSet<string> quoted = [];
        int before;
        do
        {
            before = quoted.Count;
            IEnumerable<Doubt> doubts = DoubtsOf(automaton, quoted)
                .Where(doubt => doubt.Reading != StackDoubts.NeverPushed);
            quoted.UnionWith(doubts.Select(doubt => doubt.Piece.Text));
        } while (quoted.Count > before);
        return quoted;
    }

    private static List<Doubt> DoubtsOf(PushdownAutomaton automaton, HashSet<string> quoted)
    {
        Location place = Location.Of("");
        Piece PieceOf(string name) =>
            new(
                SymbolSplitter.IsEpsilon(name) || quoted.Contains(name) ? PieceKind.Quoted : PieceKind.Word,
                name,
                place
            );
        List<Piece> PiecesOf(ImmutableArray<string> names) => [.. names.Select(PieceOf)];
        List<Move> moves =
        [
            .. automaton.Moves.Select(move => new Move(
                PieceOf(move.From),
                PiecesOf(move.Read),
                PiecesOf(move.Pop),
                PieceOf(move.To),
                PiecesOf(move.Push)
            )),
        ];
        return PdaDoubts.Of(moves, PiecesOf(automaton.Stack), PiecesOf(automaton.Initial), PiecesOf(automaton.Final));
    }

    private static void ReadOtherEmptyWords(SourceFile file, List<Move> moves, List<Piece> stack, List<Doubt> doubts)
    {
        List<List<Piece>> lists = [stack, .. moves.SelectMany(move => new[] { move.Read, move.Pop, move.Push })];
        List<Piece> symbols =
        [
            .. lists
                .SelectMany(list => list)
                .Where(symbol => MachineNames.LetterOf(symbol) is not null)
                .DistinctBy(symbol => (symbol.Kind, symbol.Text)),
        ];

        // Release 0.1.0 wrote the empty word as ε, and a symbol such as EPS without quotes.
        bool mayBeWritten = WrittenPushdown.HasHeader(file) && lists.Exists(list => list is [{ Text: "ε" }]);
        foreach (Piece sign in MachineNames.OtherEmptyWords(symbols, Likeness.Certain))
        {
            if (mayBeWritten)
            {
                doubts.Add(Doubt.OfSymbol(sign, "a symbol, not as the empty word", "The empty word is ε."));
                continue;
            }

            doubts.Add(Doubt.OfSign(sign, "the empty word"));
            lists.ForEach(list => MachineNames.ReplaceByEmptyWord(list, sign.Text));
        }
    }

    /// <summary>The moves of a line: one, or one for each letter of a choice such as <c>a+b</c>.</summary>
    private static IEnumerable<Move> ReadMove(MachineLine line, List<Doubt> doubts)
    {
        // The comma after either state is optional.
        static List<Piece> Cut(List<Piece> side) =>
            [.. side.SelectMany(MachineNames.AtCommas).Where((piece, at) => at != 1 || !MachineNames.IsComma(piece))];
        List<Piece>? leftTuple = Brackets.InsideTuple(line.Left);
        List<Piece> left = Cut(leftTuple ?? line.Left);
        List<Piece> right = Cut(TargetOf(line.Right!, isTuple: leftTuple is not null));
        int comma = left.FindIndex(MachineNames.IsComma);
        if (comma < 2 || left.Count(MachineNames.IsComma) > 1 || right is [] || right.Exists(MachineNames.IsComma))
        {
            throw new SyntaxException(
                line.Location,
                "this move does not have its five parts",
                $"It reads: {MoveForm}",
                "Write ε for nothing, and a comma that is a symbol in quotes."
            );
        }

        var move = new Move(left[0], left[1..comma], left[(comma + 1)..], right[0], right[1..]);
        var labels = new Labels([], doubts);
        List<Piece> choices = move.Read switch
        {
            [Piece word] => labels.ChoicesIn(word),
            [_, { Kind: PieceKind.Bar }, _, ..] => labels.Choices(move.Read),
            _ => [],
        };
        bool isChoice = choices.Count > 1 && !choices.Exists(piece => piece.Kind == PieceKind.Bar);
        return isChoice ? choices.Select(letter => move with { Read = [letter] }) : [move];
    }

    /// <summary>
    /// The state and the pushed symbols, out of <c>(q, A)</c> or <c>{(q, A)}</c> if they are so written.
    /// </summary>
    private static List<Piece> TargetOf(List<Piece> right, bool isTuple)
    {
        if (right is [{ IsWord: true, Text: ['{', '(', ..] }, ..] and [.., { IsWord: true, Text: [.., ')', '}'] }])
        {
            right = [right[0].Part(1, right[0].Text.Length - 1), .. right[1..]];
            right[^1] = right[^1].Part(0, right[^1].Text.Length - 1);
            isTuple = true;
        }

        // Without a space, (p,q) may be the name of a state.
        return isTuple || right.Count > 1 ? Brackets.InsideTuple(right) ?? right : right;
    }

    /// <summary>A move as it is written.</summary>
    internal sealed record Move(Piece From, List<Piece> Read, List<Piece> Pop, Piece To, List<Piece> Push);
}
