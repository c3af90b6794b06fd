using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the powers and products of words, as in <c>a²</c> and <c>a·S·b</c>. In a grammar of formulas, the same marks
/// are terminals.
/// </summary>
/// <param name="productions">The productions, after splitting.</param>
/// <param name="terminals">The first use of each terminal.</param>
/// <param name="isTerminal">Whether a piece is a terminal.</param>
internal sealed partial class FormulaDoubts(
    List<Production> productions,
    Piece[] terminals,
    Func<Piece, bool> isTerminal
)
{
    private readonly bool _hasArithmetic = terminals.Any(piece => piece.Text is "+" or "-" or "*" or "/" or "×");

    /// <summary>The terminals that are marks, in quotes or not.</summary>
    private readonly Piece[] _marks = [.. terminals.Where(piece => !piece.Text.Any(char.IsLetterOrDigit))];

    /// <summary>The powers that are doubtful in any grammar.</summary>
    [GeneratedRegex(@"^\w\^\w$|^\^[+*]$|[⁺ⁿᵐᵏⁱʲᵖ]")]
    private static partial Regex Power { get; }

    [GeneratedRegex("^[⁰¹²³⁴-⁹]+$")]
    private static partial Regex RaisedNumber { get; }

    /// <summary>Whether two symbols stand side by side somewhere, with no dot between them.</summary>
    private bool HasProductWithoutDot =>
        productions.Exists(production =>
            production.Right.Zip(production.Right.Skip(1)).Any(pair => !IsDot(pair.First) && !IsDot(pair.Second))
        );

    public IEnumerable<Doubt> Find() => OfPowers().Concat(OfProducts());

    private static bool IsDot(Piece piece) => piece is { IsWord: true, Text: "." or "·" or "⋅" or "∙" or "•" or "∘" };

    private static Doubt OfPower(Piece piece) =>
        Doubt.OfSymbol(piece, "a terminal, not as a repetition", "Write a repetition out, or as a rule of its own.");

    private IEnumerable<Doubt> OfPowers()
    {
        IEnumerable<Piece> powers = terminals.Where(piece => piece.IsWord && Power.IsMatch(piece.Text));
        if (!_hasArithmetic)
        {
            powers = powers.Concat(productions.SelectMany(production => ExponentsIn(production.Right)));
        }

        return powers.Select(OfPower);
    }

    /// <summary>The ² of <c>a²</c>, and the ^ of <c>a^2</c>, <c>a^n</c> and <c>a^{2}</c>.</summary>
    private IEnumerable<Piece> ExponentsIn(List<Piece> right)
    {
        for (int at = 1; at < right.Count; at++)
        {
            Piece mark = right[at];
            if (!mark.IsWord || !right[at - 1].Touches(mark) || !isTerminal(mark))
            {
                continue;
            }

            Piece? next = right.ElementAtOrDefault(at + 1);
            bool hasCount = next is { IsWord: true, Text: [(>= '0' and <= '9') or '{'] or "n" };
            bool startsRaisedNumber = RaisedNumber.IsMatch(mark.Text) && !RaisedNumber.IsMatch(right[at - 1].Text);
            if (startsRaisedNumber || (mark.Is("^") && hasCount && isTerminal(right[at - 1])))
            {
                yield return mark;
            }
        }
    }

    private IEnumerable<Doubt> OfProducts()
    {
        if (!_marks.Any(IsDot))
        {
            yield break;
        }

        bool isOnlyOperator = _marks.Count(mark => mark.Text is not ("(" or ")")) == 1;
        bool isOnlyProduct = _marks.Length == 1 && !HasProductWithoutDot;
        foreach (Production production in productions)
        {
            int at = production.Right.FindIndex(IsDot);
            if (at <= 0 || at + 1 == production.Right.Count || !isTerminal(production.Right[at]))
            {
                continue;
            }

            // A full stop is also that of numbers and names, so it needs more evidence than a raised dot.
            Piece dot = production.Right[at];
            bool standsOut = dot.Is(".")
                ? isOnlyProduct && JoinsLetter(production.Right)
                : isOnlyOperator && !IsOperator(production, at);
            if (standsOut || JoinsEverySymbol(production.Right))
            {
                yield return Doubt.OfSymbol(
                    dot,
                    "a terminal, not as concatenation",
                    "Symbols follow each other with no mark between them: a S b"
                );
            }
        }
    }

    private bool JoinsLetter(List<Piece> right) =>
        right.Exists(piece =>
            piece is { IsWord: true, Text: [char letter] } && char.IsLetter(letter) && isTerminal(piece)
        );

    /// <summary>As in <c>E -> E · T</c>.</summary>
    private bool IsOperator(Production production, int at) =>
        production.IsRecursive && !isTerminal(production.Right[at - 1]) && !isTerminal(production.Right[at + 1]);

    /// <summary>
    /// As in <c>a.S.b</c>: three symbols or more, both letters and nonterminals, with a dot in each gap.
    /// </summary>
    private bool JoinsEverySymbol(List<Piece> right)
    {
        if (
            right.Count <= 3
            || right.Count % 2 == 0
            || right.Index().Any(one => IsDot(one.Item) != (one.Index % 2 == 1))
        )
        {
            return false;
        }

        List<Piece> symbols = right.FindAll(piece => !IsDot(piece));
        List<Piece> letters = symbols.FindAll(piece => isTerminal(piece));
        return letters.Count > 0
            && letters.Count < symbols.Count
            && letters.TrueForAll(piece => piece.Text.Length == 1);
    }
}
