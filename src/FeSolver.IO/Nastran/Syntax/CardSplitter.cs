using System.Runtime.CompilerServices;
using System.Text;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Joins the bulk data's lines into cards, in small, large and free field.</summary>
/// <param name="deliver">Takes a finished card, and gives back one to fill next.</param>
internal sealed class CardSplitter(DeckLines lines, PropertyComments comments, DiagnosticLog log, Func<CardText, CardText> deliver)
{
    private const int NameColumns = 8, DataEnd = 72, LineEnd = 80, MaxWaiting = 100_000;

    private readonly byte[] expanded = new byte[LineEnd];

    // Cards that name a continuation which did not follow at once.
    private readonly Dictionary<ulong, CardText> waiting = [];

    // Named continuations that were joined to the line above for want of a card that names them.
    private readonly Dictionary<ulong, Origin> adopted = [];
    private CardText card = new();
    private bool open;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        bool ended = false;
        while (!ended && lines.Next(out var line))
        {
            int dollar = line.IndexOf((byte)'$');
            var data = dollar < 0 ? line : Bytes.TrimEnd(line[..dollar]);
            if (!data.IsEmpty) ended = !Add(data, dollar < 0 ? default : line[(dollar + 1)..]);
            else if (dollar >= 0) comments.Add(line[(dollar + 1)..]);
        }

        Finish(ended);
    }

    /// <returns>False at ENDDATA.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Add(ReadOnlySpan<byte> line, ReadOnlySpan<byte> remark)
    {
        int comma = line[..Math.Min(line.Length, DataEnd)].IndexOf((byte)',');
        if (comma < 0 && line.Contains((byte)'\t')) line = ExpandTabs(line);
        var head = Bytes.Trim(line[..(comma >= 0 ? comma : Math.Min(line.Length, NameColumns))]);
        bool large;
        if (head.IsEmpty || head[0] is (byte)'+' or (byte)'*')
        {
            if (comma < 0 && Bytes.TrimEnd(line[..Math.Min(line.Length, LineEnd)]).IsEmpty) return true;
            if (head.Length > NameColumns) Stray(head);
            if (!Continue(head)) return true;
            large = head is [(byte)'*', ..];
        }
        else
        {
            if (head.Length >= 7 && (head[0] | 0x20) == 'e' && Ascii.EqualsIgnoreCase(head[..7], "ENDDATA"u8)) return false;
            Close();
            large = head[^1] == '*';
            card.Start(large ? Bytes.TrimEnd(head[..^1]) : head, lines.Origin);
            open = true;
            comments.Attach(card, remark);
        }

        if (comma >= 0) AddFree(line[(comma + 1)..], large ? 4 : 8);
        else AddFixed(line, large ? 16 : 8);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFixed(ReadOnlySpan<byte> line, int width)
    {
        card.AddColumns(line[Math.Min(line.Length, NameColumns)..Math.Min(line.Length, DataEnd)], width, lines.Origin.Line);
        card.Marker = line.Length > DataEnd ? MarkerOf(Bytes.Trim(line[DataEnd..Math.Min(line.Length, LineEnd)])) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFree(ReadOnlySpan<byte> fields, int perLine)
    {
        int lastComma = fields.LastIndexOf((byte)',');
        var last = Bytes.TrimStart(fields[(lastComma + 1)..]);

        // "+12" is a number anywhere but in the continuation field.
        bool marked = last is [(byte)'+' or (byte)'*', ..] && (fields.Count((byte)',') == perLine
            ? !last.Contains((byte)'.') || !Numbers.TryReal(last, out _)
            : last.Length == 1 || char.IsAsciiLetter((char)last[1]));
        card.AddSeparated(marked ? fields[..Math.Max(lastComma, 0)] : fields, perLine, lines.Origin.Line);
        card.Marker = marked ? MarkerOf(last) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MarkerOf(ReadOnlySpan<byte> field) =>
        field is [(byte)'+' or (byte)'*', _, ..] ? Bytes.Key(Bytes.TrimStart(field[1..])) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Continue(ReadOnlySpan<byte> head)
    {
        ulong marker = MarkerOf(head);
        return (open && (marker == 0 || marker == card.Marker)) || ContinueElsewhere(marker, head);
    }

    private void Stray(ReadOnlySpan<byte> head) =>
        log.Error(lines.Origin, $"'{Bytes.Show(head)}' stands before a comma in a line of fixed fields; write decimals with a point");

    private bool ContinueElsewhere(ulong marker, ReadOnlySpan<byte> head)
    {
        if (waiting.Remove(marker, out var parent))
        {
            Close();
            (card, open) = (parent, true);
            return true;
        }

        if (open && card.Marker == 0)
        {
            if (adopted.Count < MaxWaiting) adopted.TryAdd(marker, lines.Origin);
            return true;
        }

        log.Error(lines.Origin, $"the continuation '{Bytes.Show(head)}' follows no card that it could continue; put it below its card");
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close()
    {
        if (open) card = card.Marker == 0 ? deliver(card) : Wait();
        open = false;
    }

    private CardText Wait()
    {
        if (waiting.Count == MaxWaiting) Release();
        var next = waiting.Remove(card.Marker, out var earlier) ? deliver(earlier) : new();
        waiting[card.Marker] = card;
        return next;
    }

    private void Release()
    {
        foreach (var (marker, unfinished) in waiting)
        {
            if (adopted.TryGetValue(marker, out var stray))
                log.Error(stray, $"this continuation stands above its card, on line {unfinished.Origin.Line}; put it below");
            deliver(unfinished);
        }

        waiting.Clear();
    }

    private void Finish(bool ended)
    {
        Close();
        Release();
        var end = lines.Origin;
        if (!ended) log.Warn(end, "the deck has no ENDDATA; check that it was not cut short");
        if (!ended || !lines.InIncludedFile) return;
        while (lines.Next(out var line))
        {
            line = Bytes.TrimStart(line);
            if (line.IsEmpty || line[0] == '$' || lines.Origin.Source == end.Source) continue;
            if (line.Length < 7 || !Ascii.EqualsIgnoreCase(line[..7], "ENDDATA"u8))
                log.Error(end, "this ENDDATA in an included file would hide the cards that follow the INCLUDE; remove it");
            return;
        }
    }

    private ReadOnlySpan<byte> ExpandTabs(ReadOnlySpan<byte> line)
    {
        expanded.AsSpan().Fill((byte)' ');
        int column = 0, width = line[..Math.Min(line.Length, NameColumns)].Contains((byte)'*') ? 16 : 8;
        foreach (var range in line.Split((byte)'\t'))
        {
            var piece = line[range];
            if (column >= LineEnd) break;
            if (piece.Length > width && column < DataEnd && !piece.Contains((byte)' '))
                log.Error(lines.Origin, $"'{Bytes.Show(piece)}' is wider than its field of {width}; shorten it, or separate fields by commas");
            piece[..Math.Min(piece.Length, LineEnd - column)].CopyTo(expanded.AsSpan(column));
            column = (column + piece.Length) / 8 * 8 + 8;
        }

        return expanded;
    }
}
