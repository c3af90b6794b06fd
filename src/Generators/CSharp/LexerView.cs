using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Generators.CSharp;

/// <summary>
/// The lexer's DFA as code. State n has two labels: <c>ToN</c> consumes a code unit and enters it, and <c>InN</c> just
/// enters it. ASCII is tested in line; any other code point takes one step through the table, at <c>Wide</c>.
/// </summary>
internal sealed class LexerView
{
    /// <summary>A state with this many targets chooses by <c>switch</c>.</summary>
    private const int SwitchTargets = 4;

    private static readonly CodePointSet Ascii = CodePointSet.Range(0, 0x7F);
    private static readonly CodePointSet Wide = Ascii.Complement();

    private readonly LexerAutomaton _lexer;
    private readonly Dictionary<int, CodePointSet>[] _moves;
    private readonly List<CodePointSet> _sets = [];
    private readonly HashSet<string> _labels = [];
    private readonly SortedSet<int> _wideTargets = [];

    public LexerView(ParserModel model, TypeNames types)
    {
        (_lexer, Types) = (model.Lexer, types);
        _moves =
        [
            .. Enumerable
                .Range(0, _lexer.Dfa.StateCount)
                .Select(state => _lexer.MovesOf(state).ToDictionary(move => move.Target, move => move.On)),
        ];
        MayRescan = _lexer.CanBackUpFar();
        Starts = [.. _lexer.Dfa.Starts.Select(state => Use($"In{state}"))];
        StateView[] states = [.. _moves.Select((_, state) => Describe(state))];
        Remembered = [.. states.Select(state => state.Remembers).OfType<int>().Distinct().Order()];
        _labels.UnionWith(Remembered.Select(rule => $"Accept{rule}"));
        _labels.UnionWith(_wideTargets.Select(state => $"To{state}"));
        States =
        [
            .. states.Select(state =>
                state with
                {
                    IsMovedTo = _labels.Contains($"To{state.Number}"),
                    IsEntered = _labels.Contains($"In{state.Number}"),
                }
            ),
        ];
    }

    public TypeNames Types { get; }

    /// <summary>The label at which each mode starts.</summary>
    public string[] Starts { get; }

    public StateView[] States { get; }

    /// <summary>The rules to which the lexer may have to go back, when a longer match comes to nothing.</summary>
    public int[] Remembered { get; }

    public int[] Accepted => [.. Accepts.Select(accept => accept.Rule)];

    /// <summary>Whether the lexer can read any distance past a match and then have to go back to it.</summary>
    public bool MayRescan { get; }

    public int[] WideTargets => [.. _wideTargets];

    public bool HasWide => _wideTargets.Count > 0;

    public bool HasBack => _labels.Contains("Back");

    public bool ReadsUnit => States.Any(state => state.ReadsUnit);

    public bool Skips => Accepts.Any(accept => accept is { Token: null, IsPartial: false });

    /// <summary>Whether a space starts nothing but a skipped run, after which any rest of that run is one too.</summary>
    public bool SkipsSpace =>
        Starts.Length == 1
        && _moves[_lexer.Dfa.Starts[0]].FirstOrDefault(move => move.Value.Contains(' '))
            is { Value: { } first, Key: int run }
        && _lexer.AcceptedIn(run) is { Terminal: null, IsPartial: false, Until: null, Pushes: null, Pops: false }
        && _moves[run].All(move => move.Key == run && move.Value.Except(first).IsEmpty);

    public bool HasParts => Accepts.Any(accept => accept.IsPartial);

    public bool Closes => Accepts.Any(accept => accept.Closes);

    /// <summary>The modes that can be left with no text, even at the end of the input.</summary>
    public int[] EmptyModes =>
        [
            .. _lexer
                .Dfa.Starts.Index()
                .Where(mode => _lexer.AcceptedIn(mode.Item) is not null)
                .Select(mode => mode.Index),
        ];

    public bool HasModes =>
        Starts.Length > 1 || _lexer.Definition.Rules.Any(rule => rule.Pushes is not null || rule.Pops);

    public AcceptView[] Accepts =>
        field ??= [
            .. _lexer
                .Definition.Rules.Index()
                .Where(rule => _labels.Contains($"Accept{rule.Index}"))
                .Select(rule => new AcceptView(
                    rule.Index,
                    CSharpText.Comment(rule.Item.Name),
                    rule.Item.Terminal is { } terminal ? Types.Tokens[terminal.Index] : null,
                    rule.Item.Pushes,
                    rule.Item.Pops,
                    rule.Item.IsPartial,
                    rule.Item.Until is not null
                )),
        ];

    public SetView[] Sets => [.. _sets.Select((set, number) => new SetView(number, Pattern(set), Nibbles(set)))];

    public int Branches =>
        ((MayRescan ? 2 : 1) * Accepts.Length) + _wideTargets.Count + States.Sum(state => 2 + (2 * state.Moves.Length));

