using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Meshing;

/// <summary>
/// Ties the nodes under a pillar's end to the pillar, as its end plate does, so that its load does not act on one point however fine the
/// mesh is. Where the elements are larger than the pillar, the one shared node already spreads the load further.
/// </summary>
internal static class Footprints
{
    /// <param name="landings">Each pillar's node on a plate or flange that it ends on or passes through.</param>
    public static RigidLink[] Of(StructureMesh mesh, IEnumerable<(int Pillar, Sheet Sheet, int Node)> landings)
    {
        var (model, ship) = (mesh.Model, mesh.Structure.Model);
        var ordered = landings.OrderByDescending(landing => Radius(ship.Pillars[landing.Pillar].Profile)).ToList();
        if (ordered.Count == 0) return [];
        var reaches = ordered.ConvertAll(landing => Radius(ship.Pillars[landing.Pillar].Profile));
        var tree = new BoxTree([.. ordered.Select(landing => Box.Around(model.Nodes[landing.Node].Position))]);
        var owners = ordered.Select(landing => landing.Sheet.Owner).ToHashSet();
        var under = ordered.ConvertAll(_ => new SortedSet<int>());
        var seen = new ElementOwner?[model.Nodes.Length];
        List<int> near = [];
        for (int index = 0; index < model.Shells.Length; index++)
        {
            var owner = mesh.ShellOwners[index];
            if (!owners.Contains(owner)) continue;
            for (int corner = 0; corner < model.Shells[index].CornerCount; corner++)
            {
                int node = model.Shells[index][corner];
                if (seen[node] == owner) continue;
                seen[node] = owner;
                var point = model.Nodes[node].Position;
                foreach (int landing in tree.Near(new(point, point), 1.2 * reaches[0], near))
                {
                    bool isNear = point.DistanceTo(model.Nodes[ordered[landing].Node].Position) <= reaches[landing] + ship.Tolerance;
                    if (isNear && ordered[landing].Sheet.Owner == owner) under[landing].Add(node);
                }
            }
        }

        // A follower has no freedoms of its own, so it can be neither held, nor a leader, nor in two links.
        HashSet<int> taken = [.. ordered.Select(landing => landing.Node)];
        bool Holds(SupportRegion support, int node) => support.Region.Contains(model.Nodes[node].Position, ship.Tolerance);

        // On its leader's plane of symmetry a node still follows, in the freedoms that the plane leaves it.
        var planes = new Symmetry(ship).Planes;
        bool IsHeld(int node, int leader) => Array.Exists(ship.Supports, support => Holds(support, node)
            && !(Holds(support, leader) && Array.Exists(planes, plane => plane.Region == support.Region)));
        List<RigidLink> links = [];
        foreach (var group in Enumerable.Range(0, ordered.Count).GroupBy(landing => ordered[landing].Node))
        {
            int[] followers = [.. group.SelectMany(landing => under[landing]).Where(node => !IsHeld(node, group.Key) && taken.Add(node))];
            var origin = ship.Pillars[ordered[group.First()].Pillar].Origin;
            if (followers.Length > 0) links.Add(new(model.ElementCount + links.Count + 1, group.Key, Freedoms.All, followers, origin));
        }

        return [.. links];
    }

    /// <summary>Of a tube, or of the circle with the area of the rectangle around another profile.</summary>
    private static double Radius(Profile profile) => profile.Shape == ProfileShape.Tube
        ? profile.WebHeight / 2
        : Math.Sqrt(profile.Depth * Math.Max(profile.FlangeWidth, profile.WebThickness) / Math.PI);
}
