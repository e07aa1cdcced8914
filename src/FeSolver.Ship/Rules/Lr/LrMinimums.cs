using FeSolver.Ship.Profiles;
using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Lr;

/// <summary>LR's least thicknesses and proportions, whatever the load. We have those for aluminium.</summary>
internal sealed class LrMinimums(CoefficientStore store, Particulars vessel)
{
    private readonly Coefficient reference = store.Factor("minimum.material", 385, Thesis, "numerator of km", "MPa");
    private readonly Coefficient service = store.Factor("minimum.service_type", 1, Thesis, "service type factor ω of yachts");
    private readonly Row strengthDeck = Declare(store, "strength_deck", 0.5, 1.4, 3.5);
    private readonly Row deck = Declare(store, "deck", 0.3, 1.3, 3);
    private readonly Row side = Declare(store, "side", 0.4, 1.1, 3);
    private readonly Row lowestFront = Declare(store, "lowest_front", 0.62, 1.8, 3.5);
    private readonly Row upperFront = Declare(store, "upper_front", 0.55, 1.5, 3);
    private readonly Row aftEnd = Declare(store, "aft_end", 0.25, 0.7, 2.5);
    private readonly Row bulkhead = Declare(store, "bulkhead", 0.43, 1.2, 3);
    private readonly Coefficient flatBar = store.Factor("proportions.flat_bar", 15, Thesis, "greatest hw/tw of a flat bar");
    private readonly Coefficient web = store.Factor("proportions.web", 50, Thesis, "greatest hw/tw of a flanged profile");
    private readonly Coefficient flange = store.Factor("proportions.flange", 16, Thesis, "greatest bf/tf");
    private readonly Coefficient least = store.Term("proportions.least", 3, Thesis, "least thickness of a web", "mm");
    private readonly Coefficient steelPlating = store.Missing("steel.minimum", "least thickness of steel plating", "mm");
    private readonly Coefficient steelFlatBar = store.Missing("steel.flat_bar", "greatest hw/tw of a steel flat bar");
    private readonly Coefficient steelWeb = store.Missing("steel.web", "greatest hw/tw of a flanged steel profile");
    private readonly string? lacksLength = vessel.Lacks("rule_length");

    public RuleValue Thickness(Place place, Material material, Working? working)
    {
        if (!material.IsAluminium())
        {
            if (steelPlating.IsOverridden) working?.Add("t min", steelPlating, "mm", $"{steelPlating}");
            return steelPlating.Given;
        }

        if (lacksLength != null) return RuleValue.NotCovered(lacksLength);
        var (slope, constant, floor) = place.Location switch
        {
            _ when place.IsDeck => place.Has(Features.StrengthDeck) ? strengthDeck : deck,
            Location.Front => place.IsLowestFront ? lowestFront : upperFront,
            Location.AftEnd => aftEnd,
            Location.Bulkhead => bulkhead,
            _ => side,
        };
        double km = reference / (material.Proof + material.Ultimate);
        double thickness = service * Math.Max(Math.Sqrt(km) * (slope * Math.Sqrt(vessel.Length) + constant), floor);
        working?.Add("km", km, "", $"{reference} / ({material.Proof:σa} + {material.Ultimate:σu})");
        working?.Add("t min", thickness, "mm", $"{service:ω} × max(√({km:km}) × ({slope} × √({vessel.Length:L}) + {constant}), {floor})");
        return thickness;
    }

    public Proportions Proportions(ProfileShape shape, Material material) => shape switch
    {
        ProfileShape.Tube => Rules.Proportions.None,
        ProfileShape.FlatBar => new((material.IsAluminium() ? flatBar : steelFlatBar).Given, RuleValue.NoCriterion, least.Given),
        _ => new((material.IsAluminium() ? web : steelWeb).Given, shape == ProfileShape.Bulb ? RuleValue.NoCriterion : flange.Given, least.Given),
    };

    private static Row Declare(CoefficientStore store, string where, double slope, double constant, double floor)
    {
        string meaning = $"least thickness of {where.Replace('_', ' ')} plating";
        var line = store.Line($"minimum.{where}", slope, constant, Thesis, meaning, "mm");
        return new(line.Slope, line.Base, store.Term($"minimum.{where}.least", floor, Thesis, $"{meaning}: its floor", "mm"));
    }

    private sealed record Row(Coefficient Slope, Coefficient Base, Coefficient Floor);
}
