namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// The symbols that may come to be on the stack. This is a least fixed point: if the set has all that a move pops, it
/// also has all that the move pushes. States and the order of symbols are ignored, so the set may be too large, but a
/// symbol outside it is certainly never on the stack.
/// </summary>
internal sealed class PossibleSymbols
{
    private readonly HashSet<string> _symbols = [];
    private readonly ILookup<string, PdaMove> _movesByPoppedSymbol;

    /// <summary>Starts from an empty stack, and so from the moves that pop nothing.</summary>
    public PossibleSymbols(List<PdaMove> moves)
    {
        _movesByPoppedSymbol = moves
            .SelectMany(move => MachineSymbols.WordOf(move.Pop), (move, symbol) => (Symbol: symbol, Move: move))
            .ToLookup(entry => entry.Symbol, entry => entry.Move);
        Add(PushedByPossibleMoves(moves));
    }

    public bool Contains(string symbol) => _symbols.Contains(symbol);

    /// <summary>Adds symbols, and all those that can be pushed because of them.</summary>
    public void Add(IEnumerable<string> symbols)
    {
        var pending = new Queue<string>(symbols);
        while (pending.TryDequeue(out string? symbol))
        {
            if (!_symbols.Add(symbol))
            {
                continue;
            }

            foreach (string pushed in PushedByPossibleMoves(_movesByPoppedSymbol[symbol]))
            {
                pending.Enqueue(pushed);
            }
        }
    }

    private IEnumerable<string> PushedByPossibleMoves(IEnumerable<PdaMove> moves) =>
        moves.Where(CanPop).SelectMany(move => MachineSymbols.WordOf(move.Push));

    private bool CanPop(PdaMove move) => MachineSymbols.WordOf(move.Pop).All(_symbols.Contains);
}
