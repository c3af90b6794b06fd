using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.CSharp.Naming;
using Parsergen.Generators.CSharp.Source;

namespace Parsergen.Generators.CSharp.LR;

/// <summary>
/// An LR automaton as code. There is a labelled block for each state, reduction and goto that can be reached.
/// </summary>
/// <remarks>
/// A state whose only action is its default reduction does not test the token. A reduction whose nonterminal has only
/// one goto target jumps straight to that state.
/// </remarks>
internal sealed class LrView
{
    /// <summary>A state inside an expression can have an item for each operator, so its comment has a limit.</summary>
    private const int MaxItemsShown = 12;

    // The branches that each piece of code is estimated to compile to.
    private const int BranchesPerState = 3;
    private const int BranchesPerDepthCheck = 2;
    private const int BranchesPerCase = 2;

    private readonly LrAutomaton _automaton;
    private readonly GrammarNames _names;
    private readonly LrLabels _labels;
    private readonly StackLayout _stack;
    private readonly BitSet _openingStates;
    private readonly ImmutableArray<GotoColumn> _gotoColumns;
    private readonly SortedDictionary<int, StateView> _states = [];
    private readonly SortedDictionary<int, ReductionView> _reductions = [];
    private readonly SortedDictionary<int, GotoView> _gotos = [];
    private readonly HashSet<StateId> _reachedStates = [];
    private readonly Queue<StateId> _statesToDescribe = [];

    public LrView(LrModel model, GrammarNames names)
    {
        _automaton = model.Table.Automaton;
        _names = names;
        _labels = new LrLabels(Grammar, names);
        _stack = new StackLayout(_automaton, model.OpeningStates);
        _openingStates = model.OpeningStates;
        _gotoColumns = GotoColumn.AllOf(_automaton);

        // Start rule n begins in state n.
        Entries =
        [
            .. Grammar.Entries.Select((rule, index) => new EntryView(names.Of(rule), ReachState(new StateId(index)))),
        ];
        while (_statesToDescribe.TryDequeue(out StateId state))
        {
            _states[state.Index] = DescribeState(model.Table[state]);
        }
    }

    public EntryView[] Entries { get; }

    public StateView[] States => [.. _states.Values];

    public ReductionView[] Reductions => [.. _reductions.Values];

    public GotoView[] Gotos => [.. _gotos.Values];

    /// <summary>An estimate of the number of branches in the compiled method.</summary>
    public int BranchCount => _reductions.Count + _gotos.Values.Sum(BranchCountOf) + _states.Values.Sum(BranchCountOf);

    private Grammar Grammar => _automaton.Grammar;

    private static int BranchCountOf(GotoView block) => 1 + (BranchesPerCase * block.Cases.Length);

    private static int BranchCountOf(StateView state) =>
        BranchesPerState + (state.OpensLevel ? BranchesPerDepthCheck : 0) + (BranchesPerCase * state.Cases.Length);

    private StateView DescribeState(ActionRow row)
    {
        LrState state = row.State;
        LrAction[] actions = row.Chosen();
        LrAction defaultAction = row.DefaultOf(actions);
        return new StateView(
            state.Index,
            LrLabels.OfState(state.Index),
            Items: [.. state.Kernel.Take(MaxItemsShown).Select(FormatItem)],
            OmittedItemCount: Math.Max(state.Kernel.Length - MaxItemsShown, 0),
            ShiftedKind: ShiftedKindOf(state),
            IsPushed: _stack.IsPushed(state),
            OpensLevel: _openingStates.Contains(state.Index),
            Cases: DescribeCases(actions, defaultAction),
            Otherwise: StatementFor(defaultAction)
        );
    }

    private string FormatItem(LrItem item)
    {
        string text = _automaton.Items.Spell(item);
        return CSharpText.CommentAround(text, text.IndexOf(" •", StringComparison.Ordinal));
    }

    private string? ShiftedKindOf(LrState state) =>
        _automaton.AccessingSymbol(state) is { } symbol && Grammar.IsTerminal(symbol)
            ? _names.KindOf(symbol.Index)
            : null;

    /// <summary>Returns a case for each action other than the default, with the terminals that select it.</summary>
    private CaseView[] DescribeCases(LrAction[] actions, LrAction defaultAction)
    {
        IEnumerable<IGrouping<LrAction, string>> kindsByAction = Enumerable
            .Range(0, actions.Length)
            .Where(terminal => actions[terminal].Kind != LrActionKind.None && actions[terminal] != defaultAction)
            .GroupBy(terminal => actions[terminal], _names.KindOf);
        return [.. kindsByAction.Select(kinds => new CaseView(CSharpText.Wrap(kinds, " or"), StatementFor(kinds.Key)))];
    }

