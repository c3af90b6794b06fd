using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>Carries the openers of <see cref="Nesting"/> over to the tables of each method.</summary>
internal static class LevelMarks
{
    /// <summary>
    /// The states that are entered by reading an opener. A state also counts if only some of its items have read one,
    /// which no LL(1) grammar gives rise to.
    /// </summary>
    public static BitSet OpeningStates(LrAutomaton automaton, BnfLowering lowering, IReadOnlySet<Element> openers)
    {
        IEnumerable<LrState> opening = automaton.States.Where(state => state.Kernel.Any(HasReadOpener));
        return new BitSet(automaton.States.Length, opening.Select(state => state.Index));

        bool HasReadOpener(int item) =>
            automaton.Items.ProductionOf(item) is { } production
            && lowering.SourceOf(production, automaton.Items.DotOf(item) - 1) is { } source
            && openers.Contains(source);
    }

    public static int[] OfStates(int stateCount, BitSet opening) =>
        [.. Enumerable.Range(0, stateCount).Select(state => (int)OpensIf(opening.Contains(state)))];

    /// <summary>A mark for each symbol in the bodies of an LL table.</summary>
    public static int[] OfBodies(LlLowering lowering, IReadOnlySet<Element> openers)
    {
        return
        [
            .. lowering.Grammar.AllProductions.SelectMany(production =>
                production.Body.Select((symbol, at) => (int)MarkOf(symbol, lowering.SourceOf(production, at)))
            ),
        ];

        LevelMark MarkOf(Symbol symbol, Element? source) =>
            source switch
            {
                null => LevelMark.None,
                Element.Repetition list when symbol != lowering.Continuing(list) => LevelMark.NextItem,
                Element.Repetition => LevelMark.AfterItem | OpensIf(openers.Contains(source)),
                _ => OpensIf(openers.Contains(source)),
            };
    }

    private static LevelMark OpensIf(bool opens) => opens ? LevelMark.Opens : LevelMark.None;
}
