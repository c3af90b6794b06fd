using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>
/// The declarations of a .pg file. Each is parsed alone, so that a mistake in one hides none in another.
/// </summary>
internal sealed class PgSyntax
{
    private readonly DiagnosticBag _diagnostics;

    public PgSyntax(SourceFile file, DiagnosticBag diagnostics)
    {
        (Stream, _diagnostics) = (new PgTokenStream(file), diagnostics);
        for (int start = 0, end; start < Stream.Tokens.Length; start = end)
        {
            end = EndOfDeclaration(start);
            Parse([.. Stream.Tokens[start..end]]);
        }
    }

    public PgTokenStream Stream { get; }

    public List<PgParser.DirectiveContext> Directives { get; } = [];

    public List<PgParser.ProductionContext> Rules { get; } = [];

    /// <summary>The names that unreadable declarations may have defined. Using one is no further mistake.</summary>
    private HashSet<string> BrokenNames { get; } = [];

    /// <summary>Whether something unclosed may have swallowed later declarations.</summary>
    private bool Swallowed { get; set; }

    public static bool StartsDirective(IToken token) =>
        token.Type is >= PgLexer.GrammarKeyword and <= PgLexer.UnknownKeyword;

    /// <summary>Reports a name that nothing defines.</summary>
    public void Undefined(Location name, string kind, IEnumerable<string> known, string? advice = null)
    {
        if (!Swallowed && !BrokenNames.Contains(name.Text))
        {
            string suggestion = _diagnostics.DidYouMean(name.Text, known);
            _diagnostics.Error(
                DiagnosticCode.UndefinedName,
                name,
                $"no {kind} is named '{name.Text}'{suggestion}",
                suggestion == "" ? advice : null
            );
        }
    }

    private int EndOfDeclaration(int start)
    {
        ImmutableArray<IToken> tokens = Stream.Tokens;
        bool directive = StartsDirective(tokens[start]);
        int end = start + 1;
        while (
            end < tokens.Length
            && tokens[end - 1].Type != (directive ? PgLexer.EndOfLine : PgLexer.Semicolon)
            && (directive || !StartsDeclaration(end))
        )
        {
            end++;
        }

        return end;

        bool StartsDeclaration(int at) =>
            StartsDirective(tokens[at])
            || (
                tokens[at].Type == PgLexer.Name
                && at + 1 < tokens.Length
                && tokens[at + 1].Type is PgLexer.Arrow or PgLexer.OpenAngle
            );
    }

    private void Parse(List<IToken> tokens)
    {
        CheckNesting(tokens);
        bool unfinished = !StartsDirective(tokens[0]) && tokens[^1].Type != PgLexer.Semicolon;
        IToken last = tokens[^1];
        IToken supplied = new CommonToken(last) { Type = PgLexer.Semicolon };
        var source = new ListTokenSource(unfinished ? [.. tokens, supplied] : tokens);
        var parser = new PgParser(new CommonTokenStream(source), TextWriter.Null, TextWriter.Null)
        {
            ErrorHandler = new BailErrorStrategy(),
        };
        parser.RemoveErrorListeners();
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        try
        {
            Keep(parser.declaration());
            if (unfinished)
            {
                _diagnostics.Error(
                    DiagnosticCode.Syntax,
                    Stream.After(last),
                    $"the rule '{tokens[0].Text}' has no ';' at its end"
                );
            }
        }
        catch (ParseCanceledException stop) when (stop.InnerException is RecognitionException failure)
        {
            _diagnostics.Add(
                PgSyntaxErrors.Describe(Stream, tokens, Math.Min(failure.OffendingToken.TokenIndex, tokens.Count))
            );
            BrokenNames.UnionWith(
                tokens
                    .Where((token, at) => token.Type == PgLexer.Name && (at == 0 || StartsDirective(tokens[0])))
                    .Select(token => token.Text)
            );
            Swallowed |= last.Type is not (PgLexer.Semicolon or PgLexer.EndOfLine) && last == Stream.Tokens[^1];
        }
    }

    private void Keep(PgParser.DeclarationContext declaration)
    {
        if (declaration.directive() is { } directive)
        {
            Directives.Add(directive);
        }
        else
        {
            Rules.Add(declaration.production());
        }
    }

    // ANTLR's parser recurses.
    private void CheckNesting(List<IToken> tokens)
    {
        int depth = 0;
        foreach (IToken token in tokens)
        {
            depth = token.Type switch
            {
                PgLexer.OpenParen or PgLexer.OpenAngle or PgLexer.OpenBrace => Limits.Deeper(
                    depth,
                    Stream.Locate(token)
                ),
                PgLexer.CloseParen or PgLexer.CloseAngle or PgLexer.CloseBrace => Math.Max(depth - 1, 0),
                _ => depth,
            };
        }
    }
}
