using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>Turns terminals into the members of a generated enum.</summary>
internal static class TokenKinds
{
    public static TKind[] Of<TKind>(IEnumerable<int> terminals)
        where TKind : struct, Enum => [.. terminals.Select(Unsafe.BitCast<int, TKind>)];
}
