using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the brackets and postfix marks that were probably meant as EBNF. They are terminals in ordinary grammars too,
/// so each is judged by its place, and by the habits of the file.
/// </summary>
internal sealed class EbnfDoubts
{
    /// <summary>Nobody has typed a longer alternative, and each mark costs a pass over its alternative.</summary>
    private const int LongestAlternative = 200;

    private const string Openers = "([{";
    private const string Closers = ")]}";
    private const string Reading = "a terminal, not as EBNF";
    private const string Advice = "Write a group, an option or a repetition as a rule of its own, or use a .pg file.";

    private readonly List<Production> _productions;
    private readonly bool _isBnf;

    /// <summary>Whether terminals are written in quotes, so that a bare mark stands out.</summary>
    private readonly bool _quotesTerminals;

    /// <summary>Whether punctuation other than EBNF's is written bare.</summary>
    private readonly bool _hasBarePunctuation;

    /// <summary>Whether options and repetitions are written without EBNF: by ε or by recursion.</summary>
    private readonly bool _hasPlainLoops;

    private readonly bool _hasArithmetic;

    public EbnfDoubts(List<Production> productions, Func<Piece, bool> isTerminal, bool isBnf)
    {
        _productions = productions;
        _isBnf = isBnf;
        Piece[] terminals =
        [
            .. productions
                .SelectMany(production => production.Right)
                .DistinctBy(piece => (piece.Kind, piece.Text))
                .Where(isTerminal),
        ];
        Piece[] bare = [.. terminals.Where(piece => piece.IsWord && !SymbolSplitter.IsEpsilon(piece.Text))];
        int quoted = terminals.Count(piece => piece.Kind == PieceKind.Quoted && !piece.IsImplied);

        // Outside BNF, a comma or a semicolon is often in quotes only to keep it from ending a rule.
        _hasBarePunctuation =
            bare.Any(piece => piece.IsMark && piece.Text is not ("[" or "]" or "{" or "}"))
            || (!isBnf && terminals.Any(piece => piece.Text is "," or ";"));
        _hasArithmetic = terminals.Any(piece => piece.Text is "+" or "-" or "/");
        _quotesTerminals = quoted >= (isBnf ? 1 : 2) && bare.All(piece => piece.Text.All("()[]{}*+?,".Contains));
        _hasPlainLoops = productions.Exists(production =>
            production.Right.TrueForAll(piece => SymbolSplitter.IsEpsilon(piece.Text)) || production.IsRecursive
        );
    }

    public IEnumerable<Doubt> Find() =>
        _productions
            .GroupBy(production => production.Left[0].Text)
            .Select(rule => rule.ToList())
            .SelectMany(rule => BracketsAroundBars(rule).Concat(WithinAlternatives(rule)));

    private static Doubt Of(Piece mark) => Doubt.OfSymbol(mark, Reading, Advice);

    private static int IndexIn(string marks, Piece piece) =>
        piece is { IsWord: true, Text: [char mark] } ? marks.IndexOf(mark) : -1;

    private static string KeyOf(IEnumerable<Piece> symbols) => string.Join(' ', symbols.Select(piece => piece.Text));

    /// <summary>As in <c>(a | b) c</c>: a bracket opens in one alternative and closes in a later one.</summary>
    private static IEnumerable<Doubt> BracketsAroundBars(List<Production> rule)
    {
        var open = new Stack<(Piece Opener, Production Production)>();
        foreach (Production production in rule)
        {
            foreach (Piece piece in production.Right)
            {
                if (IndexIn(Openers, piece) >= 0)
                {
                    open.Push((piece, production));
                }
                else if (open.Count > 0 && IndexIn(Closers, piece) == IndexIn(Openers, open.Peek().Opener))
                {
                    (Piece opener, Production first) = open.Pop();
                    bool hasOperands =
                        !ReferenceEquals(first.Right[^1], opener) && !ReferenceEquals(production.Right[0], piece);
                    if (!ReferenceEquals(first, production) && hasOperands)
                    {
                        yield return Of(opener);
                    }
                }
            }
        }
    }

    private IEnumerable<Doubt> WithinAlternatives(List<Production> rule)
    {
        var alternatives = new Lazy<HashSet<string>>(() => [.. rule.Select(production => KeyOf(production.Right))]);
        bool neverEnds = rule.TrueForAll(production => production.IsRecursive);
        foreach (Production production in rule.Where(one => one.Right.Count <= LongestAlternative))
        {
            List<Piece> right = production.Right;
            var open = new Stack<int>();
            for (int at = 0; at < right.Count; at++)
            {
                if (IndexIn(Openers, right[at]) >= 0)
                {
                    open.Push(at);
                }
                else if (open.Count > 0 && IndexIn(Closers, right[at]) == IndexIn(Openers, right[open.Peek()]))
                {
                    if (JudgeBrackets(production, open.Pop(), at, alternatives, neverEnds) is { } doubt)
                    {
                        yield return doubt;
                    }
                }
                else if (IsPostfix(production, at, alternatives, neverEnds) || IsIsoComma(right, at))
                {
                    yield return Of(right[at]);
                }
            }
        }
    }

