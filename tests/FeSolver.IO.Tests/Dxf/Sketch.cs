using System.Globalization;
using System.Text;
using FeSolver.Fem;
using FeSolver.IO.Formats.Dxf;
using FeSolver.Ship.Recognition;
using FeSolver.Ship.Spatial;

namespace FeSolver.IO.Tests.Dxf;

/// <summary>A DXF file written group by group, as "code value" pairs with semicolons between them.</summary>
internal sealed class Sketch(string entities, string blocks = "", string header = "9 $INSUNITS; 70 4")
{
    public (int Code, string Value)[] Groups { get; init; } =
    [
        .. $"0 SECTION; 2 HEADER; {header}; 0 ENDSEC; 0 SECTION; 2 BLOCKS; {blocks}; 0 ENDSEC; 0 SECTION; 2 ENTITIES; {entities}; 0 ENDSEC; 0 EOF"
            .Split([';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(group => group.Split(' ', 2))
            .Select(group => (int.Parse(group[0], CultureInfo.InvariantCulture), group[1])),
    ];

    public string Text => string.Concat(Groups.Select(group => $"{group.Code,3}\n{group.Value}\n"));

    public byte[] Bytes => Encoding.UTF8.GetBytes(Text);

    public static string Points(params double[] xyz) =>
        string.Concat(xyz.Select((value, i) => FormattableString.Invariant($"{10 * (i % 3 + 1) + i / 3} {value}; ")));

    public static string Line(string layer, double x1, double y1, double x2, double y2) => $"0 LINE; 8 {layer}; {Points(x1, y1, 0, x2, y2, 0)}";

    public static string Circle(string layer, double x, double y, int radius) => $"0 CIRCLE; 8 {layer}; {Points(x, y, 0)} 40 {radius};";

    public static string Rectangle(string layer, double x1, double y1, double x2, double y2) =>
        $"0 LWPOLYLINE; 8 {layer}; 90 4; 70 1; {Points(x1, y1)}{Points(x2, y1)}{Points(x2, y2)}{Points(x1, y2)}";

    public static string Face(string layer, params double[] corners) => $"0 3DFACE; 8 {layer}; {Points(corners)}";

    public static string Block(string name, string entities, string basePoint = "") => $"0 BLOCK; 2 {name}; {basePoint}; {entities}; 0 ENDBLK;";

    /// <summary>Length of the curves, area of the faces and the bounds of both.</summary>
    public static (double Length, double Area, Box Bounds) Measure(Drawing drawing)
    {
        var runs = drawing.Figures.OfType<Curve>().SelectMany(curve => curve.Strokes)
            .Select(stroke => Enumerable.Range(0, 1001).Select(step => stroke.At(step / 1000.0)).ToArray()).ToList();
        var faces = drawing.Figures.OfType<Face>().Select(face => face.Corners).ToList();
        return (runs.Sum(run => run.Zip(run.Skip(1), (one, next) => one.DistanceTo(next)).Sum()), faces.Sum(face => Outlines.AreaVector(face).Length),
            Box.Around(runs.Concat(faces).SelectMany(points => points)));
    }

    public Drawing Read() => DxfFormat.Parse(Bytes, "plan.dxf");

    public Diagnostic Error() => Assert.Throws<InputException>(Read).Errors.Single();

    /// <summary>The line of the nth entity of a kind.</summary>
    public int LineOf(string kind, int nth = 0) => 2 * Groups.Index().Where(group => group.Item == (0, kind)).ElementAt(nth).Index + 2;

    /// <param name="shortCodes">As R12 writes it.</param>
    public byte[] Binary(bool shortCodes = false)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write("AutoCAD Binary DXF\r\n\u001a\0"u8);
        foreach (var (code, value) in Groups)
        {
            if (shortCodes) writer.Write((byte)Math.Min(code, 255));
            if (!shortCodes || code >= 255) writer.Write((short)code);
            if (code is (>= 10 and < 60) or (>= 210 and < 240)) writer.Write(double.Parse(value, CultureInfo.InvariantCulture));
            else if (code is >= 60 and < 80) writer.Write(short.Parse(value, CultureInfo.InvariantCulture));
            else if (code is 90 or 1071) writer.Write(int.Parse(value, CultureInfo.InvariantCulture));
            else if (code is 310) writer.Write([(byte)(value.Length / 2), .. Convert.FromHexString(value)]);
            else writer.Write(Encoding.UTF8.GetBytes($"{value}\0"));
        }

        return stream.ToArray();
    }
}
