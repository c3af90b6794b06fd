using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>The precedence levels of a .pg file. A member of a level is a token, or a name for %prec alone.</summary>
internal sealed class PgPrecedence
{
    private readonly PgSyntax _syntax;
    private readonly PgSymbols _symbols;
    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<string, SymbolInfo> _markers = [];
    private readonly HashSet<string> _usedMarkers = [];

    /// <summary>Where each marker is declared.</summary>
    private readonly List<PgParser.SymbolContext> _markerUses = [];

    public PgPrecedence(PgSyntax syntax, PgSymbols symbols, DiagnosticBag diagnostics)
    {
        (_syntax, _symbols, _diagnostics) = (syntax, symbols, diagnostics);
        foreach ((int index, PgParser.LevelContext level) in syntax.Directives.OfType<PgParser.LevelContext>().Index())
        {
            var precedence = new Precedence(index, Precedence.AssociativityOf(level.LevelKeyword().GetText())!.Value);
            foreach (PgParser.SymbolContext member in level.symbol())
            {
                Declare(member, precedence);
            }
        }

        // The conflicts that %expect counts would change, and so the grammar would stop building.
        if (!syntax.Directives.OfType<PgParser.ExpectContext>().Any())
        {
            _markerUses.ForEach(LendToMeantToken);
        }
    }

    /// <summary>What a %prec names.</summary>
    public SymbolInfo? Resolve(PgParser.SymbolContext use)
    {
        Location location = _syntax.Stream.Locate(use);
        _usedMarkers.Add(KeyOf(use));
        SymbolInfo? info = Find(use) ?? (_symbols.FindMeant(use) is { } meant ? _symbols.List[meant] : null);
        if (info is null)
        {
            _syntax.Undefined(location, "precedence level", _markers.Keys, $"Declare one: %precedence {location.Text}");
        }
        else if (info.Precedence is null)
        {
            _diagnostics.Warning(
                DiagnosticCode.UnusedPrecedence,
                location,
                $"{location.Text} has no precedence, so this alternative has none",
                "List it in a %left, %right, %nonassoc or %precedence line."
            );
        }

        return info;
    }

    public void ReportUnused()
    {
        foreach (PgParser.SymbolContext marker in _markerUses.Where(marker => !_usedMarkers.Contains(KeyOf(marker))))
        {
            _diagnostics.Warning(
                DiagnosticCode.UnusedPrecedence,
                _syntax.Stream.Locate(marker),
                $"no rule or %prec uses {KeyOf(marker)}{_symbols.DidYouMean(marker)}"
            );
        }
    }

    /// <summary>Gives the level of <c>'and'</c> to the token <c>'and'i</c>, unless that has its own.</summary>
    private void LendToMeantToken(PgParser.SymbolContext marker)
    {
        if (_symbols.FindMeant(marker) is { } token && _symbols.List[token].Precedence is null)
        {
            _symbols.List[token] = _symbols.List[token] with { Precedence = _markers[KeyOf(marker)].Precedence };
            _usedMarkers.Add(KeyOf(marker));
        }
    }

    private SymbolInfo? Find(PgParser.SymbolContext use) =>
        _symbols.Find(use) is { } symbol ? _symbols.List[symbol] : _markers.GetValueOrDefault(KeyOf(use));

    private string KeyOf(PgParser.SymbolContext use) => _symbols.LiteralOf(use.Literal())?.Spelling ?? use.GetText();

    private void Declare(PgParser.SymbolContext member, Precedence precedence)
    {
        Location location = _syntax.Stream.Locate(member);
        if (Find(member)?.Precedence is not null)
        {
            _diagnostics.Error(DiagnosticCode.DuplicateName, location, $"{location.Text} already has a precedence");
        }
        else if (_symbols.Find(member) is not { } symbol)
        {
            _markers[KeyOf(member)] = new SymbolInfo(KeyOf(member), location) { Precedence = precedence };
            _markerUses.Add(member);
        }
        else if (_symbols.IsRule(symbol))
        {
            _diagnostics.Error(
                DiagnosticCode.MisusedName,
                location,
                $"'{location.Text}' is a rule, and only tokens have a precedence",
                "List the operators, or give the level a new name and use that with %prec."
            );
        }
        else
        {
            _symbols.List[symbol] = _symbols.List[symbol] with { Precedence = precedence };
        }
    }
}
