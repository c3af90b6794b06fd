using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>
/// Reads a finite automaton from a .fa file, such as this one:
/// <code>
/// initial 0
/// final 1
/// 0 a -> 0 1
/// </code>
/// </summary>
internal sealed class FaReader
{
    private readonly SourceFile _file;
    private readonly FaSyntax _syntax;
    private readonly HashSet<string> _alphabet;
    private readonly List<Doubt> _doubts;
    private readonly StateLists _stateLists;
    private readonly AutomatonBuilder _builder;

    /// <summary>The number of each state that has been added to the builder.</summary>
    private readonly Dictionary<string, int> _states = [];

    private FaReader(SourceFile file, FaSyntax syntax, HashSet<string> alphabet, List<Doubt> doubts)
    {
        _file = file;
        _syntax = syntax;
        _alphabet = alphabet;
        _doubts = doubts;
        _builder = new AutomatonBuilder(alphabet);
        _stateLists = new StateLists(
            sources: syntax.DeclaredStates.Concat(syntax.Moves.Select(move => move.From)),
            enteredLists: syntax.Moves.Select(move => move.Targets).Append(syntax.InitialStates),
            finalLists: syntax.FinalLines.Select(line => line.States),
            doubts
        );
    }

    /// <exception cref="SyntaxException">The file is invalid.</exception>
    public static Automaton Read(SourceFile file, ReadingOptions options, DiagnosticBag diagnostics)
    {
        List<Doubt> doubts = [];
        MachineLines lines = FaSyntax.ReadLines(file, doubts, diagnostics);

        // Once every line is a move or a declaration, the doubts are reported even if an error follows.
        try
        {
            var syntax = new FaSyntax(lines, doubts);
            HashSet<string> alphabet = FaAlphabet.Of(syntax, options, doubts);
            return new FaReader(file, syntax, alphabet, doubts).Build(diagnostics);
        }
        finally
        {
            Doubt.Report(doubts, diagnostics);
        }
    }

    private Automaton Build(DiagnosticBag diagnostics)
    {
        List<Piece> initial = _stateLists.Read(_syntax.InitialStates);
        NumberFirstStates(initial);
        foreach (FaMove move in _syntax.Moves)
        {
            _stateLists.CheckSource(move.From);
            DoubtSecondSource(move);
            AddMoves(move, _stateLists.Read(move.Targets));
        }

        // The checks must come before the final states are added, because they look for states that are only final.
        List<FaFinalLine> finalLines = _syntax.FinalLines.ConvertAll(line =>
            line with
            {
                States = _stateLists.Read(line.States),
            }
        );
        List<Piece> final = [.. finalLines.SelectMany(line => line.States)];
        DoubtSpellings(initial, final);
        WarnOfFinalStateInNoMove(final, diagnostics);
        AddFinalStates(finalLines);

        if (initial.Count == 0)
        {
            const string Advice = "Name one, or several: initial 0";
            throw new SyntaxException(_file.At(0, 0), "the automaton has no initial state", Advice);
        }

        return _builder.Build(initial.Select(NumberOf));
    }

    /// <summary>
    /// The declared states get the first numbers, then the initial states, and then the sources of moves.
    /// </summary>
    private void NumberFirstStates(List<Piece> initial)
    {
        foreach (Piece name in _syntax.DeclaredStates.Concat(initial).Concat(_syntax.Moves.Select(move => move.From)))
        {
            NumberOf(name);
        }
    }

    /// <summary>The number of a state. A new name adds a state.</summary>
    private int NumberOf(Piece name)
    {
        if (_states.TryGetValue(name.Text, out int state))
        {
            return state;
        }

        if (name.Text == "")
        {
            throw new SyntaxException(name.Location, "a state needs a name");
        }

        state = _builder.AddState(name.Text);
        _states[name.Text] = state;
        return state;
    }

