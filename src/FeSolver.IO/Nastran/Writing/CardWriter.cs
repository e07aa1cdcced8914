using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FeSolver.IO.Nastran.Writing;

/// <summary>Collects a card's fields, and writes it in small field if they all fit eight columns, else in large field.</summary>
internal sealed class CardWriter(Stream stream)
{
    private const int Slot = RealField.Width, LineLength = 74;

    private readonly byte[] output = new byte[1 << 16];
    private byte[] fields = new byte[64 * Slot], lengths = new byte[64];
    private string name = "";
    private int used, count, widest;

    public CardWriter Start(string card)
    {
        (name, count, widest) = (card, 0, 0);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CardWriter Integer(int value)
    {
        value.TryFormat(Next(), out int length, default, CultureInfo.InvariantCulture);
        return Took(length);
    }

    /// <summary>Blank for zero.</summary>
    public CardWriter Id(int value) => value == 0 ? Blank() : Integer(value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CardWriter Real(double? value) => value is { } number ? Took(RealField.Write(number, Next())) : Blank();

    /// <summary>Blank for zero.</summary>
    public CardWriter Optional(double value) => value == 0 ? Blank() : Real(value);

    public CardWriter Vector(Vec3 value) => Real(value.X).Real(value.Y).Real(value.Z);

    public CardWriter Word(string word) => Took(Encoding.ASCII.GetBytes(word, Next()));

    public CardWriter Components(Freedoms freedoms)
    {
        int digits = 0;
        for (int freedom = 0; freedom < 6; freedom++) digits = ((int)freedoms >> freedom & 1) == 0 ? digits : 10 * digits + freedom + 1;
        return Id(digits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CardWriter Blank(int blanks = 1)
    {
        for (; blanks > 0; blanks--)
        {
            Next();
            Took(0);
        }

        return this;
    }

    public CardWriter NextLine() => Blank(-count & 7);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void End()
    {
        while (count > 0 && lengths[count - 1] == 0) count--;
        var (width, perLine, mark) = widest > 8 ? (16, 4, (byte)'*') : (8, 8, (byte)'+');

        // Large-field lines come in pairs.
        int lines = Math.Max(1, (count + 7) / 8) * (8 / perLine);
        for (int line = 0; line < lines; line++)
        {
            if (used + LineLength > output.Length) Flush();
            var text = output.AsSpan(used, LineLength);
            text.Fill((byte)' ');
            int length = line == 0 ? name.Length : 0;
            for (int letter = 0; letter < length; letter++) text[letter] = (byte)name[letter];
            if (line > 0 || width == 16) text[length++] = mark;
            for (int field = line * perLine, end = 8 + width; field < count && end <= 72; field++, end += width)
            {
                fields.AsSpan(field * Slot, lengths[field]).CopyTo(text[(end - lengths[field])..]);
                if (lengths[field] > 0) length = end;
            }

            if (line < lines - 1) (text[72], length) = (mark, 73);
            text[length] = (byte)'\n';
            used += length + 1;
        }
    }

    /// <summary>A line of the control section or a comment. A user's text cannot break out of it.</summary>
    public void Line(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(string.Concat(text.Take(400).Select(letter => char.IsControl(letter) ? ' ' : letter)) + "\n");
        if (used + bytes.Length > output.Length) Flush();
        bytes.CopyTo(output, used);
        used += bytes.Length;
    }

    public void Flush()
    {
        stream.Write(output, 0, used);
        used = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Next()
    {
        if (count == lengths.Length)
        {
            Array.Resize(ref lengths, 2 * count);
            Array.Resize(ref fields, 2 * count * Slot);
        }

        return fields.AsSpan(count * Slot, Slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CardWriter Took(int length)
    {
        lengths[count++] = (byte)length;
        widest = Math.Max(widest, length);
        return this;
    }
}
