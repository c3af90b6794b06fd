using System.Text;
using System.Xml;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Writes a file that JFLAP 7.1 opens. Where it takes only single characters, symbols are renamed.</summary>
public sealed class JflapWriter(Language language, StepLog working, DiagnosticBag diagnostics)
{
    private const string Capitals = "SABCDEFGHIJKLMNOPQRTUVWXYZ";

    private Location Whole => Location.Of(language.File.Path);

    /// <exception cref="ObstacleException">JFLAP has no way to write it.</exception>
    public IEnumerable<string> Write()
    {
        if (
            language.Letters.FirstOrDefault(letter => letter is not [char only] || !XmlConvert.IsXmlChar(only)) is
            { } word
        )
        {
            throw new ObstacleException(
                Whole,
                $"each of JFLAP's letters is one printable character, and {Wording.Quote(word)} is not"
            );
        }

        (string kind, IEnumerable<XElement> content) = language switch
        {
            Language.OfGrammar given => ("grammar", Productions(given.Grammar)),
            Language.OfPushdown given => ("pda", [Pushdown(given.Automaton.ByFinalState(Jflap7Reader.StackBottom))]),
            Language.OfExpression when SpellExpression() is { } text => ("re", [new XElement("expression", text)]),
            _ => ("fa", new[] { Finite(language.ToAutomaton(working)) }),
        };
        return
        [
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>",
            .. LinesOf(new XElement("structure", new XElement("type", kind), content)),
        ];
    }

    // A letter may be a carriage return, which XML keeps only as a character reference.
    private static string[] LinesOf(XElement root)
    {
        var text = new StringBuilder();
        XmlWriterSettings settings = new()
        {
            Indent = true,
            OmitXmlDeclaration = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        using (var writer = XmlWriter.Create(text, settings))
        {
            root.WriteTo(writer);
        }

        return text.ToString().Split('\n');
    }

    /// <summary>Null if JFLAP has no such expression, so that it must be written as an automaton.</summary>
    private string? SpellExpression() =>
        language.Letters.All(JflapExpressionWriter.CanWriteLetter)
            ? JflapExpressionWriter.Write(language.ToExpression(working))
            : null;

    // JFLAP 7.1 takes a '[' for the start of a range, so that letter is written as a range. After a range, its fast
    // run follows no ε-move. So the range also leads to each state that those moves reach.
    private static IEnumerable<(int From, int To, XElement[] Label)> TransitionsOf(Automaton automaton)
    {
        ILookup<int, int> emptyMoves = automaton
            .Moves.Where(move => move.Letter < 0)
            .ToLookup(move => move.From, move => move.To);
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            string? label = letter < 0 ? null : automaton.Letters[letter];
            if (label != "[")
            {
                yield return (from, to, [new XElement("read", label)]);
                continue;
            }

            HashSet<int> reached = [to];
            var waiting = new Queue<int>(reached);
            while (waiting.TryDequeue(out int state))
            {
                yield return (from, state, [new XElement("read", "[[-[]")]);
                foreach (int next in emptyMoves[state].Where(reached.Add))
                {
                    waiting.Enqueue(next);
                }
            }
        }
    }

    // JFLAP has one initial state.
    private XElement Finite(Automaton automaton)
    {
        if (automaton.Final.Any(state => !automaton.LabelsOf(state).IsEmpty))
        {
            diagnostics.Note(DiagnosticCode.LeftOut, Whole, "left out: the labels of final states");
        }

        bool hub = automaton.Initial.Length > 1;
        string[] names = [.. automaton.States.Select(automaton.NameOf)];
        return Machine(
            hub ? [.. names, new NameScope(names).Claim("start")] : names,
            hub ? names.Length : automaton.Initial[0],
            [.. automaton.Final],
            [
                .. TransitionsOf(automaton),
                .. automaton
                    .Initial.Where(_ => hub)
                    .Select(state => (names.Length, state, new[] { new XElement("read") })),
            ]
        );
    }

    private XElement Pushdown(PushdownAutomaton automaton)
    {
        string[] states = automaton.States;
        Dictionary<string, char> symbols = Rename(
            automaton.StackSymbols,
            name => name is [> ' ' and not ('λ' or 'ε') and char only] && XmlConvert.IsXmlChar(only),
            Capitals
                + "0123456789"
                + string.Concat(
                    Enumerable.Range(0x410, 64).Concat(Enumerable.Range(0x4E00, 10_000)).Select(letter => (char)letter)
                ),
            "stack symbols"
        );
        XElement Stack(string name, ImmutableArray<string> word) =>
            new(name, word.IsEmpty ? null : string.Concat(word.Select(symbol => symbols[symbol])));
        return Machine(
            states,
            Array.IndexOf(states, automaton.Initial[0]),
            [.. automaton.Final.Select(state => Array.IndexOf(states, state))],
            [
                .. automaton.Moves.Select(move =>
                    (
                        Array.IndexOf(states, move.From),
                        Array.IndexOf(states, move.To),
                        new[]
                        {
                            new XElement("read", move.Read.IsEmpty ? null : string.Concat(move.Read)),
                            Stack("pop", move.Pop),
                            Stack("push", move.Push),
                        }
                    )
                ),
            ]
        );
    }

