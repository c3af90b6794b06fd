using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Finds the terminals outside quotes that were probably meant otherwise. The reader warns of them, and the writer
/// puts them in quotes.
/// </summary>
/// <param name="productions">The productions, after splitting. They still have their ε.</param>
/// <param name="isTerminal">Whether a piece is a terminal.</param>
/// <param name="declared">The words after <c>%terminals</c>, which are never in doubt.</param>
internal sealed partial class CourseDoubts(
    List<Production> productions,
    Func<Piece, bool> isTerminal,
    HashSet<string> declared
)
{
    /// <summary>With so many small letters as terminals, real words are made of them too.</summary>
    private const int ManyLetters = 10;
    private const string BarAdvice = "Alternatives are separated by '|'.";

    /// <summary>The first use of each terminal of the right sides.</summary>
    private readonly Piece[] _terminals =
    [
        .. productions
            .SelectMany(production => production.Right)
            .DistinctBy(piece => (piece.Kind, piece.Text))
            .Where(piece => isTerminal(piece) && !piece.SpellsEmptyWord),
    ];

    /// <summary>With one production for each nonterminal, the language has one word at most.</summary>
    private readonly bool _hasNoChoice =
        productions.DistinctBy(production => production.Left[0].Text).Count() == productions.Count;

    [GeneratedRegex(@"\[\^?\w[-–]\w[^\]]{0,40}\]|\[\^\w+\]|\b\w(\.\.|\. \. \.)\w\b|\. ?\. ?\.|…|⋯")]
    private static partial Regex Range { get; }

    [GeneratedRegex(@"^([-*.]|\d+[.)])\p{L}|^[{(]\p{L}\w*$|\w[:=]$")]
    private static partial Regex MarkedName { get; }

    /// <summary>All the doubts, the most specific first.</summary>
    /// <param name="isBnf">Whether the arrow is <c>::=</c>.</param>
    /// <param name="doubtsWords">Whether a word may be several symbols.</param>
    public IEnumerable<Doubt> Find(bool isBnf, bool doubtsWords)
    {
        IEnumerable<Doubt> doubts =
        [
            .. OfRanges(),
            .. new EmptyWordDoubts(productions, _terminals, isTerminal).Find(),
            .. OfWordsForBar(),
            .. OfSeparators(),
            .. new RemarkDoubts(productions, isTerminal).Find(),
            .. new EbnfDoubts(productions, isTerminal, isBnf).Find(),
            .. new OptionalPartDoubts(productions, _terminals, isTerminal).Find(),
            .. OfLeftSides(),
            .. OfMarkedNames(),
            .. OfForeignSigns(),
            .. new FormulaDoubts(productions, _terminals, isTerminal).Find(),
            .. OfNamesWithoutRule(),
            .. OfNamesWithoutBrackets(),
            .. doubtsWords ? OfWholeWords() : [],
        ];
        return doubts.Where(doubt => !declared.Contains(doubt.Piece.Text));
    }

    private static bool MaySeparate(Piece piece) =>
        piece is { IsWord: true, Text: "/" or "+" or "," or ";" or "!" or "∪" };

    /// <summary>The ranges that <see cref="RangeAlternatives"/> could not write out.</summary>
    private IEnumerable<Doubt> OfRanges()
    {
        foreach (
            Production production in productions.Where(production => production.Right.Exists(LetterRanges.HasMark))
        )
        {
            // A nonterminal or a quoted mark is hidden, so that it cannot be a part of a range.
            string text = string.Concat(
                production.Right.Select(piece =>
                    isTerminal(piece) && (piece.IsWord || piece.Text.All(char.IsLetterOrDigit)) ? piece.Text : "□"
                )
            );
            bool isSpaced = production.Right.Count > 1 && !production.Right[0].Touches(production.Right[1]);
            int fewest = isSpaced ? RangeAlternatives.ClearLength : 3;
            Match range = Range.Match(text);
            bool isRange =
                range.Success || LetterRanges.IsEllipsis(text) || LetterRanges.MembersOf(text)?.Count >= fewest;
            if (isRange)
            {
                Piece mark = production.Right.Find(piece => piece.IsWord && LetterRanges.IsEllipsis(piece.Text))
                    ?? production.Right.Find(LetterRanges.HasMark)!;
                yield return Doubt.OfSymbol(
                    mark,
                    "a terminal, not as a range",
                    "A range is a whole alternative, as in 0..9, or stands between two, as in a | b | ... | z."
                );
            }
        }
    }

    /// <summary>
    /// A word between alternatives, as in <c>S -> 0S1 ou 01</c>. In <c>C -> C or C | b</c> it is a terminal.
    /// </summary>
    private IEnumerable<Doubt> OfWordsForBar()
    {
        foreach (IGrouping<string, Production> rule in productions.GroupBy(production => production.Left[0].Text))
        {
            bool needsChoice = _hasNoChoice || rule.All(production => production.IsRecursive);
            foreach (List<TypedWord> words in rule.Select(production => TypedWord.In(production.Right)))
            {
                for (int at = 1; at + 1 < words.Count; at++)
                {
                    TypedWord word = words[at];
                    if (
                        word.Text is not ("ou" or "or")
                        || !word.Pieces.TrueForAll(one => one.IsWord && isTerminal(one))
                    )
                    {
                        continue;
                    }

                    bool isBesideEmptyWord = words[at - 1].Last.SpellsEmptyWord || words[at + 1].First.SpellsEmptyWord;
                    if (word.IsSplit || needsChoice || isBesideEmptyWord)
                    {
                        yield return word.AsTerminals("a separator", BarAdvice);
                    }
                }
            }
        }
    }

    /// <summary>Other marks between alternatives, as in <c>S -> aSb + ε</c>.</summary>
    private IEnumerable<Doubt> OfSeparators()
    {
        foreach (Production production in productions)
        {
            List<Piece> right = production.Right;
            bool isEndless = _hasNoChoice && production.IsRecursive;
            for (int at = 0; at < right.Count; at++)
            {
                if (!MaySeparate(right[at]) || !isTerminal(right[at]))
                {
                    continue;
                }

                bool isInner = at > 0 && at + 1 < right.Count;
                bool isBesideEmptyWord = isInner && (right[at - 1].SpellsEmptyWord || right[at + 1].SpellsEmptyWord);
                if (isBesideEmptyWord || (isInner && isEndless) || (_hasNoChoice && right[at].Is("/")))
                {
                    yield return Doubt.OfSymbol(right[at], "a terminal", BarAdvice);
                }
            }

            // The λ of the lambda calculus.
            if (
                right.Count > 2
                && right.Find(piece => piece.Is("λ") || piece.Is("Λ")) is { } lambda
                && isTerminal(lambda)
            )
            {
                yield return new Doubt(
                    lambda,
                    "the empty word",
                    $"For the terminal, write '{lambda.Text}' in quotes. Otherwise, remove it."
                );
            }
        }
    }

    /// <summary>
    /// A rule never applies if its left side has a terminal that no rule gives. It is a label or a bullet.
    /// </summary>
    private IEnumerable<Doubt> OfLeftSides()
    {
        HashSet<string> given = [.. _terminals.Select(piece => piece.Text)];
        return productions
            .Where(production => production.Left.Count > 1)
            .Select(production =>
                production.Left.Find(piece => piece.IsWord && isTerminal(piece) && !given.Contains(piece.Text))
            )
            .OfType<Piece>()
            .Select(piece =>
                Doubt.OfSymbol(
                    piece,
                    "a terminal of the left side, which no rule gives",
                    "If it is a label or a part of the arrow, remove it."
                )
            );
    }

    /// <summary>In <c>{S -> a}</c> and <c>S: -> a</c>, a mark has become a part of the name.</summary>
    private IEnumerable<Doubt> OfMarkedNames() =>
        productions
            .Where(production => production.Left is [{ IsWord: true } name] && MarkedName.IsMatch(name.Text))
            .Select(production => production.Left[0])
            .Select(name => new Doubt(
                name,
                "the name of a nonterminal",
                "If the mark is no part of the name, remove it. If it is, use <angle brackets> and start with a letter."
            ));

    private IEnumerable<Doubt> OfForeignSigns()
    {
        foreach (Piece piece in _terminals.Where(piece => piece.IsWord))
        {
            ReadOnlySpan<char> after = piece.Location.File.Text.AsSpan(piece.End);
            if (piece.Text is "¦" or "ǀ" or "❘" or "⎮" or "⏐" or "┃" or "丨")
            {
                yield return Doubt.OfSymbol(piece, "a terminal", BarAdvice);
            }
            else if (
                piece.Text.EndsWith('\\') && after is [>= 'a' and <= 'z', >= 'a' and <= 'z', >= 'a' and <= 'z', ..]
            )
            {
                yield return Doubt.OfSymbol(
                    piece,
                    "a terminal, not as the start of a TeX command",
                    "Write the sign itself, such as | or ε."
                );
            }
        }
    }

    /// <summary>
    /// Where nonterminals are in small letters and terminals in quotes, a bare word is a name that lacks a rule.
    /// </summary>
    private IEnumerable<Doubt> OfNamesWithoutRule()
    {
        Piece[] words = [.. _terminals.Where(piece => piece.Text.Any(char.IsLetter) && !piece.IsImplied)];
        bool hasSmallNames = productions.Exists(production =>
            production.Left is [{ IsWord: true } name] && char.IsLower(name.Text[0])
        );
        if (!hasSmallNames || words.Count(piece => piece.IsWord) * 2 > words.Length)
        {
            return [];
        }

        return words
            .Where(piece => piece.IsWord)
            .Select(piece =>
                Doubt.OfSymbol(piece, "a terminal, as it has no rule", "If it is a nonterminal, give it a rule.")
            );
    }

    /// <summary>In <c>&lt;if&gt; ::= if &lt;test&gt;</c>, the keyword has the name of a nonterminal.</summary>
    private IEnumerable<Doubt> OfNamesWithoutBrackets()
    {
        Piece[] heads = [.. productions.SelectMany(production => production.Left)];
        HashSet<string> angled = [.. heads.Where(head => head.Kind == PieceKind.Angled).Select(head => head.Text)];
        angled.ExceptWith(heads.Where(head => head.IsWord).Select(head => head.Text));
        return productions
            .SelectMany(production => production.Right)
            .Where(piece =>
                piece.IsWord && !char.IsUpper(piece.Text[0]) && angled.Contains(piece.Text) && !isTerminal(piece)
            )
            .Select(piece => new Doubt(
                piece,
                "a nonterminal",
                $"For the terminal, write '{piece.Text}' in quotes. For the nonterminal, write <{piece.Text}>."
            ));
    }

    /// <summary>In <c>S -> a S b | ab</c>, the spaces make <c>ab</c> one terminal.</summary>
    private IEnumerable<Doubt> OfWholeWords()
    {
        HashSet<char> letters =
        [
            .. productions
                .SelectMany(production => production.Right)
                .Where(piece => piece.Text.Length == 1 && !piece.IsImplied)
                .Select(piece => piece.Text[0]),
        ];

        if (letters.Count(char.IsLower) >= ManyLetters)
        {
            return [];
        }

        return _terminals
            .Where(piece => piece is { IsWord: true, Text.Length: > 1, IsImplied: false })
            .Where(piece => piece.Text.All(letter => char.IsLetterOrDigit(letter) && letters.Contains(letter)))
            .Select(piece =>
                Doubt.OfSymbol(
                    piece,
                    "one terminal",
                    "For several, put spaces between them, or give --symbols compact."
                )
            );
    }
}
