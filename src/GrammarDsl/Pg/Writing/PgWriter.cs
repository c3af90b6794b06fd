using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>Writes a grammar from another notation as a .pg file with the same automaton.</summary>
public sealed class PgWriter
{
    private const int Width = 116;
    private readonly LrModel _model;
    private readonly ParserDefinition _definition;
    private readonly PgNames _names;
    private readonly HashSet<Symbol> _used;
    private readonly Dictionary<string, string> _markers = [];

    private PgWriter(LrModel model)
    {
        (_model, _definition, _names) = (model, model.Definition, new PgNames(model.Definition));
        _used =
        [
            .. _definition
                .Alternatives.SelectMany(alternative => alternative.Body.References())
                .Select(use => use.Symbol),
        ];
        foreach ((int at, SymbolInfo token) in _definition.Symbols.Take(_definition.TerminalCount).Index().Skip(1))
        {
            _markers[token.Spelling] = _names[new Symbol(at)];
        }
    }

    public static List<string> Write(LrModel model, DiagnosticBag diagnostics) =>
        new PgWriter(model).Write(diagnostics);

    private static IEnumerable<string> Wrapped(string directive, IEnumerable<string> words) =>
        Wording.Wrap(words, "", Width - directive.Length).Select(line => $"{directive} {line}");

    private List<string> Write(DiagnosticBag diagnostics)
    {
        List<Symbol> order = RuleOrder.Of(_model, diagnostics);
        ILookup<Symbol, Alternative> rules = _definition.AlternativesByRule();
        IEnumerable<string>[] sections =
        [
            Options(order[0]),
            new PgLexerWriter(_definition, _names).Write(),
            HookTokens(),
            Levels(),
            .. order.Select(rule => Rule(rule, [.. rules[rule]])),
        ];
        NoteLeftOut(diagnostics);
        return
        [
            .. sections
                .Select(section => section.ToList())
                .Where(section => section.Count > 0)
                .SelectMany(section => section.Prepend(""))
                .Skip(1),
        ];
    }

    private IEnumerable<string> Options(Symbol first)
    {
        (int shifts, int reductions) = (
            _model.CountConflicts(shiftReduce: true),
            _model.CountConflicts(shiftReduce: false)
        );
        string?[] lines =
        [
            $"// Converted from {Wording.Visible(Path.GetFileName(_definition.File.Path))}.",
            _definition.Name == Path.GetFileNameWithoutExtension(_definition.File.Path)
                ? null
                : $"%grammar {PgNames.Legal(_definition.Name)}",
            _definition.Namespace is { } space
                ? $"%namespace {string.Join('.', space.Split('.').Select(PgNames.Legal))}"
                : null,
            _model.Method == ParsingMethod.Lr1 ? "%parser lr1" : null,
            _definition.Entries is [Symbol only] && only == first
                ? null
                : $"%start {string.Join(' ', _definition.Entries.Select(entry => _names[entry]))}",
            shifts > 0 ? $"%expect {shifts}" : null,
            reductions > 0 ? $"%expect-rr {reductions}" : null,
        ];
        return lines.OfType<string>();
    }

    private IEnumerable<string> HookTokens()
    {
        // What %prec names must be declared, even if it has no precedence.
        IEnumerable<string> unranked = _definition
            .Alternatives.Select(PrecedenceOf)
            .Where(named => named is { Precedence: null, Literal: null })
            .Select(named => MarkerOf(named!));
        Symbol[] tokens = [.. _definition.HookTokens.Where(_used.Contains)];
        string[] lines =
        [
            .. Wrapped(
                "%token",
                tokens
                    .Where(token => _definition[token].Alias is null)
                    .Select(token => _names[token])
                    .Union(unranked.Except(_used.Select(symbol => _names[symbol])))
            ),
            .. tokens
                .Where(token => _definition[token].Alias is not null)
                .Select(token => $"%token {_names[token]} %as {Wording.Quote(_definition[token].Alias!)}"),
        ];
        return lines is [] ? [] : ["// Give each of these a pattern, or supply it from the ReadToken hook.", .. lines];
    }

