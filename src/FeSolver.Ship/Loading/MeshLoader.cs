using FeSolver.Fem.Elements.Shells;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Loading;

/// <summary>Turns the loads of a design case into loads on elements and nodes.</summary>
internal sealed class MeshLoader : CaseLoader<LoadSum>
{
    private readonly FeModel model;
    private readonly Plating plating;
    private readonly Glazing glazing;
    private readonly LocalLoads local;

    public MeshLoader(StructureMesh mesh, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
        : base(mesh.Structure, new(mesh.Structure), rules, log)
    {
        (model, plating) = (mesh.Model, new Plating(mesh));
        (glazing, local) = (new(mesh, plating, Shapes), new(mesh));
    }

    protected override void LoadStructure(AccelerationField field, double factor, LoadSum sum) => field.LoadStructure(model, factor, sum);

    protected override bool Press(SurfaceLoad load, Patch patch, Func<int, Location, Vec3, double> pressure, LoadSum sum)
    {
        if (plating.Under(patch) is not [_, ..] cover) return false;
        foreach (var (shell, facet, location, part) in cover)
        {
            foreach (var point in part ?? []) sum.Add(point, Structure.Facets[facet].Normal * (pressure(facet, location, point.Position) * point.Area));
            if (part != null) continue;

            // A rule's pressure steps from one length of the ship to the next, so it is taken once, at the centre.
            var corners = load is HydrostaticHead
                ? AtCorners(shell, at => pressure(facet, location, at))
                : Pressure.Uniform(shell, pressure(facet, location, ShellGeometry.Centre(model, shell)));
            if (corners != Pressure.Uniform(shell, 0)) sum.Pressures.Add(corners);
        }

        glazing.Load(patch, (facet, location, at) => Structure.Facets[facet].Normal * pressure(facet, location, at), sum);
        return true;
    }

    protected override bool Weigh(AreaMass mass, Func<double, Vec3, Vec3> weight, LoadSum sum)
    {
        var areas = plating.NodeAreas(plating.Under(mass.Patch));
        double perArea = mass.IsTotal ? mass.Amount / areas.Values.Sum() : mass.Amount;
        foreach (var (node, area) in areas) sum.Add(node, weight(perArea * area, model.Nodes[node].Position));
        return areas.Count > 0;
    }

    protected override bool Spread(Patch patch, Vec3? at, Func<Vec3, Vec3> force, Vec3 moment, SymmetryPlane[] mirrors, LoadSum sum)
    {
        if (plating.NodeAreas(plating.Under(patch)) is not { Count: > 0 } areas) return false;
        var point = at ?? sum.ShareAmong(areas, mirrors).Centre;
        sum.Spread(areas, point, force(point), moment, mirrors);
        return true;
    }

    protected override bool Put(Vec3 at, Patch? on, Vec3 force, Vec3 moment, LoadSum sum) =>
        local.TryAdd(at, force, moment, on == null ? null : plating.FacetsOf(on).SelectMany(plating.ShellsOf), sum);

    protected override double Lay(Vec3 from, Vec3 to, Func<Vec3, Vec3> perLength, LoadSum sum) => local.AddLine(from, to, perLength, sum);

    private Pressure AtCorners(int shell, Func<Vec3, double> value)
    {
        var element = model.Shells[shell];
        double At(int node) => value(model.Nodes[node].Position);
        return new(shell, At(element.A), At(element.B), At(element.C), At(element[element.CornerCount - 1]));
    }
}
