using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Ship.Model;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Spatial;

namespace FeSolver.Ship.Tests;

/// <summary>Small models, made in memory.</summary>
internal static class Decks
{
    public static Material Aluminium { get; } = Material.BuiltIn.Single(material => material.Name == "5083-O");

    public static Criteria Lr { get; } = new([RuleSets.Create("lr-2022", new() { RuleLength = 40_000, WaterlineLength = 40_000 })], new());

    public static RunContext Run() => new(new(), new(), new() { MaxDegreeOfParallelism = 1 }) { Analysis = new() { Solver = new() { Threads = 1 } } };

    /// <summary>A flat deck, clamped all round, under a pressure in MPa.</summary>
    public static ShipModel Clamped(double length, double breadth, double thickness, double pressure, params MemberGroup[] members)
    {
        Vec3[] corners = [new(0, 0, 0), new(length, 0, 0), new(length, breadth, 0), new(0, breadth, 0)];
        return new("deck")
        {
            Plates = [new("deck", [corners], thickness, Aluminium, Location.InteriorDeck) { Members = members }],
            Supports = [.. Rings.Sides(corners).Select(side => new SupportRegion(Box.Around(side.Start, side.End), Freedoms.All))],
            Cases = [new("pressure", [new UniformPressure(new([], Box.Everywhere), null, pressure)])],
        };
    }

    /// <summary>3.6 m by 2 m, with three longitudinals on two beams.</summary>
    public static ShipModel Framed(double pressure, double thickness = 6) => Clamped(3600, 2000, thickness, pressure,
        Longitudinals(new(ProfileShape.FlatBar, 60, 6)),
        new("beams", new(ProfileShape.Tee, 150, 6, 60, 8), Aluminium, Role.Primary) { Layout = new(Vec3.UnitX, -Vec3.UnitZ) { Spacing = 1200 } });

    public static MemberGroup Longitudinals(Profile profile) =>
        new("longitudinals", profile, Aluminium, Role.Secondary) { Layout = new(Vec3.UnitY, -Vec3.UnitZ) { Spacing = 500 } };
}
