using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>A model whose sizes can be changed, and the rules' word on any choice of them.</summary>
internal sealed class DesignSpace
{
    private readonly ShipModel model;
    private readonly RunContext run;
    private Holding assumed;
    private Design? latest;

    public DesignSpace(SizeGroup[] groups, ShipModel model, IRuleSet[] rules, RunContext run)
    {
        var first = ShipCheck.Build(model, run);
        (Groups, Rules, this.model, this.run, Map) = (groups, rules, model, run, new(groups, first));
        First = Judged([.. groups.Select(group => group.First)], first) with { IsVerified = true };
        Hierarchy = new(First, Map);
        assumed = ByRank(first);
    }

    public SizeGroup[] Groups { get; }

    public IRuleSet[] Rules { get; }

    public ParallelOptions Parallel => run.Parallel;

    public GroupMap Map { get; }

    public Hierarchy Hierarchy { get; }

    /// <summary>As the user gave it.</summary>
    public Design First { get; }

    public IEnumerable<int> Indices => Enumerable.Range(0, Groups.Length);

    /// <summary>On the supports that were last found, which costs no solve.</summary>
    public Design ByRules(Size[] sizes)
    {
        Parallel.CancellationToken.ThrowIfCancellationRequested();
        return latest != null && latest.Sizes.SequenceEqual(sizes) ? latest : latest = Judged([.. sizes], Build(sizes, assumed));
    }

    /// <summary>The same sizes on the supports that they really have. Later designs are taken to have these too, if this one passes.</summary>
    /// <param name="mayYield">Whether to take them even if it fails, once stiffer holders have been tried.</param>
    public Design Verified(Design design, bool mayYield = true)
    {
        if (design.IsVerified) return design;
        var real = Judged(design.Sizes, Build(design.Sizes, null)) with { IsVerified = true };
        bool isWorse = real.Failures.Count() > design.Failures.Count();
        if (isWorse && (Hierarchy.Raise(design, real, 2 * model.Tolerance) || !mayYield)) return real;
        assumed = real.Structure.Holding;
        return latest = real;
    }

    /// <summary>A copy of the model with one size for each group.</summary>
    public ShipModel ModelWith(Size[] sizes)
    {
        Size? At(GroupSite site) => Map.At(site) is var group && group != GroupMap.None && sizes[group] != Groups[group].First ? sizes[group] : null;
        Plate Resized(Plate plate) => plate with
        {
            Thickness = At(new(plate.Name))?.Thickness ?? plate.Thickness,
            Zones = [.. plate.Zones.Select((zone, index) => zone with { Thickness = At(new(plate.Name, Zone: index))?.Thickness ?? zone.Thickness })],
            Members = Array.ConvertAll(plate.Members, group => group with { Profile = At(new(plate.Name, group.Name))?.Profile ?? group.Profile }),
        };
        return model with
        {
            Plates = Array.ConvertAll(model.Plates, Resized),
            Pillars = Array.ConvertAll(model.Pillars, pillar =>
                At(GroupSite.OfPillars(pillar.Group))?.Profile is { } profile ? pillar with { Profile = profile.AsPillar() } : pillar),
        };
    }

    /// <summary>Null for plating, and for a group that has no part in the structure.</summary>
    public ProfileRange? RangeOf(int group)
    {
        var (own, structure) = (Groups[group], First.Structure);
        int member = Array.IndexOf(Map.Members, group);
        var material = member >= 0 ? structure.Members[member].Group.Material
            : Array.IndexOf(Map.Pillars, group) is >= 0 and var pillar ? structure.Model.Pillars[pillar].Material
            : null;
        if (material == null) return null;
        var role = member >= 0 ? structure.Members[member].Group.Rank : Role.Pillar;
        var range = own.Limits.Range(own.First.Profile!.Shape, own.First.Profile.CutOut, material, Rules, own.Kind == GroupKind.Pillars);
        return range with { Slenderness = material.IsLaminate || Rules.Length == 0 ? null : profile => Slenderness.Governing(profile, role, material, Rules[0]) };
    }

