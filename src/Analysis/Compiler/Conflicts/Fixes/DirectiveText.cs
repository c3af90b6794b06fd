using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>A directive in a grammar's text.</summary>
/// <param name="Keyword">Its first word, such as <c>%left</c>.</param>
/// <param name="Arguments">The words after that.</param>
/// <param name="LineStart">Where its first line starts.</param>
/// <param name="LineEnd">Where its last line ends.</param>
internal sealed record Directive(Location Keyword, List<Location> Arguments, int LineStart, int LineEnd);

/// <summary>
/// Finds the directives that start a line. A definition does not keep their places. This is no full reader, and need
/// not be one, since every edit is read again before it is offered.
/// </summary>
internal sealed partial class DirectiveText
{
    private static readonly string[] OldLevelKeywords = ["%binary", "%<", "%>", "%2"];

    private readonly ParserDefinition _definition;
    private readonly List<Directive> _directives = [];

    public DirectiveText(ParserDefinition definition)
    {
        _definition = definition;
        Regex directives = definition.Dialect == Dialect.Yacc ? YaccDirective : LineDirective;
        foreach (
            Match match in directives.Matches(definition.File.Text).Where(match => match.Groups["keyword"].Success)
        )
        {
            Location[] words =
            [
                .. match
                    .Groups["keyword"]
                    .Captures.Concat(match.Groups["word"].Captures)
                    .Select(word => definition.File.At(word.Index, word.Index + word.Length))
                    .TakeWhile(word => definition.Dialect != Dialect.Course || !word.Text.StartsWith('#')),
            ];
            int lineEnd = definition.File.Text.IndexOfAny(['\r', '\n'], words[^1].Span.End);
            _directives.Add(
                new Directive(
                    words[0],
                    [.. words[1..]],
                    match.Index,
                    lineEnd < 0 ? definition.File.Text.Length : lineEnd
                )
            );
        }
    }

    [GeneratedRegex(
        """
            ^[ \t]*/\*(?s:.*?)\*/
            | ^[ \t]*(?<keyword>%[\w-]+)
              (?>[ \t]+ | /\*.*?\*/ | (?!//|/\*)(?<word>'(\\.|[^'\r\n])*'i? | "(\\.|[^"\r\n])*" | \S+))*
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex LineDirective { get; }

    /// <summary>A directive of Yacc goes on to the next one, over any number of lines.</summary>
    [GeneratedRegex(
        """
            /\*(?s:.*?)\*/ | //.* | %\{(?s:.*?)%\}
            | ^[ \t]*(?<keyword>%%)
            | ^[ \t]*(?<keyword>%[\w-]+|%[<>])
              (?>(?>[\s,] | /\*(?s:.*?)\*/ | //.*)* (?<word>'(\\.|[^'\r\n])*' | "(\\.|[^"\r\n])*" | <[^<>]*> | [\w.-]+))*
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex YaccDirective { get; }

    /// <summary>The first directive that starts with these words.</summary>
    public Directive? Find(string keyword, string? firstArgument = null) =>
        _directives.Find(directive =>
            directive.Keyword.Text == keyword
            && (firstArgument is null || directive.Arguments.Take(1).Any(word => word.Text == firstArgument))
        );

    /// <summary>The directive that gives these symbols their precedence.</summary>
    public Directive? FindLevel(IEnumerable<SymbolInfo> members)
    {
        HashSet<string> spellings =
        [
            .. members.SelectMany(member =>
                new[] { member.Spelling, $"'{member.Text}'", $"\"{member.Alias ?? member.Text}\"" }
            ),
        ];
        return _directives.FindLast(directive =>
            IsLevel(directive.Keyword.Text) && directive.Arguments.Exists(word => spellings.Contains(word.Text))
        );
    }

    /// <summary>Adds a line just before the rules.</summary>
    public TextEdit Add(string line)
    {
        if (_definition.Dialect == Dialect.Yacc && Find("%%") is { } divider)
        {
            return TextEdit.Insert(divider.LineStart, $"{line}\n");
        }

        Alternative first = _definition.Alternatives[0];
        int rule = Math.Min(first.Location.Span.Start, _definition[first.Rule].Location.Span.Start);
        int lineStart = _definition.File.Text.AsSpan(0, rule).LastIndexOfAny('\r', '\n') + 1;
        return TextEdit.Insert(lineStart, $"{line}\n");
    }

    private static bool IsLevel(string keyword) =>
        Precedence.AssociativityOf(keyword) is not null || OldLevelKeywords.Contains(keyword);
}
