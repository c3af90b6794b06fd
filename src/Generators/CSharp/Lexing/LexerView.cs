using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>The lexer's DFA as code.</summary>
/// <remarks>
/// State 5 has up to two labels: <c>To5</c> consumes a code unit and enters the state, and <c>In5</c> only enters it.
/// The code tests ASCII characters itself. For any other code point it takes one step through the lexer's table.
/// </remarks>
internal sealed class LexerView
{
    /// <summary>A state with at least this many targets chooses among them by a <c>switch</c>.</summary>
    private const int MinSwitchTargets = 4;

    private readonly LexerAutomaton _lexer;
    private readonly LexerPlan _plan;
    private readonly GrammarNames _names;
    private readonly AsciiSets _sets = new();
    private readonly string[] _ruleNames;

    public LexerView(LexerAutomaton lexer, LexerPlan plan, GrammarNames names)
    {
        _lexer = lexer;
        _plan = plan;
        _names = names;
        _ruleNames = NameRules();
        Modes = DescribeModes();
        Rules = [.. plan.AcceptedRules.Select(DescribeRule)];
        KeywordTables =
        [
            .. plan.Keywords.Tables.Keys.Select(rule =>
                KeywordTableView.Of(plan.Keywords, rule, _ruleNames[rule], lexer.Definition, names)
            ),
        ];
        var comments = new StateComments(lexer, plan.Moves);
        States = [.. plan.States.Select(state => DescribeState(state, comments.Of(state.State)))];
    }

    public ModeView[] Modes { get; }

    public StateView[] States { get; }

    /// <summary>The lexer rules that the code can accept.</summary>
    public RuleView[] Rules { get; }

    public KeywordTableView[] KeywordTables { get; }

    public bool HasKeywordTables => KeywordTables.Length > 0;

    public List<AsciiSets.TableView> Sets => _sets.Tables;

    /// <summary>Whether any state records a match that the lexer may have to go back to.</summary>
    public bool RemembersMatches => _plan.RememberedRules.Count > 0;

    /// <summary>
    /// The names of the rules that can be accepted after going back. A lexer that may rescan can ask the table for
    /// the longest match, and the answer may be any rule.
    /// </summary>
    public string[] RulesAfterBackUp
    {
        get
        {
            SortedSet<int> rules = MayRescan ? _plan.AcceptedRules : _plan.RememberedRules;
            return [.. rules.Select(rule => _ruleNames[rule])];
        }
    }

    /// <inheritdoc cref="LexerPlan.MayRescan"/>
    public bool MayRescan => _plan.MayRescan;

    /// <inheritdoc cref="LexerPlan.CanGetStuck"/>
    public bool CanGetStuck => _plan.CanGetStuck;

    public bool UsesWorkspace => MayRescan || (CanGetStuck && RemembersMatches);

    public int[] NonAsciiTargets => [.. _plan.NonAsciiTargets];

    public bool HasNonAsciiMoves => _plan.NonAsciiTargets.Count > 0;

    public bool ReadsUnit => States.Any(state => state.ReadsUnit);

    public bool SkipsSpace => _plan.CanSkipSpace();

    public bool HasSkippedRules => Rules.Any(rule => rule.IsSkipped);

    public bool HasPartialRules => Rules.Any(rule => rule.IsPartial);

    public bool HasUntilRules => Rules.Any(rule => rule.HasUntil);

    /// <summary>The modes that accept the empty text, and so can be left even at the end of the input.</summary>
    public ModeView[] NullableModes => [.. Modes.Where(mode => _lexer.AcceptedIn(mode.StartState) is not null)];

    public bool HasModeStack =>
        Modes.Length > 1 || _lexer.Definition.Rules.Any(rule => rule.Pushes is not null || rule.Pops);

    /// <summary>A lexer rule is named after its token. A rule that has no token has a name of its own.</summary>
    private string[] NameRules()
    {
        var scope = PrivateNameScope.ForConstants("RuleId", "None");
        List<string> names = [];
        foreach (LexerRule rule in _lexer.Definition.Rules)
        {
            string name = rule.Terminal is { } terminal ? _names.Of(terminal) : rule.Name;
            names.Add(scope.Claim(GrammarNames.PartFor(name, "Rule")));
        }

        return [.. names];
    }

    private ModeView[] DescribeModes()
    {
        var scope = PrivateNameScope.ForConstants("ModeId");
        var modes = new ModeView[_lexer.Dfa.Starts.Length];
        for (int mode = 0; mode < modes.Length; mode++)
        {
            string name = scope.Claim(GrammarNames.PartFor(_lexer.Definition.Modes[mode], "Mode"));
            modes[mode] = new ModeView(name, mode, _lexer.Dfa.Starts[mode]);
        }

        return modes;
    }

