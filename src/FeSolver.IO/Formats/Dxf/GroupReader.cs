using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>Steps through the pairs of a group code and a value that a DXF file is made of. A value is parsed only when asked for.</summary>
internal sealed class GroupReader
{
    private const int Comment = 999, LongestText = 4096;

    private readonly byte[] bytes;
    private readonly string file;
    private readonly bool isBinary, hasShortCodes;
    private int position, line, groupStart;
    private Range value;

    public GroupReader(byte[] content, string name)
    {
        (bytes, file, isBinary) = (content, name, content.AsSpan().StartsWith(Sentinel));
        if (isBinary)
        {
            // Up to R12 a code takes one byte, so the first group's text follows its zero at once.
            position = Sentinel.Length;
            hasShortCodes = content.Length > position + 1 && content[position + 1] != 0;
        }
        else if (TextFile.Detect(content).Encoding != null)
        {
            bytes = Encoding.UTF8.GetBytes(TextFile.Decode(content));
        }
    }

    /// <summary>The current group's code; -1 past the end of the file.</summary>
    public int Code { get; private set; }

    public Encoding CodePage { get; set; } = TextFile.Legacy;

    public EntityPlace Place => new(file, line, groupStart);

    public string Text => DxfText.Decode(Value[..Math.Min(Value.Length, LongestText)], CodePage);

    /// <exception cref="InputException">The value is not a finite number.</exception>
    public double Number => (isBinary ? BinaryNumber() : TextNumber()) is var number && Math.Abs(number) < 1e100 ? number
        : throw Place.Error($"group {Code} needs a number{(isBinary ? "" : $", not {Spelling.Quote(Text)}")}; the file is damaged, so export it again");

    private static ReadOnlySpan<byte> Sentinel => "AutoCAD Binary DXF\r\n\u001a\0"u8;

    private ReadOnlySpan<byte> Value => bytes.AsSpan(value);

    public void Next()
    {
        do
        {
            groupStart = position;
            Code = isBinary ? NextBinary() : NextText();
        }
        while (Code == Comment);
    }

    private static bool IsReal(int code) => code is (>= 10 and < 60) or (>= 110 and < 150) or (>= 210 and < 240) or (>= 460 and < 470) or (>= 1010 and < 1060);

    // Zero for text, which ends in a zero byte.
    private static int SizeOf(int code) => code switch
    {
        (>= 60 and < 80) or (>= 170 and < 180) or (>= 270 and < 290) or (>= 370 and < 390) or (>= 400 and < 410) or (>= 1060 and < 1071) => 2,
        (>= 90 and < 100) or (>= 420 and < 430) or (>= 440 and < 460) or 1071 => 4,
        >= 160 and < 170 => 8,
        >= 290 and < 300 => 1,
        _ => IsReal(code) ? 8 : 0,
    };

    private int NextText()
    {
        do
        {
            if (!TakeLine()) return -1;
        }
        while (Value.Trim(" \t\u001a"u8).IsEmpty);

        if (!int.TryParse(Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out int code) || code < -5)
        {
            throw Place.Error(groupStart == 0 ? "this is not a DXF file; export the drawing as DXF"
                : $"{Spelling.Quote(Text)} stands where a group code should; the file is damaged, so export it again");
        }

        return !TakeLine() ? -1 : code < 0 ? Comment : code;
    }

    private bool TakeLine()
    {
        if (position >= bytes.Length) return false;
        int length = bytes.AsSpan(position).IndexOfAny((byte)'\r', (byte)'\n'), end = length < 0 ? bytes.Length : position + length;
        value = position..end;

        // A text-mode transfer of a Windows file doubles its carriage returns.
        position = end + bytes.AsSpan(end) switch { [13, 13, 10, ..] => 3, [13, 10, ..] => 2, _ => 1 };
        line++;
        return true;
    }

    private int NextBinary()
    {
        int code = 255;
        if (hasShortCodes) code = Take(1) ? Value[0] : -1;
        if (code == 255) code = Take(2) ? BinaryPrimitives.ReadUInt16LittleEndian(Value) : -1;
        if (code < 0) return -1;
        if (code is (>= 310 and < 320) or 1004) return Take(1) && Take(Value[0]) ? code : -1;
        if (SizeOf(code) is > 0 and var size) return Take(size) ? code : -1;
        if (!Take(bytes.AsSpan(position).IndexOf((byte)0))) return -1;
        position++;
        return code;
    }

    private bool Take(int count)
    {
        if (count < 0 || position + count > bytes.Length) return false;
        value = position..(position + count);
        position += count;
        return true;
    }

    private double BinaryNumber() => IsReal(Code) ? BinaryPrimitives.ReadDoubleLittleEndian(Value) : SizeOf(Code) switch
    {
        2 => BinaryPrimitives.ReadInt16LittleEndian(Value),
        4 => BinaryPrimitives.ReadInt32LittleEndian(Value),
        _ => double.NaN,
    };

    // Some exporters follow the locale, and write a decimal comma.
    private double TextNumber() => double.TryParse(Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        || double.TryParse(Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out number) ? number : double.NaN;
}
