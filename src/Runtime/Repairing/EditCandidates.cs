using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Lists the edits that may repair an error, each as the configuration after it. The likeliest edits come first,
/// because the first wins a tie. The lists are lazy, and making an insertion uses steps of the trial parser.
/// </summary>
/// <remarks>
/// A parameter <c>recent</c> holds the configuration before each of the last tokens. Its last element is the
/// configuration at the error.
/// </remarks>
internal sealed class EditCandidates(Driver driver, SourceText source, Lazy<Unwinder> unwinder)
{
    /// <summary>
    /// Replacing a token is as likely as inserting or deleting one that is this many tokens further back.
    /// </summary>
    private const int ReplacementPenalty = 3;

    /// <summary>One deletion takes at most this many adjacent pieces of unreadable text.</summary>
    private const int MaxUnreadablePieces = 40;

    private readonly SymbolTable _symbols = driver.Symbols;
    private readonly SoftKeywordReadings _softKeywords = new(driver);
    private readonly KeywordSpelling _keywordSpelling = new(driver.Symbols, source);
    private readonly OperatorSpelling _operatorSpelling = new(driver.Symbols, source);
    private readonly TokenCategories _categories = new(driver.Symbols, source);

    /// <summary>The results of <see cref="CategoryFirst"/>, by category.</summary>
    private readonly int[]?[] _categoryFirst = new int[Enum.GetValues<TokenCategory>().Length][];

    /// <summary>Gives the literals that could replace some adjacent tokens.</summary>
    private delegate int[] LiteralFinder(TokenStream tokens, int position, int tokenCount);

    /// <summary>
    /// The terminals in the order in which to insert them. Literals come first, because a missing literal can be put
    /// back exactly. Soft keywords come last, so that a name is chosen where it does as well as one of them.
    /// </summary>
    private int[] Insertable =>
        field ??= [.. _symbols.Tokens.OrderBy(_softKeywords.IsSoft).ThenBy(terminal => !_symbols.IsLiteral(terminal))];

    /// <summary>The order at the start of a line, where a terminator is missing more often than an operator.</summary>
    private int[] TerminatorsFirst => field ??= [.. Insertable.OrderByDescending(IsTerminator)];

    /// <summary>Each insertion, deletion and replacement of one token, from the error backwards.</summary>
    public IEnumerable<Configuration> SingleEdits(IReadOnlyList<Configuration> recent, TrialParser trials)
    {
        // If a comma has no item after it, the comma is more often left over than the item is forgotten.
        if (recent is [.., Configuration previous, Configuration error] && IsSpareComma(previous.Token, error.Token))
        {
            yield return previous.Delete(count: 1);
        }

        for (int cost = 0; cost < recent.Count + ReplacementPenalty; cost++)
        {
            foreach (Configuration edited in SingleEditsOfCost(cost, recent, trials))
            {
                yield return edited;
            }
        }
    }

    /// <summary>
    /// Each replacement of a recent word by a keyword with a similar spelling, from the error backwards.
    /// </summary>
    public IEnumerable<Configuration> KeywordRespellings(IReadOnlyList<Configuration> recent, TrialParser trials) =>
        recent.Reverse().SelectMany(configuration => KeywordRespellingsAt(configuration, trials));

    /// <summary>Each replacement of an operator at the error by one with the same characters or meaning.</summary>
    public IEnumerable<Configuration> OperatorRespellings(IReadOnlyList<Configuration> recent, TrialParser trials) =>
        OperatorReplacements(recent, _operatorSpelling.Respellings, trials);

    /// <summary>
    /// The insertion of a terminator at the end of a line, if a line after it soon lacks the same one; otherwise null.
    /// Too few tokens parse after it for an ordinary repair, but each short line has a mistake of its own.
    /// </summary>
    public Configuration? RepeatedTerminator(Configuration error, TrialParser trials)
    {
        if (!StartsLine(error))
        {
            return null;
        }

        return Insertions(error, Insertable.Where(IsTerminator), trials)
            .FirstOrDefault(inserted => !trials.ChangesModes(inserted) && IsNeededAgain(inserted, trials));
    }

    /// <summary>Each edit that may come next in a repair of several edits.</summary>
    public IEnumerable<Configuration> NextEdits(Configuration configuration, TrialParser trials)
    {
        IEnumerable<Configuration> insertions = Insertions(configuration, Insertable, trials);
        return trials.ModeFilter.MayPassToken(configuration) ? Deletion(configuration).Concat(insertions) : insertions;
    }

    /// <summary>
    /// The deletion of the next token; none at the end of the input. The lexer cuts unreadable text into pieces, and
    /// deleting adjacent pieces is one edit.
    /// </summary>
    private static IEnumerable<Configuration> Deletion(Configuration configuration)
    {
        if (configuration.Token.IsEndOfInput)
        {
            return [];
        }

        TokenStream tokens = configuration.Tokens;
        int count = 1;
        while (count < MaxUnreadablePieces && tokens.ContinuesUnreadableText(configuration.Position + count))
        {
            count++;
        }

        return [configuration.Delete(count)];
    }

