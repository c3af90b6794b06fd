using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>A production that a derivation applies, and the position in its body at which it continues.</summary>
public readonly record struct DerivationStep(Production Production, int Position)
{
    /// <summary>The symbol at that position.</summary>
    public Symbol Symbol => Production.Body[Position];
}
