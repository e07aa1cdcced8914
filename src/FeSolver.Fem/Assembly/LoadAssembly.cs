using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Assembly;

/// <summary>A case's loads as its nodes feel them.</summary>
/// <param name="Forces">Six to a node, in the basic system.</param>
/// <param name="FixedEnds">The section forces of each beam while its nodes are held.</param>
internal sealed record AssembledLoads(double[] Forces, BeamForces[] FixedEnds);

/// <summary>Turns load cases into the forces on nodes that do the same work. Thread-safe.</summary>
internal sealed class LoadAssembly
{
    private readonly ElementSet elements;
    private readonly FeModel model;

    // Under a unit acceleration along x, y and z, shared by all cases.
    private readonly Lazy<AssembledLoads>[] weights;

    public LoadAssembly(ElementSet elements)
    {
        (this.elements, model) = (elements, elements.Model);
        weights = [.. Enumerable.Range(0, 3).Select(axis => new Lazy<AssembledLoads>(() => Weight(Axes.Basic[axis])))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AssembledLoads Assemble(LoadCase loadCase)
    {
        var loads = None();
        foreach (var load in loadCase.NodalLoads) Add(loads, load.Node, load.Force, load.Moment);
        foreach (var load in loadCase.BeamLoads) Add(loads, load);

        Span<Vec3> corners = stackalloc Vec3[4];
        foreach (ref readonly var pressure in loadCase.Pressures.AsSpan())
        {
            ShellGeometry.PressureForces(model, pressure, corners);
            ref readonly var shell = ref model.Shells[pressure.Shell];
            for (int i = 0; i < shell.CornerCount; i++) corners[i].AddTo(loads.Forces, 6 * shell[i]);
        }

        for (int axis = 0; axis < 3; axis++)
        {
            double acceleration = loadCase.Acceleration[axis];
            if (acceleration == 0) continue;
            var (forces, fixedEnds) = weights[axis].Value;
            for (int i = 0; i < forces.Length; i++) loads.Forces[i] += acceleration * forces[i];
            for (int i = 0; i < fixedEnds.Length; i++) loads.FixedEnds[i] += fixedEnds[i] * acceleration;
        }

        return loads;
    }

    private static void Add(AssembledLoads loads, int node, Vec3 force, Vec3 moment)
    {
        force.AddTo(loads.Forces, 6 * node);
        moment.AddTo(loads.Forces, 6 * node + 3);
    }

    private AssembledLoads None() => new(new double[6 * model.Nodes.Length], new BeamForces[model.Beams.Length]);

    private void Add(AssembledLoads loads, in BeamLoad load)
    {
        if (load.AtStart == default && load.AtEnd == default) return;
        Span<double> ends = stackalloc double[12];
        loads.FixedEnds[load.Beam] += elements.Beam(load.Beam, stackalloc double[BeamElement.WorkspaceSize]).Hold(load, ends);
        Add(loads, model.Beams[load.Beam].A, Vec3.At(ends, 0), Vec3.At(ends, 3));
        Add(loads, model.Beams[load.Beam].B, Vec3.At(ends, 6), Vec3.At(ends, 9));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private AssembledLoads Weight(Vec3 direction)
    {
        var loads = None();
        foreach (var mass in model.Masses) Add(loads, mass.Node, direction * mass.Mass, mass.Offset.Cross(direction) * mass.Mass);
        foreach (var mass in MassElement.AllOf(model))
        {
            for (int i = 0; i < mass.Nodes.Length; i++) Add(loads, mass.Nodes[i], mass.Weight(6 * i, direction), mass.Weight(6 * i + 3, direction));
        }

        Span<double> masses = stackalloc double[4];
        for (int index = 0; index < model.Shells.Length; index++)
        {
            var moment = ShellGeometry.CornerMasses(model, index, masses).Cross(direction);
            ref readonly var shell = ref model.Shells[index];
            for (int i = 0; i < shell.CornerCount; i++) Add(loads, shell[i], direction * masses[i], moment * masses[i]);
        }

        for (int beam = 0; beam < model.Beams.Length; beam++)
        {
            var section = model.BeamSections[model.Beams[beam].Section];
            var geometry = BeamGeometry.Of(model, beam);
            foreach (var ((start, first), (end, last)) in section.Stretches())
            {
                Vec3 atStart = direction * section.MassPerLength(first), atEnd = direction * section.MassPerLength(last);
                Add(loads, new(beam, start, end, atStart, atEnd));
                Add(loads, new(beam, start, end, geometry.Arm(first.Centroid).Cross(atStart), geometry.Arm(last.Centroid).Cross(atEnd), IsMoment: true));
            }
        }

        return loads;
    }
}
