using static FeSolver.Ship.Rules.Confirmation;
using Line = (FeSolver.Ship.Rules.Coefficient Slope, FeSolver.Ship.Rules.Coefficient Base);
using Station = (double At, FeSolver.Ship.Rules.Coefficient Value);

namespace FeSolver.Ship.Rules.Abs;

/// <summary>The design heads of ABS 2022 on decks and on the walls of superstructures, in m.</summary>
internal sealed class AbsHeads(CoefficientStore store, Particulars vessel)
{
    private readonly Line forwardDeck = store.Line("head.forward_deck", 0.02, 0.46, Transcription, "head on exposed decks in the forward quarter", "m");
    private readonly Line exposedDeck = store.Line("head.exposed_deck", 0.01, 0.46, Thesis, "head on other exposed superstructure decks", "m");
    private readonly Line highTop = store.Line("head.high_top", 0.01, 0.15, Transcription, "head on house tops above the second tier", "m");
    private readonly Line girderDeck = store.Line("head.hull_girder_deck", 0.01, 0.30, Transcription, "head on interior decks of the hull girder", "m");
    private readonly Line innerDeck = store.Line("head.interior_deck", 0, 0.35, Transcription, "head on other interior decks", "m");
    private readonly Line firstTier = store.Line("wall.a.first_tier", 1 / 120.0, 2, Transcription, "a of fronts and superstructure sides, lowest tier");
    private readonly Line secondTier = store.Line("wall.a.second_tier", 1 / 120.0, 1, Transcription, "a of the same, second tier");
    private readonly Line sheltered = store.Line("wall.a.other", 1 / 150.0, 0.5, Transcription, "a of higher tiers, protected fronts and deckhouse sides");
    private readonly Line aftEnd = store.Line("wall.a.aft_end", 0.001, 0.7, Transcription, "a of aft ends aft of amidships");
    private readonly Coefficient aftFall = store.Term("wall.a.aft_end.fall", 0.8, Transcription, "factor on x/L in the same");
    private readonly Line forwardEnd = store.Line("wall.a.forward_aft_end", 0.001, 0.5, Transcription, "a of aft ends forward of amidships");
    private readonly Coefficient forwardFall = store.Term("wall.a.forward_aft_end.fall", 0.4, Transcription, "factor on x/L in the same");
    private readonly Station[] positions = Stations(store, "b", "% of L", "", [10, 20, 30, 40, 50, 60, 70, 80, 90], [1.19, 1.10, 1.04, 1, 1, 1.05, 1.15, 1.29, 1.49]);
    private readonly Station[] waves = Stations(store, "f", "m of L", "m", [24, 40, 60, 80, 90], [1.24, 2.57, 4.07, 5.41, 6]);
    private readonly Coefficient service = store.Factor("wall.service", 1, Transcription, "service factor k; 0.85 for restricted service");
    private readonly Coefficient superstructure = store.Factor("wall.superstructure", 1, Transcription, "c of a superstructure");
    private readonly Coefficient deckhouse = store.Factor("wall.deckhouse", 0.85, Transcription, "c of a deckhouse");
    private readonly Line leastFront = store.Line("wall.least.front", 0.01, 2.5, Transcription, "least head on the lowest unprotected front", "m");
    private readonly Line leastLow = store.Line("wall.least.low", 0.005, 1.25, Transcription, "least head on other walls of tiers 1 and 2", "m");
    private readonly Line leastHigh = store.Line("wall.least.high", 0, 1.5, Transcription, "least head on higher walls", "m");
    private readonly string? lacksLength = vessel.Lacks("rule_length");
    private readonly string? lacksDraught = vessel.Lacks("rule_length", "draught");

    public RuleValue At(Place place, Working? working)
    {
        if ((place.IsDeck ? lacksLength : lacksDraught) is { } gap) return RuleValue.NotCovered(gap);
        if (!place.IsDeck) return OnWall(place, working);

        // We have no head for an exposed strength deck aft, so it takes the greatest that we have.
        var line = place.Location switch
        {
            Location.InteriorDeck => place.Has(Features.StrengthDeck) ? girderDeck : innerDeck,
            Location.HouseTop when place.Tier > 2 => highTop,
            _ => place.Has(Features.StrengthDeck) || vessel.IsInForwardQuarter(place.At) ? forwardDeck : exposedDeck,
        };
        return Evaluate("h", line, "m", working);
    }

    private double OnWall(Place place, Working? working)
    {
        double along = Math.Clamp(vessel.ShareOfLength(place.At), 0, 1), height = vessel.AboveKeel(place.At.Z), y = height - vessel.Draught;
        working?.Add("y", y, "m", $"{height:z} - {vessel.Draught:T}");
        bool isOpenFront = place.Location == Location.Front && !place.Has(Features.Protected);
        double a = place.Location is Location.AftEnd or Location.Bulkhead
            ? OnAftEnd(along, place.Location == Location.Bulkhead || along <= 0.5, working)
            : Evaluate("a", !(isOpenFront || place.Location == Location.Side) || place.Tier > 2 ? sheltered : place.Tier == 2 ? secondTier : firstTier, "", working);
        double b = Interpolate("b", positions, 100 * along, "", working), f = Interpolate("f", waves, vessel.Length, "m", working);
        var c = place.Location == Location.DeckhouseSide || place.Has(Features.Deckhouse) ? deckhouse : superstructure;
        double wave = a * service * (b * f - y) * c;
        working?.Add("h wave", wave, "m", $"{a:a} × {service:k} × ({b:b} × {f:f} - {y:y}) × {c:c}");
        double least = Evaluate("h min", isOpenFront && place.Tier <= 1 ? leastFront : place.Tier <= 2 ? leastLow : leastHigh, "m", working);
        working?.Add("h", Math.Max(wave, least), "m", $"max({wave:h wave}, {least:h min})");
        return Math.Max(wave, least);
    }

    private double OnAftEnd(double along, bool isAft, Working? working)
    {
        var ((slope, constant), fall) = isAft ? (aftEnd, aftFall) : (forwardEnd, forwardFall);
        double a = constant + slope * vessel.Length - fall * along;
        working?.Add("a", a, "", $"{constant} + {slope} × {vessel.Length:L} - {fall} × {along:x/L}");
        return a;
    }

    private double Evaluate(string symbol, Line line, string unit, Working? working)
    {
        double value = line.Slope * vessel.Length + line.Base;
        working?.Add(symbol, value, unit, $"{line.Slope} × {vessel.Length:L} + {line.Base}");
        return value;
    }

    // Past the last station the line runs on, since b rises towards both ends of the ship.
    private static double Interpolate(string symbol, Station[] stations, double at, string unit, Working? working)
    {
        int next = 1;
        while (next < stations.Length - 1 && stations[next].At < at) next++;
        var ((from, low), (to, high)) = (stations[next - 1], stations[next]);
        double value = low + (high - low) * (at - from) / (to - from);
        working?.Add(symbol, value, unit, $"{low} + ({high} - {low}) × ({at} - {from}) / ({to} - {from})");
        return value;
    }

    private static Station[] Stations(CoefficientStore store, string symbol, string measure, string unit, int[] stations, double[] values) =>
    [
        .. stations.Zip(values, (at, value) => ((double)at, store.Factor(
            FormattableString.Invariant($"wall.{symbol}.{at}"), value, Transcription, FormattableString.Invariant($"{symbol} at {at} {measure}"), unit))),
    ];
}
