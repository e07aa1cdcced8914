using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>The factor on a case's loads below which nothing of a rank may buckle.</summary>
internal sealed class RequiredFactors(CheckSettings settings, PillarRule pillars)
{
    /// <param name="isDynamic">Whether the case holds the accelerations of a seaway.</param>
    public double Of(Role role, bool isDynamic) => role switch
    {
        Role.Plating => settings.PlatingStability ?? settings.PanelBucklingFactor,
        Role.Pillar => settings.PillarStability ?? 1 / pillars.Allowed(isDynamic).Value,
        _ => settings.MemberStability,
    };
}
