using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.CSharp.LR;

/// <summary>Decides which states a direct-coded LR parser pushes on its stack.</summary>
/// <remarks>
/// The textbook's parser pushes every state. This one needs a state again only if the state has a goto, or opens a
/// level of nesting. However, each reduction pops a fixed number of states. So the states that share a kernel item
/// must all be pushed, or none of them.
/// </remarks>
internal sealed class StackLayout
{
    private readonly LrAutomaton _automaton;

    /// <summary>The states that are pushed, and their kernel items. The items are numbered after the states.</summary>
    private readonly BitSet _pushed;

    public StackLayout(LrAutomaton automaton, BitSet openingStates)
    {
        _automaton = automaton;
        var sharing = new Digraph(automaton.States.Length + automaton.Items.Count);
        foreach (LrState state in automaton.States)
        {
            foreach (LrItem item in state.Kernel)
            {
                sharing.Add(state.Index, NodeOf(item));
                sharing.Add(NodeOf(item), state.Index);
            }
        }

        IEnumerable<int> statesWithGoto = automaton.States.Where(HasGoto).Select(state => state.Index);
        _pushed = sharing.Reachable(statesWithGoto.Union(openingStates));
    }

    public bool IsPushed(LrState state) => _pushed.Contains(state.Index);

    /// <summary>Returns how many states were pushed while the production's body was read.</summary>
    public int PopCountOf(Production production)
    {
        IEnumerable<LrItem> itemsAfterEachSymbol = Enumerable
            .Range(1, production.Body.Length)
            .Select(dot => _automaton.Items.ItemAt(production, dot));
        return itemsAfterEachSymbol.Count(item => _pushed.Contains(NodeOf(item)));
    }

    private bool HasGoto(LrState state) => state.FirstGoto(_automaton.Grammar) < state.Symbols.Length;

    private int NodeOf(LrItem item) => _automaton.States.Length + item.Index;
}
