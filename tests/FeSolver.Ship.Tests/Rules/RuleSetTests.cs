using FeSolver.Ship.Model;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Tests.Rules;

/// <summary>The branches that the tables in validation/rules do not reach, worked by hand.</summary>
public class RuleSetTests
{
    private const double Length = 52_282, Pwh = 7.276265, Exposure = (0.7 + 0.08 * 54.464) / 2.5, Factors = 1.05 * 1.1 * 1.25;

    private static readonly Vessel Yacht = new() { RuleLength = Length, WaterlineLength = 54_464, Depth = 5450, Draught = 2950, SpeedKnots = 16.5, ServiceGroup = "G6" };
    private static readonly Material Alloy = Material.BuiltIn[0], Steel = Material.BuiltIn[3];

    [Theory]
    [InlineData("lr-2022", "Plating", "InteriorDeck", 1, 93.75, 54.1266, double.NaN)]
    [InlineData("lr-2022", "Primary", "WeatherDeck", 1, 75, 43.3013, 625)]
    [InlineData("lr-2013", "Secondary", "InteriorDeck", 1, 75, 43.3013, 475)]
    [InlineData("lr-2022", "Plating", "Front", 1, 81.25, 46.9097, double.NaN)]
    [InlineData("lr-2022", "Primary", "Front", 1, 75, 43.3013, 475)]
    [InlineData("lr-2022", "Secondary", "Front", 2, 81.25, 46.9097, 400)]
    [InlineData("lr-2022", "Primary", "HouseTop", 1, 93.75, 54.1266, 400)]
    [InlineData("rina-2013", "Primary", "Side", 1, 110, 72.125, double.NaN)]
    [InlineData("abs-2000", "Pillar", "Side", 1, 87.5, double.NaN, double.NaN)]
    [InlineData("abs-2022", "Plating", "Side", 1, 74.8503, double.NaN, double.NaN)]
    public void LimitsFollowRoleAndLocation(string rule, string role, string location, int tier, double stress, double shear, double ratio)
    {
        var limits = RuleSets.Create(rule, new()).Limits(Enum.Parse<Role>(role), new(Enum.Parse<Location>(location), tier), Alloy);
        Assert.Equal(stress, limits.Stress.Value, 1e-4);
        Assert.Equal(shear, limits.Shear.Value, 1e-4);
        Assert.Equal(ratio, limits.SpanRatio.Value);
        Assert.Equal((!double.IsNaN(shear), !double.IsNaN(ratio)), (limits.Shear.Applies, limits.SpanRatio.Applies));
        Assert.Equal(role == "Plating" ? 0.01 : double.NaN, limits.PanelShare.Value);
    }

    [Theory]
    [InlineData("WeatherDeck", 1, 0.74, Factors * Pwh)]
    [InlineData("WeatherDeck", 1, 0.76, Factors * (Pwh + Exposure))]
    [InlineData("WeatherDeck", 1, 0.90, Factors * (1.25 * Pwh + Exposure))]
    [InlineData("WeatherDeck", 1, 0.95, Factors * (1.5 * Pwh + Exposure))]
    [InlineData("InteriorDeck", 1, 0.95, 1.05 * 1.1 * Pwh)]
    [InlineData("Front", 1, 0.60, Factors * 1.15 * Pwh)]
    [InlineData("Front", 1, 0.70, Factors * 1.25 * Pwh)]
    [InlineData("Front", 2, 0.90, Factors * 1.25 * Pwh)]
    public void LrPressureRisesForward(string location, int tier, double along, double kilopascals) =>
        Assert.Equal(kilopascals, 1e3 * RuleSets.Create("lr-2022", Yacht).Pressure(Role.Plating, At(Enum.Parse<Location>(location), along) with { Tier = tier }).Value, 1e-4);

