using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;
using Move = Parsergen.GrammarDsl.Machines.Pushdown.PdaFormat.Move;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// Finds the symbols of a pushdown automaton that were probably meant otherwise. The reader warns of them, and the
/// writer puts them in quotes.
/// </summary>
internal static partial class PdaDoubts
{
    /// <summary>What some courses write in place of the pushed symbols: <c>pop</c>, <c>push(A)</c>.</summary>
    [GeneratedRegex(
        @"^(push|pop|no-?op|nop|(em|d[ée])piler?)(\(.*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StackOperation { get; }

    /// <summary>All the doubts, the most specific first.</summary>
    public static List<Doubt> Of(List<Move> moves, List<Piece> stack, List<Piece> initial, List<Piece> final)
    {
        var stackDoubts = new StackDoubts(moves, initial, stack);
        List<(Piece, Piece)> edges = moves.ConvertAll(move => (move.From, move.To));
        List<Doubt> spellings = [.. StateSpellings.Doubts(edges, initial, final, []), .. stackDoubts.OfSpellings()];
        List<Doubt> doubts = [.. spellings, .. OfSymbols(moves, stack), .. OfFinals(moves, initial, final)];

        // A second spelling blocks moves, and is then the one thing to mend.
        if (spellings.Count == 0)
        {
            doubts.AddRange(stackDoubts.OfBlockedMoves(OfOnlyEmptyWord(moves, stack)));
        }

        return doubts;
    }

    private static IEnumerable<Doubt> OfSymbols(List<Move> moves, List<Piece> stack)
    {
        List<Piece> pushed = FirstUses(stack.Concat(moves.SelectMany(move => move.Push)));
        List<Piece> popped = FirstUses(moves.SelectMany(move => move.Pop));
        return
        [
            // For a pushdown automaton, $ marks the end of the input.
            .. Labels
                .DoubtLetters(FirstUses(moves.SelectMany(move => move.Read)))
                .Where(doubt => doubt.Piece.Text != "$"),
            .. moves.SelectMany(OfConnectives),
            .. OfOnlyEmptyWord(moves, stack),
            .. OfNeverPopped(popped, pushed),
            .. pushed.Concat(popped).Where(IsLikeEmptyWord).Select(OfEmptyWord),
        ];
    }

    private static IEnumerable<Doubt> OfFinals(List<Move> moves, List<Piece> initial, List<Piece> final)
    {
        HashSet<string> states =
        [
            .. initial.Concat(moves.SelectMany(move => new[] { move.From, move.To })).Select(state => state.Text),
        ];
        return final
            .Where(state => state.IsWord && MachineNames.LetterOf(state) is not null && !states.Contains(state.Text))
            .Select(state => Doubt.OfSymbol(state, "a final state that is in no move", "Spell it as the moves do."));
    }

    private static List<Piece> FirstUses(IEnumerable<Piece> symbols) =>
        [
            .. symbols
                .Where(symbol => MachineNames.LetterOf(symbol) is not null)
                .DistinctBy(symbol => (symbol.Kind, symbol.Text)),
        ];

    private static bool IsLikeEmptyWord(Piece symbol) =>
        symbol.IsWord
        && EmptyWordSigns.LikenessOf(symbol.Text) == Likeness.Likely
        && symbol.Text is not ("€" or "empty" or "vide" or "∅");

    private static Doubt OfEmptyWord(Piece symbol) =>
        Doubt.OfSymbol(symbol, "a stack symbol, not as the empty word", "The empty word is ε.");

    private static IEnumerable<Doubt> OfConnectives(Move move)
    {
        const string Advice = "Write a line for each choice.";
        if (move.Read is [_, Piece mark, _, ..] && Labels.IsConnective(mark))
        {
            yield return Doubt.OfSymbol(mark, "a letter of the word that the move reads", Advice);
        }

        foreach (List<Piece> symbols in new[] { move.Pop, move.Push })
        {
            if (symbols is [_, .. var inner, _] && inner.Find(piece => piece.Kind == PieceKind.Bar) is { } bar)
            {
                yield return Doubt.OfSymbol(bar, "a stack symbol", Advice);
            }
        }
    }

    /// <summary>
    /// A look-alike of ε, such as <c>e</c>, that is popped and pushed. It stands for ε if it is always alone, and no
    /// move pops or pushes nothing in another way.
    /// </summary>
    private static IEnumerable<Doubt> OfOnlyEmptyWord(List<Move> moves, List<Piece> stack)
    {
        List<List<Piece>> lists = [.. moves.SelectMany(move => new[] { move.Pop, move.Push })];
        if (lists.Exists(list => PdaFormat.WordOf(list).IsEmpty))
        {
            return [];
        }

        IEnumerable<Piece> inWords = lists.Where(list => list.Count > 1).SelectMany(list => list);
        HashSet<string> symbols = [.. stack.Concat(inWords).Select(symbol => symbol.Text)];
        return FirstUses(lists.SelectMany(list => list))
            .Where(symbol => symbol.IsWord && !symbols.Contains(symbol.Text))
            .Where(symbol => EmptyWordSigns.LikenessOf(symbol.Text) != Likeness.None)
            .Select(OfEmptyWord);
    }

    private static IEnumerable<Doubt> OfNeverPopped(List<Piece> popped, List<Piece> pushed)
    {
        HashSet<string> symbols = [.. popped.Select(symbol => symbol.Text)];
        HashSet<string> all = [.. symbols, .. pushed.Select(symbol => symbol.Text)];
        foreach (Piece symbol in pushed.Where(one => one.IsWord && !symbols.Contains(one.Text)))
        {
            string text = symbol.Text;
            bool EndsInSymbol(int cut) => all.Contains(text[cut..]) && Labels.IsRunTogether(text[..cut] + text[0], all);
            if (StackOperation.IsMatch(text))
            {
                yield return Doubt.OfSymbol(
                    symbol,
                    "a symbol to push, not as an operation",
                    "A move replaces what it pops. To pop A, write: p a, A -> q, ε. To push B on A: p a, A -> q, B A"
                );
            }
            else if (
                Labels.IsRunTogether(text, all)
                || (text.Length < 10 && Enumerable.Range(1, text.Length - 1).Any(EndsInSymbol))
            )
            {
                yield return Doubt.OfSymbol(symbol, "one stack symbol", "For several, put spaces between them.");
            }
            else if (text == "-" || EmptyWordSigns.LikenessOf(text) != Likeness.None)
            {
                yield return OfEmptyWord(symbol);
            }
        }
    }
}
