using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Reads the opening of a declaration, however a course words it: <c>initial 0</c>, <c>initial = 0</c>,
/// <c>Final states: 1</c> or <c>États finaux : 1</c>. An opening is a keyword, then an optional filler word such as
/// "states", and then an optional separator.
/// </summary>
internal sealed partial class Declarations(List<SourceLine> lines, List<Doubt> doubts)
{
    private readonly bool _mayBeFromFirstRelease =
        lines.Count > 0 && FirstReleaseFiles.HasHeader(lines[0].Location.File);

    /// <summary>The states and letters of the moves. Such a word is never a part of an opening.</summary>
    private HashSet<string> NamesInMoves =>
        field ??= Piece.TextsOf(
            lines.Where(line => line.Arrow is not null).SelectMany(line => CommaLists.Items(line.Pieces))
        );

    [GeneratedRegex(
        """
            ^( (?<keyword>initial|start|finals?|accepting|accept|alphabet|states|stack) (?=[\s:=]|$)
               (\s+(?<filler>states?|symbol)(?=[\s:=]) | \s+(?-i:[ΣA])(?=\s*=\s*\{))?
             | ([ée]tats?\s+)?(?<keyword>initia(l|ux)|fina(ls?|ux)|acceptants?|termina(l|ux)) (?=\s*[:=])
             | (?<keyword>[ée]tats) (?=\s*[:=]) )
            (\s*(?<separator>:=|[:=]))?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Opening { get; }

    /// <summary>The kind of declaration that a line is. Null if the line is not a declaration.</summary>
    public static LineKind? KindOf(SourceLine line)
    {
        Group keyword = OpeningOf(line).Groups["keyword"];
        if (!keyword.Success)
        {
            return null;
        }

        return keyword.Value.ToLowerInvariant() switch
        {
            "start" or "initial" or "initiaux" => LineKind.Initial,
            "états" or "etats" or "states" => LineKind.States,
            "accept" => LineKind.Accept,
            "alphabet" => LineKind.Alphabet,
            "stack" => LineKind.Stack,
            _ => LineKind.Final,
        };
    }

    /// <summary>The pieces that a declaration lists after its opening.</summary>
    public List<Piece> ArgumentsOf(SourceLine line)
    {
        Match opening = OpeningOf(line);
        Group keyword = opening.Groups["keyword"];
        int keywordEnd = keyword.Index + keyword.Length;
        List<Piece> afterKeyword = PiecesAfter(line, keywordEnd);
        if (_mayBeFromFirstRelease && afterKeyword.TrueForAll(FirstReleaseFiles.CouldHaveWritten))
        {
            return FirstReleaseFiles.KeepAsNames(afterKeyword, NamesInMoves, doubts);
        }

        List<Piece> afterOpening = PiecesAfter(line, opening.Length);
        Group separator = opening.Groups["separator"];
        bool isSeparatorAttached = separator.Success && separator.Index == keywordEnd;
        if (isSeparatorAttached || opening.Length == keywordEnd)
        {
            return afterOpening;
        }

        // A filler or a separator follows the keyword, but it may also be the first argument.
        bool isAlphabet = KindOf(line) == LineKind.Alphabet;
        if (EndsInName(opening, isAlphabet) || afterOpening.TrueForAll(CommaLists.IsComma))
        {
            return afterKeyword;
        }

        // In "alphabet = a b", the = is read as a letter that no move uses, but it may be a separator.
        if (isAlphabet && afterKeyword[0].Is("=") && !IsSetOrCommaList(afterOpening) && !HasOtherSeparator(line))
        {
            doubts.Add(Doubt.OfSymbol(afterKeyword[0], "a letter", "If it only follows the keyword, remove it."));
            return afterKeyword;
        }

        return afterOpening;
    }

    /// <summary>Matches from the first piece of a line. The match fails if the line is not a declaration.</summary>
    private static Match OpeningOf(SourceLine line) =>
        line is { Arrow: null, Pieces: [{ IsWord: true } first, ..] }
            ? Opening.Match(line.Location.File.Text[first.Start..line.End])
            : Match.Empty;

    /// <summary>The pieces after the given number of characters, counted from the first piece.</summary>
    private static List<Piece> PiecesAfter(SourceLine line, int length)
    {
        int offset = line.Pieces[0].Start + length;
        List<Piece> rest = [];
        foreach (Piece piece in line.Pieces.Where(piece => piece.End > offset))
        {
            int skipped = Math.Clamp(offset - piece.Start, 0, piece.Text.Length);
            rest.Add(skipped == 0 ? piece : piece.PartFrom(skipped));
        }

        return rest;
    }

    private static bool IsSetOrCommaList(List<Piece> arguments) =>
        arguments[0].Text is ['{', _, ..] || arguments.Exists(piece => piece.IsWord && piece.Text.Contains(','));

    /// <summary>Whether the filler or the separator that ends an opening is really a state or a letter.</summary>
    private bool EndsInName(Match opening, bool isAlphabet)
    {
        Group filler = opening.Groups["filler"];
        Group separator = opening.Groups["separator"];
        if (separator.Success)
        {
            return !filler.Success && NamesInMoves.Contains(separator.Value);
        }

        return NamesInMoves.Contains(filler.Value) || (filler.Success && isAlphabet);
    }

    /// <summary>Whether any other declaration of the file has a separator.</summary>
    private bool HasOtherSeparator(SourceLine line) =>
        lines.Exists(other => other != line && OpeningOf(other).Groups["separator"].Success);
}
