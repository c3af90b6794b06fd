using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// Splits a GOLD file into logical lines of tokens. In GOLD, a definition ends with its line, unless the next line
/// starts with an operator such as <c>|</c>.
/// </summary>
internal sealed partial class GoldScanner
{
    private const string LineBreakGroup = "LineBreak";
    private const string UnclosedGroup = "Unclosed";
    private const string InvalidGroup = "Invalid";

    private readonly SourceFile _file;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<List<GoldToken>> _logicalLines = [];
    private bool _atLineStart = true;
    private bool _lineHasError;

    private GoldScanner(SourceFile file, DiagnosticBag diagnostics)
    {
        _file = file;
        _diagnostics = diagnostics;
    }

    /// <summary>
    /// Matches at any offset. The group that matches is one of the three named above, or a
    /// <see cref="GoldTokenKind"/>. Text that is in no group is skipped.
    /// </summary>
    [GeneratedRegex(
        $$"""
            \G(
              (?<{{LineBreakGroup}}>[\r\n])

              # White space, !* block comments *! and ! line comments are skipped.
            | [\s\uFEFF\x1A] | !\*.*?\*! | (?<{{UnclosedGroup}}>!\*).* | ![^\r\n]*

            | (?<Parameter>"[^"\r\n]*")
            | (?<Rule><[^<>'\r\n]*>)

              # After @=, the braces may hold comments and inner braces.
            | (?<SetName>\{(?<=@=\s*\{)(?>[^{}!]+|!\*.*?\*!|![^\r\n]*|\{[^{}]*\})*\} | \{[^{}]*\})
            | (?<Set>\[([^\]'\r\n]|'[^'\r\n]*')*\])
            | (?<Quoted>'[^'\r\n]*')
            | (?<Word>[\w.-]+)
            | (?<Operator>::=|@=|[=|+*?()])
            | (?<{{UnclosedGroup}}>["'<\[{])[^\r\n]*
            | (?<{{InvalidGroup}}>[\uD800-\uDBFF]?.)
            )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline
    )]
    private static partial Regex NextToken { get; }

    /// <summary>Returns the logical lines, none of which is empty. It reports at most one error for a line.</summary>
    public static List<List<GoldToken>> Scan(SourceFile file, DiagnosticBag diagnostics)
    {
        var scanner = new GoldScanner(file, diagnostics);
        for (Match match = NextToken.Match(file.Text); match.Success; match = match.NextMatch())
        {
            // The first group is the whole match.
            Group? group = match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
            if (group is not null)
            {
                scanner.Read(group);
            }
        }

        return scanner._logicalLines;
    }

    private static bool ContinuesPreviousLine(GoldToken first) =>
        first is { Kind: GoldTokenKind.Operator } or { Kind: GoldTokenKind.Word, Text: "-" };

    private void Read(Group group)
    {
        switch (group.Name)
        {
            case LineBreakGroup:
                _atLineStart = true;
                _lineHasError = false;
                break;
            case UnclosedGroup:
                ReportError(group, $"this {Wording.Quote(group.Value)} is never closed");
                break;
            case InvalidGroup:
                ReportError(group, $"unexpected {Wording.Quote(group.Value)}");
                break;
            default:
                Add(new GoldToken(Enum.Parse<GoldTokenKind>(group.Name), LocationOf(group)));
                break;
        }
    }

    private Location LocationOf(Group group) => _file.At(group.Index, group.Index + group.Length);

    private void Add(GoldToken token)
    {
        if (_logicalLines.Count == 0 || (_atLineStart && !ContinuesPreviousLine(token)))
        {
            _logicalLines.Add([]);
        }

        _logicalLines[^1].Add(token);
        _atLineStart = false;
    }

    private void ReportError(Group group, string message)
    {
        // A description often contains an apostrophe, as in "About" = 'it's odd'. Nothing depends on its text, so an
        // error in it is ignored. The exception is an unclosed comment, which hides the rest of the file.
        bool isHarmless = IsInDescription() && group.Value != "!*";
        if (_lineHasError || isHarmless)
        {
            return;
        }

        _lineHasError = true;
        _diagnostics.Error(
            DiagnosticCode.Syntax,
            LocationOf(group),
            message,
            "For the character itself, put it in single quotes. A single quote is written ''."
        );
    }

    private bool IsInDescription() =>
        !_atLineStart
        && _logicalLines[^1][0] is { Kind: GoldTokenKind.Parameter, Text: "Name" or "Version" or "Author" or "About" };
}
