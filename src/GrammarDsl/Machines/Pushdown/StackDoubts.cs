using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;
using Move = Parsergen.GrammarDsl.Machines.Pushdown.PdaFormat.Move;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// Finds why moves of a pushdown automaton can never be made. One slip blocks many moves, so only causes are reported.
/// </summary>
/// <param name="moves">The moves.</param>
/// <param name="initial">The initial states.</param>
/// <param name="stack">The stack at the start, top first.</param>
internal sealed class StackDoubts(List<Move> moves, List<Piece> initial, List<Piece> stack)
{
    /// <summary>The one reading that is reported of a symbol in quotes too.</summary>
    public const string NeverPushed = "a symbol that is never on the stack, so it cannot be popped";

    /// <summary>The search for a symbol inside a pushed word is slow, so it is made for the first few.</summary>
    private const int MostSearched = 20;

    private readonly List<Piece> _popped = [.. moves.SelectMany(move => Symbols(move.Pop))];
    private readonly List<Piece> _pushed = [.. Symbols(stack), .. moves.SelectMany(move => Symbols(move.Push))];

    /// <summary>The symbols that need no further doubt: those in quotes, and those that have one.</summary>
    private readonly HashSet<string> _settled = [];

    /// <summary>Doubts the second spellings of a stack symbol, such as <c>Z₀</c> beside <c>Z0</c>.</summary>
    public IEnumerable<Doubt> OfSpellings()
    {
        HashSet<string> complete = [.. _popped.Select(symbol => symbol.Text)];
        complete.IntersectWith(_pushed.Select(symbol => symbol.Text));
        List<Piece> inMoves = [.. moves.SelectMany(move => Symbols([.. move.Pop, .. move.Push]))];
        return Spellings.Doubts(inMoves, Symbols(stack), "stack symbol", symbol => !complete.Contains(symbol));
    }

    /// <summary>Doubts what keeps the first move from being made, and the symbols that cannot be popped.</summary>
    /// <param name="found">The doubts that are known already.</param>
    public List<Doubt> OfBlockedMoves(IEnumerable<Doubt> found)
    {
        _settled.UnionWith(found.Select(doubt => doubt.Piece.Text));

        // To pop a symbol that nothing pushes is a mistake however the symbol is written.
        List<Doubt> neverPushed = Settle(OfNeverPushed());
        _settled.UnionWith(_popped.Where(symbol => symbol.Kind == PieceKind.Quoted).Select(symbol => symbol.Text));
        List<Doubt> firstMove = Settle(OfFirstMove());
        return [.. neverPushed, .. firstMove, .. OfPushedByBlockedMoves()];
    }

    private List<Doubt> Settle(IEnumerable<Doubt> doubts)
    {
        List<Doubt> found = [.. doubts];
        _settled.UnionWith(found.Select(doubt => doubt.Piece.Text));
        return found;
    }

    private static List<Piece> Symbols(List<Piece> list) =>
        list.FindAll(symbol => MachineNames.LetterOf(symbol) is not null);

    private static string StartWith(Piece symbol) =>
        $"To start with it on the stack, write: stack {MachineNames.Spell(symbol.Text)}";

    private IEnumerable<Doubt> OfNeverPushed()
    {
        HashSet<string> pushed = [.. _pushed.Select(symbol => symbol.Text)];
        IEnumerable<Piece> missing = _popped
            .DistinctBy(symbol => symbol.Text)
            .Where(symbol => !pushed.Contains(symbol.Text) && !_settled.Contains(symbol.Text));
        foreach ((int count, Piece symbol) in missing.Index())
        {
            Piece? together =
                count < MostSearched
                    ? _pushed.Find(word => word.Text.Contains(symbol.Text, StringComparison.Ordinal))
                    : null;
            yield return new Doubt(
                symbol,
                NeverPushed,
                together is null
                    ? $"Symbols are separated by spaces, and the empty word is ε. {StartWith(symbol)}"
                    : $"Symbols are separated by spaces, so {together.Text} is one symbol."
            );
        }
    }

    private IEnumerable<Doubt> OfFirstMove()
    {
        HashSet<string> starts = [.. initial.Select(state => state.Text)];
        List<Move> first = moves.FindAll(move => starts.Contains(move.From.Text));
        if (first.Count == 0)
        {
            return OfInitialState();
        }

        List<Piece> start = Symbols(stack);
        List<List<Piece>> needs = first.ConvertAll(move => Symbols(move.Pop));
        bool IsOnTop(List<Piece> need) =>
            need.Select(symbol => symbol.Text).SequenceEqual(start.Take(need.Count).Select(symbol => symbol.Text));
        bool isExplained = needs.SelectMany(need => need).Concat(start).Any(symbol => _settled.Contains(symbol.Text));
        if (isExplained || needs.Exists(IsOnTop))
        {
            return [];
        }

        // The symbol meant for the start is one that no first move adds to the stack.
        HashSet<string> added = [.. first.SelectMany(move => Added(move).Select(symbol => symbol.Text))];
        Piece needed = needs.Select(need => need[0]).FirstOrDefault(one => !added.Contains(one.Text)) ?? needs[0][0];
        string cause =
            start.Count == 0
                ? "the stack starts empty"
                : $"the stack starts as {Wording.Excerpt(string.Join(' ', start.Select(symbol => symbol.Text)))}";
        string advice =
            start.Count == 0 ? StartWith(needed) : "The stack line gives the stack at the start, top first.";
        return [Doubt.OfSymbol(needed, $"a symbol to pop, but {cause}, so no first move is possible", advice)];
    }

    private static IEnumerable<Piece> Added(Move move) =>
        move.Push.ExceptBy(move.Pop.Select(symbol => symbol.Text), symbol => symbol.Text);

    private IEnumerable<Doubt> OfInitialState()
    {
        bool isExplained = initial.Exists(state => state.Kind == PieceKind.Quoted || _settled.Contains(state.Text));
        if (moves.Count > 0 && initial.Count > 0 && !isExplained)
        {
            yield return Doubt.OfSymbol(
                initial[0],
                "a state that no move starts from, so no first move is possible",
                "Spell it as the moves do."
            );
        }
    }

    /// <summary>As <c>Z</c> is where only <c>p a, Z -> p, A Z</c> pushes it.</summary>
    private IEnumerable<Doubt> OfPushedByBlockedMoves()
    {
        var possible = new PossibleSymbols(moves);
        possible.Add(Symbols(stack).Select(symbol => symbol.Text).Concat(_settled));

        // A symbol that its own move puts back is more likely a cause than one that such a move adds.
        HashSet<string> added = [.. moves.SelectMany(Added).Select(symbol => symbol.Text)];
        foreach (Piece symbol in _popped.OrderBy(symbol => added.Contains(symbol.Text)))
        {
            if (!possible.Contains(symbol.Text))
            {
                yield return Doubt.OfSymbol(
                    symbol,
                    "a symbol that is never on the stack, as only moves that can never be made push it",
                    StartWith(symbol)
                );
                possible.Add([symbol.Text]);
            }
        }
    }
}
