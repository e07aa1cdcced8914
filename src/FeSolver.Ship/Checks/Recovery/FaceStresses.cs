using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>A deck may ask for stresses inside a plate, at its middle even, where they hide its bending. The checks need its faces.</summary>
internal static class FaceStresses
{
    /// <summary>The same result with each solid plate's stresses at its faces, or further out; NaN where one height cannot give them.</summary>
    public static CaseResult Of(FeModel model, CaseResult result)
    {
        static bool HasOwnFibres(ShellSection section) => section is PlateSection { Bending: not null, BendingRatio: 1 } plate && (plate.BottomFibre ?? plate.TopFibre) != null;

        if (!Array.Exists(model.ShellSections, HasOwnFibres)) return result;
        return result with
        {
            ShellStresses = [.. result.ShellStresses.Select((stress, shell) =>
            {
                if (model.ShellSections[model.Shells[shell].Section] is not PlateSection plate || !HasOwnFibres(plate)) return stress;
                double half = ShellGeometry.Thickness(model, shell) / 2, bottom = plate.BottomFibre ?? -half, top = plate.TopFibre ?? half;
                PlaneStress At(double height) => (stress.Bottom * (top - height) + stress.Top * (height - bottom)) * (top == bottom ? double.NaN : 1 / (top - bottom));

                return new ShellStress(At(Math.Min(-half, Math.Min(bottom, top))), At(Math.Max(half, Math.Max(bottom, top))));
            })],
        };
    }
}
