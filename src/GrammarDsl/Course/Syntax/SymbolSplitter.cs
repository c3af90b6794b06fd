using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Splits the words of a grammar into symbols. In a compact file, <c>aSb</c> is three symbols. In a spaced file, a word
/// is split only at marks, so <c>(E)</c> is three symbols and <c>id</c> is one. Unless the options give the style, the
/// splitter detects it.
/// </summary>
internal sealed partial class SymbolSplitter
{
    /// <summary>The words that stand alone on a left side.</summary>
    private readonly HashSet<string> _heads;

    /// <summary>The words that are never split.</summary>
    private readonly HashSet<string> _wholeWords;

    /// <summary>The different lengths of <see cref="_wholeWords"/>, longest first.</summary>
    private readonly int[] _wholeWordLengths;

    /// <summary>The words that are split into letters even in a spaced file, as the other operand does so.</summary>
    private readonly HashSet<string> _splitWords;

    public SymbolSplitter(List<CourseProduction> productions, HashSet<string> declaredTerminals, ReadingOptions options)
    {
        _heads = Piece.TextsOf(
            productions.Where(production => production.Left is [{ IsWord: true }]).Select(production => production.Head)
        );
        Style = options.Style ?? DetectStyle(productions, declaredTerminals);
        _splitWords = [.. options.SplitWords.Except(declaredTerminals)];
        _wholeWords = [.. declaredTerminals, .. options.WholeWords];
        if (IsCompact)
        {
            _wholeWords.UnionWith(_heads.Where(head => ShortName.IsMatch(head)));
        }

        _wholeWordLengths = [.. _wholeWords.Select(word => word.Length).Distinct().OrderDescending()];
    }

    public SymbolStyle Style { get; }

    public bool IsCompact => Style == SymbolStyle.Compact;

    /// <summary>Matches a name that a compact file can have: one letter, with digits, a subscript or primes.</summary>
    [GeneratedRegex(@"^\p{L}\p{M}*(\d+|_\w+|_\{\w+\}|[₀-₉]+)?['′″]*$")]
    private static partial Regex ShortName { get; }

    /// <summary>
    /// Matches one symbol of a compact file: a capital with its subscript and primes, or a character.
    /// </summary>
    [GeneratedRegex(@"\G(\p{Lu}\p{M}*(_\w|_\{\w+\}|[₀-₉]+)?['′″]*|[\uD800-\uDBFF]?.\p{M}*)")]
    private static partial Regex CompactSymbol { get; }

    /// <summary>Matches a name, which may have marks inside it, or a bracket, or a run of other marks.</summary>
    [GeneratedRegex(@"(?<name>\w+(\^<[\w/^-]+>|[-./'^]\w+|_\{\w+\}|[₀-₉]+)*['′″]*)|[()\[\]{}]|[^\w()\[\]{}]+")]
    private static partial Regex SpacedSymbol { get; }

    /// <summary>Matches a name that has no marks but its primes, or else one character.</summary>
    [GeneratedRegex(@"\w+['′″]*|.")]
    private static partial Regex SimpleNameOrMark { get; }

    /// <summary>Matches words such as <c>Det</c> and <c>isEmpty</c>, which are not symbols run together.</summary>
    [GeneratedRegex(@"^\p{Lu}\p{Ll}{2}|\p{Ll}{3}")]
    private static partial Regex NaturalWord { get; }

    /// <summary>The production with one piece for each symbol.</summary>
    public CourseProduction Split(CourseProduction production) =>
        production with
        {
            Left = [.. production.Left.SelectMany(Split)],
            Right = [.. production.Right.SelectMany(Split)],
        };

    /// <summary>The symbols of a piece.</summary>
    public IEnumerable<Piece> Split(Piece piece)
    {
        if (!piece.IsWord || piece.IsEpsilon || _wholeWords.Contains(piece.Text))
        {
            return [piece];
        }

        if (IsCompact)
        {
            return SplitIntoLetters(piece);
        }

        if (_heads.Contains(piece.Text))
        {
            return [piece];
        }

        return SpacedSymbol.Matches(piece.Text).SelectMany(part => SplitSpacedPart(piece, part));
    }

    private static bool HasSpace(List<Piece> side) =>
        Piece.AnyNeighbours(side, (first, second) => first.End < second.Start);

