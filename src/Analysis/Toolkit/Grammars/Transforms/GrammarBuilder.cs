using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>The new bodies of a nonterminal, for <see cref="GrammarBuilder.Replace"/>.</summary>
/// <param name="Head">The nonterminal.</param>
/// <param name="Bodies">
/// The bodies. If they are made lazily, the limit can stop them before they fill the memory.
/// </param>
internal sealed record NewRule(Symbol Head, IEnumerable<Body> Bodies);

/// <summary>
/// A context-free grammar that a transform is rewriting. It drops duplicate productions, checks their number against
/// the limit, and records each change as a step.
/// </summary>
internal sealed class GrammarBuilder
{
    /// <summary>
    /// This many symbols count as one production against the limit, which bounds very long bodies too.
    /// </summary>
    private const int SymbolsPerProduction = 40;

    private readonly PhraseGrammar _source;
    private readonly List<SymbolInfo> _symbols;
    private readonly NameScope _names;
    private readonly OrderedDictionary<Symbol, Body[]> _rules = [];

    /// <summary>For a new nonterminal, the nonterminal after whose rule its own rule is printed.</summary>
    private readonly Dictionary<Symbol, Symbol> _origins = [];

    public GrammarBuilder(PhraseGrammar grammar, StepLog log)
    {
        _source = grammar.RequireContextFree();
        _symbols = [.. grammar.Symbols];
        _names = new NameScope(_symbols.Select(symbol => symbol.Name));
        Log = log;
        Start = grammar.Start;
        foreach (IGrouping<Symbol, Rewrite> rule in grammar.Productions.GroupBy(production => production.Left[0]))
        {
            Body[] bodies = [.. rule.Select(production => production.Right).Distinct(BodyComparer)];
            _rules[rule.Key] = bodies;
            ProductionCount += bodies.Length;
        }
    }

    public StepLog Log { get; }

    public Symbol Start { get; set; }

    public int ProductionCount { get; private set; }

    /// <summary>
    /// The nonterminals that have productions. The array is a copy, so rules may change while it is read.
    /// </summary>
    public Symbol[] Heads => [.. _rules.Where(rule => rule.Value.Length > 0).Select(rule => rule.Key)];

    /// <summary>The bodies of all the productions.</summary>
    public IEnumerable<Body> Bodies => _rules.Values.SelectMany(bodies => bodies);

    private static SequenceEquality<Symbol> BodyComparer => SequenceEquality<Symbol>.Instance;

    /// <summary>The bodies of a symbol's productions. A terminal has none.</summary>
    public Body[] this[Symbol head] => _rules.GetValueOrDefault(head) ?? [];

    public bool IsTerminal(Symbol symbol) => _source.IsTerminal(symbol);

    public SymbolInfo InfoOf(Symbol symbol) => _symbols[symbol.Index];

    public string Format(Symbol symbol) => InfoOf(symbol).Spelling;

    public string Format(Body body) => string.Join(' ', body.Select(Format).DefaultIfEmpty("ε"));

    /// <summary>Adds a nonterminal that has no productions yet.</summary>
    /// <param name="name">Its name. A number is added to it if it is taken.</param>
    /// <param name="origin">
    /// The nonterminal that it is made for, if any. It is printed after that one, and in angle brackets if that one is.
    /// </param>
    public Symbol AddNonterminal(string name, Symbol? origin = null)
    {
        string uniqueName = _names.Claim(name);
        bool hasBrackets = origin is not null && Format(origin.Value).StartsWith('<');
        string spelling = hasBrackets ? $"<{uniqueName}>" : uniqueName;
        var nonterminal = new Symbol(_symbols.Count);
        _symbols.Add(new SymbolInfo(uniqueName, InfoOf(Start).Location) { Spelling = spelling });
        if (origin is not null)
        {
            _origins[nonterminal] = RootOf(origin.Value);
        }

        return nonterminal;
    }

