using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// Reads numbers in the invariant culture, with the same results as the framework. A double that is written as a few
/// digits, with or without a point, takes a faster path.
/// </summary>
internal static class Numbers
{
    /// <summary>
    /// The result of the fast path for any other text. A plain decimal has no sign, so it is not negative.
    /// </summary>
    private const double NotPlain = -1;

    /// <summary>A whole number of up to this many digits is exact in a double.</summary>
    private const int MaxExactLength = 15;

    /// <summary>The number of 16-bit lanes in a vector.</summary>
    private const int Lanes = 8;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static T Parse<T>(ReadOnlySpan<byte> input, TextSpan number)
        where T : IUtf8SpanParsable<T>
    {
        if (typeof(T) == typeof(double))
        {
            double value = ReadPlainDecimal(input, number);
            if (value >= 0)
            {
                return Unsafe.BitCast<double, T>(value);
            }
        }

        return T.Parse(input.Slice(number.Start, number.Length), CultureInfo.InvariantCulture);
    }

    public static T Parse<T>(ReadOnlySpan<char> input, TextSpan number)
        where T : ISpanParsable<T>
    {
        if (typeof(T) == typeof(double))
        {
            double value = ReadPlainDecimal(input, number);
            if (value >= 0)
            {
                return Unsafe.BitCast<double, T>(value);
            }
        }

        return T.Parse(input.Slice(number.Start, number.Length), CultureInfo.InvariantCulture);
    }

    /// <summary>The value of a few digits that may have a point among them, or <see cref="NotPlain"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ReadPlainDecimal<TChar>(ReadOnlySpan<TChar> input, TextSpan number)
        where TChar : unmanaged
    {
        if (!Vector128.IsHardwareAccelerated || number.Length is 0 or > Lanes || number.End < Lanes)
        {
            return ReadWithLoop(input.Slice(number.Start, number.Length));
        }

        // The vector ends where the number ends, so its first lanes may hold text from before the number.
        ReadOnlySpan<byte> lastUnits = MemoryMarshal.AsBytes(input.Slice(number.End - Lanes, Lanes));
        return ReadWithVector(
            typeof(TChar) == typeof(byte)
                ? Vector128.WidenLower(Vector128.CreateScalar(MemoryMarshal.Read<ulong>(lastUnits)).AsByte())
                : Vector128.Create(lastUnits).AsUInt16(),
            number.Length
        );
    }

    /// <summary>
    /// Does what <see cref="ReadWithLoop"/> does, for a number in the last lanes of a vector. No branch depends on the
    /// length of the number or on the position of its point.
    /// </summary>
    private static double ReadWithVector(Vector128<ushort> units, int length)
    {
        Vector128<short> lane = Vector128<short>.Indices;
        Vector128<ushort> isInNumber = Vector128
            .GreaterThanOrEqual(lane, Vector128.Create((short)(Lanes - length)))
            .AsUInt16();
        Vector128<ushort> isPoint = Vector128.Equals(units, Vector128.Create((ushort)'.')) & isInNumber;

        // This is 0 if the number has no point.
        int laneAfterPoint = 32 - BitOperations.LeadingZeroCount(isPoint.ExtractMostSignificantBits());

        // The lanes before the last point move one lane on, which removes that point. Any other point fails as a digit.
        Vector128<ushort> digits = (units - Vector128.Create((ushort)'0')) & isInNumber;
        digits = Vector128.ConditionalSelect(
            Vector128.LessThan(lane, Vector128.Create((short)laneAfterPoint)).AsUInt16(),
            Vector128.Shuffle(digits, Vector128.Create((ushort)Lanes, 0, 1, 2, 3, 4, 5, 6)),
            digits
        );
        if (laneAfterPoint == Lanes || Vector128.GreaterThanAny(digits, Vector128.Create((ushort)9)))
        {
            return NotPlain;
        }

        // Each half of the vector holds four digits. Multiplying a half by this constant sums them in its top lane.
        const ulong OneInEachLane = 0x0001_0001_0001_0001;
        const int TopLaneShift = 48;
        Vector128<ulong> halves = (digits * Vector128.Create((ushort)1000, 100, 10, 1, 1000, 100, 10, 1)).AsUInt64();
        ulong firstFour = (halves[0] * OneInEachLane) >> TopLaneShift;
        ulong lastFour = (halves[1] * OneInEachLane) >> TopLaneShift;
        int decimals = (Lanes - laneAfterPoint) % Lanes;
        return (long)((10_000 * firstFour) + lastFour) / PowersOfTen[decimals];
    }

    /// <summary>The value of a few digits that may have a point among them, or <see cref="NotPlain"/>.</summary>
    /// <remarks>
    /// The digits and the power of ten are both exact in a double, so one division rounds correctly (Clinger, 1990).
    /// </remarks>
    private static double ReadWithLoop<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        if (text.Length is 0 or > MaxExactLength)
        {
            return NotPlain;
        }

        long digits = 0;
        int decimals = 0;
        for (int index = 0; index < text.Length; index++)
        {
            int unit = CodeUnits.At(text, index);
            if (unit is >= '0' and <= '9')
            {
                digits = (10 * digits) + (unit - '0');
            }
            else if (unit == '.' && decimals == 0 && index + 1 < text.Length)
            {
                decimals = text.Length - index - 1;
            }
            else
            {
                return NotPlain;
            }
        }

        return digits / PowersOfTen[decimals];
    }
}
