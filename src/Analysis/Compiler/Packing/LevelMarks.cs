using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>
/// Makes the <see cref="LevelMark"/> tables for each parsing method. <see cref="Nesting"/> has chosen the openers: the
/// elements of the author's rules that open a level.
/// </summary>
internal static class LevelMarks
{
    /// <summary>
    /// The LR states that are entered by reading an opener. A state also counts if only some of its items have read
    /// one, which never happens in an LL(1) grammar.
    /// </summary>
    public static BitSet OpeningStates(LrAutomaton automaton, BnfLowering lowering, IReadOnlySet<Element> openers)
    {
        IEnumerable<LrState> opening = automaton.States.Where(state => state.Kernel.Any(HasReadOpener));
        return new BitSet(automaton.States.Length, opening.Select(state => state.Index));

        bool HasReadOpener(LrItem item)
        {
            Production? production = automaton.Items.ProductionOf(item);
            if (production is null)
            {
                return false;
            }

            Element? beforeDot = lowering.SourceOf(production, automaton.Items.DotOf(item) - 1);
            return beforeDot is not null && openers.Contains(beforeDot);
        }
    }

    /// <summary>A mark for each state of an LR table.</summary>
    public static int[] OfStates(int stateCount, BitSet opening) =>
        [.. Enumerable.Range(0, stateCount).Select(state => (int)OpensIf(opening.Contains(state)))];

    /// <summary>A mark for each symbol in the bodies of an LL table.</summary>
    public static int[] OfBodies(LlLowering lowering, IReadOnlySet<Element> openers)
    {
        List<int> marks = [];
        foreach (Production production in lowering.Grammar.AllProductions)
        {
            for (int index = 0; index < production.Body.Length; index++)
            {
                marks.Add((int)MarkOf(production.Body[index], lowering.SourceOf(production, index)));
            }
        }

        return [.. marks];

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
