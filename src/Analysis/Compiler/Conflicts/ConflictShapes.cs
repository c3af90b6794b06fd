using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// Recognises the shift/reduce conflicts that precedence is meant for, and proves that settling one loses no sentence.
/// </summary>
/// <remarks>
/// Each proof takes a tree that needs the action which was dropped, and turns it into a tree of the same sentence
/// that takes the other action. The conditions are sufficient, and not necessary.
/// </remarks>
internal sealed class ConflictShapes
{
    private readonly ItemSpace _items;
    private readonly Grammar _grammar;
    private readonly FirstFollow _sets;
    private readonly Digraph _endsWith;
    private readonly ILookup<Symbol, DerivationStep> _uses;
    private readonly Dictionary<Symbol, BitSet> _endings = [];
    private readonly Dictionary<Symbol, Symbol> _categories = [];
    private readonly Dictionary<Symbol, DerivationStep[]> _usesBefore = [];

    public ConflictShapes(LrAutomaton automaton)
    {
        _items = automaton.Items;
        _grammar = automaton.Grammar;
        _sets = new FirstFollow(_grammar);
        _endsWith = Relations.EndsWith(_grammar, _sets.Nullable);
        _uses = _grammar
            .Productions.SelectMany(production => production.Body.Select((_, at) => new DerivationStep(production, at)))
            .ToLookup(use => use.Symbol);
    }

    private ILookup<Symbol, Production> ProductionsByCategory =>
        field ??= _grammar.Productions.ToLookup(production => CategoryOf(production.Head));

    /// <summary>
    /// The rule that a nonterminal is merely a case of: <c>Expr</c> for <c>Sum</c>, if the only use of that is
    /// <c>Expr -> Sum</c>. One node of a category can take the place of any other.
    /// </summary>
    public Symbol CategoryOf(Symbol nonterminal)
    {
        List<Symbol> chain = [];
        Symbol category;
        while (!_categories.TryGetValue(nonterminal, out category))
        {
            chain.Add(nonterminal);
            if (OnlyUserOf(nonterminal) is not { } user)
            {
                category = nonterminal;
                break;
            }

            nonterminal = user;
        }

        chain.ForEach(member => _categories[member] = category);
        return category;
    }

    /// <summary>Whether a production is an infix or postfix operator: it starts with its own category.</summary>
    public bool StartsWithOperand(Production production) =>
        production.Body.Length > 1
        && production.Body[0] == CategoryOf(production.Head)
        && !_grammar[production.Head].IsHelper;

    /// <summary>Whether a production is an infix or prefix operator: it can end in itself.</summary>
    public bool EndsWithOperand(Production production) =>
        production.Body.Length > 1 && CanEndWith(production.Body[^1], production.Head);

    public IEnumerable<Symbol> FirstOf(Symbol symbol) => Grammar.Members(_sets.First(symbol));

    /// <summary>The operators that compete with the reduction for its last operand; none in any other conflict.</summary>
    public Production[] OperatorsOf(LrConflict conflict)
    {
        int[] shifting = [.. KernelItemsShifting(conflict)];
        return conflict.Rival is null && EndsWithOperand(conflict.Reduction) && shifting.All(IsAfterLeftOperand)
            ? [.. shifting.Select(item => _items.ProductionOf(item)!)]
            : [];
    }

    /// <summary>Whether the shift goes on with a longer form of the reduction, which can nest in itself.</summary>
    public bool IsDangling(LrConflict conflict) =>
        conflict.Rival is null
        && EndsWithOperand(conflict.Reduction)
        && conflict.Reduction.Body.Any(_grammar.IsTerminal)
        && KernelItemsShifting(conflict)
            .Any(item => _items.BodyOf(item).Take(_items.DotOf(item)).SequenceEqual(conflict.Reduction.Body));

