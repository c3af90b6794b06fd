using System.ComponentModel;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// Receives a parse in post-order. Sinks are structs, so the JIT compiles one parser for validating, one for trees
/// and one for actions from the same code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISyntaxSink
{
    /// <summary>
    /// The sink's current position. A parser keeps it at the start of an alternative, and passes it to
    /// <see cref="Reduce"/> at the end.
    /// </summary>
    int Mark { get; }

    /// <summary>Receives a token that the parser has consumed, as its terminal and its offsets.</summary>
    void Token(int kind, int start, int finish);

    /// <summary>Says that everything received since <paramref name="mark"/> is one use of an alternative.</summary>
    void Reduce(int alternative, int mark);
}
