using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>
/// Parses a Yacc file into its directives and productions. After a syntax error, it continues at the next directive
/// or rule.
/// </summary>
internal sealed class YaccParser
{
    private readonly YaccTokenCursor _cursor;
    private readonly DiagnosticBag _diagnostics;
    private readonly List<YaccDirective> _directives = [];
    private readonly List<YaccProduction> _productions = [];
    private bool _inRulesSection;

    private YaccParser(YaccTokenCursor cursor, DiagnosticBag diagnostics)
    {
        _cursor = cursor;
        _diagnostics = diagnostics;
    }

    private YaccToken Current => _cursor.Current;

    /// <summary>
    /// Parses a file. Where an action ends depends on the language of its code, so each likely language is tried until
    /// one gives no error. If all of them fail, this reports the errors for the most likely one and returns null.
    /// </summary>
    public static YaccSyntax? Parse(SourceFile file, DiagnosticBag diagnostics)
    {
        List<Diagnostic>? firstFailure = null;
        foreach (CodeSyntax codeSyntax in YaccDialectDetector.GuessCodeSyntaxes(file))
        {
            var attempt = new DiagnosticBag();
            YaccSyntax? syntax = TryParse(file, codeSyntax, attempt);
            if (syntax is not null)
            {
                attempt.Drain().ForEach(diagnostics.Add);
                return syntax;
            }

            firstFailure ??= attempt.Drain();
        }

        firstFailure?.ForEach(diagnostics.Add);
        return null;
    }

    /// <summary>Parses a file whose code is in one given language. Returns null if there is an error.</summary>
    private static YaccSyntax? TryParse(SourceFile file, CodeSyntax codeSyntax, DiagnosticBag diagnostics)
    {
        try
        {
            List<YaccToken> tokens = YaccScanner.Scan(file, codeSyntax);
            var cursor = new YaccTokenCursor(tokens);
            if (!tokens.Exists(token => token.Kind == YaccTokenKind.Divider))
            {
                YaccToken culprit = cursor.FindFirstRule() ?? tokens[0];
                throw new SyntaxException(
                    culprit.Location,
                    "the file has no '%%' line, which must come before the rules"
                );
            }

            YaccSyntax syntax = new YaccParser(cursor, diagnostics).ParseFile();
            return diagnostics.HasErrors ? null : syntax;
        }
        catch (SyntaxException error)
        {
            diagnostics.Add(error.Diagnostic);
            return null;
        }
    }

    private YaccSyntax ParseFile()
    {
        while (!_cursor.AtEnd)
        {
            try
            {
                ParseDeclaration();
            }
            catch (SyntaxException error)
            {
                _diagnostics.Add(error.Diagnostic);
                while (!CanResumeAfterError())
                {
                    _cursor.Take();
                }
            }
        }

        return new YaccSyntax(YaccDialectDetector.Detect(_directives), _directives, _productions);
    }

    private bool CanResumeAfterError()
    {
        if (Current.Kind is YaccTokenKind.End or YaccTokenKind.Divider)
        {
            return true;
        }

        return _inRulesSection ? _cursor.AtRule : Current.Kind == YaccTokenKind.Directive;
    }

    // Bison allows directives between the rules too.
    private void ParseDeclaration()
    {
        if (_inRulesSection && _cursor.AtRule)
        {
            ParseRule();
        }
        else if (Current.Kind == YaccTokenKind.Prologue)
        {
            Location opening = _cursor.Take().Location.Slice(0, "%{".Length);
            _directives.Add(new YaccDirective("%{ %}", opening, []));
        }
        else if (Current.Kind == YaccTokenKind.Directive)
        {
            ParseDirective();
        }
        else if (Current.Kind == YaccTokenKind.Divider)
        {
            _inRulesSection = true;
            _cursor.Take();
        }
        else if (Current.Is(";"))
        {
            _cursor.Take();
        }
        else
        {
            throw _cursor.Unexpected(_inRulesSection ? "a rule, such as name: symbols ;" : "a directive or '%%'");
        }
    }

    private void ParseDirective()
    {
        YaccToken directive = _cursor.Take();
        string name = YaccDirectiveNames.Normalize(directive);
        int firstArgument = _cursor.Index;
        while (!AtEndOfDirective())
        {
            _cursor.Take();
        }

        List<YaccToken> arguments = _cursor.TakenSince(firstArgument);

        // In "s: a %pre A | b", the misspelt %prec would take the second alternative as its arguments, and hide it.
        bool hidesAlternative =
            _inRulesSection && !YaccDirectiveNames.IsKnown(name) && arguments.Exists(token => token.Is("|"));
        if (hidesAlternative)
        {
            string suggestion = Spelling.DidYouMean(name, YaccDirectiveNames.All);
            throw new SyntaxException(directive.Location, $"unknown directive '{name}' in a rule{suggestion}");
        }

        _directives.Add(new YaccDirective(name, directive.Location, arguments));
    }

