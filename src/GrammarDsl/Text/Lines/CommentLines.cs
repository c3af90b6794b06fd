using System.Text.RegularExpressions;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Drops the comments of other notations that start a line. They begin with <c>//</c>, <c>/*</c>, <c>(*</c>,
/// <c>--</c>, <c>%</c> or <c>;</c>.
/// </summary>
internal sealed partial class CommentLines(List<SourceLine> lines)
{
    /// <summary>The marks that have started a comment.</summary>
    private readonly HashSet<string> _commentMarks = [];

    /// <summary>The opening marks that the rest of the file never closes. This saves searching it again.</summary>
    private readonly HashSet<string> _unclosedMarks = [];

    /// <summary>
    /// Matches a comment mark at the start of a line, but not the arrow <c>--></c> or <c>% start S</c>.
    /// </summary>
    [GeneratedRegex(@"^\s*(?<mark>//|/\*|\(\*|--(?!-*[>→])|;(?=.*\w)|%(?=[\s%]|$)(?!\s*start\s+\S+\s*(#.*)?$))")]
    private static partial Regex LeadingMark { get; }

    /// <summary>
    /// The marks that are symbols in the lines that do not look like comments. Computed on first use.
    /// </summary>
    private HashSet<string> MarksUsedAsSymbols => field ??= FindMarksUsedAsSymbols();

    /// <summary>The mark that ends a block comment. Null if the comment runs to the end of its line.</summary>
    public static string? ClosingMarkOf(string openingMark) =>
        openingMark switch
        {
            "/*" => "*/",
            "(*" => "*)",
            _ => null,
        };

    /// <summary>Drops the comments, and returns the marks that they start with.</summary>
    public HashSet<string> Drop()
    {
        bool continuesRule = false;
        int endOfComment = 0;
        foreach (SourceLine line in lines)
        {
            bool mayStartComment = line.Start >= endOfComment && !line.IsPlain && !continuesRule;
            if (mayStartComment)
            {
                endOfComment = EndOfLeadingComment(line) ?? line.Start;
            }

            if (line.Start < endOfComment)
            {
                line.Drop(TextSpan.Between(line.Start, Math.Min(endOfComment, line.End)));
            }

            if (line.Pieces.Count > 0)
            {
                continuesRule = line.MayContinue;
            }
        }

        return _commentMarks;
    }

    private HashSet<string> FindMarksUsedAsSymbols()
    {
        HashSet<string> marks = [];
        foreach (SourceLine line in lines.Where(line => !line.IsPlain && !LeadingMark.IsMatch(line.Location.Text)))
        {
            // A longer word after a mark may be the first word of a comment. A single character is another symbol.
            for (int index = 0; index + 1 < line.Pieces.Count; index++)
            {
                if (line.Pieces[index].IsMark && line.Pieces[index + 1].Text.Length == 1)
                {
                    marks.Add(line.Pieces[index].Text);
                }
            }
        }

        return marks;
    }

    /// <summary>
    /// The offset in the file where the comment at the start of a line ends. Null if the line starts with no comment.
    /// </summary>
    private int? EndOfLeadingComment(SourceLine line)
    {
        Group mark = LeadingMark.Match(line.Location.Text).Groups["mark"];
        if (!mark.Success || _unclosedMarks.Contains(mark.Value))
        {
            return null;
        }

        // A rule of a type 0 or type 1 grammar may start with a terminal, as in: ; A -> A ;
        if (line.Arrow is not null && MarksUsedAsSymbols.Contains(mark.Value))
        {
            return null;
        }

        int end = line.End;
        string? closingMark = ClosingMarkOf(mark.Value);
        if (closingMark is not null)
        {
            int afterMark = line.Start + mark.Index + mark.Length;
            int closingOffset = line.Location.File.Text.IndexOf(closingMark, afterMark, StringComparison.Ordinal);
            if (closingOffset < 0)
            {
                _unclosedMarks.Add(mark.Value);
                return null;
            }

            end = closingOffset + closingMark.Length;
        }

        _commentMarks.Add(mark.Value);
        return end;
    }
}
