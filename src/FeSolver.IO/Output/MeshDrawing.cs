using FeSolver.IO.Formats.Dxf;
using FeSolver.IO.Results;
using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Output;

/// <summary>A mesh as a drawing: a face for each shell and a line from node to node for each beam, on a layer for each part.</summary>
internal static class MeshDrawing
{
    public static void Write(Stream stream, FeModel model, DeckUnits units)
    {
        string[] plates = [.. model.ShellSections.Select(section => MassTable.PartName(section.Name, section.Id))];
        string[] members = [.. model.BeamSections.Select(section => MassTable.PartName(section.Name, section.Id))];
        Vec3 At(int node) => model.Nodes[node].Position;

        var faces = model.Shells.Select(Figure (shell) =>
            new Face("shell", plates[shell.Section], [.. Enumerable.Range(0, shell.CornerCount).Select(corner => At(shell[corner]))]));
        var lines = model.Beams.Select(beam => new Curve("beam", members[beam.Section], [new(At(beam.A), At(beam.B))]));
        IDrawingFormat.Dxf.Write(stream, faces.Concat(lines), units == DeckUnits.Unstated ? null : units.Millimetre);
    }
}
