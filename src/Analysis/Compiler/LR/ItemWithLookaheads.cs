using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>An item of a state, as reports show it.</summary>
/// <param name="Item">The LR(0) item.</param>
/// <param name="Lookaheads">The terminals that can follow its production. They are null under LR(0) and SLR(1).</param>
public sealed record ItemWithLookaheads(LrItem Item, BitSet? Lookaheads);
