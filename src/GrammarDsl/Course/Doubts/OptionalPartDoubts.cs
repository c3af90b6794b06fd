using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// In <c>VP -> V (NP)</c>, the parentheses are read as terminals, but linguists use them to mark an optional part.
/// </summary>
internal sealed class OptionalPartDoubts
{
    /// <summary>The usual names of phrases and parts of speech, in English and in French.</summary>
    private static readonly HashSet<string> Categories =
    [
        .. "NP VP PP AP CP DP AdjP AdvP SN SV SP SA GN GV GP GA Det Dét Adj Adv Aux Prep Prép Pron".Split(' '),
    ];

    private readonly WrittenGrammar _grammar;

    /// <summary>Whether several nonterminals are named as a linguist names them.</summary>
    private readonly bool _isLinguistic;

    /// <summary>Whether the grammar has other punctuation, or writes an option with ε.</summary>
    private readonly bool _isFormal;

    public OptionalPartDoubts(WrittenGrammar grammar)
    {
        _grammar = grammar;
        IEnumerable<Piece> categories = grammar
            .Productions.SelectMany(production => production.Pieces)
            .Where(piece => Categories.Contains(piece.Text) && !grammar.IsTerminal(piece));
        _isLinguistic = Piece.TextsOf(categories).Count > 1;
        _isFormal =
            grammar.Terminals.Any(IsOtherPunctuation) || grammar.Productions.Exists(production => production.IsEmpty);
    }

    public IEnumerable<Doubt> Find()
    {
        foreach (CourseProduction production in _grammar.Productions)
        {
            int open = production.Right.FindIndex(piece => piece.Is("("));
            if (open >= 0 && StartsOptionalPart(production, open))
            {
                yield return Doubt.OfSymbol(
                    production.Right[open],
                    "a terminal, not as the start of an optional part",
                    "Write one alternative with the part and one without: VP -> V NP | V"
                );
            }
        }
    }

    private static bool IsOtherPunctuation(Piece terminal) =>
        !terminal.Text.Any(char.IsLetterOrDigit) && terminal.Text is not ("(" or ")");

    private bool StartsOptionalPart(CourseProduction production, int open)
    {
        List<Piece> right = production.Right;
        int close = right.FindIndex(open, piece => piece.Is(")"));
        bool enclosesSymbols = close > open + 1;
        if (!enclosesSymbols)
        {
            return false;
        }

        bool isWholeAlternative = open == 0 && close + 1 == right.Count;
        if (_isLinguistic)
        {
            // NP -> ( NP ) is a phrase in real parentheses.
            return !(isWholeAlternative && production.IsRecursive);
        }

        // F -> ( E ) and S -> while (C) S have real parentheses, and so has Call -> Name(Arguments).
        bool hasOnlyNonterminals = right.TrueForAll(piece =>
            piece.Is("(") || piece.Is(")") || !_grammar.IsTerminal(piece)
        );
        bool touchesBefore = open > 0 && right[open - 1].Touches(right[open]);
        bool touchesAfter = close + 1 < right.Count && right[close].Touches(right[close + 1]);
        bool hasSpacesOutside = !isWholeAlternative && !touchesBefore && !touchesAfter;
        bool hasSpaceInside = !right[open].Touches(right[open + 1]);
        return hasOnlyNonterminals && hasSpacesOutside && !hasSpaceInside && !_isFormal && !production.IsRecursive;
    }
}
