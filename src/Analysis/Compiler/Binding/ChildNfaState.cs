using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Binding;

/// <summary>A state of the NFA over an alternative's children. It either reads one child or is a fork.</summary>
/// <param name="Symbol">The index of the symbol that the state reads, or <see cref="ChildNfa.Fork"/>.</param>
/// <param name="Next">The state after the symbol, or the successor that a fork prefers.</param>
/// <param name="Otherwise">The other successor of a fork.</param>
public readonly record struct ChildNfaState(int Symbol, int Next, int Otherwise)
{
    /// <summary>The symbol that the state reads, without the flag of a soft keyword. Null for a fork.</summary>
    public Symbol? SymbolRead => Symbol == ChildNfa.Fork ? null : new Symbol(Symbol & ~SoftKeywordCode.NameFlag);
}
