using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Finds the states that exist only because another state's name is spelt in a second way.</summary>
internal static class StateSpellings
{
    /// <param name="edges">The two states of each move.</param>
    /// <param name="initial">The initial states.</param>
    /// <param name="final">The final states.</param>
    /// <param name="listed">The states of the <c>states</c> lines, which are never in doubt.</param>
    public static IEnumerable<Doubt> Doubts(
        List<(Piece From, Piece To)> edges,
        List<Piece> initial,
        List<Piece> final,
        List<Piece> listed
    )
    {
        IEnumerable<Piece> targets = edges.Where(edge => edge.From.Text != edge.To.Text).Select(edge => edge.To);
        HashSet<string> entered = [.. targets.Concat(initial).Select(state => state.Text)];
        HashSet<string> leftOrFinal = [.. edges.Select(edge => edge.From).Concat(final).Select(state => state.Text)];
        HashSet<string> declared = [.. listed.Select(state => state.Text)];
        bool IsIncomplete(string state) => !entered.Contains(state) || !leftOrFinal.Contains(state);

        // Where states are listed, only the listed spellings count as usual.
        List<Piece> inMoves = [.. edges.SelectMany(edge => new[] { edge.From, edge.To })];
        List<Piece> counted =
        [
            .. listed,
            .. inMoves.Where(state => declared.Count == 0 || declared.Contains(state.Text)),
        ];
        return Spellings
            .Doubts(counted, [.. inMoves, .. initial, .. final], "state", IsIncomplete)
            .Where(doubt => !declared.Contains(doubt.Piece.Text));
    }
}
