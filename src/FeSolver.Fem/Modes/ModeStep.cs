using FeSolver.Fem.Modes.Matrices;

namespace FeSolver.Fem.Modes;

/// <summary>One request for modes: a deck's eigenvalue subcase, or a load case that is to be buckled.</summary>
internal sealed record ModeStep(int Id, string Name, Restraints Restraints, ModeRange Range, Origin Origin = default)
{
    /// <summary>The index of the case whose loads buckle the model; null for vibration.</summary>
    public int? Case { get; init; }

    /// <summary>The index of a case that acts too, unscaled.</summary>
    public int? Preload { get; init; }

    /// <summary>For vibration.</summary>
    public MassKind Mass { get; init; }

    /// <summary>Buckles each of a model's cases on its own restraints.</summary>
    public static ModeStep[] ForEachCase(FeModel model) => [.. model.Cases.Select((loads, index) =>
        new ModeStep(loads.Id, loads.Name, loads.Restraints, new(ModeRange.UsualBuckling), loads.Origin) { Case = index })];
}
