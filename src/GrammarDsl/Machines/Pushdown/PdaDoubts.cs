using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>
/// Finds the names of a pushdown automaton that were probably meant as something else. The reader warns of them, and
/// the writer puts them in quotes.
/// </summary>
internal static partial class PdaDoubts
{
    /// <summary>No longer word is searched for a symbol at its end, because that takes quadratic time.</summary>
    private const int MaxSearchedLength = 9;

    /// <summary>Matches what some courses write in place of the pushed symbols: <c>pop</c> or <c>push(A)</c>.</summary>
    [GeneratedRegex(
        @"^(push|pop|no-?op|nop|(em|d[ée])piler?)(\(.*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StackOperation { get; }

    /// <summary>All the doubts. Only the first at each location is reported, so the most specific come first.</summary>
    public static List<Doubt> Find(List<PdaMove> moves, List<Piece> stack, List<Piece> initial, List<Piece> final)
    {
        var stackDoubts = new StackDoubts(moves, initial, stack);
        List<StateSpellings.Edge> edges = moves.ConvertAll(move => new StateSpellings.Edge(move.From, move.To));
        List<Doubt> spellings =
        [
            .. StateSpellings.Doubts(edges, initial, final, declared: []),
            .. stackDoubts.OfSpellings(),
        ];
        List<Doubt> substitutes = OfSubstitutesForEmptyWord(moves, stack);
        List<Piece> pushed = MachineSymbols.FirstUses(stack.Concat(moves.SelectMany(move => move.Push)));
        List<Piece> popped = MachineSymbols.FirstUses(moves.SelectMany(move => move.Pop));
        List<Doubt> doubts =
        [
            .. spellings,
            .. OfLetters(moves),
            .. moves.SelectMany(OfConnectives),
            .. substitutes,
            .. OfNeverPopped(pushed, popped),
            .. pushed.Concat(popped).Where(IsLikelyEmptyWord).Select(OfEmptyWord),
            .. OfFinalStatesInNoMove(moves, initial, final),
        ];

        // A second spelling blocks moves too, and it is then the only thing to repair.
        if (spellings.Count == 0)
        {
            doubts.AddRange(stackDoubts.OfBlockedMoves(knownDoubts: substitutes));
        }

        return doubts;
    }

    /// <summary>The doubts about letters, except that <c>$</c> is the usual mark for the end of the input.</summary>
    private static IEnumerable<Doubt> OfLetters(List<PdaMove> moves)
    {
        List<Piece> letters = MachineSymbols.FirstUses(moves.SelectMany(move => move.Read));
        return LetterDoubts.Find(letters).Where(doubt => doubt.Piece.Text != "$");
    }

    /// <summary>
    /// In <c>q a + b, A -> q, A | Z</c>, the plus is read as a letter and the bar as a stack symbol. Each may be meant
    /// as a choice between two moves.
    /// </summary>
    private static IEnumerable<Doubt> OfConnectives(PdaMove move)
    {
        const string Advice = "Write a line for each choice.";
        if (move.Read is [_, Piece mark, _, ..] && MoveLabels.IsConnective(mark))
        {
            yield return Doubt.OfSymbol(mark, "a letter of the word that the move reads", Advice);
        }

        foreach (List<Piece> symbols in new[] { move.Pop, move.Push })
        {
            Piece? innerBar = symbols.Count > 2 ? symbols[1..^1].Find(piece => piece.IsBar) : null;
            if (innerBar is not null)
            {
                yield return Doubt.OfSymbol(innerBar, "a stack symbol", Advice);
            }
        }
    }

    /// <summary>In <c>q a, A -> q, lambda</c>, the word is read as a stack symbol, but may be the empty word.</summary>
    private static Doubt OfEmptyWord(Piece symbol) =>
        Doubt.OfSymbol(symbol, "a stack symbol, not as the empty word", EmptyWord.Advice);

    /// <summary>The excepted words are also plausible names for the bottom of the stack.</summary>
    private static bool IsLikelyEmptyWord(Piece symbol) =>
        symbol.IsWord
        && EmptyWordSigns.LikenessOf(symbol.Text) == Likeness.Likely
        && symbol.Text is not ("€" or "empty" or "vide" or "∅");

    /// <summary>
    /// In <c>p a, e -> p, A</c>, the <c>e</c> is read as a stack symbol. It may stand for the empty word if it always
    /// stands alone, and no move pops or pushes the empty word in another spelling.
    /// </summary>
    private static List<Doubt> OfSubstitutesForEmptyWord(List<PdaMove> moves, List<Piece> stack)
    {
        List<List<Piece>> lists = [.. moves.SelectMany(move => new[] { move.Pop, move.Push })];
        if (lists.Exists(list => !list.Exists(MachineSymbols.IsSymbol)))
        {
            return [];
        }

        IEnumerable<Piece> inLongerLists = lists.Where(list => list.Count > 1).SelectMany(list => list);
        HashSet<string> realSymbols = Piece.TextsOf(stack.Concat(inLongerLists));
        return MachineSymbols
            .FirstUses(lists.SelectMany(list => list))
            .Where(symbol => symbol.IsWord && !realSymbols.Contains(symbol.Text))
            .Where(symbol => EmptyWordSigns.LikenessOf(symbol.Text) != Likeness.None)
            .Select(OfEmptyWord)
            .ToList();
    }

    /// <summary>Looks for another meaning of each symbol that is pushed but never popped.</summary>
    private static IEnumerable<Doubt> OfNeverPopped(List<Piece> pushed, List<Piece> popped)
    {
        HashSet<string> poppedNames = Piece.TextsOf(popped);
        HashSet<string> allNames = Piece.TextsOf(popped.Concat(pushed));
        foreach (Piece symbol in pushed.Where(symbol => symbol.IsWord && !poppedNames.Contains(symbol.Text)))
        {
            if (StackOperation.IsMatch(symbol.Text))
            {
                // In "p a, Z -> q, pop", the word is read as a symbol to push, but may name an operation.
                yield return Doubt.OfSymbol(
                    symbol,
                    "a symbol to push, not as an operation",
                    "A move replaces what it pops. To pop A, write: p a, A -> q, ε. To push B on A: p a, A -> q, B A"
                );
            }
            else if (IsRunTogether(symbol.Text, allNames))
            {
                // In "p a, Z -> q, AZ", the word is read as one symbol, but may be the symbols A and Z.
                yield return Doubt.OfSymbol(symbol, "one stack symbol", "For several, put spaces between them.");
            }
            else if (symbol.Text == "-" || EmptyWordSigns.LikenessOf(symbol.Text) != Likeness.None)
            {
                yield return OfEmptyWord(symbol);
            }
        }
    }

    /// <summary>
    /// Whether a word is symbols of one character, of which the last may be longer, as in <c>AZ0</c>.
    /// </summary>
    private static bool IsRunTogether(string word, HashSet<string> symbols)
    {
        if (LetterDoubts.IsRunTogether(word, symbols))
        {
            return true;
        }

        if (word.Length > MaxSearchedLength)
        {
            return false;
        }

        for (int cut = 1; cut < word.Length; cut++)
        {
            // The test needs at least two characters, so the first character is given twice.
            if (symbols.Contains(word[cut..]) && LetterDoubts.IsRunTogether(word[..cut] + word[0], symbols))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>If no move has the state of <c>final f</c>, it is read as a new state, but may be misspelt.</summary>
    private static IEnumerable<Doubt> OfFinalStatesInNoMove(List<PdaMove> moves, List<Piece> initial, List<Piece> final)
    {
        HashSet<string> states = Piece.TextsOf(initial.Concat(moves.SelectMany(move => new[] { move.From, move.To })));
        return final
            .Where(state => state.IsWord && MachineSymbols.IsSymbol(state) && !states.Contains(state.Text))
            .Select(state => Doubt.OfSymbol(state, "a final state that is in no move", "Spell it as the moves do."));
    }
}
