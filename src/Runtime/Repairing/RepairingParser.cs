using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Nesting;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>The outcome of parsing an input with repair.</summary>
/// <param name="Errors">The errors, in input order.</param>
/// <param name="Tree">
/// The tree, with its missing and skipped tokens marked. Null if no tree was wanted, if the input nests too deeply, or
/// if the repairs would insert too many tokens.
/// </param>
internal sealed record RepairResult(IReadOnlyList<SyntaxError> Errors, FlatTree? Tree);

/// <summary>
/// Parses an input that has errors to its end, in two passes. The first pass reports each error and chooses the edits
/// that repair it. A repair may edit tokens that have been parsed already, so that pass builds no tree. The second
/// pass, an <see cref="EditReplayer"/>, parses the edited tokens. One instance serves one run.
/// </summary>
internal sealed class RepairingParser(Driver driver, SourceText source, TokenStream tokens, int entry)
{
    /// <summary>A tentative problem is the cause of an error at its own token or at one of the next two.</summary>
    private const int TentativeProblemReach = 3;

    /// <summary>The value of <see cref="_unclosedLineEnd"/> until a mode has been left open.</summary>
    private const int NoOffset = -1;

    private readonly RepairSearch _search = new(driver, source);
    private readonly List<SyntaxError> _errors = [];

    /// <summary>The edits of all the repairs so far, in input order.</summary>
    private readonly List<Edit> _edits = [];

    /// <summary>The configuration before each of the last tokens, but none from before the last repair.</summary>
    private readonly List<Configuration> _recent = [];

    /// <summary>A syntax error before this progress follows from a lexical error, and is not reported.</summary>
    private long _quietUntil;

    /// <summary>The tokens before this progress have been checked. A repair may go back and pass them again.</summary>
    private long _checkedUntil;

    /// <summary>The offset of the last line end at which a mode was left open.</summary>
    private int _unclosedLineEnd = NoOffset;

    /// <summary>The stack before the last token that the first pass has looked at.</summary>
    private ParseStack? _lastStack;

    /// <summary>Whether the input is the start of a longer one. It is then no error that it ends too early.</summary>
    public bool IsCutOff { get; init; }

    /// <summary>
    /// If the input is a part of a longer one, the token after it, which an error at its end then names.
    /// </summary>
    public Lexeme? TokenAfterEnd { get; init; }

    /// <summary>The buffer of the failed parse, in which to build the repaired tree; null to make a new one.</summary>
    public EntryBuffer? Buffer { get; init; }

    /// <summary>Runs the first pass, and gives the parser's stack at the end of the input.</summary>
    public ParseStack FindLastStack()
    {
        FindErrorsAndEdits(maxErrors: int.MaxValue);
        return _lastStack!;
    }

    /// <summary>Runs both passes.</summary>
    /// <param name="maxErrors">After this many errors, the rest of the input is skipped.</param>
    /// <param name="buildsTree">Whether a tree is wanted.</param>
    /// <param name="maxDepth">If the repaired input nests more deeply than this, that is its last error.</param>
    public RepairResult Run(int maxErrors, bool buildsTree, int maxDepth = int.MaxValue)
    {
        FindErrorsAndEdits(maxErrors);
        if (_edits.Exists(edit => edit.Kind == EditKind.Unwind) && !_search.Unwinder.IsUsable)
        {
            return new RepairResult(_errors, Tree: null);
        }

        TreeBuilder? tree = buildsTree ? new TreeBuilder(driver, Buffer) : null;
        var replayer = new EditReplayer(driver, tokens, entry, tree, DepthGuard.For(driver, maxDepth));
        replayer.Replay(_edits, _search);
        if (replayer.TooDeepAt is { } tooDeep)
        {
            _errors.RemoveAll(error => error.Span.Start > tooDeep.Start);
            _errors.Add(ErrorMessages.TooDeep(source, tooDeep, maxDepth));
            return new RepairResult(_errors, Tree: null);
        }

        return new RepairResult(_errors, tree?.ToTree(source));
    }

    private void FindErrorsAndEdits(int maxErrors)
    {
        var current = new Configuration(driver.Start(entry), tokens, Position: 0);
        var context = new DriverContext(driver, current.Stack);
        var scout = new Scout(driver, RepairSearch.MaxLookBack);
        while (true)
        {
            if (current.Position > scout.TroubleAt && _errors.Count < maxErrors)
            {
                current = PassValidTokens(current, scout);
            }

            _lastStack = current.Stack;
            Lexeme token = context.ReadToken(current.Tokens, current.Position, current.Stack);
            Remember(current);
            CheckForLexicalError(current, token);
            if (_errors.Count >= maxErrors)
            {
                Commit(current.GiveUp());
                return;
            }

            // A bad token that stands for a terminal, such as an unclosed string, is parsed as that terminal.
            ParseStack? next = driver.Advance(current.Stack, token.Terminal, onStep: null);
            if (next is null && token.IsEndOfInput && IsCutOff)
            {
                Commit(current.GiveUp());
                return;
            }

            if (next is null)
            {
                Configuration repair = ReportAndRepair(current, token);
                Commit(repair);
                if (repair.LastEdit is { EndsParse: true })
                {
                    return;
                }

                current = repair.WithoutEdits();
            }
            else if (token.IsEndOfInput)
            {
                return;
            }
            else
            {
                current = current.Consume(next);
            }
        }
    }

