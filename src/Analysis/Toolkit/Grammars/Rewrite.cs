using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>A production of a <see cref="PhraseGrammar"/>. Its left side may have several symbols.</summary>
public sealed record Rewrite(ImmutableArray<Symbol> Left, ImmutableArray<Symbol> Right, Location Location);
