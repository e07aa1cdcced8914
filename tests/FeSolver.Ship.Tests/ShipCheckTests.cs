using FeSolver.Fem;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Model;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Tests;

public class ShipCheckTests
{
    private static CheckResult Check(ShipModel model, bool converge = false) => ShipCheck.Run(model, Decks.Lr, Decks.Run(), converge);

    // Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, table 35: w = 0.00126 q a^4 / D.
    [Fact]
    public void A_clamped_square_panel_is_judged_at_the_textbooks_deflection()
    {
        var result = Check(Decks.Clamped(600, 600, 5, 0.005) with { Mesh = new(30) });
        double rigidity = 69000 * 125 / (12 * (1 - 0.33 * 0.33));
        var row = result.Fe.Rows.Single(row => row.Check == CheckNames.PanelDeflection);
        Assert.Equal(1, row.Value / (0.00126 * 0.005 * Math.Pow(600, 4) / rigidity), 0.02);
    }

    [Fact]
    public void A_sound_deck_passes_and_fails_when_it_is_overloaded()
    {
        Assert.Equal(0, Check(Decks.Framed(0.003)).Tally.Failed);

        // A clamped strip 500 wide has q b^2 / (2 t^2) = 208 MPa, over the proof stress.
        var overloaded = Check(Decks.Framed(0.06));
        Assert.Equal("FAIL", overloaded.Tally.Headline);
        Assert.Contains(overloaded.Fe.Rows, row => row is { Check: CheckNames.VonMises, Verdict: Verdict.Fail, Part: "deck" });
    }

    [Fact]
    public void A_scantling_under_the_rules_fails_a_deck_that_the_finite_elements_pass()
    {
        var result = Check(Decks.Framed(1e-5, thickness: 2));
        Assert.DoesNotContain(result.Fe.Rows, row => row.Verdict == Verdict.Fail);
        Assert.Equal("FAIL", result.Tally.Headline);
    }

    [Fact]
    public void Every_span_is_compared_and_the_primaries_with_their_grillage()
    {
        var result = Check(Decks.Framed(0.003));
        Assert.Equal(3 * 3 + 2, result.Comparisons.Length);
        Assert.Equal(["beams x=1200", "beams x=2400"], MemberComparison.Primaries(result.Comparisons).Select(span => span.Member).Order());
        Assert.All(result.Comparisons, span => Assert.Equal(span.Member.StartsWith("beams", StringComparison.Ordinal), span.GrillageUsage > 0));
    }

    [Fact]
    public void The_grillage_takes_no_part_in_the_verdict()
    {
        var without = ShipCheck.Run(Decks.Framed(0.003), Decks.Lr with { Grillage = null }, Decks.Run());
        Assert.Equal("deck", Assert.Single(without.Grillages.Unsolved).Plate);
        Assert.Equal(Check(Decks.Framed(0.003)).Tally, without.Tally);
    }

    [Fact]
    public void A_failure_that_only_a_finer_mesh_shows_fails_the_model()
    {
        static CheckRow Stress(CheckResult result) => result.Fe.Rows.Single(row => row.Check == CheckNames.VonMises);
        static ShipModel Panel(double pressure) => Decks.Clamped(600, 600, 8, pressure) with { Mesh = new(150) };

        // A coarse mesh misses the peak at the clamped edge. This pressure takes it to just under its limit.
        double pressure = 0.99 * 0.01 / Stress(Check(Panel(0.01))).Usage;
        Assert.Equal(Verdict.Pass, Stress(Check(Panel(pressure))).Verdict);
        var refined = Check(Panel(pressure), converge: true);
        Assert.Equal(Verdict.Fail, Stress(refined).Verdict);
        Assert.Contains(refined.Trends, trend => trend.Finest.Check == CheckNames.VonMises && trend.Settling != Settling.Settled);
    }

    [Fact]
    public void A_model_without_load_gets_no_verdict() =>
        Assert.Contains("nothing to check", Assert.Throws<InputException>(() => Check(Decks.Framed(0))).Message);

    [Fact]
    public void A_deck_of_elements_is_judged_as_the_model_that_it_was_meshed_from()
    {
        var model = Check(Decks.Framed(0.003));
        var deck = ShipCheck.Run(model.Fe.Subject, Decks.Lr, Decks.Run());
        Assert.Equal(model.Fe.Rows, deck.Fe.Rows);
        Assert.Empty(deck.Scantlings);
    }
}
