using FeSolver.IO.Tests.Loading;
using FeSolver.Ship.Model;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;
using static FeSolver.IO.Tests.Loading.Checked;

namespace FeSolver.IO.Tests.LoadPaths;

/// <summary>Structures that fail although something touches them, each beside a sound one in which the same thing really holds.</summary>
public class SupportCaseTests
{
    private const string Metal = "material: 5083-H321", DeckPressure = "standard_cases: [deck-pressure]";

    // CalculiX gives the tip 8.8 mm.
    [Fact]
    public void A_fascia_does_not_hold_an_overhang()
    {
        var (bare, faced) = (Of(Overhang("T 120x5+70x8", "")), Of(Overhang("T 120x5+70x8", Wall("x: 2000, y: [-2900, 2900], z: [-150, 0]"))));
        Assert.All(Spans(faced), span => Assert.Equal(EndCondition.Cantilever, span.Ends));
        Near(Required(bare, "beams", CheckNames.Inertia), Required(faced, "beams", CheckNames.Inertia), 1e-9);
        Near(8.8, faced.Rows.Where(row => row.Check == CheckNames.Deflection).Max(row => row.Value), 0.05, "the tip's deflection");
        Assert.True(Fails(faced));
    }

    [Fact]
    public void A_wall_that_reaches_the_ground_does()
    {
        var walled = Of(Overhang("T 120x5+70x8", Wall("x: 2000, y: [-2900, 2900], z: [-900, 0]"), "{z: -900, fix: pinned}, "));
        Assert.All(Spans(walled), span => Assert.Equal("wall", span.End.HeldBy));
        Assert.False(Fails(walled));
        Assert.False(Fails(Of(Overhang("T 220x5+80x8", Wall("x: 2000, y: [-2900, 2900], z: [-150, 0]")))));
    }

    // The tip of an overhang of about 0.44 of its back span does not move under an even load.
    [Theory]
    [InlineData(840)]
    [InlineData(880)]
    [InlineData(920)]
    public void A_fascia_does_not_hold_a_tip_that_happens_to_stay_still(int overhang) => Assert.All(
        Spans(Of(Deck($"x: [-2000, {overhang}], y: [0, 1200]", Members("beams", "x, spacing: 400", "FB 80x6"))
            + Wall($"x: {overhang}, y: [0, 1200], z: [-100, 0]") + $"supports: [{{x: -2000, fix: pinned}}, {{x: 0, fix: [uy, uz]}}]\n{DeckPressure}"))
            .Where(span => span.Name.EndsWith("span 2", StringComparison.Ordinal)).DefaultIfEmpty(),
        span => Assert.Equal(EndCondition.Cantilever, span.Ends));

    [Fact]
    public void A_pillar_holds_only_if_it_stands_on_something()
    {
        string Decks(string foot, string ground) =>
            Deck("x: [-600, 600], y: [-3000, 3000]", Beam, "upper", 2400, 10) + Deck("x: [-600, 600], y: [-3000, 3000]", Beam, "lower", 0, 10)["plates:\n".Length..]
            + $"pillars: [{{name: post, from: [0, 0, {foot}], to: [0, 0, 2400], profile: TUBE 100x6, material: 6082-T6}}]\n"
            + $"supports: [{ground}{{y: 3000, fix: pinned}}, {{y: -3000, fix: [ux, uz]}}, {{x: 600, fix: symmetry}}, {{x: -600, fix: symmetry}}]\n{DeckPressure}";

        var idle = Of(Decks("0", ""));
        var sag = idle.Rows.Where(row => row is { Part: "beam", Check: CheckNames.Deflection }).MaxBy(row => row.Usage);
        Assert.Equal(6000.0 / 625, sag.Limit, 1e-9);
        Near(19.3, sag.Value, 0.02, "the sag");

        var standing = Of(Decks("-1000", "{z: -1000, fix: clamped}, "));
        Assert.Equal([3000, 3000, 3000, 3000], Spans(standing, "beam").Select(span => Math.Round(span.Length)));
        Assert.False(Fails(standing));
    }

    [Theory]
    [InlineData("y: 200, x: [900, 3100], z: [0, 100]")]
    [InlineData("x: 2000, y: [-2000, 2000], z: [0, 30]")]
    [InlineData("x: 2000, y: [-2000, 2000], z: [0, 160]")]
    [InlineData("x: 1500, y: [-1000, 1000], z: [0, 60]")]
    public void A_sill_changes_no_beams_span_or_load(string sill)
    {
        var (bare, silled) = (Of(Grid("T 110x4+50x6", "")), Of(Grid("T 110x4+50x6", Wall(sill))));
        Assert.Equal([(4000, 1000), (4000, 1000), (4000.0, 1000.0)], Spans(silled, "beams").Where(span => !span.IsBacked).Select(span => (Math.Round(span.Length), Math.Round(span.Spacing))));
        Near(Required(bare, "beams", CheckNames.Inertia), Required(silled, "beams", CheckNames.Inertia), 1e-9);
        Assert.True(Fails(silled));
        Assert.False(Fails(Of(Grid("T 260x6+100x10", Wall(sill, thickness: 8)))));
    }

