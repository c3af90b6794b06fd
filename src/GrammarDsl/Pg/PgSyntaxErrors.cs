using Antlr4.Runtime;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Says why a declaration does not parse, in terms of the language and not of ANTLR.</summary>
internal static class PgSyntaxErrors
{
    private const string TokenForm =
        "Name /pattern/, then, in this order, any of: %until 'end', %as 'name', %in Mode, %push Mode or %pop";

    private const string RuleForm = "A rule reads: Name -> alternative | alternative ;";

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["%grammar"] = "Name",
        ["%namespace"] = "Dotted.Name",
        ["%using"] = "System.Text",
        ["%parser"] = "ll1, lalr1 or lr1",
        ["%start"] = "Rule OtherRule",
        ["%expect"] = "1",
        ["%expect-rr"] = "1",
        ["%token"] = TokenForm,
        ["%skip"] = TokenForm,
        ["%more"] = TokenForm,
        ["%soft"] = "Name 'keyword' 'other'",
        ["%fragment"] = "Name /pattern/",
        ["%left"] = "'+' '-'",
        ["%right"] = "'^'",
        ["%nonassoc"] = "'<' '>'",
        ["%precedence"] = "Name",
    };

    /// <param name="stream">The file.</param>
    /// <param name="tokens">The declaration.</param>
    /// <param name="at">The token that does not fit, or the number of tokens if they end too soon.</param>
    public static Diagnostic Describe(PgTokenStream stream, List<IToken> tokens, int at)
    {
        IToken? token = at < tokens.Count ? tokens[at] : null;
        Location location = token is null ? stream.After(tokens[^1]) : stream.Locate(token);
        if (PgClauseOrder.Explain(tokens, at) is (string message, string[] notes))
        {
            return Error(location, message) with { Notes = [.. notes] };
        }

        string found =
            token is null ? "nothing"
            : token.Type == PgLexer.EndOfLine ? "the end of the line"
            : token.Type == PgLexer.Literal ? token.Text
            : Wording.Excerpt(token.Text);
        return token?.Type switch
        {
            PgLexer.UnknownKeyword => Error(
                location,
                $"unknown directive '{token.Text}'{Spelling.DidYouMean(token.Text, [.. Forms.Keys, "%prec", "%empty"])}"
            ) with
            {
                Code = DiagnosticCode.UnknownDirective,
            },
            PgLexer.UnclosedLiteral => Error(location, "this literal is not closed on its line"),
            PgLexer.UnclosedComment => Error(location.Slice(0, 2), "this comment is never closed"),
            PgLexer.UnclosedPattern => Error(
                location,
                "this pattern is not closed on its line",
                @"It needs a final '/', and a ']' for each '['. Escape others: \/ and \[."
            ),
            _ when PgSyntax.StartsDirective(tokens[0]) => Error(
                location,
                $"{tokens[0].Text} cannot go on with {found}",
                $"It reads, on one line: {tokens[0].Text} {Forms[tokens[0].Text]}"
            ),
            _ => InRule(stream, tokens, at, location, found),
        };
    }

    private static Diagnostic InRule(PgTokenStream stream, List<IToken> tokens, int at, Location location, string found)
    {
        int? type = at < tokens.Count ? tokens[at].Type : null;
        if (
            Unclosed(tokens[..at]) is { } opening
            && (type is null or PgLexer.Semicolon || opening.Type == PgLexer.OpenAngle)
        )
        {
            return opening.Type == PgLexer.OpenAngle
                ? Error(location, $"expected a C# type and then '>', found {found}")
                : Error(stream.Locate(opening), $"this '{opening.Text}' is never closed");
        }

        if (at == 0)
        {
            return Error(
                location,
                $"expected a rule or a directive, found {found}",
                type == PgLexer.Bar
                    ? "The ';' before it ends the rule. Put one only after the last alternative."
                    : RuleForm
            );
        }

        if (!tokens[..at].Exists(token => token.Type == PgLexer.Arrow))
        {
            return Error(location, $"expected '->' after '{tokens[0].Text}', found {found}", RuleForm);
        }

        return tokens[at - 1].Type is PgLexer.Colon or PgLexer.ListMark or PgLexer.Prec
            ? Error(location, $"expected a name or a literal after '{tokens[at - 1].Text}', found {found}")
            : Error(location, $"unexpected {found} in the rule '{tokens[0].Text}'", Advice(tokens, at));
    }

    private static string? Advice(List<IToken> tokens, int at) =>
        tokens.ElementAtOrDefault(at)?.Type switch
        {
            PgLexer.Stray when tokens[at].Text is "/" or "[" =>
                "A pattern belongs in a token of its own: %token Name /pattern/",
            PgLexer.Stray when tokens[at].Text == "=" && tokens[at - 1].Type == PgLexer.Name =>
                $"A label is written {tokens[at - 1].Text}:Name. To match '=', put it in quotes.",
            PgLexer.Stray or PgLexer.CloseParen =>
                $"To match this character, put it in quotes: {Wording.Quote(tokens[at].Text)}",
            PgLexer.Quantifier or PgLexer.ListMark =>
                "An operator applies to one name, literal or group. Add brackets or quotes.",
            PgLexer.Colon => "A label is one name, as in left:Expr.",
            PgLexer.Empty => "It stands alone in its alternative.",
            _ when tokens[at - 1].Type == PgLexer.Empty => $"{tokens[at - 1].Text} stands alone in its alternative.",
            PgLexer.Arrow => RuleForm,
            _ when tokens[at - 1].Type == PgLexer.CloseBrace =>
                "Braces hold an action, which ends its alternative. A repetition is written ( ... )*.",
            _ => "An action, #Name or %prec comes at the end of a whole alternative, outside any group.",
        };

    /// <summary>The outermost action that is still open, or else the innermost bracket.</summary>
    private static IToken? Unclosed(List<IToken> tokens)
    {
        Stack<IToken> open = [];
        foreach (IToken token in tokens)
        {
            if (token.Type is PgLexer.OpenParen or PgLexer.OpenAngle or PgLexer.OpenBrace)
            {
                open.Push(token);
            }
            else if (token.Type is PgLexer.CloseParen or PgLexer.CloseAngle or PgLexer.CloseBrace)
            {
                open.TryPop(out _);
            }
        }

        return open.LastOrDefault(token => token.Type == PgLexer.OpenBrace) ?? open.FirstOrDefault();
    }

    private static Diagnostic Error(Location location, string message, string? note = null) =>
        new(Severity.Error, DiagnosticCode.Syntax, location, message) { Notes = note is null ? [] : [note] };
}
