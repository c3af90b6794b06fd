using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Reads the files of JFLAP 4 to 7.</summary>
internal sealed class Jflap7Reader(JflapDocument document, DiagnosticBag diagnostics)
{
    public const string StackBottom = "Z";

    private readonly XElement _root = document.Root;
    private readonly JflapStates _states = new(document, diagnostics);
    private readonly Jflap7Labels _labels = new(document, diagnostics);

    /// <exception cref="SyntaxException">The file is invalid, or of another kind.</exception>
    public Language Read(XElement type) =>
        type.Value.Trim() switch
        {
            "fa" => new Language.OfAutomaton(document.File, ReadFinite()),
            "pda" => new Language.OfPushdown(document.File, ReadPushdown()),
            "grammar" => new Language.OfGrammar(ReadGrammar()),
            "re" => ReadExpression(),
            string kind => throw document.UnknownKind(type, kind),
        };

    private void ReadStates()
    {
        foreach (XElement state in _root.Descendants("state"))
        {
            string? name = state.Element("name")?.Value ?? state.Attribute("name")?.Value;
            int number = _states.Add(state, state.Attribute("id")?.Value, name);
            if (state.Element("final") is not null)
            {
                _states.Final.Add(number);
            }

            if (state.Element("initial") is not { } mark)
            {
                continue;
            }

            _states.Initial.Add(number);
            if (_states.Initial.Count == 2)
            {
                diagnostics.Warning(
                    DiagnosticCode.Reading,
                    document.Locate(mark),
                    "several states are read as initial; JFLAP keeps only the one with the highest id"
                );
            }
        }

        _states.RequireInitial(_root.Descendants("state").FirstOrDefault() ?? _root);
    }

    private int StateOf(XElement move, string end) =>
        _states.Find(move.Element(end)?.Value, move.Element(end) ?? move, $"this transition's <{end}>");

    private Automaton ReadFinite()
    {
        ReadStates();
        List<JflapMove> moves = [];
        foreach (XElement move in _root.Descendants("transition"))
        {
            int from = StateOf(move, "from");
            int to = StateOf(move, "to");
            moves.AddRange(_labels.ReadFinite(move.Element("read")).Select(word => new JflapMove(from, word, to)));
        }

        return _states.ToFinite(moves, alphabet: []);
    }

    private PushdownAutomaton ReadPushdown()
    {
        ReadStates();
        IEnumerable<PushdownMove> moves = _root
            .Descendants("transition")
            .Select(move => new PushdownMove(
                _states.Names[StateOf(move, "from")],
                _labels.ReadString(move.Element("read")),
                _labels.ReadString(move.Element("pop")),
                _states.Names[StateOf(move, "to")],
                _labels.ReadString(move.Element("push"))
            ));
        return _states.ToPushdown(moves, StackBottom);
    }

    // A capital is a nonterminal, and the first rule's left side starts with the start symbol.
    private PhraseGrammar ReadGrammar()
    {
        List<JflapProduction> productions =
        [
            .. _root
                .Descendants("production")
                .Select(rule => new JflapProduction(
                    Jflap7Labels.SymbolsOf(rule.Element("left")),
                    _labels.ReadString(rule.Element("right")),
                    document.Locate(rule)
                ))
                .Where(rule => !rule.Left.IsEmpty || !rule.Right.IsEmpty),
        ];
        if (productions.Count == 0)
        {
            throw new SyntaxException(document.Locate(_root), "the grammar has no rules");
        }

        string? start = productions[0].Left.FirstOrDefault(JflapGrammar.IsCapital);
        JflapProduction? headless = productions.Find(rule => rule.Left.IsEmpty);
        if (start is null || headless is not null)
        {
            throw new SyntaxException(
                (start is null ? productions[0] : headless!).Location,
                "this left side needs a nonterminal, which is a capital letter"
            );
        }

        var startSymbol = new SymbolInfo(start, productions[0].Location);
        return JflapGrammar.Build(document.File, productions, startSymbol, JflapGrammar.IsCapital);
    }

    private Language.OfExpression ReadExpression()
    {
        ImmutableArray<string> symbols = Jflap7Labels.SymbolsOf(_root.Element("expression"));
        // JFLAP writes ø for an automaton that accepts nothing.
        var reader = new JflapExpressionReader(document.File, symbols is ["ø"] ? ["∅"] : symbols, letters: []);
        return new Language.OfExpression(document.File, reader.Read());
    }
}