    /// <summary>Goes on to shortly before the next error, from where a repair may edit the tokens.</summary>
    private Configuration PassValidTokens(Configuration current, Scout scout)
    {
        ParserPlace place = scout.Run(new ParserPlace(current.Stack, current.Position), current.Tokens);
        if (place.Position == current.Position)
        {
            return current;
        }

        _recent.Clear();
        return new Configuration(place.Stack, current.Tokens, place.Position);
    }

    private void Remember(Configuration configuration)
    {
        // Dropping the older half at once takes constant amortised time for each token.
        if (_recent.Count == 2 * RepairSearch.MaxLookBack)
        {
            _recent.RemoveRange(0, RepairSearch.MaxLookBack);
        }

        _recent.Add(configuration);
    }

    /// <summary>Makes a repair final. No later repair may edit the tokens before its end.</summary>
    private void Commit(Configuration repair)
    {
        _edits.AddRange(repair.Edits());
        _recent.Clear();
    }

    /// <summary>Adds an error in input order.</summary>
    private void Report(SyntaxError error)
    {
        // An unclosed construct is reported at its opening, which may be before errors that were found inside it.
        int previous = _errors.FindLastIndex(other => other.Span.Start <= error.Span.Start);
        _errors.Insert(previous + 1, error);
    }

    private void CheckForLexicalError(Configuration current, Lexeme token)
    {
        long progress = current.Progress;
        if (progress < _checkedUntil)
        {
            return;
        }

        _checkedUntil = progress + 1;
        if (token.HasLexicalError)
        {
            ReportLexicalError(current, token, token.Problem!);
        }
    }

    private void ReportLexicalError(Configuration current, Lexeme token, Problem problem)
    {
        // One line end can close several modes, and that is one mistake. An opening with no text came from a repair.
        bool isConsequence =
            problem.IsUnclosedAtLineEnd && (token.Span.End == _unclosedLineEnd || problem.Span.Length == 0);
        if (!isConsequence)
        {
            Report(ErrorMessages.ErrorAt(driver, source, current.Stack, token, problem));
        }

        _quietUntil = EndOfQuietZone(current, token, problem);
        if (problem.IsUnclosedAtLineEnd)
        {
            _unclosedLineEnd = token.Span.End;
        }
    }

    /// <summary>The progress up to which syntax errors are taken to follow from a lexical error.</summary>
    private static long EndOfQuietZone(Configuration current, Lexeme token, Problem problem)
    {
        if (problem.ReachesEndOfInput)
        {
            return long.MaxValue;
        }

        // A token with no proper end, such as an unclosed string, may have swallowed what should come next.
        bool mayHaveSwallowedText = !token.IsUnreadable || problem.IsUnclosedAtLineEnd;
        int lastQuietToken = mayHaveSwallowedText ? current.Position + 1 : current.Position;
        return current.Tokens.ProgressAt(lastQuietToken) + 1;
    }

    /// <summary>
    /// Finds a repair for a token that does not fit. It reports the error unless its cause was reported.
    /// </summary>
    private Configuration ReportAndRepair(Configuration error, Lexeme token)
    {
        // The cause may be a token that never ends, such as "/*" that the lexer has read as '/' and '*'.
        if (FindRecentTentativeProblem() is { } opening)
        {
            Report(ErrorMessages.ErrorAt(driver, source, opening.Stack, token, opening.Token.Problem));
            return opening.GiveUp();
        }

        bool followsLexicalError = error.Progress < _quietUntil;
        int firstInReach = Math.Max(_recent.Count - RepairSearch.MaxLookBack, 0);
        var trials = new TrialParser(driver, error, _unclosedLineEnd) { IsCutOff = IsCutOff };
        Configuration repair = _search.Find(_recent[firstInReach..], trials, followsLexicalError);
        if (!followsLexicalError)
        {
            RepairAdvice? advice = new RepairDescriber(driver, source, _search, error).Describe(repair);
            Lexeme found = token.IsEndOfInput ? TokenAfterEnd ?? token : token;
            Report(ErrorMessages.ErrorAt(driver, source, error.Stack, found, problem: null, advice));
        }

        return repair;
    }

    /// <summary>
    /// The configuration before the first of the last few tokens that has a tentative problem, if any.
    /// </summary>
    private Configuration? FindRecentTentativeProblem() =>
        _recent
            .TakeLast(TentativeProblemReach)
            .FirstOrDefault(configuration => configuration.Token.Problem is { IsTentative: true });
}
