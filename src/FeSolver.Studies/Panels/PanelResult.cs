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

        StiffenedPanel? net = plate < gross.Thickness && gross.Stiffener.Less(web) is { } thinner
            ? gross with { Thickness = gross.Thickness - plate, Stiffener = thinner }
            : null;
        return new(item, gross, (plate, web), net, cost);
    }
}
