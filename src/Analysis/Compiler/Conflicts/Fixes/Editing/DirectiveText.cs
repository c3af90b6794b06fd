using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>A directive in a grammar's text.</summary>
/// <param name="Keyword">Its first word, such as <c>%left</c>.</param>
/// <param name="Arguments">The words after that.</param>
/// <param name="LineStart">Where its first line starts.</param>
/// <param name="LineEnd">Where its last line ends.</param>
internal sealed record Directive(Location Keyword, List<Location> Arguments, int LineStart, int LineEnd);

/// <summary>
/// Finds the directives that start a line, because a definition does not keep their locations. This is only an
/// approximate reader. That is safe, because every edited text is read by the real reader before its fix is offered.
/// </summary>
internal sealed partial class DirectiveText
{
    /// <summary>Early versions of Yacc have these for <c>%nonassoc</c>, <c>%left</c> and <c>%right</c>.</summary>
    private static readonly string[] OldLevelKeywords = ["%binary", "%<", "%>", "%2"];

    private readonly ParserDefinition _definition;
    private readonly List<Directive> _directives;

    public DirectiveText(ParserDefinition definition)
    {
        _definition = definition;
        Regex pattern = definition.Dialect == Dialect.Yacc ? YaccDirective : LineDirective;

        // The patterns also match comments, so that a directive inside one is skipped. Such a match has no keyword.
        _directives =
        [
            .. pattern
                .Matches(definition.File.Text)
                .Where(match => match.Groups["keyword"].Success)
                .Select(ToDirective),
        ];
    }

    /// <summary>In .pg files and course notation, a directive ends with its line.</summary>
    [GeneratedRegex(
        """
            ^[ \t]*/\*(?s:.*?)\*/
            | ^[ \t]*(?<keyword>%[\w-]+)
              (?>[ \t]+ | /\*.*?\*/ | (?!//|/\*)(?<word>'(\\.|[^'\r\n])*'i? | "(\\.|[^"\r\n])*" | \S+))*
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex LineDirective { get; }

    /// <summary>In Yacc, a directive continues until the next one, over any number of lines.</summary>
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
        int ruleStart = Math.Min(first.Location.Span.Start, _definition[first.Rule].Location.Span.Start);
        int lineStart = _definition.File.Text.AsSpan(0, ruleStart).LastIndexOfAny('\r', '\n') + 1;
        return TextEdit.Insert(lineStart, $"{line}\n");
    }

    private Directive ToDirective(Match match)
    {
        SourceFile file = _definition.File;
        Location[] words =
        [
            .. match
                .Groups["keyword"]
                .Captures.Concat(match.Groups["word"].Captures)
                .Select(word => file.At(word.Index, word.Index + word.Length))
                .TakeWhile(word => !StartsComment(word)),
        ];
        int lineBreak = file.Text.IndexOfAny(['\r', '\n'], words[^1].Span.End);
        return new Directive(words[0], [.. words[1..]], match.Index, lineBreak < 0 ? file.Text.Length : lineBreak);
    }

    private bool StartsComment(Location word) => _definition.Dialect == Dialect.Course && word.Text.StartsWith('#');

    private static bool IsLevel(string keyword) =>
        Precedence.AssociativityOf(keyword) is not null || OldLevelKeywords.Contains(keyword);
}
