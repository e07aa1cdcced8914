using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>Turns the modes that were found into one case's rows. A region's value is the factor required, and its limit the one at which it buckles.</summary>
internal sealed class StabilityJudge(CheckSubject subject, Region[] regions, CaseDemand demand, Findings findings)
{
    /// <summary>A compression under this, in MPa, is rounding.</summary>
    private const double Rounding = 1e-6;

    private const string TooCoarse = "its elements are too large to show it buckle, and it is compressed enough that it may; use a finer mesh there";
    private const string Near = "its buckling factor is within what this mesh may overstate; use a finer mesh there, or --converge";
    private const string Curved = "it is curved, and imperfections may take its buckling factor below the one required; thicken it, or check it by a rule for shells";
    private const string Yields = "it is compressed to over half its proof stress, and yielding may take its buckling factor below the one required; thicken it";
    private const string OnMirror = "it lies on a plane of symmetry, where the model may lack some of its bending stiffness; model the whole structure";

    private readonly int[] judged = [.. Enumerable.Range(0, regions.Length).Where(region => demand.Required[region] > 0)];

    private int Case => demand.Result.Case.Id;

    /// <summary>The row of a case that could not be examined.</summary>
    public static CheckRow Open(int caseId, string reason) =>
        new(CheckNames.Stability, double.NaN, double.NaN, "") { Case = caseId, Rule = CheckNames.Screening, Item = Region.WholeModel, Note = reason };

    public List<CheckRow> Rows()
    {
        var lowest = findings.Buckles.Where(demand.Counts).GroupBy(buckle => buckle.Region, (_, same) => same.MinBy(buckle => buckle.Factor)!);
        var named = lowest.OrderBy(buckle => buckle.Region).ToDictionary(buckle => buckle.Region, Row);

        // A member with a profile has estimates of its own for its web and flange, which serve unless a mode of it had to be set aside.
        var excused = findings.Buckles.Where(buckle => !demand.Counts(buckle)).Select(buckle => buckle.Region).ToHashSet();
        var coarse = judged.Where(region => demand.Allowances[region].IsTooCoarse && (excused.Contains(region) || !HasEstimates(regions[region])))
            .Where(region => named.GetValueOrDefault(region)?.Verdict != Verdict.Fail).ToList();
        List<CheckRow> rows = [.. named.ExceptBy(coarse, pair => pair.Key).Select(pair => pair.Value)];
        rows.AddRange(coarse.Select(region => regions[region]).DistinctBy(region => (region.Item.Part, region.Item.Name)).Select(region =>
            Open(Case, TooCoarse) with { Part = region.Item.Part, Item = region.Item.Name, At = subject.Mesh.Centre(region.Elements[0]) }));

        if (!Array.TrueForAll(judged, IsSearched)) rows.Add(Open(Case, findings.Shortfall));
        else if (rows.TrueForAll(row => row.Verdict == Verdict.Pass)) rows.AddRange(Proofs());
        return rows;
    }

    /// <summary>The items whose every region was searched, on a mesh that can show it buckle.</summary>
    public IEnumerable<(int Case, string Part, string Item)> Answered() => judged.GroupBy(region => (regions[region].Item.Part, regions[region].Item.Name))
        .Where(item => item.All(region => IsSearched(region) && !demand.Allowances[region].IsTooCoarse && GapOf(regions[region].Item) == null))
        .Select(item => (Case, item.Key.Part, item.Key.Name));

    private bool HasEstimates(Region region) => region.Item.Profile != null && Array.Exists(region.Elements, subject.Mesh.IsShell);

    private string? GapOf(CheckItem item) => subject.Scopes[demand.Index].GapAt(item.Plate, item.Place.Location);

    private bool IsSearched(int region) => demand.Clear(region) <= (regions[region].Item.Role == Role.Pillar ? findings.PillarsCompleteBelow : findings.CompleteBelow);

    private CheckRow Row(Buckle buckle)
    {
        var (item, allowance) = (regions[buckle.Region].Item, demand.Allowances[buckle.Region]);
        double factor = buckle.Factor / demand.Scale;
        string shape = buckle.Antisymmetric.Length == 0 ? "" : $", in a mode that is antisymmetric about {MirrorPlane.List(buckle.Antisymmetric)}";
        var row = new CheckRow(CheckNames.Stability, demand.Required[buckle.Region], factor, "")
        {
            Case = Case,
            Rule = CheckNames.Screening,
            Part = item.Part,
            Item = item.Name,
            At = buckle.At,
            Note = Invariant($"it buckles at {factor:G3} times the loads{shape}"),
        };
        if (row.Verdict == Verdict.Fail && IsThinned(buckle)) return row with { IsLeftOut = true, Note = OnMirror };
        if (row.Verdict == Verdict.Fail || buckle.Factor >= demand.Clear(buckle.Region)) return row.Unless(GapOf(item));
        string doubt = factor < row.Value * allowance.Mesh ? Near : allowance.IsCurved ? Curved : Yields;
        return row with { Value = row.Value * allowance.Total, IsLeftOut = true, Note = doubt };
    }

    // A laminate on the plane is solved with half of each ply, which has an eighth of the bending stiffness and not half.
    private bool IsThinned(Buckle buckle) => regions[buckle.Region] is { Panel: not null, Item.Material: null } region
        && Array.Exists(buckle.Antisymmetric, plane => region.Nodes(subject.Mesh).All(plane.Nodes.Contains));

    // One for each part. No factor is known, so it counts the modes below the required one.
    private IEnumerable<CheckRow> Proofs()
    {
        bool isCompressed = IsCompressed();
        return
            from region in judged.Where(region => regions[region].Item is { Gap: null, Part.Length: > 0 } item && GapOf(item) == null).DistinctBy(region => regions[region].Item.Part)
            let part = regions[region].Item.Part
            let note = isCompressed ? Invariant($"no mode of it lies below a factor of {demand.Required[region]:0.##}") : "the case causes no compression, so nothing buckles"
            select Open(Case, note) with { Part = part, Item = part, At = subject.Mesh.Centre(regions[region].Elements[0]), Value = 0, Limit = 0, Unit = "modes" };
    }

    private bool IsCompressed() => Array.Exists(demand.Result.BeamForces, ends =>
            ends.A.Axial < 0 || ends.A with { Axial = 0 } != default || ends.B with { Axial = 0 } != default)
        || StabilityResult.Compression(subject, demand.Result, Enumerable.Range(0, subject.Mesh.ShellCount)) > Rounding;
}