    [Fact]
    public void A_bulkhead_backs_the_beam_along_it_and_holds_those_across_it()
    {
        const string Ground = "{z: -2000, fix: pinned}, ";
        var along = Of(Grid("T 110x4+50x6", Wall("x: 2000, y: [-2000, 2000], z: [-2000, 0]"), Ground));
        Assert.Equal([false, true, false], Spans(along, "beams").Select(span => span.IsBacked));
        var across = Of(Grid("T 110x4+50x6", Wall("y: 200, x: [0, 4000], z: [-2000, 0]"), Ground));
        Assert.Equal([2200, 1800, 2200, 1800, 2200, 1800], Spans(across, "beams").Select(span => Math.Round(span.Length)));
    }

    [Fact]
    public void A_ridge_holds_only_if_its_feet_take_the_thrust()
    {
        Checked Roof(int rise, string foot) => Of($$"""
            plates:
              - {name: roof, x: [0, 2000], section: [[-2000, 0], [0, {{rise}}], [2000, 0]], thickness: 8, {{Metal}}, location: house-top,
                 members: [{name: beams, along: y, spacing: 400, at: [0, 2000], profile: T 110x5+60x6, side: -z, rank: primary}]}
            supports: [{y: -2000, z: 0, fix: pinned}, {y: 2000, z: 0, fix: {{foot}}}]
            {{DeckPressure}}
            """);

        var (steep, flatter, tied) = (Roof(400, "[ux, uz]"), Roof(330, "[ux, uz]"), Roof(400, "pinned"));
        Near(flatter.Usage("beams", CheckNames.Deflection), steep.Usage("beams", CheckNames.Deflection), 0.05);
        Assert.True(Fails(steep) && Fails(flatter));
        Assert.Equal(2 * Spans(steep).Length, Spans(tied).Length);
        Assert.False(Fails(tied));
    }

    [Theory]
    [InlineData("T 150x5+120x12", 2)]
    [InlineData("T 400x10+200x20", 3)]
    public void Crossing_members_have_the_same_spans_in_the_model_and_in_its_mesh(string girder, int spans)
    {
        var model = Of(Deck("x: [0, 4000], y: [0, 4000]", $"{Members("beams", "y, at: [2000]", "FB 160x12", "primary")}, {Members("girders", "x, at: [2000]", girder, "primary")}")
            + $"supports: [{{x: 0, fix: clamped}}, {{x: 4000, fix: clamped}}, {{y: 0, fix: clamped}}, {{y: 4000, fix: clamped}}]\n{DeckPressure}");
        var (ofModel, ofDeck) = SpansOfMesh.Of(model.Result.Mesh);
        Assert.Equal(ofModel, ofDeck);
        Assert.Equal(spans, ofDeck.Length);
    }

    [Fact]
    public void A_bulwarks_stanchions_do_not_clamp_the_beams_under_them()
    {
        string bulwark = Wall("y: 2000, x: [0, 4000], z: [0, 900]", "members: [{name: stays, along: z, at: [1000, 2000, 3000], profile: T 150x5+60x6, side: -y, rank: primary}], ");
        Assert.All(Spans(Of(Grid("T 110x4+50x6", bulwark)), "beams"), span => Assert.Equal(EndCondition.SimplySupported, span.Ends));
    }

    [Theory]
    [InlineData("z: [0, 20]", 1200)]
    [InlineData("z: [0, 150]", 600)]
    public void A_wall_ends_a_panel_only_if_it_holds_the_plating(string height, double shortSide)
    {
        var plate = Of(Deck("x: [0, 2400], y: [0, 1200]", "", thickness: 15) + Wall($"y: 600, x: [0, 2400], {height}")
            + $"supports: [{{x: 0, z: 0, fix: pinned}}, {{x: 2400, z: 0, fix: pinned}}, {{y: 0, fix: pinned}}, {{y: 1200, fix: pinned}}]\n{DeckPressure}");
        Assert.All(plate.Result.Mesh.Structure.Panels.Where(panel => panel.Plate == 0), panel => Assert.Equal(shortSide, panel.ShortSide, 1e-6));
        Assert.All(plate.Rows.Where(row => row is { Part: "deck", Check: CheckNames.PanelDeflection }), row => Assert.Equal(shortSide / 100, row.Limit, 1e-6));
    }

    [Fact]
    public void A_stiffener_that_is_too_light_ends_no_panel_and_its_deflection_is_not_taken_off_the_panels()
    {
        Checked Plate(string members) => Of(Deck("x: [0, 2400], y: [0, 1200]", members, thickness: 15)
            + $"supports: [{{x: 0, fix: pinned}}, {{x: 2400, fix: pinned}}, {{y: 0, fix: pinned}}, {{y: 1200, fix: pinned}}]\n{DeckPressure}");
        Near(Plate("").Usage("deck", CheckNames.PanelDeflection), Plate(Members("bar", "x, at: [600]", "FB 10x3")).Usage("deck", CheckNames.PanelDeflection), 0.05);
    }

