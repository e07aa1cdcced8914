using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Vibration;

/// <summary>Sets the natural frequencies of each deck bay against the least frequency and the bands to avoid.</summary>
internal static class FrequencyCheck
{
    // A long panel's frequency on simple supports over that with clamped edges, π² / 22.37. Neighbours that move in turn come near it.
    private const double SimplySupported = 0.441;

    // In mm. A narrower strip of plating is too stiff to matter, whatever its mesh.
    private const double Sliver = 200;

    private static readonly CheckRow Blank = new(CheckNames.Frequency, double.NaN, double.NaN, "Hz") { Rule = CheckNames.Screening };

    /// <summary>The one row of a check that judges no bay.</summary>
    public static CheckRow Open(string reason) => Blank with { Part = "decks", Item = "decks", Note = reason };

    /// <summary>A row for each bay that has a limit, and one for each plate whose single panels may break it.</summary>
    /// <param name="ship">Null for a deck.</param>
    /// <exception cref="InputException">An entry of the settings covers no plating.</exception>
    public static CheckRow[] Of(CheckSubject subject, ShipModel? ship, VibrationSettings settings, AnalysisOptions options)
    {
        var coverage = Coverage.Of(subject);
        var laden = Outfit.On(coverage, settings.Outfit);
        var map = new LimitMap(coverage, settings);
        DeckArea[] areas = [.. settings.Least.Select(least => least.Area), .. settings.Bands.Select(band => band.Area)];
        if (areas.Length == 0) return [Open("'vibration' sets no limit; add 'least_frequency' or 'avoid'")];

        // Bays are found on whole plates, so that a limit on a region does not change their numbers.
        var plating = coverage.Parts.Where(part => Array.Exists(areas, area => area.Names(part)));
        var bays = Array.FindAll(DeckBay.Of(subject, plating), bay => map.Of(bay.Shells).Highest > 0);
        var limits = Array.ConvertAll(bays, bay => map.Of(bay.Shells));
        var rows = Array.ConvertAll(bays, bay => Blank with { Part = bay.Part, Item = bay.Name, At = bay.Centre });
        try
        {
            var panels = new LocalPanels(subject, laden, options);
            var restraints = subject.Model.Cases.Where(loads => loads.Combination.Length == 0).Select(loads => loads.Restraints).Distinct();
            var supports = restraints.Select(own => new Mirrors(subject.Mesh, own, ship));
            var found = BayModes.Find(panels, supports, bays, limits.Max(limit => limit.Highest), settings.MostModes, options);
            var judged = rows.Select((row, bay) => limits[bay].Judge(row, found.Modes[bay], found.CompleteBelow, found.Shortfall).Unless(GapOf(subject, bays[bay])));
            return [.. judged, .. PanelRows(subject, panels, map)];
        }
        catch (Exception failure) when (failure is InputException or UnsolvableException)
        {
            return Array.ConvertAll(rows, row => row with { Note = $"no frequency was found: {failure.Message}" });
        }
    }

    /// <summary>Why a bay's true frequency may be lower than the model's.</summary>
    private static string? GapOf(CheckSubject subject, DeckBay bay)
    {
        var mesh = subject.Mesh;
        if (Array.Exists(bay.Shells, shell => !(ShellGeometry.Mass(mesh.Model, shell).PerArea > 0))) return "its plating has no mass; give its material a density";

        var shells = bay.Shells.ToHashSet();
        int ShellsAt(int node) => mesh.Around(node).ToArray().Count(shells.Contains);
        var bounds = Box.Around(bay.Nodes.Select(mesh.Position));
        double width = bay.Shells.Sum(mesh.Area) / (bounds.Max - bounds.Min).Length;
        bool hasInnerNode = Array.Exists(bay.Nodes, node => ShellsAt(node) > 3);
        return hasInnerNode || width * subject.Millimetre <= Sliver ? null : "the bay has no node between its supports; refine the mesh";
    }

    private static IEnumerable<CheckRow> PanelRows(CheckSubject subject, LocalPanels panels, LimitMap map)
    {
        CheckRow RowOf(LocalPanel panel, string note) => Blank with { Part = panel.Item.Part, Item = panel.Item.Name, At = panel.Shape.Centre, Note = note };

        foreach (var plate in panels.Panels.Where(panel => map.Of(panel.Shape.Shells).Highest > 0).GroupBy(panel => panel.Item.Part))
        {
            if (plate.FirstOrDefault(panel => panel.Inner.Length == 0 && panel.Shape.ShortSide * subject.Millimetre > Sliver) is { } coarse)
                yield return RowOf(coarse, "panels have no node between their supports, so their own frequencies are not known; refine the mesh");

            var soft = plate.Where(panel => SimplySupported * panel.Frequency < map.Of(panel.Shape.Shells).Highest).ToList();
            if (soft.MinBy(panel => panel.Frequency) is not { } softest) continue;
            string range = Invariant($"{SimplySupported * softest.Frequency:0.#} Hz on simple supports and {softest.Frequency:0.#} Hz clamped");
            string note = Invariant($"single panels ({soft.Count}) may vibrate below the least frequency or in a band: the softest has about {range}");
            yield return RowOf(softest, $"{note}; thicken the plating, or see them with 'modes'") with { Raw = softest.Frequency };
        }
    }
}
