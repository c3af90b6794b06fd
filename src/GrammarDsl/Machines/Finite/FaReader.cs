using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>Reads a finite automaton from text.</summary>
internal sealed partial class FaReader
{
    private const string MoveForm = "0 a -> 1 2";

    private readonly SourceFile _file;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<Doubt> _doubts = [];
    private readonly ILookup<string, MachineLine> _lines;
    private readonly Dictionary<string, int> _states = [];

    /// <summary>Where moves start from names such as {0,1}, braces belong to names. Otherwise they make sets.</summary>
    private readonly bool _hasSets;

    private FaReader(SourceFile file, DiagnosticBag diagnostics)
    {
        _file = file;
        _diagnostics = diagnostics;
        _lines = MachineLines
            .Read(file, ["alphabet", "states", "initial", "final"], MoveForm, _doubts, diagnostics)
            .Select(Brackets.Tidied)
            .ToLookup(line => line.Keyword);
        _hasSets = MoveLines.Any() && !MoveLines.Any(move => move.Left[0] is { IsWord: true, Text: ['{', ..] });
    }

    /// <summary>Any letter, or any but some: <c>Σ</c>, <c>Σ-{a,b}</c>, <c>Σ \ a</c>.</summary>
    [GeneratedRegex(@"^[Σ∑]([-−–∖\\](\{(?<except>[^{}]+)\}|(?<except>\w+)))?$")]
    private static partial Regex AnyLetter { get; }

    private IEnumerable<MachineLine> MoveLines => _lines[MachineLine.Move];

    /// <exception cref="SyntaxException">The file is invalid.</exception>
    public static Automaton Read(SourceFile file, ReadingOptions options, DiagnosticBag diagnostics)
    {
        var reader = new FaReader(file, diagnostics);
        try
        {
            return reader.Read(options);
        }
        finally
        {
            Doubt.Report(reader._doubts, diagnostics);
        }
    }

    private Automaton Read(ReadingOptions options)
    {
        HashSet<string> declared =
        [
            .. _lines["alphabet"].SelectMany(line => DeclaredLetters(line.Left)).Select(letter => letter.Text),
        ];
        var labels = new Labels(declared, _doubts);
        List<Move> moves = [.. MoveLines.Select(line => ReadMove(line, labels, declared))];
        HashSet<string> alphabet = AlphabetOf(moves, declared, options);
        List<FinalLine> finals = [.. _lines["final"].Select(ReadFinals)];
        List<Piece> listed = StatesIn(_lines["states"].SelectMany(line => line.Left));
        List<Piece> initial = StatesIn(_lines["initial"].SelectMany(line => line.Left));
        var lists = new StateLists(
            listed.Concat(moves.Select(move => move.From)),
            moves.Select(move => move.Targets).Append(initial),
            finals.Select(final => final.States),
            _doubts
        );
        initial = lists.Read(initial);

        var result = new AutomatonBuilder(alphabet);
        foreach (Piece name in listed.Concat(initial).Concat(moves.Select(move => move.From)))
        {
            StateOf(name, result);
        }

        foreach (Move move in moves)
        {
            lists.CheckSource(move.From);
            DoubtSecondSource(move, lists, declared);
            AddMoves(move, lists.Read(move.Targets), alphabet, result);
        }

        List<(Piece State, string? Label)> labelled =
        [
            .. finals.SelectMany(line => lists.Read(line.States).Select(state => (state, line.Label))),
        ];
        List<Piece> finalStates = labelled.ConvertAll(final => final.State);
        DoubtSpellings(moves, initial, finalStates, listed);
        WarnOfFinalInNoMove(finalStates);
        AddFinals(labelled, result);
        return initial.Count > 0
            ? result.Build(initial.Select(name => StateOf(name, result)))
            : throw new SyntaxException(
                _file.At(0, 0),
                "the automaton has no initial state",
                "Name one, or several: initial 0"
            );
    }

    // The other marks of a label may be letters here, as in: alphabet a + b
    private List<Piece> DeclaredLetters(List<Piece> pieces)
    {
        HashSet<string> marks =
        [
            .. pieces.Select(piece => piece.Text).Where(text => LetterRanges.MembersOf(text) is null),
        ];
        return new Labels(marks, _doubts).Choices(pieces);
    }

