using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>What the buckling analysis found.</summary>
/// <param name="Answered">The items whose elastic buckling it has settled, each with the id of the case.</param>
internal sealed record StabilityResult(CheckRow[] Rows, IReadOnlySet<(int Case, string Part, string Item)> Answered)
{
    /// <summary>Up to this share of the proof stress a metal buckles elastically, as in the Johnson-Ostenfeld correction.</summary>
    private const double ElasticShare = 0.5;

    /// <summary>For a check that leaves the analysis out.</summary>
    public static StabilityResult Skipped(FeResults fe) => new(
        [StabilityJudge.Open(fe.Solution.Cases[0].Case.Id, "--quick leaves out the buckling of the structure as a whole; check without it")],
        new HashSet<(int, string, string)>());

    /// <summary>Whether it has settled how an item buckles under this compression, in MPa. It allows for yielding in plating alone.</summary>
    public bool Answers(CaseResult result, CheckItem item, double compression) =>
        Answered.Contains((result.Case.Id, item.Part, item.Name)) && (item.Role == Role.Plating || !(compression > ElasticShare * item.Material?.Proof));

    /// <summary>The static results without the rows of panels that no formula fits and that this has judged. Its own usages are added to the elements'.</summary>
    public FeResults Onto(FeResults fe)
    {
        var items = fe.Subject.Items.ToLookup(item => (item.Part, item.Name));
        var cases = fe.Usage.ToLookup(usage => usage.Case);
        foreach (var row in Rows.Where(row => row.Verdict != Verdict.NotChecked && row.Usage > 0))
        {
            foreach (var item in items[(row.Part, row.Item)]) cases[row.Case].First().Spread(item.Elements, row.Usage);
        }

        bool IsAnswered(CheckRow row) => row is { Check: CheckNames.Buckling, Verdict: Verdict.NotChecked }
            && Answered.Contains((row.Case, row.Part, row.Item)) && items[(row.Part, row.Item)].All(item => item.Role == Role.Plating);
        return fe with { Rows = Array.FindAll(fe.Rows, row => !IsAnswered(row)) };
    }

    /// <summary>The highest principal compression in the middle plane of the shells among these elements, in MPa.</summary>
    public static double Compression(CheckSubject subject, CaseResult result, IEnumerable<int> elements) =>
        elements.Where(subject.Mesh.IsShell).Select(shell => MeshAllowance.Compression(result.ShellStresses[shell].Membrane)).DefaultIfEmpty().Max() * subject.Megapascal;
}