    /// <summary>Whether a settlement is known to leave the language as it is, or does what %nonassoc is for.</summary>
    public bool KeepsLanguage(Settlement settlement) =>
        settlement.Outcome switch
        {
            LrActionKind.Shift => CanAlwaysShift(settlement.Reduction, settlement.Terminal),
            LrActionKind.Reduce => CanAlwaysReduce(settlement.State, settlement.Reduction),
            _ => OperatorsOf(new LrConflict(settlement.State, settlement.Terminal, settlement.Reduction, null))
                is not [],
        };

    // In α [E β], where nothing else waits for the operand, [α E] β is a tree too.
    private bool CanAlwaysReduce(LrState state, Production reduction) =>
        reduction.Body.Length > 1
        && reduction.Body[^1] == CategoryOf(reduction.Head)
        && state.Kernel.All(item =>
            IsAfterLeftOperand(item) || (_items.Next(item) < 0 && _items.ProductionOf(item) == reduction)
        );

    // Whatever takes the terminal after the reduction must be able to hand it over to the reduction's own node.
    private bool CanAlwaysShift(Production reduction, Symbol terminal) =>
        UsesBefore(terminal)
            .Where(use => CanEndWith(use.Symbol, reduction.Head))
            .All(use => CanRotate(reduction, use) || CanMoveTail(reduction, use));

    // [α E] β becomes α [E β].
    private bool CanRotate(Production reduction, DerivationStep use) =>
        use.Position == 0
        && StartsWithOperand(use.Production)
        && !reduction.Body.IsEmpty
        && reduction.Body[^1] == use.Symbol;

    // γ [α] δ becomes γ [α δ].
    private bool CanMoveTail(Production reduction, DerivationStep use)
    {
        ImmutableArray<Symbol> body = use.Production.Body;
        return HasProduction(use.Production.Head, body[..(use.Position + 1)])
            && HasProduction(reduction.Head, [.. reduction.Body, .. body[(use.Position + 1)..]]);
    }

    private bool HasProduction(Symbol head, ImmutableArray<Symbol> body) =>
        ProductionsByCategory[CategoryOf(head)].Any(production => production.Body.SequenceEqual(body));

    private Symbol? OnlyUserOf(Symbol nonterminal)
    {
        DerivationStep[] uses = [.. _uses[nonterminal].Take(2)];
        return uses is [{ Production.Body.Length: 1 }] && !_grammar.Entries.Contains(nonterminal)
            ? uses[0].Production.Head
            : null;
    }

    private bool IsAfterLeftOperand(int item) =>
        _items.DotOf(item) == 1 && _items.ProductionOf(item) is { } production && StartsWithOperand(production);

    private IEnumerable<int> KernelItemsShifting(LrConflict conflict) =>
        conflict.State.Kernel.Where(item => CanStartWith(_items.Rest(item), conflict.Terminal));

    private DerivationStep[] UsesBefore(Symbol terminal)
    {
        if (!_usesBefore.TryGetValue(terminal, out DerivationStep[]? found))
        {
            found =
            [
                .. _grammar
                    .Nonterminals.SelectMany(nonterminal => _uses[nonterminal])
                    .Where(use => CanStartWith(use.Production.Body.AsSpan()[(use.Position + 1)..], terminal)),
            ];
            _usesBefore[terminal] = found;
        }

        return found;
    }

    private bool CanStartWith(ReadOnlySpan<Symbol> symbols, Symbol terminal)
    {
        foreach (Symbol symbol in symbols)
        {
            if (_sets.First(symbol).Contains(terminal.Index))
            {
                return true;
            }

            if (!_sets.IsNullable(symbol))
            {
                break;
            }
        }

        return false;
    }

    private bool CanEndWith(Symbol symbol, Symbol last)
    {
        if (!_endings.TryGetValue(symbol, out BitSet? endings))
        {
            endings = _endsWith.Reachable([symbol.Index]);
            _endings[symbol] = endings;
        }

        return endings.Contains(last.Index);
    }
}
