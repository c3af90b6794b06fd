using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course.Doubts;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course;

/// <summary>Reads a grammar as courses print it: spaced, compact, BNF or NLTK's.</summary>
public sealed class CourseReader
{
    private static readonly string[] DirectiveNames =
    [
        "%start",
        "%terminals",
        "%left",
        "%right",
        "%nonassoc",
        "%precedence",
    ];

    private readonly DiagnosticBag _diagnostics;
    private readonly CourseSyntax _syntax;
    private readonly HashSet<string> _declared;
    private readonly SymbolList _list;
    private readonly Dictionary<(string Name, bool IsTerminal), Symbol> _symbols = [];
    private readonly HashSet<string> _heads = [];

    private CourseReader(SourceFile file, DiagnosticBag diagnostics)
    {
        (_diagnostics, _syntax, _list) = (diagnostics, new CourseSyntax(file, diagnostics), new SymbolList(file));
        _declared = [.. Arguments("%terminals").Select(piece => piece.Text)];
    }

    /// <summary>Null if the file has errors.</summary>
    public static PhraseGrammar? Read(SourceFile file, SymbolStyle? style, DiagnosticBag diagnostics) =>
        Read(file, new ReadingOptions { Style = style }, diagnostics);

    internal static PhraseGrammar? Read(SourceFile file, ReadingOptions options, DiagnosticBag diagnostics)
    {
        var reader = new CourseReader(file, diagnostics);
        PhraseGrammar? grammar = reader.Read(file, options);
        Doubt.Report(reader._syntax.Doubts, diagnostics);
        return grammar;
    }

    private PhraseGrammar? Read(SourceFile file, ReadingOptions options)
    {
        SymbolStyle? style = options.Style ?? (_syntax.IsNltk ? SymbolStyle.Spaced : null);
        var emptyWords = new EmptyAlternatives(_syntax, _declared);
        emptyWords.Replace(Likeness.Certain);
        var splitter = new SymbolSplitter(_syntax.Productions, _declared, options with { Style = style });
        if (splitter.Style == SymbolStyle.Compact)
        {
            emptyWords.Replace(Likeness.Likely);
        }

        List<CourseSyntax.Production> productions = _syntax.Productions.ConvertAll(production =>
            production with
            {
                Left = [.. production.Left.SelectMany(splitter.Split)],
                Right = [.. production.Right.SelectMany(splitter.Split)],
            }
        );
        if (style is null)
        {
            NoteSplitting(splitter);
        }

        Piece? start = StartOf(productions, file);
        _heads.UnionWith(
            productions
                .Where(production => production.Left is [{ Kind: not PieceKind.Quoted }])
                .Select(production => production.Left[0].Text)
                .Concat(start is null ? [] : [start.Text])
        );
        foreach (
            List<Piece> left in productions
                .Select(production => production.Left)
                .Where(left => left.TrueForAll(IsTerminal))
                .DistinctBy(left => left[0])
        )
        {
            _diagnostics.Error(
                DiagnosticCode.Syntax,
                left[0].Location.Through(left[^1].Location),
                "a left side needs a nonterminal"
            );
        }

        foreach (
            Piece empty in productions
                .SelectMany(production => production.Left)
                .Concat(Arguments("%start"))
                .Where(piece => piece.Text == "")
                .Distinct()
        )
        {
            _diagnostics.Error(DiagnosticCode.Syntax, empty.Location, "the empty word can only stand on a right side");
        }

        if (start is null || _diagnostics.HasErrors)
        {
            return null;
        }

        bool isBnf = _syntax.Pieces.Any(piece => piece is { Kind: PieceKind.Arrow, Text: "::=" });
        _syntax.Doubts.AddRange(ClosingMarks.DoubtFullStop(productions, _syntax.Pieces.LastOrDefault()));
        _syntax.Doubts.AddRange(
            new CourseDoubts(productions, IsTerminal, _declared).Find(isBnf, doubtsWords: style is null)
        );
        productions.ForEach(production => production.Right.RemoveAll(IsEmptyWord));
        Declare([.. productions.SelectMany(production => production.Pieces).Where(IsTerminal)], terminal: true);
        Declare(
            [
                start,
                .. productions
                    .SelectMany(production => production.Left)
                    .Concat(productions.SelectMany(production => production.Right))
                    .Where(piece => !IsTerminal(piece)),
            ],
            terminal: false
        );
        ApplyDirectives();
        return _diagnostics.HasErrors
            ? null
            : new PhraseGrammar(
                file,
                _list.Finish(),
                _list.TerminalCount,
                [
                    .. productions.Select(production => new Rewrite(
                        [.. production.Left.Select(Find)],
                        [.. production.Right.Select(Find)],
                        production.Location
                    )),
                ],
                Find(start),
                splitter.Style == SymbolStyle.Compact ? InputStyle.Letters : InputStyle.Words
            );
    }

    private IEnumerable<Piece> Arguments(string directive) =>
        _syntax.Directives.Where(line => line[0].Text == directive).SelectMany(line => line.Skip(1));

