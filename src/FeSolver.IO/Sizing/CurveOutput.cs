using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Sizing;
using static System.FormattableString;

namespace FeSolver.IO.Sizing;

/// <summary>The optimal-section curves and their quartic fits, as tables and plots.</summary>
internal sealed class CurveOutput
{
    private const int PlottedSteps = 60;

    private static readonly Measure[] Measures =
    [
        new("area", "cm2", point => point.Profile.GrossArea() / 100),
        new("flange_area", "cm2", point => point.Profile.FlangeWidth * point.Profile.FlangeThickness / 100),
        new("web_height", "cm", point => point.Profile.WebHeight / 10),
        new("web_thickness", "cm", point => point.Profile.WebThickness / 10),
        new("centroid", "cm", point => point.Bare.NeutralAxis / 10),
    ];

    public CurveOutput(SectionCurve[] curves)
    {
        var fits = curves.Where(curve => curve.Points.DistinctBy(Inertia).Count() >= Quartic.LeastPoints).SelectMany(_ => Measures, (curve, measure) =>
            new Fitted(curve, measure, Quartic.Through([.. curve.Points.Select(Inertia)], [.. curve.Points.Select(measure.Of)]))).ToArray();
        ResultTable points = new(
            "section_curves",
            "Optimal sections",
            ["family", "modulus_cm3", "profile", "inertia_cm4", .. Measures.Select(measure => $"{measure.Name}_{measure.Unit}")],
            [.. curves.SelectMany(curve => curve.Points, (curve, point) => (object?[])
                [curve.Family, point.Modulus / 1e3, ProfileText.Format(point.Profile), Inertia(point),
                    .. Measures.Select(measure => (object)measure.Of(point))])]);
        ResultTable quartics = new(
            "section_fits",
            "c0 + c1 J + c2 J^2 + c3 J^3 + c4 J^4, with the bare profile's inertia J in cm4",
            ["family", "quantity", "unit", "c0", "c1", "c2", "c3", "c4", "least_inertia_cm4", "most_inertia_cm4", "worst_miss"],
            [.. fits.Select(fit => (object?[])
                [fit.Curve.Family, fit.Measure.Name, fit.Measure.Unit, .. fit.Quartic.Coefficients.Cast<object>(), fit.Least, fit.Most,
                    fit.Quartic.WorstMiss])]);
        Tables = curves.Length == 0 ? [] : [points, quartics];
        Sections = curves.Length == 0 ? []
            : [new(Chapter.Sizing, "Optimal sections", [.. fits.GroupBy(fit => (fit.Curve, fit.Measure.Unit)).Select(Plot), quartics, points])];
    }

    public ResultTable[] Tables { get; }

    public ReportSection[] Sections { get; }

    private static double Inertia(CurvePoint point) => point.Bare.Inertia / 1e4;

    private static Chart Plot(IGrouping<(SectionCurve Curve, string Unit), Fitted> fits)
    {
        var ((family, plating, points), unit) = fits.Key;
        var shown = fits.Where(fit => points.Any(point => fit.Measure.Of(point) > 0)).ToList();
        var lines = shown.Select(fit => new Series($"{fit.Measure.Name.Replace('_', ' ')}, quartic", [.. Enumerable.Range(0, PlottedSteps + 1)
            .Select(step => double.Lerp(fit.Least, fit.Most, (double)step / PlottedSteps)).Select(inertia => (inertia, fit.Quartic.At(inertia)))]));
        var exact = new Series("optimal sections", [.. shown.SelectMany(_ => points, (fit, point) => (Inertia(point), fit.Measure.Of(point)))],
            SeriesStyle.Points);
        string what = unit == "cm" ? "sizes" : "areas";
        string title = Invariant($"Optimal {family} on {plating.Breadth:0} x {plating.PlateThickness} mm of plating: {what}");
        return new(title, "inertia of the bare profile (cm4)", unit, [.. lines, exact]) { FileName = $"sections_{family.Replace(' ', '_')}_{what}" };
    }

    private sealed record Measure(string Name, string Unit, Func<CurvePoint, double> Of);

    private sealed record Fitted(SectionCurve Curve, Measure Measure, Quartic Quartic)
    {
        public double Least => Curve.Points.Min(Inertia);

        public double Most => Curve.Points.Max(Inertia);
    }
}
