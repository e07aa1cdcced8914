using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>A plane of symmetry, as the mesh has it.</summary>
internal sealed record MirrorPlane(int Axis, double Position, IReadOnlySet<int> Nodes)
{
    /// <summary>Such as "x = 0 and y = 0".</summary>
    public static string List(MirrorPlane[] planes) =>
        string.Join(" and ", planes.Select(plane => FormattableString.Invariant($"{"xyz"[plane.Axis]} = {plane.Position + 0.0:0.###}")));
}

/// <summary>
/// A half model's supports allow its symmetric modes alone. The others are those of the same half under the opposite supports on the plane.
/// </summary>
internal sealed class Mirrors
{
    /// <summary>A deck's node lies on a plane if it is within this share of the model's size.</summary>
    private const double OnPlane = 1e-5;

    private readonly MeshTopology mesh;
    private readonly Restraints own;
    private readonly MirrorPlane[] planes;

    // What holds each node in the whole structure.
    private readonly Freedoms[] real;

    /// <param name="ship">Null for a deck, whose planes are recognised by their supports.</param>
    public Mirrors(MeshTopology mesh, Restraints own, ShipModel? ship)
    {
        (this.mesh, this.own) = (mesh, own);
        real = new Freedoms[mesh.Model.Nodes.Length];
        foreach (var support in own.Supports) real[support.Node] |= support.Fixed;
        planes = ship == null ? OfDeck() : OfModel(ship);
    }

    /// <summary>Each choice of planes for a mode to be antisymmetric about, with its restraints. The first is none, with the model's own.</summary>
    /// <param name="stopRigidMotions">Buckling needs that. In vibration the node that stops one would add a mode of its own.</param>
    public IEnumerable<(MirrorPlane[] Antisymmetric, Restraints Restraints)> Choices(bool stopRigidMotions)
    {
        yield return ([], own);
        for (int choice = 1; choice < 1 << planes.Length; choice++)
        {
            MirrorPlane[] chosen = [.. planes.Where((_, index) => (choice >> index & 1) != 0)];
            yield return (chosen, Antisymmetric(chosen, stopRigidMotions));
        }
    }

    private Restraints Antisymmetric(MirrorPlane[] chosen, bool stopRigidMotions)
    {
        Freedoms[] held = [.. real];
        foreach (var plane in planes)
        {
            var mirrored = SymmetryPlane.FreedomsOf(plane.Axis);
            foreach (int node in plane.Nodes) held[node] |= chosen.Contains(plane) ? Freedoms.All & ~mirrored : mirrored;
        }

        bool isOnSprings = Array.Exists(mesh.Model.Springs, spring => spring.NodeA < 0 || spring.NodeB < 0)
            || Array.Exists(mesh.Model.Bushes, bush => bush.NodeA < 0 || bush.NodeB < 0);
        if (stopRigidMotions && !isOnSprings) Anchor(chosen, held);
        return Holds.Of(mesh.Model, held, own.Ties);
    }

    // Where the planes alone kept the model from sliding, or from spinning about the line where two meet, one node does.
    private void Anchor(MirrorPlane[] chosen, Freedoms[] held)
    {
        bool HoldsAcross(int node, MirrorPlane plane) => held[node].HasFlag(SymmetryPlane.Translation(plane.Axis));

        var nodes = Enumerable.Range(0, held.Length);
        foreach (var plane in chosen.Where(plane => !nodes.Any(node => HoldsAcross(node, plane)))) held[plane.Nodes.Min()] |= SymmetryPlane.Translation(plane.Axis);
        if (chosen is not [var one, var other] || one.Axis == other.Axis) return;

        var spin = SymmetryPlane.FreedomsOf(one.Axis) & SymmetryPlane.FreedomsOf(other.Axis);
        bool StopsSpin(int node) =>
            held[node].HasFlag(spin) || (HoldsAcross(node, one) && !other.Nodes.Contains(node)) || (HoldsAcross(node, other) && !one.Nodes.Contains(node));
        if (!nodes.Any(StopsSpin)) held[one.Nodes.MaxBy(node => Math.Abs(mesh.Position(node)[other.Axis] - other.Position))] |= SymmetryPlane.Translation(one.Axis);
    }

    private int[] NodesWhere(Func<Vec3, bool> isOn) =>
        [.. Enumerable.Range(0, real.Length).Where(node => mesh.Around(node).Length > 0 && isOn(mesh.Position(node)))];

    private MirrorPlane[] OfModel(ShipModel ship)
    {
        var found = Array.FindAll(new Symmetry(ship).Planes, plane => plane.Side != 0);
        var others = Array.FindAll(ship.Supports, support => !Array.Exists(found, plane => plane.Region == support.Region));
        MirrorPlane[] mirrors =
        [
            .. found.GroupBy(plane => (plane.Axis, plane.Position), (plane, parts) =>
                new MirrorPlane(plane.Axis, plane.Position, NodesWhere(point => parts.Any(part => part.Holds(ship.Tolerance, point))).ToHashSet())),
        ];
        foreach (int node in mirrors.SelectMany(mirror => mirror.Nodes))
            real[node] = others.Where(support => support.Region.Contains(mesh.Position(node), ship.Tolerance)).Aggregate(Freedoms.None, (all, support) => all | support.Fixed);
        return Array.FindAll(mirrors, mirror => mirror.Nodes.Count > 0);
    }

    // An upright face of the model, at which every node is held through it and some are held as a mirror holds them.
    private MirrorPlane[] OfDeck()
    {
        var bounds = Box.Around(NodesWhere(_ => true).Select(mesh.Position));
        double tolerance = OnPlane * bounds.Min.DistanceTo(bounds.Max);
        List<MirrorPlane> mirrors = [];
        foreach (int axis in Enumerable.Range(0, 2).Where(axis => bounds.Max[axis] - bounds.Min[axis] > tolerance))
        {
            foreach (double position in new[] { bounds.Min[axis], bounds.Max[axis] })
            {
                int[] nodes = NodesWhere(point => Math.Abs(point[axis] - position) <= tolerance);
                bool isHeld = Array.TrueForAll(nodes, node => mesh.Model.Nodes[node].Axes == 0 && real[node].HasFlag(SymmetryPlane.Translation(axis)));
                if (isHeld && Array.Exists(nodes, node => IsMirrored(real[node], axis))) mirrors.Add(new(axis, position, nodes.ToHashSet()));
            }
        }

        // A node that is pinned or clamped is so in the whole structure too.
        Freedoms[] given = [.. real];
        foreach (var mirror in mirrors)
        {
            foreach (int node in mirror.Nodes.Where(node => given[node] != Freedoms.All))
            {
                var pinned = given[node].HasFlag(Freedoms.Translations) ? Freedoms.Translations : Freedoms.None;
                real[node] &= pinned | ~SymmetryPlane.FreedomsOf(mirror.Axis);
            }
        }

        return [.. mirrors];
    }

    private static bool IsMirrored(Freedoms held, int axis) =>
        (held & Freedoms.Translations) == SymmetryPlane.Translation(axis) && (held & Freedoms.Rotations & SymmetryPlane.FreedomsOf(axis)) != 0;
}