    private StateView Describe(int state)
    {
        Dictionary<int, CodePointSet> moves = new(_moves[state]);
        string? scan = TakeScan(state, moves);
        int? like = _moves[state].ContainsKey(state) ? null : TakeSharedMoves(state, moves);
        bool hasWide = moves.Values.Any(IsWide);
        if (hasWide)
        {
            // The step at Wide goes through the whole table, so it also takes the moves that were left out above.
            _wideTargets.UnionWith(_moves[state].Where(move => IsWide(move.Value)).Select(move => move.Key));
        }

        int rule = _lexer.Dfa.Tags[state];
        bool mayGoBack = hasWide || moves.Keys.Any(target => _lexer.AcceptedIn(target) is null);
        (int Target, CodePointSet On)[] ascii =
        [
            .. moves.Select(move => (move.Key, On: move.Value.Intersect(Ascii))).Where(move => !move.On.IsEmpty),
        ];
        bool switches = ascii.Length >= SwitchTargets;
        return new StateView(
            state,
            _lexer.AcceptedIn(state) is { } accepted ? CSharpText.Comment(accepted.Name) : null,
            scan,
            rule != Nfa.NotFinal && mayGoBack ? rule : null,
            switches,
            [
                .. ascii.Select(move => new MoveView(
                    switches ? Cases(move.On) : [Test(move.On)],
                    Use($"To{move.Target}")
                )),
            ],
            hasWide,
            Use(
                like is not null ? $"In{like}"
                : rule == Nfa.NotFinal ? "Back"
                : $"Accept{rule}"
            )
        );
    }

    private static bool IsWide(CodePointSet set) => !set.Intersect(Wide).IsEmpty;

    /// <summary>Turns a state's move to itself into a vector scan, as far as that can take it.</summary>
    private string? TakeScan(int state, Dictionary<int, CodePointSet> moves)
    {
        if (!moves.Remove(state, out CodePointSet? loop))
        {
            return null;
        }

        if (Wide.Except(loop).IsEmpty)
        {
            return $"SkipUntil(input, at, {SetName(Ascii.Except(loop))})";
        }

        if (loop.Except(Ascii) is { IsEmpty: false } rest)
        {
            moves[state] = rest;
        }

        return loop.Intersect(Ascii) is { IsEmpty: false } run ? $"SkipWhile(input, at, {SetName(run)})" : null;
    }

    /// <summary>
    /// Finds a looping state that does all that this one does but for a few moves, and leaves only those. So a state
    /// inside a keyword tests one letter, and otherwise carries on as the identifier's state.
    /// </summary>
    private int? TakeSharedMoves(int state, Dictionary<int, CodePointSet> moves)
    {
        Dfa dfa = _lexer.Dfa;
        int? found = moves
            .Keys.Where(other => _moves[other].ContainsKey(other) && dfa.Tags[other] == dfa.Tags[state])
            .Where(other =>
                Enumerable
                    .Range(0, dfa.LetterCount)
                    .All(letter => dfa[state, letter] != Dfa.Dead || dfa[other, letter] == Dfa.Dead)
            )
            .Where(other => moves[other].Except(_moves[other][other]).IsEmpty)
            .Cast<int?>()
            .FirstOrDefault();
        foreach ((int target, CodePointSet shared) in found is { } like ? _moves[like] : [])
        {
            if (moves.Remove(target, out CodePointSet? own) && own.Except(shared) is { IsEmpty: false } rest)
            {
                moves[target] = rest;
            }
        }

        return found;
    }

    private string Use(string label)
    {
        _labels.Add(label);
        return label;
    }

    private string SetName(CodePointSet set)
    {
        if (!_sets.Contains(set))
        {
            _sets.Add(set);
        }

        return $"Set{_sets.IndexOf(set)}";
    }

    private string Test(CodePointSet set) =>
        set.Ranges.Length <= 2 ? $"unit is {Pattern(set)}" : $"PgUnits.IsIn(unit, {SetName(set)})";

    // Single constants, unlike ranges, compile to a jump table.
    private static List<string> Cases(CodePointSet set) => CSharpText.Wrap(set.Members.Select(CSharpText.Char), " or");

    private static string Pattern(CodePointSet set) =>
        string.Join(
            " or ",
            set.Ranges.Select(range =>
                range.First == range.Last
                    ? CSharpText.Char(range.First)
                    : $">= {CSharpText.Char(range.First)} and <= {CSharpText.Char(range.Last)}"
            )
        );

    private static string Nibbles(CodePointSet set) =>
        string.Join(
            ", ",
            Enumerable
                .Range(0, 16)
                .Select(low =>
                    $"0x{set.Members.Where(member => member % 16 == low).Sum(member => 1 << (member / 16)):X2}"
                )
        );

    internal sealed record StateView(
        int Number,
        string? Accepts,
        string? Scan,
        int? Remembers,
        bool Switches,
        MoveView[] Moves,
        bool HasWide,
        string Otherwise
    )
    {
        public bool IsMovedTo { get; init; }

        public bool IsEntered { get; init; }

        public bool ReadsUnit => Moves.Length > 0 || HasWide;
    }

    internal sealed record MoveView(List<string> Test, string Label);

    internal sealed record AcceptView(
        int Rule,
        string Name,
        string? Token,
        int? Pushes,
        bool Pops,
        bool IsPartial,
        bool Closes
    );

    internal sealed record SetView(int Number, string Members, string Bytes);
}
