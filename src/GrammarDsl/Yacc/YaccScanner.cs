using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Yacc;

internal enum YaccKind
{
    Name,
    Number,
    Character,
    String,
    Directive,

    /// <summary><c>%%</c></summary>
    Divider,

    /// <summary><c>%{ ... %}</c></summary>
    Prologue,

    /// <summary><c>{ ... }</c></summary>
    Code,

    /// <summary><c>&lt;type&gt;</c></summary>
    Tag,

    /// <summary><c>[name]</c></summary>
    Label,

    /// <summary>The unquoted file name of GPPG's <c>%output=Parser.cs</c>.</summary>
    Path,

    /// <summary>Any other character.</summary>
    Mark,
    End,
}

internal sealed record YaccToken(YaccKind Kind, Location Location)
{
    public string Text => field ??= Location.Text;

    public bool IsSymbol => Kind is YaccKind.Name or YaccKind.Character or YaccKind.String;

    /// <summary>The value of a decimal or hexadecimal number. Null for any other token, and if it is too large.</summary>
    public int? Number
    {
        get
        {
            bool isHex = Text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
            NumberStyles style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
            bool isNumber = int.TryParse(isHex ? Text[2..] : Text, style, CultureInfo.InvariantCulture, out int value);
            return isNumber && value >= 0 ? value : null;
        }
    }

    public bool Is(string mark) => Kind == YaccKind.Mark && Text == mark;
}

/// <summary>Cuts a Yacc file into tokens, up to its epilogue.</summary>
internal static partial class YaccScanner
{
    private const string Blanks = @"(?>(\s|,|//[^\r\n]*|/\*.*?\*/)*)";

    // A comma is white space, as in Bison. A translatable alias, _("text"), is read as its string.
    [GeneratedRegex(
        $$"""
            \G( (?<=%(output|importtokens)[ \t]{0,9}=[ \t]{0,9})(?<Path>(?!@?"|/[/*])\S+)
            | [\s,\uFEFF\x1A]+ | //[^\r\n]* | /\*.*?\*/ | (?<=^|\n)\#\s*(line\b|\d)[^\r\n]* | (?<Unclosed>/\*)
            | (?<Divider>%%) | (?<Prologue>%\{) | (?<Code>(%\?\s*)?\{) | (?<Directive>%([A-Za-z][\w-]*|[<>=02]))
            | _\(\s*(?<String>"([^"\\\r\n]|\\.)*")\s*\) | (?<String>@"([^"]|"")*"|"([^"\\\r\n]|\\.)*")
            | (?<Character>'([^'\\\r\n]|\\.)+'|''') | (?<Number>0[xX][0-9A-Fa-f]+|[0-9]+) | (?<Name>[\p{L}_.$][\w.$-]*)
            | (?<Label>\[ {{Blanks}} [\p{L}_.][\w.-]* {{Blanks}} \]) | (?<Tag><)
            | (?<Mark>\\['"]|[\uD800-\uDBFF]?.) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline
    )]
    private static partial Regex Next { get; }

    [GeneratedRegex($@"^\[{Blanks}(?<name>[\w.-]+)", RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex LabelName { get; }

    /// <summary>The last token is the end: of the file, or of the rules.</summary>
    /// <exception cref="SyntaxException">Something is never closed.</exception>
    public static List<YaccToken> Scan(SourceFile file, CodeSyntax codeSyntax)
    {
        var code = new CodeScanner(file, codeSyntax);
        List<YaccToken> tokens = [];
        int at = 0;
        int dividers = 0;
        while (at < file.Text.Length)
        {
            Match match = Next.Match(file.Text, at);
            Group? group = match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
            if (group?.Name == "Unclosed")
            {
                throw new SyntaxException(file.At(at, at + 2), "this comment is never closed");
            }

            YaccKind? kind = group is null ? null : Enum.Parse<YaccKind>(group.Name);
            if (kind == YaccKind.Divider && ++dividers == 2)
            {
                break;
            }

            int end = at + match.Length;
            at = kind switch
            {
                YaccKind.Prologue => code.EndOfPrologue(at)
                    ?? throw new SyntaxException(file.At(at, end), "this '%{' is never closed by '%}'"),
                YaccKind.Code => code.ReadBlock(end - 1)?.End
                    ?? throw new SyntaxException(file.At(end - 1, end), "this '{' is never closed"),
                YaccKind.Tag => EndOfTag(file, at),
                _ => end,
            };
            if (kind is { } known)
            {
                tokens.Add(
                    new YaccToken(
                        known,
                        file.At(group!.Index, known == YaccKind.String ? group.Index + group.Length : at)
                    )
                );
            }
        }

        return [.. tokens, new YaccToken(YaccKind.End, file.At(at, at))];
    }

    /// <summary>The name between a label's brackets.</summary>
    public static string NameOf(YaccToken label) => LabelName.Match(label.Text).Groups["name"].Value;

    // A tag may hold other tags, the arrow ->, and line ends. One that runs into a directive has lost its end.
    private static int EndOfTag(SourceFile file, int start)
    {
        int depth = 0;
        for (int at = start; at < file.Text.Length && !file.Text.AsSpan(at).StartsWith("\n%"); at++)
        {
            if (file.Text[at] == '<')
            {
                depth++;
            }
            else if (file.Text[at] == '>' && file.Text[at - 1] != '-')
            {
                depth--;
            }

            if (depth == 0)
            {
                return at + 1;
            }
        }

        throw new SyntaxException(
            file.At(start, start + 1),
            "this '<' is never closed",
            "A type is written <type>. For the character itself, put it in quotes."
        );
    }

    /// <summary>The text of a character or a string, with C's escapes worked out.</summary>
    public static string ValueOf(YaccToken quoted) =>
        quoted.Text[0] == '@' ? quoted.Text[2..^1].Replace("\"\"", "\"") : Escape.Replace(quoted.Text[1..^1], Unescape);

    [GeneratedRegex(
        @"\\((?<octal>[0-7]{1,3})|x0*(?<hex>[0-9A-Fa-f]{1,4})|u(?<hex>[0-9A-Fa-f]{4})|U00(?<hex>[0-9A-Fa-f]{6})|.)"
    )]
    private static partial Regex Escape { get; }

    private static string Unescape(Match escape)
    {
        int value =
            escape.Groups["octal"].Success ? Convert.ToInt32(escape.Groups["octal"].Value, 8)
            : escape.Groups["hex"].Success ? Convert.ToInt32(escape.Groups["hex"].Value, 16)
            : "abefnrtv".IndexOf(escape.Value[1]) is >= 0 and int known ? "\a\b\e\f\n\r\t\v"[known]
            : escape.Value[1];
        return (Rune.TryCreate(value, out Rune rune) ? rune : Rune.ReplacementChar).ToString();
    }
}