    /// <summary>Adds the rows of an analysis to the rules' own.</summary>
    public Design With(Design design, IReadOnlyList<CheckRow> rows)
    {
        var structure = design.Structure;
        var owners = structure.Panels.Zip(Map.PanelsOf(structure), (panel, groups) => (panel.Name, Groups: groups, panel.Plate))
            .Concat(structure.Spans.Select(span => (span.Name, Groups: new[] { Map.Members[span.Member] }, Plate: -1)))
            .Concat(structure.Model.Pillars.Select((pillar, index) => (pillar.Name, Groups: new[] { Map.Pillars[index] }, Plate: -1)))
            .ToLookup(item => item.Name);
        int Owner(CheckRow row) => owners[row.Item].ToArray() switch
        {
            [] => GroupMap.None,
            [{ Groups: [var only] }] => only,
            [var panel] when row.Check is CheckNames.VonMises or CheckNames.Normal or CheckNames.Shear => Map.OfPlating(panel.Plate, row.At),
            [var panel] => Thinnest(panel.Groups, design.Sizes),
            var namesakes => namesakes.SelectMany(item => item.Groups).MinBy(group => group < 0 ? double.MaxValue : Map.Distance(group, row.At)),
        };

        Dictionary<(string, string), CheckRow> worst = [];
        foreach (var row in rows.Where(row => row is { MayGovern: true, Verdict: not Verdict.NotChecked }))
        {
            if (!worst.TryGetValue((row.Item, row.Check), out var known) || row.Usage > known.Usage) worst[(row.Item, row.Check)] = row;
        }

        var open = rows.Where(row => row is { Check: CheckNames.VonMises, Verdict: Verdict.NotChecked }).GroupBy(row => row.Item)
            .Where(item => item.DistinctBy(row => row.Rule).Count() == Rules.Length).Select(item => item.First());
        return design with
        {
            Usages = [.. design.Usages, .. worst.Values.Select(row => new ItemUsage(Owner(row), row.Item, row.Check, row.Rule, row.Usage, row.At, false))],
            Unjudged = open.GroupBy(Owner).ToDictionary(group => group.Key, group => group.First().Note),
        };
    }

    // The first sizes may be rough, so the search starts with every member that stands holding those of lower rank, and the plating.
    private static Holding ByRank(ShipStructure first)
    {
        var lines = first.Lines.Zip(first.Holding.Lines, (line, held) => held with
        {
            Holds = [.. held.Holds, .. line.Contacts.Where(contact =>
                contact.Claim == Claim.HigherRank && first.Lines[contact.By].Stands && !line.IsHeldAt(contact.Distance, 2 * first.Model.Tolerance))],
        });
        return new([.. lines], first.Holding.Loose.OfWalls());
    }

    private ShipStructure Build(Size[] sizes, Holding? holding) => ShipCheck.Build(ModelWith(sizes), run with { Log = new() }, holding);

    private static int Thinnest(int[] groups, Size[] sizes) =>
        groups.Where(group => group != GroupMap.None).OrderBy(group => sizes[group].Thickness).FirstOrDefault(GroupMap.None);

    private Design Judged(Size[] sizes, ShipStructure structure)
    {
        var items = FittedItems.Of(structure);
        int[][] owners =
        [
            .. Map.PanelsOf(structure),
            .. structure.Spans.Where(span => !span.IsBacked).Select(span => new[] { Map.Members[span.Member] }),
            .. Map.Pillars.Select(group => new[] { group }),
        ];

        var usages = Scantlings.Of(items, Rules, Parallel).Chunk(Rules.Length).SelectMany((own, index) => own
            .SelectMany(scantling => scantling.Checks, (scantling, check) => (scantling.Rule, Check: check))
            .Where(each => each.Check is { MayGovern: true, Verdict: not Verdict.NotChecked })
            .OrderByDescending(each => each.Check.Usage).Take(1)
            .Select(each => new ItemUsage(
                Thinnest(owners[index], sizes), items[index].Name, each.Check.Check, each.Rule.Name, each.Check.Usage, items[index].Place.At, true)));
        var byGroup = items.Zip(owners).SelectMany(pair => pair.Second, (pair, group) => (Item: pair.First, Group: group));
        return new(sizes, Map.Mass(sizes), structure, byGroup.ToLookup(pair => pair.Group, pair => pair.Item), [.. usages]);
    }
}
