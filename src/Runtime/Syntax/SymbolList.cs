using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>The symbols that a label's children may have.</summary>
internal static class SymbolList
{
    /// <summary>
    /// Most lists have one or two symbols, so a loop is faster than the framework's vectorised search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(ReadOnlySpan<int> symbols, int symbol)
    {
        foreach (int candidate in symbols)
        {
            if (candidate == symbol)
            {
                return true;
            }
        }

        return false;
    }
}
