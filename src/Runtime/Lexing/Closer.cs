using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// Finds the end of a token that has <c>%until</c>. The token ends with a closing text, which may repeat a part of the
/// token's opening.
/// </summary>
/// <remarks>
/// Lua's long string <c>[==[ text ]==]</c> has the closer <c>("]", "]", 1, 1)</c>. Its opening is <c>[==[</c>. Without
/// one leading and one trailing character, that is <c>==</c>, so the closing text is <c>]==]</c>.
/// </remarks>
/// <param name="before">The closing text before the repeated part.</param>
/// <param name="after">The closing text after the repeated part.</param>
/// <param name="lead">The number of characters of the opening before the part; -1 if nothing is repeated.</param>
/// <param name="trail">The number of characters of the opening after the part.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Closer(string before, string after, int lead, int trail)
{
    /// <summary>A closing text of up to this many code units is built on the stack.</summary>
    private const int MaxStackLength = 128;

    private readonly byte[] _beforeUtf8 = Encoding.UTF8.GetBytes(before);
    private readonly byte[] _afterUtf8 = Encoding.UTF8.GetBytes(after);

    /// <summary>The constructor's arguments, for the generator to write out.</summary>
    internal (string Before, string After, int Lead, int Trail) Parts => (before, after, lead, trail);

    /// <summary>
    /// The offset past the first closing text after an opening, or <see cref="CloserCode.NeverClosed"/>.
    /// </summary>
    internal int FindEnd<TChar>(ReadOnlySpan<TChar> input, int openingStart, int openingEnd)
        where TChar : unmanaged
    {
        Range repeated = FindRepeatedPart(input, openingStart, openingEnd);
        if (typeof(TChar) == typeof(byte))
        {
            return FindClosing(MemoryMarshal.AsBytes(input), openingEnd, _beforeUtf8, repeated, _afterUtf8);
        }

        return FindClosing(MemoryMarshal.Cast<TChar, char>(input), openingEnd, before, repeated, after);
    }

    /// <summary>Joins the three parts of the closing text, and gives the offset past its first occurrence.</summary>
    private static int FindClosing<T>(
        ReadOnlySpan<T> input,
        int searchStart,
        ReadOnlySpan<T> prefix,
        Range repeated,
        ReadOnlySpan<T> suffix
    )
        where T : unmanaged, IEquatable<T>
    {
        int length = prefix.Length + input[repeated].Length + suffix.Length;
        Span<T> closing = length <= MaxStackLength ? stackalloc T[length] : new T[length];
        prefix.CopyTo(closing);
        input[repeated].CopyTo(closing[prefix.Length..]);
        suffix.CopyTo(closing[^suffix.Length..]);

        int index = LinearSearch.IndexOf(input[searchStart..], closing);
        return index == LinearSearch.NotFound ? CloserCode.NeverClosed : searchStart + index + length;
    }

    /// <summary>The opening without its leading and trailing characters. A character may have several units.</summary>
    private Range FindRepeatedPart<TChar>(ReadOnlySpan<TChar> input, int openingStart, int openingEnd)
        where TChar : unmanaged
    {
        if (lead <= CloserCode.NoRepeatedPart)
        {
            return openingEnd..openingEnd;
        }

        int start = openingStart;
        for (int character = 0; character < lead; character++)
        {
            start++;
            while (start < openingEnd && CodeUnits.IsInsideCharacter(input, start))
            {
                start++;
            }
        }

        int end = openingEnd;
        for (int character = 0; character < trail; character++)
        {
            end--;
            while (CodeUnits.IsInsideCharacter(input, end))
            {
                end--;
            }
        }

        return start..end;
    }
}