    /// <summary>Adds a nonterminal for A. It is named <c>A'</c>, or else <c>A''</c>, or else <c>A_1</c>.</summary>
    public Symbol AddPrimed(Symbol origin)
    {
        string stem = InfoOf(origin).Name.TrimEnd('\'');
        string? primed = Array.Find([$"{stem}'", $"{stem}''"], _names.IsFree);
        return primed is null ? AddNumbered(stem, origin) : AddNonterminal(primed, origin);
    }

    /// <summary>Adds a nonterminal that is named by a stem and the next free number, such as <c>X_1</c>.</summary>
    public Symbol AddNumbered(string stem, Symbol? origin = null) => AddNonterminal(_names.Next($"{stem}_"), origin);

    /// <summary>
    /// Gives some nonterminals new bodies. If that changes anything, it records one step, and fills in the productions
    /// that the step has dropped and added.
    /// </summary>
    public void Replace(Func<Step> makeStep, params IEnumerable<NewRule> rules)
    {
        List<string> dropped = [];
        List<string> added = [];
        foreach ((Symbol head, IEnumerable<Body> bodies) in rules)
        {
            Body[] oldBodies = this[head];
            Body[] newBodies = CollectWithinLimit(bodies, otherProductions: ProductionCount - oldBodies.Length);
            _rules[head] = newBodies;
            ProductionCount += newBodies.Length - oldBodies.Length;
            if (Log.IsShown)
            {
                dropped.AddRange(FormatProductions(head, oldBodies.Except(newBodies, BodyComparer)));
                added.AddRange(FormatProductions(head, newBodies.Except(oldBodies, BodyComparer)));
            }
        }

        if (dropped.Count > 0 || added.Count > 0)
        {
            Log.Show(() => makeStep() with { Dropped = dropped, Added = added });
        }
    }

    /// <summary>
    /// Returns the distinct bodies. After each, it checks them and the other productions against the limit.
    /// </summary>
    public Body[] CollectWithinLimit(IEnumerable<Body> bodies, int otherProductions = 0)
    {
        List<Body> distinct = [];
        long symbolCount = 0;
        foreach (Body body in bodies.Distinct(BodyComparer))
        {
            distinct.Add(body);
            symbolCount += body.Length;
            Log.Limits.CheckRules(otherProductions + Math.Max(distinct.Count, symbolCount / SymbolsPerProduction));
        }

        return [.. distinct];
    }

    /// <summary>Returns the current grammar in the form that Core/Sets needs. Symbols keep their numbers.</summary>
    public Grammar Snapshot()
    {
        List<Production> productions = [];
        foreach ((Symbol head, Body[] bodies) in _rules)
        {
            foreach (Body body in bodies)
            {
                productions.Add(new Production(productions.Count, head, body));
            }
        }

        return new Grammar([.. _symbols], _source.TerminalCount, [.. productions], [Start]);
    }

    /// <summary>The groups of mutually left-recursive nonterminals in the current grammar.</summary>
    public ImmutableArray<Recursion> FindLeftRecursion()
    {
        Grammar grammar = Snapshot();
        return Recursion.Left(grammar, Derivable.Nullable(grammar));
    }

    /// <summary>Returns the result, with the start rule first, no precedence, and no unused symbols.</summary>
    public PhraseGrammar Build(bool keepsTerminals = false)
    {
        List<Rewrite> productions = [];
        foreach (Symbol head in Heads.OrderBy(head => head != Start).ThenBy(head => _rules.IndexOf(RootOf(head))))
        {
            productions.AddRange(this[head].Select(body => new Rewrite([head], body, InfoOf(head).Location)));
        }

        PhraseGrammar result = _source with
        {
            Symbols = [.. _symbols.Select(symbol => symbol with { Precedence = null })],
            Start = Start,
            Productions = [.. productions],
        };
        return result.WithoutUnusedSymbols(keepsTerminals);
    }

    /// <summary>The origin of a nonterminal, or the nonterminal itself if it has none.</summary>
    private Symbol RootOf(Symbol nonterminal) => _origins.GetValueOrDefault(nonterminal, nonterminal);

    private IEnumerable<string> FormatProductions(Symbol head, IEnumerable<Body> bodies) =>
        bodies.Select(body => $"{Format(head)} -> {Format(body)}");
}
