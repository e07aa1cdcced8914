namespace FeSolver.Fem.Sections;

/// <summary>
/// What the part of a beam beyond a cut exerts on the part before it, along and about the beam's own axes, so that
/// tension is positive. Bending moments are about the centroid and the torque is about the shear centre.
/// </summary>
internal readonly record struct SectionForces(double Axial, double ShearY, double ShearZ, double Torque, double MomentY, double MomentZ)
{
    public static SectionForces operator +(SectionForces a, SectionForces b) =>
        new(a.Axial + b.Axial, a.ShearY + b.ShearY, a.ShearZ + b.ShearZ, a.Torque + b.Torque, a.MomentY + b.MomentY, a.MomentZ + b.MomentZ);

    public static SectionForces operator *(SectionForces a, double k) =>
        new(a.Axial * k, a.ShearY * k, a.ShearZ * k, a.Torque * k, a.MomentY * k, a.MomentZ * k);
}

internal readonly record struct BeamForces(SectionForces A, SectionForces B)
{
    public static BeamForces operator +(BeamForces a, BeamForces b) => new(a.A + b.A, a.B + b.B);

    public static BeamForces operator *(BeamForces a, double k) => new(a.A * k, a.B * k);
}