    private IEnumerable<string> Levels() =>
        _used
            .Where(_definition.IsTerminal)
            .OrderBy(token => token.Index)
            .Select(token => _definition[token])
            .Concat(_definition.Alternatives.Select(PrecedenceOf).OfType<SymbolInfo>())
            .Where(member => member.Precedence is not null)
            .GroupBy(member => member.Precedence!.Value, MarkerOf)
            .OrderBy(level => level.Key.Level)
            .Select(level => $"{level.Key.Directive} {string.Join(' ', level.Distinct())}");

    /// <summary>What an alternative's %prec must name; null where it changes nothing.</summary>
    private SymbolInfo? PrecedenceOf(Alternative alternative)
    {
        Precedence? own = alternative
            .Body.References()
            .Where(use => _definition.IsTerminal(use.Symbol))
            .Select(use => _definition[use.Symbol].Precedence)
            .LastOrDefault();
        return alternative.PrecedenceOf is not { Precedence: null } unranked ? alternative.PrecedenceOf
            : own is null ? null
            : new SymbolInfo("NoPrecedence", unranked.Location);
    }

    private string MarkerOf(SymbolInfo named) =>
        _markers.GetValueOrDefault(named.Spelling) ?? (_markers[named.Spelling] = _names.Claim(named.Name, "Level"));

    private IEnumerable<string> Rule(Symbol rule, Alternative[] alternatives)
    {
        // A rule must have an alternative, and this one matches nothing.
        string[] bodies = alternatives is [] ? [$"{_names[rule]} {_names[rule]}"] : [.. alternatives.Select(Body)];
        string line = $"{_names[rule]} -> {string.Join(" | ", bodies)} ;";
        if (
            line.Length <= Width
            && (bodies.Length == 1 || alternatives.All(alternative => alternative.Body.Parts.Length <= 1))
        )
        {
            return [line];
        }

        bool words = alternatives.All(alternative =>
            alternative.Body.Parts.Length == 1 && alternative.PrecedenceOf is null
        );
        IEnumerable<string> rows = words
            ? Wording.Wrap(bodies, " |", Width - 8).Select(row => row.TrimEnd('|', ' '))
            : bodies;
        return [_names[rule], .. rows.Select((row, at) => (at == 0 ? "  -> " : "   | ") + row), "   ;"];
    }

    private string Body(Alternative alternative) =>
        string.Join(
            ' ',
            alternative
                .Body.Parts.Select(part =>
                    (part is Element.Labelled label ? $"{PgNames.Legal(label.Name)}:" : "")
                    + _names[part.References().Single().Symbol]
                )
                .DefaultIfEmpty("%empty")
        ) + (PrecedenceOf(alternative) is { } named ? $" %prec {MarkerOf(named)}" : "");

    private void NoteLeftOut(DiagnosticBag diagnostics)
    {
        HashSet<string?> ranked = [.. _definition.Alternatives.Select(alternative => alternative.PrecedenceOf?.Name)];
        string[] unused =
        [
            .. _definition
                .HookTokens.Where(token => !_used.Contains(token))
                .Select(token => _definition[token].Name)
                .Where(name => !ranked.Contains(name)),
        ];
        string[] lost =
        [
            .. _definition.PassedOver,
            .. unused is []
                ? Array.Empty<string>()
                :
                [
                    $"{Wording.Count(unused.Length, "token")} that no rule uses ({string.Join(", ", unused.Take(5))}{(unused.Length > 5 ? ", …" : "")})",
                ],
        ];
        string?[] notes =
        [
            _model.Conflicts.Count > 0
                ? $"The grammar has {Wording.Count(_model.Conflicts.Count, "conflict")}. The result declares them, so that each takes its default."
                : null,
            _definition.Symbols.Any(symbol => symbol.Name.StartsWith("$@", StringComparison.Ordinal))
                ? "Each mid-rule action is kept as an empty rule, since it shapes the automaton."
                : null,
            _definition.Dialect == Dialect.Yacc && _used.Any(token => _definition[token].Name == "error")
                ? "'error' is an ordinary token here, so the alternatives that use it can go."
                : null,
        ];
        if (lost is not [] || notes.Any(note => note is not null))
        {
            diagnostics.Note(
                DiagnosticCode.LeftOut,
                Location.Of(_definition.File.Path),
                $"left out: {(lost is [] ? "nothing" : Wording.List(lost, "and"))}",
                notes
            );
        }
    }
}
