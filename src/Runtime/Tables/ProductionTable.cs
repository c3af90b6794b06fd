using System.ComponentModel;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The productions that a grammar's alternatives expand to.</summary>
/// <param name="heads">Each production's nonterminal.</param>
/// <param name="alternatives">
/// The alternative that each production completes, or -1 if it is only a part of one, or
/// <see cref="SoftKeywords.ReadAsName"/>.
/// </param>
/// <param name="starts">
/// The index in <paramref name="bodies"/> at which each body starts. The last element is their total length.
/// </param>
/// <param name="bodies">The symbols of all bodies.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProductionTable(
    ReadOnlySpan<int> heads,
    ReadOnlySpan<int> alternatives,
    ReadOnlySpan<int> starts,
    ReadOnlySpan<int> bodies
)
{
    internal int[] Heads { get; } = heads.ToArray();

    /// <summary>The <see cref="AlternativeCode"/> of each production.</summary>
    internal int[] Alternatives { get; } = alternatives.ToArray();

    internal int[] Starts { get; } = starts.ToArray();

    internal int[] Bodies { get; } = bodies.ToArray();

    internal int Count => Heads.Length;

    internal int LengthOf(int production) => Starts[production + 1] - Starts[production];

    internal ReadOnlySpan<int> BodyOf(int production) => Bodies.AsSpan(Starts[production], LengthOf(production));

    /// <summary>Whether a production completes one of the author's alternatives, and so makes a tree node.</summary>
    internal bool MakesNode(int production) => AlternativeCode.MakesNode(Alternatives[production]);

    /// <summary>Whether the body of a production is a soft keyword that is read as a name.</summary>
    internal bool ReadsKeywordAsName(int production) => Alternatives[production] == AlternativeCode.ReadAsName;
}