    private IEnumerable<XElement> Productions(PhraseGrammar grammar)
    {
        if (language.Letters.FirstOrDefault(JflapGrammar.IsCapital) is { } capital)
        {
            throw new ObstacleException(Whole, $"JFLAP would take the terminal '{capital}' for a nonterminal");
        }

        Dictionary<string, char> names = Rename(
            [.. grammar.Symbols.Skip(grammar.TerminalCount).Select(symbol => symbol.Name)],
            name => name is [>= 'A' and <= 'Z'],
            Capitals,
            "nonterminals"
        );
        string? Spell(ImmutableArray<Symbol> symbols) =>
            symbols.IsEmpty
                ? null
                : string.Concat(
                    symbols.Select(symbol =>
                        grammar.IsTerminal(symbol) ? grammar[symbol].Text : $"{names[grammar[symbol].Name]}"
                    )
                );
        // The first rule names the start symbol, so one is made up for a start that has none.
        Rewrite[] rules =
        [
            .. grammar.Productions.OrderBy(production => production.Left is not [Symbol head] || head != grammar.Start),
        ];
        return (
            rules is [{ Left: [Symbol first] }, ..] && first == grammar.Start
                ? rules
                : [new Rewrite([grammar.Start], [grammar.Start], Whole), .. rules]
        ).Select(production => new XElement(
            "production",
            new XElement("left", Spell(production.Left)),
            new XElement("right", Spell(production.Right))
        ));
    }

    private Dictionary<string, char> Rename(string[] names, Func<string, bool> isFine, string spare, string what)
    {
        Dictionary<string, char> letters = names.Where(isFine).ToDictionary(name => name, name => name[0]);
        string[] others = [.. names.Where(name => !isFine(name))];
        foreach (string name in others)
        {
            letters[name] = spare
                .Where(letter => !letters.ContainsValue(letter))
                .OrderBy(letter => letter != char.ToUpperInvariant(name[0]))
                .FirstOrDefault()
                is not '\0'
                    and char free
                ? free
                : throw new ObstacleException(
                    Whole,
                    $"JFLAP has {spare.Length} letters for {what}, and this needs {names.Length}"
                );
        }

        if (others is not [])
        {
            diagnostics.Note(
                DiagnosticCode.LeftOut,
                Whole,
                $"JFLAP's {what} are single letters, so {Wording.List([.. others.Select(name => $"{name} is {letters[name]}")], "and")}"
            );
        }

        return letters;
    }

    // A column for each distance from the initial state. Every other one is set lower, so that long edges miss states.
    private static XElement Machine(
        string[] names,
        int initial,
        HashSet<int> final,
        (int From, int To, XElement[] Label)[] moves
    )
    {
        ILookup<int, int> targets = moves.ToLookup(move => move.From, move => move.To);
        (HashSet<int> seen, List<int[]> columns) = (
            [initial],
            [
                [initial],
            ]
        );
        while (columns[^1].SelectMany(state => targets[state]).Where(seen.Add).ToArray() is [_, ..] next)
        {
            columns.Add(next);
        }

        columns.AddRange(Enumerable.Range(0, names.Length).Except(seen).Chunk(4));
        return new XElement(
            "automaton",
            columns
                .SelectMany(
                    (column, x) =>
                        column.Select(
                            (state, y) =>
                                (
                                    State: state,
                                    X: 80 + (160 * x),
                                    Y: 100 + (140 * y) + (x % 2 * 70) + (x % 4 == 2 ? 30 : 0)
                                )
                        )
                )
                .OrderBy(place => place.State)
                .Select(place => new XElement(
                    "state",
                    new XAttribute("id", place.State),
                    new XAttribute("name", Wording.Visible(names[place.State])),
                    new XElement("x", $"{place.X}.0"),
                    new XElement("y", $"{place.Y}.0"),
                    place.State == initial ? new XElement("initial") : null,
                    final.Contains(place.State) ? new XElement("final") : null
                )),
            moves.Select(move => new XElement(
                "transition",
                new XElement("from", move.From),
                new XElement("to", move.To),
                move.Label
            ))
        );
    }
}
