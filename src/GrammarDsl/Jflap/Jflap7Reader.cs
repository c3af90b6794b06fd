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
    /// <summary>In these versions, the stack of a pushdown automaton always starts with this symbol.</summary>
    public const string StackBottom = "Z";

    private readonly XElement _root = document.Root;
    private readonly JflapStates _states = new(document, diagnostics);
    private readonly Jflap7Labels _labels = new(document, diagnostics);

    /// <param name="type">
    /// The element that says what the file holds, such as <c>&lt;type&gt;fa&lt;/type&gt;</c>.
    /// </param>
    /// <exception cref="SyntaxException">
    /// The file is invalid, or holds something else, such as a Turing machine.
    /// </exception>
    public Language Read(XElement type) =>
        type.Value.Trim() switch
        {
            "fa" => new Language.OfAutomaton(document.File, ReadFiniteAutomaton()),
            "pda" => new Language.OfPushdown(document.File, ReadPushdownAutomaton()),
            "grammar" => new Language.OfGrammar(ReadGrammar()),
            "re" => ReadExpression(),
            string kind => throw document.UnknownKind(type, kind),
        };

    private void ReadStates()
    {
        foreach (XElement state in _root.Descendants("state"))
        {
            string? name = state.Element("name")?.Value ?? state.Attribute("name")?.Value;
            int index = _states.Add(state, state.Attribute("id")?.Value, name);
            if (state.Element("final") is not null)
            {
                _states.Final.Add(index);
            }

            if (state.Element("initial") is { } initial)
            {
                AddInitialState(index, initial);
            }
        }

        _states.RequireInitial(_root.Descendants("state").FirstOrDefault() ?? _root);
    }

    private void AddInitialState(int state, XElement initial)
    {
        bool isSecond = _states.Initial.Count == 1;
        if (isSecond)
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                document.Locate(initial),
                "several states are read as initial; JFLAP keeps only the one with the highest id"
            );
        }

        _states.Initial.Add(state);
    }

    /// <summary>Returns the state that a transition names in its element <c>from</c> or <c>to</c>.</summary>
    private int StateOf(XElement transition, string elementName)
    {
        XElement? reference = transition.Element(elementName);
        return _states.Find(reference?.Value, reference ?? transition, $"this transition's <{elementName}>");
    }

    private Automaton ReadFiniteAutomaton()
    {
        ReadStates();
        List<JflapMove> moves = [];
        foreach (XElement transition in _root.Descendants("transition"))
        {
            int from = StateOf(transition, "from");
            int to = StateOf(transition, "to");
            foreach (ImmutableArray<string> word in _labels.ReadStringOrRange(transition.Element("read")))
            {
                moves.Add(new JflapMove(from, word, to));
            }
        }

        return _states.BuildFiniteAutomaton(moves, declaredLetters: []);
    }

    private PushdownAutomaton ReadPushdownAutomaton()
    {
        ReadStates();
        _states.WarnIfPushdownAcceptsNothing();
        List<PushdownMove> moves = [.. _root.Descendants("transition").Select(ReadPushdownMove)];
        return _states.BuildPushdownAutomaton(moves, StackBottom);
    }

    private PushdownMove ReadPushdownMove(XElement transition) =>
        new(
            _states.Names[StateOf(transition, "from")],
            _labels.ReadString(transition.Element("read")),
            _labels.ReadString(transition.Element("pop")),
            _states.Names[StateOf(transition, "to")],
            _labels.ReadString(transition.Element("push"))
        );

    // In JFLAP the nonterminals are the capital letters. The start symbol is the first one on the first left side.
    private PhraseGrammar ReadGrammar()
    {
        List<JflapProduction> productions =
        [
            .. _root.Descendants("production").Select(ReadProduction).Where(production => !production.IsBlank),
        ];
        if (productions.Count == 0)
        {
            throw new SyntaxException(document.Locate(_root), "the grammar has no rules");
        }

        string? start = productions[0].Left.FirstOrDefault(JflapGrammar.IsCapital);
        if (start is null)
        {
            throw MissingNonterminal(productions[0]);
        }

        if (productions.Find(production => production.Left.IsEmpty) is { } withoutLeftSide)
        {
            throw MissingNonterminal(withoutLeftSide);
        }

        var startSymbol = new SymbolInfo(start, productions[0].Location);
        return JflapGrammar.Build(document.File, productions, startSymbol, JflapGrammar.IsCapital);
    }

    private static SyntaxException MissingNonterminal(JflapProduction production) =>
        new(production.Location, "this left side needs a nonterminal, which is a capital letter");

    private JflapProduction ReadProduction(XElement production) =>
        new(
            Jflap7Labels.SymbolsOf(production.Element("left")),
            _labels.ReadString(production.Element("right")),
            document.Locate(production)
        );

    private Language.OfExpression ReadExpression()
    {
        // When JFLAP converts an automaton that accepts nothing, it writes the letter ø for the empty set.
        ImmutableArray<string> symbols = Jflap7Labels.SymbolsOf(_root.Element("expression"));
        if (symbols is ["ø"])
        {
            symbols = ["∅"];
        }

        var reader = new JflapExpressionReader(document.File, symbols, declaredLetters: []);
        return new Language.OfExpression(document.File, reader.Read());
    }
}
