using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course.Doubts;
using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;
using Parsergen.GrammarDsl.Text.Lines;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Course;

/// <summary>
/// Chooses how <see cref="CourseWriter"/> writes each symbol of a grammar. A symbol is bare, with no quotes or angle
/// brackets, wherever the reader would read it back with no doubt.
/// </summary>
internal sealed partial class CourseNames
{
    private readonly PhraseGrammar _grammar;

    /// <summary>The written form of each symbol, by its index.</summary>
    private readonly string[] _names;

    /// <summary>The names that the nonterminals have received, without any angle brackets.</summary>
    private readonly HashSet<string> _nonterminalNames = [];

    public CourseNames(PhraseGrammar grammar)
    {
        _grammar = grammar;
        _names = new string[grammar.Symbols.Length];
        NameSymbols();

        // At the end of a rule, the reader could take one of these marks for punctuation.
        QuoteTerminals([.. _nonterminalNames, ",", ".", ";"]);
        QuoteLeadingBullets();
        QuoteDoubtfulTerminals();
    }

    /// <summary>Matches a word without capitals, a bracket, a run of operator marks, or one punctuation mark.</summary>
    [GeneratedRegex(@"^([\p{Ll}\p{Lo}\p{Nd}][\p{Ll}\p{Lo}\p{Nd}\p{M}_]*|[()\[\]{}<>]|[-+*/=!&^~@?:×÷¬∧∨]+|[,.;])$")]
    private static partial Regex BareTerminal { get; }

    [GeneratedRegex(@"^\p{Lu}\w*'*$")]
    private static partial Regex BareNonterminal { get; }

    public string this[Symbol symbol] => _names[symbol.Index];

    /// <summary>Whether a terminal can be written without quotes, as far as its own text decides this.</summary>
    public static bool IsBareTerminal(string text) =>
        BareTerminal.IsMatch(text)
        && !Quotes.AreNeededToPreserve(text)
        && !TrailingComments.HasMark(text)
        && !text.Contains("::=", StringComparison.Ordinal);

    /// <summary>The symbols with spaces between them, or ε if there are none.</summary>
    public string Format(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols.Select(symbol => this[symbol]).DefaultIfEmpty("ε"));

    private static string NameOfTerminal(string text, bool mayBeLong) =>
        IsBareTerminal(text) && (mayBeLong || text.Length == 1) ? text : Quotes.Around(text);

    /// <summary>Changes a name so that it can stand inside angle brackets.</summary>
    private static string MakeLegal(string name)
    {
        string legal = Wording.Visible(name).Replace('<', '_').Replace('>', '_').Replace('|', '_').Trim();
        bool startsAsName = legal is [char first, ..] && (char.IsLetter(first) || first == '_');
        return startsAsName ? legal : $"_{legal}";
    }

    private static string ClosingBracketOf(string text) =>
        text switch
        {
            "(" => ")",
            "[" => "]",
            "{" => "}",
            _ => text,
        };

    private void NameSymbols()
    {
        // If no right side has a space, the reader may take the file for compact. Then only quotes and angle brackets
        // show that a word is one symbol.
        bool hasSpaces = _grammar.Productions.Any(production => production.Right.Length > 1);
        HashSet<Symbol> heads =
        [
            .. _grammar
                .Productions.Where(production => production.Left.Length == 1)
                .Select(production => production.Left[0]),
        ];
        for (int index = 0; index < _names.Length; index++)
        {
            SymbolInfo info = _grammar.Symbols[index];
            _names[index] =
                index < _grammar.TerminalCount
                    ? NameOfTerminal(info.Literal ?? info.Name, mayBeLong: hasSpaces)
                    : NameOfNonterminal(info.Name, mayBeLong: hasSpaces && heads.Contains(new Symbol(index)));
        }
    }

    /// <summary>Gives a nonterminal a name that no other has, by adding primes.</summary>
    private string NameOfNonterminal(string name, bool mayBeLong)
    {
        string unique = MakeLegal(name);
        while (!_nonterminalNames.Add(unique))
        {
            unique += "'";
        }

        bool isShort = unique.TrimEnd('\'').Length == 1;
        bool isBare = BareNonterminal.IsMatch(unique) && !Quotes.AreNeededToPreserve(unique) && (mayBeLong || isShort);
        return isBare ? unique : $"<{unique}>";
    }

    /// <summary>Puts in quotes the terminals whose written form is in a set. Returns whether there were any.</summary>
    private bool QuoteTerminals(HashSet<string> names)
    {
        bool hasQuoted = false;
        for (int terminal = Symbol.FirstInputTerminal; terminal < _grammar.TerminalCount; terminal++)
        {
            if (names.Contains(_names[terminal]))
            {
                _names[terminal] = Quotes.Around(_names[terminal]);
                hasQuoted = true;
            }
        }

        return hasQuoted;
    }

    /// <summary>The reader takes a dash or a star at the start of a line for a bullet.</summary>
    private void QuoteLeadingBullets()
    {
        IEnumerable<string> firstInLines = _grammar.Productions.Select(production => this[production.Left[0]]);
        QuoteTerminals([.. firstInLines.Where(name => name is "-" or "*")]);
    }

    /// <summary>New quotes can make other marks look doubtful, so this repeats until nothing changes.</summary>
    private void QuoteDoubtfulTerminals()
    {
        bool hasQuoted;
        do
        {
            IEnumerable<Doubt> doubts = CourseDoubts.Find(AsWritten(), mayBeCompact: true);
            HashSet<string> doubtful = Piece.TextsOf(doubts.Select(doubt => doubt.Piece));
            hasQuoted = QuoteTerminals([.. doubtful, .. doubtful.Select(ClosingBracketOf)]);
        } while (hasQuoted);
    }

    /// <summary>The grammar as the reader would see it, with the names that have been chosen so far.</summary>
    private WrittenGrammar AsWritten()
    {
        // All the pieces have the same location of one character, so that no piece touches the next.
        Location location = new SourceFile("", " ").Whole;
        List<Piece> PiecesOf(IEnumerable<Symbol> side) => [.. side.Select(symbol => PieceOf(symbol, location))];
        List<CourseProduction> productions = [];
        foreach (Rewrite production in _grammar.Productions)
        {
            productions.Add(new CourseProduction(PiecesOf(production.Left), PiecesOf(production.Right), location));
        }

        return new WrittenGrammar(productions, isTerminal: piece => !piece.IsAngled, isBnf: false);
    }

    private Piece PieceOf(Symbol symbol, Location location)
    {
        if (!_grammar.IsTerminal(symbol))
        {
            return new Piece(PieceKind.Angled, this[symbol].Trim('<', '>'), location);
        }

        string text = _grammar[symbol].Text;
        return new Piece(this[symbol] == text ? PieceKind.Word : PieceKind.Quoted, text, location);
    }
}
