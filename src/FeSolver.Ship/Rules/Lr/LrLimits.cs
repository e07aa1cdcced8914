using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Lr;

/// <summary>LR's limiting stress coefficients and span ratios, which serve the scantling formulas and the FE checks alike.</summary>
internal sealed class LrLimits(CoefficientStore store)
{
    private readonly Coefficient strengthDeck = Plating(store, "strength_deck", 0.75);
    private readonly Coefficient bow = Plating(store, "bow_strength_deck", 0.65);
    private readonly Coefficient deck = Plating(store, "deck", 0.75);
    private readonly Coefficient side = Plating(store, "side", 0.75);
    private readonly Coefficient lowestFront = Plating(store, "lowest_front", 0.65);
    private readonly Coefficient upperFront = Plating(store, "upper_front", 0.75);
    private readonly Coefficient aftEnd = Plating(store, "aft_end", 0.75);
    private readonly Coefficient bulkhead = Plating(store, "bulkhead", 0.65);
    private readonly Stiffening decks = Stiffeners(store, "deck", 0.60, 625, 475);
    private readonly Stiffening houseTops = Stiffeners(store, "house_top", 0.75, 400, 400);
    private readonly Stiffening lowestFronts = Stiffeners(store, "lowest_front", 0.60, 475, 400);
    private readonly Stiffening upperFronts = Stiffeners(store, "upper_front", 0.65, 475, 400);
    private readonly Stiffening sides = Stiffeners(store, "side", 0.75, 475, 400);
    private readonly Stiffening aftEnds = Stiffeners(store, "aft_end", 0.75, 475, 400);
    private readonly Stiffening bulkheads = Stiffeners(store, "bulkhead", 0.65, 475, 400);
    private readonly Coefficient pillar = store.Missing("stress.pillar", "stress coefficient of pillars");

    public Coefficient Stress(Role role, Place place, bool isForward) => role switch
    {
        Role.Pillar => pillar,
        Role.Plating => place.Location switch
        {
            _ when place.IsDeck => !place.Has(Features.StrengthDeck) ? deck : isForward && place.IsExposedDeck ? bow : strengthDeck,
            Location.Front => place.IsLowestFront ? lowestFront : upperFront,
            Location.AftEnd => aftEnd,
            Location.Bulkhead => bulkhead,
            _ => side,
        },
        _ => Of(place).Stress,
    };

    /// <summary>The user's coefficient for pillars, or else the lowest that the rule has for primary members.</summary>
    public RuleValue PillarStress()
    {
        if (pillar.IsOverridden) return pillar.Given;
        var lowest = new[] { decks, houseTops, lowestFronts, upperFronts, sides, aftEnds, bulkheads }.Select(members => members.Stress).MinBy(stress => stress.Value)!;
        return new(lowest, $"{pillar.Key} is not built in, so the lowest coefficient of primary members is used ({lowest.Key})");
    }

    public Coefficient SpanRatio(Role rank, Place place) => rank == Role.Secondary ? Of(place).Secondary : Of(place).Primary;

    private Stiffening Of(Place place) => place.Location switch
    {
        Location.InteriorDeck or Location.WeatherDeck => decks,
        Location.HouseTop => houseTops,
        Location.Front => place.IsLowestFront ? lowestFronts : upperFronts,
        Location.AftEnd => aftEnds,
        Location.Bulkhead => bulkheads,
        _ => sides,
    };

    private static Coefficient Plating(CoefficientStore store, string where, double stress) =>
        store.Factor($"stress.plating.{where}", stress, Thesis, $"fσ of {where.Replace('_', ' ')} plating");

    private static Stiffening Stiffeners(CoefficientStore store, string where, double stress, double primary, double secondary) => new(
        store.Factor($"stress.member.{where}", stress, Thesis, $"fσ of {where.Replace('_', ' ')} members"),
        store.Factor($"span_ratio.primary.{where}", primary, Thesis, $"fδ of primary {where.Replace('_', ' ')} members"),
        store.Factor($"span_ratio.secondary.{where}", secondary, Thesis, $"fδ of secondary {where.Replace('_', ' ')} members"));

    private sealed record Stiffening(Coefficient Stress, Coefficient Primary, Coefficient Secondary);
}
