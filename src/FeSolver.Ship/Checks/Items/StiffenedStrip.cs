using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks.Items;

/// <summary>A stiffener's span with its share of the plating, as a column.</summary>
/// <param name="Members">The stiffener's own elements.</param>
/// <param name="Pieces">The plating's, and then the members'.</param>
/// <param name="Strength">The mean stress at which it collapses, MPa.</param>
internal sealed record StiffenedStrip(int[] Members, StiffenedStrip.Piece[] Pieces, Vec3 Centre, double Strength)
{
    /// <summary>Under this share of the strength, what is left after tension and compression cancel is not worth a note.</summary>
    private const double Slight = 1e-3;

    public required StiffenedPanel Panel { get; init; }

    /// <summary>The weakest of the panels beside it.</summary>
    public required Material PlateMaterial { get; init; }

    /// <summary>How many panels lie along it, on both sides together.</summary>
    public required int PanelCount { get; init; }

    /// <summary>The mean compression along it in MPa, weighted towards the worse end.</summary>
    public Finding Compression(CheckSubject subject, CaseResult result)
    {
        double all = 0, volume = 0, far = 0, farVolume = 0;
        foreach (var piece in Pieces)
        {
            double force = -Stress(subject.Mesh, result, piece) * piece.Volume;
            (all, volume, far, farVolume) = (all + force, volume + piece.Volume, far + force * piece.Share, farVolume + piece.Volume * piece.Share);
        }

        double stress = Math.Max(0, Math.Max(far / farVolume, (all - far) / (volume - farVolume))) * subject.Megapascal;
        return new(stress, Centre, stress > Slight * Strength ? "the formula was derived for steel" : "");
    }

    private static double Stress(MeshTopology mesh, CaseResult result, Piece piece)
    {
        if (mesh.IsShell(piece.Element)) return result.ShellStresses[piece.Element].Membrane.Turned(piece.Cos, piece.Sin).X;
        var (a, b) = result.BeamForces[piece.Element - mesh.ShellCount];
        return (a.Axial + b.Axial) / 2 / mesh.Model.BeamSections[mesh.Beam(piece.Element).Section].Properties.Area;
    }

    /// <param name="Volume">The part of the element's that belongs to this strip.</param>
    /// <param name="Share">How far along the span it lies.</param>
    /// <param name="Cos">With <paramref name="Sin"/>, the span's direction in a shell's axes.</param>
    internal readonly record struct Piece(int Element, float Volume, float Share, float Cos = 1, float Sin = 0);
}
