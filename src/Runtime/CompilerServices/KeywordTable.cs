using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Tells keywords from names with a perfect hash function.</summary>
/// <remarks>
/// A DFA tests a keyword letter by letter. The processor cannot predict those branches, and the states of a few hundred
/// keywords are more code than the JIT optimises.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KeywordTable
{
    /// <summary>The length of the longest keyword, which is that of a vector.</summary>
    internal const int MaxLength = CodeUnits.BlockLength;

    /// <summary>
    /// The number of keywords that a table can hold. The table grows with the square of their number.
    /// </summary>
    internal const int MaxCount = 2048;

    /// <summary>With n² / 8 slots for n keywords, about one hash function in 55 has no collision.</summary>
    private const int SlotDivisor = 8;
    private const int MinSlots = 64;

    private const byte CaseBit = 'a' - 'A';
    private const byte LetterCount = 26;

    private readonly int _name;
    private readonly bool _ignoresCase;
    private readonly Keyword[] _keywords;

    /// <summary>
    /// For each hash, an index of a keyword. An unused slot has 0, whose keyword then does not match.
    /// </summary>
    private readonly ushort[] _slots;
    private readonly int _shift;
    private readonly ulong _lowSeed;
    private readonly ulong _highSeed;

    /// <summary>Finds a hash function for some keywords.</summary>
    /// <param name="name">The terminal of a word that is no keyword.</param>
    /// <param name="ignoresCase">Whether a keyword may be written in any case.</param>
    /// <param name="texts">The keywords. Each is at most 16 characters of printable ASCII.</param>
    /// <param name="terminals">The terminal of each keyword.</param>
    public KeywordTable(int name, bool ignoresCase, ReadOnlySpan<string> texts, ReadOnlySpan<int> terminals)
    {
        ArgumentOutOfRangeException.ThrowIfZero(texts.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(texts.Length, MaxCount);
        _name = name;
        _ignoresCase = ignoresCase;
        _keywords = new Keyword[texts.Length];
        for (int index = 0; index < texts.Length; index++)
        {
            string text = texts[index];
            ArgumentOutOfRangeException.ThrowIfGreaterThan(text.Length, MaxLength, nameof(texts));
            (ulong low, ulong high) = KeyOf(text.AsSpan(), start: 0, text.Length);
            _keywords[index] = new Keyword(low, high, text.Length, terminals[index]);
        }

        uint slotCount = (uint)Math.Max(texts.Length * texts.Length / SlotDivisor, MinSlots);
        _slots = new ushort[BitOperations.RoundUpToPowerOf2(slotCount)];
        _shift = BitOperations.LeadingZeroCount((ulong)_slots.Length) + 1;

        // The fixed seed makes every process build the same table.
        var random = new Random(Seed: 0);
        do
        {
            _lowSeed = (ulong)random.NextInt64();
            _highSeed = (ulong)random.NextInt64();
        } while (!TryFillSlots());
    }

    /// <summary>The terminal of the word between two offsets: that of a keyword, or else that of a name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Classify<TChar>(ReadOnlySpan<TChar> input, int start, int end)
        where TChar : unmanaged
    {
        int length = end - start;
        if ((uint)length > MaxLength)
        {
            return _name;
        }

        (ulong low, ulong high) = KeyOf(input, start, length);
        ref readonly Keyword keyword = ref _keywords[_slots[HashOf(low, high)]];
        return keyword.Low == low && keyword.High == high && keyword.Length == length ? keyword.Terminal : _name;
    }

    /// <summary>Reads a word that is too near the end of the input for a whole vector to be loaded.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector128<byte> LoadLastWord<TChar>(ReadOnlySpan<TChar> input, int start, int length)
        where TChar : unmanaged
    {
        Span<byte> units = stackalloc byte[MaxLength];
        for (int index = 0; index < length; index++)
        {
            units[index] = (byte)Math.Min(CodeUnits.At(input, start + index), byte.MaxValue);
        }

        return Vector128.Create<byte>(units);
    }

    /// <summary>
    /// A word as 16 bytes, with zeros after its end. A unit that is not ASCII gives a byte that is not.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (ulong Low, ulong High) KeyOf<TChar>(ReadOnlySpan<TChar> input, int start, int length)
        where TChar : unmanaged
    {
        bool hasWholeBlock = (ulong)(uint)start + MaxLength <= (uint)input.Length;
        Vector128<byte> units = hasWholeBlock
            ? CodeUnits.LoadBlock(ref MemoryMarshal.GetReference(input), (uint)start)
            : LoadLastWord(input, start, length);
        if (_ignoresCase)
        {
            Vector128<byte> isUpper = Vector128.LessThan(
                units - Vector128.Create((byte)'A'),
                Vector128.Create(LetterCount)
            );
            units |= isUpper & Vector128.Create(CaseBit);
        }

        units &= Vector128.LessThan(Vector128<byte>.Indices, Vector128.Create((byte)length));
        return (units.AsUInt64()[0], units.AsUInt64()[1]);
    }

    /// <summary>Folds a 128-bit product, as wyhash does, so that every character affects the top bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HashOf(ulong low, ulong high)
    {
        ulong upper = Math.BigMul(low ^ _lowSeed, high ^ _highSeed, out ulong lower);
        return (int)((upper ^ lower) >> _shift);
    }

    /// <summary>Puts each keyword in its slot. At a collision, it clears those slots again and returns false.</summary>
    private bool TryFillSlots()
    {
        for (int index = 0; index < _keywords.Length; index++)
        {
            Keyword keyword = _keywords[index];
            int hash = HashOf(keyword.Low, keyword.High);
            Keyword occupant = _keywords[_slots[hash]];
            if (_slots[hash] != index && HashOf(occupant.Low, occupant.High) == hash)
            {
                if (occupant.Low == keyword.Low && occupant.High == keyword.High)
                {
                    throw new ArgumentException("Two keywords have the same text.");
                }

                Array.Clear(_slots);
                return false;
            }

            _slots[hash] = (ushort)index;
        }

        return true;
    }

    private readonly record struct Keyword(ulong Low, ulong High, int Length, int Terminal);
}
