using System.Buffers;
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Reads UTF-8 and UTF-16 alike. <c>TChar</c> is <see cref="byte"/> or <see cref="char"/>.</summary>
/// <remarks>
/// A set of ASCII characters is 16 bytes: bit <c>c / 16</c> of byte <c>c % 16</c> stands for <c>c</c>.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CodeUnits
{
    /// <summary>The result of <see cref="At"/> for an offset that is not in the input.</summary>
    internal const int OutsideInput = -1;

    /// <summary>The result of <see cref="Decode"/> for an ill-formed character, and at the end of the input.</summary>
    internal const int NoCodePoint = -1;

    /// <summary>The first code point that is not ASCII.</summary>
    internal const int AsciiLimit = 0x80;

    /// <summary>The number of code units that one vector step examines.</summary>
    internal const int BlockLength = 16;

    private const int WholeBlockMask = 0xFFFF;
    private const byte LowNibble = 15;
    private const int Utf8ByteOrderMarkLength = 3;
    private const ushort FirstSurrogate = 0xD800;
    private const ushort FirstLowSurrogate = 0xDC00;
    private const ushort LastSurrogate = 0xDFFF;
    private const int FirstContinuationByte = 0x80;
    private const int LastContinuationByte = 0xBF;

    /// <summary>The offset past a leading byte-order mark, or 0.</summary>
    public static int ContentStart<TChar>(ReadOnlySpan<TChar> input)
        where TChar : unmanaged
    {
        if (typeof(TChar) == typeof(byte))
        {
            return MemoryMarshal.AsBytes(input).StartsWith("\uFEFF"u8) ? Utf8ByteOrderMarkLength : 0;
        }

        return At(input, 0) == '\uFEFF' ? 1 : 0;
    }

    /// <summary>Whether the input is well-formed in its encoding.</summary>
    public static bool AreValid<TChar>(ReadOnlySpan<TChar> input)
        where TChar : unmanaged
    {
        if (typeof(TChar) == typeof(byte))
        {
            return System.Text.Unicode.Utf8.IsValid(MemoryMarshal.AsBytes(input));
        }

        ReadOnlySpan<ushort> rest = MemoryMarshal.Cast<TChar, ushort>(input);
        while (true)
        {
            int surrogate = rest.IndexOfAnyInRange(FirstSurrogate, LastSurrogate);
            if (surrogate < 0)
            {
                return true;
            }

            if (surrogate + 1 == rest.Length || !char.IsSurrogatePair((char)rest[surrogate], (char)rest[surrogate + 1]))
            {
                return false;
            }

            rest = rest[(surrogate + 2)..];
        }
    }

    /// <summary>The code unit at an offset, or -1 at the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<TChar>(ReadOnlySpan<TChar> input, int offset)
        where TChar : unmanaged
    {
        if ((uint)offset >= (uint)input.Length)
        {
            return OutsideInput;
        }

        // With the span's indexer, the JIT would check the bounds a second time.
        TChar unit = Unsafe.Add(ref MemoryMarshal.GetReference(input), (uint)offset);
        return typeof(TChar) == typeof(byte) ? Unsafe.BitCast<TChar, byte>(unit) : Unsafe.BitCast<TChar, char>(unit);
    }

    /// <summary>Whether a code unit is in a set of ASCII characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsIn(int unit, ReadOnlySpan<byte> set) =>
        (uint)unit < AsciiLimit && ((set[unit & LowNibble] >> (unit >> 4)) & 1) != 0;

    /// <summary>The first offset from <paramref name="offset"/> on whose unit is not in an ASCII set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipWhile<TChar>(ReadOnlySpan<TChar> input, int offset, ReadOnlySpan<byte> set)
        where TChar : unmanaged => Skip(input, offset, set, skipsMembers: true);

    /// <summary>The first offset from <paramref name="offset"/> on whose unit is in an ASCII set, or the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipUntil<TChar>(ReadOnlySpan<TChar> input, int offset, ReadOnlySpan<byte> set)
        where TChar : unmanaged => Skip(input, offset, set, skipsMembers: false);

    /// <summary>The code point at an offset, or <see cref="NoCodePoint"/>, and the number of its code units.</summary>
    internal static int Decode<TChar>(ReadOnlySpan<TChar> input, int offset, out int width)
        where TChar : unmanaged
    {
        Rune rune;
        OperationStatus status =
            typeof(TChar) == typeof(byte)
                ? Rune.DecodeFromUtf8(MemoryMarshal.AsBytes(input[offset..]), out rune, out width)
                : Rune.DecodeFromUtf16(MemoryMarshal.Cast<TChar, char>(input[offset..]), out rune, out width);
        return status == OperationStatus.Done ? rune.Value : NoCodePoint;
    }

    /// <summary>Whether the unit at an offset is a UTF-8 continuation byte or a UTF-16 low surrogate.</summary>
    internal static bool IsInsideCharacter<TChar>(ReadOnlySpan<TChar> input, int offset)
        where TChar : unmanaged =>
        typeof(TChar) == typeof(byte)
            ? At(input, offset) is >= FirstContinuationByte and <= LastContinuationByte
            : At(input, offset) is >= FirstLowSurrogate and <= LastSurrogate;

    /// <summary>Loads 16 units as bytes. A char above 255 becomes 255, which is not ASCII either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector128<byte> LoadBlock<TChar>(ref TChar input, nuint offset)
        where TChar : unmanaged
    {
        if (typeof(TChar) == typeof(byte))
        {
            return Vector128.LoadUnsafe(ref Unsafe.As<TChar, byte>(ref input), offset);
        }

        // The load is unchecked, so it would read past the input's end if a unit were narrower than a char.
        if (typeof(TChar) != typeof(char))
        {
            throw new NotSupportedException("A code unit is a byte or a char.");
        }

        ref ushort chars = ref Unsafe.As<TChar, ushort>(ref input);
        return Vector128.NarrowWithSaturation(
            Vector128.LoadUnsafe(ref chars, offset),
            Vector128.LoadUnsafe(ref chars, offset + (BlockLength / 2))
        );
    }

    /// <summary>
    /// Tests 16 units at once. A unit's low four bits select a byte of the set, and its high four bits select a bit of
    /// that byte. <c>SearchValues</c> does the same, but most runs end within one block, and there a call would cost as
    /// much as the search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Skip<TChar>(ReadOnlySpan<TChar> input, int offset, ReadOnlySpan<byte> set, bool skipsMembers)
        where TChar : unmanaged
    {
        while (Vector128.IsHardwareAccelerated && (ulong)(uint)offset + BlockLength <= (uint)input.Length)
        {
            Vector128<byte> units = LoadBlock(ref MemoryMarshal.GetReference(input), (uint)offset);
            Vector128<byte> rows = Vector128.ShuffleNative(Vector128.Create(set), units & Vector128.Create(LowNibble));

            // A unit that is not ASCII selects one of the zeros, so it is in no set.
            Vector128<byte> bits = Vector128.ShuffleNative(
                Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0),
                (units.AsUInt16() >>> 4).AsByte() & Vector128.Create(LowNibble)
            );
            uint nonMembers = Vector128.Equals(rows & bits, Vector128<byte>.Zero).ExtractMostSignificantBits();
            uint stops = skipsMembers ? nonMembers : nonMembers ^ WholeBlockMask;
            if (stops != 0)
            {
                return offset + BitOperations.TrailingZeroCount(stops);
            }

            offset += BlockLength;
        }

        return SkipTail(input, offset, set, skipsMembers);
    }

    /// <summary>Skips one unit at a time, where less than a block is left or the processor has no vectors.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SkipTail<TChar>(ReadOnlySpan<TChar> input, int offset, ReadOnlySpan<byte> set, bool skipsMembers)
        where TChar : unmanaged
    {
        while (offset < input.Length && IsIn(At(input, offset), set) == skipsMembers)
        {
            offset++;
        }

        return offset;
    }
}
