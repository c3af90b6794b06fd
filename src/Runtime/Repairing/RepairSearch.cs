using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Repairing.Streams;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Finds a repair for each error of one input. It tries, in this order: single edits, closing the open constructs after
/// a lexical error, respellings, a terminator that the next line lacks too, several edits, and skipping to a token at
/// which the parser can resume.
/// </summary>
/// <remarks>
/// <para>
/// The search for several edits follows CPCT+ (Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR
/// Parsers", 2020): it looks for the fewest edits that let the parser go on, and takes those after which it gets
/// furthest. A mistake often shows only some tokens later, so single edits are also tried at each of the tokens before
/// the error, after Burke and Fisher (1987).
/// </para>
/// <para>It departs from CPCT+ in these ways:</para>
/// <list type="bullet">
/// <item>It runs on any <see cref="Driver"/>, so it serves LL parsers too.</item>
/// <item>Its limit counts parser steps and not time, so an input gets the same repair on every machine.</item>
/// <item>It searches for several edits only if no single edit works.</item>
/// <item>It keeps one repair, and not all the cheapest. So it drops a repeated configuration, and merges none.</item>
/// <item>A less likely repair wins only if it gets clearly further; see <see cref="BestRepair"/>.</item>
/// <item>It always gives a repair. If the search fails, it skips tokens and closes open constructs.</item>
/// </list>
/// </remarks>
internal sealed class RepairSearch(Driver driver, SourceText source)
{
    /// <summary>A single edit is tried at this many tokens: the offending one and those before it.</summary>
    public const int MaxLookBack = 250;

    /// <summary>The steps that one phase of the search may take for one error.</summary>
    private const int MaxStepsPerPhase = 1_000_000;

    /// <summary>The steps that a phase may take even when <see cref="MaxStepsPerInput"/> is used up.</summary>
    private const int MinStepsPerPhase = 20_000;

    private const int MaxStepsForSeveralEdits = 100_000;

    /// <summary>After this many steps for all errors, each phase gets only <see cref="MinStepsPerPhase"/>.</summary>
    private const long MaxStepsPerInput = 10L * MaxStepsPerPhase;

    /// <summary>A repair that does not end the parse takes fewer steps of unwinding than this.</summary>
    private const int UnwindingLimit = 40;

    private readonly Lazy<Unwinder> _unwinder = new(() => Unwinder.For(driver));
    private long _stepsLeftForInput = MaxStepsPerInput;

    public Unwinder Unwinder => _unwinder.Value;

    private EditCandidates Candidates => field ??= new EditCandidates(driver, source, _unwinder);

    /// <summary>Finds a repair that gets past the offending token, or that ends the parse.</summary>
    /// <param name="recent">
    /// The configuration before each of the last tokens. The last one is before the token that does not fit.
    /// </param>
    /// <param name="trials">Runs the parser on from repairs of that error.</param>
    /// <param name="followsLexicalError">
    /// Whether a bad token, such as a string with no end, has just swallowed text. That text may have closed any number
    /// of constructs.
    /// </param>
    public Configuration Find(IReadOnlyList<Configuration> recent, TrialParser trials, bool followsLexicalError)
    {
        Configuration error = recent[^1];
        long budget = Math.Clamp(_stepsLeftForInput, MinStepsPerPhase, MaxStepsPerPhase);

        var best = new BestRepair(trials);
        RunPhase(best, Candidates.SingleEdits(recent, trials), trials, budget);
        if (followsLexicalError)
        {
            RunPhase(best, Closings(error), trials, budget);
        }

        // This error is not reported, so a repair of several edits could hide a real mistake in the next few tokens.
        if (followsLexicalError && best.Repair is null && FindBriefClosing(error, trials, budget) is { } closing)
        {
            return closing;
        }

        BestRepair respelling = FindRespelling(recent, trials, budget);
        if (respelling.Repair is not null && respelling.GetsAsFarAs(best))
        {
            return respelling.Repair;
        }

        if (best.Repair is null && Candidates.RepeatedTerminator(error, trials) is { } terminated)
        {
            return terminated;
        }

        if (best.Repair is null)
        {
            SearchSeveralEdits(best, error, trials, Math.Min(budget, MaxStepsForSeveralEdits));
        }

        return best.Repair ?? Resynchronize(error, trials);
    }

    /// <summary>
    /// Adds to the next level the configuration after an edit, and those after each further token that parses. It stops
    /// before <see cref="TrialParser.RequiredTokens"/> have parsed, because a configuration that gets so far is already
    /// a repair.
    /// </summary>
    private static void AddWithFollowingTokens(
        Configuration edited,
        List<Configuration> nextLevel,
        HashSet<(long Progress, ParseStack Stack)> visited,
        TrialParser trials
    )
    {
        int limit = edited.Position + TrialParser.RequiredTokens;
        Configuration current = edited;
        while (current.Position < limit && visited.Add((current.Progress, current.Stack)))
        {
            nextLevel.Add(current);
            int terminal = current.Token.Terminal;
            if (terminal < SymbolCode.FirstToken || !trials.ModeFilter.MayPassToken(current))
            {
                return;
            }

            ParseStack? after = trials.Advance(current.Stack, terminal);
            if (after is null)
            {
                return;
            }

            current = current.Consume(after);
        }
    }

