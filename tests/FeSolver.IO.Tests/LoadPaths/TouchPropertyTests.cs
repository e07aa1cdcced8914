using FeSolver.IO.Tests.Loading;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Tests.LoadPaths;

/// <summary>What barely changes a deck's deflection must barely change what is required of it, or how much of it is used.</summary>
public class TouchPropertyTests
{
    // "Barely": no node moves by a twentieth of the greatest deflection, and no usage changes by a quarter.
    private const double Barely = 0.05, MostChange = 1.25;

    [Fact]
    public void What_merely_touches_a_deck_changes_no_usage_and_no_verdict()
    {
        List<string> kinds = [], faults = [];
        foreach (int seed in Enumerable.Range(1, 48))
        {
            var deck = RandomDeck.Of(seed);
            var (bare, touched) = (Checked.Of(deck.Bare), Checked.Of(deck.Touched));
            if (Change(bare, touched) > Barely) continue;
            kinds.Add(deck.Kind);

            var (before, after) = (Requirements(bare), Requirements(touched));
            faults.AddRange(before.Where(usage => !IsAlike(usage.Value, after.GetValueOrDefault(usage.Key)))
                .Select(usage => $"seed {seed}, {deck.Kind}: {usage.Key} goes from {usage.Value:0.###} to {after.GetValueOrDefault(usage.Key):0.###}"));
            if (!IsAlike(WorstSag(bare), WorstSag(touched))) faults.Add($"seed {seed}, {deck.Kind}: the deflection goes from {WorstSag(bare):0.###} to {WorstSag(touched):0.###}");
            if (bare.Result.Tally.Failed > 0 && touched.Result.Tally.Failed == 0) faults.Add($"seed {seed}, {deck.Kind}: a failure became a pass");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Equal(RandomDeck.Kinds.Order(), kinds.Distinct().Order());
    }

    [Fact]
    public void A_random_deck_and_its_mesh_have_the_same_spans() => Assert.All(Enumerable.Range(1, 12), seed =>
    {
        var (ofModel, ofDeck) = SpansOfMesh.Of(Checked.Of(RandomDeck.Of(seed).Touched).Result.Mesh);
        Assert.Equal(ofModel, ofDeck);
    });

    private static double Change(Checked bare, Checked touched)
    {
        static Dictionary<string, double> Deflections(Checked deck) => deck.Result.Fe.Subject.Model.Nodes.Index()
            .ToDictionary(node => node.Item.Position.ToString(), node => deck.Cases[0].Translation(node.Index).Z);

        var (before, after) = (Deflections(bare), Deflections(touched));
        return before.Keys.Intersect(after.Keys).Max(node => Math.Abs(after[node] - before[node])) / before.Values.Max(Math.Abs);
    }

    private static bool IsAlike(double before, double after) => after <= MostChange * before && before <= MostChange * after;

    // Of the whole deck: a part that bends far less than the rest may really change by much, while no node moves far.
    private static double WorstSag(Checked deck) => deck.Rows.Where(row => row.Check == CheckNames.Deflection).Max(row => row.Usage);

    // The worst of each part: what the rule requires over what is fitted.
    private static Dictionary<string, double> Requirements(Checked deck) => deck.Result.Scantlings
        .SelectMany(scantling => scantling.Checks, (scantling, check) => (scantling.Item.Part, check.Check, check.Usage))
        .Where(row => row.Usage > 0)
        .GroupBy(row => $"{row.Part} {row.Check}", row => row.Usage)
        .ToDictionary(same => same.Key, same => same.Max());
}
