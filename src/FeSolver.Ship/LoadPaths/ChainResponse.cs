using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.LoadPaths;

/// <summary>A node of a chain, and the supports on either side of it; null where there is none.</summary>
internal readonly record struct Bay(int? Before, int At, int? After)
{
    /// <summary>Leaves out what lies before the node, or after it, as at a sharp corner.</summary>
    public (bool Before, bool After) IsCut { get; init; }
}

/// <summary>The loads that a support would take from a member if the member were hinged over it and over its neighbours.</summary>
/// <param name="Passed">What the member carries past it instead, by bending.</param>
/// <param name="Helped">What members of lower rank take instead.</param>
/// <param name="Taken">What the member picks up along the bay.</param>
/// <param name="Nominal">The load on the plating that is nearest to the member.</param>
internal readonly record struct BayLoads(double Passed, double Helped, double Taken, double Nominal);

/// <summary>What the probe does to one chain of beams, in the terms of beam theory.</summary>
internal sealed class ChainResponse
{
    private readonly Probe probe;
    private readonly MeshTopology mesh;
    private readonly BeamChain chain;
    private readonly Tributaries[] tributaries;
    private readonly double[] distances;

    public ChainResponse(Probe probe, Tributaries[] tributaries, BeamChain chain)
    {
        (this.probe, mesh, this.tributaries, this.chain) = (probe, probe.Mesh, tributaries, chain);
        distances = mesh.DistancesAlong(chain.Nodes);
    }

    private int Last => chain.Beams.Length;

    /// <summary>The cosine of the angle by which the chain turns at a node.</summary>
    public double Straightness(int at) => at == 0 || at == Last ? 1 : (Position(at) - Position(at - 1)).Unit.Dot((Position(at + 1) - Position(at)).Unit);

    /// <summary>Whether the member goes on to another support on both sides, if only in its mirror image.</summary>
    public bool IsInterior(Bay bay) => !bay.IsCut.Before && !bay.IsCut.After
        && (bay.Before != null || chain.IsMirrored.Start) && (bay.After != null || chain.IsMirrored.End);

    /// <summary>Under the pressure.</summary>
    /// <param name="help">For each node, the force with which members of lower rank hold it up.</param>
    public BayLoads Loads(Bay bay, double[]? help = null) => Loads(bay, probe.Pressed(probe.Facings.AxisOf(MainBeam(bay))), help);

    /// <summary>How far the pressure moves a node, over the most that it moves any of the chain.</summary>
    public double ShareOfSag(int at)
    {
        var (result, push) = (probe.Pressed(probe.Facings.AxisOf(chain.BeamAt(at))), probe.Facings.Push(chain.BeamAt(at)));
        double Moved(int node) => Math.Abs(result.Translation(node).Dot(push));
        return Moved(chain.Nodes[at]) / chain.Nodes.Max(Moved);
    }

    /// <summary>The share of a force on the bay's node that the member takes. A wall along it shares that force, and may hand it back further on.</summary>
    public double PassedOfForce(Bay bay)
    {
        if (probe.Pushed(probe.Facings.AxisOf(chain.BeamAt(bay.At))) is not { } pushed) return double.PositiveInfinity;
        bool isAlongWall = Array.Exists(chain.AlongWalls, wall => wall.From <= bay.At && bay.At <= wall.To);
        return Math.Max(isAlongWall ? 0 : LoadAt(bay.At, pushed), Loads(bay, pushed).Passed);
    }

    private BayLoads Loads(Bay bay, CaseResult result, double[]? help = null)
    {
        int axis = probe.Facings.AxisOf(MainBeam(bay));
        var (first, last) = Range(bay);
        double passed = 0, helped = 0, taken = 0, nominal = 0;
        for (int at = first; at <= last; at++)
        {
            double before = at > first ? Shear(at - 1, result) : 0, after = at < last ? Shear(at, result) : 0;
            double share = LeverShare(bay, at);
            passed += share * (before - after);
            helped += share * (help?[at] ?? 0);
            taken += at == bay.At ? 0 : share * Math.Max(0, before - after);
            nominal += share * NominalAt(at, axis);
        }

        return new(passed, helped, taken, nominal);
    }

    /// <summary>The load that the member takes at a node under the pressure; negative where something holds it up.</summary>
    public double LoadAt(int at) => LoadAt(at, probe.Pressed(probe.Facings.AxisOf(chain.BeamAt(at))));

    /// <summary>The force with which some elements hold up the chain's node under the pressure.</summary>
    public double Reaction(int at, Func<int, bool> isBearing)
    {
        var result = probe.Pressed(probe.Facings.AxisOf(chain.BeamAt(at)));
        var push = probe.Facings.Push(chain.BeamAt(at));
        return -mesh.Around(chain.Nodes[at]).ToArray().Where(isBearing).Sum(element => probe.Exerted(element, chain.Nodes[at], result).Force.Dot(push));
    }

    /// <summary>How far the pressure sinks a node below its neighbours, over the least that it would sink if nothing held it.</summary>
    public double Give(Bay bay, double leastLoad = 0)
    {
        var pressed = probe.Pressed(probe.Facings.AxisOf(MainBeam(bay)));
        double load = Math.Max(leastLoad, Math.Max(Math.Abs(LoadAt(bay.At, pressed)), Loads(bay).Taken));
        return Sag(bay, pressed) / (load * ClampedFlexibility(bay));
    }

