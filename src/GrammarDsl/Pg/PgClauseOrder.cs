using Antlr4.Runtime;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Explains a clause of a lexer rule that is out of order, or that the rule already has.</summary>
internal static class PgClauseOrder
{
    /// <summary>A lexer rule starts with its keyword, its name and its pattern. The clauses follow.</summary>
    private const int PatternIndex = 2;

    private const int FirstClauseIndex = PatternIndex + 1;

    private const string OrderNote = "The clauses have an order: %until, %as, %in, and then %push or %pop.";

    /// <summary>The kinds of clause, in the order in which they must be written.</summary>
    private enum Clause
    {
        None,
        Until,
        Alias,
        Modes,
        ModeChange,
    }

    /// <summary>Explains a syntax error. Returns null if the error is of another kind.</summary>
    /// <param name="tokens">The tokens of the declaration.</param>
    /// <param name="errorIndex">The index of the token that the parser refused.</param>
    public static Explanation? Explain(List<IToken> tokens, int errorIndex)
    {
        if (!FollowsWholeClause(tokens, errorIndex))
        {
            return null;
        }

        IToken keyword = tokens[errorIndex];
        Clause clause = ClauseStartedBy(keyword);
        if (clause == Clause.None)
        {
            return null;
        }

        List<IToken> earlierTokens = tokens[..errorIndex];
        if (earlierTokens.Find(token => ClauseStartedBy(token) == clause) is { } sameClause)
        {
            return ExplainRepeat(tokens[0], sameClause, keyword);
        }

        if (earlierTokens.Find(token => ClauseStartedBy(token) > clause) is { } laterClause)
        {
            string message = $"{keyword.Text} must come before {laterClause.Text}";
            return new Explanation(message, [OrderNote, $"Write: {FormatInOrder(tokens)}"]);
        }

        return null;
    }

    /// <summary>Whether the declaration is a lexer rule, and a complete clause ends just before an index.</summary>
    private static bool FollowsWholeClause(List<IToken> tokens, int index)
    {
        if (index <= FirstClauseIndex || index >= tokens.Count)
        {
            return false;
        }

        bool isLexerRule =
            tokens[0].Type is PgLexer.TokenKeyword or PgLexer.SkipKeyword
            && tokens[PatternIndex].Type is PgLexer.Pattern or PgLexer.Literal;
        return isLexerRule && tokens[index - 1].Type is PgLexer.Name or PgLexer.Literal or PgLexer.Pop;
    }

    private static Explanation ExplainRepeat(IToken directive, IToken first, IToken second)
    {
        if (first.Type != second.Type)
        {
            return new Explanation($"{directive.Text} cannot have both {first.Text} and {second.Text}", []);
        }

        ImmutableArray<string> notes = second.Type == PgLexer.In ? ["One %in takes all the modes: %in A B"] : [];
        return new Explanation($"{directive.Text} cannot have {second.Text} twice", notes);
    }

    /// <summary>Returns the text of a lexer rule with its clauses in the right order.</summary>
    private static string FormatInOrder(List<IToken> tokens)
    {
        List<Word> words = [];
        Clause currentClause = Clause.None;
        foreach (IToken token in tokens.Where(token => token.Type != PgLexer.EndOfLine))
        {
            Clause startedClause = ClauseStartedBy(token);
            if (startedClause != Clause.None)
            {
                currentClause = startedClause;
            }

            words.Add(new Word(currentClause, token.Text));
        }

        return string.Join(' ', words.OrderBy(word => word.Clause).Select(word => word.Text));
    }

    private static Clause ClauseStartedBy(IToken token) =>
        token.Type switch
        {
            PgLexer.Until => Clause.Until,
            PgLexer.As => Clause.Alias,
            PgLexer.In => Clause.Modes,
            PgLexer.Push or PgLexer.Pop => Clause.ModeChange,
            _ => Clause.None,
        };

    /// <summary>The message and the notes of a diagnostic.</summary>
    public sealed record Explanation(string Message, ImmutableArray<string> Notes);

    /// <summary>The text of a token, and the clause that the token belongs to.</summary>
    private sealed record Word(Clause Clause, string Text);
}
