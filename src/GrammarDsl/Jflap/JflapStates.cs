using System.Globalization;
using System.Xml.Linq;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>A transition of a finite automaton, between the numbers of two states.</summary>
internal sealed record JflapMove(int From, ImmutableArray<string> Read, int To);

/// <summary>The states of a JFLAP automaton, which its transitions refer to by id.</summary>
internal sealed class JflapStates(JflapDocument document, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly NameScope _scope = new();

    public List<string> Names { get; } = [];

    public List<int> Initial { get; } = [];

    public List<int> Final { get; } = [];

    /// <summary>Gives the number of the new state.</summary>
    public int Add(XElement state, string? id, string? name)
    {
        if (!_numbers.TryAdd(KeyOf(id), Names.Count))
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                document.Locate(state),
                $"an earlier state has the id '{KeyOf(id)}', and takes all the transitions that name it"
            );
        }

        Names.Add(_scope.Claim(string.IsNullOrWhiteSpace(name) ? $"q{KeyOf(id)}" : name.Trim()));
        return Names.Count - 1;
    }

    /// <param name="id">The id of a state.</param>
    /// <param name="place">The element that holds it, or should.</param>
    /// <param name="what">That element, as a message calls it.</param>
    /// <exception cref="SyntaxException">No state has the id.</exception>
    public int Find(string? id, XElement place, string what) =>
        id is not null && _numbers.TryGetValue(KeyOf(id), out int state)
            ? state
            : throw new SyntaxException(document.Locate(place), $"{what} names no state");

    /// <exception cref="SyntaxException">No state is initial.</exception>
    public void RequireInitial(XElement place)
    {
        if (Initial.Count == 0)
        {
            throw new SyntaxException(
                document.Locate(place),
                "the automaton has no initial state",
                "In JFLAP, right-click a state and choose Initial."
            );
        }
    }

    /// <param name="moves">The transitions.</param>
    /// <param name="alphabet">Letters that it has even if no transition reads them.</param>
    public Automaton ToFinite(List<JflapMove> moves, IEnumerable<string> alphabet)
    {
        var result = new AutomatonBuilder(moves.SelectMany(move => move.Read).Concat(alphabet));
        Names.ForEach(name => result.AddState(name));
        Final.ForEach(state => result.MakeFinal(state));
        moves.ForEach(move => result.AddPath(move.From, move.Read, move.To));
        return result.Build(Initial);
    }

    /// <summary>The file does not say how it accepts: JFLAP asks at each run.</summary>
    public PushdownAutomaton ToPushdown(IEnumerable<PushdownMove> moves, string bottom)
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

        return new PushdownAutomaton(
            [.. Initial.Select(state => Names[state])],
            [.. Final.Select(state => Names[state])],
            [bottom],
            Acceptance.Final,
            [.. moves]
        );
    }

    // JFLAP reads an id as a number, so 01 is 1.
    private static string KeyOf(string? id) =>
        int.TryParse(id, CultureInfo.InvariantCulture, out int number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : id?.Trim() ?? "";
}
