namespace Parsergen.Runtime.ContextFree;

/// <summary>A node of a derivation tree that is stored as a list in pre-order.</summary>
/// <param name="Depth">The number of its ancestors.</param>
/// <param name="Symbol">Its terminal or nonterminal.</param>
/// <param name="Production">The production that expands it, or <see cref="NoProduction"/> for a terminal.</param>
internal readonly record struct TreeRow(int Depth, int Symbol, int Production)
{
    public const int NoProduction = -1;

    public bool IsTerminal => Production == NoProduction;
}
