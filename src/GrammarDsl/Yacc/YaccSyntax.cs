using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;
using Parsergen.GrammarDsl.Text;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>A symbol or, where the token is code, an action, with its <c>[name]</c>.</summary>
internal sealed record YaccItem(YaccToken Token, string? Label);

internal sealed record YaccProduction(YaccToken Head, List<YaccItem> Items, YaccToken? Precedence, Location Location);

/// <summary>A directive and its arguments. Its name is in today's spelling.</summary>
internal sealed record YaccDirective(string Name, Location Location, List<YaccToken> Arguments);

/// <summary>The directives and productions of a Yacc file. After a mistake it goes on with the next rule.</summary>
internal sealed class YaccSyntax
{
    private static readonly Dictionary<string, string> OldSpellings = new()
    {
        ["%term"] = "%token",
        ["%0"] = "%token",
        ["%binary"] = "%nonassoc",
        ["%2"] = "%nonassoc",
        ["%<"] = "%left",
        ["%>"] = "%right",
        ["%="] = "%prec",
    };

    private readonly List<YaccToken> _tokens;
    private readonly DiagnosticBag _diagnostics;
    private int _at;

    /// <exception cref="SyntaxException">The file cannot be cut into tokens, or has no rules section.</exception>
    private YaccSyntax(SourceFile file, CodeSyntax codeSyntax, DiagnosticBag diagnostics)
    {
        _diagnostics = diagnostics;
        _tokens = YaccScanner.Scan(file, codeSyntax);
        if (!_tokens.Exists(token => token.Kind == YaccKind.Divider))
        {
            int rule = Enumerable.Range(0, _tokens.Count).FirstOrDefault(StartsRule);
            throw new SyntaxException(
                _tokens[rule].Location,
                "the file has no '%%' line, which must come before the rules"
            );
        }

        bool inRules = false;
        while (Current.Kind != YaccKind.End)
        {
            try
            {
                inRules |= Current.Kind == YaccKind.Divider;
                ReadDeclaration(inRules);
            }
            catch (SyntaxException mistake)
            {
                diagnostics.Add(mistake.Diagnostic);
                while (
                    Current.Kind is not (YaccKind.End or YaccKind.Divider)
                    && !(inRules ? StartsRule(_at) : Current.Kind == YaccKind.Directive)
                )
                {
                    _at++;
                }
            }
        }

        Dialect = YaccDialects.Of(Directives);
    }

    public YaccDialect Dialect { get; }

    public List<YaccDirective> Directives { get; } = [];

    public List<YaccProduction> Productions { get; } = [];

    /// <summary>The symbols and actions of all the productions.</summary>
    public IEnumerable<YaccToken> TokensInRules =>
        Productions.SelectMany(production => production.Items).Select(item => item.Token);

    private YaccToken Current => _tokens[_at];

    /// <summary>
    /// Reads a file with its code in the first language under which it has no mistake. If there is none, it reports
    /// the mistakes under the most likely one, and gives null.
    /// </summary>
    public static YaccSyntax? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        List<Diagnostic>? firstMistakes = null;
        foreach (CodeSyntax codeSyntax in YaccDialects.CodeSyntaxesOf(file))
        {
            var found = new DiagnosticBag();
            try
            {
                var syntax = new YaccSyntax(file, codeSyntax, found);
                if (!found.HasErrors)
                {
                    found.Drain().ForEach(diagnostics.Add);
                    return syntax;
                }
            }
            catch (SyntaxException mistake)
            {
                found.Add(mistake.Diagnostic);
            }

            firstMistakes ??= found.Drain();
        }

