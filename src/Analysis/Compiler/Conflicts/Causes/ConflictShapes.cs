using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Causes;

/// <summary>
/// Recognises the shift/reduce conflicts that precedence is meant for, which are those between operators and the
/// dangling <c>else</c>. It also proves that resolving such a conflict loses no sentence.
/// </summary>
/// <remarks>
/// Each proof takes a tree that needs the action which was removed, and turns it into a tree of the same sentence that
/// takes the other action. The conditions are sufficient but not necessary, so a safe resolution may have no proof. In
/// the comments below, brackets enclose one node of a tree.
/// </remarks>
internal sealed class ConflictShapes
{
    private readonly ItemSpace _items;
    private readonly Grammar _grammar;
    private readonly FirstFollow _sets;
    private readonly Digraph _endsWith;
    private readonly ILookup<Symbol, DerivationStep> _uses;

    // These cache the results of CanEndWith, CategoryOf and UsesBefore.
    private readonly Dictionary<Symbol, BitSet> _endings = [];
    private readonly Dictionary<Symbol, Symbol> _categories = [];
    private readonly Dictionary<Symbol, DerivationStep[]> _usesBefore = [];

    public ConflictShapes(LrAutomaton automaton)
    {
        _items = automaton.Items;
        _grammar = automaton.Grammar;
        _sets = new FirstFollow(_grammar);
        _endsWith = Relations.EndsWith(_grammar, _sets.Nullable);
        _uses = SymbolUses.Of(_grammar);
    }

    private ILookup<Symbol, Production> ProductionsByCategory =>
        field ??= _grammar.Productions.ToLookup(production => CategoryOf(production.Head));

    /// <summary>
    /// Returns the category of a nonterminal, which is the most general rule that it is merely a case of. If the only
    /// use of <c>Sum</c> is <c>Expr -> Sum</c>, then <c>Sum</c> has the category of <c>Expr</c>. Any other nonterminal
    /// is its own category. In a tree, one node of a category can be replaced by any other.
    /// </summary>
    public Symbol CategoryOf(Symbol nonterminal)
    {
        List<Symbol> chain = [];
        Symbol current = nonterminal;
        Symbol category;
        while (!_categories.TryGetValue(current, out category))
        {
            chain.Add(current);
            if (OnlyUserOf(current) is not { } user)
            {
                category = current;
                break;
            }

            current = user;
        }

        foreach (Symbol member in chain)
        {
            _categories[member] = category;
        }

        return category;
    }

    /// <summary>Whether a production starts with its own category, as an infix or postfix operator does.</summary>
    public bool StartsWithOperand(Production production) =>
        production.Body.Length > 1
        && production.Body[0] == CategoryOf(production.Head)
        && !_grammar[production.Head].IsHelper;

    /// <summary>Whether a production can end with its own head, as an infix or prefix operator does.</summary>
    public bool EndsWithOperand(Production production) =>
        production.Body.Length > 1 && CanEndWith(production.Body[^1], production.Head);

    /// <summary>Returns the terminals that a symbol can start with.</summary>
    public IEnumerable<Symbol> FirstOf(Symbol symbol) => Grammar.Members(_sets.First(symbol));

    /// <summary>
    /// Returns the productions of the operators that compete with the reduction for its last operand. After
    /// <c>E + E</c> and before <c>*</c>, that is <c>E -> E * E</c>. The result is empty for any other kind of conflict.
    /// </summary>
    public Production[] OperatorsOf(LrConflict conflict)
    {
        if (conflict.Rival is not null || !EndsWithOperand(conflict.Reduction))
        {
            return [];
        }

        LrItem[] shifting = [.. KernelItemsShifting(conflict)];
        return shifting.All(IsAfterLeftOperand) ? [.. shifting.Select(item => _items.ProductionOf(item)!)] : [];
    }

    /// <summary>
    /// Whether a conflict is like the dangling <c>else</c>: the reduction can nest in itself, and the shift goes on
    /// with a longer production that starts with the reduction's whole body.
    /// </summary>
    public bool IsDangling(LrConflict conflict) =>
        conflict.Rival is null
        && EndsWithOperand(conflict.Reduction)
        && conflict.Reduction.Body.Any(_grammar.IsTerminal)
        && KernelItemsShifting(conflict).Any(item => HasReadExactly(item, conflict.Reduction.Body));

    /// <summary>
    /// Whether a resolution is proved to keep the language. An error between two operators counts too, because
    /// <c>%nonassoc</c> is meant to reject those sentences.
    /// </summary>
    public bool KeepsLanguage(PrecedenceResolution resolution) =>
        resolution.Outcome switch
        {
            LrActionKind.Shift => CanAlwaysShift(resolution.Reduction, resolution.Terminal),
            LrActionKind.Reduce => CanAlwaysReduce(resolution.State, resolution.Reduction),
            _ => IsBetweenOperators(resolution),
        };

