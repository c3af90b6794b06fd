using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the brackets and postfix marks that were probably meant as EBNF. In <c>E -> T { + T }</c> and
/// <c>L -> x? y</c>, they are read as terminals, but they may be meant as a repetition and an option. Ordinary grammars
/// have the same marks as terminals, so each one is judged by its context and by the habits of the file.
/// </summary>
internal sealed class EbnfDoubts
{
    private const string Reading = "a terminal, not as EBNF";
    private const string Advice = "Write a group, an option or a repetition as a rule of its own, or use a .pg file.";

    private readonly WrittenGrammar _grammar;

    /// <summary>Whether the file puts its terminals in quotes, so that a bare mark stands out.</summary>
    private readonly bool _quotesTerminals;

    /// <summary>Whether the file writes punctuation other than square and curly brackets without quotes.</summary>
    private readonly bool _hasBarePunctuation;

    /// <summary>Whether the file writes options or repetitions without EBNF: with ε or with recursion.</summary>
    private readonly bool _hasPlainLoops;

    private readonly bool _hasArithmetic;

    public EbnfDoubts(WrittenGrammar grammar)
    {
        _grammar = grammar;
        Piece[] terminals = [.. Piece.FirstUses(grammar.RightSidePieces).Where(grammar.IsTerminal)];
        Piece[] bareTerminals = [.. terminals.Where(piece => piece.IsWord && !piece.IsEpsilon)];

        int quotedCount = terminals.Count(piece => piece.IsQuoted && !piece.IsImplied);
        int minQuotedCount = IsBnf ? 1 : 2;
        _quotesTerminals = quotedCount >= minQuotedCount && bareTerminals.All(HasOnlyMarksOfEbnf);

        // Outside BNF, a comma or a semicolon is often in quotes only to keep it from ending a rule.
        _hasBarePunctuation =
            bareTerminals.Any(piece => piece.IsMark && piece.Text is not ("[" or "]" or "{" or "}"))
            || (!IsBnf && terminals.Any(piece => piece.Text is "," or ";"));
        _hasArithmetic = terminals.Any(piece => piece.Text is "+" or "-" or "/");
        _hasPlainLoops = grammar.Productions.Exists(production => HasOnlyEpsilon(production) || production.IsRecursive);
    }

    private bool IsBnf => _grammar.IsBnf;

    public IEnumerable<Doubt> Find() =>
        _grammar
            .Rules.Select(productions => new Rule([.. productions]))
            .SelectMany(rule => OfBracketsAroundBars(rule).Concat(OfAlternatives(rule)));

    private static Doubt DoubtOf(Piece mark) => Doubt.OfSymbol(mark, Reading, Advice);

    private static bool HasOnlyMarksOfEbnf(Piece piece) => piece.Text.All("()[]{}*+?,".Contains);

    private static bool HasOnlyEpsilon(CourseProduction production) =>
        production.Right.TrueForAll(piece => EmptyWord.IsReserved(piece.Text));

    private static bool IsOpeningBracket(Piece piece) => piece is { IsWord: true, Text: "(" or "[" or "{" };

    private static bool IsClosingBracket(Piece piece) => piece is { IsWord: true, Text: ")" or "]" or "}" };

    private static bool Closes(Piece piece, Piece openingBracket) =>
        piece.IsWord && (openingBracket.Text, piece.Text) is ("(", ")") or ("[", "]") or ("{", "}");

    /// <summary>In <c>S -> (a | b) c</c>, a bracket opens in one alternative and closes in a later one.</summary>
    private static IEnumerable<Doubt> OfBracketsAroundBars(Rule rule)
    {
        var openBrackets = new Stack<OpenBracket>();
        foreach (CourseProduction production in rule.Productions)
        {
            foreach (Piece piece in production.Right)
            {
                if (IsOpeningBracket(piece))
                {
                    openBrackets.Push(new OpenBracket(piece, production));
                }
                else if (openBrackets.Count > 0 && Closes(piece, openBrackets.Peek().Bracket))
                {
                    OpenBracket open = openBrackets.Pop();
                    if (EnclosesChoice(open, piece, production))
                    {
                        yield return DoubtOf(open.Bracket);
                    }
                }
            }
        }
    }

    /// <summary>In <c>P -> ( | )</c>, the brackets enclose a bar but no symbols, so they are real terminals.</summary>
    private static bool EnclosesChoice(OpenBracket open, Piece closingBracket, CourseProduction closingProduction)
    {
        bool enclosesBar = !ReferenceEquals(open.Production, closingProduction);
        bool hasFirstOperand = !ReferenceEquals(open.Production.Right[^1], open.Bracket);
        bool hasLastOperand = !ReferenceEquals(closingProduction.Right[0], closingBracket);
        return enclosesBar && hasFirstOperand && hasLastOperand;
    }

    /// <summary>
    /// Whether brackets hold a part like <c>{ , x }</c>, <c>{ + T }</c>, <c>[ - ]</c> or <c>[ else S ]</c>.
    /// </summary>
    private static bool LooksLikeOptionalPart(List<Piece> inside)
    {
        Piece first = inside[0];
        bool startsWithJoiner = first.Text is "," or ";" or "+" or "-" or "*" or "/" or "." or ":" or "=" or ":=";
        bool startsWithElse = first.Text is "else" or "sinon";
        return (first.IsWord && (startsWithJoiner || startsWithElse)) || inside[^1].Is(",");
    }

    private IEnumerable<Doubt> OfAlternatives(Rule rule) =>
        rule
            .Productions.Where(production => production.Right.Count <= WrittenGrammar.MaxTypedLength)
            .SelectMany(production => OfAlternative(production, rule));

