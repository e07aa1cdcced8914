using System.Buffers;
using System.Numerics;

namespace FeSolver.IO.Report.Html;

/// <summary>
/// Packs integers that differ little from their neighbours; Viewer/packed.js reads them. A browser's own decompressor answers
/// only later, and a page that is being printed cannot wait.
/// </summary>
/// <remarks>
/// Each difference from the value before, its sign moved to the lowest bit, is an exponential Golomb code whose order follows the
/// length of the recent differences. At order 0, a zero is followed by the number of further zeros. Bits fill each byte from its lowest.
/// </remarks>
internal sealed class PackedIntegers
{
    /// <summary>Stands where there is no value.</summary>
    public const int Blank = int.MinValue;

    private readonly ArrayBufferWriter<byte> bytes = new();
    private ulong pending;
    private int pendingBits;

    /// <summary>The count and then the values, in Base64.</summary>
    public static string Of(ReadOnlySpan<int> values)
    {
        var packed = new PackedIntegers();
        packed.Code((uint)values.Length, 0);
        for (int index = 0, before = 0, level = 0; index < values.Length;)
        {
            int difference = unchecked(values[index] - before), order = level >> 3;
            uint folded = (uint)(difference << 1 ^ difference >> 31);
            before = values[index++];
            packed.Code(folded, order);
            level += (8 * BitLength(folded >> 1) - level) >> 2;
            if (folded != 0 || order != 0) continue;

            int run = values[index..].IndexOfAnyExcept(before) is >= 0 and var next ? next : values.Length - index;
            packed.Code((uint)run, 0);
            index += run;
        }

        packed.Put(0, 31);
        return Convert.ToBase64String(packed.bytes.WrittenSpan);
    }

    private static int BitLength(uint value) => 32 - BitOperations.LeadingZeroCount(value);

    // As many zeros as the value has bits beyond the order, a one, and the bits that this leaves unsaid.
    private void Code(uint value, int order)
    {
        int extra = BitLength(value >> order), width = order + Math.Max(0, extra - 1);
        Put(0, extra);
        Put((value & ((1u << width) - 1)) << 1 | 1, width + 1);
    }

    private void Put(uint bits, int count)
    {
        pending |= (ulong)bits << pendingBits;
        if ((pendingBits += count) < 32) return;
        System.Buffers.Binary.BinaryPrimitives.WriteUInt32LittleEndian(bytes.GetSpan(4), (uint)pending);
        bytes.Advance(4);
        (pending, pendingBits) = (pending >> 32, pendingBits - 32);
    }
}
