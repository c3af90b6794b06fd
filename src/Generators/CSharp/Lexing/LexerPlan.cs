using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Generators.CSharp.Lexing;

/// <summary>Decides how each state of a lexer's DFA is coded, and finds the blocks that the code can reach.</summary>
internal sealed class LexerPlan
{
    // The branches that each piece of code is estimated to compile to.
    private const int BranchesPerState = 2;
    private const int BranchesPerMove = 2;
    private const int BranchesPerKeywordTable = 10;

    private static readonly CodePointSet Ascii = CodePointSet.Range(0, 0x7F);
    private static readonly CodePointSet NonAscii = Ascii.Complement();

    private readonly LexerAutomaton _lexer;

    public LexerPlan(LexerAutomaton lexer, KeywordPlan keywords)
    {
        _lexer = lexer;
        Keywords = keywords;
        Moves = [.. Enumerable.Range(0, lexer.Dfa.StateCount).Select(_ => new Dictionary<int, CodePointSet>())];
        foreach (int state in keywords.KeptStates)
        {
            foreach ((CodePointSet on, int target) in lexer.MovesOf(state))
            {
                int replacement = keywords.ReplacementOf(target);
                Moves[state][replacement] = Moves[state].TryGetValue(replacement, out CodePointSet? others)
                    ? others.Union(on)
                    : on;
            }
        }

        MayRescan = lexer.CanBackUpFar();
        EnteredStates.UnionWith(lexer.Dfa.Starts);
        foreach (int state in keywords.KeptStates)
        {
            StatePlan plan = PlanState(state);
            States.Add(plan);
            RecordJumps(plan);
        }
    }

    public KeywordPlan Keywords { get; }

    /// <summary>
    /// For each state, the code points that lead to each target state. A replaced state has no moves.
    /// </summary>
    public Dictionary<int, CodePointSet>[] Moves { get; }

    public List<StatePlan> States { get; } = [];

    /// <summary>Whether the lexer can read any distance past a match, and then have to go back to that match.</summary>
    public bool MayRescan { get; }

    /// <summary>The states that the code enters by consuming a character.</summary>
    public HashSet<int> MoveTargets { get; } = [];

    /// <summary>The states that the code enters without consuming anything.</summary>
    public HashSet<int> EnteredStates { get; } = [];

    /// <summary>The states that a lookup in the table may return.</summary>
    public SortedSet<int> NonAsciiTargets { get; } = [];

    /// <summary>The lexer rules that the code can accept.</summary>
    public SortedSet<int> AcceptedRules { get; } = [];

    /// <summary>The lexer rules that the code may go back to when a longer match fails.</summary>
    public SortedSet<int> RememberedRules { get; } = [];

    /// <summary>Whether the code can stop in a state that is not final.</summary>
    public bool CanGetStuck { get; private set; }

    /// <summary>An estimate of the number of branches in the compiled method.</summary>
    public int BranchCount
    {
        get
        {
            int branchesPerRule = MayRescan ? 2 : 1;
            int stateBranches = States.Sum(state => BranchesPerState + (BranchesPerMove * state.AsciiMoves.Length));
            return (branchesPerRule * AcceptedRules.Count)
                + NonAsciiTargets.Count
                + stateBranches
                + (BranchesPerKeywordTable * Keywords.Tables.Count);
        }
    }

    /// <summary>
    /// Whether a leading space can be skipped without running the DFA. That is so if there is one mode, a space can
    /// only start a run of skipped text, and the rest of such a run would be skipped too.
    /// </summary>
    public bool CanSkipSpace()
    {
        if (_lexer.Dfa.Starts.Length != 1)
        {
            return false;
        }

        foreach ((int target, CodePointSet firstCharacters) in Moves[_lexer.Dfa.Starts[0]])
        {
            if (firstCharacters.Contains(' '))
            {
                bool onlyLoops = Moves[target].All(move => move.Key == target && IsSubset(move.Value, firstCharacters));
                return onlyLoops && IsPlainSkip(_lexer.AcceptedIn(target));
            }
        }

        return false;
    }

    private static bool IsPlainSkip(LexerRule? rule) =>
        rule is { Terminal: null, IsPartial: false, Until: null, Pushes: null, Pops: false };

    private static bool IsSubset(CodePointSet set, CodePointSet superset) => set.Except(superset).IsEmpty;

    private static bool HasNonAscii(CodePointSet set) => !set.Intersect(NonAscii).IsEmpty;

