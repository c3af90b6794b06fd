using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Cuts a line of a grammar or an automaton into pieces. It accepts what is typed on a keyboard, and also the arrows,
/// quotes and bullets of text that is copied from a slide.
/// </summary>
internal static partial class LineScanner
{
    /// <summary>U+F0AE and U+F0E0 are the arrows of the Symbol and Wingdings fonts.</summary>
    private const string Arrow = @"[-–—−]{1,8}[>→]|::=|[→⟶➔➝➞\uF0AE\uF0E0]";
    private const string Blank = @"[\s\u200B\u2060\uFEFF]";
    private const string Angled = @"<(?<angled>[\p{L}_][^<>|]*)>|[⟨〈〈](?<angled>[^⟩〉〉|]+)[⟩〉〉]";

    /// <summary>
    /// A quote after a letter is a prime, as in <c>E'</c>, unless it opens a mark, as in <c>x'+'</c>.
    /// </summary>
    private const string QuotedMark = @"'[^\w\s')}]+'";

    /// <summary>A word ends before a blank, and before whatever starts another kind of piece.</summary>
    private const string EndOfWord = $$"""
        {{Arrow}}|{{Blank}}|[|∣｜│\#⟨〈〈]|"[^"]+"|(?<![\p{L}\p{M}\p{N}'])'[^'\s]+'|{{QuotedMark}}|<[\p{L}_][^<>|]*>
        """;

    /// <summary>Matches the blanks before the next piece, and that piece. Exactly one named group matches.</summary>
    [GeneratedRegex(
        $$"""
            \G{{Blank}}*(
                (?<arrow>{{Arrow}}) | (?<bar>[|∣｜│]) | (?<comment>\#.*) | {{Angled}}
              | '(?<quoted>[^']*)' | "(?<quoted>[^"]*)"
              | [‘’](?<quoted>.+?)[’'](?![\p{L}’]) | [“”„](?<quoted>.+?)[”“](?!”)
              | «(?>\s*)(?<quoted>[^«»]*[^«»\s])\s*»
              | (?<unclosed>['"‘“])
              | (?<word>((?!{{EndOfWord}}).)+|\S)
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NextPiece { get; }

    /// <summary>
    /// Matches what is skipped at the start of a line: a bullet, and a rule's number such as <c>(1)</c>, <c>[1]</c>,
    /// <c>1.</c>, <c>1)</c> or <c>R1:</c>.
    /// </summary>
    [GeneratedRegex(
        $@"^{Blank}*([•◦▪▫●○■□‣⁃·►▶➢\uF0A7\uF0B7\uF0D8]{Blank}*|[-*–—]{Blank}+)?"
            + $@"((\([A-Za-z]?\d+[a-z]?\)|\[\d+\]|[RrPp]\d+{Blank}*:(?!:)){Blank}*|\d+[.):]{Blank}+)?"
    )]
    private static partial Regex ListMarker { get; }

    /// <summary>Scans one line.</summary>
    /// <param name="line">The line in its file.</param>
    /// <param name="text">The text of the line, in which <see cref="SourceLine"/> may have overwritten marks.</param>
    public static Result Scan(Location line, string text)
    {
        List<Piece> pieces = [];
        Location? comment = null;
        Location? unclosedQuote = null;
        int start = ListMarker.Match(text).Length;
        for (Match match = NextPiece.Match(text, start); match.Success; match = match.NextMatch())
        {
            // The first group of a match is the whole match.
            Group group = match.Groups.Values.Skip(1).First(group => group.Success);
            int blanks = match.Value.TakeWhile(IsBlank).Count();
            Location location = line.Slice(match.Index + blanks, match.Length - blanks);
            bool isInvisibleWord = group.Name == "word" && IsBlank(group.Value[0]);
            if (group.Name == "comment")
            {
                comment = location;
            }
            else if (group.Name == "unclosed")
            {
                unclosedQuote ??= location;
            }
            else if (!isInvisibleWord)
            {
                pieces.Add(PieceOf(group, location));
            }
        }

        return new Result(pieces, comment, unclosedQuote);
    }

    public static SyntaxException UnclosedQuoteError(Location quote) =>
        new(
            quote,
            "this quote is not closed on its line",
            "For the character itself, put it in quotes of the other kind."
        );

    /// <summary>Makes a piece from a group of <see cref="NextPiece"/> that is named after a kind of piece.</summary>
    private static Piece PieceOf(Group group, Location location)
    {
        PieceKind kind = Enum.Parse<PieceKind>(group.Name, ignoreCase: true);

        // A word takes its text from the file, since some of its characters may be overwritten in the scanned text.
        string text = kind switch
        {
            PieceKind.Angled => group.Value.Trim(),
            PieceKind.Word => LookAlikes.Upright(location.Text),
            _ => group.Value,
        };
        return new Piece(kind, WordSplitter.Fold(text), location);
    }

    private static bool IsBlank(char character) =>
        char.IsWhiteSpace(character) || character is '\u200B' or '\u2060' or '\uFEFF';

    /// <summary>The pieces of a line, with its comment and its first unclosed quote if it has them.</summary>
    public readonly record struct Result(List<Piece> Pieces, Location? Comment, Location? UnclosedQuote);
}
