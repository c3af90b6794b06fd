using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>The rules and directives of a file in course notation, before its words are split into symbols.</summary>
internal sealed class CourseSyntax
{
    private readonly DiagnosticBag _diagnostics;

    /// <summary>Each rule's pieces, over all its lines.</summary>
    private readonly List<List<Piece>> _rules = [];
    private readonly List<SourceLine> _titles = [];

    /// <summary>The lines after the first rule that have the form of <c>Axiome : S</c>.</summary>
    private readonly List<SourceLine> _startLines = [];

    public CourseSyntax(SourceFile file, DiagnosticBag diagnostics)
    {
        _diagnostics = diagnostics;
        List<SourceLine> lines = [.. file.Lines().Select(line => new SourceLine(line))];
        HashSet<string> commentStyles = new CommentLines(lines).Drop();
        IsNltk = NltkNames.KeepWhole(lines);
        Arrows.FindUnusual(lines, line => IsDirective(line.Pieces));
        Arrows.SettleLonger(lines, Doubts);
        new HashSigns(lines).SettleInGrammar(Doubts);
        new TrailingComments(lines, commentStyles, Doubts).Drop(inAutomaton: false);
        lines.ForEach(Read);

        ReplaceLookAlikes();
        ClosingMarks.DropNumbers(_rules, diagnostics);
        ClosingMarks.Drop(_rules, Doubts, diagnostics);
        ClosingMarks.DropProbabilities(_rules, diagnostics);
        bool hasAndOperator = Pieces.Any(piece => piece.IsWord && piece.Text.Contains("&&", StringComparison.Ordinal));
        var ranges = new RangeAlternatives([.. _rules.Select(rule => rule[0].Text)], Doubts);
        Productions = [.. _rules.SelectMany(rule => ranges.Expand(Split(Bars.Settle(rule, hasAndOperator, Doubts))))];
        Doubts.AddRange(NltkNames.DoubtFeatures(_rules.Select(rule => rule[0])));
        ReadTitles();
    }

    public List<Production> Productions { get; }

    public List<List<Piece>> Directives { get; } = [];

    public List<Doubt> Doubts { get; } = [];

    /// <summary>Whether the file is clearly NLTK's, and so spaced.</summary>
    public bool IsNltk { get; }

    /// <summary>Every piece of every rule, its arrow and bars too.</summary>
    public IEnumerable<Piece> Pieces => _rules.SelectMany(rule => rule);

    private static bool IsDirective(List<Piece> pieces) => pieces is [{ IsWord: true, Text: ['%', _, ..] }, ..];

    private void Read(SourceLine line)
    {
        List<Piece> pieces = line.Pieces;
        if (pieces.Count == 0 && line.UnclosedQuote is null)
        {
            return;
        }

        // NLTK allows a space after the percent sign.
        if (pieces is [{ IsWord: true, Text: "%" } percent, { IsWord: true, Text: "start" } start, Piece name])
        {
            pieces = [new Piece(PieceKind.Word, "%start", percent.Location.Through(start.Location)), name];
        }

        bool hasArrow = line.Arrow is not null;
        bool isDirective = IsDirective(pieces);
        if (_rules.Count == 0 && !hasArrow && !isDirective)
        {
            _titles.Add(line);
        }
        else if (line.UnclosedQuote is { } quote)
        {
            _diagnostics.Add(LineScanner.UnclosedQuote(quote).Diagnostic);
        }
        else if (isDirective)
        {
            Directives.Add(pieces);
        }
        else if (TryContinue(pieces, hasArrow))
        {
            return;
        }
        else if (Titles.StartNamedBy(line) is not null)
        {
            _startLines.Add(line);
        }
        else
        {
            _rules.Add(pieces);
        }
    }

    private void ReadTitles()
    {
        var titles = new Titles(Productions, Doubts, _diagnostics);
        Piece? start = Directives.Find(line => line[0].Text == "%start")?[^1];
        List<SourceLine> passedOver = [];
        foreach (SourceLine line in _titles.Concat(_startLines))
        {
            Piece? named = Titles.StartNamedBy(line);
            if (named is not null && start is null && (titles.HasRule(named) || _startLines.Contains(line)))
            {
                start = named;
                Directives.Add([new Piece(PieceKind.Word, "%start", line.Location), named]);
            }
            else if (named is not null && start is not null && named.Text != start.Text && titles.HasRule(named))
            {
                Doubts.Add(
                    new Doubt(
                        Doubt.TextAt(line.Location),
                        $"a title, as the start symbol is {start.Text}",
                        "Name one start symbol only."
                    )
                );
            }
            else
            {
                passedOver.Add(line);
            }
        }

        passedOver.ForEach(line => titles.PassOver(line, start));
    }

