using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>Cuts a line of course notation into pieces, as it was typed or as it comes out of a slide.</summary>
internal static partial class LineScanner
{
    /// <summary>U+F0AE and U+F0E0 are the arrows of the Symbol and Wingdings fonts.</summary>
    private const string Arrow = @"[-–—−]{1,8}[>→]|::=|[→⟶➔➝➞\uF0AE\uF0E0]";
    private const string Blank = @"[\s\u200B\u2060\uFEFF]";

    /// <summary>After a letter a quote is a prime, but not in <c>x'+'</c>, as no mark takes a prime.</summary>
    private const string QuotedMark = @"'[^\w\s')}]+'";
    private const string Angled = @"<(?<angled>[\p{L}_][^<>|]*)>|[⟨〈〈](?<angled>[^⟩〉〉|]+)[⟩〉〉]";

    [GeneratedRegex(
        $$"""
            \G{{Blank}}*(
                (?<arrow>{{Arrow}}) | (?<bar>[|∣｜│]) | (?<comment>\#.*) | {{Angled}}
              | '(?<quoted>[^']*)' | "(?<quoted>[^"]*)"
              | [‘’](?<quoted>.+?)[’'](?![\p{L}’]) | [“”„](?<quoted>.+?)[”“](?!”) | «(?>\s*)(?<quoted>[^«»]*[^«»\s])\s*»
              | (?<unclosed>['"‘“])
              | (?<word>((?!{{Arrow}}|{{Blank}}|[|∣｜│\#⟨〈〈]|"[^"]+"|(?<![\p{L}\p{M}\p{N}'])'[^'\s]+'|{{QuotedMark}}|<[\p{L}_][^<>|]*>).)+|\S)
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NextPiece { get; }

    /// <summary>A bullet, or a rule's number: <c>(1)</c>, <c>[1]</c>, <c>1.</c>, <c>1)</c>, <c>R1:</c>.</summary>
    [GeneratedRegex(
        $@"^{Blank}*([•◦▪▫●○■□‣⁃·►▶➢\uF0A7\uF0B7\uF0D8]{Blank}*|[-*–—]{Blank}+)?"
            + $@"((\([A-Za-z]?\d+[a-z]?\)|\[\d+\]|[RrPp]\d+{Blank}*:(?!:)){Blank}*|\d+[.):]{Blank}+)?"
    )]
    private static partial Regex Marker { get; }

    /// <summary>The pieces, and the comment and the first unclosed quote if the line has them.</summary>
    /// <param name="line">The line.</param>
    /// <param name="text">Its text, in which <see cref="SourceLine"/> may have masked some characters.</param>
    public static (List<Piece> Pieces, Location? Comment, Location? Unclosed) Scan(Location line, string text)
    {
        List<Piece> pieces = [];
        Location? comment = null;
        Location? unclosed = null;
        for (Match match = NextPiece.Match(text, Marker.Match(text).Length); match.Success; match = match.NextMatch())
        {
            Group group = match.Groups.Values.Skip(1).First(group => group.Success);
            int blanks = match.Value.TakeWhile(IsBlank).Count();
            Location location = line.Slice(match.Index + blanks, match.Length - blanks);
            if (group.Name == "comment")
            {
                comment = location;
            }
            else if (group.Name == "unclosed")
            {
                unclosed ??= location;
            }
            else if (group.Name != "word" || !IsBlank(group.Value[0]))
            {
                PieceKind kind = Enum.Parse<PieceKind>(group.Name, ignoreCase: true);
                pieces.Add(
                    new Piece(
                        kind,
                        WordSplitter.Fold(
                            kind switch
                            {
                                PieceKind.Angled => group.Value.Trim(),
                                PieceKind.Word => LookAlikes.Upright(location.Text),
                                _ => group.Value,
                            }
                        ),
                        location
                    )
                );
            }
        }

        return (pieces, comment, unclosed);
    }

    public static SyntaxException UnclosedQuote(Location quote) =>
        new(
            quote,
            "this quote is not closed on its line",
            "For the character itself, put it in quotes of the other kind."
        );

    private static bool IsBlank(char letter) => char.IsWhiteSpace(letter) || letter is '\u200B' or '\u2060' or '\uFEFF';
}
