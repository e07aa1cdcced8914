using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Recognition;
using static System.FormattableString;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>A drawing's model space, with blocks expanded, in world coordinates and the drawing's own unit.</summary>
/// <param name="Unit">In mm; null if the drawing states none.</param>
internal sealed record Drawing(double? Unit, IReadOnlyList<Figure> Figures);

/// <summary>Where an entity stands in its file: on a line of a text file, or at a byte of a binary one.</summary>
internal readonly record struct EntityPlace(string File, int Line, int Offset = 0, string? Handle = null) : IFigurePlace
{
    public Origin Origin => Line > 0 || Offset == 0 ? new(SourceFiles.Register(File), Line)
        : SourceFiles.Of(Handle is { Length: > 0 and <= 16 } && Handle.All(char.IsAsciiHexDigit)
            ? $"{File}, handle {Handle}" : Invariant($"{File}, byte {Offset}"));

    public InputException Error(string message) => new(Origin, message);
}
