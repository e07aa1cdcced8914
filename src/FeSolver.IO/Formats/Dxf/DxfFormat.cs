using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>Reads text and binary DXF from R12 to R2018, and writes R12 text.</summary>
internal sealed class DxfFormat : IDrawingFormat
{
    public const int MaxBytes = 256 << 20;

    public const string DwgAdvice = "this is a DWG file, which FeSolver cannot read; save it as DXF (SAVEAS or DXFOUT in AutoCAD, Save As in Rhino)";

    /// <summary>The length in mm of each value of $INSUNITS that a ship may be drawn in.</summary>
    public static IReadOnlyDictionary<int, double> Units { get; } = new Dictionary<int, double>
    {
        [1] = 25.4,
        [2] = 304.8,
        [4] = 1,
        [5] = 10,
        [6] = 1000,
        [7] = 1e6,
        [9] = 0.0254,
        [10] = 914.4,
        [13] = 0.001,
        [14] = 100,
        [21] = 1_200_000.0 / 3937,
    };

    public static Drawing Parse(byte[] bytes, string name) => bytes is [(byte)'A', (byte)'C', (byte)'1' or (byte)'2', ..]
        ? throw new InputException(SourceFiles.Of(name), DwgAdvice)
        : new SectionReader(new GroupReader(bytes, name)).Read();

    public Drawing Read(string path, Origin namedAt = default) => Parse(TextFile.ReadBytes(path, MaxBytes, namedAt), path);

    public void Write(Stream stream, IEnumerable<Figure> figures, double? unit) => DxfWriter.Write(stream, figures, unit);
}