    /// <summary>
    /// Removes as much of a state's move to itself as a scan can do, and returns that scan. Returns null if a scan
    /// can do none of it.
    /// </summary>
    private static StatePlan.Scan? ExtractScan(int state, Dictionary<int, CodePointSet> moves)
    {
        if (!moves.Remove(state, out CodePointSet? loop))
        {
            return null;
        }

        if (IsSubset(NonAscii, loop))
        {
            return new StatePlan.Scan(Ascii.Except(loop), StopsAtSet: true);
        }

        CodePointSet nonAsciiPart = loop.Except(Ascii);
        if (!nonAsciiPart.IsEmpty)
        {
            moves[state] = nonAsciiPart;
        }

        CodePointSet asciiPart = loop.Intersect(Ascii);
        return asciiPart.IsEmpty ? null : new StatePlan.Scan(asciiPart, StopsAtSet: false);
    }

    private StatePlan PlanState(int state)
    {
        // The scan and the fallback state each remove the moves that they handle from this copy.
        Dictionary<int, CodePointSet> moves = new(Moves[state]);
        StatePlan.Scan? scan = ExtractScan(state, moves);
        int? fallbackState = Loops(state) ? null : FindFallbackState(state);
        if (fallbackState is not null)
        {
            RemoveMovesOf(fallbackState.Value, moves);
        }

        int? acceptedRule = IsFinal(state) ? _lexer.Dfa.Tags[state] : null;
        bool hasNonAsciiMoves = moves.Values.Any(HasNonAscii);
        bool mayGoBack = hasNonAsciiMoves || !moves.Keys.All(IsFinal);
        IEnumerable<StatePlan.Move> asciiMoves = moves
            .Select(move => new StatePlan.Move(move.Value.Intersect(Ascii), move.Key))
            .Where(move => !move.On.IsEmpty);
        return new StatePlan(state)
        {
            Loop = scan,
            RememberedRule = mayGoBack ? acceptedRule : null,
            AsciiMoves = [.. asciiMoves],
            HasNonAsciiMoves = hasNonAsciiMoves,
            FallbackState = fallbackState,
            AcceptedRule = acceptedRule,
        };
    }

    /// <summary>
    /// Returns a looping state that behaves like this state except for a few moves, or null if there is none. For
    /// example, a state inside a keyword tests one letter, and otherwise continues as the state of identifiers.
    /// </summary>
    private int? FindFallbackState(int state)
    {
        foreach ((int target, CodePointSet on) in Moves[state])
        {
            bool acceptsSameRule = _lexer.Dfa.Tags[target] == _lexer.Dfa.Tags[state];
            if (Loops(target) && acceptsSameRule && MovesWhenever(state, target) && IsSubset(on, Moves[target][target]))
            {
                return target;
            }
        }

        return null;
    }

    /// <summary>Whether a state has a move on every letter on which another state has one.</summary>
    private bool MovesWhenever(int state, int otherState)
    {
        for (int letter = 0; letter < _lexer.Dfa.LetterCount; letter++)
        {
            if (_lexer.Dfa[state, letter] == Dfa.Dead && _lexer.Dfa[otherState, letter] != Dfa.Dead)
            {
                return false;
            }
        }

        return true;
    }

    private void RemoveMovesOf(int fallbackState, Dictionary<int, CodePointSet> moves)
    {
        foreach ((int target, CodePointSet shared) in Moves[fallbackState])
        {
            if (!moves.Remove(target, out CodePointSet? own))
            {
                continue;
            }

            CodePointSet rest = own.Except(shared);
            if (!rest.IsEmpty)
            {
                moves[target] = rest;
            }
        }
    }

    /// <summary>Records the blocks that a state jumps to. A label that nothing jumps to would be a warning.</summary>
    private void RecordJumps(StatePlan plan)
    {
        MoveTargets.UnionWith(plan.AsciiMoves.Select(move => move.Target));
        if (plan.HasNonAsciiMoves)
        {
            // The table has all the state's moves, including those that were left to the fallback state.
            int[] targets = [.. Moves[plan.State].Where(move => HasNonAscii(move.Value)).Select(move => move.Key)];
            NonAsciiTargets.UnionWith(targets);
            MoveTargets.UnionWith(targets);
            CanGetStuck = true;
        }

        if (plan.RememberedRule is not null)
        {
            RememberedRules.Add(plan.RememberedRule.Value);
            AcceptedRules.Add(plan.RememberedRule.Value);
        }

        if (plan.FallbackState is not null)
        {
            EnteredStates.Add(plan.FallbackState.Value);
        }
        else if (plan.AcceptedRule is not null)
        {
            AcceptedRules.Add(plan.AcceptedRule.Value);
        }
        else
        {
            CanGetStuck = true;
        }
    }

    private bool Loops(int state) => Moves[state].ContainsKey(state);

    private bool IsFinal(int state) => _lexer.AcceptedIn(state) is not null;
}
