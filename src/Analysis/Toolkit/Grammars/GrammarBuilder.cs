using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>
/// A context-free grammar that a transform is rewriting. It counts the productions, and notes each change.
/// </summary>
internal sealed class GrammarBuilder
{
    private readonly PhraseGrammar _source;
    private readonly List<SymbolInfo> _symbols;
    private readonly NameScope _names;
    private readonly OrderedDictionary<Symbol, Body[]> _rules = [];

    /// <summary>For a new nonterminal, the one after whose rule it is printed.</summary>
    private readonly Dictionary<Symbol, Symbol> _origins = [];

    public GrammarBuilder(PhraseGrammar grammar, StepLog working)
    {
        (_source, Working, Start, _symbols) = (
            grammar.RequireContextFree(),
            working,
            grammar.Start,
            [.. grammar.Symbols]
        );
        _names = new NameScope(_symbols.Select(symbol => symbol.Name));
        foreach (
            IGrouping<Symbol, Body> rule in grammar.Productions.GroupBy(
                production => production.Left[0],
                production => production.Right
            )
        )
        {
            Size += (_rules[rule.Key] = [.. rule.Distinct(SequenceEquality<Symbol>.Instance)]).Length;
        }
    }

    public StepLog Working { get; }

    public Symbol Start { get; set; }

    public int Size { get; private set; }

    /// <summary>The nonterminals that have productions now.</summary>
    public Symbol[] Heads => [.. _rules.Where(rule => rule.Value.Length > 0).Select(rule => rule.Key)];

    public IEnumerable<Body> Bodies => _rules.Values.SelectMany(bodies => bodies);

    public Body[] this[Symbol head] => _rules.GetValueOrDefault(head) ?? [];

    public bool IsTerminal(Symbol symbol) => symbol.Index < _source.TerminalCount;

    public SymbolInfo Info(Symbol symbol) => _symbols[symbol.Index];

    public string Spell(Symbol symbol) => Info(symbol).Spelling;

    public string Spell(Body body) => string.Join(' ', body.Select(Spell).DefaultIfEmpty("ε"));

    /// <summary>A new nonterminal, which has the first of the names that is free.</summary>
    public Symbol Fresh(Symbol? origin, params ReadOnlySpan<string> wishes)
    {
        string name = _names.Claim(wishes);
        _symbols.Add(
            new SymbolInfo(name, Info(Start).Location)
            {
                Spelling = origin is { } near && Spell(near).StartsWith('<') ? $"<{name}>" : name,
            }
        );
        var fresh = new Symbol(_symbols.Count - 1);
        if (origin is { } before)
        {
            _origins[fresh] = _origins.GetValueOrDefault(before, before);
        }

        return fresh;
    }

    /// <summary><c>A'</c>, <c>A''</c>, and then <c>A_1</c>.</summary>
    public Symbol Primed(Symbol origin) =>
        Info(origin).Name.TrimEnd('\'') is var stem
        && Array.Find([$"{stem}'", $"{stem}''"], _names.IsFree) is { } primed
            ? Fresh(origin, primed)
            : Numbered(origin, stem);

    public Symbol Numbered(Symbol? origin, string stem) => Fresh(origin, _names.Next($"{stem}_"));

    /// <summary>Gives some nonterminals new bodies, as one step.</summary>
    public void Replace(Func<Step> step, params IEnumerable<(Symbol Head, IEnumerable<Body> Bodies)> rules)
    {
        (List<string> dropped, List<string> added) = ([], []);
        foreach ((Symbol head, IEnumerable<Body> bodies) in rules)
        {
            Body[] before = this[head];
            Body[] after = _rules[head] = Collect(bodies, Size - before.Length);
            Size += after.Length - before.Length;
            if (Working.IsShown)
            {
                dropped.AddRange(
                    before
                        .Except(after, SequenceEquality<Symbol>.Instance)
                        .Select(body => $"{Spell(head)} -> {Spell(body)}")
                );
                added.AddRange(
                    after
                        .Except(before, SequenceEquality<Symbol>.Instance)
                        .Select(body => $"{Spell(head)} -> {Spell(body)}")
                );
            }
        }

        if (dropped.Count + added.Count > 0)
        {
            Working.Show(() => step() with { Dropped = dropped, Added = added });
        }
    }

    /// <summary>The distinct bodies, as long as they fit within the limit beside so many others.</summary>
    public Body[] Collect(IEnumerable<Body> bodies, int others = 0)
    {
        const int SymbolsPerRule = 40;
        (List<Body> kept, long symbols) = ([], 0);
        foreach (Body body in bodies.Distinct(SequenceEquality<Symbol>.Instance))
        {
            kept.Add(body);
            Working.Limits.CheckRules(others + Math.Max(kept.Count, (symbols += body.Length) / SymbolsPerRule));
        }

        return [.. kept];
    }

    /// <summary>The grammar as it stands, for the passes. Symbols keep their numbers.</summary>
    public Grammar Snapshot() =>
        new(
            [.. _symbols],
            _source.TerminalCount,
            [
                .. _rules
                    .SelectMany(rule => rule.Value.Select(body => (rule.Key, body)))
                    .Select((production, at) => new Production(at, production.Key, production.body)),
            ],
            [Start]
        );

    /// <summary>The result, with the start's rule first and no symbol that nothing mentions.</summary>
    public PhraseGrammar Finish(bool keepsTerminals = false)
    {
        IEnumerable<Symbol> heads = Heads
            .OrderBy(head => head != Start)
            .ThenBy(head => _rules.IndexOf(_origins.GetValueOrDefault(head, head)));
        return (
            _source with
            {
                Symbols = [.. _symbols.Select(symbol => symbol with { Precedence = null })],
                Start = Start,
                Productions =
                [
                    .. heads.SelectMany(head =>
                        this[head].Select(body => new Rewrite([head], body, Info(head).Location))
                    ),
                ],
            }
        ).Compacted(keepsTerminals);
    }
}
