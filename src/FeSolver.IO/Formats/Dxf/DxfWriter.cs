using System.Globalization;
using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>Writes R12 text, which has no handles or objects to keep in step and which every CAD program opens.</summary>
internal sealed class DxfWriter(TextWriter text)
{
    private const int LongestName = 31;

    public static void Write(Stream stream, IEnumerable<Figure> figures, double? unit)
    {
        using var text = new StreamWriter(stream, TextFile.Legacy, 1 << 16, leaveOpen: true) { NewLine = "\r\n" };
        var (writer, layers) = (new DxfWriter(text), LayerNames(figures));
        writer.Put((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"));
        writer.Put((9, "$INSUNITS"), (70, DxfFormat.Units.FirstOrDefault(known => known.Value == unit).Key), (0, "ENDSEC"));
        writer.PutTables([.. layers.Values]);
        writer.Put((0, "SECTION"), (2, "ENTITIES"));
        foreach (var figure in figures)
        {
            if (figure is Face { Corners: var corners }) writer.PutEntity("3DFACE", layers[figure.Layer], corners[0], corners[1], corners[2], corners[^1]);
            foreach (var stroke in (figure as Curve)?.Strokes ?? []) writer.PutEntity("LINE", layers[figure.Layer], stroke.Start, stroke.End);
        }

        writer.Put((0, "ENDSEC"), (0, "EOF"));
    }

    // R12 takes short names of letters, digits, '-' and '_', and tells no cases apart.
    private static OrderedDictionary<string, string> LayerNames(IEnumerable<Figure> figures)
    {
        var (names, taken) = (new OrderedDictionary<string, string>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        foreach (string layer in figures.Select(figure => figure.Layer).Distinct())
        {
            string plain = string.Concat(layer.Take(LongestName)
                .Select(letter => letter == '-' || (letter <= 'ÿ' && char.IsLetterOrDigit(letter)) ? letter : '_'));
            string name = plain.Length > 0 ? plain : "0";
            for (int copy = 2; !taken.Add(name); copy++) name = FormattableString.Invariant($"{plain[..Math.Min(plain.Length, LongestName - 8)]}_{copy}");
            names[layer] = name;
        }

        return names;
    }

    private void PutTables(string[] layers)
    {
        Put((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, 1));
        Put((0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0), (0, "ENDTAB"));
        Put((0, "TABLE"), (2, "LAYER"), (70, Math.Min(layers.Length, short.MaxValue)));
        foreach (var (index, layer) in layers.Index()) Put((0, "LAYER"), (2, layer), (70, 0), (62, index % 6 + 1), (6, "CONTINUOUS"));
        Put((0, "ENDTAB"), (0, "ENDSEC"));
    }

    private void PutEntity(string kind, string layer, params ReadOnlySpan<Vec3> points)
    {
        Put((0, kind), (8, layer));
        for (int i = 0; i < points.Length; i++) Put((10 + i, points[i].X + 0.0), (20 + i, points[i].Y + 0.0), (30 + i, points[i].Z + 0.0));
    }

    private void Put(params ReadOnlySpan<(int Code, IConvertible Value)> groups)
    {
        foreach (var (code, value) in groups)
        {
            text.WriteLine(code.ToString(CultureInfo.InvariantCulture).PadLeft(3));
            text.WriteLine(value.ToString(CultureInfo.InvariantCulture));
        }
    }
}
