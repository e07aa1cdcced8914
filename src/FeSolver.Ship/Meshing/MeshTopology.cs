using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Meshing;

/// <summary>What meets what in a mesh. An element's number is its shell's index, or the count of shells plus its beam's index.</summary>
internal sealed class MeshTopology
{
    /// <summary>Shells that meet at less than 20 degrees are one surface, and do not support each other.</summary>
    private const double SmoothCosine = 0.94;

    private readonly NodeAdjacency around;
    private readonly Vec3[] normals;
    private readonly double[] areas;
    private readonly Freedoms[] held;
    private readonly HashSet<int> linked;

    public MeshTopology(FeModel model)
    {
        Model = model;
        (normals, areas) = (new Vec3[ShellCount], new double[ShellCount]);
        for (int shell = 0; shell < ShellCount; shell++)
        {
            var vector = Corners.Of(model, shell).AreaVector;
            areas[shell] = vector.Length;
            normals[shell] = vector / areas[shell];
        }

        around = new(model.Nodes.Length, Count, (element, buffer) =>
        {
            var nodes = buffer[..CornerCount(element)];
            for (int corner = 0; corner < nodes.Length; corner++) nodes[corner] = Node(element, corner);
            return nodes;
        });
        held = HeldInEveryCase(model);
        linked =
        [
            .. model.RigidLinks.SelectMany(link => link.Followers.Append(link.Leader)),
            .. model.Springs.SelectMany(spring => new[] { spring.NodeA, spring.NodeB }),
            .. model.Bushes.SelectMany(bush => new[] { bush.NodeA, bush.NodeB }),
            .. model.Cases.Select(loadCase => loadCase.Restraints).Distinct().SelectMany(set => set.Ties).SelectMany(tie => tie.Terms).Select(term => term.Node),
        ];
    }

    public FeModel Model { get; }

    /// <summary>The sides of shells that a member or a wall runs along without holding them.</summary>
    public IReadOnlySet<(int Shell, int Side)> LooseSides { get; private set; } = new HashSet<(int, int)>();

    public int ShellCount => Model.Shells.Length;

    public int Count => ShellCount + Model.Beams.Length;

    public bool IsShell(int element) => element < ShellCount;

    public ref readonly Beam Beam(int element) => ref Model.Beams[element - ShellCount];

    public int Id(int element) => IsShell(element) ? Model.Shells[element].Id : Beam(element).Id;

    /// <summary>The material of an element that a metal's limits apply to; null for a laminate or an orthotropic plate.</summary>
    public IsotropicMaterial? MetalOf(int element) => !IsShell(element) ? Model.BeamSections[Beam(element).Section].Material
        : Model.ShellSections[Model.Shells[element].Section] is PlateSection plate ? (plate.Membrane ?? plate.Bending)?.Isotropic
        : null;

    public int CornerCount(int element) => IsShell(element) ? Model.Shells[element].CornerCount : 2;

    /// <summary>A corner past the last is the first again.</summary>
    public int Node(int element, int corner)
    {
        if (!IsShell(element)) return corner == 1 ? Beam(element).B : Beam(element).A;
        ref readonly var shell = ref Model.Shells[element];
        return shell[corner == shell.CornerCount ? 0 : corner];
    }

    public IEnumerable<int> Nodes(int element) => Enumerable.Range(0, CornerCount(element)).Select(corner => Node(element, corner));

    public Vec3 Position(int node) => Model.Nodes[node].Position;

    /// <summary>From the first of some nodes to each, by way of those between.</summary>
    public double[] DistancesAlong(IReadOnlyList<int> nodes)
    {
        double[] distances = new double[nodes.Count];
        for (int at = 1; at < nodes.Count; at++) distances[at] = distances[at - 1] + Position(nodes[at]).DistanceTo(Position(nodes[at - 1]));
        return distances;
    }

    /// <summary>The elements at a node, shells first.</summary>
    public ReadOnlySpan<int> Around(int node) => around[node];

    public Vec3 Normal(int shell) => normals[shell];

    public double Area(int shell) => areas[shell];

