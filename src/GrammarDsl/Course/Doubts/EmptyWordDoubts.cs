using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>Finds the look-alikes of ε that are only ever a whole alternative.</summary>
/// <param name="productions">The productions, after splitting.</param>
/// <param name="terminals">The first use of each terminal.</param>
/// <param name="isTerminal">Whether a piece is a terminal.</param>
internal sealed class EmptyWordDoubts(List<Production> productions, Piece[] terminals, Func<Piece, bool> isTerminal)
{
    /// <summary>As many as <c>( empty string )</c> has, or <c>null</c> in a compact file.</summary>
    private const int MostPieces = 4;

    private ILookup<string, Production> Rules => field ??= productions.ToLookup(production => production.Left[0].Text);

    private HashSet<string> InLongerAlternatives =>
        field ??= [
            .. productions.Where(one => one.Right.Count > 1).SelectMany(one => one.Right).Select(piece => piece.Text),
        ];

    public IEnumerable<Doubt> Find() =>
        productions
            .Where(production => production.Right.Count is >= 1 and <= MostPieces)
            .Where(production => production.Right.TrueForAll(piece => piece.IsWord && isTerminal(piece)))
            .Select(Judge)
            .OfType<Doubt>();

    private Doubt? Judge(Production production)
    {
        List<Piece> right = production.Right;
        string text = string.Concat(right.Select(piece => piece.Text)).Trim('(', ')', '[', ']');
        bool isMarker = text is "$" or "@";
        Likeness likeness = isMarker ? Likeness.Possible : EmptyWordSigns.LikenessOf(text);
        if (
            likeness is not (Likeness.Likely or Likeness.Possible)
            || InLongerAlternatives.Contains(text) && right.Count == 1
        )
        {
            return null;
        }

        bool isSplitWord = right.Count == text.Length && right.Count > 1 && right[0].Touches(right[1]);
        Piece marked = isSplitWord ? Doubt.TextAt(production.Location) : right.MaxBy(piece => piece.Text.Length)!;
        Doubt doubt = isSplitWord
            ? new Doubt(
                marked,
                "several terminals, not as the empty word",
                "The empty word is ε. For the terminals, put spaces between them."
            )
            : Doubt.OfSymbol(marked, "a terminal, not as the empty word", "The empty word is ε.");
        IEnumerable<Production> rule = Rules[production.Left[0].Text];
        if (likeness == Likeness.Likely)
        {
            return IsListOfItsKind(rule, text) ? doubt.AsNote() : doubt;
        }

        bool standsOut = terminals.All(other =>
            EmptyWordSigns.IsExerciseLetter(other.Text) || right.Exists(piece => piece.Text == other.Text)
        );
        if (
            !standsOut
            || (right.Count > 1 && !isSplitWord)
            || productions.Exists(other => other.Right.TrueForAll(piece => piece.SpellsEmptyWord))
        )
        {
            return null;
        }

        if (isMarker && BuildsPalindromes(rule))
        {
            return doubt.AsNote();
        }

        return text.Length > 1 || rule.Any(other => other.IsRecursive) ? doubt : doubt.AsNote();
    }

    /// <summary>As <c>S -> a S a | b S b | $</c> does, where the mark usually is the middle of the word.</summary>
    private static bool BuildsPalindromes(IEnumerable<Production> rule) =>
        rule.Where(production => production.IsRecursive)
            .All(production => production.Right is [Piece first, _, Piece last] && first.Text == last.Text);

    /// <summary>As in <c>Adjective -> full | empty</c> and <c>Currency -> $ | €</c>.</summary>
    private bool IsListOfItsKind(IEnumerable<Production> rule, string text)
    {
        bool IsAlike(Piece other) =>
            text.Length > 1
                ? other.Text.Length > 2 && other.Text.All(char.IsLetter)
                : other.IsMark && other.Text is not ("+" or "-");
        return rule.Skip(1).Any()
            && rule.All(other => other.Right is [Piece only] && isTerminal(only) && IsAlike(only));
    }
}
