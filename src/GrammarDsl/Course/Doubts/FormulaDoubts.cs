using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the marks for powers and products of words, as in <c>a²</c> and <c>a·S·b</c>. In a grammar of formulas, the
/// same marks are intended as terminals, so the other terminals of the grammar decide.
/// </summary>
internal sealed partial class FormulaDoubts(WrittenGrammar grammar)
{
    /// <summary>The number of pieces in <c>a.S.b</c>.</summary>
    private const int MinPiecesInDottedProduct = 5;

    /// <summary>Matches the powers that are doubtful in any grammar, such as <c>a^n</c> and <c>a⁺</c>.</summary>
    [GeneratedRegex(@"^\w\^\w$|^\^[+*]$|[⁺ⁿᵐᵏⁱʲᵖ]")]
    private static partial Regex Power { get; }

    [GeneratedRegex("^[⁰¹²³⁴-⁹]+$")]
    private static partial Regex RaisedNumber { get; }

    public IEnumerable<Doubt> Find() => OfPowers().Concat(OfProducts());

    private static bool IsDot(Piece piece) => piece is { IsWord: true, Text: "." or "·" or "⋅" or "∙" or "•" or "∘" };

    /// <summary>Whether two symbols of a right side stand side by side, with no dot between them.</summary>
    private static bool HasProductWithoutDot(CourseProduction production) =>
        Piece.AnyNeighbours(production.Right, (first, second) => !IsDot(first) && !IsDot(second));

    /// <summary>Whether every second piece is a dot, with a symbol at each end.</summary>
    private static bool HasDotInEachGap(List<Piece> right)
    {
        for (int index = 0; index < right.Count; index++)
        {
            bool isGap = index % 2 == 1;
            if (IsDot(right[index]) != isGap)
            {
                return false;
            }
        }

        return right.Count % 2 == 1;
    }

    /// <summary>In <c>S -> a²S</c>, the ² is read as a terminal, but it may repeat the letter before it.</summary>
    private IEnumerable<Doubt> OfPowers()
    {
        List<Piece> powers = [.. grammar.Terminals.Where(piece => piece.IsWord && Power.IsMatch(piece.Text))];
        bool hasArithmetic = grammar.Terminals.Any(piece => piece.Text is "+" or "-" or "*" or "/" or "×");
        if (!hasArithmetic)
        {
            powers.AddRange(grammar.Productions.SelectMany(production => ExponentsIn(production.Right)));
        }

        const string Advice = "Write a repetition out, or as a rule of its own.";
        return powers.Select(power => Doubt.OfSymbol(power, "a terminal, not as a repetition", Advice));
    }

    /// <summary>Finds the ² of <c>a²</c>, and the ^ of <c>a^2</c>, <c>a^n</c> and <c>a^{2}</c>.</summary>
    private IEnumerable<Piece> ExponentsIn(List<Piece> right)
    {
        for (int index = 1; index < right.Count; index++)
        {
            Piece previous = right[index - 1];
            Piece mark = right[index];
            if (!previous.Touches(mark) || !grammar.IsBareTerminal(mark))
            {
                continue;
            }

            Piece? next = right.ElementAtOrDefault(index + 1);
            bool precedesCount = next is { IsWord: true, Text: [(>= '0' and <= '9') or '{'] or "n" };
            bool startsRaisedNumber = RaisedNumber.IsMatch(mark.Text) && !RaisedNumber.IsMatch(previous.Text);
            if (startsRaisedNumber || (mark.Is("^") && precedesCount && grammar.IsTerminal(previous)))
            {
                yield return mark;
            }
        }
    }

    /// <summary>In <c>S -> a·S·b</c>, the dot is read as a terminal, but it may only mean concatenation.</summary>
    private IEnumerable<Doubt> OfProducts()
    {
        Piece[] marks = [.. grammar.Terminals.Where(piece => !piece.Text.Any(char.IsLetterOrDigit))];
        if (!marks.Any(IsDot))
        {
            yield break;
        }

        bool isOnlyOperator = marks.Count(mark => mark.Text is not ("(" or ")")) == 1;
        bool joinsAllSymbols = marks.Length == 1 && !grammar.Productions.Exists(HasProductWithoutDot);
        foreach (CourseProduction production in grammar.Productions)
        {
            List<Piece> right = production.Right;
            int index = right.FindIndex(IsDot);
            bool isInner = index > 0 && index + 1 < right.Count;
            if (!isInner || !grammar.IsTerminal(right[index]))
            {
                continue;
            }

            // Numbers and qualified names have full stops too, so a full stop needs more evidence than a raised dot.
            Piece dot = right[index];
            bool standsOut = dot.Is(".")
                ? joinsAllSymbols && right.Exists(IsLetter)
                : isOnlyOperator && !IsBinaryOperator(production, index);
            if (standsOut || IsDottedProduct(right))
            {
                const string Advice = "Symbols follow each other with no mark between them: a S b";
                yield return Doubt.OfSymbol(dot, "a terminal, not as concatenation", Advice);
            }
        }
    }

    private bool IsLetter(Piece piece) =>
        piece.Text.Length == 1 && char.IsLetter(piece.Text[0]) && grammar.IsBareTerminal(piece);

    /// <summary>Whether the piece at an index is like the dot of <c>E -> E · T</c>.</summary>
    private bool IsBinaryOperator(CourseProduction production, int index) =>
        production.IsRecursive
        && !grammar.IsTerminal(production.Right[index - 1])
        && !grammar.IsTerminal(production.Right[index + 1]);

    /// <summary>
    /// Whether a right side is like <c>a.S.b</c>. It has at least three symbols, with both single letters and
    /// nonterminals among them, and a dot in each gap.
    /// </summary>
    private bool IsDottedProduct(List<Piece> right)
    {
        if (right.Count < MinPiecesInDottedProduct || !HasDotInEachGap(right))
        {
            return false;
        }

        List<Piece> symbols = right.FindAll(piece => !IsDot(piece));
        List<Piece> terminals = symbols.FindAll(grammar.IsTerminal);
        bool hasBothKinds = terminals.Count > 0 && terminals.Count < symbols.Count;
        return hasBothKinds && terminals.TrueForAll(piece => piece.Text.Length == 1);
    }
}
