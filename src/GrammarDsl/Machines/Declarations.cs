using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Reads the start of a declaration, however a course words it: <c>initial 0</c>, <c>initial = 0</c>,
/// <c>Final states: 1</c>, <c>États finaux : 1</c>.
/// </summary>
internal sealed partial class Declarations(List<SourceLine> lines, List<Doubt> doubts)
{
    private readonly bool _mayBeWritten = lines.Count > 0 && WrittenPushdown.HasHeader(lines[0].Location.File);

    /// <summary>The names and letters of the moves. Such a word is no part of a declaration's wording.</summary>
    private HashSet<string> Used =>
        field ??= [
            .. lines
                .Where(line => line.Arrow is not null)
                .SelectMany(line => MachineNames.Items(line.Pieces))
                .Select(piece => piece.Text),
        ];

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

    /// <summary>The keyword of a declaration, in its standard spelling. Null for any other line.</summary>
    public static string? KeywordOf(SourceLine line)
    {
        Group keyword = OpeningOf(line).Groups["keyword"];
        if (!keyword.Success)
        {
            return null;
        }

        return keyword.Value.ToLowerInvariant() switch
        {
            "start" or "initial" or "initiaux" => "initial",
            "états" or "etats" or "states" => "states",
            "accept" => "accept",
            "alphabet" => "alphabet",
            "stack" => "stack",
            _ => "final",
        };
    }

    /// <summary>Whether a word may follow a keyword as a part of its wording, as in <c>final states</c>.</summary>
    public static bool IsFiller(string word) => word.ToLowerInvariant() is "state" or "states" or "symbol";

    /// <summary>What a declaration lists.</summary>
    public List<Piece> ArgumentsOf(SourceLine line)
    {
        Match opening = OpeningOf(line);
        Group keyword = opening.Groups["keyword"];
        Group filler = opening.Groups["filler"];
        Group separator = opening.Groups["separator"];
        int start = line.Pieces[0].Start;
        List<Piece> afterKeyword = After(line, start + keyword.Index + keyword.Length);
        if (_mayBeWritten && afterKeyword.TrueForAll(WrittenPushdown.IsWritable))
        {
            return WrittenPushdown.AsNames(afterKeyword, Used, doubts);
        }

        List<Piece> afterOpening = After(line, start + opening.Length);
        bool isAttached = separator.Success && separator.Index == keyword.Index + keyword.Length;
        if (isAttached || opening.Length == keyword.Index + keyword.Length)
        {
            return afterOpening;
        }

        bool isName = separator.Success
            ? !filler.Success && Used.Contains(separator.Value)
            : Used.Contains(filler.Value) || (filler.Success && KeywordOf(line) == "alphabet");
        if (isName || afterOpening.TrueForAll(MachineNames.IsComma))
        {
            return afterKeyword;
        }

        // An alphabet may have the letter = and no move for it.
        bool mayBeLetter =
            KeywordOf(line) == "alphabet"
            && afterKeyword[0].Is("=")
            && afterOpening[0].Text is not ['{', _, ..]
            && !afterOpening.Exists(piece => piece.IsWord && piece.Text is [_, ..] && piece.Text.Contains(','))
            && !lines.Exists(other => other != line && OpeningOf(other).Groups["separator"].Success);
        if (mayBeLetter)
        {
            doubts.Add(Doubt.OfSymbol(afterKeyword[0], "a letter", "If it only follows the keyword, remove it."));
            return afterKeyword;
        }

        return afterOpening;
    }

    private static Match OpeningOf(SourceLine line) =>
        line is { Arrow: null, Pieces: [{ IsWord: true } first, ..] }
            ? Opening.Match(line.Location.File.Text[first.Start..line.End])
            : Match.Empty;

    private static List<Piece> After(SourceLine line, int offset)
    {
        List<Piece> rest = [];
        foreach (Piece piece in line.Pieces.Where(piece => piece.End > offset))
        {
            int cut = Math.Clamp(offset - piece.Start, 0, piece.Text.Length);
            rest.Add(cut == 0 ? piece : piece.Part(cut, piece.Text.Length - cut));
        }

        return rest;
    }
}
