using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>A production of a JFLAP grammar, with the names of its symbols. Either side may have several.</summary>
internal sealed record JflapProduction(ImmutableArray<string> Left, ImmutableArray<string> Right, Location Location)
{
    /// <summary>Whether both sides are empty, as in an unused row of JFLAP's editor.</summary>
    public bool IsBlank => Left.IsEmpty && Right.IsEmpty;
}
