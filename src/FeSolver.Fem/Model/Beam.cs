namespace FeSolver.Fem.Model;

/// <summary>A beam or a rod. Its x axis runs between the offset ends, through the section's shear centre.</summary>
/// <param name="Orientation">In the basic system; the section's y axis lies on its side of x. A rod ignores it.</param>
internal readonly record struct Beam(int Id, int Section, int A, int B, Vec3 Orientation, Origin Origin = default)
{
    /// <summary>A rigid arm from node A to the beam's end, in the basic system.</summary>
    public Vec3 OffsetA { get; init; }

    public Vec3 OffsetB { get; init; }

    /// <summary>Freedoms, in the beam's own axes, that end A does not pass on.</summary>
    public Freedoms PinsA { get; init; }

    public Freedoms PinsB { get; init; }
}
