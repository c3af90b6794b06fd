using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>
/// A sentence that the parser accepts with a name at some position, but rejects with a soft keyword there. The keyword
/// is said to hide the name.
/// </summary>
/// <param name="Sentence">The terminals, with the keyword.</param>
/// <param name="Position">The position of the keyword.</param>
/// <param name="Alternative">The index of the author's alternative that has the name.</param>
internal sealed record HiddenName(ImmutableArray<Symbol> Sentence, int Position, int Alternative)
{
    public Symbol Keyword => Sentence[Position];
}
