using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Structure;

namespace FeSolver.Studies.Panels;

/// <summary>Takes a structure's stiffened panels from the spans of its secondary members.</summary>
internal static class ModelPanels
{
    /// <summary>Alike spans of one group are one item, named for the first.</summary>
    /// <param name="typeNamed">The type of panel that a plate's name stands for, if any.</param>
    public static PanelItem[] Of(ShipStructure structure, Func<string, string?> typeNamed, DiagnosticLog log)
    {
        List<(string Group, PanelItem Item)> items = [];
        foreach (var span in structure.Spans.Where(span => !span.IsBacked && structure.Members[span.Member].Group.Rank == Role.Secondary))
        {
            var fitted = FittedItems.Of(structure, span);
            var (own, plating) = (fitted.Member.Material, fitted.Member.PlateMaterial);
            string? gap = own.IsLaminate || plating.IsLaminate ? "the formulas are for metal, and not for a laminate"
                : fitted.Gap ?? (span.Spacing > 0 ? null : "it has no plating beside it");
            if (gap != null)
            {
                log.Warn(fitted.Origin, $"a span of '{fitted.Part}' is left out: {gap}");
                continue;
            }

            // To a micron, so that round-off does not tell alike spans apart.
            var panel = new StiffenedPanel(
                Math.Round(span.Spacing, 3),
                span.PlateThickness,
                Math.Round(span.Length, 3),
                CrossSection.Of(fitted.Profile!),
                Math.Min(own.Proof, plating.Proof),
                Math.Min(own.Young, plating.Young));
            string type = typeNamed(structure.Model.Plates[structure.Members[span.Member].Plate].Name) ?? TypeAt(span.Location);
            items.Add((fitted.Part, new(span.Name, type, panel, plating, fitted.Origin) { IsCantilever = span.Ends == EndCondition.Cantilever }));
        }

        return [.. items.GroupBy(entry => (entry.Group, entry.Item with { Name = "" })).Select(alike => alike.First().Item with { Count = alike.Count() })];
    }

    private static string TypeAt(Location location) => location switch
    {
        Location.InteriorDeck or Location.WeatherDeck or Location.HouseTop => CorrosionAdditions.Deck,
        Location.Bulkhead => CorrosionAdditions.Bulkhead,
        _ => CorrosionAdditions.Side,
    };
}
