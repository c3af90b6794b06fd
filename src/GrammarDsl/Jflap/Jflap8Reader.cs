using System.Xml.Linq;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>
/// Reads the files of JFLAP 8. A definition is an element such as <c>&lt;structure type="fsa"&gt;</c>. Each of its
/// parts is such an element too, with a type such as <c>state_set</c>. The parts can come in any order.
/// </summary>
internal sealed class Jflap8Reader(JflapDocument document, DiagnosticBag diagnostics)
{
    /// <summary>
    /// JFLAP's sign for the empty word. JFLAP lists it in the alphabet of an expression, and of an automaton that was
    /// converted from one, but it is not a letter.
    /// </summary>
    private const string EmptyWordSign = "!";

    private readonly XElement _definition = FindDefinition(document.Root);
    private readonly JflapStates _states = new(document, diagnostics);

    private IEnumerable<XElement> Transitions => Part("transition_set")?.Elements() ?? [];

    /// <exception cref="SyntaxException">
    /// The file is invalid, or holds something else, such as a Turing machine.
    /// </exception>
    public Language Read() =>
        TypeOf(_definition) switch
        {
            "fsa" => new Language.OfAutomaton(document.File, ReadFiniteAutomaton()),
            "pda" => new Language.OfPushdown(document.File, ReadPushdownAutomaton()),
            "grammar" => new Language.OfGrammar(ReadGrammar()),
            "regex" => ReadExpression(),
            string kind => throw document.UnknownKind(_definition, kind),
        };

    private static string TypeOf(XElement structure) => structure.Attribute("type")?.Value.Trim() ?? "";

    // JFLAP wraps an automaton in a structure for its drawing, and wraps that in a structure for the editor's notes.
    private static XElement FindDefinition(XElement structure)
    {
        bool isWrapper = TypeOf(structure) is "editor_panel" or "transition_graph" or "block_tm_graph";
        XElement? inner = structure.Element("structure");
        return isWrapper && inner is not null ? FindDefinition(inner) : structure;
    }

    // JFLAP's preferences offer these other operators, and the file does not say which ones were chosen.
    private static string ToStandardOperator(string symbol) =>
        symbol switch
        {
            "|" => "+",
            "{" or "[" => "(",
            "}" or "]" => ")",
            _ => symbol,
        };

    /// <summary>Returns the definition's part of a type, or null if the file lacks it.</summary>
    private XElement? Part(string type) =>
        _definition.Elements("structure").FirstOrDefault(part => TypeOf(part) == type);

    private IEnumerable<XElement> StatesIn(string partType) => Part(partType)?.Elements("state") ?? [];

    /// <summary>Returns the one symbol that a part holds, or null if the part is missing or empty.</summary>
    private string? SymbolIn(string partType)
    {
        string? value = Part(partType)?.Element("value")?.Value;
        return string.IsNullOrEmpty(value) ? null : WordSplitter.Fold(value);
    }

    private void ReadStates()
    {
        foreach (XElement state in StatesIn("state_set"))
        {
            _states.Add(state, state.Element("id")?.Value, state.Element("name")?.Value);
        }

        _states.Initial.AddRange(StatesIn("start_state").Take(1).Select(FindState));
        _states.Final.AddRange(StatesIn("final_states").Select(FindState));
        _states.RequireInitial(Part("start_state") ?? _definition);
    }

    private int FindState(XElement reference) => _states.Find(reference.Element("id")?.Value, reference, "this <id>");

    /// <summary>Returns the state that a transition names in its element <c>from</c> or <c>to</c>.</summary>
    private int StateOf(XElement transition, string elementName)
    {
        XElement? reference = transition.Element(elementName);
        string? id = reference?.Element("id")?.Value;
        return _states.Find(id, reference ?? transition, $"this transition's <{elementName}>");
    }

    private Automaton ReadFiniteAutomaton()
    {
        ReadStates();
        var alphabet = new Jflap8Alphabet(Part("input_alph"));
        List<JflapMove> moves = [];
        foreach (XElement transition in Transitions)
        {
            int from = StateOf(transition, "from");
            ImmutableArray<string> word = ReadInput(transition, alphabet);
            int to = StateOf(transition, "to");
            moves.Add(new JflapMove(from, word, to));
        }

        return _states.BuildFiniteAutomaton(moves, alphabet.Symbols.Except([EmptyWordSign]));
    }

