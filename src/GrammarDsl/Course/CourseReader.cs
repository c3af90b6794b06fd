using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course.Doubts;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course;

/// <summary>
/// Reads a grammar as courses print it: spaced (<c>S -> a S b | ε</c>), compact (<c>S → aSb | ε</c>), in BNF, or in the
/// notation of NLTK.
/// </summary>
internal sealed class CourseReader
{
    /// <summary>The note about a split word lists no more of its symbols than this.</summary>
    private const int MaxSymbolsShown = 20;

    private readonly SourceFile _file;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<Doubt> _doubts = [];
    private readonly CourseSyntax _syntax;

    /// <summary>The words after <c>%terminals</c>.</summary>
    private readonly HashSet<string> _declaredTerminals;

    private CourseReader(SourceFile file, DiagnosticBag diagnostics)
    {
        _file = file;
        _diagnostics = diagnostics;
        _syntax = CourseSyntax.Read(file, _doubts, diagnostics);
        _declaredTerminals = Piece.TextsOf(_syntax.ArgumentsOf(Directive.Terminals));
    }

    /// <summary>Reads a file in a style, or detects the style if it is null. Returns null on errors.</summary>
    public static PhraseGrammar? Read(SourceFile file, SymbolStyle? style, DiagnosticBag diagnostics) =>
        Read(file, new ReadingOptions { Style = style }, diagnostics);

    /// <summary>Returns null if the file has errors.</summary>
    public static PhraseGrammar? Read(SourceFile file, ReadingOptions options, DiagnosticBag diagnostics)
    {
        var reader = new CourseReader(file, diagnostics);
        if (reader._syntax.IsNltk && options.Style is null)
        {
            options = options with { Style = SymbolStyle.Spaced };
        }

        PhraseGrammar? grammar = reader.ReadGrammar(options);
        Doubt.Report(reader._doubts, diagnostics);
        return grammar;
    }

    private static void RemoveEmptyWords(List<CourseProduction> productions, SymbolKinds kinds)
    {
        foreach (CourseProduction production in productions)
        {
            production.Right.RemoveAll(kinds.IsEmptyWord);
        }
    }

    private PhraseGrammar? ReadGrammar(ReadingOptions options)
    {
        bool isStyleDetected = options.Style is null;
        SymbolSplitter splitter = PrepareSplitting(options);
        List<CourseProduction> productions = _syntax.Productions.ConvertAll(splitter.Split);
        if (isStyleDetected)
        {
            NoteSplitting(splitter);
        }

        Piece? start = StartSymbol.Find(_file, _syntax, productions, _diagnostics);
        var kinds = new SymbolKinds(productions, start, _declaredTerminals);
        CheckLeftSidesHaveNonterminals(productions, kinds);
        CheckEmptyWordIsOnlyOnRightSides(productions);
        if (start is null || _diagnostics.HasErrors)
        {
            return null;
        }

        DoubtTerminals(productions, kinds, isStyleDetected);
        RemoveEmptyWords(productions, kinds);
        InputStyle inputStyle = splitter.IsCompact ? InputStyle.Letters : InputStyle.Words;
        return new CourseGrammarBuilder(_file, _syntax, kinds, _diagnostics).Build(productions, start, inputStyle);
    }

    /// <summary>
    /// Decides the style of the file, and replaces the other spellings of the empty word so that they are not split.
    /// The certain spellings go first, because they must not influence the style.
    /// </summary>
    private SymbolSplitter PrepareSplitting(ReadingOptions options)
    {
        var emptyAlternatives = new EmptyAlternatives(_syntax, _declaredTerminals, _doubts);
        emptyAlternatives.ReplaceCertainSpellings();
        var splitter = new SymbolSplitter(_syntax.Productions, _declaredTerminals, options);
        if (splitter.IsCompact)
        {
            emptyAlternatives.ReplaceLikelyWords();
        }

        return splitter;
    }

    /// <summary>
    /// Shows how one word is split. It prefers a word with several small letters, which may be a name.
    /// </summary>
    private void NoteSplitting(SymbolSplitter splitter)
    {
        bool IsSplit(Piece piece) => splitter.Split(piece).Skip(1).Any();
        List<Piece> splitWords = [.. _syntax.Productions.SelectMany(production => production.Pieces).Where(IsSplit)];
        if (splitWords.Count == 0)
        {
            return;
        }

        Piece example = splitWords.Find(word => word.Text.Count(char.IsLower) > 1) ?? splitWords[0];
        string symbols = Piece.JoinWithSpaces(splitter.Split(example).Take(MaxSymbolsShown));
        string reason = splitter.IsCompact ? "the file is read as compact, so " : "";
        string advice = splitter.IsCompact
            ? "To keep words whole, give --symbols spaced, or list them after %terminals."
            : "To keep it whole, put it in quotes.";
        string message = $"{reason}{Wording.Excerpt(example.Text)} is split: {symbols}";
        _diagnostics.Note(DiagnosticCode.Reading, example.Location, message, advice);
    }

    private void CheckLeftSidesHaveNonterminals(List<CourseProduction> productions, SymbolKinds kinds)
    {
        // The productions of one rule share a left side, which is reported once.
        IEnumerable<List<Piece>> invalidSides = productions
            .Select(production => production.Left)
            .Where(left => left.TrueForAll(kinds.IsTerminal))
            .DistinctBy(left => left[0]);
        foreach (List<Piece> left in invalidSides)
        {
            _diagnostics.Error(DiagnosticCode.Syntax, Piece.LocationOf(left), "a left side needs a nonterminal");
        }
    }

    private void CheckEmptyWordIsOnlyOnRightSides(List<CourseProduction> productions)
    {
        IEnumerable<Piece> misplaced = productions
            .SelectMany(production => production.Left)
            .Concat(_syntax.ArgumentsOf(Directive.Start))
            .Where(piece => piece.Text == "")
            .Distinct();
        foreach (Piece piece in misplaced)
        {
            _diagnostics.Error(DiagnosticCode.Syntax, piece.Location, "the empty word can only stand on a right side");
        }
    }

    private void DoubtTerminals(List<CourseProduction> productions, SymbolKinds kinds, bool isStyleDetected)
    {
        _doubts.AddRange(FullStopDoubt.Find(productions, _syntax.Pieces.LastOrDefault()));
        var grammar = new WrittenGrammar(productions, kinds.IsTerminal, _syntax.IsBnf);
        IEnumerable<Doubt> doubts = CourseDoubts.Find(grammar, mayBeCompact: isStyleDetected);
        _doubts.AddRange(doubts.Where(doubt => !_declaredTerminals.Contains(doubt.Piece.Text)));
    }
}
