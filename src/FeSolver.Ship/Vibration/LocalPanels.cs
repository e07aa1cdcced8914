using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Vibration;

/// <summary>A narrow panel between members, which can vibrate by itself.</summary>
/// <param name="Edges">The nodes of its supported sides.</param>
/// <param name="Inner">Its other nodes.</param>
internal sealed record LocalPanel(CheckItem Item, PanelShape Shape, int[] Edges, int[] Inner)
{
    /// <summary>With its edges clamped, in Hz; infinite if it has no mass that can move.</summary>
    public double Frequency { get; init; } = double.PositiveInfinity;

    /// <summary>For each inner node, its mass times its movement in the panel's own mode, scaled to a modal mass of 1.</summary>
    public Vec3[] Inertia { get; init; } = [];
}

/// <summary>
/// Takes the modes of single panels out of a model. Their plating keeps its stiffness, and its mass goes to the nearest point of its
/// supported edges. So the deck's own modes are the lowest, however many panels would have vibrated below them.
/// </summary>
internal sealed class LocalPanels
{
    /// <summary>In mm. A panel with a point further than this from its supports is a deck in itself, and keeps its mass.</summary>
    public const double Reach = 500;

    // Distances within this ratio are taken as the same, since a mesh is seldom quite even.
    private const double Alike = 1.05;

    private const int Bisections = 40;

    private readonly MeshTopology mesh;

    /// <param name="laden">The subject's model with its outfit.</param>
    /// <exception cref="UnsolvableException">A panel has no stiffness in bending.</exception>
    public LocalPanels(CheckSubject subject, FeModel laden, AnalysisOptions options)
    {
        mesh = subject.Mesh;
        var found = Find(subject);
        var sag = Array.Exists(found, panel => panel.Inner.Length > 0) ? Sag(found, laden, options) : null;
        Panels = sag == null ? found : Array.ConvertAll(found, panel => WithOwnMode(panel, laden, sag));

        var shells = Panels.SelectMany(panel => panel.Shape.Shells);
        var onEdges = Panels.SelectMany(panel => MassesOf(panel, laden).SelectMany(mass => OnEdges(panel, mass.Key, mass.Value)))
            .GroupBy(mass => mass.Node, (node, masses) => new PointMass(0, node, masses.Sum(mass => mass.Mass)));
        Model = Outfit.WithSections(laden, shells.GroupBy(_ => true), (section, _) => Massless(section)) with { Masses = [.. laden.Masses, .. onEdges] };
    }

    public LocalPanel[] Panels { get; }

    /// <summary>With the panels' mass on their edges.</summary>
    public FeModel Model { get; }

    /// <summary>
    /// The frequency of a mode of <see cref="Model"/>, lowered because the panels sag between their edges. Each panel that is stiffer
    /// than the mode rides on it as an oscillator, whose mass seems greater by r² / (1 - r²) at r times its own frequency.
    /// </summary>
    public double FrequencyOf(Mode mode)
    {
        double Share(LocalPanel panel) => Math.Pow(panel.Inertia.Select((inertia, at) => inertia.Dot(mode.Translation(panel.Inner[at]))).Sum(), 2) / mode.ModalMass;
        var riders = Panels.Where(panel => panel.Frequency > mode.Value).Select(panel => (panel.Frequency, Share: Share(panel))).ToArray();
        double low = 0, high = mode.Value;
        for (int step = 0; step < Bisections; step++)
        {
            double f = (low + high) / 2;
            double apparentMass = 1 + riders.Sum(rider => rider.Share * f * f / (rider.Frequency * rider.Frequency - f * f));
            if (f * f * apparentMass > mode.Value * mode.Value) high = f;
            else low = f;
        }

        return high;
    }

    private static ShellSection Massless(ShellSection section)
    {
        static PlaneMaterial? Light(PlaneMaterial? material) => material == null ? null : material with { Density = 0 };
        if (section is PlateSection plate) return plate with { AddedMass = 0, Membrane = Light(plate.Membrane), Bending = Light(plate.Bending) };
        var laminate = (LaminateSection)section;
        return laminate with { AddedMass = 0, Plies = Array.ConvertAll(laminate.Plies, ply => ply with { Material = Light(ply.Material)! }) };
    }

    private static Dictionary<int, double> MassesOf(LocalPanel panel, FeModel model)
    {
        Dictionary<int, double> masses = [];
        Span<double> corners = stackalloc double[4];
        foreach (int index in panel.Shape.Shells)
        {
            ShellGeometry.CornerMasses(model, index, corners);
            var shell = model.Shells[index];
            for (int corner = 0; corner < shell.CornerCount; corner++) masses[shell[corner]] = masses.GetValueOrDefault(shell[corner]) + corners[corner];
        }

        return masses;
    }

