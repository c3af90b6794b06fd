using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp;

/// <summary>
/// Which states a direct-coded LR parser keeps on its stack. Only a state with a goto is ever looked at again, or one that
/// opens a level of nesting. But a reduction pops a fixed number, so states that share a kernel item are all kept, or
/// none of them.
/// </summary>
internal sealed class StackLayout
{
    private readonly LrAutomaton _automaton;

    /// <summary>The states, and after them the items, that are kept.</summary>
    private readonly BitSet _kept;

    public StackLayout(LrAutomaton automaton, BitSet openingStates)
    {
        _automaton = automaton;
        var sharing = new Digraph(automaton.States.Length + automaton.Items.Count);
        foreach (LrState state in automaton.States)
        {
            foreach (int item in state.Kernel)
            {
                sharing.Add(state.Index, NodeOf(item));
                sharing.Add(NodeOf(item), state.Index);
            }
        }

        _kept = sharing.Reachable(
            automaton
                .States.Where(state => state.FirstGoto(automaton.Grammar) < state.Symbols.Length)
                .Select(state => state.Index)
                .Union(openingStates)
        );
    }

    public bool IsPushed(LrState state) => _kept.Contains(state.Index);

    public int PopsOf(Production production) =>
        Enumerable
            .Range(_automaton.Items.FirstItem(production) + 1, production.Body.Length)
            .Count(item => _kept.Contains(NodeOf(item)));

    private int NodeOf(int item) => _automaton.States.Length + item;
}
