using FeSolver.Fem.Elements.Shells;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>Tells, for one load case, which elements lie at a cut, under a point load or at a sharp corner.</summary>
/// <param name="pointLoads">Where forces act that were shared between the nodes around them.</param>
internal sealed class PeakSites(CheckSubject subject, LoadCase loadCase, Vec3[] pointLoads)
{
    /// <summary>The shells at a node of a free edge span more than this only in a re-entrant corner.</summary>
    private const double ReEntrant = 1.3 * Math.PI;

    /// <summary>A nodal force this many times that of every neighbour is concentrated.</summary>
    private const double Concentrated = 4.5;

    private readonly MeshTopology mesh = subject.Mesh;
    private readonly float[] forces = Forces(subject, loadCase);

    public static string Describe(PeakSite site) => site switch
    {
        PeakSite.Cut => "at a cut boundary",
        PeakSite.PointLoad => "at a point load",
        PeakSite.SharpCorner => "at a sharp corner",
        _ => "",
    };

    public PeakSite Of(int element)
    {
        var site = PeakSite.Ordinary;
        foreach (var point in pointLoads)
        {
            if (mesh.Centre(element).DistanceTo(point) <= 2 * mesh.Centre(element).DistanceTo(mesh.Position(mesh.Node(element, 0)))) site = PeakSite.PointLoad;
        }

        for (int corner = 0; corner < mesh.CornerCount(element); corner++)
        {
            int node = mesh.Node(element, corner);
            if (subject.CutNodes.Contains(node)) return PeakSite.Cut;
            if (HasPointForce(node) || (mesh.IsShell(element) && IsProdded(node, element))) site = PeakSite.PointLoad;
            else if (site == PeakSite.Ordinary && mesh.IsShell(element) && IsSharp(node)) site = PeakSite.SharpCorner;
        }

        return site;
    }

    private static float[] Forces(CheckSubject subject, LoadCase loadCase)
    {
        float[] forces = [];
        foreach (var (term, factor) in ElementStresses.Terms(subject.Model, loadCase))
        {
            if (term.NodalLoads.Length > 0 && forces.Length == 0) forces = new float[subject.Model.Nodes.Length];
            foreach (var load in term.NodalLoads) forces[load.Node] += (float)Math.Abs(factor * load.Force.Length);
        }

        return forces;
    }

    private bool HasPointForce(int node) => forces.Length > 0 && forces[node] > 0 && !AnyNeighbour(node, other => forces[other] * Concentrated > forces[node]);

    // A link, a pillar's end or a lone support bears on a shell as a point load does.
    private bool IsProdded(int node, int shell)
    {
        if (mesh.IsLinked(node)) return true;
        foreach (int element in mesh.Around(node))
        {
            if (!mesh.IsShell(element) && mesh.PlatingOf(element) < 0) return true;
        }

        return mesh.Holds(node, mesh.Normal(shell)) && !AnyNeighbour(node, other => mesh.Holds(other, mesh.Normal(shell)));
    }

    private bool AnyNeighbour(int node, Func<int, bool> test)
    {
        foreach (int element in mesh.Around(node))
        {
            for (int corner = 0; corner < mesh.CornerCount(element); corner++)
            {
                if (mesh.Node(element, corner) is var other && other != node && test(other)) return true;
            }
        }

        return false;
    }

    private bool IsSharp(int node)
    {
        bool isOnEdge = false;
        foreach (int shell in mesh.Around(node))
        {
            if (!mesh.IsShell(shell)) break;
            int corner = CornerOf(shell, node);
            isOnEdge |= mesh.IsFreeSide(shell, corner) || mesh.IsFreeSide(shell, (corner == 0 ? mesh.CornerCount(shell) : corner) - 1);
        }

        double angle = 0;
        foreach (int shell in isOnEdge ? mesh.Around(node) : [])
        {
            if (mesh.IsShell(shell)) angle += Corners.Of(mesh.Model, shell).AngleAt(CornerOf(shell, node), mesh.Normal(shell));
        }

        return angle > ReEntrant;
    }

    private int CornerOf(int shell, int node)
    {
        int corner = 0;
        while (mesh.Node(shell, corner) != node) corner++;
        return corner;
    }
}
