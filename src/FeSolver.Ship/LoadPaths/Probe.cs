using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.LoadPaths;

/// <summary>
/// The solve that shows what holds what: one factorisation, and loads that are the same whatever the user's cases are. Along each
/// axis there is a unit pressure on the plating that faces it, and a unit force wherever a wall or a pillar touches its members.
/// </summary>
internal sealed class Probe
{
    /// <summary>In mm: a beam without plating is loaded as if it carried this breadth.</summary>
    private const double BareBreadth = 500;

    /// <summary>In N/mm at each node. Such springs stop a rigid motion, and are far too weak to hold any plating.</summary>
    private const double WeakSpring = 1e-4;

    private readonly Dictionary<(int Axis, bool IsPressure), CaseResult> results = [];
    private readonly ElementSet elements;
    private readonly double millimetre;

    /// <exception cref="UnsolvableException">Memory or disk will not do, or the model is a mechanism even on springs.</exception>
    public Probe(MeshTopology mesh, Facings facings, BeamChain[] chains, double millimetre, AnalysisOptions options)
    {
        (Mesh, Facings, this.millimetre) = (mesh, facings, millimetre);
        var unloaded = new LoadCase(0, "probe", new([.. mesh.CommonSupports()], CommonTies(mesh.Model)));
        var cases = Enumerable.Range(0, 3)
            .SelectMany(axis => new[] { (Key: (axis, true), Case: Pressures(axis, chains, unloaded)), (Key: (axis, false), Case: Forces(axis, chains, unloaded)) })
            .Where(each => each.Case.Pressures.Length + each.Case.NodalLoads.Length > 0).ToList();
        var model = mesh.Model with { Cases = [.. cases.Select((each, index) => each.Case with { Id = index + 1 })], FixIdleFreedoms = true };
        var solution = Solve(model, options with { Solver = options.Solver with { Progress = null }, Progress = null, InspectMatrix = null });
        foreach (var (each, result) in cases.Zip(solution.Cases)) results[each.Key] = result;
        elements = ElementSet.Of(mesh.Model, options.Solver.Threads);
    }

    public MeshTopology Mesh { get; }

    public Facings Facings { get; }

    /// <summary>Whether the supports left the model free to move, so that it was solved on weak springs.</summary>
    public bool IsOnSprings { get; private set; }

    /// <summary>Under the pressure along an axis.</summary>
    public CaseResult Pressed(int axis) => results[(axis, true)];

    /// <summary>Under the forces along an axis; null if there are none.</summary>
    public CaseResult? Pushed(int axis) => results.GetValueOrDefault((axis, false));

    /// <summary>What each of its two nodes takes of the load on a beam without plating.</summary>
    public double BareLoad(int beam) => BareBreadth / millimetre * Mesh.Position(Mesh.Beam(beam).A).DistanceTo(Mesh.Position(Mesh.Beam(beam).B)) / 2;

    /// <summary>The force and moment that an element's stiffness exerts on one of its nodes.</summary>
    public Resultant Exerted(int element, int node, CaseResult result)
    {
        Span<double> forces = stackalloc double[ElementSet.MaxFreedoms];
        Exerted(element, result, forces);
        int corner = 0;
        while (Mesh.Node(element, corner) != node) corner++;
        return new(Vec3.At(forces, 6 * corner), Vec3.At(forces, 6 * corner + 3));
    }

    /// <summary>The same for all of its nodes, six numbers to each.</summary>
    public void Exerted(int element, CaseResult result, Span<double> forces)
    {
        int count = 6 * Mesh.CornerCount(element);
        Span<double> moved = stackalloc double[ElementSet.MaxFreedoms];
        for (int i = 0; i < count; i++) moved[i] = -result.Displacements[6 * Mesh.Node(element, i / 6) + i % 6];
        if (Mesh.IsShell(element)) elements.Shells.SetUp(element, stackalloc double[ShellElement.WorkspaceSize]).InternalForces(moved, forces, out _);
        else elements.Beam(element - Mesh.ShellCount, stackalloc double[BeamElement.WorkspaceSize]).InternalForces(moved, forces);
    }

    private static LinearTie[] CommonTies(FeModel model)
    {
        var sets = model.Cases.Where(each => each.Combination.Length == 0).Select(each => each.Restraints).Distinct().ToList();
        return [.. sets.Take(1).SelectMany(first => sets.Aggregate(first.Ties.AsEnumerable(), (common, set) => common.Intersect(set.Ties)))];
    }

    private Solution Solve(FeModel model, AnalysisOptions options)
    {
        try
        {
            return StaticAnalysis.Run(model, options, new());
        }
        catch (UnsolvableException)
        {
            // Rule scantlings need no complete supports. An analysis reports the mechanism itself.
            IsOnSprings = true;
            double Stiffness(int freedom) => WeakSpring * (freedom < 3 ? millimetre : 1 / millimetre);
            var springs = Enumerable.Range(0, 6 * model.Nodes.Length).Select(i => new Spring(-1 - i, i / 6, i % 6, -1, 0, Stiffness(i % 6)));
            return StaticAnalysis.Run(model with { Springs = [.. model.Springs, .. springs] }, options, new());
        }
    }

    private LoadCase Pressures(int axis, BeamChain[] chains, LoadCase unloaded)
    {
        var shells = Enumerable.Range(0, Mesh.ShellCount).Where(shell => Facings.IsPlating(shell) && Facings.AxisOf(shell) == axis);
        var bare = chains.SelectMany(chain => chain.Beams).Where(beam => Facings.PlatingOf(beam) < 0 && Facings.AxisOf(beam) == axis);
        return unloaded with
        {
            Pressures = [.. shells.Select(shell => Pressure.Uniform(shell, Math.Sign(Facings.Push(shell).Dot(Mesh.Normal(shell)))))],
            NodalLoads = [.. bare.SelectMany(Mesh.Nodes, (beam, node) => new NodalLoad(node, Facings.Push(beam) * BareLoad(beam)))],
        };
    }

    private LoadCase Forces(int axis, BeamChain[] chains, LoadCase unloaded)
    {
        var places = chains
            .SelectMany(chain => chain.Contacts.Where(contact => contact.Kind != SpanSupport.Member), (chain, contact) =>
                (Node: chain.Nodes[contact.At], Beam: chain.BeamAt(contact.At)))
            .Where(place => Facings.AxisOf(place.Beam) == axis)
            .DistinctBy(place => place.Node);
        return unloaded with { NodalLoads = [.. places.Select(place => new NodalLoad(place.Node, Facings.Push(place.Beam)))] };
    }
}
