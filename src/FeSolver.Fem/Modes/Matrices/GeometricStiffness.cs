using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;
using FeSolver.Sparse;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>The stiffness that a solved case's stresses add, which is negative under compression. Loads keep their direction.</summary>
internal sealed class GeometricStiffness : IModelMatrix
{
    private readonly ModalElements elements;
    private readonly ElementSet set;
    private readonly CaseResult result;
    private readonly Vec3 acceleration;
    private readonly SectionPoint[] thirdMoments;
    private readonly ILookup<int, RigidArm> arms;

    public GeometricStiffness(ModalElements elements, CaseResult result, SolverOptions options)
    {
        (this.elements, set, this.result) = (elements, elements.Stiffness, result);
        foreach (var (term, factor) in Combinations.TermsOf(set.Model, result.Case)) acceleration += term.Acceleration * factor;
        thirdMoments = Array.ConvertAll(set.Model.BeamSections, section => BeamGeometricStiffness.ThirdMoments(section.PropertiesAt(0.5)));
        arms = RigidArms.Of(set, result, acceleration, options).ToLookup(arm => arm.Node);
    }

    public int Count => elements.Count;

    public ReadOnlySpan<int> NodesOf(int element, Span<int> buffer) => elements.NodesOf(element, buffer);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(int element, Span<double> matrix)
    {
        var sum = elements.Empty(element, matrix);
        if (element < set.FirstBeam)
        {
            ShellGeometricStiffness.Add(elements, element, Displacements(element, stackalloc double[ElementSet.MaxFreedoms]), acceleration, sum);
        }
        else if (element < set.FirstConnector)
        {
            int index = element - set.FirstBeam;
            ref readonly var beam = ref set.Model.Beams[index];
            BeamGeometricStiffness.Add(new(elements, index), beam, result.BeamForces[index], thirdMoments[beam.Section], acceleration, sum);
        }
        else if (element >= elements.FirstLoneNode)
        {
            foreach (var (_, force, arm) in arms[elements.LoneNode(element)]) sum.AddArm(0, force, arm);
        }
    }

    /// <summary>The largest strain in any shell or beam.</summary>
    public double LargestStrain(SolverOptions options)
    {
        var strains = new double[set.FirstConnector];
        Loops.ForEach(strains.Length, options, element => strains[element] = StrainOf(element));
        return strains.DefaultIfEmpty().Max();
    }

    /// <summary>A section need have no stress points, so its moments are also taken at its radii of gyration.</summary>
    private static double StressOf(SectionProperties section, in SectionForces forces)
    {
        double AtRadius(double moment, double inertia) => inertia * section.Area > 0 ? Math.Abs(moment) / Math.Sqrt(inertia * section.Area) : 0;
        double bending = AtRadius(forces.MomentY, section.InertiaY) + AtRadius(forces.MomentZ, section.InertiaZ);
        return Math.Max(BeamStress.Of(section, forces).VonMises, bending + AtRadius(forces.Torque, section.Torsion));
    }

    private double StrainOf(int element)
    {
        if (element < set.FirstBeam)
        {
            var shell = set.Shells.SetUp(element, stackalloc double[ShellElement.WorkspaceSize]);
            return shell.Prestress(Displacements(element, stackalloc double[ElementSet.MaxFreedoms])).LargestStrain;
        }

        int beam = element - set.FirstBeam;
        var section = set.Model.BeamSections[set.Model.Beams[beam].Section];
        var (a, b) = result.BeamForces[beam];
        double stress = Math.Max(StressOf(section.PropertiesAt(0), a), StressOf(section.PropertiesAt(1), b));
        return section.Material.Young > 0 ? stress / section.Material.Young : 0;
    }

    private Span<double> Displacements(int shell, Span<double> buffer)
    {
        ElementForces.Gather(result.Displacements, set.NodesOf(shell, stackalloc int[ElementSet.MaxNodes]), buffer);
        return buffer;
    }
}
