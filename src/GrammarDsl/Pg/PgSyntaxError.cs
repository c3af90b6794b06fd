using Antlr4.Runtime;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Explains why a declaration does not parse, in terms of the .pg language and not of ANTLR.</summary>
/// <param name="stream">The tokens of the file.</param>
/// <param name="tokens">The tokens of the declaration.</param>
/// <param name="errorIndex">The index of the refused token, or the number of tokens if they end too soon.</param>
internal sealed class PgSyntaxError(PgTokenStream stream, List<IToken> tokens, int errorIndex)
{
    private const string TokenForm =
        "Name /pattern/, then, in this order, any of: %until 'end', %as 'name', %in Mode, %push Mode or %pop";

    private const string RuleForm = "A rule reads: Name -> alternative | alternative ;";

    /// <summary>For each directive, an example of what follows its keyword.</summary>
    private static readonly Dictionary<string, string> DirectiveForms = new()
    {
        ["%grammar"] = "Name",
        ["%namespace"] = "Dotted.Name",
        ["%using"] = "System.Text",
        ["%parser"] = ParsingMethods.GeneratedKeywords,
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

    /// <summary>The token that the parser refused, or null if the declaration ends too soon.</summary>
    private IToken? Refused => errorIndex < tokens.Count ? tokens[errorIndex] : null;

    /// <summary>The token before the error. There is none if the first token was refused.</summary>
    private IToken Previous => tokens[errorIndex - 1];

    private Location ErrorLocation => Refused is null ? stream.After(tokens[^1]) : stream.Locate(Refused);

    /// <summary>The words for the refused token in a message.</summary>
    private string RefusedText =>
        Refused switch
        {
            null => "nothing",
            { Type: PgLexer.EndOfLine } => "the end of the line",
            { Type: PgLexer.Literal } => Refused.Text,
            _ => Wording.Excerpt(Refused.Text),
        };

    public Diagnostic Describe()
    {
        if (PgClauseOrder.Explain(tokens, errorIndex) is { } explanation)
        {
            return Error(explanation.Message) with { Notes = explanation.Notes };
        }

        if (DescribeInvalidToken() is { } invalidToken)
        {
            return invalidToken;
        }

        return tokens[0].StartsDirective() ? DescribeInDirective() : DescribeInRule();
    }

    /// <summary>Describes a token that is wrong wherever it stands. Returns null for any other token.</summary>
    private Diagnostic? DescribeInvalidToken() =>
        Refused?.Type switch
        {
            PgLexer.UnknownKeyword => DescribeUnknownDirective(Refused.Text),
            PgLexer.UnclosedLiteral => Error("this literal is not closed on its line"),
            PgLexer.UnclosedComment => ErrorAt(ErrorLocation.Slice(0, "/*".Length), "this comment is never closed"),
            PgLexer.UnclosedPattern => Error(
                "this pattern is not closed on its line",
                @"It needs a final '/', and a ']' for each '['. Escape others: \/ and \[."
            ),
            _ => null,
        };

    private Diagnostic DescribeUnknownDirective(string keyword)
    {
        string suggestion = Spelling.DidYouMean(keyword, [.. DirectiveForms.Keys, "%prec", "%empty"]);
        string message = $"unknown directive '{keyword}'{suggestion}";
        return new Diagnostic(Severity.Error, DiagnosticCode.UnknownDirective, ErrorLocation, message);
    }

    private Diagnostic DescribeInDirective()
    {
        string keyword = tokens[0].Text;
        return Error(
            $"{keyword} cannot go on with {RefusedText}",
            $"It reads, on one line: {keyword} {DirectiveForms[keyword]}"
        );
    }

    private Diagnostic DescribeInRule()
    {
        IToken? openBracket = FindUnclosedBracket();
        if (openBracket is { Type: PgLexer.OpenAngle })
        {
            return Error($"expected a C# type and then '>', found {RefusedText}");
        }

        bool isAtEndOfRule = Refused is null or { Type: PgLexer.Semicolon };
        if (openBracket is not null && isAtEndOfRule)
        {
            return ErrorAt(stream.Locate(openBracket), $"this '{openBracket.Text}' is never closed");
        }

        if (errorIndex == 0)
        {
            const string BarAdvice = "The ';' before it ends the rule. Put one only after the last alternative.";
            string advice = tokens[0].Type == PgLexer.Bar ? BarAdvice : RuleForm;
            return Error($"expected a rule or a directive, found {RefusedText}", advice);
        }

        if (!tokens[..errorIndex].Exists(token => token.Type == PgLexer.Arrow))
        {
            return Error($"expected '->' after '{tokens[0].Text}', found {RefusedText}", RuleForm);
        }

        if (Previous.Type is PgLexer.Colon or PgLexer.ListMark or PgLexer.Prec)
        {
            return Error($"expected a name or a literal after '{Previous.Text}', found {RefusedText}");
        }

        return Error($"unexpected {RefusedText} in the rule '{tokens[0].Text}'", AdviceInAlternative());
    }

    private string AdviceInAlternative() =>
        Refused?.Type switch
        {
            PgLexer.Stray when Refused.Text is "/" or "[" =>
                "A pattern belongs in a token of its own: %token Name /pattern/",
            PgLexer.Stray when Refused.Text == "=" && Previous.Type == PgLexer.Name =>
                $"A label is written {Previous.Text}:Name. To match '=', put it in quotes.",
            PgLexer.Stray or PgLexer.CloseParen =>
                $"To match this character, put it in quotes: {Wording.Quote(Refused.Text)}",
            PgLexer.Quantifier or PgLexer.ListMark =>
                "An operator applies to one name, literal or group. Add brackets or quotes.",
            PgLexer.Colon => "A label is one name, as in left:Expr.",
            PgLexer.Empty => "It stands alone in its alternative.",
            _ when Previous.Type == PgLexer.Empty => $"{Previous.Text} stands alone in its alternative.",
            PgLexer.Arrow => RuleForm,
            _ when Previous.Type == PgLexer.CloseBrace =>
                "Braces hold an action, which ends its alternative. A repetition is written ( ... )*.",
            _ => "An action, #Name or %prec comes at the end of a whole alternative, outside any group.",
        };

    /// <summary>
    /// Returns the brace of the outermost action that is open at the error, or else the innermost open bracket. Returns
    /// null if nothing is open.
    /// </summary>
    private IToken? FindUnclosedBracket()
    {
        Stack<IToken> openBrackets = [];
        foreach (IToken token in tokens[..errorIndex])
        {
            if (token.IsOpeningBracket())
            {
                openBrackets.Push(token);
            }
            else if (token.IsClosingBracket())
            {
                openBrackets.TryPop(out _);
            }
        }

        // A stack lists its top first, so the outermost bracket is the last.
        return openBrackets.LastOrDefault(token => token.Type == PgLexer.OpenBrace) ?? openBrackets.FirstOrDefault();
    }

    private Diagnostic Error(string message, string? note = null) => ErrorAt(ErrorLocation, message, note);

    private static Diagnostic ErrorAt(Location location, string message, string? note = null) =>
        new(Severity.Error, DiagnosticCode.Syntax, location, message) { Notes = note is null ? [] : [note] };
}