    [Fact]
    public void AShelteredServiceLowersWallsButNotWeatherDecks()
    {
        var rule = RuleSets.Create("lr-2022", Yacht with { ServiceGroup = "G1" });
        Assert.Equal(1.05 * 1.1 * Pwh, 1e3 * rule.Pressure(Role.Plating, At(Location.WeatherDeck)).Value, 1e-4);
        Assert.Equal(1.05 * 1.1 * 0.6 * 0.8 * Pwh, 1e3 * rule.Pressure(Role.Plating, At(Location.Side)).Value, 1e-4);
    }

    [Fact]
    public void AbsHeadOnALowFrontIsMeasuredFromTheVesselsOwnOrigin()
    {
        var rule = RuleSets.Create("abs-2022", Yacht with { AftPerpendicular = -9600, Baseline = -5450 });
        var place = new Place(Location.Front, 1, new(0.75 * Length - 9600, 0, 2950 + 2000 - 5450));
        Assert.Equal(5.503, 100 * rule.Pressure(Role.Plating, place).Value, 1e-3);
        Assert.Equal(0.01 * 52.282 + 2.5, 100 * rule.Pressure(Role.Plating, place with { At = place.At with { Z = 9000 } }).Value, 1e-9);
        Assert.Empty(rule.Assumptions(Location.Front));
        Assert.Equal(2, RuleSets.Create("abs-2022", Yacht).Assumptions(Location.Front).Count());
    }

    [Theory]
    [InlineData("abs-2022", 0.5 * 10 * 0.35 * 9 * 1000 * 1.67 / 125)]
    [InlineData("abs-2000", 0.5 * 9.7282 * 9 * 1000 / 87.5)]
    [InlineData("rina-2013", double.NaN)]
    public void ACantileverIsNeverSizedAsIfItsEndsWereFixed(string rule, double modulus)
    {
        var required = RuleSets.Create(rule, Yacht).Require(Beam(Alloy) with { Ends = EndCondition.Cantilever }).Modulus;
        Assert.Equal(modulus, required.Value / 1e3, 1e-6);
        Assert.True(required.Applies);
    }

    [Fact]
    public void WhatARuleDoesNotCoverIsNotCheckedWithItsReason()
    {
        static void NotChecked(string rule, Vessel vessel, FittedItem item, string reason)
        {
            var scantling = Scantlings.Of(item, RuleSets.Create(rule, vessel));
            Assert.Equal(Verdict.NotChecked, scantling.Verdict);
            Assert.Contains(scantling.Checks, check => check.Reason.Contains(reason, StringComparison.Ordinal));
        }

        static FittedPlate Plate(Location location, Material material) => new("plate", new(At(location), 400, 1200, material), 20);

        NotChecked("abs-2022", Yacht with { RuleLength = 120_000 }, Plate(Location.Side, Alloy), "24 to 90 m");
        NotChecked("abs-2000", Yacht, Plate(Location.Side, Alloy), "walls");
        NotChecked("rina-2013", Yacht, Plate(Location.Side, Steel), "aluminium");
        NotChecked("lr-2022", Yacht, Plate(Location.Side, Steel), "steel.minimum");
        NotChecked("lr-2022", Yacht, Plate(Location.Side, Alloy with { Young = 14_000 }), "aluminium and steel");
        NotChecked("lr-2022", Yacht with { SpeedKnots = 30 }, Plate(Location.Side, Alloy), "displacement mode");
        NotChecked("lr-2022", Yacht with { SpeedKnots = null }, Plate(Location.Side, Alloy), "speed");
        NotChecked("lr-2022", Yacht with { ServiceGroup = null }, Plate(Location.Side, Alloy), "service_group");
        NotChecked("rina-2013", new(), Plate(Location.Side, Alloy), "rule_length");
        NotChecked("lr-2022", Yacht, new FittedMember("beam", Beam(Alloy), null), "no size");
        Assert.Contains("stress.pillar", RuleSets.Create("lr-2022", Yacht).Limits(Role.Pillar, default, Steel).Stress.Note);
    }