    private List<Piece> StatesIn(IEnumerable<Piece> pieces)
    {
        if (pieces is List<Piece> { Count: 1 } list && !list[0].Text.AsSpan().ContainsAny(',', '{'))
        {
            return list;
        }

        IEnumerable<Piece> names = MachineNames.Items(pieces);
        return [.. _hasSets ? names.SelectMany(Brackets.Members) : names];
    }

    private Move ReadMove(MachineLine line, Labels labels, HashSet<string> declared)
    {
        if (line.Left.Count < 2 || line.Right is [])
        {
            throw new SyntaxException(
                line.Location,
                "a move needs a state and a letter before its arrow, and a state after it",
                $"It reads: {MoveForm}, or 0 ε -> 1"
            );
        }

        List<Piece> label = line.Left[1..];
        List<Piece> targets = StatesIn(line.Right!);
        targets.RemoveAll(target => target.Is("∅"));
        if (label[0] is { IsWord: true, Text: ['Σ' or '∑', ..] } && !declared.Contains(label[0].Text))
        {
            Match any = AnyLetter.Match(string.Concat(label.Select(piece => piece.Text)));
            if (any.Success)
            {
                List<Piece> except = any.Groups["except"].Success
                    ? labels.Choices([label[0] with { Text = any.Groups["except"].Value }])
                    : [];
                return new Move(line.Left[0], except, targets) { AnyLetter = label[0].Part(0, 1) };
            }
        }

        // One character is a letter, even if it is a comma.
        List<Piece> letters = label is [{ Text.Length: 1 }] ? label : labels.Choices(label);
        return new Move(line.Left[0], letters, targets);
    }

    private HashSet<string> AlphabetOf(List<Move> moves, HashSet<string> declared, ReadingOptions options)
    {
        bool isDeclared = _lines.Contains("alphabet");
        List<Piece> used = [.. moves.SelectMany(move => move.Letters).DistinctBy(letter => (letter.Kind, letter.Text))];
        used.RemoveAll(letter => MachineNames.LetterOf(letter) is null);

        // What the alphabet line lacks can be no letter. Without that line, only the clear spellings count.
        List<Piece> empty = MachineNames.OtherEmptyWords(used, isDeclared ? Likeness.Likely : Likeness.Certain);
        foreach (Piece sign in empty.Where(letter => !declared.Contains(letter.Text)))
        {
            _doubts.Add(Doubt.OfSign(sign, "the empty word"));
            used.Remove(sign);
            moves.ForEach(move => MachineNames.ReplaceByEmptyWord(move.Letters, sign.Text));
        }

        if (isDeclared)
        {
            return used.Find(letter => !declared.Contains(letter.Text)) is { } stranger
                ? throw new SyntaxException(stranger.Location, $"{Wording.Quote(stranger.Text)} is not in the alphabet")
                : declared;
        }

        _doubts.AddRange(Labels.DoubtLetters(used));
        HashSet<string> alphabet = [.. used.Select(letter => letter.Text)];
        if (moves.Find(move => move.AnyLetter is not null)?.AnyLetter is { } sigma)
        {
            alphabet.UnionWith(options.Alphabet ?? options.OtherLetters);
            if (options.Alphabet is null)
            {
                _doubts.Add(
                    AnyLetterDoubt.Of(
                        sigma,
                        alphabet,
                        "An alphabet line or --alphabet gives others. For the letter, write 'Σ' in quotes."
                    )
                );
            }
        }

        return alphabet;
    }

    private void AddMoves(Move move, List<Piece> targets, HashSet<string> alphabet, AutomatonBuilder result)
    {
        int from = StateOf(move.From, result);
        IEnumerable<string?> letters = move.Letters.Select(MachineNames.LetterOf);
        if (move.AnyLetter is not null)
        {
            letters = alphabet.Except(letters).Order(StringComparer.Ordinal);
        }

        foreach (string? letter in letters)
        {
            foreach (Piece target in targets)
            {
                result.AddMove(from, result.LetterOf(letter), StateOf(target, result));
            }
        }
    }

