using System.Buffers;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>How the two formats of automata read and write a name, and a list of names.</summary>
internal static partial class MachineNames
{
    private static readonly SearchValues<char> Members = SearchValues.Create("0123456789,");

    [GeneratedRegex(
        @"^(?!\d+[.):]$|\([A-Za-z]?\d+[a-z]?\)|[RrPp]\d+:)([\p{L}\p{M}\p{N}_{}()][\p{L}\p{M}\p{N}_{}(),;']*(?<![,;])|[+=/!&^~@?$])$"
    )]
    private static partial Regex BareName { get; }

    /// <summary>The letters that spell ε in another way, with at least a likeness.</summary>
    public static List<Piece> OtherEmptyWords(List<Piece> letters, Likeness least)
    {
        bool isCyrillic = EmptyWordSigns.IsCyrillicText(string.Concat(letters.Select(letter => letter.Text)));
        return letters.FindAll(letter =>
            letter.IsWord
            && EmptyWordSigns.LikenessOf(letter.Text) >= least
            && !(isCyrillic && letter.Text is "є" or "Є")
        );
    }

    public static void ReplaceByEmptyWord(List<Piece> pieces, string sign)
    {
        for (int at = 0; at < pieces.Count; at++)
        {
            pieces[at] = pieces[at].Is(sign) ? pieces[at] with { Text = "ε" } : pieces[at];
        }
    }

    /// <summary>Null for the empty word.</summary>
    public static string? LetterOf(Piece piece) =>
        piece.Text == "" || (piece.IsWord && SymbolSplitter.IsEpsilon(piece.Text)) ? null : piece.Text;

    /// <summary>
    /// The pieces of a list that may have commas, other than those inside a name such as <c>{0,1}</c>.
    /// </summary>
    public static IEnumerable<Piece> Items(IEnumerable<Piece> pieces) =>
        pieces.SelectMany(AtCommas).Where(piece => !IsComma(piece));

    public static bool IsComma(Piece piece) => piece is { IsWord: true, Text: "," };

    /// <summary>A word, with each comma outside its brackets as a piece of its own.</summary>
    public static IEnumerable<Piece> AtCommas(Piece piece)
    {
        if (!piece.IsWord || !piece.Text.Contains(','))
        {
            return [piece];
        }

        (List<Piece> parts, int start, int depth) = ([], 0, 0);
        bool nests = Depth(piece.Text) == 0;
        foreach ((int at, char letter) in piece.Text.Index())
        {
            depth +=
                !nests ? 0
                : letter is '{' or '(' ? 1
                : letter is '}' or ')' ? -1
                : 0;
            if (letter == ',' && depth <= 0)
            {
                parts.AddRange(piece.Part(start, at - start), piece.Part(at, 1));
                start = at + 1;
            }
        }

        return parts.Append(piece.Part(start, piece.Text.Length - start)).Where(part => part.Text != "");
    }

    /// <summary>How many more brackets a text opens than it closes.</summary>
    public static int Depth(string text) =>
        text.Sum(letter =>
            letter is '{' or '(' ? 1
            : letter is '}' or ')' ? -1
            : 0
        );

    public static string Spell(string name)
    {
        bool isNumbers =
            name is [_, ..]
            && name.AsSpan() is var text
            && (
                text is ['{', .. var members, '}']
                    ? !members.ContainsAnyExcept(Members)
                    : !text.ContainsAnyExceptInRange('0', '9')
            );
        return
            isNumbers
            || (
                BareName.IsMatch(name)
                && LookAlikes.Upright(name) == name
                && Depth(name) == 0
                && EmptyWordSigns.LikenessOf(name) < Likeness.Certain
                && AtCommas(new Piece(PieceKind.Word, name, Location.Of(""))).Count() == 1
            )
            ? name
            : CourseWriter.Quote(name);
    }

    public static string SpellState(string name) =>
        StateLists.MayBeDoubted(name) ? CourseWriter.Quote(name) : Spell(name);
}