    private RuleView DescribeRule(int index)
    {
        LexerRule rule = _lexer.Definition.Rules[index];
        return new RuleView(
            _ruleNames[index],
            index,
            Spelling: CSharpText.Comment(rule.Name),
            Kind: rule.Terminal is { } terminal ? _names.KindOf(terminal.Index) : null,
            PushedMode: rule.Pushes is { } mode ? Modes[mode].Name : null,
            rule.Pops,
            rule.IsPartial,
            HasUntil: rule.Until is not null,
            HasKeywords: _plan.Keywords.Tables.ContainsKey(index)
        );
    }

    private StateView DescribeState(StatePlan state, string comment)
    {
        bool usesSwitch = state.AsciiMoves.Length >= MinSwitchTargets;
        return new StateView(state.State, comment, FinalLabelOf(state))
        {
            IsMoveTarget = _plan.MoveTargets.Contains(state.State),
            IsEntered = _plan.EnteredStates.Contains(state.State),
            ScanSet = state.Loop is null ? null : _sets.TableOf(state.Loop.Set),
            ScanStopsAtSet = state.Loop is { StopsAtSet: true },
            RememberedRule = state.RememberedRule is { } rule ? _ruleNames[rule] : null,
            Cases = usesSwitch ? [.. state.AsciiMoves.Select(DescribeCase)] : [],
            Tests = usesSwitch ? [] : [.. state.AsciiMoves.Select(DescribeTest)],
            HasNonAsciiMoves = state.HasNonAsciiMoves,
        };
    }

    private static CaseView DescribeCase(StatePlan.Move move) => new(AsciiSets.CasePattern(move.On), move.Target);

    private TestView DescribeTest(StatePlan.Move move)
    {
        string? members = AsciiSets.NeedsTable(move.On) ? _sets.TableOf(move.On).Members : null;
        return new TestView(_sets.Condition(move.On), members, move.Target);
    }

    private string FinalLabelOf(StatePlan state)
    {
        if (state.FallbackState is not null)
        {
            return $"In{state.FallbackState}";
        }

        return state.AcceptedRule is { } rule ? $"Accept_{_ruleNames[rule]}" : "BackUp";
    }

    internal sealed record ModeView(string Name, int Value, int StartState);

    /// <summary>The block of one state. <see cref="StatePlan"/> explains its parts.</summary>
    /// <param name="Number">The state's number in the lexer's table.</param>
    /// <param name="Comment">What the state has read, and what it can match.</param>
    /// <param name="FinalLabel">Where to go if none of the state's moves applies.</param>
    internal sealed record StateView(int Number, string Comment, string FinalLabel)
    {
        public bool IsMoveTarget { get; init; }

        public bool IsEntered { get; init; }

        public AsciiSets.TableView? ScanSet { get; init; }

        public bool ScanStopsAtSet { get; init; }

        public string? RememberedRule { get; init; }

        /// <summary>The ASCII moves, if they are written as a <c>switch</c>.</summary>
        public CaseView[] Cases { get; init; } = [];

        /// <summary>The ASCII moves, if they are written as <c>if</c> statements.</summary>
        public TestView[] Tests { get; init; } = [];

        public bool HasNonAsciiMoves { get; init; }

        public bool ReadsUnit => Cases.Length > 0 || Tests.Length > 0 || HasNonAsciiMoves;
    }

    /// <summary>A move in a <c>switch</c>: the lines of its C# pattern, and its target state.</summary>
    internal sealed record CaseView(List<string> Pattern, int Target);

    /// <summary>A move in an <c>if</c>. <c>Members</c> is null if the condition itself shows the characters.</summary>
    internal sealed record TestView(string Condition, string? Members, int Target);

    /// <summary>The block that accepts a lexer rule.</summary>
    /// <param name="Name">The name of the rule's constant and label.</param>
    /// <param name="Value">The rule's index.</param>
    /// <param name="Spelling">The rule's name in the grammar, for a comment.</param>
    /// <param name="Kind">The token to return, or null if the text is skipped or partial.</param>
    /// <param name="PushedMode">The name of the mode to push, or null for none.</param>
    /// <param name="Pops">Whether the current mode is popped.</param>
    /// <param name="IsPartial">Whether the text is the start of the next token.</param>
    /// <param name="HasUntil">Whether the match continues up to a closing text.</param>
    /// <param name="HasKeywords">Whether the match may be a keyword, which a table must tell.</param>
    internal sealed record RuleView(
        string Name,
        int Value,
        string Spelling,
        string? Kind,
        string? PushedMode,
        bool Pops,
        bool IsPartial,
        bool HasUntil,
        bool HasKeywords
    )
    {
        public bool IsSkipped => Kind is null && !IsPartial;
    }
}
