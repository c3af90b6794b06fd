using Parsergen.Analysis.Compiler.Binding.Names;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Binding.Phases;

/// <summary>
/// Binds the precedence lines and the <c>%prec</c> annotations. A member of a line is a token or a marker. A marker,
/// such as <c>Negation</c> in <c>%right Negation</c>, is no symbol of the grammar: it exists for <c>%prec</c> to use.
/// </summary>
internal sealed class PrecedenceBinder
{
    private readonly BindingContext _context;
    private readonly SymbolScope _symbols;

    /// <summary>The markers, by <see cref="MarkerNameOf"/>.</summary>
    private readonly Dictionary<string, Marker> _markers = [];

    private PrecedenceBinder(BindingContext context, SymbolScope symbols)
    {
        _context = context;
        _symbols = symbols;
    }

    /// <summary>Sets <see cref="SymbolInfo.Precedence"/> on the listed tokens, and declares the markers.</summary>
    public static PrecedenceBinder BindLines(BindingContext context, SymbolScope symbols)
    {
        var binder = new PrecedenceBinder(context, symbols);
        int level = 0;
        foreach (PrecedenceSyntax line in context.Files.All<PrecedenceSyntax>())
        {
            foreach (SymbolSyntax member in line.Members)
            {
                binder.BindMember(member, new Precedence(level, line.Associativity));
            }

            level++;
        }

        // More precedences would resolve conflicts that %expect has counted, and the grammar would stop building.
        if (!context.Files.All<OptionSyntax.Expect>().Any())
        {
            binder.ApplyMarkersToSimilarTokens();
        }

        return binder;
    }

    /// <summary>Returns the symbol or the marker that a <c>%prec</c> names, or null if there is none.</summary>
    public SymbolInfo? BindPrec(SymbolSyntax use)
    {
        SymbolInfo? target = ResolvePrec(use);
        if (target is null)
        {
            string advice = $"Declare one: %precedence {use.WrittenText}";
            _context.ReportUndefined(use, "precedence level", _markers.Keys, advice);
        }
        else if (target.Precedence is null)
        {
            _context.Diagnostics.Warning(
                DiagnosticCode.UnusedPrecedence,
                use.Location,
                $"{use.WrittenText} has no precedence, so this alternative has none",
                "List it in a %left, %right, %nonassoc or %precedence line."
            );
        }

        return target;
    }

    /// <summary>Warns of each marker that nothing uses. Call it when all rules have been bound.</summary>
    public void ReportUnusedMarkers()
    {
        foreach (Marker marker in _markers.Values.Where(marker => !marker.IsUsed))
        {
            _context.Diagnostics.Warning(
                DiagnosticCode.UnusedPrecedence,
                marker.Syntax.Location,
                $"no rule or %prec uses {marker.Info.Name}{_symbols.DidYouMean(marker.Syntax)}"
            );
        }
    }

    private void BindMember(SymbolSyntax member, Precedence precedence)
    {
        if (_symbols.Find(member) is { } symbol)
        {
            _context.Names.AddReference(member.Location, _symbols.DeclarationOf(symbol));
            SetPrecedence(symbol, member, precedence);
            return;
        }

        string name = MarkerNameOf(member);
        if (_markers.TryGetValue(name, out Marker? earlier))
        {
            _context.Names.AddReference(member.Location, earlier.Declaration);
            ReportSecondPrecedence(member);
            return;
        }

        DeclaredName declaration = _context.Names.AddDeclaration(NameKind.PrecedenceMarker, name, member.Location);
        var info = new SymbolInfo(name, member.Location) { Precedence = precedence };
        _markers[name] = new Marker(member, declaration, info);
    }

    private void SetPrecedence(Symbol symbol, SymbolSyntax member, Precedence precedence)
    {
        if (_symbols.IsRule(symbol))
        {
            _context.Diagnostics.Error(
                DiagnosticCode.MisusedName,
                member.Location,
                $"'{member.WrittenText}' is a rule, and only tokens have a precedence",
                "List the operators, or give the level a new name and use that with %prec."
            );
        }
        else if (_symbols.List[symbol].Precedence is not null)
        {
            ReportSecondPrecedence(member);
        }
        else
        {
            _symbols.List[symbol] = _symbols.List[symbol] with { Precedence = precedence };
        }
    }

    private void ReportSecondPrecedence(SymbolSyntax member) =>
        _context.Diagnostics.Error(
            DiagnosticCode.DuplicateName,
            member.Location,
            $"{member.WrittenText} already has a precedence"
        );

    /// <summary>
    /// Gives the precedence of a marker such as <c>'and'</c> to the token <c>'and'i</c>, unless that token has its own.
    /// </summary>
    private void ApplyMarkersToSimilarTokens()
    {
        foreach (Marker marker in _markers.Values)
        {
            Symbol? similarToken = _symbols.FindIgnoringCaseSuffix(marker.Syntax);
            if (similarToken is { } token && _symbols.List[token].Precedence is null)
            {
                _symbols.List[token] = _symbols.List[token] with { Precedence = marker.Info.Precedence };
                marker.IsUsed = true;
            }
        }
    }

    private SymbolInfo? ResolvePrec(SymbolSyntax use)
    {
        // No symbol has the name of a marker, so only a token that differs in its 'i' loses to the marker.
        if (_markers.TryGetValue(MarkerNameOf(use), out Marker? marker))
        {
            marker.IsUsed = true;
            _context.Names.AddReference(use.Location, marker.Declaration);
            return marker.Info;
        }

        Symbol? symbol = _symbols.FindIgnoringCaseSuffix(use);
        _context.Names.AddReference(use.Location, _symbols.DeclarationOf(symbol));
        return symbol is null ? null : _symbols.List[symbol.Value];
    }

    /// <summary>A literal is named by its usual spelling, so that <c>"+"</c> and <c>'+'</c> are one marker.</summary>
    private string MarkerNameOf(SymbolSyntax use) => _context.ValueOf(use)?.Spelling ?? use.WrittenText;

    private sealed record Marker(SymbolSyntax Syntax, DeclaredName Declaration, SymbolInfo Info)
    {
        public bool IsUsed { get; set; }
    }
}
