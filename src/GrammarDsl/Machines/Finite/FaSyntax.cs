using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>
/// The declarations and the moves of a .fa file, with its states and letters still as pieces of text.
/// </summary>
internal sealed partial class FaSyntax
{
    private static readonly MachineFormat Format = new(
        [LineKind.Alphabet, LineKind.States, LineKind.Initial, LineKind.Final],
        MoveExample: "0 a -> 1 2"
    );

    private readonly List<Doubt> _doubts;

    /// <summary>
    /// Whether braces enclose sets of states. If a move starts from a name such as <c>{0,1}</c>, braces are parts of
    /// names instead.
    /// </summary>
    private readonly bool _hasSets;

    /// <exception cref="SyntaxException">A move is invalid.</exception>
    public FaSyntax(MachineLines lines, List<Doubt> doubts)
    {
        _doubts = doubts;
        _hasSets =
            lines.Moves.Count > 0 && !lines.Moves.Exists(move => move.Left[0] is { IsWord: true, Text: ['{', ..] });
        HasAlphabetLine = lines.Declares(LineKind.Alphabet);
        DeclaredLetters = Piece.TextsOf(lines.DeclarationsOf(LineKind.Alphabet).SelectMany(ReadAlphabetLine));
        DeclaredStates = StatesIn(lines.ArgumentsOf(LineKind.States));
        InitialStates = StatesIn(lines.ArgumentsOf(LineKind.Initial));
        FinalLines = lines.DeclarationsOf(LineKind.Final).ConvertAll(ReadFinalLine);
        var labels = new MoveLabels(DeclaredLetters, doubts);
        Moves = lines.Moves.ConvertAll(line => ReadMove(line, labels));
    }

    public bool HasAlphabetLine { get; }

    public HashSet<string> DeclaredLetters { get; }

    /// <summary>The states of the <c>states</c> lines.</summary>
    public List<Piece> DeclaredStates { get; }

    public List<Piece> InitialStates { get; }

    public List<FaFinalLine> FinalLines { get; }

    public List<FaMove> Moves { get; }

    /// <summary>Matches any letter, or any letter but some: <c>Σ</c>, <c>Σ-{a,b}</c> or <c>Σ\a</c>.</summary>
    [GeneratedRegex(@"^[Σ∑]([-−–∖\\](\{(?<except>[^{}]+)\}|(?<except>\w+)))?$")]
    private static partial Regex AnyLetter { get; }

    /// <summary>Cuts a file into the lines that the constructor takes.</summary>
    /// <exception cref="SyntaxException">A line is neither a move nor a declaration.</exception>
    public static MachineLines ReadLines(SourceFile file, List<Doubt> doubts, DiagnosticBag diagnostics) =>
        new(MachineLineReader.Read(file, Format, doubts, diagnostics).Select(FaBrackets.Normalize));

    /// <summary>
    /// Reads an alphabet as a label in which only ranges are notation. In <c>alphabet a + b</c>, the plus is a letter.
    /// </summary>
    private List<Piece> ReadAlphabetLine(MachineLine line)
    {
        HashSet<string> plainLetters = Piece.TextsOf(
            line.Left.Where(piece => LetterRanges.MembersOf(piece.Text) is null)
        );
        return new MoveLabels(plainLetters, _doubts).LettersOf(line.Left);
    }

    private FaFinalLine ReadFinalLine(MachineLine line)
    {
        List<Piece> pieces = line.Left;
        int colon = pieces.FindIndex(piece => piece is { IsWord: true, Text: [.., ':'] });
        if (colon < 0)
        {
            return new FaFinalLine(StatesIn(pieces), Label: null);
        }

        List<Piece> states = [.. pieces[..colon], pieces[colon].WithoutLastCharacter()];
        states.RemoveAll(state => state.Text == "");
        List<Piece> label = pieces[(colon + 1)..];
        return new FaFinalLine(StatesIn(states), label.Count > 0 ? Piece.JoinWithSpaces(label) : null);
    }

    private FaMove ReadMove(MachineLine line, MoveLabels labels)
    {
        if (line.Left.Count < 2 || line.Right.Count == 0)
        {
            throw new SyntaxException(
                line.Location,
                "a move needs a state and a letter before its arrow, and a state after it",
                $"It reads: {Format.MoveExample}, or 0 ε -> 1"
            );
        }

        Piece from = line.Left[0];
        List<Piece> label = line.Left[1..];
        List<Piece> targets = StatesIn(line.Right);
        targets.RemoveAll(target => target.Is("∅"));
        List<Piece>? exceptions = ExceptionsFromSigma(label, labels);
        if (exceptions is not null)
        {
            return new FaMove(from, exceptions, targets) { Sigma = label[0].Part(0, 1) };
        }

        // One character is always a letter, even if it is a comma.
        List<Piece> letters = label is [{ Text.Length: 1 }] ? label : labels.LettersOf(label);
        return new FaMove(from, letters, targets);
    }

    /// <summary>The letters that a label such as <c>Σ-{a,b}</c> excepts. Null if the label has another form.</summary>
    private List<Piece>? ExceptionsFromSigma(List<Piece> label, MoveLabels labels)
    {
        if (label[0] is not { IsWord: true, Text: ['Σ' or '∑', ..] } || DeclaredLetters.Contains(label[0].Text))
        {
            return null;
        }

        Match match = AnyLetter.Match(Piece.Concat(label));
        if (!match.Success)
        {
            return null;
        }

        Group exceptions = match.Groups["except"];
        return exceptions.Success ? labels.LettersOf([label[0] with { Text = exceptions.Value }]) : [];
    }

    /// <summary>The states of a list that may have commas and braces.</summary>
    private List<Piece> StatesIn(List<Piece> pieces)
    {
        // Most lists are one simple name, and there can be millions of them.
        if (pieces.Count == 1 && !pieces[0].Text.AsSpan().ContainsAny(',', '{'))
        {
            return pieces;
        }

        IEnumerable<Piece> names = CommaLists.Items(pieces);
        return [.. _hasSets ? names.SelectMany(CommaLists.MembersOfSet) : names];
    }
}
