using FeSolver.IO.Results;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Grillage;

/// <summary>The diagrams of a group of members in its worst case: its worst member in colour, and the others in grey.</summary>
internal static class GrillageCharts
{
    private const string Along = "along the member, m";

    /// <param name="fileName">The start of the charts' file names; null for no files.</param>
    public static IEnumerable<Chart> Of(PlateGrillage grillage, string group, IReadOnlyList<IRuleSet> rules, string? fileName)
    {
        var members = Array.FindAll(grillage.Members, member => member.Member.Group.Name == group && member.Spans.Length > 0);
        if (members.Length == 0) yield break;
        var row = grillage.Checks.Where(each => each.Part == group && each.Check == CheckNames.Modulus && each.Verdict != Verdict.NotChecked)
            .MaxBy(each => each.Usage);
        var (worst, index) = row != null
            ? (members.First(member => member.Spans.Any(span => span.Item.Name == row.Item)), Array.FindIndex(grillage.Cases, each => each.Id == row.Case))
            : members.SelectMany(member => grillage.Cases.Select((_, each) => (Member: member, Case: each)))
                .MaxBy(pair => pair.Member.Spans.Max(span => Math.Abs(span.Peaks[pair.Case].Moment.Value) / span.Section.Modulus));
        var stations = members.OrderBy(member => member == worst).Select(member => (Member: member, Own: member.Stations(index).ToList())).ToList();

        Chart Diagram(string what, string unit, IEnumerable<Series> series) =>
            new($"{group}: {what} in '{grillage.Cases[index].Name}'", Along, $"{what}, {unit}", [.. series])
            { FileName = fileName == null ? null : $"{fileName}-{what}" };
        IEnumerable<Series> Curves(Func<Bending, double> value) => stations.Select(each =>
            new Series(each.Member == worst ? worst.Member.Name : "", each.Own.ConvertAll(station => (station.Distance / 1e3, value(station.State)))));

        yield return Diagram("deflection", "mm", Curves(state => state.Deflection));
        yield return Diagram("moment", "kNm", Curves(state => state.Moment / 1e6));
        yield return Diagram("shear", "kN", Curves(state => state.Shear / 1e3));
        if (row == null) yield break;

        var rule = rules.FirstOrDefault(each => each.Name == row.Rule);
        double Allowable(double distance) =>
            worst.Spans.FirstOrDefault(span => distance >= span.Span.Start.Distance - 1e-6 && distance <= span.Span.End.Distance + 1e-6) is { } span
                ? GrillageChecks.Allowable(span, rule?.Limits(Role.Primary, span.Item.Place, span.Item.Member.Material).Stress
                ?? RuleValue.NoCriterion, grillage.Settings).Value
                : double.NaN;
        var own = stations[^1].Own;
        yield return Diagram("modulus", "cm3",
        [
            new($"required of {worst.Member.Name} ({row.Rule})",
                own.ConvertAll(station => (station.Distance / 1e3, Math.Abs(station.State.Moment) / Allowable(station.Distance) / 1e3))),
            new("fitted", own.ConvertAll(station => (station.Distance / 1e3, station.Section.Modulus / 1e3))),
        ]);
    }

    /// <summary>The members as seen along the axis that the plate faces, each group in a colour.</summary>
    public static Chart Plan(PlateGrillage grillage)
    {
        var facing = grillage.Members.SelectMany(member => member.Member.Path)
            .Aggregate(Vec3.Zero, (sum, run) => sum + new Vec3(Math.Abs(run.Web.X), Math.Abs(run.Web.Y), Math.Abs(run.Web.Z)));
        int[] axes = [.. Enumerable.Range(0, 3).OrderBy(axis => facing[axis]).Take(2).Order()];
        var lines = grillage.Members.Select(member => new Series(member.Member.Group.Name,
            [.. member.Member.Path.Select(run => run.End).Prepend(member.Member.Path[0].Start)
                .Select(point => (point[axes[0]] / 1e3, point[axes[1]] / 1e3))]));
        return new($"The primary members of {grillage.Plate.Name}", $"{"xyz"[axes[0]]}, m", $"{"xyz"[axes[1]]}, m", [.. lines])
        { EqualScales = true, FileName = "grillage-plan" };
    }
}
