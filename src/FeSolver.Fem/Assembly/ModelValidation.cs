using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using static System.FormattableString;

namespace FeSolver.Fem.Assembly;

/// <summary>Logs every fault in a model's values. Its indices are taken to be in range: the readers report missing references.</summary>
internal static class ModelValidation
{
    public static void Run(FeModel model, DiagnosticLog log)
    {
        if (model.ElementCount == 0) log.Error(default, "the model has no elements; add shells, beams or springs");
        if (model.Cases.Length == 0) log.Error(default, "the model has no load case; add one");
        foreach (ref readonly var node in model.Nodes.AsSpan())
        {
            if (!IsFinite(node.Position)) log.Error(node.Origin, Invariant($"node {node.Id} has a position that is not a number, or is out of range; correct it"));
        }

        ShellValidation.Run(model, log);
        BeamValidation.Run(model, log);
        foreach (var section in model.ShellSections.Where(section => !double.IsFinite(ShellGeometry.Mass(section).PerArea)))
            log.Error(section.Origin, Invariant($"shell property {section.Id} has a mass that is not a number; correct its density"));
        foreach (var spring in model.Springs.Where(spring => !IsStiffness(spring.Stiffness)))
            log.Error(spring.Origin, Invariant($"spring {spring.Id} has a stiffness that is negative or not a number; correct it"));
        foreach (var bush in model.Bushes.Where(bush => !bush.Stiffness.All(IsStiffness) || !IsFinite(bush.Position + bush.Axes.X + bush.Axes.Y + bush.Axes.Z)))
            log.Error(bush.Origin, Invariant($"bush {bush.Id} has a negative stiffness, or a stiffness, position or axis that is not a number; correct it"));
        foreach (var mass in model.Masses.Where(mass => !IsFinite(mass.Offset * mass.Mass + mass.Inertia.X + mass.Inertia.Y + mass.Inertia.Z)))
            log.Error(mass.Origin, Invariant($"mass {mass.Id} has a value or an offset that is not a number; correct it"));

        for (int index = 0; index < model.Cases.Length; index++)
        {
            var loadCase = model.Cases[index];
            if (Fault(loadCase, index) is { } fault) log.Error(loadCase.Origin, $"{ModelWords.Case(loadCase)} {fault}");
        }
    }

    /// <summary>Logs each enforced value that no support holds, or that contradicts another.</summary>
    public static void CheckEnforced(FeModel model, LoadCase loadCase, Elimination ties, DiagnosticLog log)
    {
        Dictionary<int, double> values = [];
        foreach (var (node, component, value, origin) in loadCase.Enforced)
        {
            int freedom = 6 * node + component;
            string? fault = !double.IsFinite(value) ? "an enforced value that is not a number; correct it"
                : !Elimination.Has(ties.Held, freedom) ? "an enforced value but no support; hold that freedom too"
                : !values.TryAdd(freedom, value) && values[freedom] != value ? "two different enforced values; keep one" : null;
            if (fault != null) log.Error(origin, $"in {ModelWords.Case(loadCase)}, {ModelWords.Freedom(model, freedom)} has {fault}");
        }
    }

    private static bool IsFinite(Vec3 vector) => double.IsFinite(vector.Dot(vector));

    private static bool IsStiffness(double value) => value >= 0 && double.IsFinite(value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string? Fault(LoadCase loadCase, int index)
    {
        if (loadCase.Combination.Any(part => part.Case < 0 || part.Case >= index)) return "combines a case that does not come before it; move it after its parts";
        bool finite = IsFinite(loadCase.Acceleration) && loadCase.Combination.All(part => double.IsFinite(part.Factor));
        foreach (ref readonly var load in loadCase.NodalLoads.AsSpan()) finite &= IsFinite(load.Force) && IsFinite(load.Moment);
        foreach (ref readonly var load in loadCase.Pressures.AsSpan()) finite &= IsFinite(new(load.A, load.B, load.C + load.D)) && IsFinite(load.Direction);
        foreach (ref readonly var load in loadCase.BeamLoads.AsSpan())
        {
            finite &= IsFinite(load.AtStart) && IsFinite(load.AtEnd);
            if (!(load.Start >= 0 && load.End >= load.Start && load.End <= 1)) return "has a load that lies beyond the end of its beam, or runs backwards; correct its positions";
        }

        return finite ? null : "has a load or a factor that is not a number, or is out of range; correct it";
    }
}
