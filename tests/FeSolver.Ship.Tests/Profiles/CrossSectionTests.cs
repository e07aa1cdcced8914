using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Tests.Profiles;

public class CrossSectionTests
{
    [Fact]
    public void A_tee_on_its_plating_has_the_sums_of_three_rectangles()
    {
        // 400 x 5 at 2.5, 100 x 5 at 55 and 50 x 10 at 110, from the plating's outer face.
        double axis = (2000 * 2.5 + 500 * 55 + 500 * 110) / 3000;
        double own = (400 * 125 + 5 * 1e6 + 50 * 1000) / 12;
        double inertia = own + 2000 * 2.5 * 2.5 + 500 * 55 * 55 + 500 * 110 * 110 - 3000 * axis * axis;
        var tee = new Profile(ProfileShape.Tee, 100, 5, 50, 10);
        CrossSection[] ways =
        [
            CrossSection.Of(tee, 400, 5),
            CrossSection.Of(tee).WithPlating(400, 5),
            CrossSection.Of([new Layer(null, 5), new(5, 100), new(50, 10)], 400),
        ];
        Assert.All(ways, section =>
        {
            Assert.Equal((3000, 500), (section.Area, section.WebArea));
            Assert.Equal(1, section.Inertia / inertia, 1e-12);
            Assert.Equal(1, section.Modulus / (inertia / (115 - axis)), 1e-12);
        });
    }

    [Fact]
    public void A_rolled_bulb_has_its_catalogues_area_in_the_rules_and_in_the_mesh()
    {
        var bulb = new Profile(ProfileShape.Bulb, 100, 6);
        Assert.Equal(774, bulb.GrossArea(), 1e-9);
        Assert.Equal(774 + 500 * 6, CrossSection.Of(bulb, 500, 6).Area, 1e-9);

        var model = ShipCheck.Run(Decks.Clamped(1200, 1000, 6, 0.003, Decks.Longitudinals(bulb)), Decks.Lr, Decks.Run()).Mesh.Model;
        Assert.Equal(774, Assert.Single(model.BeamSections).Properties.Area, 1e-9);
    }
}
