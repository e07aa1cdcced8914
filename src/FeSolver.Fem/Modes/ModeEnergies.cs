using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Statics;
using FeSolver.Sparse;

namespace FeSolver.Fem.Modes;

/// <summary>Where a mode's energy lies.</summary>
/// <param name="Shares">For each shell and then each beam. What they leave of 1 is in springs or in point masses.</param>
/// <param name="Total">Shape' K Shape or Shape' M Shape, which is twice the energy.</param>
internal sealed record EnergyShares(double[] Shares, double Total)
{
    /// <summary>Of strain energy: the share in the slight ties of shells about their normal.</summary>
    public double Drilling { get; init; }
}

/// <summary>The strain and kinetic energy of modes, element by element. Each element is set up once for all the modes.</summary>
internal static class ModeEnergies
{
    /// <summary>It is found from the strains, so that a rigid motion has far less than the rounding of K would give it.</summary>
    public static EnergyShares[] Strain(ElementSet elements, IReadOnlyList<Mode> modes, SolverOptions options)
    {
        double[][] energies = [.. modes.Select(_ => new double[elements.Count])];
        float[][] drilling = [.. modes.Select(_ => new float[elements.FirstBeam])];
        if (modes.Count > 0) Loops.ForEach(elements.Count, options, element => AddStrain(elements, element, modes, energies, drilling));
        return [.. energies.Select((ofMode, mode) =>
        {
            var shares = SharesOf(ofMode, elements.FirstConnector);
            return shares with { Drilling = shares.Total > 0 ? drilling[mode].Sum() / shares.Total : 0 };
        })];
    }

    public static EnergyShares[] Kinetic(ModalElements elements, MassOptions mass, IReadOnlyList<Mode> modes, SolverOptions options)
    {
        var matrix = new MassMatrix(elements, mass);
        double[][] energies = [.. modes.Select(_ => new double[elements.Count])];
        if (modes.Count > 0) Loops.ForEach(elements.Count, options, element => AddKinetic(matrix, element, modes, energies));
        return Array.ConvertAll(energies, ofMode => SharesOf(ofMode, elements.Stiffness.FirstConnector));
    }

    private static EnergyShares SharesOf(double[] energies, int listed)
    {
        double total = energies.Sum();
        return new(Array.ConvertAll(energies[..listed], energy => total > 0 ? energy / total : 0), total);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddStrain(ElementSet elements, int element, IReadOnlyList<Mode> modes, double[][] energies, float[][] drilling)
    {
        Span<double> workspace = stackalloc double[ShellElement.WorkspaceSize];
        Span<double> u = stackalloc double[ElementSet.MaxFreedoms], forces = stackalloc double[ElementSet.MaxFreedoms];
        var nodes = elements.NodesOf(element, stackalloc int[ElementSet.MaxNodes]);
        bool isShell = element < elements.FirstBeam, isBeam = !isShell && element < elements.FirstConnector;
        var shell = isShell ? elements.Shells.SetUp(element, workspace) : default;
        var beam = isBeam ? elements.Beam(element - elements.FirstBeam, workspace) : default;
        for (int mode = 0; mode < modes.Count; mode++)
        {
            ElementForces.Gather(modes[mode].Shape, nodes, u);
            if (isShell) drilling[mode][element] = (float)shell.InternalForces(u, forces, out _);
            else if (isBeam) beam.InternalForces(u, forces);
            else elements.Connectors[element - elements.FirstConnector].InternalForces(u, forces);
            energies[mode][element] = SmallMatrix.LongDot(u[..(6 * nodes.Length)], forces);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddKinetic(MassMatrix mass, int element, IReadOnlyList<Mode> modes, double[][] energies)
    {
        var nodes = mass.NodesOf(element, stackalloc int[ElementSet.MaxNodes]);
        int size = 6 * nodes.Length;
        Span<double> matrix = stackalloc double[size * size], u = stackalloc double[size];
        mass.Compute(element, matrix);
        for (int mode = 0; mode < modes.Count; mode++)
        {
            ElementForces.Gather(modes[mode].Shape, nodes, u);
            for (int row = 0; row < size; row++) energies[mode][element] += u[row] * SmallMatrix.LongDot(u, matrix[(row * size)..]);
        }
    }
}