    /// <summary>Tries candidates with a fresh budget of steps, and charges the steps used to the whole input.</summary>
    private void RunPhase(BestRepair best, IEnumerable<Configuration> candidates, TrialParser trials, long budget)
    {
        trials.StepsLeft = budget;
        best.TryEach(candidates);
        _stepsLeftForInput -= budget - trials.StepsLeft;
    }

    /// <summary>
    /// The best closing of open constructs after which at least one token parses; null if there is none.
    /// </summary>
    private Configuration? FindBriefClosing(Configuration error, TrialParser trials, long budget)
    {
        var best = new BestRepair(trials, requiredTokens: 1);
        RunPhase(best, Closings(error), trials, budget);
        return best.Repair;
    }

    /// <summary>A similar spelling is evidence in itself, so only one token has to parse after a respelling.</summary>
    private BestRepair FindRespelling(IReadOnlyList<Configuration> recent, TrialParser trials, long budget)
    {
        var best = new BestRepair(trials, requiredTokens: 1);
        RunPhase(best, Candidates.OperatorRespellings(recent, trials), trials, budget);
        RunPhase(best, Candidates.KeywordRespellings(recent, trials), trials, budget);
        return best;
    }

    /// <summary>Searches breadth first by the number of edits, and stops after the first level with a repair.</summary>
    private void SearchSeveralEdits(BestRepair best, Configuration error, TrialParser trials, long budget)
    {
        trials.StepsLeft = budget;
        HashSet<(long Progress, ParseStack Stack)> visited = [];
        List<Configuration> level = [error];
        while (level.Count > 0 && best.Repair is null)
        {
            List<Configuration> nextLevel = [];
            foreach (Configuration edited in level.SelectMany(current => Candidates.NextEdits(current, trials)))
            {
                if (!best.IsSearching)
                {
                    break;
                }

                best.Try(edited);
                AddWithFollowingTokens(edited, nextLevel, visited, trials);
            }

            level = nextLevel;
        }

        _stepsLeftForInput -= budget - trials.StepsLeft;
    }

    /// <summary>
    /// The fallback, a form of panic mode. It skips as few tokens as possible, and then closes as few open constructs
    /// as possible, so that the next few tokens parse. Its steps only limit how often the text is read again in another
    /// mode. They do not end the search, and do not count towards <see cref="MaxStepsPerInput"/>.
    /// </summary>
    private Configuration Resynchronize(Configuration error, TrialParser trials)
    {
        List<Unwinding> unwindings = [.. UnwindingsOf(error.Stack)];
        trials.StepsLeft = MinStepsPerPhase;
        for (int skipCount = 0; !error.Tokens[error.Position + skipCount].IsEndOfInput; skipCount++)
        {
            Configuration skipped = error.DeleteKeepingModes(skipCount);
            if (skipped.Token.IsUnreadable)
            {
                continue;
            }

            foreach (Unwinding unwinding in unwindings)
            {
                // A change of mode makes the lexer read the text again. Doing so at every token could take quadratic
                // time, so modes are ignored once the steps are used up.
                Configuration candidate = unwinding.ApplyTo(skipped, changesModes: trials.StepsLeft > 0);
                if (trials.CanResume(candidate))
                {
                    return candidate;
                }
            }
        }

        return error.GiveUp();
    }

    /// <summary>The repairs that only unwind: by one step, by two steps, and so on.</summary>
    private IEnumerable<Configuration> Closings(Configuration error) =>
        UnwindingsOf(error.Stack).Skip(1).Select(unwinding => unwinding.ApplyTo(error, changesModes: true));

    /// <summary>The unwinding of a stack by no step, by one step, and so on.</summary>
    private IEnumerable<Unwinding> UnwindingsOf(ParseStack start)
    {
        List<int> inserted = [];
        ParseStack? stack = start;
        for (int steps = 0; stack is not null && steps < UnwindingLimit; steps++)
        {
            yield return new Unwinding(steps, stack, [.. inserted]);
            stack = Unwinder.IsUsable ? Unwinder.StepAndCollect(stack, inserted) : null;
        }
    }

    /// <summary>
    /// A number of steps of unwinding, the stack that they leave, and the terminals that they insert.
    /// </summary>
    private sealed record Unwinding(int Steps, ParseStack Stack, int[] Inserted)
    {
        /// <param name="configuration">A configuration with the stack from which the unwinding started.</param>
        /// <param name="changesModes">Whether the inserted terminals push and pop the lexer's modes.</param>
        public Configuration ApplyTo(Configuration configuration, bool changesModes)
        {
            if (Steps == 0)
            {
                return configuration;
            }

            TokenStream tokens = configuration.Tokens;
            if (changesModes && tokens.DependsOnEdits)
            {
                foreach (int terminal in Inserted)
                {
                    tokens = tokens.AfterInserting(configuration.Position, terminal);
                }
            }

            return configuration.Unwind(Steps, Stack, tokens);
        }
    }
}
