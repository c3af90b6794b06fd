using System.Globalization;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>A transition of a finite automaton, between the indices of two states. It may read a whole word.</summary>
internal sealed record JflapMove(int From, ImmutableArray<string> Word, int To);

/// <summary>
/// Collects the states of a JFLAP automaton, and builds the automaton from them. The file refers to a state by its id.
/// Here a state is its index in the order of the file.
/// </summary>
internal sealed class JflapStates(JflapDocument document, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, int> _indicesById = [];
    private readonly NameScope _scope = new();

    /// <summary>A distinct name for each state.</summary>
    public List<string> Names { get; } = [];

    public List<int> Initial { get; } = [];

    public List<int> Final { get; } = [];

    /// <summary>Adds a state, and returns its index. A state without a name is named after its id, as in q3.</summary>
    public int Add(XElement state, string? id, string? name)
    {
        int index = Names.Count;
        string normalizedId = NormalizeId(id);
        if (!_indicesById.TryAdd(normalizedId, index))
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                document.Locate(state),
                $"an earlier state has the id '{normalizedId}', and takes all the transitions that name it"
            );
        }

        Names.Add(_scope.Claim(string.IsNullOrWhiteSpace(name) ? $"q{normalizedId}" : name.Trim()));
        return index;
    }

    /// <summary>Returns the index of the state with an id.</summary>
    /// <param name="id">The id, or null if the file gives none.</param>
    /// <param name="element">The element that holds the id, or that should hold it.</param>
    /// <param name="description">The words for that element in an error message.</param>
    /// <exception cref="SyntaxException">No state has the id.</exception>
    public int Find(string? id, XElement element, string description)
    {
        if (id is null || !_indicesById.TryGetValue(NormalizeId(id), out int index))
        {
            throw new SyntaxException(document.Locate(element), $"{description} names no state");
        }

        return index;
    }

    /// <exception cref="SyntaxException">No state is initial. The error points at the given element.</exception>
    public void RequireInitial(XElement element)
    {
        if (Initial.Count == 0)
        {
            throw new SyntaxException(
                document.Locate(element),
                "the automaton has no initial state",
                "In JFLAP, right-click a state and choose Initial."
            );
        }
    }

    /// <summary>
    /// Warns if a pushdown automaton has no final state. JFLAP asks at each run whether to accept by final state or by
    /// empty stack, so the file does not say. Here it always accepts by final state.
    /// </summary>
    public void WarnIfPushdownAcceptsNothing()
    {
        if (Final.Count == 0)
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                document.Locate(document.Root),
                "no state is final, so nothing is accepted",
                "If it accepts by empty stack, convert it with --to pda and write: accept empty"
            );
        }
    }

    /// <param name="moves">The transitions.</param>
    /// <param name="declaredLetters">Letters that are in the alphabet even if no transition reads them.</param>
    public Automaton BuildFiniteAutomaton(List<JflapMove> moves, IEnumerable<string> declaredLetters)
    {
        var builder = new AutomatonBuilder(moves.SelectMany(move => move.Word).Concat(declaredLetters));
        foreach (string name in Names)
        {
            builder.AddState(name);
        }

        foreach (int state in Final)
        {
            builder.MakeFinal(state);
        }

        foreach (JflapMove move in moves)
        {
            builder.AddPath(move.From, move.Word, move.To);
        }

        return builder.Build(Initial);
    }

    public PushdownAutomaton BuildPushdownAutomaton(List<PushdownMove> moves, string stackBottom) =>
        new(
            [.. Initial.Select(state => Names[state])],
            [.. Final.Select(state => Names[state])],
            [stackBottom],
            Acceptance.Final,
            [.. moves]
        );

    // JFLAP reads an id as a number, so 01 and 1 are the same id.
    private static string NormalizeId(string? id)
    {
        if (int.TryParse(id, CultureInfo.InvariantCulture, out int number))
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        return id?.Trim() ?? "";
    }
}