    private string StatementFor(LrAction action) =>
        action.Kind switch
        {
            LrActionKind.Shift => $"goto {ReachState(action.Target)}",
            LrActionKind.Reduce => $"goto {ReachReduction(action.ProductionIn(Grammar))}",
            LrActionKind.Accept => "return true",
            _ => "return false",
        };

    /// <summary>Returns a state's label, and makes sure that the state gets a block.</summary>
    private string ReachState(StateId state)
    {
        if (_reachedStates.Add(state))
        {
            _statesToDescribe.Enqueue(state);
        }

        return LrLabels.OfState(state.Index);
    }

    /// <summary>Returns a reduction's label, and makes sure that the reduction has a block.</summary>
    private string ReachReduction(Production production)
    {
        if (!_reductions.TryGetValue(production.Index, out ReductionView? reduction))
        {
            reduction = new ReductionView(
                _labels.OfReduction(production),
                CSharpText.Comment(Grammar.Spell(production)),
                _stack.PopCountOf(production),
                Alternative: Grammar[production.Head].IsHelper ? null : _names.AlternativeOf(production),
                production.ReadsKeywordAsName,
                NextLabel: ReachGoto(_gotoColumns[production.Head.Index - Grammar.TerminalCount])
            );
            _reductions[production.Index] = reduction;
        }

        return reduction.Label;
    }

    /// <summary>
    /// Returns the label to jump to after a nonterminal is reduced, and makes sure that it has a block.
    /// </summary>
    private string ReachGoto(GotoColumn column)
    {
        if (column.Exceptions.IsEmpty)
        {
            return ReachState(column.Default);
        }

        if (!_gotos.TryGetValue(column.Nonterminal.Index, out GotoView? block))
        {
            IEnumerable<CaseView> cases = column
                .Exceptions.GroupBy(cell => cell.To, cell => CSharpText.Number(cell.From.Index))
                .Select(sources => new CaseView(CSharpText.Wrap(sources, " or"), $"goto {ReachState(sources.Key)}"));
            block = new GotoView(
                _labels.OfGoto(column.Nonterminal),
                CSharpText.Comment(Grammar[column.Nonterminal].Spelling),
                [.. cases],
                Otherwise: $"goto {ReachState(column.Default)}"
            );
            _gotos[column.Nonterminal.Index] = block;
        }

        return block.Label;
    }

    /// <summary>A start rule's name, and the label of its first state.</summary>
    internal sealed record EntryView(string Name, string Label);

    /// <summary>The block of one state.</summary>
    /// <param name="Number">The state's number.</param>
    /// <param name="Label">The block's label.</param>
    /// <param name="Items">The first kernel items, for comments.</param>
    /// <param name="OmittedItemCount">How many more kernel items there are.</param>
    /// <param name="ShiftedKind">The token that is consumed on entering the state, or null if none is.</param>
    /// <param name="IsPushed">Whether the state goes on the stack.</param>
    /// <param name="OpensLevel">Whether the state opens a level of nesting.</param>
    /// <param name="Cases">The actions that depend on the lookahead.</param>
    /// <param name="Otherwise">The statement for every other lookahead.</param>
    internal sealed record StateView(
        int Number,
        string Label,
        string[] Items,
        int OmittedItemCount,
        string? ShiftedKind,
        bool IsPushed,
        bool OpensLevel,
        CaseView[] Cases,
        string Otherwise
    );

    /// <summary>One case of a switch: the lines of its C# pattern, and its statement.</summary>
    internal sealed record CaseView(List<string> Pattern, string Statement);

    /// <summary>The block that reduces by one production.</summary>
    /// <param name="Label">The block's label.</param>
    /// <param name="Production">The production, for a comment.</param>
    /// <param name="PopCount">How many states to pop.</param>
    /// <param name="Alternative">The alternative that is then complete, or null for a helper's production.</param>
    /// <param name="ReadsKeywordAsName">Whether the production reads a soft keyword as a name.</param>
    /// <param name="NextLabel">Where to go next.</param>
    internal sealed record ReductionView(
        string Label,
        string Production,
        int PopCount,
        string? Alternative,
        bool ReadsKeywordAsName,
        string NextLabel
    );

    /// <summary>The block that chooses the state after a nonterminal, by the state on top of the stack.</summary>
    internal sealed record GotoView(string Label, string Nonterminal, CaseView[] Cases, string Otherwise);
}
