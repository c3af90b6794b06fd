using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// The symbols that take part in a sentence. Productive ones are found first, reachable ones among them.
/// </summary>
/// <param name="Productive">The symbols that derive a word of terminals.</param>
/// <param name="Reachable">The symbols that an entry reaches through productive productions.</param>
/// <param name="Reduced">The grammar without its useless productions.</param>
public sealed record Usefulness(BitSet Productive, BitSet Reachable, Grammar Reduced)
{
    public static Usefulness Of(Grammar grammar)
    {
        BitSet productive = Derivable.Productive(grammar);
        Grammar finishing = grammar.Keeping(production =>
            production.Body.All(symbol => productive.Contains(symbol.Index))
        );
        BitSet reachable = Relations.Uses(finishing).Reachable(grammar.Entries.Select(entry => entry.Index));
        return new Usefulness(
            productive,
            reachable,
            finishing.Keeping(production => reachable.Contains(production.Head.Index))
        );
    }
}