    [Fact]
    public void HalfARequirementCanStillFailAPlate() => Assert.Equal(
        Verdict.Fail,
        Scantlings.Of(new FittedPlate("plate", new(At(Location.Side), 400, 1200, Alloy), 3), RuleSets.Create("lr-2022", Yacht with { SpeedKnots = null })).Verdict);

    [Theory]
    [InlineData(3.6, true)]
    [InlineData(3.599, false)]
    public void TheVerdictTurnsAtTheRequirement(double thickness, bool passes) => Assert.Equal(
        passes ? Verdict.Pass : Verdict.Fail,
        Scantlings.Of(new FittedPlate("deck", new(At(Location.InteriorDeck), 300, 900, Alloy), thickness), RuleSets.Create("abs-2000", Yacht)).Verdict);

    [Theory]
    [InlineData("FlatBar", 100, 6, 0, 0, "web-thickness", 100 / 15.0)]
    [InlineData("Box", 300, 5, 150, 12, "web-thickness", 6)]
    [InlineData("Tee", 100, 2.5, 50, 6, "web-thickness", 3)]
    [InlineData("Tee", 200, 6, 200, 10, "flange-thickness", 12.5)]
    public void SlenderProfilesFailLr(string shape, double height, double web, double width, double flange, string check, double required)
    {
        var member = new FittedMember("beam", Beam(Alloy), new(Enum.Parse<ProfileShape>(shape), height, web, width, flange));
        var found = Scantlings.Of(member, RuleSets.Create("lr-2022", Yacht)).Checks.Single(candidate => candidate.Check == check);
        Assert.Equal((required, Verdict.Fail), (found.Value, found.Verdict));
    }

    [Fact]
    public void LrRequirementsAreBeamTheoryAtTheLimits()
    {
        foreach (var ends in Enum.GetValues<EndCondition>())
        {
            var member = Beam(Alloy) with { Ends = ends, OpeningFactor = 2 };
            var scantling = Scantlings.Of(new FittedMember("beam", member, new(ProfileShape.Tee, 200, 5, 80, 8)), RuleSets.Create("lr-2022", Yacht));
            Assert.Equal(scantling.Checks[0].Usage, scantling.Stress / 75, 1e-9);
            Assert.Equal(scantling.Checks[1].Usage, scantling.Deflection / (3000 / 625.0), 1e-9);
            Assert.Equal(scantling.Checks[2].Usage, scantling.ShearStress / (75 / Math.Sqrt(3)), 1e-9);
        }
    }

    [Fact]
    public void CrossSectionsAgreeWithTheBeamElementsSections()
    {
        Profile[] profiles =
        [
            new(ProfileShape.Bulb, 120, 7), new(ProfileShape.Angle, 100, 6, 50, 8) { CutOut = 30 }, new(ProfileShape.Tube, 70, 7.5),
            new(ProfileShape.Box, 90, 5, 60, 5) { IsClosed = true },
        ];
        foreach (var profile in profiles)
        {
            var (plated, alone) = (CrossSection.Of(profile, 0, 0), ProfileBeam.Section(profile));
            Assert.Equal(1, plated.Area / alone.Area, 1e-9);
            Assert.Equal(1, plated.Inertia / alone.InertiaZ, 1e-9);
        }
    }

    [Fact]
    public void AluminiumPlatingCountsForLessOnASteelMember()
    {
        var rule = RuleSets.Create("abs-2022", Yacht);
        Assert.Equal(750 * 69 / 206.0, rule.EffectiveBreadth(Beam(Steel) with { PlateMaterial = Alloy }), 1e-9);
    }

    private static Place At(Location location, double along = 0.5) => new(location, 1, new(along * Length, 0, 8000));

    private static MemberItem Beam(Material material) => new(At(Location.InteriorDeck), Role.Primary, 3000, 1000, EndCondition.Clamped, material, 5);
}
