using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// Finds why some moves of a pushdown automaton can never be made. One mistake blocks many moves, so only the causes
/// are reported.
/// </summary>
/// <param name="moves">The moves.</param>
/// <param name="initial">The initial states.</param>
/// <param name="stack">The stack at the start, top first.</param>
internal sealed class StackDoubts(List<PdaMove> moves, List<Piece> initial, List<Piece> stack)
{
    /// <summary>The only reading that is reported even for a symbol in quotes.</summary>
    public const string NeverPushed = "a symbol that is never on the stack, so it cannot be popped";

    /// <summary>Searching the pushed words for a symbol is slow, so it is done for no more symbols than this.</summary>
    private const int MaxSearches = 20;

    private readonly List<Piece> _popped = [.. moves.SelectMany(move => SymbolsIn(move.Pop))];
    private readonly List<Piece> _pushed = [.. SymbolsIn(stack), .. moves.SelectMany(move => SymbolsIn(move.Push))];

    /// <summary>The names that need no further doubt, because they already have one or are in quotes.</summary>
    private readonly HashSet<string> _explained = [];

    /// <summary>Beside <c>Z0</c>, the name <c>Z₀</c> is read as another symbol, but may be meant as the same.</summary>
    public IEnumerable<Doubt> OfSpellings()
    {
        HashSet<string> poppedAndPushed = Piece.TextsOf(_popped);
        poppedAndPushed.IntersectWith(_pushed.Select(symbol => symbol.Text));
        List<Piece> usesInMoves = [.. moves.SelectMany(move => SymbolsIn([.. move.Pop, .. move.Push]))];
        return Spellings.Doubts(usesInMoves, SymbolsIn(stack), "stack symbol", symbol =>
            !poppedAndPushed.Contains(symbol)
        );
    }

    /// <summary>Doubts the symbols that cannot be popped, and whatever prevents a first move.</summary>
    /// <param name="knownDoubts">The doubts that already explain some symbols.</param>
    public List<Doubt> OfBlockedMoves(List<Doubt> knownDoubts)
    {
        MarkExplained(knownDoubts);

        // Popping a symbol that nothing pushes is a mistake even in quotes, so quotes count only after this step.
        List<Doubt> neverPushed = [.. OfNeverPushed()];
        MarkExplained(neverPushed);
        _explained.UnionWith(Piece.TextsOf(_popped.Where(symbol => symbol.IsQuoted)));

        List<Doubt> firstMove = [.. OfFirstMove()];
        MarkExplained(firstMove);
        return [.. neverPushed, .. firstMove, .. OfPushedOnlyByBlockedMoves()];
    }

    private static List<Piece> SymbolsIn(List<Piece> list) => list.FindAll(MachineSymbols.IsSymbol);

    /// <summary>The symbols that a move pushes and has not popped.</summary>
    private static IEnumerable<Piece> AddedBy(PdaMove move) =>
        move.Push.ExceptBy(move.Pop.Select(symbol => symbol.Text), symbol => symbol.Text);

    private static string AdviceToStartWith(Piece symbol) =>
        $"To start with it on the stack, write: stack {MachineNames.Format(symbol.Text)}";

    private static bool StartsWith(List<Piece> symbols, List<Piece> prefix) =>
        symbols.Take(prefix.Count).Select(symbol => symbol.Text).SequenceEqual(prefix.Select(symbol => symbol.Text));

    private void MarkExplained(List<Doubt> doubts) => _explained.UnionWith(doubts.Select(doubt => doubt.Piece.Text));

    /// <summary>
    /// In <c>p a, Z -> q, ε</c>, the <c>Z</c> is read as a symbol that is never on the stack if nothing pushes it. It
    /// may be meant as the stack at the start, or as a part of a pushed word such as <c>AZ</c>.
    /// </summary>
    private IEnumerable<Doubt> OfNeverPushed()
    {
        HashSet<string> pushedNames = Piece.TextsOf(_pushed);
        IEnumerable<Piece> missing = _popped
            .DistinctBy(symbol => symbol.Text)
            .Where(symbol => !pushedNames.Contains(symbol.Text) && !_explained.Contains(symbol.Text));
        foreach ((int index, Piece symbol) in missing.Index())
        {
            Piece? containingWord = index < MaxSearches ? FindPushedWordWith(symbol) : null;
            string advice = containingWord is null
                ? $"Symbols are separated by spaces, and the empty word is ε. {AdviceToStartWith(symbol)}"
                : $"Symbols are separated by spaces, so {containingWord.Text} is one symbol.";
            yield return new Doubt(symbol, NeverPushed, advice);
        }
    }

