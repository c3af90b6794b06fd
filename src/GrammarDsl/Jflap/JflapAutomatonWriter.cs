using System.Xml;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Writes a finite or a pushdown automaton as the <c>automaton</c> element of a JFLAP 7 file.</summary>
internal sealed class JflapAutomatonWriter(Location wholeFile, DiagnosticBag diagnostics)
{
    private const char FirstCyrillicLetter = '\u0410';
    private const int CyrillicLetterCount = 64;
    private const char FirstIdeograph = '\u4E00';
    private const int IdeographCount = 10_000;

    public XElement Write(Automaton automaton)
    {
        if (automaton.Final.Any(state => !automaton.LabelsOf(state).IsEmpty))
        {
            diagnostics.Note(DiagnosticCode.LeftOut, wholeFile, "left out: the labels of final states");
        }

        List<string> names = [.. automaton.States.Select(automaton.NameOf)];
        List<Transition> transitions = TransitionsOf(automaton);
        int initial = automaton.Initial[0];

        // JFLAP allows only one initial state. Several are replaced by a new one with an ε-move to each of them.
        if (automaton.Initial.Length > 1)
        {
            initial = names.Count;
            names.Add(new NameScope(names).Claim("start"));
            foreach (int oldInitial in automaton.Initial)
            {
                transitions.Add(new Transition(initial, oldInitial, Label("read", [])));
            }
        }

        return AutomatonElement(names, initial, [.. automaton.Final], transitions);
    }

    /// <summary>Writes a pushdown automaton that has one initial state and accepts by final state.</summary>
    public XElement Write(PushdownAutomaton automaton)
    {
        var renaming = new JflapRenaming("stack symbols", SpareStackSymbols(), CanBeStackSymbol);
        Dictionary<string, char> stackSymbols = renaming.Apply(automaton.StackSymbols, wholeFile, diagnostics);
        List<string> names = [.. automaton.States];
        List<Transition> transitions = [];
        foreach (PushdownMove move in automaton.Moves)
        {
            XElement read = Label("read", move.Read);
            XElement pop = Label("pop", [.. move.Pop.Select(symbol => stackSymbols[symbol].ToString())]);
            XElement push = Label("push", [.. move.Push.Select(symbol => stackSymbols[symbol].ToString())]);
            transitions.Add(new Transition(names.IndexOf(move.From), names.IndexOf(move.To), read, pop, push));
        }

        HashSet<int> finalStates = [.. automaton.Final.Select(state => names.IndexOf(state))];
        return AutomatonElement(names, names.IndexOf(automaton.Initial[0]), finalStates, transitions);
    }

    private static bool CanBeStackSymbol(char character) =>
        character is > ' ' and not ('λ' or 'ε') && XmlConvert.IsXmlChar(character);

    // The automaton for a large grammar needs many stack symbols, so other scripts follow the capitals and digits.
    private static string SpareStackSymbols() =>
        JflapRenaming.Capitals
        + "0123456789"
        + CharactersFrom(FirstCyrillicLetter, CyrillicLetterCount)
        + CharactersFrom(FirstIdeograph, IdeographCount);

    private static string CharactersFrom(char first, int count) =>
        string.Concat(Enumerable.Range(first, count).Select(code => (char)code));

    /// <summary>Returns an element that holds a word. JFLAP writes the empty word as an empty element.</summary>
    private static XElement Label(string name, ImmutableArray<string> word) =>
        word.IsEmpty ? new XElement(name) : new XElement(name, string.Concat(word));

    private static List<Transition> TransitionsOf(Automaton automaton)
    {
        ILookup<int, int> epsilonTargets = automaton
            .Moves.Where(move => move.Letter == Nfa.Epsilon)
            .ToLookup(move => move.From, move => move.To);
        List<Transition> transitions = [];
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            ImmutableArray<string> word = letter == Nfa.Epsilon ? [] : [automaton.Letters[letter]];
            if (word is not ["["])
            {
                transitions.Add(new Transition(from, to, Label("read", word)));
                continue;
            }

            // JFLAP 7.1 takes a '[' for the start of a range, so that letter is written as the range from '[' to '['.
            // After a range, JFLAP's fast run follows no ε-move. So the range leads to the whole ε-closure.
            foreach (int target in EpsilonClosure(to, epsilonTargets))
            {
                transitions.Add(new Transition(from, target, Label("read", ["[[-[]"])));
            }
        }

        return transitions;
    }

    /// <summary>Returns a state and all that its ε-moves reach, in breadth-first order.</summary>
    private static List<int> EpsilonClosure(int state, ILookup<int, int> epsilonTargets)
    {
        List<int> closure = [state];
        HashSet<int> reached = [state];
        for (int index = 0; index < closure.Count; index++)
        {
            foreach (int target in epsilonTargets[closure[index]])
            {
                if (reached.Add(target))
                {
                    closure.Add(target);
                }
            }
        }

        return closure;
    }

    private static XElement AutomatonElement(
        List<string> names,
        int initial,
        HashSet<int> finalStates,
        List<Transition> transitions
    )
    {
        ILookup<int, int> successors = transitions.ToLookup(transition => transition.From, transition => transition.To);
        JflapLayout.Position[] positions = JflapLayout.Arrange(names.Count, initial, successors);
        var element = new XElement("automaton");
        for (int state = 0; state < names.Count; state++)
        {
            element.Add(
                new XElement(
                    "state",
                    new XAttribute("id", state),
                    new XAttribute("name", Wording.Visible(names[state])),
                    new XElement("x", $"{positions[state].X}.0"),
                    new XElement("y", $"{positions[state].Y}.0"),
                    state == initial ? new XElement("initial") : null,
                    finalStates.Contains(state) ? new XElement("final") : null
                )
            );
        }

        foreach ((int from, int to, XElement[] labels) in transitions)
        {
            element.Add(new XElement("transition", new XElement("from", from), new XElement("to", to), labels));
        }

        return element;
    }

    /// <summary>A transition between the indices of two states, with its elements read, pop and push.</summary>
    private sealed record Transition(int From, int To, params XElement[] Labels);
}