    /// <summary>
    /// The cost of an insertion or a deletion is the number of tokens between it and the error. A replacement costs
    /// <see cref="ReplacementPenalty"/> more.
    /// </summary>
    private IEnumerable<Configuration> SingleEditsOfCost(
        int cost,
        IReadOnlyList<Configuration> recent,
        TrialParser trials
    )
    {
        int errorIndex = recent.Count - 1;
        bool isAtError = cost == 0;
        IEnumerable<Configuration> edits = [];
        if (cost <= errorIndex)
        {
            Configuration configuration = recent[errorIndex - cost];
            int[] terminals = isAtError && StartsLine(configuration) ? TerminatorsFirst : Insertable;
            edits = Insertions(configuration, terminals, trials).Concat(Deletion(configuration));
        }

        // A value of the wrong kind is likelier than a mistake in the tokens before it, so it has no penalty.
        if (isAtError && _categories.Of(recent[errorIndex].Token) == TokenCategory.Value)
        {
            edits = edits.Concat(Replacements(recent[errorIndex], TerminalsIn(TokenCategory.Value), trials));
        }

        if (cost == ReplacementPenalty)
        {
            edits = edits.Concat(OperatorReplacements(recent, _operatorSpelling.Substitutes, trials));
        }

        if (cost >= ReplacementPenalty)
        {
            Configuration configuration = recent[errorIndex - (cost - ReplacementPenalty)];
            int[] terminals = CategoryFirst(_categories.Of(configuration.Token));
            edits = edits.Concat(Replacements(configuration, terminals, trials));
        }

        return edits;
    }

    /// <summary>The insertion of each terminal that the parser can take, except soft keywords used as names.</summary>
    private IEnumerable<Configuration> Insertions(
        Configuration configuration,
        IEnumerable<int> terminals,
        TrialParser trials
    )
    {
        foreach (int terminal in terminals)
        {
            ParseStack? after = trials.Advance(configuration.Stack, terminal);
            if (after is not null && !_softKeywords.IsOnlyName(configuration.Stack, terminal))
            {
                yield return configuration.Insert(terminal, after);
            }
        }
    }

    private IEnumerable<Configuration> Replacements(
        Configuration configuration,
        IEnumerable<int> terminals,
        TrialParser trials
    ) => Deletion(configuration).SelectMany(deleted => Insertions(deleted, terminals, trials));

    private IEnumerable<Configuration> KeywordRespellingsAt(Configuration configuration, TrialParser trials)
    {
        (int tokenCount, int[] keywords) = _keywordSpelling.KeywordsNear(configuration.Tokens, configuration.Position);
        return keywords is [] ? [] : Insertions(configuration.Delete(tokenCount), keywords, trials);
    }

    /// <summary>
    /// Each replacement of a few tokens that include the error by one literal. Fewer tokens come first.
    /// </summary>
    private IEnumerable<Configuration> OperatorReplacements(
        IReadOnlyList<Configuration> recent,
        LiteralFinder findLiterals,
        TrialParser trials
    )
    {
        for (int tokenCount = 1; tokenCount <= OperatorSpelling.MaxOperatorLength; tokenCount++)
        {
            foreach (Configuration configuration in recent.TakeLast(tokenCount))
            {
                int[] literals = findLiterals(configuration.Tokens, configuration.Position, tokenCount);
                if (literals is [])
                {
                    continue;
                }

                foreach (Configuration replaced in Insertions(configuration.Delete(tokenCount), literals, trials))
                {
                    yield return replaced;
                }
            }
        }
    }

    /// <summary>Whether the next error is at the end of a line, and the last insertion would mend it too.</summary>
    private bool IsNeededAgain(Configuration inserted, TrialParser trials)
    {
        Configuration current = inserted;
        while (
            current.Position < inserted.Position + TrialParser.RequiredTokens
            && !current.Token.IsEndOfInput
            && trials.Advance(current.Stack, current.Token.Terminal) is { } next
        )
        {
            current = current.Consume(next);
        }

        bool isAtLineEnd = current.Token.IsEndOfInput || StartsLine(current);
        if (current.Position == inserted.Position || !isAtLineEnd)
        {
            return false;
        }

        ParseStack? terminated = trials.Advance(current.Stack, inserted.LastEdit!.Value.Argument);
        return terminated is not null && trials.Advance(terminated, current.Token.Terminal) is not null;
    }

    private IEnumerable<int> TerminalsIn(TokenCategory category) =>
        Insertable.Where(terminal => _categories.Of(terminal) == category);

    /// <summary>All insertable terminals, with those of one category first.</summary>
    private int[] CategoryFirst(TokenCategory category) =>
        _categoryFirst[(int)category] ??= [.. TerminalsIn(category).Union(Insertable)];

    private bool IsSpareComma(Lexeme token, Lexeme next)
    {
        bool nextEndsItem = next.IsEndOfInput || NameOf(next) is "','" or "';'" or "')'" or "']'" or "'}'";
        return nextEndsItem && NameOf(token) == "','";
    }

    private string? NameOf(Lexeme token) => token.IsUnreadable ? null : _symbols.NameOf(token.Terminal);

    private bool IsTerminator(int terminal)
    {
        string name = _symbols.NameOf(terminal);
        bool isPunctuation = !name.Any(char.IsLetterOrDigit);
        return name is "';'" or "','" || (isPunctuation && unwinder.Value.CanEndProduction(terminal));
    }

    /// <summary>Whether there is a line end between the previous token and the next one.</summary>
    private bool StartsLine(Configuration configuration)
    {
        if (configuration.Position == 0)
        {
            return false;
        }

        Lexeme previous = configuration.Tokens[configuration.Position - 1];
        return InputText.Of(source).HasLineEnd(TextSpan.Between(previous.Span.End, configuration.Token.Span.Start));
    }
}