    private void AddMoves(FaMove move, List<Piece> targets)
    {
        int from = NumberOf(move.From);
        IEnumerable<string?> letters = move.Letters.Select(MachineSymbols.LetterOf);
        if (move.Sigma is not null)
        {
            letters = _alphabet.Except(letters).Order(StringComparer.Ordinal);
        }

        foreach (string? letter in letters)
        {
            foreach (Piece target in targets)
            {
                _builder.AddMove(from, _builder.LetterOf(letter), NumberOf(target));
            }
        }
    }

    /// <summary>Makes each state final once, with the labels of all the lines that list it.</summary>
    private void AddFinalStates(List<FaFinalLine> lines)
    {
        IEnumerable<IGrouping<int, string?>> labelsByState = lines
            .SelectMany(line => line.States, (line, state) => (State: state, line.Label))
            .GroupBy(final => NumberOf(final.State), final => final.Label);
        foreach (IGrouping<int, string?> labels in labelsByState)
        {
            _builder.MakeFinal(labels.Key, labels.OfType<string>());
        }
    }

    /// <summary>
    /// In <c>0,1 a -> 2</c>, the <c>1</c> is read as a letter, but it may be meant as a second source.
    /// </summary>
    private void DoubtSecondSource(FaMove move)
    {
        if (
            move.Letters is not [{ IsWord: true } first, .., Piece last]
            || _syntax.DeclaredLetters.Contains(first.Text)
        )
        {
            return;
        }

        string text = _file.Text;
        bool firstFollowsComma = move.From.End < first.Start && text[move.From.End] == ',';
        bool lastFollowsOnlySpace =
            first.End < last.Start && text[last.Start - 1] == ' ' && text[last.Start - 2] != ',';
        if (
            firstFollowsComma
            && lastFollowsOnlySpace
            && _stateLists.IsState(first.Text)
            && !_stateLists.IsState(last.Text)
        )
        {
            const string Advice = "A move starts from one state. Write a line for each.";
            _doubts.Add(Doubt.OfSymbol(first, "a letter, not as a state", Advice));
        }
    }

    private void DoubtSpellings(List<Piece> initial, List<Piece> final)
    {
        // This quick test saves listing the edges of a large automaton.
        IEnumerable<string> onlyFinal = final.Select(state => state.Text).Where(name => !_states.ContainsKey(name));
        if (Spellings.FindSimilar(_states.Keys.Concat(onlyFinal.Distinct())).Count == 0)
        {
            return;
        }

        List<StateSpellings.Edge> edges = [];
        foreach (FaMove move in _syntax.Moves)
        {
            edges.AddRange(move.Targets.Select(target => new StateSpellings.Edge(move.From, target)));
        }

        _doubts.AddRange(StateSpellings.Doubts(edges, initial, final, _syntax.DeclaredStates));
    }

    /// <summary>Warns of the first final state that occurs nowhere else, unless a doubt already explains it.</summary>
    private void WarnOfFinalStateInNoMove(List<Piece> final, DiagnosticBag diagnostics)
    {
        HashSet<string> doubted = Piece.TextsOf(_doubts.Select(doubt => doubt.Piece));
        Piece? unused = final.Find(state => !_states.ContainsKey(state.Text) && !doubted.Contains(state.Text));
        if (unused is null || _syntax.Moves.Count == 0)
        {
            return;
        }

        // The name q3 is as near to q0 as to q1, so a name is suggested only if no other name is near.
        string? closest = Spelling.Closest(unused.Text, _states.Keys);
        bool isAnotherNear = Spelling.Closest(unused.Text, _states.Keys.Where(name => name != closest)) is not null;
        string suggestion = isAnotherNear ? "" : Spelling.DidYouMean(unused.Text, _states.Keys);
        diagnostics.Warning(
            DiagnosticCode.Reading,
            unused.Location,
            $"the final state {Wording.Quote(unused.Text)} is in no move{suggestion}",
            "If that is meant, list it on a line that starts with: states"
        );
    }
}
