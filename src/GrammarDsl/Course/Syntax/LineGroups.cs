using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Sorts the lines of a grammar into rules, directives and titles, and joins the lines of each rule.</summary>
internal sealed class LineGroups
{
    private const string Backslash = "\\";

    private readonly bool _isNltk;
    private readonly DiagnosticBag _diagnostics;

    private LineGroups(bool isNltk, DiagnosticBag diagnostics)
    {
        _isNltk = isNltk;
        _diagnostics = diagnostics;
    }

    /// <summary>The pieces of each rule, over all its lines.</summary>
    public List<List<Piece>> Rules { get; } = [];

    public List<Directive> Directives { get; } = [];

    /// <summary>The lines before the first rule that are not directives.</summary>
    public List<SourceLine> TitleLines { get; } = [];

    /// <summary>The lines after the first rule that name the start symbol, such as <c>Axiome : S</c>.</summary>
    public List<SourceLine> StartLines { get; } = [];

    public static LineGroups Of(List<SourceLine> lines, bool isNltk, DiagnosticBag diagnostics)
    {
        var groups = new LineGroups(isNltk, diagnostics);
        foreach (SourceLine line in lines.Where(line => !line.IsBlank))
        {
            groups.Add(line);
        }

        return groups;
    }

    /// <summary>Makes one piece of <c>% start</c>, because NLTK allows a space after the percent sign.</summary>
    private static List<Piece> JoinSpacedStart(List<Piece> pieces)
    {
        if (pieces is [Piece percent, Piece start, Piece name] && percent.Is("%") && start.Is("start"))
        {
            return [new Piece(PieceKind.Word, Directive.Start, percent.Location.Through(start.Location)), name];
        }

        return pieces;
    }

    private static bool Continues(List<Piece> rule, List<Piece> pieces, bool hasArrow)
    {
        Piece first = pieces[0];
        Piece last = rule[^1];
        bool startsAlternative = first.IsBar || (first.IsArrow && rule.Exists(piece => piece.IsArrow));
        bool isOnlySemicolon = pieces.Count == 1 && first.Is(";");
        bool isRuleUnfinished = last.IsBarOrArrow || last.Is(Backslash);
        return startsAlternative || isOnlySemicolon || (isRuleUnfinished && !hasArrow);
    }

    private void Add(SourceLine line)
    {
        List<Piece> pieces = JoinSpacedStart(line.Pieces);
        bool hasArrow = line.Arrow is not null;
        bool isDirective = Directive.IsFormedBy(pieces);
        if (Rules.Count == 0 && !hasArrow && !isDirective)
        {
            TitleLines.Add(line);
        }
        else if (line.UnclosedQuote is { } quote)
        {
            _diagnostics.Add(LineScanner.UnclosedQuoteError(quote).Diagnostic);
        }
        else if (isDirective)
        {
            Directives.Add(new Directive(pieces));
        }
        else if (TryContinueLastRule(pieces, hasArrow))
        {
            return;
        }
        else if (StartSentences.NameIn(line) is not null)
        {
            StartLines.Add(line);
        }
        else
        {
            Rules.Add(pieces);
        }
    }

    /// <summary>Appends the pieces of a line to the last rule if they continue it, and says whether they do.</summary>
    private bool TryContinueLastRule(List<Piece> pieces, bool hasArrow)
    {
        if (Rules is not [.., [.., Piece last] rule])
        {
            return false;
        }

        // NLTK needs no space before the backslash that continues a line.
        if (_isNltk && !hasArrow && last is { IsWord: true, Text: [_, .., '\\'] })
        {
            rule[^1] = last.WithoutLastCharacter();
            rule.AddRange(pieces);
            return true;
        }

        if (!Continues(rule, pieces, hasArrow))
        {
            return false;
        }

        if (last.Is(Backslash))
        {
            rule.RemoveAt(rule.Count - 1);
        }

        // An arrow with no left side starts another alternative, as a bar does.
        Piece first = pieces[0];
        rule.Add(first.IsArrow ? first with { Kind = PieceKind.Bar } : first);
        rule.AddRange(pieces.Skip(1));
        return true;
    }
}