    public Vec3 Centre(int element) =>
        IsShell(element) ? ShellGeometry.Centre(Model, element) : Vec3.Lerp(Position(Beam(element).A), Position(Beam(element).B), 0.5);

    public bool AreSmooth(int shell, int other) => Math.Abs(normals[shell].Dot(normals[other])) > SmoothCosine;

    public bool Touches(int element, int node)
    {
        if (!IsShell(element)) return Beam(element).A == node || Beam(element).B == node;
        ref readonly var shell = ref Model.Shells[element];
        return shell.A == node || shell.B == node || shell.C == node || shell.D == node;
    }

    /// <summary>A shell that has both of a beam's nodes, so that the beam stiffens it; -1 if the beam stands alone.</summary>
    public int PlatingOf(int beamElement)
    {
        foreach (int other in Around(Beam(beamElement).A))
        {
            if (IsShell(other) && Touches(other, Beam(beamElement).B)) return other;
        }

        return -1;
    }

    /// <summary>Whether nothing else, element or support, runs along a shell's side.</summary>
    public bool IsFreeSide(int shell, int side)
    {
        int from = Node(shell, side), to = Node(shell, side + 1);
        foreach (int other in Around(from))
        {
            if (other != shell && Touches(other, to)) return false;
        }

        return (held[from] & held[to] & Freedoms.Translations) != Freedoms.Translations;
    }

    public bool IsHeldSide(int shell, int side) => IsTouchedSide(shell, side) && !LooseSides.Contains((shell, side));

    /// <summary>Whether a member, another plate or a support runs along a shell's side.</summary>
    public bool IsTouchedSide(int shell, int side)
    {
        int from = Node(shell, side), to = Node(shell, side + 1), beyond = -1;
        foreach (int other in Around(from))
        {
            if (other == shell || !Touches(other, to)) continue;
            if (IsShell(other) ? !AreSmooth(shell, other) : !Model.BeamSections[Beam(other).Section].IsRod) return true;
            if (IsShell(other)) beyond = other;
        }

        var normal = Normal(shell);
        return IsFixed(from) && IsFixed(to) && (beyond < 0 || !Nodes(shell).Concat(Nodes(beyond)).All(node => Holds(node, normal)));

        bool IsFixed(int node) => Holds(node, normal) || (beyond < 0 && IsLinked(node));
    }

    /// <summary>Whether a support holds a node along a unit vector.</summary>
    public bool Holds(int node, Vec3 direction) => ShareHeld(node, direction, 0) > 0.5;

    public bool HoldsRotation(int node, Vec3 axis) => ShareHeld(node, axis, 3) > 0.5;

    /// <summary>Whether a rigid link, a spring or a tie acts on a node.</summary>
    public bool IsLinked(int node) => linked.Contains(node);

    /// <summary>The supports that every case has.</summary>
    public IEnumerable<Support> CommonSupports() => held.Select((freedoms, node) => new Support(node, freedoms)).Where(support => support.Fixed != Freedoms.None);

    public MeshTopology With(IEnumerable<(int Shell, int Side)> looseSides)
    {
        var copy = (MeshTopology)MemberwiseClone();
        copy.LooseSides = looseSides.ToHashSet();
        return copy;
    }

    // A support that some case lacks would shorten spans and panels in that case too.
    private static Freedoms[] HeldInEveryCase(FeModel model)
    {
        Freedoms[]? common = null;
        foreach (var restraints in model.Cases.Where(loadCase => loadCase.Combination.Length == 0).Select(loadCase => loadCase.Restraints).Distinct())
        {
            var these = new Freedoms[model.Nodes.Length];
            foreach (var support in restraints.Supports) these[support.Node] |= support.Fixed & (common?[support.Node] ?? Freedoms.All);
            common = these;
        }

        return common ?? new Freedoms[model.Nodes.Length];
    }

    private double ShareHeld(int node, Vec3 direction, int firstFreedom)
    {
        if (held[node] == Freedoms.None) return 0;
        var local = Model.NodeAxes[Model.Nodes[node].Axes].ToLocal(direction);
        double share = 0;
        for (int axis = 0; axis < 3; axis++) share += ((int)held[node] >> (firstFreedom + axis) & 1) * local[axis] * local[axis];
        return share;
    }
}
