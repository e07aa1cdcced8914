using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Layouts;
using static System.FormattableString;

namespace FeSolver.IO.Layouts;

/// <summary>A layout search as tables, plots and report sections.</summary>
internal sealed class LayoutOutput(LayoutFile file, LayoutSearch search)
{
    private const string Method =
        "Each plate is a flat rectangle between bulkheads under an even pressure. For every layout the skin and the longitudinals are sized by the rule's " +
        "formulas, and the transverses and girders by those and by a grillage. Buckling, brackets, welds, bonding laps and bulkheads are left out.";

    private const string CompositeSource =
        "The formulas are RINA's for yachts (2007) as quoted by P. Barili, University of Genoa, 2022, and were not read in the rule text. " +
        "The coefficients marked 'given' are the user's. These results do not replace class approval.";

    public LayoutTables Tables { get; } = new(file, search);

    public string Summary => Invariant($"{search.All.Length} layouts were sized, and {search.All.Count(each => each.Obstacle == null)} fit. ") +
        (search.Best.Sum(each => each.Mass) is var mass && double.IsFinite(mass) ? Invariant($"The lightest whole weighs {1e3 * mass:0.0} kg.")
            : $"Nothing fits in {string.Join(", ", Unfitted)}; layouts.csv says why.");

    private IEnumerable<string> Unfitted => search.Best.Where(each => double.IsInfinity(each.Mass)).Select(each => Spelling.Quote(each.Compartment.Name));

    /// <summary>Says where a lighter layout may lie outside the ranges, and what was not checked.</summary>
    public void Warn(DiagnosticLog log)
    {
        void AtEnd(Origin origin, string what, int chosen, int[] tried)
        {
            if (tried.Length > 1 && chosen == tried[^1]) log.Warn(origin, $"the lightest layout has the most {what} that were tried; widen the range");
        }

        foreach (var (compartment, transverses, plates) in search.Best.Where(each => double.IsFinite(each.Mass)))
        {
            AtEnd(compartment.Origin, $"transverses in {Spelling.Quote(compartment.Name)}", transverses, compartment.Transverses);
            foreach (var sized in plates)
            {
                var (layout, plate) = (sized.Layout, sized.Layout.Plate);
                AtEnd(plate.Origin, $"girders on {Spelling.Quote(plate.Name)}", layout.Girders.Length, Array.ConvertAll(plate.Girders, each => each.Length));
                AtEnd(plate.Origin, $"longitudinals on {Spelling.Quote(plate.Name)}", layout.InWidest, plate.Longitudinals);
                foreach (var row in sized.Checks.Where(each => each.Check.Verdict == Verdict.NotChecked))
                    log.Warn(plate.Origin, $"not checked on {Spelling.Quote(plate.Name)}: {row.Check.Reason}");
            }
        }
    }

    public RunResults Results(string command)
    {
        var (all, best, masses, girders, checks, pressures) = (Tables.All, Tables.Best, Tables.Masses, Tables.Girders, Tables.Checks, Tables.Pressures);
        bool isMetal = file.MetalRules.Length > 0;
        var coefficients = isMetal ? RuleOutput.Coefficients(file.MetalRules) : Tables.Coefficients;
        var plates = search.Best.SelectMany(each => each.Plates);
        return new(command, file.Name, file.Input)
        {
            Tally = Tally.Of(plates.Where(plate => plate.Obstacle == null).SelectMany(plate => plate.Checks, (_, row) => row.Check))
                .WithFailures(plates.Count(plate => plate.Obstacle != null)),
            Tables = [best, all, masses, girders, checks, pressures, coefficients],
            Sections =
            [
                new(Chapter.Method, "Layout search", new Paragraph(Method)),
                new(Chapter.Loads, "Design pressures", pressures),
                isMetal ? RuleOutput.Section(file.MetalRules) : new(Chapter.Criteria, "Rules", new Paragraph(CompositeSource), coefficients),
                new(Chapter.Sizing, "The lightest layout", new Paragraph(Summary), best, checks),
                new(Chapter.Sizing, "Mass against layout", [Overall(), masses, .. girders.Rows.Count > 0 ? [girders] : Array.Empty<IReportBlock>(), all]),
                .. search.Best.Select((each, index) => new ReportSection(Chapter.Sizing, each.Compartment.Name, [.. Charts(each, index + 1)])),
            ],
        };
    }

    private static Series Curve(string name, IEnumerable<(int Count, double Mass)> points) =>
        new(name, [.. points.Select(point => ((double)point.Count, LayoutTables.Kilograms(point.Mass)))], SeriesStyle.LineAndPoints);

    private Chart Overall() => new("Mass against transverses, with all else at its lightest", "transverses", "mass, kg",
    [
        .. file.Compartments.Select(each => Curve(each.Name, each.Transverses.Select(count => (count, search.Lightest(each, count, search.Girders).Mass)))),
    ])
    { FileName = "layout-mass" };

    private IEnumerable<Chart> Charts(Arrangement best, int number)
    {
        var compartment = best.Compartment;
        foreach (var (index, plate) in compartment.Plates.Index())
        {
            var byGirders = compartment.Transverses.SelectMany(count => search.LayoutsOf(plate, count)).GroupBy(each => each.Layout.Girders.Length).ToList();
            Chart Plot(string against, string others, IEnumerable<SizedLayout> layouts, Func<Layout, int> count) => new(
                $"{compartment.Name}, {plate.Name}: mass {others}", against, "mass, kg",
                [.. byGirders.Select(same => Curve(
                    same.Key == 1 ? "1 girder" : Invariant($"{same.Key} girders"),
                    layouts.Where(each => each.Layout.Girders.Length == same.Key)
                        .GroupBy(each => count(each.Layout), (key, own) => (key, own.Min(each => each.Mass)))))])
            { FileName = Invariant($"layout-{number}-{index + 1}-{against}") };

            if (compartment.Transverses.Length > 1 || plate.Longitudinals.Length == 1)
                yield return Plot("transverses", "with the best longitudinals", byGirders.SelectMany(same => same), layout => layout.Transverses);
            if (plate.Longitudinals.Length > 1)
                yield return Plot("longitudinals", Invariant($"with bays of {best.Plates[0].Layout.Bay:0} mm"), search.LayoutsOf(plate, best.Transverses),
                    layout => layout.Count(Framing.Longitudinals));
        }
    }
}
