using Move = Parsergen.GrammarDsl.Machines.Pushdown.PdaFormat.Move;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// The symbols that may come to be on a stack: the least set that has what a move pushes once it has what the move
/// pops. States and order are ignored, so a symbol outside the set is certainly never there.
/// </summary>
internal sealed class PossibleSymbols
{
    private readonly HashSet<string> _symbols = [];
    private readonly ILookup<string, Move> _movesPopping;

    public PossibleSymbols(List<Move> moves)
    {
        _movesPopping = moves
            .SelectMany(move => PdaFormat.WordOf(move.Pop).Select(symbol => (Symbol: symbol, Move: move)))
            .ToLookup(entry => entry.Symbol, entry => entry.Move);
        Add([.. moves.Where(CanPop).SelectMany(move => PdaFormat.WordOf(move.Push))]);
    }

    public bool Contains(string symbol) => _symbols.Contains(symbol);

    /// <summary>Adds symbols, and all that can be pushed because of them.</summary>
    public void Add(IEnumerable<string> symbols)
    {
        var pending = new Queue<string>(symbols);
        while (pending.TryDequeue(out string? symbol))
        {
            if (!_symbols.Add(symbol))
            {
                continue;
            }

            foreach (
                string pushed in _movesPopping[symbol].Where(CanPop).SelectMany(move => PdaFormat.WordOf(move.Push))
            )
            {
                pending.Enqueue(pushed);
            }
        }
    }

    private bool CanPop(Move move) => PdaFormat.WordOf(move.Pop).All(_symbols.Contains);
}
