using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>Binds the <c>%soft</c> directives, which let keywords stand for a token that matches names.</summary>
internal sealed class SoftKeywordBinder
{
    private readonly BindingContext _context;
    private readonly SymbolScope _symbols;
    private readonly Dictionary<Symbol, List<Symbol>> _keywordsByNameToken = [];

    private SoftKeywordBinder(BindingContext context, SymbolScope symbols)
    {
        _context = context;
        _symbols = symbols;
    }

    /// <summary>Sets <see cref="SymbolInfo.SoftFor"/> on each soft keyword.</summary>
    public static SoftKeywordBinder BindAll(BindingContext context, SymbolScope symbols)
    {
        var binder = new SoftKeywordBinder(context, symbols);
        foreach (SoftKeywordsSyntax directive in context.Files.All<SoftKeywordsSyntax>())
        {
            binder.Bind(directive);
        }

        return binder;
    }

    /// <summary>Returns the keywords that may stand for a symbol, or null if there are none.</summary>
    public IReadOnlyList<Symbol>? KeywordsFor(Symbol symbol) => _keywordsByNameToken.GetValueOrDefault(symbol);

    private void Bind(SoftKeywordsSyntax directive)
    {
        NameSyntax name = directive.NameToken;
        _context.Names.AddReference(name.Location, _symbols.DeclarationOf(name.Text));
        if (_symbols.Find(name.Text) is not { } nameToken || _symbols.IsRule(nameToken))
        {
            const string Advice = "The token of names comes first: %soft Name 'keyword'";
            _context.ReportUndefined(name, "token", _symbols.Names, Advice);
            RecordKeywords(directive);
            return;
        }

        foreach (SymbolSyntax use in directive.Keywords)
        {
            BindKeyword(use, nameToken);
        }
    }

    /// <summary>Records what the keywords of a refused directive refer to, and reports nothing more.</summary>
    private void RecordKeywords(SoftKeywordsSyntax directive)
    {
        foreach (SymbolSyntax use in directive.Keywords)
        {
            bool isInvalidLiteral = use is LiteralSyntax { Value: null };
            Symbol? keyword = isInvalidLiteral ? null : _symbols.FindIgnoringCaseSuffix(use);
            _context.Names.AddReference(use.Location, _symbols.DeclarationOf(keyword));
        }
    }

    private void BindKeyword(SymbolSyntax use, Symbol nameToken)
    {
        Symbol? symbol = _symbols.FindIgnoringCaseSuffix(use);
        _context.Names.AddReference(use.Location, _symbols.DeclarationOf(symbol));
        if (symbol is not { } keyword)
        {
            Refuse(use, $"is no keyword of the rules{_symbols.DidYouMean(use)}");
        }
        else if (_symbols.IsRule(keyword))
        {
            Refuse(use, "is a rule, and no keyword");
        }
        else if (keyword == nameToken)
        {
            Refuse(use, "is the token of names, and no keyword");
        }
        else if (_symbols.List[keyword].SoftFor is not null)
        {
            Refuse(use, "is soft already");
        }
        else
        {
            _symbols.List[keyword] = _symbols.List[keyword] with { SoftFor = nameToken };
            _keywordsByNameToken.TryAdd(nameToken, []);
            _keywordsByNameToken[nameToken].Add(keyword);
        }
    }

    private void Refuse(SymbolSyntax use, string reason) =>
        _context.Diagnostics.Error(DiagnosticCode.InvalidDirective, use.Location, $"{use.WrittenText} {reason}");
}
