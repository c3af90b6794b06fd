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
/// Reads the files of JFLAP 8. A definition and each of its parts is a <c>structure</c> with a <c>type</c>, and the
/// parts come in any order.
/// </summary>
internal sealed class Jflap8Reader(JflapDocument document, DiagnosticBag diagnostics)
{
    /// <summary>JFLAP lists its sign for the empty word among an expression's letters, and conversions keep it.</summary>
    private const string EmptyWordSign = "!";

    private readonly XElement _definition = DefinitionIn(document.Root);
    private readonly JflapStates _states = new(document, diagnostics);

    private IEnumerable<XElement> Transitions => Part("transition_set")?.Elements() ?? [];

    /// <exception cref="SyntaxException">The file is invalid, or of another kind.</exception>
    public Language Read() =>
        TypeOf(_definition) switch
        {
            "fsa" => new Language.OfAutomaton(document.File, ReadFinite()),
            "pda" => new Language.OfPushdown(document.File, ReadPushdown()),
            "grammar" => new Language.OfGrammar(ReadGrammar()),
            "regex" => ReadExpression(),
            string kind => throw document.UnknownKind(_definition, kind),
        };

    private static string TypeOf(XElement structure) => structure.Attribute("type")?.Value.Trim() ?? "";

    // An automaton lies inside its drawing, and that inside the editor's notes.
    private static XElement DefinitionIn(XElement structure) =>
        TypeOf(structure) is "editor_panel" or "transition_graph" or "block_tm_graph"
        && structure.Element("structure") is { } inner
            ? DefinitionIn(inner)
            : structure;

    private XElement? Part(string type) =>
        _definition.Elements("structure").FirstOrDefault(part => TypeOf(part) == type);

    private IEnumerable<XElement> StatesIn(string part) => Part(part)?.Elements("state") ?? [];

    private string? ValueOf(string part)
    {
        string? value = Part(part)?.Element("value")?.Value;
        return string.IsNullOrEmpty(value) ? null : WordSplitter.Fold(value);
    }

    private void ReadStates()
    {
        foreach (XElement state in StatesIn("state_set"))
        {
            _states.Add(state, state.Element("id")?.Value, state.Element("name")?.Value);
        }

        int Find(XElement state) => _states.Find(state.Element("id")?.Value, state, "this <id>");
        _states.Initial.AddRange(StatesIn("start_state").Take(1).Select(Find));
        _states.Final.AddRange(StatesIn("final_states").Select(Find));
        _states.RequireInitial(Part("start_state") ?? _definition);
    }

    private int StateOf(XElement move, string end) =>
        _states.Find(move.Element(end)?.Element("id")?.Value, move.Element(end) ?? move, $"this transition's <{end}>");

    private Automaton ReadFinite()
    {
        ReadStates();
        var letters = new Jflap8Alphabet(Part("input_alph"));
        IEnumerable<JflapMove> moves = Transitions.Select(move => new JflapMove(
            StateOf(move, "from"),
            ReadInput(move, letters),
            StateOf(move, "to")
        ));
        return _states.ToFinite([.. moves], letters.Symbols.Except([EmptyWordSign]));
    }

    private ImmutableArray<string> ReadInput(XElement move, Jflap8Alphabet letters)
    {
        ImmutableArray<string> symbols = letters.Read(move.Element("input"));
        if (symbols is ["[", _, "-", _, "]"] || Jflap7Labels.LooksLikeList(symbols))
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                document.Locate(move.Element("input")!),
                "this label looks like a list or a range, but JFLAP 8 reads it as one string; give each letter a "
                    + "transition of its own"
            );
        }

        return symbols;
    }

    private PushdownAutomaton ReadPushdown()
    {
        ReadStates();
        var letters = new Jflap8Alphabet(Part("input_alph"));
        var stack = new Jflap8Alphabet(Part("stack_alph"));
        IEnumerable<PushdownMove> moves = Transitions.Select(move => new PushdownMove(
            _states.Names[StateOf(move, "from")],
            ReadInput(move, letters),
            stack.Read(move.Element("pop")),
            _states.Names[StateOf(move, "to")],
            stack.Read(move.Element("push"))
        ));
        return _states.ToPushdown(moves, ValueOf("BOS_symbol") ?? Jflap7Reader.StackBottom);
    }

    private PhraseGrammar ReadGrammar()
    {
        var symbols = new Jflap8Alphabet(Part("variable_alph"), Part("terminal_alph"));
        List<JflapProduction> productions =
        [
            .. (Part("production_set")?.Elements() ?? [])
                .Select(rule => new JflapProduction(
                    symbols.Read(rule.Element("lhs")),
                    symbols.Read(rule.Element("rhs")),
                    document.Locate(rule)
                ))
                .Where(rule => !rule.Left.IsEmpty || !rule.Right.IsEmpty),
        ];
        if (productions.Count == 0)
        {
            throw new SyntaxException(document.Locate(_definition), "the grammar has no rules");
        }

        if (productions.Find(rule => rule.Left.IsEmpty) is { } headless)
        {
            throw new SyntaxException(headless.Location, "this production has no left side");
        }

        Location startPlace = document.Locate(Part("start_var") ?? _definition);
        string start = ValueOf("start_var")
            ?? throw new SyntaxException(startPlace, "the grammar has no start variable", "Choose one in JFLAP.");
        HashSet<string> variables = [start, .. new Jflap8Alphabet(Part("variable_alph")).Symbols];
        bool IsVariable(string symbol) =>
            variables.Contains(symbol) || (!symbols.Symbols.Contains(symbol) && JflapGrammar.IsCapital(symbol));

        // The file has the productions in no useful order, and other notations start with the start symbol's.
        List<JflapProduction> ordered = [.. productions.OrderBy(rule => !rule.Left.SequenceEqual([start]))];
        return JflapGrammar.Build(document.File, ordered, new SymbolInfo(start, startPlace), IsVariable);
    }

    private Language.OfExpression ReadExpression()
    {
        var alphabet = new Jflap8Alphabet(Part("input_alph"));
        HashSet<string> letters = [.. alphabet.Symbols.Except([EmptyWordSign, "λ", "∅"])];
        ImmutableArray<string> symbols =
        [
            .. alphabet
                .Split(Part("exp")?.Element("exp"))
                .Select(symbol => letters.Contains(symbol) ? symbol : UsualOperator(symbol)),
        ];
        RegularExpression expression = new JflapExpressionReader(document.File, symbols, letters).Read();
        return new Language.OfExpression(
            document.File,
            expression,
            Automaton.InOrder(letters.Concat(expression.Letters()))
        );
    }

    // JFLAP's preferences offer these, and the file does not say which were chosen.
    private static string UsualOperator(string symbol) =>
        symbol switch
        {
            "|" => "+",
            "{" or "[" => "(",
            "}" or "]" => ")",
            _ => symbol,
        };
}
