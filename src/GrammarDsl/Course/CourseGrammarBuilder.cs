using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course;

/// <summary>
/// The last phase of <see cref="CourseReader"/>. It numbers the symbols, applies the precedence directives, and builds
/// the grammar.
/// </summary>
internal sealed class CourseGrammarBuilder(
    SourceFile file,
    CourseSyntax syntax,
    SymbolKinds kinds,
    DiagnosticBag diagnostics
)
{
    private static readonly string[] DirectiveNames =
    [
        Directive.Start,
        Directive.Terminals,
        "%left",
        "%right",
        "%nonassoc",
        "%precedence",
    ];

    private readonly SymbolListBuilder _symbols = new(file);
    private readonly Dictionary<string, Symbol> _terminals = [];
    private readonly Dictionary<string, Symbol> _nonterminals = [];

    /// <summary>Returns null if a directive has an error.</summary>
    /// <param name="productions">The productions, with one piece for each symbol and none for the empty word.</param>
    /// <param name="start">The start symbol.</param>
    /// <param name="inputStyle">How an input is to be split into terminals.</param>
    public PhraseGrammar? Build(List<CourseProduction> productions, Piece start, InputStyle inputStyle)
    {
        AddTerminals(productions);
        AddNonterminals(productions, start);
        ApplyDirectives();
        if (diagnostics.HasErrors)
        {
            return null;
        }

        return new PhraseGrammar(
            file,
            _symbols.Finish(),
            _symbols.TerminalCount,
            [.. productions.Select(Resolve)],
            SymbolOf(start),
            inputStyle
        );
    }

    private Rewrite Resolve(CourseProduction production) =>
        new([.. production.Left.Select(SymbolOf)], [.. production.Right.Select(SymbolOf)], production.Location);

    private Symbol SymbolOf(Piece piece) =>
        kinds.IsTerminal(piece) ? _terminals[piece.Text] : _nonterminals[piece.Text];

    /// <summary>Numbers the terminals in the order of their first uses.</summary>
    private void AddTerminals(List<CourseProduction> productions)
    {
        List<Piece> pieces = [.. productions.SelectMany(production => production.Pieces)];
        HashSet<string> angledNames = Piece.TextsOf(pieces.Where(piece => piece.IsAngled));
        foreach (Piece terminal in pieces.Where(kinds.IsTerminal).DistinctBy(piece => piece.Text))
        {
            string text = terminal.Text;
            bool isAlsoNonterminal = kinds.IsHead(text) || angledNames.Contains(text);
            string spelling = isAlsoNonterminal || !CourseNames.IsBareTerminal(text) ? Quotes.Around(text) : text;
            var info = new SymbolInfo(text, terminal.Location) { Literal = text, Spelling = spelling };
            _terminals[text] = _symbols.AddTerminal(info);
        }
    }

    /// <summary>Numbers the start symbol, then the nonterminals of the left sides, and then any others.</summary>
    private void AddNonterminals(List<CourseProduction> productions, Piece start)
    {
        IEnumerable<Piece> leftSides = productions.SelectMany(production => production.Left);
        IEnumerable<Piece> rightSides = productions.SelectMany(production => production.Right);
        IEnumerable<Piece> uses = leftSides.Concat(rightSides).Where(piece => !kinds.IsTerminal(piece));
        foreach (Piece nonterminal in uses.Prepend(start).DistinctBy(piece => piece.Text))
        {
            string name = nonterminal.Text;
            var info = new SymbolInfo(name, nonterminal.Location)
            {
                Spelling = nonterminal.IsAngled ? $"<{name}>" : name,
            };
            _nonterminals[name] = _symbols.AddRule(info);
        }
    }

    /// <summary>Reports unknown directives, and sets precedences. A later directive has a higher precedence.</summary>
    private void ApplyDirectives()
    {
        for (int level = 0; level < syntax.Directives.Count; level++)
        {
            Directive directive = syntax.Directives[level];
            if (!DirectiveNames.Contains(directive.Name))
            {
                string message =
                    $"unknown directive '{directive.Name}'{Spelling.DidYouMean(directive.Name, DirectiveNames)}";
                diagnostics.Error(DiagnosticCode.UnknownDirective, directive.Keyword.Location, message);
            }
            else if (Precedence.AssociativityOf(directive.Name) is { } associativity)
            {
                SetPrecedence(directive.Arguments, new Precedence(level, associativity));
            }
        }
    }

    private void SetPrecedence(IEnumerable<Piece> terminals, Precedence precedence)
    {
        foreach (Piece piece in terminals)
        {
            if (_terminals.TryGetValue(piece.Text, out Symbol terminal))
            {
                _symbols[terminal] = _symbols[terminal] with { Precedence = precedence };
            }
            else
            {
                string message = $"no rule uses the terminal {Wording.Quote(piece.Text)}";
                diagnostics.Warning(DiagnosticCode.UnusedPrecedence, piece.Location, message);
            }
        }
    }
}
