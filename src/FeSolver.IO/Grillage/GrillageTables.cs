using FeSolver.IO.Results;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Grillage;

/// <summary>The tables of a grillage.</summary>
internal static class GrillageTables
{
    public static ResultTable Stations(PlateGrillage grillage) => new(
        "grillage",
        "Along each member (mm, Nmm, N, MPa)",
        ["case", "member", "x", "y", "z", "deflection", "moment", "shear", "stress"],
        [
            .. from each in grillage.Cases.Index() from member in grillage.Members from station in member.Stations(each.Index) select new object?[]
            {
                each.Item.Id, member.Member.Name, station.At.X, station.At.Y, station.At.Z,
                station.State.Deflection, station.State.Moment, station.State.Shear, Math.Abs(station.State.Moment) / station.Section.Modulus,
            },
        ]);

    public static ResultTable Cases(PlateGrillage grillage) => new(
        "grillage_cases",
        "Load cases",
        ["case", "name", "load_kN", "in_plane_kN", "deflection_mm", "member", "stress_MPa"],
        [
            .. grillage.Cases.Select((each, index) =>
            {
                var stations = grillage.Members.SelectMany(member => member.Stations(index),
                    (member, station) => (member.Member.Name, station.State, station.Section)).ToList();
                var deepest = stations.MaxBy(station => Math.Abs(station.State.Deflection));
                return new object?[]
                {
                    each.Id, each.Name, each.Across / 1e3, Math.Round(each.InPlane / 1e3, 6), deepest.State.Deflection, each.IsLoaded ? deepest.Name : null,
                    stations.Max(station => Math.Abs(station.State.Moment) / station.Section.Modulus),
                };
            }),
        ]);

    public static ResultTable Sections(PlateGrillage grillage) => new(
        "grillage_sections",
        "Each span's section, with its effective plating",
        ["part", "item", "span_mm", "spacing_mm", "breadth_mm", "inertia_cm4", "modulus_cm3", "web_area_cm2"],
        [
            .. grillage.Members.SelectMany(member => member.Spans).Select(span => new object?[]
            {
                span.Item.Part, span.Item.Name, span.Span.Length, span.Span.Spacing, span.Breadth, span.Section.Inertia / 1e4, span.Section.Modulus / 1e3,
                span.Section.WebArea / 1e2,
            }),
        ]);

    /// <summary>The worst first.</summary>
    public static ResultTable Checks(IEnumerable<CheckRow> rows) => new(
        "grillage_checks",
        "What the grillage requires of each span, and what is fitted",
        ["case", "rule", "part", "item", "check", "required", "provided", "unit", "usage", "verdict", "x", "y", "z", "note"],
        [
            .. rows.OrderByDescending(row => row.Severity).Select(row => new object?[]
            {
                row.Case, row.Rule, row.Part, row.Item, row.Check, row.Value, row.Limit, row.Unit, row.Usage, Spelling.Of(row.Verdict), row.At.X, row.At.Y,
                row.At.Z, row.Note,
            }),
        ]);

    public static ResultTable Worst(IEnumerable<CheckRow> rows) =>
        Checks(rows.GroupBy(row => (row.Rule, row.Part, row.Check)).Select(same => same.MaxBy(row => row.Severity)!)) with
        {
            Name = "grillage_worst",
            Title = "The worst span of each group",
        };
}