    /// <summary>In <c>0,1 a -> 2</c>, the second name is read as a letter.</summary>
    private void DoubtSecondSource(Move move, StateLists lists, HashSet<string> declared)
    {
        if (move.Letters is not [{ IsWord: true } first, .., Piece last] || declared.Contains(first.Text))
        {
            return;
        }

        bool followsComma = move.From.End < first.Start && _file.Text[move.From.End] == ',';
        bool lacksLastComma =
            first.End < last.Start && _file.Text[last.Start - 1] == ' ' && _file.Text[last.Start - 2] != ',';
        if (followsComma && lacksLastComma && lists.IsState(first.Text) && !lists.IsState(last.Text))
        {
            _doubts.Add(
                Doubt.OfSymbol(
                    first,
                    "a letter, not as a state",
                    "A move starts from one state. Write a line for each."
                )
            );
        }
    }

    // final 2 3 : N fp
    private FinalLine ReadFinals(MachineLine line)
    {
        List<Piece> pieces = line.Left;
        int colon = pieces.FindIndex(piece => piece is { IsWord: true, Text: [.., ':'] });
        if (colon < 0)
        {
            return new FinalLine(StatesIn(pieces), null);
        }

        List<Piece> states = [.. pieces[..colon], pieces[colon].Part(0, pieces[colon].Text.Length - 1)];
        string label = string.Join(' ', pieces.Skip(colon + 1).Select(piece => piece.Text));
        return new FinalLine(
            StatesIn(states.Where(state => state.Text != "")),
            colon + 1 < pieces.Count ? label : null
        );
    }

    private void DoubtSpellings(List<Move> moves, List<Piece> initial, List<Piece> final, List<Piece> listed)
    {
        IEnumerable<string> onlyFinal = final.Select(state => state.Text).Where(name => !_states.ContainsKey(name));
        if (Spellings.Alike(_states.Keys.Concat(onlyFinal.Distinct())).Count == 0)
        {
            return;
        }

        List<(Piece, Piece)> edges = [.. moves.SelectMany(move => move.Targets.Select(target => (move.From, target)))];
        _doubts.AddRange(StateSpellings.Doubts(edges, initial, final, listed));
    }

    private void WarnOfFinalInNoMove(List<Piece> final)
    {
        HashSet<string> doubted = [.. _doubts.Select(doubt => doubt.Piece.Text)];
        Piece? lonely = final.Find(state => !_states.ContainsKey(state.Text) && !doubted.Contains(state.Text));
        if (lonely is null || !MoveLines.Any())
        {
            return;
        }

        // As q3 is as near to q0 as to q1, a name is suggested only if no other is near.
        string? closest = Spelling.Closest(lonely.Text, _states.Keys);
        bool hasRival = Spelling.Closest(lonely.Text, _states.Keys.Where(name => name != closest)) is not null;
        string suggestion = hasRival ? "" : Spelling.DidYouMean(lonely.Text, _states.Keys);
        _diagnostics.Warning(
            DiagnosticCode.Reading,
            lonely.Location,
            $"the final state {Wording.Quote(lonely.Text)} is in no move{suggestion}",
            "If that is meant, list it on a line that starts with: states"
        );
    }

    private void AddFinals(List<(Piece State, string? Label)> finals, AutomatonBuilder result)
    {
        foreach (
            IGrouping<int, string?> final in finals.GroupBy(final => StateOf(final.State, result), final => final.Label)
        )
        {
            result.MakeFinal(final.Key, final.OfType<string>());
        }
    }

    private int StateOf(Piece name, AutomatonBuilder result)
    {
        if (!_states.TryGetValue(name.Text, out int state))
        {
            state =
                name.Text == ""
                    ? throw new SyntaxException(name.Location, "a state needs a name")
                    : result.AddState(name.Text);
            _states[name.Text] = state;
        }

        return state;
    }

    private sealed record Move(Piece From, List<Piece> Letters, List<Piece> Targets)
    {
        /// <summary>The Σ of a move that reads any letter but its <see cref="Letters"/>.</summary>
        public Piece? AnyLetter { get; init; }
    }

    private sealed record FinalLine(List<Piece> States, string? Label);
}