    private IEnumerable<Piece> SplitIntoLetters(Piece word)
    {
        int offset = 0;
        while (offset < word.Text.Length)
        {
            int length = Math.Max(LongestWholeWordAt(word.Text, offset), CompactSymbol.Match(word.Text, offset).Length);
            yield return word.Part(offset, length);
            offset += length;
        }
    }

    /// <summary>The length of the longest of <see cref="_wholeWords"/> that starts at an offset, or zero.</summary>
    private int LongestWholeWordAt(string text, int offset)
    {
        foreach (int length in _wholeWordLengths)
        {
            if (offset + length <= text.Length && _wholeWords.Contains(text.Substring(offset, length)))
            {
                return length;
            }
        }

        return 0;
    }

    /// <summary>
    /// Splits a name at its inner marks if it joins nonterminals. <c>E-T</c> is a subtraction if E and T have rules,
    /// while <c>peut-être</c> is one word.
    /// </summary>
    private IEnumerable<Piece> SplitSpacedPart(Piece word, Match match)
    {
        Piece part = word.Part(match.Index, match.Length);
        if (_heads.Contains(part.Text))
        {
            return [part];
        }

        if (_splitWords.Contains(part.Text))
        {
            return SplitIntoLetters(part);
        }

        MatchCollection innerParts = SimpleNameOrMark.Matches(part.Text);
        bool joinsNonterminals =
            match.Groups["name"].Success
            && innerParts.Any(inner => _heads.Contains(inner.Value))
            && innerParts.All(inner => _heads.Contains(inner.Value) || !char.IsUpper(inner.Value[0]));
        return joinsNonterminals ? innerParts.Select(inner => part.Part(inner.Index, inner.Length)) : [part];
    }

    private SymbolStyle DetectStyle(List<CourseProduction> productions, HashSet<string> declaredTerminals)
    {
        if (productions is not [{ Left: [Piece start] }, ..] || !ShortName.IsMatch(start.Text))
        {
            return SymbolStyle.Spaced;
        }

        // A long left side is either a name, or symbols run together as in CB -> BC.
        HashSet<string> longHeads = [.. _heads.Where(head => !ShortName.IsMatch(head))];
        List<Piece> spacedPieces = PiecesOfSidesWithSpaces(productions);
        bool hasLongName =
            longHeads.Any(head => !head.Any(char.IsUpper) || NaturalWord.IsMatch(head))
            || spacedPieces.Exists(piece => piece.IsWord && longHeads.Contains(piece.Text));
        if (hasLongName)
        {
            return SymbolStyle.Spaced;
        }

        bool hasSpaces = spacedPieces.Count > 0;
        bool isCompact =
            HasSymbolsRunTogether(productions, declaredTerminals, hasSpaces) || (!hasSpaces && longHeads.Count == 0);
        return isCompact ? SymbolStyle.Compact : SymbolStyle.Spaced;
    }

    private static List<Piece> PiecesOfSidesWithSpaces(List<CourseProduction> productions) =>
        [
            .. productions
                .SelectMany(production => new[] { production.Left, production.Right })
                .Where(HasSpace)
                .SelectMany(side => side),
        ];

    /// <summary>
    /// Whether a right side has a word such as <c>aSb</c>, which has a capital but is not a known name. In a file that
    /// has spaces, each capital of the word must also occur on a left side.
    /// </summary>
    private bool HasSymbolsRunTogether(
        List<CourseProduction> productions,
        HashSet<string> declaredTerminals,
        bool hasSpaces
    )
    {
        HashSet<char> leftCharacters = [.. Piece.Concat(productions.SelectMany(production => production.Left))];
        bool IsUnknownWithCapital(string word) =>
            word.Length > 1 && word.Any(char.IsUpper) && !_heads.Contains(word) && !declaredTerminals.Contains(word);
        bool HasOnlyKnownCapitals(string word) =>
            word.Where(char.IsUpper).All(leftCharacters.Contains) && !NaturalWord.IsMatch(word);

        return productions
            .SelectMany(production => production.Right)
            .Where(piece => piece.IsWord)
            .SelectMany(piece => SimpleNameOrMark.Matches(piece.Text))
            .Select(match => match.Value)
            .Any(word => IsUnknownWithCapital(word) && (!hasSpaces || HasOnlyKnownCapitals(word)));
    }
}
