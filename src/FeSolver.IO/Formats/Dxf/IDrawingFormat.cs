using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>All that the rest of FeSolver asks of a CAD format, so that a library can take the place of our own code.</summary>
internal interface IDrawingFormat
{
    static IDrawingFormat Dxf { get; } = new DxfFormat();

    /// <param name="namedAt">The line that names the file, if another file does.</param>
    /// <exception cref="InputException">The file is no drawing, is damaged, or is past a limit.</exception>
    Drawing Read(string path, Origin namedAt = default);

    /// <summary>Writes faces of three or four corners, and the chord of each stroke of a curve.</summary>
    /// <param name="figures">Is gone through more than once.</param>
    /// <param name="unit">In mm; null if it is not known.</param>
    void Write(Stream stream, IEnumerable<Figure> figures, double? unit);
}
