using FeSolver.Fem.Elements.Beams;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.LoadPaths;

/// <summary>
/// Which way the probe's pressure pushes each element, and which of its three cases loads it: that of the axis that it faces.
/// Decks are pushed down and walls inwards, as the rules' pressures push them.
/// </summary>
internal sealed class Facings
{
    private readonly MeshTopology mesh;
    private readonly Vec3[] pushes;
    private readonly int[] platings;
    private readonly DisjointSets sheets;
    private readonly double[] sheetAreas;
    private readonly Box[] sheetBounds;

    /// <param name="up">The axis that is vertical: 0, 1 or 2.</param>
    public Facings(MeshTopology mesh, Func<int, bool> isPlating, int up)
    {
        (this.mesh, IsPlating) = (mesh, isPlating);
        pushes = new Vec3[mesh.Count];
        sheets = Sheets(mesh);
        sheetAreas = new double[mesh.ShellCount];
        sheetBounds = [.. sheetAreas.Select(_ => Box.Around())];

        var centre = Extent.Of(mesh.Model).Centre;
        double[] towardsCentre = new double[mesh.ShellCount];
        for (int shell = 0; shell < mesh.ShellCount; shell++)
        {
            pushes[shell] = Outlines.Positive(mesh.Normal(shell));
            sheetAreas[sheets.Find(shell)] += mesh.Area(shell);
            foreach (int node in mesh.Nodes(shell)) sheetBounds[sheets.Find(shell)] = sheetBounds[sheets.Find(shell)].Union(Box.Around(mesh.Position(node)));
            towardsCentre[sheets.Find(shell)] += mesh.Area(shell) * (centre - mesh.Centre(shell))[AxisOf(shell)];
        }

        for (int shell = 0; shell < mesh.ShellCount; shell++)
        {
            if (AxisOf(shell) == up || towardsCentre[sheets.Find(shell)] < 0) pushes[shell] = -pushes[shell];
        }

        platings = [.. Enumerable.Range(mesh.ShellCount, mesh.Model.Beams.Length).Select(FindPlating)];
        for (int beam = mesh.ShellCount; beam < mesh.Count; beam++)
            pushes[beam] = PlatingOf(beam) >= 0 ? pushes[PlatingOf(beam)] : -Outlines.Positive(BendingWay(beam));
    }

    /// <summary>Whether a shell takes pressure, as a member's web or flange does not.</summary>
    public Func<int, bool> IsPlating { get; }

    /// <summary>A unit vector.</summary>
    public Vec3 Push(int element) => pushes[element];

    public int AxisOf(int element) => Outlines.MainAxis(pushes[element]);

    /// <summary>The shell that a beam stands on; -1 if it stands alone.</summary>
    public int PlatingOf(int beam) => platings[beam - mesh.ShellCount];

    /// <summary>Of the plating that runs on smoothly from a shell and faces the same axis.</summary>
    public (double Area, Box Bounds) SheetOf(int shell) => (sheetAreas[sheets.Find(shell)], sheetBounds[sheets.Find(shell)]);

    private static DisjointSets Sheets(MeshTopology mesh)
    {
        var sheets = new DisjointSets(mesh.ShellCount);
        for (int shell = 0; shell < mesh.ShellCount; shell++)
        {
            int axis = Outlines.MainAxis(mesh.Normal(shell));
            for (int corner = 0; corner < mesh.CornerCount(shell); corner++)
            {
                foreach (int other in mesh.Around(mesh.Node(shell, corner)))
                {
                    if (other < shell && mesh.AreSmooth(shell, other) && Outlines.MainAxis(mesh.Normal(other)) == axis) sheets.Union(shell, other);
                }
            }
        }

        return sheets;
    }

    // On the line where two plates meet, a beam belongs to the one that its web stands on.
    private int FindPlating(int beam)
    {
        var element = mesh.Beam(beam);
        var web = element.OffsetA != default ? element.OffsetA : SectionAxes(beam).Deep;
        var shells = mesh.Around(element.A).ToArray().Where(other => mesh.IsShell(other) && IsPlating(other) && mesh.Touches(other, element.B));
        return shells.OrderByDescending(shell => Math.Abs(mesh.Normal(shell).Dot(web))).FirstOrDefault(-1);
    }

    // A plane frame is held out of its plane at every node, and so bends in it.
    private Vec3 BendingWay(int beam)
    {
        var (deep, shallow) = SectionAxes(beam);
        bool IsHeld(Vec3 way) => mesh.Nodes(beam).All(node => mesh.Holds(node, way));
        return IsHeld(deep) && !IsHeld(shallow) ? shallow : deep;
    }

    private (Vec3 Deep, Vec3 Shallow) SectionAxes(int beam)
    {
        var section = mesh.Model.BeamSections[mesh.Beam(beam).Section].Properties;
        var axes = BeamGeometry.Of(mesh.Model, beam - mesh.ShellCount).Axes;
        return section.InertiaZ >= section.InertiaY ? (axes.Y, axes.Z) : (axes.Z, axes.Y);
    }
}
