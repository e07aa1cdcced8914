using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Loading;

/// <summary>Turns a model's support regions into held nodes.</summary>
internal static class Supports
{
    /// <summary>Also gives the model with no link that would move a held freedom, such as a pillar's foot on a clamped deck.</summary>
    public static (FeModel Model, Restraints Restraints) Apply(StructureMesh mesh, DiagnosticLog log)
    {
        var (model, ship) = (mesh.Model, mesh.Structure.Model);
        var held = new Freedoms[model.Nodes.Length];
        List<Support> supports = [];
        foreach (var support in ship.Supports)
        {
            bool found = false;
            for (int node = 0; node < held.Length; node++)
            {
                if (!support.Region.Contains(model.Nodes[node].Position, ship.Tolerance)) continue;
                if ((support.Fixed & ~held[node]) != 0) supports.Add(new(node, support.Fixed & ~held[node], support.Origin));
                held[node] |= support.Fixed;
                found = true;
            }

            if (!found) log.Error(support.Origin, "this support holds no node of the mesh; widen it, or use a finer mesh");
        }

        return (model with
        {
            Spreaders = [.. model.Spreaders.Select(link => link with { Freedoms = link.Freedoms & ~held[link.Reference] }).Where(link => link.Freedoms != 0)],
            RigidLinks = [.. model.RigidLinks.SelectMany(link => WithoutHeld(link, held))],
        }, new([.. supports]));
    }

    private static IEnumerable<RigidLink> WithoutHeld(RigidLink link, Freedoms[] held) => link.Followers
        .GroupBy(node => link.Freedoms & ~held[node])
        .Where(group => group.Key != 0)
        .Select(group => link with { Freedoms = group.Key, Followers = [.. group] });
}
