using System.ComponentModel;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Gives tokens to a generated parser. Lexers are structs, so the parser makes no interface call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILexer
{
    /// <summary>The offset of the token last read.</summary>
    int Start { get; }

    /// <summary>The offset just past the token last read.</summary>
    int Finish { get; }

    /// <summary>Reads a token.</summary>
    /// <returns>Its terminal; 0 at the end of the input; -1 where no token matches.</returns>
    int Read();
}
