using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// The symbols that take part in the derivation of a sentence. The productive symbols are found first, and then the
/// reachable symbols among them; the opposite order can leave useless symbols.
/// </summary>
/// <param name="Productive">The symbols that derive a word of terminals.</param>
/// <param name="Reachable">The symbols that a start rule reaches through productive productions.</param>
/// <param name="Reduced">The grammar without its useless productions.</param>
public sealed record Usefulness(BitSet Productive, BitSet Reachable, Grammar Reduced)
{
    public static Usefulness Of(Grammar grammar)
    {
        BitSet productive = Derivable.Productive(grammar);
        bool IsProductive(Symbol symbol) => productive.Contains(symbol.Index);
        Grammar productivePart = grammar.Keeping(production => production.Body.All(IsProductive));

        BitSet reachable = Relations.Uses(productivePart).Reachable(grammar.Entries.Select(entry => entry.Index));
        Grammar reduced = productivePart.Keeping(production => reachable.Contains(production.Head.Index));
        return new Usefulness(productive, reachable, reduced);
    }
}
