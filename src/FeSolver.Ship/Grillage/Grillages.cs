using FeSolver.Ship.Loading;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Structure;
using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Grillage;

internal sealed record PlateGrillages(PlateGrillage[] Solved, (string Plate, string Reason)[] Unsolved);

/// <summary>The displacement method on the primary members of a structure's plates. It is described in docs/grillage.md.</summary>
internal sealed class Grillages
{
    /// <summary>Gives the effective breadth where the model names no rule set.</summary>
    public const string UsualRule = "lr-2022";

    private readonly ShipStructure structure;
    private readonly IReadOnlyList<IRuleSet> rules;
    private readonly DiagnosticLog log;
    private readonly Junctions junctions;
    private readonly MemberLine[] lines;
    private readonly PatchShapes shapes;
    private readonly List<CaseVariant> variants;

    // Plates that run on into each other share a sheet.
    private readonly Dictionary<(string Facets, GrillageSettings Settings), SolvedSheet> solved = [];

    /// <param name="everyRank">Whether to solve the rule pressures of plating and secondaries too, which judge no primary.</param>
    public Grillages(ShipStructure structure, IReadOnlyList<IRuleSet> rules, DiagnosticLog log, bool everyRank = false)
    {
        (this.structure, this.rules, this.log, shapes) = (structure, rules, log, new(structure));
        junctions = new(structure.Model, structure.Facets, log);
        lines = structure.Lines;
        variants = CaseVariant.Of(structure.Model.Cases, rules, log).FindAll(variant => everyRank || variant.Scope.Rank is null or Role.Primary);
    }

    /// <summary>The names of the plates that have primary members.</summary>
    public static string[] PlatesOf(ShipStructure structure) =>
        [.. structure.Members.Where(member => member.Group.Rank == Role.Primary).Select(member => structure.Model.Plates[member.Plate].Name).Distinct()];

