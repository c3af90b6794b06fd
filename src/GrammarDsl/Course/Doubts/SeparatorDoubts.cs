using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>Finds the terminals that were probably meant as the bar between two alternatives.</summary>
internal static class SeparatorDoubts
{
    private const string BarAdvice = "Alternatives are separated by '|'.";

    public static List<Doubt> Find(WrittenGrammar grammar)
    {
        List<Doubt> doubts = [];
        foreach (IGrouping<string, CourseProduction> rule in grammar.Rules)
        {
            bool needsChoice = grammar.HasNoChoice || rule.All(production => production.IsRecursive);
            doubts.AddRange(rule.SelectMany(production => OfWords(production, needsChoice, grammar)));
        }

        foreach (CourseProduction production in grammar.Productions)
        {
            doubts.AddRange(OfMarks(production, grammar));
            doubts.AddRange(OfLambda(production, grammar));
        }

        return doubts;
    }

    /// <summary>
    /// In <c>S -> a ¦ b</c> and <c>S -> a \mid b</c>, the broken bar and the backslash are read as terminals. They may
    /// be meant as a bar, or as another sign that a TeX command stands for.
    /// </summary>
    public static IEnumerable<Doubt> OfForeignSigns(WrittenGrammar grammar)
    {
        foreach (Piece terminal in grammar.Terminals.Where(piece => piece.IsWord))
        {
            if (terminal.Text is "¦" or "ǀ" or "❘" or "⎮" or "⏐" or "┃" or "丨")
            {
                yield return Doubt.OfSymbol(terminal, "a terminal", BarAdvice);
            }
            else if (StartsTexCommand(terminal))
            {
                const string Reading = "a terminal, not as the start of a TeX command";
                yield return Doubt.OfSymbol(terminal, Reading, "Write the sign itself, such as | or ε.");
            }
        }
    }

    /// <summary>Whether a piece ends in a backslash, and at least three small letters follow in the file.</summary>
    private static bool StartsTexCommand(Piece piece) =>
        piece.Text.EndsWith('\\')
        && piece.Location.File.Text.AsSpan(piece.End) is [>= 'a' and <= 'z', >= 'a' and <= 'z', >= 'a' and <= 'z', ..];

    /// <summary>
    /// In <c>S -> 0S1 ou 01</c>, the word "ou" is read as terminals, but it may separate two alternatives. In
    /// <c>C -> C or C | b</c>, the word raises no doubt.
    /// </summary>
    /// <param name="production">The production to search.</param>
    /// <param name="needsChoice">Whether the rule would be of little use without a further alternative.</param>
    /// <param name="grammar">The grammar.</param>
    private static IEnumerable<Doubt> OfWords(CourseProduction production, bool needsChoice, WrittenGrammar grammar)
    {
        List<TypedWord> words = TypedWord.AllIn(production.Right);
        for (int index = 1; index + 1 < words.Count; index++)
        {
            TypedWord word = words[index];
            if (word.Text is not ("ou" or "or") || !word.Pieces.TrueForAll(grammar.IsBareTerminal))
            {
                continue;
            }

            bool isBesideEmptyWord = words[index - 1].Last.IsEmptyWord || words[index + 1].First.IsEmptyWord;
            if (word.IsSplit || needsChoice || isBesideEmptyWord)
            {
                yield return word.DoubtAsTerminals("a separator", BarAdvice);
            }
        }
    }

    /// <summary>In <c>S -> aSb + ε</c>, the plus is read as a terminal, but it may separate two alternatives.</summary>
    private static IEnumerable<Doubt> OfMarks(CourseProduction production, WrittenGrammar grammar)
    {
        List<Piece> right = production.Right;
        bool neverEnds = grammar.HasNoChoice && production.IsRecursive;
        for (int index = 0; index < right.Count; index++)
        {
            Piece mark = right[index];
            if (mark.Text is not ("/" or "+" or "," or ";" or "!" or "∪") || !grammar.IsBareTerminal(mark))
            {
                continue;
            }

            bool isInner = index > 0 && index + 1 < right.Count;
            bool isBesideEmptyWord = isInner && (right[index - 1].IsEmptyWord || right[index + 1].IsEmptyWord);
            if (isBesideEmptyWord || (isInner && neverEnds) || (grammar.HasNoChoice && mark.Is("/")))
            {
                yield return Doubt.OfSymbol(mark, "a terminal", BarAdvice);
            }
        }
    }

    /// <summary>
    /// In <c>E -> λ x . E</c>, the λ is read as the empty word. An empty word beside other symbols has no effect, so it
    /// may be the terminal of the lambda calculus.
    /// </summary>
    private static IEnumerable<Doubt> OfLambda(CourseProduction production, WrittenGrammar grammar)
    {
        Piece? lambda = production.Right.Find(piece => piece.Is("λ") || piece.Is("Λ"));
        if (lambda is not null && production.Right.Count > 2 && grammar.IsTerminal(lambda))
        {
            string advice = $"For the terminal, write '{lambda.Text}' in quotes. Otherwise, remove it.";
            yield return new Doubt(lambda, "the empty word", advice);
        }
    }
}