    private bool IsBetweenOperators(PrecedenceResolution resolution)
    {
        var conflict = new LrConflict(resolution.State, resolution.Terminal, resolution.Reduction, Rival: null);
        return OperatorsOf(conflict).Length > 0;
    }

    /// <summary>
    /// Whether <c>[α [E β]]</c> can always become <c>[[α E] β]</c>. It can if only the reduction and some infix or
    /// postfix operators are waiting for the operand E.
    /// </summary>
    private bool CanAlwaysReduce(LrState state, Production reduction)
    {
        bool endsWithOwnCategory = reduction.Body.Length > 1 && reduction.Body[^1] == CategoryOf(reduction.Head);
        LrItem reducingItem = _items.CompleteItem(reduction);
        return endsWithOwnCategory && state.Kernel.All(item => item == reducingItem || IsAfterLeftOperand(item));
    }

    /// <summary>
    /// Whether every production that can read the terminal after the reduction can hand it over to the reduction's own
    /// node instead.
    /// </summary>
    private bool CanAlwaysShift(Production reduction, Symbol terminal) =>
        UsesBefore(terminal)
            .Where(use => CanEndWith(use.Symbol, reduction.Head))
            .All(use => CanRotate(reduction, use) || CanMoveTail(reduction, use));

    /// <summary>Whether <c>[[α E] β]</c> can become <c>[α [E β]]</c>, as it can for two operators.</summary>
    private bool CanRotate(Production reduction, DerivationStep use) =>
        use.Position == 0
        && StartsWithOperand(use.Production)
        && !reduction.Body.IsEmpty
        && reduction.Body[^1] == use.Symbol;

    /// <summary>Whether <c>[γ [α] δ]</c> can become <c>[γ [α δ]]</c>, as it can for a dangling <c>else</c>.</summary>
    private bool CanMoveTail(Production reduction, DerivationStep use)
    {
        ImmutableArray<Symbol> outerWithoutTail = use.Production.Body[..(use.Position + 1)];
        return HasProduction(use.Production.Head, outerWithoutTail)
            && HasProduction(reduction.Head, [.. reduction.Body, .. SymbolUses.SymbolsAfter(use)]);
    }

    /// <summary>Whether some nonterminal in the category of a head has a production with a given body.</summary>
    private bool HasProduction(Symbol head, ImmutableArray<Symbol> body) =>
        ProductionsByCategory[CategoryOf(head)].Any(production => production.Body.SequenceEqual(body));

    /// <summary>
    /// Returns A if the only use of a nonterminal B is the production <c>A -> B</c>, and otherwise null.
    /// </summary>
    private Symbol? OnlyUserOf(Symbol nonterminal)
    {
        DerivationStep[] uses = [.. _uses[nonterminal].Take(2)];
        bool hasOnlyUnitUse = uses.Length == 1 && uses[0].Production.Body.Length == 1;
        return hasOnlyUnitUse && !_grammar.Entries.Contains(nonterminal) ? uses[0].Production.Head : null;
    }

    /// <summary>Whether an item has the form <c>E -> E • β</c>.</summary>
    private bool IsAfterLeftOperand(LrItem item) =>
        _items.DotOf(item) == 1 && _items.ProductionOf(item) is { } production && StartsWithOperand(production);

    private bool HasReadExactly(LrItem item, ImmutableArray<Symbol> symbols) =>
        _items.BodyOf(item).Take(_items.DotOf(item)).SequenceEqual(symbols);

    /// <summary>Returns the kernel items of a conflict's state whose rest can start with its terminal.</summary>
    private IEnumerable<LrItem> KernelItemsShifting(LrConflict conflict) =>
        conflict.State.Kernel.Where(item => CanStartWith(_items.Rest(item), conflict.Terminal));

    /// <summary>Returns the uses of nonterminals after which the same production can go on with a terminal.</summary>
    private DerivationStep[] UsesBefore(Symbol terminal)
    {
        if (!_usesBefore.TryGetValue(terminal, out DerivationStep[]? uses))
        {
            uses =
            [
                .. _grammar
                    .Nonterminals.SelectMany(nonterminal => _uses[nonterminal])
                    .Where(use => CanStartWith(SymbolUses.SymbolsAfter(use), terminal)),
            ];
            _usesBefore[terminal] = uses;
        }

        return uses;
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

    /// <summary>Whether a symbol derives a form that ends with another. Every symbol can end with itself.</summary>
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
