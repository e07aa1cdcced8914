using System.Buffers;
using System.Globalization;
using System.Text;
using FeSolver.IO.Results;

namespace FeSolver.IO.Output;

/// <summary>Formats rows of values as UTF-8. Result files reach gigabytes, so blocks of rows are formatted in parallel.</summary>
internal sealed class CsvRows(char separator = ',')
{
    private const int ItemsPerBlock = 2048;
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\r\n\t");

    private readonly ArrayBufferWriter<byte> bytes = new(1 << 16);
    private bool atRowStart = true;

    public static void WriteTable(Stream stream, ResultTable table)
    {
        var header = new CsvRows();
        foreach (string column in table.Columns) header.Add(column);
        header.EndRow();
        stream.Write(header.bytes.WrittenSpan);
        WriteBlocks(stream, table.Rows.Count, new ParallelOptions { MaxDegreeOfParallelism = 1 }, (rows, index) =>
        {
            foreach (object? cell in table.Rows[index]) rows.AddCell(cell);
            rows.EndRow();
        });
    }

    /// <summary>Writes, in order, the rows that <paramref name="format"/> makes of each item.</summary>
    public static void WriteBlocks(Stream stream, int items, ParallelOptions parallel, Action<CsvRows, int> format, char separator = ',')
    {
        int blocks = (items + ItemsPerBlock - 1) / ItemsPerBlock;
        var buffers = new CsvRows[Math.Min(blocks, 4 * Math.Clamp(parallel.MaxDegreeOfParallelism, 1, 64))];
        for (int first = 0; first < blocks; first += buffers.Length)
        {
            int count = Math.Min(buffers.Length, blocks - first);
            Parallel.For(0, count, parallel, slot =>
            {
                var rows = buffers[slot] ??= new CsvRows(separator);
                rows.bytes.ResetWrittenCount();
                int start = (first + slot) * ItemsPerBlock, end = Math.Min(items, start + ItemsPerBlock);
                for (int item = start; item < end; item++) format(rows, item);
            });
            for (int slot = 0; slot < count; slot++) stream.Write(buffers[slot].bytes.WrittenSpan);
        }
    }

    public CsvRows Add(int value)
    {
        value.TryFormat(StartCell(12), out int length, default, CultureInfo.InvariantCulture);
        bytes.Advance(length);
        return this;
    }

    /// <summary>The shortest digits that read back to the same number; NaN is a blank.</summary>
    public CsvRows Add(double value)
    {
        var cell = StartCell(32);
        if (double.IsNaN(value)) return this;
        (value == 0 ? 0 : value).TryFormat(cell, out int length, default, CultureInfo.InvariantCulture);
        bytes.Advance(length);
        return this;
    }

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    public CsvRows Add(string text)
    {
        if (text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]) text = "'" + text;
        if (text.AsSpan().ContainsAny(NeedsQuotes)) text = $"\"{text.Replace("\"", "\"\"")}\"";
        bytes.Advance(Encoding.UTF8.GetBytes(text, StartCell(Encoding.UTF8.GetMaxByteCount(text.Length))));
        return this;
    }

    public void EndRow()
    {
        bytes.Write("\n"u8);
        atRowStart = true;
    }

    private void AddCell(object? cell) => _ = cell switch
    {
        null => Add(""),
        string text => Add(text),
        int whole => Add(whole),
        _ => Add(Convert.ToDouble(cell, CultureInfo.InvariantCulture)),
    };

    private Span<byte> StartCell(int size)
    {
        var span = bytes.GetSpan(size + 1);
        if (atRowStart)
        {
            atRowStart = false;
            return span;
        }

        span[0] = (byte)separator;
        bytes.Advance(1);
        return span[1..];
    }
}
