using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Rules;

/// <summary>One edition of one society's rules, for one vessel. Immutable; all values are in N, mm and MPa.</summary>
internal interface IRuleSet
{
    /// <summary>As in files: "lr-2022".</summary>
    string Name { get; }

    /// <summary>The rule and its edition in words.</summary>
    string Title { get; }

    IReadOnlyList<Coefficient> Coefficients { get; }

    /// <summary>The check of pillars, which the rule sets of one file share.</summary>
    PillarRule Pillars { get; }

    /// <summary>The check of plates and stiffeners for buckling, which they share too.</summary>
    BucklingRule Buckling { get; }

    /// <summary>Whether the file gives the vessel's length, and so asks for this rule's pressures.</summary>
    bool HasVessel { get; }

    /// <summary>What a finite-element result may reach.</summary>
    FeLimits Limits(Role role, Place place, Material material);

    /// <summary>The design pressure on the plating, or on the members of one rank.</summary>
    RuleValue Pressure(Role rank, Place place, Working? working = null);

    PlateRequirements Require(in PlateItem plate, Working? working = null);

    MemberRequirements Require(in MemberItem member, Working? working = null);

    /// <summary>The breadth of plating that bends with the member, as if it were of the member's material.</summary>
    double EffectiveBreadth(in MemberItem member, Working? working = null);

    Proportions Proportions(ProfileShape shape, Material material);

    /// <summary>Whether the pressure here depends on the position along the ship, and on the height.</summary>
    (bool X, bool Z) UsesPosition(Location location);

    /// <summary>Warnings about particulars that the pressure here needs and that were assumed.</summary>
    IEnumerable<string> Assumptions(Location location);
}

/// <param name="Stress">Von Mises and normal stress, MPa.</param>
/// <param name="Shear">MPa.</param>
/// <param name="SpanRatio">A member may deflect by its span over this.</param>
/// <param name="PanelShare">A panel may deflect by this share of its short side.</param>
internal readonly record struct FeLimits(RuleValue Stress, RuleValue Shear, RuleValue SpanRatio, RuleValue PanelShare);
