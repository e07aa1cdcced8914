using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;

namespace FeSolver.Studies.Panels;

/// <summary>A panel's strength as built and net of corrosion, and its cost.</summary>
/// <param name="Gross">As a pin-ended beam and column, which for a cantilever is twice as long.</param>
/// <param name="Corrosion">The additions taken off, in mm; null if they are not known.</param>
/// <param name="Net">Null if the additions are not known, or leave nothing of the plate, the web or the flange.</param>
internal sealed record PanelResult(PanelItem Item, StiffenedPanel Gross, (double Plate, double Stiffener)? Corrosion, StiffenedPanel? Net, PanelCost Cost)
{
    /// <param name="corrosion">In place of the built-in additions, where the panel has none of its own.</param>
    public static PanelResult Of(PanelItem item, double? corrosion, PanelRates rates)
    {
        var gross = item.IsCantilever ? item.Gross with { Span = 2 * item.Gross.Span } : item.Gross;
        var cost = PanelCost.Of(item.Gross, item.Material.Density, rates);
        var usual = item.IsSteel ? CorrosionAdditions.Of(item.Type, item.Ship.Type) : (0, 0);
        if ((item.Corrosion.Plate ?? corrosion ?? usual.Plate, item.Corrosion.Stiffener ?? corrosion ?? usual.Stiffener) is not ({ } plate, { } web))
            return new(item, gross, null, null, cost);

        StiffenedPanel? net = plate < gross.Thickness && Corroded(gross.Stiffener, web) is { } thinner
            ? gross with { Thickness = gross.Thickness - plate, Stiffener = thinner }
            : null;
        return new(item, gross, (plate, web), net, cost);
    }

    /// <summary>With web and flange thinner by this much, at the same depth and width; null if nothing is left of one.</summary>
    private static CrossSection? Corroded(CrossSection stiffener, double wastage)
    {
        if (wastage == 0) return stiffener;
        var gross = stiffener.Profile!.Equivalent();
        double flangeLoss = gross.FlangeThickness > 0 ? wastage : 0, flanges = gross.IsClosed ? 2 : 1;
        if (gross.WebThickness <= wastage || (flangeLoss > 0 && gross.FlangeThickness <= wastage)) return null;
        var net = gross with
        {
            WebHeight = gross.WebHeight + flanges * flangeLoss,
            WebThickness = gross.WebThickness - wastage,
            FlangeThickness = gross.FlangeThickness - flangeLoss,
        };

        // In proportion, so that constants from a catalogue lose what the drawn shape loses.
        var (before, after) = (CrossSection.Of(gross), CrossSection.Of(net));
        return after with
        {
            Area = stiffener.Area * after.Area / before.Area,
            NeutralAxis = stiffener.NeutralAxis * after.NeutralAxis / before.NeutralAxis,
            Inertia = stiffener.Inertia * after.Inertia / before.Inertia,
            Depth = stiffener.Depth,
        };
    }
}
