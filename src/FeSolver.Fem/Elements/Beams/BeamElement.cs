using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;
using static System.FormattableString;

namespace FeSolver.Fem.Elements.Beams;

/// <summary>
/// One Timoshenko beam or rod by the force method, which is exact at the nodes for any load and taper. It is set up once to
/// serve any number of load cases. Displacements and forces are six to a node, in the basic system.
/// </summary>
internal readonly ref struct BeamElement
{
    public const int WorkspaceSize = 2 * 36 + 2 * 72;

    // What is left of a stiffness or a load below this share is rounding.
    private const double Rounding = 1e-10;

    private readonly ref readonly Beam beam;
    private readonly BeamFlexibility flexibility;
    private readonly BeamGeometry geometry;

    // The stiffness of the basic forces, before and after the pins are released.
    private readonly Span<double> unpinned, stiffness;

    // For each basic force, the twelve forces on the beam's ends in its own axes, and on its nodes' arms in the basic system.
    private readonly Span<double> onEnds, onNodes;
    private readonly int pins;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BeamElement(FeModel model, int index, BeamFlexibility flexibility, Span<double> workspace)
    {
        beam = ref model.Beams[index];
        this.flexibility = flexibility;
        geometry = BeamGeometry.Of(model, index);
        pins = (int)beam.PinsA | (int)beam.PinsB << 6;
        unpinned = workspace[..36];
        stiffness = workspace.Slice(36, 36);
        onEnds = workspace.Slice(72, 72);
        onNodes = workspace.Slice(144, 72);
        for (int i = 0; i < 6; i++)
        {
            EndForces(Carry(BeamFlexibility.Unit(i)), onEnds.Slice(12 * i, 12));
            ToNodes(onEnds.Slice(12 * i, 12), onNodes.Slice(12 * i, 12));
        }

        flexibility.Stiffness(geometry.Length, unpinned);
        unpinned.CopyTo(stiffness);
        if (pins != 0) ReleasePins(stiffness, stackalloc double[6], stackalloc double[12]);
    }

    /// <summary>The full symmetric matrix, 12 square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stiffness(Span<double> k)
    {
        Span<double> column = stackalloc double[6], basic = stackalloc double[6];
        for (int i = 0; i < 12; i++)
        {
            for (int j = 0; j < 6; j++) column[j] = onNodes[12 * j + i];
            SmallMatrix.Multiply(stiffness, column, basic);
            SmallMatrix.CombineRows(onNodes, basic, k.Slice(12 * i, 12));
        }
    }

    /// <summary>Writes K u, and returns the section forces that the displacements cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BeamForces InternalForces(ReadOnlySpan<double> displacements, Span<double> result)
    {
        Span<double> deformations = stackalloc double[6], basic = stackalloc double[6];
        SmallMatrix.Multiply(onNodes, displacements[..12], deformations);
        SmallMatrix.Multiply(stiffness, deformations, basic);
        SmallMatrix.CombineRows(onNodes, basic, result[..12]);
        return Carry(basic);
    }

    /// <summary>Writes the loads that a load on the span passes to the two nodes, and returns its section forces while they are held.</summary>
    /// <exception cref="UnsolvableException">The pins leave the beam free to move under the load.</exception>
    public BeamForces Hold(in BeamLoad load, Span<double> nodalLoads)
    {
        Span<double> deformations = stackalloc double[6], basic = stackalloc double[6], ends = stackalloc double[12];
        var span = new SpanLoad(load, geometry);
        var cantilever = new BeamForces(span.Beyond(0, flexibility.CentroidA), default);
        var mean = flexibility.Deform(span, deformations);
        SmallMatrix.Multiply(unpinned, deformations, basic);

        // What the section cannot carry, as a rod cannot its own weight, goes to the ends by the lever rule.
        ReadOnlySpan<double> lever = [mean.Axial, mean.Torque, cantilever.A.MomentY, 0, cantilever.A.MomentZ, 0];
        for (int i = 0; i < 6; i++) basic[i] = flexibility.Carries(i) ? -basic[i] : -lever[i];
        if (pins != 0)
        {
            Span<double> k = stackalloc double[36];
            unpinned.CopyTo(k);
            EndForces(cantilever, ends);
            ReleasePins(k, basic, ends);
        }

        var held = cantilever + Carry(basic);
        EndForces(held * -1, ends);
        if (pins != 0) RefuseLoadOnPin(ends);
        ToNodes(ends, nodalLoads);
        return held;
    }

    /// <summary>
    /// Writes a row for each of the twelve motions of the beam's own ends, in its own axes, over the motions of its nodes.
    /// A pinned freedom moves so that it passes on no force.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndMotions(Span<double> rows)
    {
        rows[..144].Clear();
        for (int i = 0; i < 12; i++)
        {
            var arm = i < 6 ? beam.OffsetA : beam.OffsetB;
            RigidMotion.Weights(geometry.Axes[i % 3], i % 6 >= 3, arm, rows.Slice(12 * i + 6 * (i / 6), 6));
        }

        if (pins != 0) FollowPins(rows);
    }

    /// <summary>Gauss-Jordan elimination of the pinned freedoms from the stiffness of the ends.</summary>
    private void FollowPins(scoped Span<double> rows)
    {
        Span<double> k = stackalloc double[144], column = stackalloc double[6], basic = stackalloc double[6], whole = stackalloc double[12];
        for (int i = 0; i < 12; i++)
        {
            for (int j = 0; j < 6; j++) column[j] = onEnds[12 * j + i];
            SmallMatrix.Multiply(unpinned, column, basic);
            SmallMatrix.CombineRows(onEnds, basic, k.Slice(12 * i, 12));
            whole[i] = k[13 * i];
        }

        int released = 0;
        for (int pin = 0; pin < 12; pin++)
        {
            if (!IsPinned(pin)) continue;
            if (k[13 * pin] <= Rounding * whole[pin])
            {
                // Nothing holds it, so it does not turn with its node either.
                if (pin % 6 >= 3) rows.Slice(12 * pin, 12).Clear();
                continue;
            }

            released |= 1 << pin;
            for (int i = 0; i < 12; i++)
            {
                double factor = i == pin ? 0 : k[12 * i + pin] / k[13 * pin];
                for (int j = 0; j < 12; j++) k[12 * i + j] -= factor * k[12 * pin + j];
            }
        }

        Span<double> weights = stackalloc double[12], row = stackalloc double[12];
        for (int pin = 0; pin < 12; pin++)
        {
            if ((released >> pin & 1) == 0) continue;
            for (int j = 0; j < 12; j++) weights[j] = (released >> j & 1) != 0 ? 0 : -k[12 * pin + j] / k[13 * pin];
            SmallMatrix.CombineRows(rows, weights, row);
            row.CopyTo(rows[(12 * pin)..]);
        }
    }

    private BeamForces Carry(scoped ReadOnlySpan<double> basic) =>
        new(flexibility.Carry(basic, geometry.Length, 0, flexibility.CentroidA), flexibility.Carry(basic, geometry.Length, 1, flexibility.CentroidB));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EndForces(in BeamForces forces, scoped Span<double> ends)
    {
        for (int end = 0; end < 2; end++)
        {
            var (f, centroid) = end == 0 ? (forces.A * -1, flexibility.CentroidA) : (forces.B, flexibility.CentroidB);
            new Vec3(f.Axial, f.ShearY, f.ShearZ).CopyTo(ends, 6 * end);
            new Vec3(f.Torque, f.MomentY + f.Axial * centroid.Z, f.MomentZ - f.Axial * centroid.Y).CopyTo(ends, 6 * end + 3);
        }
    }

    // A pinned freedom passes on exactly nothing, so that its node is seen to lack that stiffness.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToNodes(scoped ReadOnlySpan<double> ends, scoped Span<double> nodes)
    {
        for (int i = 0; i < 12; i++) nodes[i] = IsPinned(i) ? 0 : ends[i];
        for (int end = 0; end < 2; end++)
        {
            var force = geometry.Axes.ToBasic(Vec3.At(nodes, 6 * end));
            var moment = geometry.Axes.ToBasic(Vec3.At(nodes, 6 * end + 3)) + (end == 0 ? beam.OffsetA : beam.OffsetB).Cross(force);
            force.CopyTo(nodes, 6 * end);
            moment.CopyTo(nodes, 6 * end + 3);
        }
    }

    private bool IsPinned(int freedom) => (pins >> freedom & 1) != 0;

    /// <summary>Lets each pinned freedom move until its force, that of the basic forces plus that of a load, is gone.</summary>
    private void ReleasePins(scoped Span<double> k, scoped Span<double> basic, scoped ReadOnlySpan<double> load)
    {
        Span<double> row = stackalloc double[6], response = stackalloc double[6];
        for (int pin = 0; pin < 12; pin++)
        {
            if (!IsPinned(pin)) continue;
            for (int i = 0; i < 6; i++) row[i] = onEnds[12 * i + pin];
            SmallMatrix.Multiply(unpinned, row, response);
            double whole = SmallMatrix.Dot(row, response);
            SmallMatrix.Multiply(k, row, response);
            double left = SmallMatrix.Dot(row, response), force = load[pin] + SmallMatrix.Dot(row, basic);
            if (left <= Rounding * whole) continue;
            for (int i = 0; i < 6; i++) basic[i] -= response[i] * force / left;
            for (int i = 0; i < 36; i++) k[i] -= response[i / 6] * response[i % 6] / left;
        }

        for (int i = 0; i < 6; i++)
        {
            if (k[7 * i] > Rounding * unpinned[7 * i]) continue;
            for (int j = 0; j < 6; j++) k[6 * i + j] = k[6 * j + i] = 0;
        }
    }

    private void RefuseLoadOnPin(scoped ReadOnlySpan<double> ends)
    {
        Span<double> sizes = stackalloc double[12];
        double largest = 0;
        for (int i = 0; i < 12; i++) largest = Math.Max(largest, sizes[i] = Math.Abs(ends[i]) * (i % 6 < 3 ? geometry.Length : 1));
        for (int pin = 0; pin < 12; pin++)
        {
            if (!IsPinned(pin) || sizes[pin] <= 1e-6 * largest) continue;
            throw new UnsolvableException(beam.Origin, Invariant(
                $"beam element {beam.Id} is a mechanism: its pins leave it free to move in its own freedom {pin % 6 + 1}, where it is loaded; remove a pin"));
        }
    }
}