    /// <summary>By Rayleigh's quotient on the shape that its own weight gives it.</summary>
    private static LocalPanel WithOwnMode(LocalPanel panel, FeModel laden, CaseResult sag)
    {
        var masses = MassesOf(panel, laden);
        double work = panel.Inner.Sum(node => masses[node] * sag.Translation(node).Dot(panel.Shape.Axes.Z));
        double modalMass = panel.Inner.Sum(node => masses[node] * sag.Translation(node).Dot(sag.Translation(node)));
        return !(work > 0) ? panel : panel with
        {
            Frequency = Math.Sqrt(work / modalMass) / (2 * Math.PI),
            Inertia = Array.ConvertAll(panel.Inner, node => sag.Translation(node) * (masses[node] / Math.Sqrt(modalMass))),
        };
    }

    private LocalPanel[] Find(CheckSubject subject)
    {
        var onMembers = subject.Items.Where(item => item.Role is Role.Primary or Role.Secondary).SelectMany(item => item.Elements).SelectMany(mesh.Nodes).ToHashSet();
        double reach = Alike * Reach / subject.Millimetre;
        bool IsNarrow(LocalPanel panel) => Array.TrueForAll(panel.Inner, node => DistanceToEdge(panel, node) <= reach);
        bool LiesOnMember(LocalPanel panel) => panel.Edges.Count(onMembers.Contains) > 1;

        // In a deck, a panel that runs on into another part is listed by both.
        var shapes = subject.Items.SelectMany(item => item.Panels, (item, shape) => (Item: item, Shape: shape)).DistinctBy(panel => panel.Shape.Shells[0]);
        return [.. shapes.Select(panel => PanelOf(panel.Item, panel.Shape)).Where(panel => LiesOnMember(panel) && IsNarrow(panel))];
    }

    private LocalPanel PanelOf(CheckItem item, PanelShape shape)
    {
        int[] edges =
        [
            .. shape.Shells.SelectMany(shell => Enumerable.Range(0, mesh.CornerCount(shell))
                .Where(side => mesh.IsHeldSide(shell, side))
                .SelectMany(side => new[] { mesh.Node(shell, side), mesh.Node(shell, side + 1) })).Distinct(),
        ];
        return new(item, shape, edges, [.. shape.Shells.SelectMany(mesh.Nodes).Except(edges)]);
    }

    private double DistanceToEdge(LocalPanel panel, int node) => panel.Edges.Min(edge => mesh.Position(edge).DistanceTo(mesh.Position(node)));

    /// <summary>A node's mass on the nearest of the edges' nodes. One in the middle of the panel shares it between the sides.</summary>
    private IEnumerable<PointMass> OnEdges(LocalPanel panel, int node, double mass)
    {
        double reach = Alike * DistanceToEdge(panel, node);
        int[] nearest = Array.FindAll(panel.Edges, edge => mesh.Position(edge).DistanceTo(mesh.Position(node)) <= reach);
        return nearest.Select(edge => new PointMass(0, edge, mass / nearest.Length));
    }

    /// <summary>Every panel, clamped at its edges, under a unit acceleration along its normal.</summary>
    private CaseResult Sag(LocalPanel[] panels, FeModel laden, AnalysisOptions options)
    {
        var edges = panels.SelectMany(panel => panel.Edges).ToHashSet();
        var inner = panels.SelectMany(panel => panel.Inner).Except(edges).ToHashSet();
        Support[] supports = [.. edges.Select(node => new Support(node, Freedoms.All)), .. mesh.CommonSupports().Where(support => inner.Contains(support.Node))];
        var weight = panels.SelectMany(panel => MassesOf(panel, laden).Select(mass => new NodalLoad(mass.Key, panel.Shape.Axes.Z * mass.Value)));
        var plating = new FeModel
        {
            Nodes = laden.Nodes,
            NodeAxes = laden.NodeAxes,
            Shells = [.. panels.SelectMany(panel => panel.Shape.Shells).Select(shell => laden.Shells[shell])],
            ShellSections = laden.ShellSections,
            CornerThicknesses = laden.CornerThicknesses,
            Cases = [new(1, "the panels' own weight", new(supports)) { NodalLoads = [.. weight] }],
        };
        return StaticAnalysis.Run(plating, new() { Solver = options.Solver }, new()).Cases[0];
    }
}
