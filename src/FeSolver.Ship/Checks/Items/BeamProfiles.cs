using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Checks.Items;

/// <summary>Reads a beam element's profile back from the outline of its section.</summary>
internal static class BeamProfiles
{
    /// <summary>Sizes within this share of the depth are the same.</summary>
    private const double Near = 1e-3;

    /// <summary>A web may lean from its plating's normal by 15 degrees.</summary>
    private const double UprightCosine = 0.966;

    private const int BoxCorners = 4;

    /// <summary>A flat bar, tee or angle that stands on its plating, or a tube or box, in mm; null for any other section.</summary>
    public static Profile? Of(MeshTopology mesh, int beam, double millimetre)
    {
        if (mesh.IsShell(beam) || mesh.Model.BeamSections[mesh.Beam(beam).Section] is not { Taper: [], Properties.Outline: var outline }) return null;
        if (outline is [var outer, var inner]) return Hollow(Scaled(outer, millimetre), Scaled(inner, millimetre));
        int shell = mesh.PlatingOf(beam);
        if (outline is not [var loop] || shell < 0) return null;

        var (root, up) = Stance(mesh, beam);
        if (Math.Max(Math.Abs(up.Y), Math.Abs(up.Z)) < UprightCosine) return null;
        up = Math.Abs(up.Y) > Math.Abs(up.Z) ? new(Math.Sign(up.Y), 0) : new(0, Math.Sign(up.Z));
        var upright = Upright(loop, root, up);
        bool isOnPlating = Math.Abs(upright.Min(point => point.Y)) <= ShellGeometry.Thickness(mesh.Model, shell);
        return isOnPlating ? Open(Scaled(upright, millimetre)) : null;
    }

    /// <summary>As <see cref="Of"/>, and also a flat bar, tee or angle that stands alone, whichever way up.</summary>
    public static Profile? OfPillar(MeshTopology mesh, int beam, double millimetre)
    {
        if (mesh.IsShell(beam) || mesh.Model.BeamSections[mesh.Beam(beam).Section] is not { Taper: [], Properties.Outline: [var loop] }) return Of(mesh, beam, millimetre);
        SectionPoint[] ways = [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];
        return ways.Select(up => Open(Scaled(Upright(loop, default, up), millimetre))).MaxBy(profile => profile?.Depth);
    }

    /// <summary>Where a plated beam meets its plating, from its axis, and the plating's normal on the beam's side.</summary>
    public static (SectionPoint Root, SectionPoint Up) Stance(MeshTopology mesh, int beam)
    {
        var axes = BeamGeometry.Of(mesh.Model, beam - mesh.ShellCount).Axes;
        var offset = axes.ToLocal(mesh.Beam(beam).OffsetA);
        var normal = axes.ToLocal(mesh.Normal(mesh.PlatingOf(beam)));
        SectionPoint root = new(-offset.Y, -offset.Z), up = new(normal.Y, normal.Z);
        var centroid = mesh.Model.BeamSections[mesh.Beam(beam).Section].Properties.Centroid;
        return (root, (centroid - root).Dot(up) < 0 ? up * -1 : up);
    }

    private static SectionPoint[] Upright(SectionPoint[] loop, SectionPoint root, SectionPoint up) =>
        Array.ConvertAll(loop, point => new SectionPoint((point - root).Dot(up), up.Cross(point - root)));

    private static SectionPoint[] Scaled(SectionPoint[] loop, double millimetre) => Array.ConvertAll(loop, point => point * millimetre);

    private static Profile? Hollow(SectionPoint[] outer, SectionPoint[] inner)
    {
        static double Height(SectionPoint[] loop) => loop.Max(point => point.Y) - loop.Min(point => point.Y);
        static double Width(SectionPoint[] loop) => loop.Max(point => point.Z) - loop.Min(point => point.Z);

        double flange = (Height(outer) - Height(inner)) / 2;
        if (outer.Length == BoxCorners) return new(ProfileShape.Box, Height(inner), (Width(outer) - Width(inner)) / 2, Width(outer), flange) { IsClosed = true };
        bool isRound = Array.TrueForAll(outer, point => Math.Abs(2 * Math.Sqrt(point.Dot(point)) / Height(outer) - 1) < Near);
        return isRound ? new(ProfileShape.Tube, Height(outer), flange) : null;
    }

    // One rectangle is a flat bar, and a wider one on top of it a flange.
    private static Profile? Open(SectionPoint[] loop)
    {
        double tolerance = Near * (loop.Max(point => point.Y) - loop.Min(point => point.Y));
        var sides = loop.Zip([.. loop[1..], loop[0]]).Where(side => Math.Abs(side.First.Y - side.Second.Y) > tolerance).ToList();
        if (sides.Exists(side => Math.Abs(side.First.Z - side.Second.Z) > tolerance)) return null;

        double[] heights = [.. loop.Select(point => point.Y).Order()];
        double[] levels = [.. heights.Where((height, index) => index == 0 || height - heights[index - 1] > tolerance)];
        double[] FacesAt(double height) => [.. sides.Where(side => side.First.Y < height != side.Second.Y < height).Select(side => side.First.Z).Order()];
        double[][] layers = [.. levels.Zip(levels.Skip(1), (low, high) => FacesAt((low + high) / 2))];
        if (layers is [[var near, var far]]) return new(ProfileShape.FlatBar, levels[1] - levels[0], far - near);
        if (layers is not [[var left, var right], [var first, var last]] || last - first <= right - left) return null;

        bool isSymmetric = Math.Abs(left + right - first - last) <= tolerance;
        return new(isSymmetric ? ProfileShape.Tee : ProfileShape.Angle, levels[1] - levels[0], right - left, last - first, levels[2] - levels[1]);
    }
}