    /// <summary>The same under the forces.</summary>
    public double GiveToForce(Bay bay) =>
        probe.Pushed(probe.Facings.AxisOf(chain.BeamAt(bay.At))) is { } pushed ? Sag(bay, pushed) / ClampedFlexibility(bay) : double.PositiveInfinity;

    /// <summary>The stiffness against turning of what the member meets at a node, over its own E I / l.</summary>
    public double Fixity(Bay bay)
    {
        int beam = MainBeam(bay), node = chain.Nodes[bay.At];
        var result = probe.Pressed(probe.Facings.AxisOf(beam));
        var (first, last) = Range(bay);
        var about = (Position(Math.Min(bay.At + 1, Last)) - Position(Math.Max(bay.At - 1, 0))).Cross(probe.Facings.Push(beam)).Unit;
        double moment = mesh.Around(node).ToArray().Where(chain.Beams.Contains).Sum(own => probe.Exerted(own, node, result).Moment.Dot(about));
        double length = Math.Max(distances[bay.At] - distances[first], distances[last] - distances[bay.At]);
        return Math.Abs(moment / result.Rotation(node).Dot(about)) * length / Rigidities(beam).Bending;
    }

    private Vec3 Position(int at) => mesh.Position(chain.Nodes[at]);

    private (int First, int Last) Range(Bay bay) => (bay.IsCut.Before ? bay.At : bay.Before ?? 0, bay.IsCut.After ? bay.At : bay.After ?? Last);

    // The middle of the bay's longer side.
    private int MainBeam(Bay bay)
    {
        var (first, last) = Range(bay);
        int far = distances[bay.At] - distances[first] > distances[last] - distances[bay.At] ? first : last;
        return chain.Beams[Math.Min((bay.At + far) / 2, Last - 1)];
    }

    // The share of a load that reaches the bay's node by the lever rule. On an overhang it is more than the whole.
    private double LeverShare(Bay bay, int at)
    {
        var (near, far, isMirrored) = at < bay.At ? (bay.Before, bay.After, chain.IsMirrored.Start) : (bay.After, bay.Before, chain.IsMirrored.End);
        if ((near ?? (isMirrored ? null : far)) is not { } pivot) return 1;
        return (distances[at] - distances[pivot]) / (distances[bay.At] - distances[pivot]);
    }

    private double NominalAt(int at, int axis) =>
        probe.Facings.PlatingOf(chain.BeamAt(at)) >= 0 ? tributaries[axis].Area[chain.Nodes[at]] : 2 * probe.BareLoad(chain.BeamAt(at));

    private double LoadAt(int at, CaseResult result) => (at > 0 ? Shear(at - 1, result) : 0) - (at < Last ? Shear(at, result) : 0);

    // What the member beyond a cut in this element exerts on that before it, along the push.
    private double Shear(int index, CaseResult result)
    {
        int beam = chain.Beams[index];
        var forces = result.BeamForces[beam - mesh.ShellCount].A;
        var force = BeamGeometry.Of(mesh.Model, beam - mesh.ShellCount).Axes.ToBasic(new(0, forces.ShearY, forces.ShearZ));
        return force.Dot(probe.Facings.Push(beam)) * (mesh.Beam(beam).B == chain.Nodes[index + 1] ? 1 : -1);
    }

    private double Sag(Bay bay, CaseResult result)
    {
        int first = bay.Before ?? bay.After!.Value, last = bay.After ?? first;
        double share = first == last ? 0 : (distances[bay.At] - distances[first]) / (distances[last] - distances[first]);
        var chord = Vec3.Lerp(result.Translation(chain.Nodes[first]), result.Translation(chain.Nodes[last]), share);
        return (result.Translation(chain.Nodes[bay.At]) - chord).Dot(probe.Facings.Push(MainBeam(bay)));
    }

    // Under a force at the node, with the neighbours clamped.
    private double ClampedFlexibility(Bay bay)
    {
        double here = distances[bay.At];
        double before = bay.Before is { } first ? here - distances[first] : chain.IsMirrored.Start ? here + distances[bay.After!.Value] : double.PositiveInfinity;
        double after = bay.After is { } last ? distances[last] - here
            : chain.IsMirrored.End ? 2 * distances[Last] - distances[bay.Before!.Value] - here
            : double.PositiveInfinity;
        double length = 1 / (1 / before + 1 / after);
        var (bending, shear) = Rigidities(MainBeam(bay));
        return Math.Pow(length, 3) / (3 * bending) + length / shear;
    }

    // E I is taken about the plating, which no effective breadth can exceed.
    public (double Bending, double Shear) Rigidities(int beam)
    {
        var (section, geometry) = (mesh.Model.BeamSections[mesh.Beam(beam).Section], BeamGeometry.Of(mesh.Model, beam - mesh.ShellCount));
        var (properties, push) = (section.Properties, probe.Facings.Push(beam));
        var way = geometry.Axes.ToLocal(push);
        double offset = (mesh.Beam(beam).OffsetA + geometry.Arm(properties.Centroid)).Dot(push);
        double inertia = properties.InertiaZ * way.Y * way.Y + properties.InertiaY * way.Z * way.Z + properties.Area * offset * offset;
        double shearFactor = Math.Abs(way.Y) >= Math.Abs(way.Z) ? properties.ShearFactorY : properties.ShearFactorZ;
        return (section.Material.Young * inertia, shearFactor > 0 ? section.Material.Shear * shearFactor * properties.Area : double.PositiveInfinity);
    }
}