    /// <summary>Every plate that can be solved, and for each other the reason. No fault of a model stops it, and it warns of nothing.</summary>
    /// <param name="settings">Null if the user's have a fault.</param>
    public static PlateGrillages Of(ShipStructure structure, IReadOnlyList<IRuleSet> rules, GrillageSettings? settings, CancellationToken cancellation = default)
    {
        string[] plates = PlatesOf(structure);
        if (plates.Length == 0 || settings == null) return new([], Array.ConvertAll(plates, plate => (plate, "the 'grillage' key has a fault; see the warnings")));
        var grillages = new Grillages(structure, rules, new());
        List<PlateGrillage> found = [];
        List<(string, string)> unsolved = [];
        foreach (string plate in plates)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                found.Add(grillages.Solve(plate, settings.For(plate)));
            }
            catch (Exception failure) when (failure is InputException or UnsolvableException)
            {
                unsolved.Add((plate, failure.Message));
            }
        }

        return new([.. found], [.. unsolved]);
    }

    /// <param name="name">One of <see cref="PlatesOf"/>.</param>
    /// <exception cref="InputException">A load has a fault, there is none, or the plate is too curved.</exception>
    /// <exception cref="UnsolvableException">Its members are a mechanism without the plating's help.</exception>
    public PlateGrillage Solve(string name, GrillageSettings settings)
    {
        log.ThrowIfErrors();
        var plate = Array.Find(structure.Model.Plates, each => each.Name == name)!;
        if (variants.Count == 0) throw new InputException(structure.Model.Origin, "the model has no load cases; add 'load_cases' or 'standard_cases'");
        var sheets = GrillageSheet.Of(name, junctions, lines).ConvertAll(sheet =>
            (string.Join(' ', sheet.Facets), settings) is var key && solved.TryGetValue(key, out var known)
                ? known
                : solved[key] = Solve(plate, sheet, settings));
        foreach (var edge in settings.Edges.Where(edge => !sheets.Exists(sheet => sheet.Builder.EdgesUsed.Contains(edge))))
            log.Warn(edge.Origin, $"no primary member of '{name}' ends on a wall or a support here, so this edge changes nothing; check its coordinates");

        GrillageMember[] members = [.. sheets.SelectMany(sheet => MembersOf(name, sheet)).OrderBy(member => member.Part.Member)];
        GrillageCase[] cases = [.. sheets.Select(sheet => sheet.Cases).Aggregate((some, others) => [.. some.Zip(others, (one, other) => one with
        {
            Across = one.Across + other.Across,
            InPlane = one.InPlane + other.InPlane,
            IsLoaded = one.IsLoaded || other.IsLoaded,
        })])];
        return new(plate, settings, cases, members, [.. members.SelectMany(member => GrillageChecks.Of(member, rules, settings))],
            [.. Notes(name, sheets, cases, members)]);
    }

    private static IEnumerable<Hold> StandingOn(GrillageSheet sheet, MemberLine line, SpanSupport kind) => line.Contacts.Where(contact =>
        contact.Kind == kind && sheet.IsFromAbove(line, contact) && !line.Holds.Exists(other =>
            other.By < 0 && Math.Abs(other.Distance - contact.Distance) <= 2 * sheet.Tolerance && !sheet.IsFromAbove(line, other)));

    private static IEnumerable<string> Notes(string plate, List<SolvedSheet> sheets, GrillageCase[] cases, GrillageMember[] members)
    {
        static string List(IEnumerable<string> names) => $"'{string.Join("', '", names)}'";

        if (cases.Where(each => each.InPlane > 1e-6 + 0.05 * Math.Abs(each.Across)).Select(each => each.Name).ToList() is [_, ..] skew)
            yield return $"a grillage takes only loads across '{plate}', and leaves out those in its plane in {List(skew)}";
        var walls = sheets.SelectMany(each => each.Sheet.Primaries.SelectMany(line => StandingOn(each.Sheet, line, SpanSupport.Plate)))
            .Select(hold => hold.Name).Distinct().ToList();
        if (walls.Count > 0)
            yield return $"walls that stand on '{plate}' with none beneath are rigid supports where they hold its members, and their loads are left out: {List(walls)}";
        foreach (var gap in members.Where(member => member.Gap != null).GroupBy(member => member.Gap, member => member.Member.Name))
            yield return $"{List(gap)} cannot be passed: {gap.Key}";
    }

    private SolvedSheet Solve(Plate plate, GrillageSheet sheet, GrillageSettings settings)
    {
        var loader = new GrillageLoader(structure, sheet, shapes, rules, log);
        List<GrillageCase> cases = [];
        List<IReadOnlyList<GridLoad>[]> loads = [];
        foreach (var variant in variants)
        {
            var sum = new LineLoads(sheet);
            var scope = loader.Load(variant, sum);
            cases.Add(new(variant.Id, variant.Name, scope, sum.Across, sum.InPlane, sum.Gross > 1e-9 * sum.InPlane));
            loads.Add(sum.OnPrimaries(loader.Catchments));
        }

        log.ThrowIfErrors();
        var builder = new GridBuilder(structure, sheet, rules.Count > 0 ? rules[0] : RuleSets.Create(UsualRule, structure.Model.Vessel), settings);
        var grid = builder.Build();
        try
        {
            return new(sheet, builder, [.. cases], GridSolver.Solve(grid, loads));
        }
        catch (UnsolvableException)
        {
            int Bearings(int line) =>
                grid.Lines[line].Holds.Sum(hold => hold.Fixity > 0 ? 2 : 1) + grid.Crossings.Count(crossing => crossing.A == line || crossing.B == line);
            var loosest = sheet.Primaries[Enumerable.Range(0, grid.Lines.Length).MinBy(Bearings)].Legs[0].Member;
            throw new UnsolvableException(loosest.Group.Origin,
                $"the primary members of '{plate.Name}' are a mechanism without the plating's help, " +
                $"and '{loosest.Name}' is the least held; support them, or clamp their edges under 'grillage'");
        }
    }

    private IEnumerable<GrillageMember> MembersOf(string plate, SolvedSheet solution)
    {
        var (sheet, builder, cases, responses) = solution;
        foreach (var (index, line) in sheet.Primaries.Index())
        {
            LineResponse[] own = [.. responses.Select(all => all[index])];
            string? gap = StandingOn(sheet, line, SpanSupport.Pillar)
                .FirstOrDefault() is { } pillar ? $"pillar '{pillar.Name}' stands on it, with a load that a grillage does not know"
                : line.Legs.Exists(leg => !sheet.Has(leg.Facet)) ? "it runs on round a bend, where the grillage does not load it"
                : null;
            foreach (var part in line.Parts.Where(part => structure.Model.Plates[structure.Members[part.Member].Plate].Name == plate))
            {
                var spans = builder.SpansOf(part).Where(span => !span.IsBacked).Select(span => new GrillageSpan(
                    span, FittedItems.Of(structure, span), GridBuilder.StretchOf(part, span), builder.BreadthOf(span), builder.SectionOf(span).Plated,
                    Array.ConvertAll(own, response => PeaksOf(line, part, span, response))));
                yield return new(structure.Members[part.Member], line, part, cases, own, [.. spans]) { Gap = gap };
            }
        }
    }

    private static SpanPeaks PeaksOf(MemberLine line, Part part, MemberSpan span, LineResponse response)
    {
        double[] held = [.. new[] { span.Start, span.End }.Where(end => end.Support is not (SpanSupport.Free or SpanSupport.Symmetry)).Select(end =>
            end.Beyond is var (member, distance)
                ? GridBuilder.OnLine(line.Parts.Find(other => other.Member == member)!, distance)
                : GridBuilder.OnLine(part, end.Distance))];
        double root = held.FirstOrDefault(), level = held.Length > 0 ? response.At(root).Deflection : 0;
        double slope = held.Length > 1 ? (response.At(held[1]).Deflection - level) / (held[1] - root) : 0;
        var (from, to) = GridBuilder.StretchOf(part, span);
        var peaks = response.Peaks(from, to, (_, state) => state.Moment, (_, state) => state.Shear,
            (place, state) => state.Deflection - level - slope * (place - root));
        return new(peaks[0], peaks[1], peaks[2]);
    }

    private sealed record SolvedSheet(GrillageSheet Sheet, GridBuilder Builder, GrillageCase[] Cases, LineResponse[][] Responses);
}
