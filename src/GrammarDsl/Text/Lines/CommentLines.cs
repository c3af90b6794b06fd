using System.Text.RegularExpressions;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Drops the lines that start as a comment does in other notations: with <c>//</c>, <c>/*</c>, <c>(*</c>, <c>--</c>,
/// <c>%</c> or <c>;</c>.
/// </summary>
internal sealed partial class CommentLines(List<SourceLine> lines)
{
    private readonly HashSet<string> _styles = [];

    [GeneratedRegex(@"^\s*(?<mark>//|/\*|\(\*|--(?!-*[>→])|;(?=.*\w)|%(?=[\s%]|$)(?!\s*start\s+\S+\s*(#.*)?$))")]
    private static partial Regex AtLineStart { get; }

    public static string? CloserOf(string mark) =>
        mark switch
        {
            "/*" => "*/",
            "(*" => "*)",
            _ => null,
        };

    /// <summary>Drops them, and gives the marks that they start with.</summary>
    public HashSet<string> Drop()
    {
        var symbols = new Lazy<HashSet<string>>(SymbolsOutsideComments);
        var unclosed = new HashSet<string>();
        bool continuesRule = false;
        int droppedUpTo = 0;
        foreach (SourceLine line in lines)
        {
            if (line.Start >= droppedUpTo && !line.IsPlain && !continuesRule)
            {
                droppedUpTo = EndOfLeadingComment(line, symbols, unclosed);
            }

            if (line.Start < droppedUpTo)
            {
                line.Drop(TextSpan.Between(line.Start, Math.Min(droppedUpTo, line.End)));
            }

            continuesRule = line.Pieces.Count == 0 ? continuesRule : line.IsOpen;
        }

        return _styles;
    }

    private HashSet<string> SymbolsOutsideComments() =>
        [
            .. lines
                .Where(line => !line.IsPlain && !AtLineStart.IsMatch(line.Location.Text))
                .SelectMany(line => line.Pieces.Where((piece, at) => piece.IsMark && IsUsedAsSymbol(line, at)))
                .Select(piece => piece.Text),
        ];

    // A word after the mark may be the first of a comment. A single character is another symbol.
    private static bool IsUsedAsSymbol(SourceLine line, int at) =>
        at + 1 < line.Pieces.Count && line.Pieces[at + 1].Text.Length == 1;

    private int EndOfLeadingComment(SourceLine line, Lazy<HashSet<string>> symbols, HashSet<string> unclosed)
    {
        Group mark = AtLineStart.Match(line.Location.Text).Groups["mark"];
        if (!mark.Success || unclosed.Contains(mark.Value))
        {
            return 0;
        }

        // A rule of type 0 or 1 may start with a terminal.
        if (line.Arrow is not null && symbols.Value.Contains(mark.Value))
        {
            return 0;
        }

        int end = line.End;
        if (CloserOf(mark.Value) is { } closer)
        {
            int after = line.Start + mark.Index + mark.Length;
            int close = line.Location.File.Text.IndexOf(closer, after, StringComparison.Ordinal);
            if (close < 0)
            {
                unclosed.Add(mark.Value);
                return 0;
            }

            end = close + closer.Length;
        }

        _styles.Add(mark.Value);
        return end;
    }
}
