using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Beams;

/// <summary>Where a beam lies: its axis starts at the offset end A and runs along <c>Axes.X</c>.</summary>
internal readonly record struct BeamGeometry(Vec3 Start, double Length, Axes Axes)
{
    public static BeamGeometry Of(FeModel model, int beam)
    {
        ref readonly var element = ref model.Beams[beam];
        Vec3 a = model.Nodes[element.A].Position, along = model.Nodes[element.B].Position - a + (element.OffsetB - element.OffsetA);
        var side = !model.BeamSections[element.Section].IsRod ? element.Orientation
            : Math.Abs(along.Z) > Math.Abs(along.X) ? Vec3.UnitX : Vec3.UnitZ;
        return new(a + element.OffsetA, along.Length, Axes.FromXY(along, side));
    }

    /// <summary>From the axis to a point of the cross-section, in the basic system.</summary>
    public Vec3 Arm(SectionPoint point) => Axes.Y * point.Y + Axes.Z * point.Z;

    /// <summary>The point of the axis at a share, 0 to 1, of the length.</summary>
    public Vec3 At(double share) => Start + Axes.X * (Length * share);
}