    private bool AtEndOfDirective() =>
        Current.Kind is YaccTokenKind.Directive or YaccTokenKind.Divider or YaccTokenKind.Prologue or YaccTokenKind.End
        || Current.Is(";")
        || (_inRulesSection && _cursor.AtRule);

    // In Yacc a bar may follow a semicolon, and continues the same rule: "s: a ; | b ;".
    private void ParseRule()
    {
        YaccToken head = _cursor.Take();
        _cursor.TakeIf(YaccTokenKind.Label);
        do
        {
            YaccToken colonOrBar = _cursor.Take();
            ParseProduction(head, colonOrBar);
            while (Current.Is(";"))
            {
                _cursor.Take();
            }
        } while (Current.Is("|"));
    }

    private void ParseProduction(YaccToken head, YaccToken colonOrBar)
    {
        List<YaccElement> body = [];
        YaccToken? precedenceSymbol = null;
        int startIndex = _cursor.Index;
        while (!AtEndOfProduction())
        {
            if (Current.IsSymbol || Current.Kind == YaccTokenKind.Code)
            {
                body.Add(ParseElement());
            }
            else if (AtPrefixOfAction())
            {
                _cursor.Take();
            }
            else if (Current.Kind != YaccTokenKind.Directive)
            {
                throw _cursor.Unexpected($"a symbol, an action, '|' or ';' in the rule '{head.Text}'");
            }
            else if (!TryParseAnnotation(ref precedenceSymbol))
            {
                break;
            }
        }

        List<YaccElement> symbols = body.FindAll(element => !element.IsAction);
        bool hasSymbols = symbols.Count > 0;
        WarnOfMisusedAnnotations(_cursor.TakenSince(startIndex), hasSymbols);
        Location location = hasSymbols
            ? symbols[0].Token.Location.Through(symbols[^1].Token.Location)
            : colonOrBar.Location;
        _productions.Add(new YaccProduction(head, body, precedenceSymbol, location));
    }

    private bool AtEndOfProduction() => Current.Is("|") || Current.Is(";") || _cursor.AtEnd || _cursor.AtRule;

    // Bison gives an action a type with "<int>{ ... }", and old versions of Yacc write an action as "= { ... }".
    private bool AtPrefixOfAction() =>
        (Current.Kind == YaccTokenKind.Tag || Current.Is("=")) && _cursor.Next.Kind == YaccTokenKind.Code;

    private YaccElement ParseElement()
    {
        YaccToken token = _cursor.Take();
        YaccToken? label = _cursor.TakeIf(YaccTokenKind.Label);
        return new YaccElement(token, label is null ? null : YaccScanner.NameOfLabel(label));
    }

    /// <summary>
    /// Parses a directive that belongs to a production, such as <c>%prec X</c>. Returns false for any other directive,
    /// which ends the rule.
    /// </summary>
    private bool TryParseAnnotation(ref YaccToken? precedenceSymbol)
    {
        switch (YaccDirectiveNames.Normalize(Current))
        {
            case "%prec":
                _cursor.Take();
                if (!Current.IsSymbol)
                {
                    throw _cursor.Unexpected("a token after %prec");
                }

                precedenceSymbol = _cursor.Take();
                return true;
            case "%empty":
                _cursor.Take();
                return true;
            case "%dprec" or "%merge" or "%expect" or "%expect-rr":
                PassOverAnnotation();
                return true;
            default:
                return false;
        }
    }

    // Each of these annotations has one argument, as in "%dprec 2" and "%merge <pick>".
    private void PassOverAnnotation()
    {
        YaccToken directive = _cursor.Take();
        _directives.Add(new YaccDirective($"{directive.Text} in a rule", directive.Location, []));
        if (Current.Kind is not (YaccTokenKind.Number or YaccTokenKind.Tag))
        {
            throw _cursor.Unexpected($"the argument of {directive.Text}");
        }

        _cursor.Take();
    }

    // Bison refuses a second %prec in a production, and also %empty in a production that has symbols.
    private void WarnOfMisusedAnnotations(List<YaccToken> productionTokens, bool hasSymbols)
    {
        ILookup<string, YaccToken> annotations = productionTokens
            .Where(token => token.Kind == YaccTokenKind.Directive)
            .ToLookup(YaccDirectiveNames.Normalize);
        foreach (YaccToken repeated in annotations["%prec"].Skip(1))
        {
            _diagnostics.Warning(DiagnosticCode.Reading, repeated.Location, "this %prec replaces the one before it");
        }

        if (!hasSymbols)
        {
            return;
        }

        foreach (YaccToken empty in annotations["%empty"])
        {
            _diagnostics.Warning(
                DiagnosticCode.Reading,
                empty.Location,
                "this %empty is passed over, as its alternative has symbols",
                "If it is an alternative of its own, a '|' is missing."
            );
        }
    }
}
