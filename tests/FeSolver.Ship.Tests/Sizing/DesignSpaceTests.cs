using FeSolver.Ship.Model;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Sizing;

namespace FeSolver.Ship.Tests.Sizing;

public class DesignSpaceTests
{
    private static readonly Profile Tube = new(ProfileShape.Tube, 80, 5), Box = new(ProfileShape.Box, 70, 5, 80, 5);

    private static DesignSpace SpaceOf(ShipModel model, params SizeGroup[] others)
    {
        var deck = model.Plates[0];
        SizeGroup[] groups =
        [
            new("deck", GroupKind.Plating, new(deck.Thickness), [new("deck")]),
            .. deck.Members.Select(group => new SizeGroup(group.Name, GroupKind.Members, Size.Of(group.Profile), [new("deck", group.Name)])),
            .. others,
        ];
        return new(groups, model, Decks.Lr.Rules, Decks.Run());
    }

    [Fact]
    public void A_copy_takes_each_size_at_its_own_site_alone()
    {
        var model = Decks.Framed(0.003);
        var deck = model.Plates[0] with { Zones = [new(new(new(0, 0, 0), new(1200, 2000, 0)), Thickness: 8)] };
        model = model with { Plates = [deck], Pillars = [new("deck", new(1200, 1000, 0), new(1200, 1000, -2000), Tube, Decks.Aluminium)] };
        var space = SpaceOf(model,
            new("zone", GroupKind.Plating, new(8), [new("deck", Zone: 0)]), new("pillar", GroupKind.Pillars, Size.Of(Tube), [GroupSite.OfPillars("deck")]));
        var bar = new Profile(ProfileShape.FlatBar, 80, 8);

        var copy = space.ModelWith([new(5), Size.Of(bar), space.First.Sizes[2], new(10), Size.Of(Box)]);

        Assert.Equal((5, 10), (copy.Plates[0].Thickness, copy.Plates[0].Zones[0].Thickness.Value));
        Assert.Equal([bar, deck.Members[1].Profile], copy.Plates[0].Members.Select(group => group.Profile));
        Assert.Equal(Box with { IsClosed = true }, copy.Pillars[0].Profile);
        Assert.Equal((6, 60, Tube), (model.Plates[0].Thickness, model.Plates[0].Members[0].Profile.WebHeight, model.Pillars[0].Profile));
    }

    [Fact]
    public void A_failing_model_in_memory_is_sized_to_pass_a_fresh_check()
    {
        var model = Decks.Framed(0.03, thickness: 4) with { Mesh = new(250) };
        Assert.NotEqual(0, ShipCheck.Run(model, Decks.Lr, Decks.Run()).Tally.Failed);
        var space = SpaceOf(model);
        using var analysis = new DesignAnalysis(Decks.Lr, Decks.Run());
        var search = new FeSizing(new(space, analysis), 30);

        search.Run();

        var fresh = ShipCheck.Run(space.ModelWith(search.Result.Sizes), Decks.Lr, Decks.Run());
        Assert.Equal(0, fresh.Tally.Failed);
        Assert.Equal(1, search.Result.Mass / fresh.Fe.Solution.Mass, 1e-6);
    }
}