    private ImmutableArray<string> ReadInput(XElement transition, Jflap8Alphabet alphabet)
    {
        XElement? label = transition.Element("input");
        ImmutableArray<string> symbols = alphabet.ReadString(label);
        if (Jflap7Labels.LooksLikeRange(symbols) || Jflap7Labels.LooksLikeList(symbols))
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                document.Locate(label!),
                "this label looks like a list or a range, but JFLAP 8 reads it as one string; give each letter a "
                    + "transition of its own"
            );
        }

        return symbols;
    }

    private PushdownAutomaton ReadPushdownAutomaton()
    {
        ReadStates();
        _states.WarnIfPushdownAcceptsNothing();
        var inputAlphabet = new Jflap8Alphabet(Part("input_alph"));
        var stackAlphabet = new Jflap8Alphabet(Part("stack_alph"));
        List<PushdownMove> moves = [];
        foreach (XElement transition in Transitions)
        {
            string from = _states.Names[StateOf(transition, "from")];
            ImmutableArray<string> word = ReadInput(transition, inputAlphabet);
            ImmutableArray<string> pop = stackAlphabet.ReadString(transition.Element("pop"));
            string to = _states.Names[StateOf(transition, "to")];
            ImmutableArray<string> push = stackAlphabet.ReadString(transition.Element("push"));
            moves.Add(new PushdownMove(from, word, pop, to, push));
        }

        return _states.BuildPushdownAutomaton(moves, SymbolIn("BOS_symbol") ?? Jflap7Reader.StackBottom);
    }

    private PhraseGrammar ReadGrammar()
    {
        var alphabet = new Jflap8Alphabet(Part("variable_alph"), Part("terminal_alph"));
        List<JflapProduction> productions = ReadProductions(alphabet);
        SymbolInfo start = ReadStartSymbol();
        HashSet<string> declaredNonterminals = [start.Name, .. new Jflap8Alphabet(Part("variable_alph")).Symbols];

        // An undeclared symbol is a nonterminal if it is a capital, as in JFLAP 7.
        bool IsNonterminal(string symbol) =>
            declaredNonterminals.Contains(symbol)
            || (!alphabet.Symbols.Contains(symbol) && JflapGrammar.IsCapital(symbol));

        // The file has its productions in no useful order. Those of the start symbol go first, as other notations need.
        List<JflapProduction> ordered =
        [
            .. productions.OrderBy(production => !production.Left.SequenceEqual([start.Name])),
        ];
        return JflapGrammar.Build(document.File, ordered, start, IsNonterminal);
    }

    private List<JflapProduction> ReadProductions(Jflap8Alphabet alphabet)
    {
        List<JflapProduction> productions = [];
        foreach (XElement element in Part("production_set")?.Elements() ?? [])
        {
            var production = new JflapProduction(
                alphabet.ReadString(element.Element("lhs")),
                alphabet.ReadString(element.Element("rhs")),
                document.Locate(element)
            );
            if (production.IsBlank)
            {
                continue;
            }

            if (production.Left.IsEmpty)
            {
                throw new SyntaxException(production.Location, "this production has no left side");
            }

            productions.Add(production);
        }

        if (productions.Count == 0)
        {
            throw new SyntaxException(document.Locate(_definition), "the grammar has no rules");
        }

        return productions;
    }

    private SymbolInfo ReadStartSymbol()
    {
        Location location = document.Locate(Part("start_var") ?? _definition);
        string? name = SymbolIn("start_var");
        if (name is null)
        {
            throw new SyntaxException(location, "the grammar has no start variable", "Choose one in JFLAP.");
        }

        return new SymbolInfo(name, location);
    }

    private Language.OfExpression ReadExpression()
    {
        var alphabet = new Jflap8Alphabet(Part("input_alph"));
        HashSet<string> letters = [.. alphabet.Symbols.Except([EmptyWordSign, "λ", "∅"])];
        ImmutableArray<string> symbols =
        [
            .. alphabet
                .Split(Part("exp")?.Element("exp"))
                .Select(symbol => letters.Contains(symbol) ? symbol : ToStandardOperator(symbol)),
        ];
        RegularExpression expression = new JflapExpressionReader(document.File, symbols, letters).Read();
        return new Language.OfExpression(
            document.File,
            expression,
            Automaton.InOrder(letters.Concat(expression.Letters()))
        );
    }
}
