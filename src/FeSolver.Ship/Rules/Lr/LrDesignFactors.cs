using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Lr;

/// <summary>The factors and floors that turn LR's pressure into a design pressure (2022, Pt 5 Ch 4).</summary>
internal sealed class LrDesignFactors(CoefficientStore store, Particulars vessel)
{
    private readonly Coefficient hull = store.Factor("design.hull", 1.05, RuleText, "hull notation factor Hf");
    private readonly Coefficient service = store.Factor("design.service_type", 1.1, Transcription, "service type factor Sf of yachts");
    private readonly Coefficient plating = store.Factor("design.plating", 1, RuleText, "δf of plating");
    private readonly Coefficient secondary = store.Factor("design.secondary", 0.8, Transcription, "δf of secondary members");
    private readonly Coefficient primary = store.Factor("design.primary", 0.5, Transcription, "δf of primary members");
    private readonly Coefficient weatherFloor = store.Term("design.least.weather_deck", 7, RuleText, "least pressure on a weather deck", "kPa");
    private readonly Coefficient interiorFloor = store.Term("design.least.interior_deck", 3.5, RuleText, "least pressure on an interior deck", "kPa");
    private readonly Coefficient leastGroup = store.Term("design.group.least", 1, RuleText, "least Gf on a weather deck");
    private readonly Coefficient? group = new[] { ("G1", 0.6), ("G2", 0.75), ("G2A", 0.8), ("G3", 0.85), ("G4", 1), ("G5", 1.2), ("G6", 1.25) }
        .ToDictionary(row => row.Item1, row => store.Factor($"design.group.{row.Item1}", row.Item2, Transcription, $"Gf of service group {row.Item1}"))
        .GetValueOrDefault(vessel.ServiceGroup ?? "");

    private readonly string? lacksGroup = vessel.Lacks("service_group");

    /// <param name="pressure">Pwh or Pdhp, in kPa.</param>
    public RuleValue Apply(double pressure, Role rank, Place place, Working? working)
    {
        var share = rank == Role.Plating ? plating : rank == Role.Secondary ? secondary : primary;
        double design = share * hull * service * pressure;
        if (place.Location == Location.InteriorDeck)
        {
            design = Math.Max(interiorFloor, design);
            working?.Add("p", design, "kPa", $"max({interiorFloor}, {share:δf} × {hull:Hf} × {service:Sf} × {pressure:Pwh})");
        }
        else if (group == null)
        {
            return RuleValue.NotCovered(lacksGroup ?? "the vessel's service group is not one of LR's");
        }
        else if (place.IsDeck)
        {
            design = Math.Max(weatherFloor, design * Math.Max(leastGroup, group));
            working?.Add("p", design, "kPa", $"max({weatherFloor}, {share:δf} × {hull:Hf} × {service:Sf} × max({leastGroup}, {group:Gf}) × {pressure:Pwh})");
        }
        else
        {
            design *= group;
            working?.Add("p", design, "kPa", $"{share:δf} × {hull:Hf} × {service:Sf} × {group:Gf} × {pressure:Pdhp}");
        }

        return design;
    }
}
