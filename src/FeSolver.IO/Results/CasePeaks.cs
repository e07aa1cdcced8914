using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;

namespace FeSolver.IO.Results;

/// <summary>A case's largest translation and von Mises stress, with the ids of their node and element.</summary>
internal readonly record struct CasePeaks(double Displacement, int Node, double VonMises, int Element)
{
    public static CasePeaks Of(FeModel model, CaseResult result)
    {
        var (displacement, node) = Largest(model.Nodes.Length, index => result.Translation(index).Length);
        int shells = model.Shells.Length;
        var (stress, element) = Largest(shells + model.Beams.Length, index => VonMisesOf(model, result, index));
        return new(displacement, node < 0 ? 0 : model.Nodes[node].Id, stress, element < 0 ? 0 : element < shells ? model.Shells[element].Id : model.Beams[element - shells].Id);
    }

    /// <summary>On a shell's worse face or at a beam's worse end. Elements count the shells and then the beams.</summary>
    public static double VonMisesOf(FeModel model, CaseResult result, int element)
    {
        if (element < model.Shells.Length) return result.ShellStresses[element].VonMises;
        int beam = element - model.Shells.Length;
        var section = model.BeamSections[model.Beams[beam].Section];
        var (a, b) = result.BeamForces[beam];
        return Math.Max(BeamStress.Of(section.PropertiesAt(0), a).VonMises, BeamStress.Of(section.PropertiesAt(1), b).VonMises);
    }

    private static (double Value, int Index) Largest(int count, Func<int, double> valueOf)
    {
        (double Value, int Index) best = (0, count > 0 ? 0 : -1);
        for (int index = 0; index < count; index++)
        {
            if (valueOf(index) is var value && value > best.Value) best = (value, index);
        }

        return best;
    }
}
