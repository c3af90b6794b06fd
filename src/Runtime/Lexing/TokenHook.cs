using System.ComponentModel;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Calls a parser's hook, and says whether the user has written one.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
/// <param name="scanner">What the hook is given.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool TokenHook<TKind>(TokenScanner<TKind> scanner)
    where TKind : struct, Enum;
