using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using FeSolver.Sparse;

namespace FeSolver.Fem.Statics;

/// <summary>A field of displacements, and what is wanted from it; null for what is not.</summary>
/// <param name="Unbalance">Forces on the nodes, from which K u is taken away.</param>
internal sealed record Deformation(double[] Displacements, double[]? Unbalance)
{
    public ShellStress[]? ShellStresses { get; init; }

    public PlyStress[]? PlyStresses { get; init; }

    /// <summary>Added to.</summary>
    public BeamForces[]? BeamForces { get; init; }

    /// <summary>Found with the unbalance: the part of u K u in the shells' slight drilling ties, and the shell with most of it.</summary>
    public (double Sum, double Most, int Shell) Drilling { get; set; }
}

/// <summary>
/// One pass over the elements that sets each up once for all fields. Forces reach the nodes in the order of the elements,
/// a batch at a time, so that their sums do not depend on the number of threads.
/// </summary>
internal sealed class ElementForces
{
    private const int Width = ElementSet.MaxFreedoms, BatchForces = 16_384, TaskElements = 64;

    private readonly ElementSet elements;
    private readonly Deformation[] fields;
    private readonly int batch;

    // Field by field, the forces and the drilling energy of each element of the batch.
    private readonly double[] forces, drilling;
    private readonly int[]? firstPly;

    private ElementForces(ElementSet elements, Deformation[] fields)
    {
        (this.elements, this.fields) = (elements, fields);
        batch = Math.Min(elements.Count, Math.Max(16 * TaskElements, BatchForces / fields.Length));
        forces = new double[fields.Length * batch * Width];
        drilling = new double[fields.Length * batch];
        if (!fields.Any(field => field.PlyStresses is { Length: > 0 })) return;
        firstPly = new int[elements.FirstBeam + 1];
        for (int shell = 0; shell < elements.FirstBeam; shell++) firstPly[shell + 1] = firstPly[shell] + elements.Shells.PlyCount(shell);
    }

    public static void Run(ElementSet elements, Deformation[] fields, SolverOptions options, Action<double>? progress = null)
    {
        if (fields.Length == 0) return;
        var pass = new ElementForces(elements, fields);
        for (int start = 0; start < elements.Count; start += pass.batch)
        {
            int count = Math.Min(pass.batch, elements.Count - start);
            Loops.For((count - 1) / TaskElements + 1, options, task => pass.Compute(start, task * TaskElements, Math.Min(count, (task + 1) * TaskElements)));
            Loops.For(fields.Length, options, field => pass.Scatter(field, start, count));
            progress?.Invoke((double)(start + count) / elements.Count);
        }
    }

    /// <summary>Copies the six displacements of each of an element's nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gather(double[] displacements, ReadOnlySpan<int> nodes, Span<double> result)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            Span<double> from = displacements.AsSpan(6 * nodes[i], 6), to = result.Slice(6 * i, 6);
            Vector256.Create<double>(from).CopyTo(to);
            Vector128.Create<double>(from[4..]).CopyTo(to[4..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> ForcesOf(int field, int place) => forces.AsSpan((field * batch + place) * Width, Width);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compute(int start, int from, int to)
    {
        Span<double> workspace = stackalloc double[ShellElement.WorkspaceSize], u = stackalloc double[Width];
        Span<int> buffer = stackalloc int[ElementSet.MaxNodes];
        for (int place = from; place < to; place++)
        {
            int element = start + place;
            var nodes = elements.NodesOf(element, buffer);
            if (element < elements.FirstBeam)
            {
                var shell = elements.Shells.SetUp(element, workspace);
                for (int i = 0; i < fields.Length; i++)
                {
                    var field = fields[i];
                    Gather(field.Displacements, nodes, u);
                    drilling[i * batch + place] = shell.InternalForces(u, ForcesOf(i, place), out var stress);
                    if (field.ShellStresses != null) field.ShellStresses[element] = stress;
                    if (firstPly != null && field.PlyStresses != null) shell.PlyStresses(u, field.PlyStresses.AsSpan(firstPly[element]));
                }
            }
            else if (element < elements.FirstConnector)
            {
                var beam = elements.Beam(element - elements.FirstBeam, workspace);
                for (int i = 0; i < fields.Length; i++)
                {
                    Gather(fields[i].Displacements, nodes, u);
                    var sections = beam.InternalForces(u, ForcesOf(i, place));
                    if (fields[i].BeamForces is { } results) results[element - elements.FirstBeam] += sections;
                }
            }
            else
            {
                for (int i = 0; i < fields.Length; i++)
                {
                    Gather(fields[i].Displacements, nodes, u);
                    elements.Connectors[element - elements.FirstConnector].InternalForces(u, ForcesOf(i, place));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(int field, int start, int count)
    {
        if (fields[field].Unbalance is not { } unbalance) return;
        Span<int> buffer = stackalloc int[ElementSet.MaxNodes];
        var (sum, most, shell) = fields[field].Drilling;
        for (int place = 0; place < count; place++)
        {
            double energy = start + place < elements.FirstBeam ? drilling[field * batch + place] : 0;
            sum += energy;
            if (energy > most) (most, shell) = (energy, start + place);
            var nodes = elements.NodesOf(start + place, buffer);
            var own = ForcesOf(field, place);
            for (int i = 0; i < nodes.Length; i++)
            {
                Span<double> from = own.Slice(6 * i, 6), to = unbalance.AsSpan(6 * nodes[i], 6);
                (Vector256.Create<double>(to) - Vector256.Create<double>(from)).CopyTo(to);
                (Vector128.Create<double>(to[4..]) - Vector128.Create<double>(from[4..])).CopyTo(to[4..]);
            }
        }

        fields[field].Drilling = (sum, most, shell);
    }
}
