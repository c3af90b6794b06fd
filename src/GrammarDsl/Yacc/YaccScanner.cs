using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Splits a Yacc file into tokens. The epilogue, which follows the second <c>%%</c>, is not read.</summary>
internal sealed partial class YaccScanner
{
    private const string BlanksInLabel = @"(?>(\s|,|//[^\r\n]*|/\*.*?\*/)*)";
    private const string UnclosedCommentGroup = "UnclosedComment";
    private const int DividersBeforeEpilogue = 2;

    private readonly SourceFile _file;
    private readonly CodeScanner _code;

    private YaccScanner(SourceFile file, CodeSyntax codeSyntax)
    {
        _file = file;
        _code = new CodeScanner(file, codeSyntax);
    }

    /// <summary>
    /// Matches at any offset. The name of the group that matches is the token's kind, and text that is in no group is
    /// skipped. For a prologue, code or a tag, only the opening is matched.
    /// </summary>
    [GeneratedRegex(
        $$"""
            \G(
              # GPPG takes a file name without quotes after these two directives.
              (?<=%(output|importtokens)[ \t]{0,9}=[ \t]{0,9})(?<Path>(?!@?"|/[/*])\S+)

              # White space, comments and line directives are skipped. A comma is white space, as in Bison.
            | [\s,\uFEFF\x1A]+ | //[^\r\n]* | /\*.*?\*/ | (?<=^|\n)\#\s*(line\b|\d)[^\r\n]*
            | (?<{{UnclosedCommentGroup}}>/\*)

            | (?<Divider>%%)
            | (?<Prologue>%\{)
            | (?<Code>(%\?\s*)?\{)
            | (?<Directive>%([A-Za-z][\w-]*|[<>=02]))

              # Bison's translatable alias, _("text"), is read as its string.
            | _\(\s*(?<String>"([^"\\\r\n]|\\.)*")\s*\)
            | (?<String>@"([^"]|"")*"|"([^"\\\r\n]|\\.)*")
            | (?<Character>'([^'\\\r\n]|\\.)+'|''')
            | (?<Number>0[xX][0-9A-Fa-f]+|[0-9]+)
            | (?<Name>[\p{L}_.$][\w.$-]*)
            | (?<Label>\[ {{BlanksInLabel}} [\p{L}_.][\w.-]* {{BlanksInLabel}} \])
            | (?<Tag><)
            | (?<Punctuation>\\['"]|[\uD800-\uDBFF]?.)
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline
    )]
    private static partial Regex NextToken { get; }

    [GeneratedRegex($@"^\[{BlanksInLabel}(?<name>[\w.-]+)", RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex LabelName { get; }

    /// <summary>Returns the tokens of a file. The last one is always <see cref="YaccTokenKind.End"/>.</summary>
    /// <exception cref="SyntaxException">A comment, a prologue, code or a tag is never closed.</exception>
    public static List<YaccToken> Scan(SourceFile file, CodeSyntax codeSyntax) =>
        new YaccScanner(file, codeSyntax).Scan();

    /// <summary>Returns the name between a label's brackets, without the blanks and comments around it.</summary>
    public static string NameOfLabel(YaccToken label) => LabelName.Match(label.Text).Groups["name"].Value;

    /// <summary>Returns the named group that took part in a match, or null if the text is to be skipped.</summary>
    private static Group? MatchedGroup(Match match)
    {
        // Group 0 is the whole match.
        for (int number = 1; number < match.Groups.Count; number++)
        {
            if (match.Groups[number].Success)
            {
                return match.Groups[number];
            }
        }

        return null;
    }

    private List<YaccToken> Scan()
    {
        List<YaccToken> tokens = [];
        int offset = 0;
        int dividerCount = 0;
        while (offset < _file.Text.Length)
        {
            Match match = NextToken.Match(_file.Text, offset);
            int matchEnd = offset + match.Length;
            Group? group = MatchedGroup(match);
            if (group is null)
            {
                offset = matchEnd;
                continue;
            }

            YaccToken token = ReadToken(group);
            if (token.Kind == YaccTokenKind.Divider)
            {
                dividerCount++;
            }

            if (dividerCount == DividersBeforeEpilogue)
            {
                break;
            }

            tokens.Add(token);

            // Code ends after its match, and the string in _("text") ends before its match does.
            offset = Math.Max(matchEnd, token.Location.Span.End);
        }

        tokens.Add(new YaccToken(YaccTokenKind.End, _file.At(offset, offset)));
        return tokens;
    }

    private YaccToken ReadToken(Group group)
    {
        int start = group.Index;
        int groupEnd = start + group.Length;
        if (group.Name == UnclosedCommentGroup)
        {
            throw new SyntaxException(_file.At(start, groupEnd), "this comment is never closed");
        }

        YaccTokenKind kind = Enum.Parse<YaccTokenKind>(group.Name);
        int end = kind switch
        {
            YaccTokenKind.Prologue => EndOfPrologue(start),
            YaccTokenKind.Code => EndOfCode(openingBrace: groupEnd - 1),
            YaccTokenKind.Tag => EndOfTag(start),
            _ => groupEnd,
        };
        return new YaccToken(kind, _file.At(start, end));
    }

    private int EndOfPrologue(int start) =>
        _code.EndOfPrologue(start)
        ?? throw new SyntaxException(_file.At(start, start + "%{".Length), "this '%{' is never closed by '%}'");

    private int EndOfCode(int openingBrace) =>
        _code.ReadBlock(openingBrace)?.End
        ?? throw new SyntaxException(_file.At(openingBrace, openingBrace + 1), "this '{' is never closed");

    // A tag may hold other tags, the arrow -> and line breaks, as in <map<int, a->b>>. If a tag reaches a line that
    // starts with a directive, its closing bracket is missing.
    private int EndOfTag(int start)
    {
        string text = _file.Text;
        int depth = 0;
        for (int offset = start; offset < text.Length && !text.AsSpan(offset).StartsWith("\n%"); offset++)
        {
            if (text[offset] == '<')
            {
                depth++;
            }
            else if (text[offset] == '>' && text[offset - 1] != '-')
            {
                depth--;
            }

            if (depth == 0)
            {
                return offset + 1;
            }
        }

        throw new SyntaxException(
            _file.At(start, start + 1),
            "this '<' is never closed",
            "A type is written <type>. For the character itself, put it in quotes."
        );
    }
}
