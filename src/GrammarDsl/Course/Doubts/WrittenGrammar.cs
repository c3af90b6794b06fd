using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// What the rules for doubts examine: the productions as they are written, with one piece for each symbol. The pieces
/// still show their quotes and spaces, and each ε is still there.
/// </summary>
internal sealed class WrittenGrammar
{
    /// <summary>
    /// Nobody types an alternative with more symbols than this. The rules that take quadratic time skip longer ones.
    /// </summary>
    public const int MaxTypedLength = 200;

    private readonly Func<Piece, bool> _isTerminal;

    public WrittenGrammar(List<CourseProduction> productions, Func<Piece, bool> isTerminal, bool isBnf)
    {
        Productions = productions;
        _isTerminal = isTerminal;
        IsBnf = isBnf;
        Rules = productions.ToLookup(production => production.Head.Text);
        Terminals = [.. Piece.FirstUses(RightSidePieces).Where(piece => isTerminal(piece) && !piece.IsEmptyWord)];
    }

    public List<CourseProduction> Productions { get; }

    /// <summary>The productions, grouped by the first symbol of their left side.</summary>
    public ILookup<string, CourseProduction> Rules { get; }

    /// <summary>The first use of each terminal of the right sides. The empty word is not among them.</summary>
    public Piece[] Terminals { get; }

    /// <summary>Whether the arrow is <c>::=</c>.</summary>
    public bool IsBnf { get; }

    public IEnumerable<Piece> RightSidePieces => Productions.SelectMany(production => production.Right);

    /// <summary>Whether each nonterminal has only one production. The language then has at most one word.</summary>
    public bool HasNoChoice => Rules.Count == Productions.Count;

    /// <summary>Whether a piece is a terminal or the empty word.</summary>
    public bool IsTerminal(Piece piece) => _isTerminal(piece);

    /// <summary>Whether a piece is a terminal or the empty word, and has no quotes.</summary>
    public bool IsBareTerminal(Piece piece) => piece.IsWord && IsTerminal(piece);
}
