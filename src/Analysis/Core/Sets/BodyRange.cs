using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>A range of positions in the body of a production. It is empty unless First is less than End.</summary>
/// <param name="First">The first position.</param>
/// <param name="End">The position after the last.</param>
internal readonly record struct BodyRange(int First, int End)
{
    /// <summary>The positions that have only nullable symbols before them.</summary>
    public static BodyRange AfterNullablePrefix(Production production, BitSet nullable)
    {
        ImmutableArray<Symbol> body = production.Body;
        int last = 0;
        while (last < body.Length && nullable.Contains(body[last].Index))
        {
            last++;
        }

        return new BodyRange(0, Math.Min(last + 1, body.Length));
    }

    /// <summary>The positions that have only nullable symbols after them.</summary>
    public static BodyRange BeforeNullableSuffix(Production production, BitSet nullable)
    {
        ImmutableArray<Symbol> body = production.Body;
        int first = body.Length - 1;
        while (first > 0 && nullable.Contains(body[first].Index))
        {
            first--;
        }

        return new BodyRange(Math.Max(first, 0), body.Length);
    }

    /// <summary>The positions that have only nullable symbols on both sides.</summary>
    public static BodyRange BetweenNullables(Production production, BitSet nullable) =>
        new(BeforeNullableSuffix(production, nullable).First, AfterNullablePrefix(production, nullable).End);
}
