using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the look-alikes of ε that only occur as a whole alternative. In <c>S -> a S b | empty</c> and
/// <c>S -> a S b | e</c>, the last alternative is read as a terminal, but it may be meant as the empty word.
/// </summary>
internal sealed class EmptyWordDoubts(WrittenGrammar grammar)
{
    /// <summary>So many pieces are in <c>( empty string )</c>, and in <c>null</c> in a compact file.</summary>
    private const int MaxPieces = 4;

    /// <summary>The symbols of the alternatives that have several. Computed on first use.</summary>
    private HashSet<string> SymbolsInLongerAlternatives =>
        field ??= Piece.TextsOf(
            grammar
                .Productions.Where(production => production.Right.Count > 1)
                .SelectMany(production => production.Right)
        );

    public IEnumerable<Doubt> Find() =>
        grammar
            .Productions.Where(production => production.Right.Count is >= 1 and <= MaxPieces)
            .Where(production => production.Right.TrueForAll(grammar.IsBareTerminal))
            .Select(Judge)
            .OfType<Doubt>();

    /// <summary>A few courses write one of these marks for the empty word.</summary>
    private static bool IsMarker(string text) => text is "$" or "@";

    /// <summary>Whether an alternative is one word that a compact file has split into letters.</summary>
    private static bool IsSplitWord(List<Piece> right, string text) =>
        right.Count == text.Length && right.Count > 1 && right[0].Touches(right[1]);

    private static Doubt DoubtOf(CourseProduction production, string text)
    {
        if (IsSplitWord(production.Right, text))
        {
            return new Doubt(
                Piece.At(production.Location),
                "several terminals, not as the empty word",
                $"{EmptyWord.Advice} For the terminals, put spaces between them."
            );
        }

        Piece longest = production.Right.MaxBy(piece => piece.Text.Length)!;
        return Doubt.OfSymbol(longest, "a terminal, not as the empty word", EmptyWord.Advice);
    }

    /// <summary>Whether a rule is like <c>S -> a S a | b S b | $</c>, where the mark is the middle of a word.</summary>
    private static bool BuildsPalindromes(IEnumerable<CourseProduction> rule) =>
        rule.Where(production => production.IsRecursive)
            .All(production => production.Right is [Piece first, _, Piece last] && first.Text == last.Text);

    /// <summary>Returns null if the alternative raises no doubt.</summary>
    private Doubt? Judge(CourseProduction production)
    {
        string text = Piece.Concat(production.Right).Trim('(', ')', '[', ']');
        Likeness likeness = IsMarker(text) ? Likeness.Possible : EmptyWordSigns.LikenessOf(text);
        if (likeness is not (Likeness.Likely or Likeness.Possible))
        {
            return null;
        }

        if (production.Right.Count == 1 && SymbolsInLongerAlternatives.Contains(text))
        {
            return null;
        }

        return likeness == Likeness.Likely ? JudgeLikely(production, text) : JudgePossible(production, text);
    }

    /// <summary>
    /// A word such as <c>empty</c> always raises a doubt. Among similar terminals, it is only a note.
    /// </summary>
    private Doubt JudgeLikely(CourseProduction production, string text)
    {
        Doubt doubt = DoubtOf(production, text);
        return ListsSimilarTerminals(grammar.Rules[production.Head.Text], text) ? doubt.AsNote() : doubt;
    }

    /// <summary>
    /// A symbol such as <c>e</c> raises a doubt only if all the other terminals are the usual letters of exercises, and
    /// the grammar writes the empty word in no other way.
    /// </summary>
    private Doubt? JudgePossible(CourseProduction production, string text)
    {
        List<Piece> right = production.Right;
        bool IsInAlternative(Piece terminal) => right.Exists(piece => piece.Text == terminal.Text);
        bool standsOut = grammar.Terminals.All(other =>
            EmptyWordSigns.IsExerciseLetter(other.Text) || IsInAlternative(other)
        );
        bool isOneWord = right.Count == 1 || IsSplitWord(right, text);
        if (!standsOut || !isOneWord || grammar.Productions.Exists(other => other.IsEmpty))
        {
            return null;
        }

        Doubt doubt = DoubtOf(production, text);
        IEnumerable<CourseProduction> rule = grammar.Rules[production.Head.Text];
        if (IsMarker(text) && BuildsPalindromes(rule))
        {
            return doubt.AsNote();
        }

        bool isWarning = text.Length > 1 || rule.Any(other => other.IsRecursive);
        return isWarning ? doubt : doubt.AsNote();
    }

    /// <summary>Whether a rule is like <c>Adjective -> full | empty</c> or <c>Currency -> $ | €</c>.</summary>
    private bool ListsSimilarTerminals(IEnumerable<CourseProduction> rule, string text)
    {
        bool IsSimilar(Piece other) =>
            text.Length > 1
                ? other.Text.Length > 2 && other.Text.All(char.IsLetter)
                : other.IsMark && other.Text is not ("+" or "-");
        return rule.Count() > 1
            && rule.All(other => other.Right is [Piece only] && grammar.IsTerminal(only) && IsSimilar(only));
    }
}