    private Piece? StartOf(List<CourseSyntax.Production> productions, SourceFile file)
    {
        Piece[] named = [.. Arguments("%start")];
        if (named.Length > 1 || (named is [] && _syntax.Directives.Exists(line => line[0].Text == "%start")))
        {
            _diagnostics.Error(
                DiagnosticCode.InvalidDirective,
                _syntax.Directives.FindLast(line => line[0].Text == "%start")![^1].Location,
                "%start takes one nonterminal"
            );
        }
        else if (named is [Piece start])
        {
            if (
                productions.Count > 0
                && !productions.Exists(production => production.Left.Exists(piece => piece.Text == start.Text))
            )
            {
                string suggestion = Spelling.DidYouMean(
                    start.Text,
                    productions.Select(production => production.Left[0].Text)
                );
                _diagnostics.Warning(
                    DiagnosticCode.UndefinedName,
                    start.Location,
                    $"no rule is named '{start.Text}'{suggestion}"
                );
            }

            return start with
            {
                Kind = start.Kind == PieceKind.Quoted ? PieceKind.Angled : start.Kind,
            };
        }
        else if (productions is [{ Left: [_, .., Piece last] left }, ..])
        {
            _diagnostics.Error(
                DiagnosticCode.Syntax,
                left[0].Location.Through(last.Location),
                "the first rule has several symbols on its left, so it names no start symbol",
                "Name one: %start S"
            );
        }
        else if (productions.Count == 0 && !_diagnostics.HasErrors)
        {
            _diagnostics.Error(
                DiagnosticCode.NoRules,
                file.At(0, 0),
                "the grammar has no rules",
                "A rule reads: S -> a S b | ε"
            );
        }

        return productions.FirstOrDefault()?.Left[0];
    }

    private void NoteSplitting(SymbolSplitter splitter)
    {
        Piece[] split =
        [
            .. _syntax
                .Productions.SelectMany(production => production.Pieces)
                .Where(piece => splitter.Split(piece).Skip(1).Any()),
        ];
        if ((Array.Find(split, piece => piece.Text.Count(char.IsLower) > 1) ?? split.FirstOrDefault()) is { } shown)
        {
            string parts = string.Join(' ', splitter.Split(shown).Take(20).Select(part => part.Text));
            bool compact = splitter.Style == SymbolStyle.Compact;
            _diagnostics.Note(
                DiagnosticCode.Reading,
                shown.Location,
                $"{(compact ? "the file is read as compact, so " : "")}{Wording.Excerpt(shown.Text)} is split: {parts}",
                compact
                    ? "To keep words whole, give --symbols spaced, or list them after %terminals."
                    : "To keep it whole, put it in quotes."
            );
        }
    }

    private bool IsEmptyWord(Piece piece) =>
        piece.Kind == PieceKind.Quoted
            ? piece.Text == ""
            : piece.IsWord
                && SymbolSplitter.IsEpsilon(piece.Text)
                && !_heads.Contains(piece.Text)
                && !_declared.Contains(piece.Text);

    private bool IsTerminal(Piece piece) =>
        piece.Kind == PieceKind.Quoted
        || (
            piece.IsWord
            && !_heads.Contains(piece.Text)
            && (_declared.Contains(piece.Text) || !char.IsUpper(piece.Text, 0))
        );

    private Symbol Find(Piece piece) => _symbols[(piece.Text, IsTerminal(piece))];

    private void Declare(Piece[] pieces, bool terminal)
    {
        HashSet<string> angled =
        [
            .. _syntax
                .Productions.SelectMany(production => production.Pieces)
                .Where(piece => piece.Kind == PieceKind.Angled)
                .Select(piece => piece.Text),
        ];
        foreach (Piece piece in pieces.DistinctBy(piece => piece.Text))
        {
            var info = new SymbolInfo(piece.Text, piece.Location);
            _symbols[(piece.Text, terminal)] = terminal
                ? _list.AddTerminal(
                    info with
                    {
                        Literal = piece.Text,
                        Spelling =
                            _heads.Contains(piece.Text)
                            || angled.Contains(piece.Text)
                            || !CourseWriter.IsBareTerminal(piece.Text)
                                ? CourseWriter.Quote(piece.Text)
                                : piece.Text,
                    }
                )
                : _list.AddRule(
                    info with
                    {
                        Spelling = piece.Kind == PieceKind.Angled ? $"<{piece.Text}>" : piece.Text,
                    }
                );
        }
    }

    private void ApplyDirectives()
    {
        foreach ((int level, List<Piece> line) in _syntax.Directives.Index())
        {
            if (!DirectiveNames.Contains(line[0].Text))
            {
                _diagnostics.Error(
                    DiagnosticCode.UnknownDirective,
                    line[0].Location,
                    $"unknown directive '{line[0].Text}'{Spelling.DidYouMean(line[0].Text, DirectiveNames)}"
                );
            }
            else if (Precedence.AssociativityOf(line[0].Text) is { } associativity)
            {
                line[1..].ForEach(member => SetPrecedence(member, new Precedence(level, associativity)));
            }
        }
    }

    private void SetPrecedence(Piece member, Precedence precedence)
    {
        if (_symbols.TryGetValue((member.Text, true), out Symbol terminal))
        {
            _list[terminal] = _list[terminal] with { Precedence = precedence };
        }
        else
        {
            _diagnostics.Warning(
                DiagnosticCode.UnusedPrecedence,
                member.Location,
                $"no rule uses the terminal {Wording.Quote(member.Text)}"
            );
        }
    }
}
