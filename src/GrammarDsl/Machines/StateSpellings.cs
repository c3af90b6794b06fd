using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Finds the states that exist only because the name of another state is spelt in a second way. Beside <c>q1</c>, the
/// name <c>q₁</c> is read as another state, but it may be meant as the same one.
/// </summary>
internal static class StateSpellings
{
    /// <param name="edges">The two states of each move.</param>
    /// <param name="initial">The initial states.</param>
    /// <param name="final">The final states.</param>
    /// <param name="declared">The states of the <c>states</c> lines, which are never in doubt.</param>
    public static IEnumerable<Doubt> Doubts(
        List<Edge> edges,
        List<Piece> initial,
        List<Piece> final,
        List<Piece> declared
    )
    {
        IEnumerable<Piece> targets = edges.Where(edge => edge.From.Text != edge.To.Text).Select(edge => edge.To);
        HashSet<string> entered = Piece.TextsOf(targets.Concat(initial));
        HashSet<string> leftOrFinal = Piece.TextsOf(edges.Select(edge => edge.From).Concat(final));
        bool IsIncomplete(string state) => !entered.Contains(state) || !leftOrFinal.Contains(state);

        // If the file declares states, only a declared spelling can be the usual one.
        HashSet<string> declaredNames = Piece.TextsOf(declared);
        List<Piece> usesInMoves = [.. edges.SelectMany(edge => new[] { edge.From, edge.To })];
        List<Piece> countedUses =
        [
            .. declared,
            .. usesInMoves.Where(state => declaredNames.Count == 0 || declaredNames.Contains(state.Text)),
        ];
        return Spellings
            .Doubts(countedUses, [.. usesInMoves, .. initial, .. final], "state", IsIncomplete)
            .Where(doubt => !declaredNames.Contains(doubt.Piece.Text));
    }

    /// <summary>The source and the target of a move.</summary>
    public readonly record struct Edge(Piece From, Piece To);
}
