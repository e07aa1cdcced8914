using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Checks.Items;

/// <summary>One shell's membrane stress in MPa, compression positive, at its place from the middle of a rectangle and in that rectangle's axes.</summary>
internal readonly record struct StressSample(double X, double Y, double Area, PlaneStress Stress);

/// <summary>A rectangle of plating that can buckle: a panel, or a strip beside an opening. Its sides are in the model's units.</summary>
/// <param name="Axes">x along the long side.</param>
internal sealed record PlateField(int[] Shells, Vec3 Centre, Axes Axes, double LongSide, double ShortSide, int LongSidesHeld, int ShortSidesHeld)
{
    public bool IsBesideOpening { get; init; }

    /// <summary>The share of its strength in shear that its openings leave, for the mean stress in the plating that is there.</summary>
    public double ShearShare { get; init; } = 1;

    /// <summary>Whether the plating goes on past a long side, and so keeps the edges straight.</summary>
    public bool HasStraightEdges { get; init; }

    /// <summary>Whether the shells are only those on one side of its middle, along it and across it, since a plane of symmetry lies there.</summary>
    public (bool Along, bool Across) Mirrors { get; init; }

    /// <summary>The membrane forces, as stresses in the least thickness; and that thickness.</summary>
    public (StressSample[] Samples, double Thickness) Stresses(CheckSubject subject, CaseResult result)
    {
        var mesh = subject.Mesh;
        double least = Shells.Min(shell => ShellGeometry.Thickness(mesh.Model, shell));
        var samples = new StressSample[Shells.Length];
        for (int index = 0; index < samples.Length; index++)
        {
            int shell = Shells[index];
            var at = Axes.ToLocal(mesh.Centre(shell) - Centre);
            double scale = subject.Megapascal * ShellGeometry.Thickness(mesh.Model, shell) / least;
            samples[index] = new(at.X, at.Y, mesh.Area(shell), Compression(mesh.Model, result, shell, Axes) * scale);
        }

        if (Mirrors.Along) samples = [.. samples, .. samples.Select(sample => sample with { X = -sample.X, Stress = Mirrored(sample.Stress) })];
        if (Mirrors.Across) samples = [.. samples, .. samples.Select(sample => sample with { Y = -sample.Y, Stress = Mirrored(sample.Stress) })];
        return (samples, least);
    }

    /// <summary>A shell's membrane stress in other axes, compression positive, whichever way its normal points.</summary>
    public static PlaneStress Compression(FeModel model, CaseResult result, int shell, Axes axes)
    {
        const double Tiny = 1e-9;
        var own = ShellGeometry.AxesOf(model, shell);
        double cos = own.X.Dot(axes.X), sin = own.Y.Dot(axes.X);
        double norm = Math.Max(Math.Sqrt(cos * cos + sin * sin), Tiny);
        var stress = result.ShellStresses[shell].Membrane.Turned(cos / norm, sin / norm) * -1;
        return own.Z.Dot(axes.Z) < 0 ? Mirrored(stress) : stress;
    }

    private static PlaneStress Mirrored(PlaneStress stress) => stress with { XY = -stress.XY };
}
