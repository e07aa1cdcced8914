using System.Runtime.CompilerServices;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>A card split into its data fields, counted from 0, eight to a small-field line. Its buffers are used again and again.</summary>
internal sealed class CardText
{
    public const int MaxFields = 4_000_000;

    private byte[] text = new byte[160];
    private Slot[] slots = new Slot[16];
    private int used, slotCount, nameLength;

    /// <summary>The name, as <see cref="Bytes.Key"/> gives it.</summary>
    public ulong Key { get; private set; }

    public ReadOnlySpan<byte> Name => text.AsSpan(0, nameLength);

    public Origin Origin { get; private set; }

    /// <summary>Up to the last field that is not blank.</summary>
    public int Count { get; private set; }

    /// <summary>The name that the last line gives its continuation, as a key.</summary>
    public ulong Marker { get; set; }

    /// <summary>What the comments above a property card call it.</summary>
    public string Label { get; set; } = "";

    /// <summary>Trimmed; empty past the end.</summary>
    public ReadOnlySpan<byte> this[int field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => field < Count ? text.AsSpan(slots[field].Start, slots[field].Length) : default;
    }

    public Origin OriginOf(int field) => field < slotCount ? Origin with { Line = slots[field].Line } : Origin;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(ReadOnlySpan<byte> name, Origin origin)
    {
        (used, slotCount, Count, Marker, Label) = (0, 0, 0, 0, "");
        (Key, Origin, nameLength) = (Bytes.Key(name), origin, name.Length);
        Keep(name);
    }

    /// <summary>Adds a line of fields <paramref name="width"/> columns wide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddColumns(ReadOnlySpan<byte> columns, int width, int line)
    {
        int perLine = 64 / width, offset = Keep(columns);
        Pad(perLine, line);
        Reserve(perLine);
        for (int field = 0; field < perLine; field++)
        {
            int end = Math.Min((field + 1) * width, columns.Length), start = Math.Min(field * width, end);
            while (end > start && columns[end - 1] <= ' ') end--;
            while (start < end && columns[start] <= ' ') start++;
            Put(offset + start, end - start, line);
        }
    }

    /// <summary>Adds a line of fields between commas, which may hold more than <paramref name="perLine"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSeparated(ReadOnlySpan<byte> fields, int perLine, int line)
    {
        Pad(perLine, line);
        int offset = Keep(fields), least = slotCount + perLine;
        for (int next = 0; next <= fields.Length; next++)
        {
            int start = next;
            while (next < fields.Length && fields[next] != ',') next++;
            int end = next;
            while (end > start && fields[end - 1] <= ' ') end--;
            while (start < end && fields[start] <= ' ') start++;
            Reserve(1);
            Put(offset + start, end - start, line);
        }

        slotCount = Math.Min(slotCount, Math.Max(least, Count));
        Pad(perLine, line);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pad(int multiple, int line)
    {
        Reserve(multiple);
        while ((slotCount & (multiple - 1)) != 0) Put(0, 0, line);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int start, int length, int line)
    {
        slots[slotCount++] = new(start, length, line);
        if (length > 0) Count = slotCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Keep(ReadOnlySpan<byte> bytes)
    {
        if (used + bytes.Length > text.Length) Array.Resize(ref text, Grown(used + bytes.Length, 32 * MaxFields));
        bytes.CopyTo(text.AsSpan(used));
        used += bytes.Length;
        return used - bytes.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int more)
    {
        if (slotCount + more > slots.Length) Array.Resize(ref slots, Grown(slotCount + more, MaxFields));
    }

    private int Grown(int needed, int limit) => needed <= limit
        ? Math.Min(2 * needed, limit)
        : throw new InputException(Origin, $"{Bytes.Show(Name)} is longer than the limit of {MaxFields} fields; split it into several cards");

    private readonly record struct Slot(int Start, int Length, int Line);
}
