using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>Finds the parentheses with which linguists mark an optional part, as in <c>VP -> V (NP)</c>.</summary>
internal sealed class OptionalPartDoubts
{
    /// <summary>The usual names of phrases and parts of speech, in English and in French.</summary>
    private static readonly HashSet<string> Categories =
    [
        .. "NP VP PP AP CP DP AdjP AdvP SN SV SP SA GN GV GP GA Det Dét Adj Adv Aux Prep Prép Pron".Split(' '),
    ];

    private readonly List<Production> _productions;
    private readonly Func<Piece, bool> _isTerminal;

    /// <summary>Whether the nonterminals are named as a linguist names them.</summary>
    private readonly bool _isLinguistic;

    /// <summary>Whether the grammar has other punctuation, or writes an option with ε.</summary>
    private readonly bool _isFormal;

    public OptionalPartDoubts(List<Production> productions, Piece[] terminals, Func<Piece, bool> isTerminal)
    {
        _productions = productions;
        _isTerminal = isTerminal;
        IEnumerable<string> categories = productions
            .SelectMany(production => production.Pieces)
            .Where(piece => Categories.Contains(piece.Text) && !isTerminal(piece))
            .Select(piece => piece.Text);
        _isLinguistic = categories.Distinct().Count() > 1;
        _isFormal =
            terminals.Any(piece => !piece.Text.Any(char.IsLetterOrDigit) && piece.Text is not ("(" or ")"))
            || productions.Exists(production => production.Right.TrueForAll(piece => piece.SpellsEmptyWord));
    }

    public IEnumerable<Doubt> Find() =>
        _productions
            .Select(OpenerIn)
            .OfType<Piece>()
            .Select(opener =>
                Doubt.OfSymbol(
                    opener,
                    "a terminal, not as the start of an optional part",
                    "Write one alternative with the part and one without: VP -> V NP | V"
                )
            );

    private Piece? OpenerIn(Production production)
    {
        List<Piece> right = production.Right;
        int open = right.FindIndex(piece => piece.Is("("));
        int close = open < 0 ? -1 : right.FindIndex(open, piece => piece.Is(")"));
        if (close <= open + 1)
        {
            return null;
        }

        // NP -> ( NP ) is a phrase in brackets.
        bool isWhole = open == 0 && close + 1 == right.Count;
        if (_isLinguistic)
        {
            return isWhole && production.IsRecursive ? null : right[open];
        }

        // F -> ( E ) and S -> while (C) S have real brackets, and so has Call -> Name(Arguments).
        bool hasOnlyNames = right.TrueForAll(piece => piece.Is("(") || piece.Is(")") || !_isTerminal(piece));
        bool touchesBefore = open > 0 && right[open - 1].Touches(right[open]);
        bool touchesAfter = close + 1 < right.Count && right[close].Touches(right[close + 1]);
        bool isSetOff = !isWhole && !touchesBefore && !touchesAfter;
        bool isTight = right[open].Touches(right[open + 1]);
        return hasOnlyNames && isSetOff && isTight && !_isFormal && !production.IsRecursive ? right[open] : null;
    }
}
