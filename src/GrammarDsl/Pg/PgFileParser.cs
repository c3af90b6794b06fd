using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>
/// Parses a .pg file. It splits the tokens into declarations and gives each to ANTLR's parser alone, so that a syntax
/// error in one declaration neither hides nor causes an error in another.
/// </summary>
internal sealed class PgFileParser
{
    private readonly PgTokenStream _stream;
    private readonly PgSyntaxBuilder _builder;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<DeclarationSyntax> _declarations = [];
    private readonly List<NameSyntax> _brokenNames = [];
    private bool _mayHaveLostDeclarations;

    private PgFileParser(SourceFile file, DiagnosticBag diagnostics)
    {
        _stream = new PgTokenStream(file);
        _builder = new PgSyntaxBuilder(_stream);
        _diagnostics = diagnostics;
    }

    private ImmutableArray<IToken> Tokens => _stream.Tokens;

    public static GrammarSyntax Parse(SourceFile file, DiagnosticBag diagnostics)
    {
        int earlierErrors = diagnostics.ErrorCount;
        var parser = new PgFileParser(file, diagnostics);
        parser.ParseDeclarations();
        return new GrammarSyntax(file, Dialect.Pg, [.. parser._declarations])
        {
            HasErrors = diagnostics.ErrorCount > earlierErrors,
            BrokenNames = [.. parser._brokenNames],
            MayHaveLostDeclarations = parser._mayHaveLostDeclarations,
        };
    }

    private void ParseDeclarations()
    {
        int start = 0;
        while (start < Tokens.Length)
        {
            int end = Tokens[start].StartsDirective() ? EndOfDirective(start) : EndOfRule(start);
            ParseDeclaration([.. Tokens[start..end]]);
            start = end;
        }
    }

    /// <summary>Returns the index after the end of the directive's line.</summary>
    private int EndOfDirective(int start)
    {
        int end = start + 1;
        while (end < Tokens.Length && Tokens[end - 1].Type != PgLexer.EndOfLine)
        {
            end++;
        }

        return end;
    }

    /// <summary>
    /// Returns the index after the rule's semicolon, or that of the next declaration if it is earlier.
    /// </summary>
    private int EndOfRule(int start)
    {
        int end = start + 1;
        while (end < Tokens.Length && Tokens[end - 1].Type != PgLexer.Semicolon && !StartsDeclaration(end))
        {
            end++;
        }

        return end;
    }

    private bool StartsDeclaration(int index)
    {
        bool startsRule =
            Tokens[index].Type == PgLexer.Name
            && index + 1 < Tokens.Length
            && Tokens[index + 1].Type is PgLexer.Arrow or PgLexer.OpenAngle;
        return startsRule || Tokens[index].StartsDirective();
    }

    private void ParseDeclaration(List<IToken> tokens)
    {
        CheckNesting(tokens);

        // A rule that lacks only its semicolon is reported, and then kept.
        IToken last = tokens[^1];
        bool lacksSemicolon = !tokens[0].StartsDirective() && last.Type != PgLexer.Semicolon;
        PgParser parser = CreateParser(lacksSemicolon ? WithSemicolon(tokens) : tokens);
        try
        {
            _declarations.Add(_builder.Build(parser.declaration()));
        }
        catch (ParseCanceledException stop) when (stop.InnerException is RecognitionException failure)
        {
            int errorIndex = Math.Min(failure.OffendingToken.TokenIndex, tokens.Count);
            _diagnostics.Add(new PgSyntaxError(_stream, tokens, errorIndex).Describe());
            RecordBrokenDeclaration(tokens);
            return;
        }

        if (lacksSemicolon)
        {
            string message = $"the rule '{tokens[0].Text}' has no ';' at its end";
            _diagnostics.Error(DiagnosticCode.Syntax, _stream.After(last), message);
        }
    }

    private static List<IToken> WithSemicolon(List<IToken> tokens) =>
        [.. tokens, new CommonToken(tokens[^1]) { Type = PgLexer.Semicolon }];

    /// <summary>Returns a parser that prints nothing, and throws at the first syntax error.</summary>
    private static PgParser CreateParser(List<IToken> tokens)
    {
        var input = new CommonTokenStream(new ListTokenSource(tokens));
        var parser = new PgParser(input, TextWriter.Null, TextWriter.Null) { ErrorHandler = new BailErrorStrategy() };
        parser.RemoveErrorListeners();
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        return parser;
    }

    /// <summary>Records what a declaration with a syntax error may have declared.</summary>
    private void RecordBrokenDeclaration(List<IToken> tokens)
    {
        // A rule declares only its first name, and a directive may declare any of its names.
        List<IToken> candidates = tokens[0].StartsDirective() ? tokens : [tokens[0]];
        foreach (IToken token in candidates.Where(token => token.Type == PgLexer.Name))
        {
            _brokenNames.Add(NameSyntax.At(_stream.Locate(token)));
        }

        IToken last = tokens[^1];
        bool isTerminated = last.Type is PgLexer.Semicolon or PgLexer.EndOfLine;
        if (!isTerminated && last == Tokens[^1])
        {
            _mayHaveLostDeclarations = true;
        }
    }

    /// <summary>Enforces the limit on nesting before ANTLR's recursive parser can overflow the stack.</summary>
    private void CheckNesting(List<IToken> tokens)
    {
        int depth = 0;
        foreach (IToken token in tokens)
        {
            if (token.IsOpeningBracket())
            {
                depth = NestingLimit.EnterGroup(depth, _stream.Locate(token));
            }
            else if (token.IsClosingBracket() && depth > 0)
            {
                depth--;
            }
        }
    }
}
