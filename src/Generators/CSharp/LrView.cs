using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>
/// An LR automaton as code: a block for each state, reduction and choice of goto that can be reached. A state with a
/// default reduction and nothing else does not look at the token, and a reduction with one target jumps straight there.
/// </summary>
internal sealed class LrView
{
    private const int MostItemsShown = 3;

    private readonly LrAutomaton _automaton;
    private readonly ActionTable _table;
    private readonly TypeNames _types;
    private readonly StackLayout _stack;
    private readonly BitSet _openingStates;
    private readonly ImmutableArray<GotoColumn> _columns;
    private readonly SortedDictionary<int, StateView> _states = [];
    private readonly SortedDictionary<int, ReductionView> _reductions = [];
    private readonly SortedDictionary<int, GotoView> _gotos = [];
    private readonly HashSet<int> _seen = [];
    private readonly Queue<int> _waiting = [];

    public LrView(LrModel model, TypeNames types)
    {
        (_table, _automaton, _types) = (model.Table, model.Table.Automaton, types);
        _stack = new StackLayout(_automaton, model.OpeningStates);
        _openingStates = model.OpeningStates;
        _columns = GotoColumn.AllOf(_automaton);
        Entries = [.. model.Grammar.Entries.Select((_, entry) => StateLabel(entry))];
        while (_waiting.TryDequeue(out int state))
        {
            _states[state] = Describe(_table.Rows[state]);
        }
    }

    public string[] Entries { get; }

    public StateView[] States => [.. _states.Values];

    public ReductionView[] Reductions => [.. _reductions.Values];

    public GotoView[] Gotos => [.. _gotos.Values];

    public int Branches =>
        _reductions.Count
        + _gotos.Values.Sum(choice => 1 + (2 * choice.Cases.Length))
        + _states.Values.Sum(state => 3 + (state.OpensLevel ? 2 : 0) + (2 * state.Cases.Length));

    private Grammar Grammar => _automaton.Grammar;

    private StateView Describe(ActionRow row)
    {
        LrAction[] chosen = row.Chosen();
        LrAction byDefault = row.DefaultOf(chosen);
        CaseView[] cases =
        [
            .. Enumerable
                .Range(0, chosen.Length)
                .Where(terminal => chosen[terminal].Kind != LrActionKind.None && chosen[terminal] != byDefault)
                .GroupBy(terminal => chosen[terminal], terminal => $"PgKind.{_types.Tokens[terminal]}")
                .Select(cell => new CaseView(CSharpText.Wrap(cell, " or"), Jump(cell.Key))),
        ];
        return new StateView(
            row.State.Index,
            [.. row.State.Kernel.Take(MostItemsShown).Select(item => CSharpText.Comment(_automaton.Items.Spell(item)))],
            _automaton.AccessingSymbol(row.State) is { } symbol && Grammar.IsTerminal(symbol)
                ? _types.Tokens[symbol.Index]
                : null,
            _stack.IsPushed(row.State),
            _openingStates.Contains(row.State.Index),
            cases,
            Jump(byDefault)
        );
    }

    private string Jump(LrAction action) =>
        action.Kind switch
        {
            LrActionKind.Shift => $"goto {StateLabel(action.Target)}",
            LrActionKind.Reduce => $"goto {ReductionLabel(Grammar.AllProductions[action.Target])}",
            LrActionKind.Accept => "return true",
            _ => "return false",
        };

    private string StateLabel(int state)
    {
        if (_seen.Add(state))
        {
            _waiting.Enqueue(state);
        }

        return $"State{state}";
    }

    private string ReductionLabel(Production production)
    {
        if (!_reductions.ContainsKey(production.Index))
        {
            _reductions[production.Index] = new ReductionView(
                production.Number,
                CSharpText.Comment(Grammar.Spell(production)),
                _stack.PopsOf(production),
                Grammar[production.Head].IsHelper ? null : production.Alternative,
                production.ReadsKeywordAsName,
                GotoLabel(_columns[production.Head.Index - Grammar.TerminalCount])
            );
        }

        return $"Reduce{production.Number}";
    }

    private string GotoLabel(GotoColumn column)
    {
        if (column.Exceptions.IsEmpty)
        {
            return StateLabel(column.Default);
        }

        int number = column.Nonterminal.Index;
        if (!_gotos.ContainsKey(number))
        {
            IEnumerable<CaseView> cases = column
                .Exceptions.GroupBy(cell => cell.To, cell => CSharpText.Number(cell.From))
                .Select(cell => new CaseView(CSharpText.Wrap(cell, " or"), $"goto {StateLabel(cell.Key)}"));
            _gotos[number] = new GotoView(
                number,
                CSharpText.Comment(Grammar[column.Nonterminal].Spelling),
                [.. cases],
                $"goto {StateLabel(column.Default)}"
            );
        }

        return $"After{number}";
    }

    internal sealed record StateView(
        int Number,
        string[] Items,
        string? Shifted,
        bool IsPushed,
        bool OpensLevel,
        CaseView[] Cases,
        string Otherwise
    );

    internal sealed record CaseView(List<string> Test, string Jump);

    internal sealed record ReductionView(
        int Number,
        string Production,
        int Pops,
        int? Alternative,
        bool ReadsKeywordAsName,
        string Next
    );

    internal sealed record GotoView(int Number, string Nonterminal, CaseView[] Cases, string Otherwise);
}