    private bool IsIsoComma(List<Piece> right, int at) =>
        _quotesTerminals && _isBnf && right[at].Is(",") && at > 0 && right[at - 1].Kind == PieceKind.Quoted;

    private bool IsPostfix(Production production, int at, Lazy<HashSet<string>> alternatives, bool neverEnds)
    {
        List<Piece> right = production.Right;
        Piece mark = right[at];
        if (at == 0 || IndexIn("*+?", mark) < 0 || (right[at - 1].IsMark && IndexIn(Closers, right[at - 1]) < 0))
        {
            return false;
        }

        Piece? next = right.ElementAtOrDefault(at + 1);
        bool endsGroup = next is null || IndexIn(Closers, next) >= 0;
        bool isAttached = right[at - 1].Touches(mark) && (endsGroup || !mark.Touches(next!));
        if (_quotesTerminals && (isAttached || (_isBnf && (endsGroup || mark.Is("?")))))
        {
            return true;
        }

        // R -> R* and S -> SS+ are grammars of expressions. So is F -> P* | P, where EBNF would not need the second P.
        bool isOperator = mark.Is("?") ? IsHead(production, right[at - 1]) : production.IsRecursive;
        if ((isOperator && !neverEnds) || (next is null && alternatives.Value.Contains(KeyOf(right[..at]))))
        {
            return false;
        }

        bool closesGroup = endsGroup && IndexIn(Closers, right[at - 1]) >= 0;
        if (isAttached || closesGroup)
        {
            return true;
        }

        // Between two symbols, as in a?b and (ab)*c, the mark is no operator if the file has nothing like one.
        bool isConditional = right.Exists(piece => piece.Is(":"));
        bool isOnlyLoop = mark.Is("*") && !_hasPlainLoops && !_hasArithmetic;
        bool followsGroup = right[at - 1].Is(")");
        return (right[at - 1].Touches(mark) || followsGroup) && (mark.Is("?") ? !isConditional : isOnlyLoop);
    }

    private static bool IsHead(Production production, Piece piece) =>
        piece.Kind != PieceKind.Quoted && piece.Text == production.Left[0].Text;

    private Doubt? JudgeBrackets(
        Production production,
        int open,
        int close,
        Lazy<HashSet<string>> alternatives,
        bool neverEnds
    )
    {
        List<Piece> right = production.Right;
        Piece opener = right[open];
        if (close == open + 1)
        {
            return null;
        }

        List<Piece> inside = right[(open + 1)..close];
        if (opener.Is("("))
        {
            return
                _quotesTerminals
                && _isBnf
                && (inside.Count > 1 || inside[0].Kind == PieceKind.Quoted)
                && !production.IsRecursive
                ? Of(opener)
                : null;
        }

        bool holdsHead = inside.Exists(piece => IsHead(production, piece));
        Piece? before = open > 0 ? right[open - 1] : null;
        bool repeatsSymbol = opener.Is("{") && before is not null && !holdsHead && inside[^1].Text == before.Text;
        bool isUnexplained = !holdsHead && !_hasBarePunctuation && (_isBnf || !_hasPlainLoops);
        bool isQuotedStyle = _quotesTerminals && (_isBnf || !holdsHead);
        if (isQuotedStyle || isUnexplained || repeatsSymbol || (holdsHead && neverEnds) || StartsAsOptionalPart(inside))
        {
            return Of(opener);
        }

        // With the same alternative beside it, as in id | id [ E ], an option would be of no use.
        bool isIndex = alternatives.Value.Contains(KeyOf([.. right[..open], .. right[(close + 1)..]]));
        if (!_isBnf || isIndex || (holdsHead && (before is null || IsHead(production, before))))
        {
            return null;
        }

        bool isLeadingPart = before is null && close + 1 < right.Count;
        return isLeadingPart || !_hasBarePunctuation ? Of(opener) : Of(opener).AsNote();
    }

    /// <summary>As in <c>{ , x }</c>, <c>{ + T }</c>, <c>[ - ]</c> and <c>[ else S ]</c>.</summary>
    private static bool StartsAsOptionalPart(List<Piece> inside)
    {
        bool isJoiner = inside[0].Text is "," or ";" or "+" or "-" or "*" or "/" or "." or ":" or "=" or ":=";
        bool isElse = inside[0].Text is "else" or "sinon";
        return (inside[0].IsWord && (isJoiner || isElse)) || inside[^1].Is(",");
    }
}