    private Piece? FindPushedWordWith(Piece symbol) =>
        _pushed.Find(word => word.Text.Contains(symbol.Text, StringComparison.Ordinal));

    /// <summary>
    /// With <c>p a, Z -> p, A Z</c> and no stack line, the stack is read as empty, so no first move is possible. The
    /// author may have meant it to start with <c>Z</c>.
    /// </summary>
    private IEnumerable<Doubt> OfFirstMove()
    {
        HashSet<string> initialNames = Piece.TextsOf(initial);
        List<PdaMove> firstMoves = moves.FindAll(move => initialNames.Contains(move.From.Text));
        if (firstMoves.Count == 0)
        {
            return OfInitialStateWithoutMove();
        }

        List<Piece> startStack = SymbolsIn(stack);
        List<List<Piece>> neededTops = firstMoves.ConvertAll(move => SymbolsIn(move.Pop));
        bool isExplained = neededTops
            .SelectMany(top => top)
            .Concat(startStack)
            .Any(symbol => _explained.Contains(symbol.Text));
        if (isExplained || neededTops.Exists(top => StartsWith(startStack, top)))
        {
            return [];
        }

        // The symbol that was meant for the start is probably one that no first move adds to the stack.
        HashSet<string> added = Piece.TextsOf(firstMoves.SelectMany(AddedBy));
        List<Piece> neededSymbols = neededTops.ConvertAll(top => top[0]);
        Piece needed = neededSymbols.Find(symbol => !added.Contains(symbol.Text)) ?? neededSymbols[0];
        bool startsEmpty = startStack.Count == 0;
        string cause = startsEmpty
            ? "the stack starts empty"
            : $"the stack starts as {Wording.Excerpt(Piece.JoinWithSpaces(startStack))}";
        string advice = startsEmpty
            ? AdviceToStartWith(needed)
            : "The stack line gives the stack at the start, top first.";
        return [Doubt.OfSymbol(needed, $"a symbol to pop, but {cause}, so no first move is possible", advice)];
    }

    /// <summary>
    /// If no move starts from the state of <c>initial p</c>, it is read as a new one, but may be misspelt.
    /// </summary>
    private IEnumerable<Doubt> OfInitialStateWithoutMove()
    {
        bool isExplained = initial.Exists(state => state.IsQuoted || _explained.Contains(state.Text));
        if (moves.Count > 0 && initial.Count > 0 && !isExplained)
        {
            yield return Doubt.OfSymbol(
                initial[0],
                "a state that no move starts from, so no first move is possible",
                "Spell it as the moves do."
            );
        }
    }

    /// <summary>
    /// If only <c>q a, Z -> q, A Z</c> pushes <c>Z</c>, it is read as a symbol that is never on the stack. The author
    /// may have meant the stack to start with it.
    /// </summary>
    private IEnumerable<Doubt> OfPushedOnlyByBlockedMoves()
    {
        var possible = new PossibleSymbols(moves);
        possible.Add(SymbolsIn(stack).Select(symbol => symbol.Text).Concat(_explained));

        // A symbol that moves only put back, like Z, is more likely the cause than one that they add, like A.
        HashSet<string> added = Piece.TextsOf(moves.SelectMany(AddedBy));
        foreach (Piece symbol in _popped.OrderBy(symbol => added.Contains(symbol.Text)))
        {
            if (!possible.Contains(symbol.Text))
            {
                yield return Doubt.OfSymbol(
                    symbol,
                    "a symbol that is never on the stack, as only moves that can never be made push it",
                    AdviceToStartWith(symbol)
                );
                possible.Add([symbol.Text]);
            }
        }
    }
}
