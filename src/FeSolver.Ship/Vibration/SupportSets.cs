using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Vibration;

/// <summary>One way to hold a model, with the links that go with it.</summary>
/// <param name="Note">What a row says of a mode that is found on it.</param>
internal sealed record SupportSet(Restraints Restraints, RigidLink[] RigidLinks, LoadSpreader[] Spreaders, string Note = "");

/// <summary>The supports under which a model has all the modes of the structure: each plane of symmetry as it is, and antisymmetric.</summary>
internal static class SupportSets
{
    private const string Antisymmetric = "antisymmetric";

    // Of the model's size: nodes this near to its bounds lie on them.
    private const double OnPlane = 1e-6;

    public static IEnumerable<SupportSet> Of(StructureMesh mesh, ParallelOptions parallel)
    {
        var ship = mesh.Structure.Model;
        SymmetryPlane[][] planes = [.. new Symmetry(ship).Planes.GroupBy(plane => (plane.Axis, plane.Position), (_, pieces) => pieces.ToArray())];
        yield return new(mesh.Model.Cases[0].Restraints, mesh.Model.RigidLinks, mesh.Model.Spreaders);
        if (planes.Length == 0) yield break;

        // The loaded mesh has lost the links' freedoms that the symmetric supports hold.
        var bare = Mesher.Mesh(mesh.Structure, new(), parallel);
        foreach (var turned in Subsets(planes).Skip(1))
        {
            SupportRegion Turned(SupportRegion support) => turned.SelectMany(pieces => pieces).FirstOrDefault(plane => plane.Region == support.Region) is { } plane
                ? support with { Fixed = AntisymmetricFreedoms(plane.Axis) }
                : support;
            var structure = mesh.Structure with { Model = ship with { Supports = Array.ConvertAll(ship.Supports, Turned) } };
            var (model, restraints) = Supports.Apply(bare with { Structure = structure }, new());
            yield return new(restraints, model.RigidLinks, model.Spreaders, Antisymmetric);
        }
    }

    /// <summary>A deck does not name its planes of symmetry, so they are found from the supports of each of its subcases.</summary>
    public static IEnumerable<SupportSet> Of(FeModel deck)
    {
        foreach (var restraints in deck.Cases.Where(loads => loads.Combination.Length == 0).Select(loads => loads.Restraints).Distinct())
        {
            var held = new Freedoms[deck.Nodes.Length];
            foreach (var support in restraints.Supports) held[support.Node] |= support.Fixed;
            yield return new(restraints, deck.RigidLinks, deck.Spreaders);
            foreach (var turned in Subsets([.. PlanesOf(deck, held)]).Skip(1)) yield return new(new(Turned(held, turned), restraints.Ties), deck.RigidLinks, deck.Spreaders, Antisymmetric);
        }
    }

    private static Freedoms AntisymmetricFreedoms(int axis) => Freedoms.All & ~SymmetryPlane.FreedomsOf(axis);

    /// <summary>The empty one comes first.</summary>
    private static IEnumerable<T[]> Subsets<T>(T[] items) =>
        Enumerable.Range(0, 1 << items.Length).Select(chosen => items.Where((_, index) => (chosen >> index & 1) == 1).ToArray());

    /// <summary>The upright faces of the model's bounds that nothing moves through, and along which some node slides up and down without turning.</summary>
    private static IEnumerable<(int Axis, int[] Nodes)> PlanesOf(FeModel deck, Freedoms[] held)
    {
        bool[] isUsed = ConnectedParts.NodesWithElements(deck);
        int[] used = [.. Enumerable.Range(0, isUsed.Length).Where(node => isUsed[node])];
        var bounds = Box.Around(used.Select(node => deck.Nodes[node].Position));
        double tolerance = OnPlane * (bounds.Max - bounds.Min).Length;
        foreach (var (axis, bending) in new[] { (0, Freedoms.R2), (1, Freedoms.R1) })
        {
            if (bounds.Max[axis] - bounds.Min[axis] <= tolerance) continue;
            foreach (double position in new[] { bounds.Min[axis], bounds.Max[axis] })
            {
                int[] nodes = Array.FindAll(used, node => deck.Nodes[node].Axes == 0 && Math.Abs(deck.Nodes[node].Position[axis] - position) <= tolerance);
                bool isClosed = Array.TrueForAll(nodes, node => held[node].HasFlag(SymmetryPlane.Translation(axis)));
                bool slides = Array.Exists(nodes, node => held[node].HasFlag(bending) && !held[node].HasFlag(Freedoms.T3));
                if (isClosed && slides) yield return (axis, nodes);
            }
        }
    }

    private static Support[] Turned(Freedoms[] held, (int Axis, int[] Nodes)[] planes)
    {
        Freedoms[] turned = [.. held];
        foreach (var (axis, nodes) in planes)
        {
            // A node that is clamped or pinned has a support of its own, which stays.
            Freedoms Own(int node) => held[node] == Freedoms.All ? Freedoms.All : held[node].HasFlag(Freedoms.Translations) ? Freedoms.Translations : Freedoms.None;
            foreach (int node in nodes) turned[node] &= ~SymmetryPlane.FreedomsOf(axis) | Own(node);
        }

        foreach (var (axis, nodes) in planes)
        {
            foreach (int node in nodes) turned[node] |= AntisymmetricFreedoms(axis);
        }

        return [.. turned.Select((freedoms, node) => new Support(node, freedoms)).Where(support => support.Fixed != Freedoms.None)];
    }
}