    [Fact]
    public void The_hoops_of_a_barrel_roof_end_its_panels()
    {
        var roof = Of($$"""
            plates:
              - {name: roof, x: [0, 2400], arc: [[-1500, 0], [0, 900], [1500, 0]], thickness: 4, {{Metal}}, location: house-top,
                 members: [{name: hoops, along: y, spacing: 600, at: [0, 2400], profile: FB 80x8, side: +z, rank: secondary}]}
            supports: [{z: 0, fix: pinned}]
            {{DeckPressure}}
            """);
        Assert.Equal([600, 600, 600, 600], roof.Result.Mesh.Structure.Panels.Select(panel => Math.Round(panel.ShortSide)));
    }

    [Theory]
    [InlineData("supported_by: [girder]", "is taken as held by 'girder'")]
    [InlineData("supported_at: [200]", "nothing in the model holds 'beams'")]
    [InlineData("span: 2 m", "its supports are 4000 mm apart")]
    [InlineData("ends: clamped", "nothing stops either turning")]
    public void An_override_wins_with_a_warning_and_hides_no_sag(string stated, string warning)
    {
        const string Girder = "{name: girder, along: x, at: [200], from: 1000, to: 3000, profile: FB 60x5, side: -z, rank: primary}, ";
        string bare = Grid("T 110x4+50x6", "").Replace("members: [", $"members: [{Girder}");
        var (found, overridden) = (Of(bare), Of(bare.Replace("name: beams,", $"name: beams, {stated},").Replace("supported_at: [200]", "supported_at: [-200]")));
        Assert.True(Required(overridden, "beams", CheckNames.Inertia) < 0.3 * Required(found, "beams", CheckNames.Inertia));
        Assert.Contains(overridden.Warnings, each => each.Contains(warning, StringComparison.Ordinal));
        Assert.Empty(found.Warnings);
        Near(found.Usage("beams", CheckNames.Deflection), overridden.Usage("beams", CheckNames.Deflection), 0.02);
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(600, false)]
    public void A_shallow_wall_that_holds_members_is_judged_as_a_girder(int depth, bool sags)
    {
        var deck = Of(Deck("x: [0, 3000], y: [0, 6000]", Members("longs", "x, spacing: 400", "T 140x5+70x8")) + Wall($"x: 3000, y: [0, 6000], z: [-{depth}, 0]", thickness: 12)
            + $"supports: [{{x: 0, fix: pinned}}, {{x: 3000, y: 0, fix: pinned}}, {{x: 3000, y: 6000, fix: pinned}}]\n{DeckPressure}");
        Assert.Equal(sags ? Verdict.Fail : Verdict.Pass, deck.Rows.Single(row => row is { Item: "wall along deck", Check: CheckNames.Deflection }).Verdict);
    }

    [Fact]
    public void A_sill_that_takes_a_members_place_is_named() => Assert.Contains(
        Of(Grid("T 110x4+50x6", Wall("y: 0, x: [900, 3100], z: [0, 100]"))).Warnings, warning => warning.Contains("takes the place of a member of 'longs'", StringComparison.Ordinal));

    private static string Beam => $"{Members("longs", "x, spacing: 400", "FB 70x6")}, {Members("beam", "y, at: [0]", "T 200x6+110x12", "primary")}";

    private static string Members(string name, string along, string profile, string rank = "secondary") =>
        $"{{name: {name}, along: {along}, profile: {profile}, side: -z, rank: {rank}}}";

    private static string Deck(string extent, string members, string name = "deck", int height = 0, int thickness = 6) =>
        $"plates:\n  - {{name: {name}, z: {height}, {extent}, thickness: {thickness}, {Metal}, location: interior-deck, members: [{members}]}}\n";

    private static string Wall(string place, string more = "", int thickness = 6) => $"  - {{name: wall, {place}, thickness: {thickness}, {Metal}, {more}location: aft-end}}\n";

    private static string Overhang(string profile, string wall, string ground = "") =>
        Deck("x: [0, 2000], y: [-2900, 2900]", Members("beams", "x, spacing: 400", profile)) + wall + $"supports: [{ground}{{x: 0, fix: clamped}}]\n{DeckPressure}";

    private static string Grid(string beams, string wall, string ground = "") =>
        Deck("x: [0, 4000], y: [-2000, 2000]", $"{Members("longs", "x, spacing: 400", "FB 80x6")}, {Members("beams", "y, at: [1000, 2000, 3000]", beams, "primary")}") + wall
        + $"supports: [{ground}{{x: 0, z: 0, fix: pinned}}, {{x: 4000, z: 0, fix: [uy, uz]}}, {{y: 2000, z: 0, mirror: y, fix: [uz]}}]\n{DeckPressure}";

    private static MemberSpan[] Spans(Checked model, string group = null) =>
        Array.FindAll(model.Result.Mesh.Structure.Spans, span => group == null || model.Result.Mesh.Structure.Members[span.Member].Group.Name == group);

    private static double Required(Checked model, string part, string check) =>
        model.Result.Scantlings.Where(item => item.Item.Part == part).SelectMany(item => item.Checks).Where(row => row.Check == check).Max(row => row.Value);

    private static bool Fails(Checked model) => model.Result.Tally.Failed > 0;
}
