using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Lr;

/// <summary>LR's pressure on decks and deckhouses in displacement mode, before the design factors; in kPa.</summary>
internal sealed class LrPressures(CoefficientStore store, Particulars vessel, bool exposureOnEveryWeatherDeck)
{
    private readonly (Coefficient Slope, Coefficient Base) basic = store.Line("pressure", 0.01, 6, Transcription, "Pwh", "kPa");
    private readonly Coefficient speed = store.Term("pressure.speed", 0.05, Transcription, "factor on Γ in Pwh");
    private readonly Coefficient mostQuotient = store.Factor("taylor_quotient.most", 3, Unconfirmed, "Γ at which displacement mode ends");
    private readonly Coefficient forwardFrom = store.Factor("position.forward_from", 0.88, Transcription, "x/L at which fL first rises");
    private readonly Coefficient bowFrom = store.Factor("position.bow_from", 0.925, Transcription, "x/L at which fL rises again");
    private readonly Coefficient aft = store.Factor("position.aft", 1, Transcription, "fL aft, and on interior decks");
    private readonly Coefficient forward = store.Factor("position.forward", 1.25, Transcription, "fL forward");
    private readonly Coefficient bow = store.Factor("position.bow", 1.5, Transcription, "fL at the bow");
    private readonly (Coefficient Slope, Coefficient Base) exposure = store.Line("exposure", 0.08, 0.7, Transcription, "numerator of Ew");
    private readonly Coefficient mostExposure = store.Term("exposure.most", 3, Transcription, "greatest Ew", "kPa");
    private readonly Coefficient forwardFront = store.Factor("wall.forward_front", 1.25, Thesis, "C1 of the lowest front in the forward third");
    private readonly Coefficient lowestFront = store.Factor("wall.lowest_front", 1.15, Thesis, "C1 of other lowest fronts and of machinery casings");
    private readonly Coefficient upperFront = store.Factor("wall.upper_front", 1, Thesis, "C1 of higher fronts");
    private readonly Coefficient side = store.Factor("wall.side", 0.8, Thesis, "C1 of superstructure sides");
    private readonly Coefficient deckhouseSide = store.Factor("wall.deckhouse_side", 0.64, Thesis, "C1 of deckhouse sides set in by over 1 m");
    private readonly Coefficient otherWall = store.Factor("wall.other", 0.5, Thesis, "C1 of other walls");
    private readonly Coefficient bulkhead = store.Factor("wall.bulkhead", 0.5, Thesis, "share of Pwh on a minor bulkhead");
    private readonly string? lacksBasics = vessel.Lacks("waterline_length", "speed");
    private readonly string? lacksFreeboard = vessel.Lacks("depth", "draught");

    /// <summary>Pwh on a deck, and Pdhp on a wall.</summary>
    public RuleValue At(Place place, Working? working)
    {
        if (lacksBasics != null) return RuleValue.NotCovered(lacksBasics);
        double length = vessel.WaterlineLength, quotient = vessel.Speed / Math.Sqrt(length), along = vessel.ShareOfLength(place.At);
        if (quotient >= mostQuotient) return RuleValue.NotCovered("at this speed and length the vessel is not in displacement mode, whose pressures these are");
        working?.Add("Γ", quotient, "", $"{vessel.Speed:V} / √({length:LWL})");

        double exposed = 0;
        if (place.IsExposedDeck && (exposureOnEveryWeatherDeck || place.Has(Features.StrengthDeck) || vessel.IsInForwardQuarter(place.At)))
        {
            if (lacksFreeboard != null) return RuleValue.NotCovered(lacksFreeboard);
            exposed = Math.Min(mostExposure, (exposure.Base + exposure.Slope * length) / (vessel.Depth - vessel.Draught));
            working?.Add("Ew", exposed, "kPa", $"min({mostExposure}, ({exposure.Base} + {exposure.Slope} × {length:LWL}) / ({vessel.Depth:D} - {vessel.Draught:T}))");
        }

        var position = place.Location == Location.InteriorDeck || along < forwardFrom ? aft : along <= bowFrom ? forward : bow;
        double onDeck = position * (basic.Base + basic.Slope * length) * (1 + speed * quotient) + exposed;
        working?.Add("Pwh", onDeck, "kPa", $"{position:fL} × ({basic.Base} + {basic.Slope} × {length:LWL}) × (1 + {speed} × {quotient:Γ}) + {exposed:Ew}");
        if (place.IsDeck) return onDeck;

        var wall = place.Location switch
        {
            Location.Front when place.IsLowestFront => along > 2 / 3.0 ? forwardFront : lowestFront,
            Location.Bulkhead => bulkhead,
            _ when place.Has(Features.MachineryCasing) => lowestFront,
            Location.Front => upperFront,
            Location.Side => side,
            Location.DeckhouseSide => deckhouseSide,
            _ => otherWall,
        };
        working?.Add("Pdhp", wall * onDeck, "kPa", $"{wall:C1} × {onDeck:Pwh}");
        return wall * onDeck;
    }
}