        firstMistakes?.ForEach(diagnostics.Add);
        return null;
    }

    // Berkeley Yacc takes a directive in any case.
    private static string NameOf(YaccToken directive)
    {
        string name = directive.Text.Replace('_', '-');
        string lower = name.ToLowerInvariant();
        return OldSpellings.GetValueOrDefault(lower) ?? (YaccDialects.Directives.Contains(lower) ? lower : name);
    }

    private bool StartsRule(int at) =>
        _tokens[at].Kind == YaccKind.Name && _tokens[at + (_tokens[at + 1].Kind == YaccKind.Label ? 2 : 1)].Is(":");

    private YaccToken? Take(YaccKind kind) => Current.Kind == kind ? _tokens[_at++] : null;

    private void ReadDeclaration(bool inRules)
    {
        if (inRules && StartsRule(_at))
        {
            ReadRule();
        }
        else if (Take(YaccKind.Prologue) is { } prologue)
        {
            Directives.Add(new YaccDirective("%{ %}", prologue.Location.Slice(0, 2), []));
        }
        else if (Take(YaccKind.Directive) is { } directive)
        {
            int first = _at;
            while (
                Current.Kind is not (YaccKind.Directive or YaccKind.Divider or YaccKind.Prologue or YaccKind.End)
                && !Current.Is(";")
                && !(inRules && StartsRule(_at))
            )
            {
                _at++;
            }

            // An unknown directive would hide the rest of the rule that it stands in.
            string name = NameOf(directive);
            if (
                inRules
                && !YaccDialects.Directives.Contains(name)
                && _tokens[first.._at].Exists(token => token.Is("|"))
            )
            {
                throw new SyntaxException(
                    directive.Location,
                    $"unknown directive '{name}' in a rule{Spelling.DidYouMean(name, YaccDialects.Directives)}"
                );
            }

            Directives.Add(new YaccDirective(name, directive.Location, _tokens[first.._at]));
        }
        else if (Current.Is(";") || Current.Kind == YaccKind.Divider)
        {
            _at++;
        }
        else
        {
            throw Unexpected(inRules ? "a rule, such as name: symbols ;" : "a directive or '%%'");
        }
    }

    // A bar may follow a semicolon, and then goes on with the same rule.
    private void ReadRule()
    {
        YaccToken head = _tokens[_at++];
        Take(YaccKind.Label);
        do
        {
            ReadProduction(head, _tokens[_at++].Location);
            while (Current.Is(";"))
            {
                _at++;
            }
        } while (Current.Is("|"));
    }

    private void ReadProduction(YaccToken head, Location opening)
    {
        List<YaccItem> items = [];
        YaccToken? precedence = null;
        int first = _at;
        while (!Current.Is("|") && !Current.Is(";") && Current.Kind != YaccKind.End && !StartsRule(_at))
        {
            if (Current.IsSymbol || Current.Kind == YaccKind.Code)
            {
                YaccToken token = _tokens[_at++];
                YaccToken? label = Take(YaccKind.Label);
                items.Add(new YaccItem(token, label is null ? null : YaccScanner.NameOf(label)));
            }
            else if ((Current.Kind == YaccKind.Tag || Current.Is("=")) && _tokens[_at + 1].Kind == YaccKind.Code)
            {
                _at++;
            }
            else if (Current.Kind != YaccKind.Directive)
            {
                throw Unexpected($"a symbol, an action, '|' or ';' in the rule '{head.Text}'");
            }
            else if (!ReadAnnotation(ref precedence))
            {
                break;
            }
        }

        YaccItem[] symbols = [.. items.Where(item => item.Token.IsSymbol)];
        DoubtAnnotations(_tokens[first.._at], isEmpty: symbols is []);
        Productions.Add(
            new YaccProduction(
                head,
                items,
                precedence,
                symbols is [] ? opening : symbols[0].Token.Location.Through(symbols[^1].Token.Location)
            )
        );
    }

    // Bison refuses both of these.
    private void DoubtAnnotations(List<YaccToken> production, bool isEmpty)
    {
        ILookup<string, YaccToken> annotations = production
            .Where(token => token.Kind == YaccKind.Directive)
            .ToLookup(NameOf);
        foreach (YaccToken again in annotations["%prec"].Skip(1))
        {
            _diagnostics.Warning(DiagnosticCode.Reading, again.Location, "this %prec replaces the one before it");
        }

        foreach (YaccToken empty in annotations["%empty"].Where(_ => !isEmpty))
        {
            _diagnostics.Warning(
                DiagnosticCode.Reading,
                empty.Location,
                "this %empty is passed over, as its alternative has symbols",
                "If it is an alternative of its own, a '|' is missing."
            );
        }
    }

    /// <summary>False if the directive is a declaration, which ends the rule.</summary>
    private bool ReadAnnotation(ref YaccToken? precedence)
    {
        switch (NameOf(Current))
        {
            case "%prec":
                _at++;
                precedence = Current.IsSymbol ? _tokens[_at++] : throw Unexpected("a token after %prec");
                return true;
            case "%empty":
                _at++;
                return true;
            case "%dprec" or "%merge" or "%expect" or "%expect-rr":
                YaccToken directive = _tokens[_at++];
                Directives.Add(new YaccDirective($"{directive.Text} in a rule", directive.Location, []));
                _ = Take(YaccKind.Number)
                    ?? Take(YaccKind.Tag)
                    ?? throw Unexpected($"the argument of {directive.Text}");
                return true;
            default:
                return false;
        }
    }

    private SyntaxException Unexpected(string wanted)
    {
        YaccToken found = Current;
        _at += found.Kind == YaccKind.End ? 0 : 1;
        return new SyntaxException(
            found.Location,
            found.Is("'") || found.Is("\"")
                ? "this quote is not closed on its line"
                : $"expected {wanted}, found {(found.Kind == YaccKind.End ? "the end of the rules" : Wording.Excerpt(found.Text))}"
        );
    }
}