    private bool TryContinue(List<Piece> pieces, bool hasArrow)
    {
        if (_rules is not [.., [.., Piece last] rule])
        {
            return false;
        }

        // NLTK needs no space before the backslash that continues a line.
        if (IsNltk && !hasArrow && last is { IsWord: true, Text: [_, .., '\\'] })
        {
            rule[^1] = last.Part(0, last.Text.Length - 1);
            rule.AddRange(pieces);
            return true;
        }

        bool continues =
            pieces[0].Kind == PieceKind.Bar
            || pieces is [{ IsWord: true, Text: ";" }]
            || (pieces[0].Kind == PieceKind.Arrow && rule.Exists(piece => piece.Kind == PieceKind.Arrow))
            || (!hasArrow && last is { Kind: PieceKind.Bar or PieceKind.Arrow } or { IsWord: true, Text: "\\" });
        if (continues)
        {
            if (last is { IsWord: true, Text: "\\" })
            {
                rule.RemoveAt(rule.Count - 1);
            }

            rule.AddRange(
                pieces.Select(
                    (piece, at) =>
                        at == 0 && piece.Kind == PieceKind.Arrow ? piece with { Kind = PieceKind.Bar } : piece
                )
            );
        }

        return continues;
    }

    private void ReplaceLookAlikes()
    {
        static bool HasOne(Piece piece) => piece.IsWord && LookAlikes.Keyed(piece.Text) != piece.Text;
        if (Pieces.FirstOrDefault(HasOne) is { } first)
        {
            _diagnostics.Note(
                DiagnosticCode.Reading,
                first.Location,
                "'−' and '∗' are read as '-' and '*'",
                "For the character itself, put it in quotes."
            );
        }

        foreach (List<Piece> line in _rules.Concat(Directives))
        {
            for (int at = 0; at < line.Count; at++)
            {
                line[at] = HasOne(line[at]) ? line[at] with { Text = LookAlikes.Keyed(line[at].Text) } : line[at];
            }
        }
    }

    private List<Production> Split(List<Piece> rule)
    {
        int arrow = rule.FindIndex(piece => piece.Kind == PieceKind.Arrow);
        Piece? stray = rule.Where(
                (piece, at) => at < arrow ? piece.Kind == PieceKind.Bar : at > arrow && piece.Kind == PieceKind.Arrow
            )
            .FirstOrDefault();
        if (arrow <= 0 || stray is not null)
        {
            _diagnostics.Error(
                DiagnosticCode.Syntax,
                stray?.Location ?? rule[0].Location.Through(rule[^1].Location),
                arrow < 0 ? "this line has no arrow"
                    : arrow == 0 ? "this rule has no left side"
                    : $"this '{stray!.Text}' is out of place",
                stray is null
                    ? "A rule reads: S -> a S b | ε"
                    : "A line holds one rule. For a terminal, put it in quotes."
            );
            return [];
        }

        List<Production> productions = [];
        for (int before = arrow, end; before < rule.Count; before = end)
        {
            end = rule.FindIndex(before + 1, piece => piece.Kind == PieceKind.Bar) is >= 0 and int bar
                ? bar
                : rule.Count;
            List<Piece> right = rule[(before + 1)..end];
            Location location =
                right.Count == 0 ? rule[before].Location : right[0].Location.Through(right[^1].Location);
            productions.Add(new Production(before == arrow ? rule[..arrow] : productions[0].Left, right, location));
        }

        return productions;
    }

    internal sealed record Production(List<Piece> Left, List<Piece> Right, Location Location)
    {
        public IEnumerable<Piece> Pieces => Left.Concat(Right);

        /// <summary>Whether its one nonterminal on the left stands on its right too.</summary>
        public bool IsRecursive =>
            Left is [Piece head] && Right.Exists(piece => piece.Text == head.Text && piece.Kind != PieceKind.Quoted);
    }
}