    private IEnumerable<Doubt> OfAlternative(CourseProduction production, Rule rule)
    {
        List<Piece> right = production.Right;
        var openIndices = new Stack<int>();
        for (int index = 0; index < right.Count; index++)
        {
            if (IsOpeningBracket(right[index]))
            {
                openIndices.Push(index);
            }
            else if (openIndices.Count > 0 && Closes(right[index], right[openIndices.Peek()]))
            {
                Doubt? doubt = JudgeBrackets(production, rule, open: openIndices.Pop(), close: index);
                if (doubt is not null)
                {
                    yield return doubt;
                }
            }
            else if (IsPostfixOperator(production, rule, index) || IsConcatenationComma(right, index))
            {
                yield return DoubtOf(right[index]);
            }
        }
    }

    /// <summary>ISO EBNF writes a comma between the symbols of a sequence, as in <c>L ::= "a", "b"</c>.</summary>
    private bool IsConcatenationComma(List<Piece> right, int index) =>
        _quotesTerminals && IsBnf && right[index].Is(",") && index > 0 && right[index - 1].IsQuoted;

    /// <summary>Whether the piece at an index looks like the operator of <c>x*</c>, <c>x+</c> or <c>x?</c>.</summary>
    private bool IsPostfixOperator(CourseProduction production, Rule rule, int index)
    {
        List<Piece> right = production.Right;
        Piece mark = right[index];
        if (index == 0 || mark is not { IsWord: true, Text: "*" or "+" or "?" })
        {
            return false;
        }

        Piece operand = right[index - 1];
        if (operand.IsMark && !IsClosingBracket(operand))
        {
            return false;
        }

        Piece? next = right.ElementAtOrDefault(index + 1);
        bool endsSequence = next is null || IsClosingBracket(next);
        bool touchesOnlyOperand = operand.Touches(mark) && (endsSequence || !mark.Touches(next!));
        bool isUsualInBnf = IsBnf && (endsSequence || mark.Is("?"));
        if (_quotesTerminals && (touchesOnlyOperand || isUsualInBnf))
        {
            return true;
        }

        // R -> R* and S -> SS+ describe expressions. So does F -> P* | P, where EBNF would not need the second P.
        bool describesOperator = mark.Is("?") ? production.IsHead(operand) : production.IsRecursive;
        if ((describesOperator && !rule.NeverEnds) || (next is null && rule.HasAlternative(right[..index])))
        {
            return false;
        }

        if (touchesOnlyOperand || (endsSequence && IsClosingBracket(operand)))
        {
            return true;
        }

        return (operand.Touches(mark) || operand.Is(")")) && !MayBeInfixOperator(mark, right);
    }

    /// <summary>
    /// Whether a mark between two symbols, as in <c>a?b</c> or <c>(ab)*c</c>, has an explanation other than EBNF: a
    /// conditional expression, a sum or a product.
    /// </summary>
    private bool MayBeInfixOperator(Piece mark, List<Piece> right) =>
        mark.Text switch
        {
            "?" => right.Exists(piece => piece.Is(":")),
            "*" => _hasPlainLoops || _hasArithmetic,
            _ => true,
        };

    /// <summary>Judges a pair of brackets within one alternative. Returns null if they raise no doubt.</summary>
    private Doubt? JudgeBrackets(CourseProduction production, Rule rule, int open, int close)
    {
        List<Piece> right = production.Right;
        Piece bracket = right[open];
        List<Piece> inside = right[(open + 1)..close];
        if (inside.Count == 0)
        {
            return null;
        }

        if (bracket.Is("("))
        {
            bool looksLikeGroup = inside.Count > 1 || inside[0].IsQuoted;
            return _quotesTerminals && IsBnf && looksLikeGroup && !production.IsRecursive ? DoubtOf(bracket) : null;
        }

        Piece? before = open > 0 ? right[open - 1] : null;
        bool holdsHead = inside.Exists(production.IsHead);
        bool isBareAmongQuoted = _quotesTerminals && (IsBnf || !holdsHead);
        bool isOnlyPunctuation = !holdsHead && !_hasBarePunctuation && (IsBnf || !_hasPlainLoops);
        bool repeatsSymbolBefore = bracket.Is("{") && !holdsHead && inside[^1].Text == before?.Text;
        bool mustBeOptional = holdsHead && rule.NeverEnds;
        if (
            isBareAmongQuoted
            || isOnlyPunctuation
            || repeatsSymbolBefore
            || mustBeOptional
            || LooksLikeOptionalPart(inside)
        )
        {
            return DoubtOf(bracket);
        }

        // In id | id [ E ], the rule also has the alternative without the brackets, so an option would add nothing.
        bool isIndexing = rule.HasAlternative([.. right[..open], .. right[(close + 1)..]]);
        bool isNesting = holdsHead && (before is null || production.IsHead(before));
        if (!IsBnf || isIndexing || isNesting)
        {
            return null;
        }

        bool isLeadingPart = before is null && close + 1 < right.Count;
        return isLeadingPart || !_hasBarePunctuation ? DoubtOf(bracket) : DoubtOf(bracket).AsNote();
    }

    private sealed record OpenBracket(Piece Bracket, CourseProduction Production);

    /// <summary>The productions of one nonterminal.</summary>
    private sealed class Rule(List<CourseProduction> productions)
    {
        public List<CourseProduction> Productions => productions;

        /// <summary>Whether every production is recursive, so that the rule as written derives no word.</summary>
        public bool NeverEnds { get; } = productions.TrueForAll(production => production.IsRecursive);

        private HashSet<string> RightSides =>
            field ??= [.. productions.Select(production => Piece.JoinWithSpaces(production.Right))];

        public bool HasAlternative(List<Piece> symbols) => RightSides.Contains(Piece.JoinWithSpaces(symbols));
    }
}
