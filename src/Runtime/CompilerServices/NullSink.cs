using System.ComponentModel;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The sink of <c>Validate</c>. It keeps nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NullSink : ISyntaxSink
{
    /// <inheritdoc/>
    public int Mark => 0;

    /// <inheritdoc/>
    public void Token(int kind, int start, int finish) { }

    /// <inheritdoc/>
    public void Reduce(int alternative, int mark) { }
}
