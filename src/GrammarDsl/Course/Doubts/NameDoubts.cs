using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>Finds the words that were probably meant as another kind of symbol, or as another number of them.</summary>
internal static partial class NameDoubts
{
    /// <summary>If so many small letters are terminals, real words consist of them too.</summary>
    private const int ManyLetters = 10;

    /// <summary>
    /// Matches a name that starts with a bullet, a number or a bracket, or ends in a part of an arrow.
    /// </summary>
    [GeneratedRegex(@"^([-*.]|\d+[.)])\p{L}|^[{(]\p{L}\w*$|\w[:=]$")]
    private static partial Regex NameWithMark { get; }

    /// <summary>
    /// In <c>T &lt;-> b</c>, the <c>&lt;</c> is read as a terminal of the left side. If no right side has that
    /// terminal, the rule can never apply, so the mark may be a label or a part of the arrow.
    /// </summary>
    public static IEnumerable<Doubt> OfLabelsOnLeftSides(WrittenGrammar grammar)
    {
        HashSet<string> produced = Piece.TextsOf(grammar.Terminals);
        foreach (CourseProduction production in grammar.Productions.Where(production => production.Left.Count > 1))
        {
            Piece? label = production.Left.Find(piece =>
                grammar.IsBareTerminal(piece) && !produced.Contains(piece.Text)
            );
            if (label is not null)
            {
                yield return Doubt.OfSymbol(
                    label,
                    "a terminal of the left side, which no rule gives",
                    "If it is a label or a part of the arrow, remove it."
                );
            }
        }
    }

    /// <summary>
    /// In <c>{S -> a}</c> and <c>S: -> a</c>, the mark is read as a part of the name, but it may be punctuation.
    /// </summary>
    public static IEnumerable<Doubt> OfNamesWithMarks(WrittenGrammar grammar)
    {
        const string Advice =
            "If the mark is no part of the name, remove it. If it is, use <angle brackets> and start with a letter.";
        return grammar
            .Productions.Where(production =>
                production.Left is [{ IsWord: true } name] && NameWithMark.IsMatch(name.Text)
            )
            .Select(production => new Doubt(production.Head, "the name of a nonterminal", Advice));
    }

    /// <summary>
    /// In the rules <c>s -> np vp</c> and <c>np -> 'a' | 'b'</c>, the word <c>vp</c> is read as a terminal. This file
    /// has nonterminals in small letters and terminals in quotes, so it may be a nonterminal that lacks a rule.
    /// </summary>
    public static IEnumerable<Doubt> OfNamesWithoutRule(WrittenGrammar grammar)
    {
        List<Piece> words = [.. grammar.Terminals.Where(piece => piece.Text.Any(char.IsLetter) && !piece.IsImplied)];
        List<Piece> bareWords = words.FindAll(piece => piece.IsWord);
        bool areMostWordsBare = bareWords.Count * 2 > words.Count;
        bool hasSmallNonterminal = grammar.Productions.Exists(production =>
            production.Left is [{ IsWord: true } name] && char.IsLower(name.Text[0])
        );
        if (!hasSmallNonterminal || areMostWordsBare)
        {
            return [];
        }

        const string Advice = "If it is a nonterminal, give it a rule.";
        return bareWords.Select(word => Doubt.OfSymbol(word, "a terminal, as it has no rule", Advice));
    }

    /// <summary>
    /// In <c>&lt;if&gt; ::= if &lt;test&gt;</c>, the bare <c>if</c> is read as the nonterminal, but it may be a
    /// keyword.
    /// </summary>
    public static IEnumerable<Doubt> OfNamesWithoutBrackets(WrittenGrammar grammar)
    {
        Piece[] leftSides = [.. grammar.Productions.SelectMany(production => production.Left)];
        HashSet<string> onlyAngled = Piece.TextsOf(leftSides.Where(piece => piece.IsAngled));
        onlyAngled.ExceptWith(Piece.TextsOf(leftSides.Where(piece => piece.IsWord)));
        foreach (Piece piece in grammar.RightSidePieces)
        {
            bool looksLikeTerminal = piece.IsWord && !char.IsUpper(piece.Text[0]);
            if (looksLikeTerminal && onlyAngled.Contains(piece.Text) && !grammar.IsTerminal(piece))
            {
                yield return new Doubt(
                    piece,
                    "a nonterminal",
                    $"For the terminal, write '{piece.Text}' in quotes. For the nonterminal, write <{piece.Text}>."
                );
            }
        }
    }

    /// <summary>
    /// In <c>S -> a S b | ab</c>, the word <c>ab</c> is read as one terminal, because the file is spaced. Each of its
    /// letters is a symbol too, so it may be those symbols run together.
    /// </summary>
    public static IEnumerable<Doubt> OfSymbolsRunTogether(WrittenGrammar grammar)
    {
        HashSet<char> singleSymbols =
        [
            .. grammar
                .RightSidePieces.Where(piece => piece.Text.Length == 1 && !piece.IsImplied)
                .Select(piece => piece.Text[0]),
        ];
        if (singleSymbols.Count(char.IsLower) >= ManyLetters)
        {
            return [];
        }

        const string Advice = "For several, put spaces between them, or give --symbols compact.";
        return grammar
            .Terminals.Where(piece => piece is { IsWord: true, Text.Length: > 1, IsImplied: false })
            .Where(word => word.Text.All(char.IsLetterOrDigit) && word.Text.All(singleSymbols.Contains))
            .Select(word => Doubt.OfSymbol(word, "one terminal", Advice));
    }
}
