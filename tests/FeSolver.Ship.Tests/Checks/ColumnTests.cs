using FeSolver.Fem.Sections;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Tests.Checks;

/// <summary>Expected values are from Timoshenko and Gere, Theory of Elastic Stability, chapters 5 and 6.</summary>
public class ColumnTests
{
    private static readonly IsotropicMaterial Alloy = IsotropicMaterial.Of(70000, 0.33);

    // A cruciform twists at G (t / b)^2, as each of its arms buckles, however short it is.
    [Fact]
    public void A_cruciform_twists_before_it_bends()
    {
        var column = new Column(SectionShapes.Stack(new(99, 2), new(2, 200), new(99, 2)), Alloy, 2000);
        Assert.Equal(1, column.Elastic / (Alloy.Shear * 0.02 * 0.02), 0.02);
        Assert.True(column.Flexural > 10 * column.Elastic);
    }

    [Fact]
    public void An_I_warps_by_its_flanges_and_a_channel_is_given_no_credit()
    {
        double between = 200 - 6;
        Assert.Equal(1, Column.WarpingConstant(SectionShapes.I(200, 4, 100, 6, 100, 6)) / (6 * 1e6 * between * between / 24), 0.01);
        Assert.Equal(0, Column.WarpingConstant(SectionShapes.Channel(200, 80, 4, 6)));
    }

    [Fact]
    public void A_tee_buckles_at_the_lower_root_of_the_coupled_equation()
    {
        var section = SectionShapes.Tee(100, 80, 5, 6);
        var column = new Column(section, Alloy, 1500);
        double offset = section.Centroid.Y * section.Centroid.Y, polar = (section.InertiaY + section.InertiaZ) / section.Area + offset, stress = column.Elastic;
        Assert.Equal(1, polar * (stress - column.Flexural) * (stress - column.Torsional) / (stress * stress * offset), 1e-9);
        Assert.True(stress < 0.9 * Math.Min(column.Flexural, column.Torsional));
    }

    [Fact]
    public void At_its_usage_a_bent_column_just_meets_the_interaction_formula()
    {
        var random = new Random(16);
        for (int trial = 0; trial < 200; trial++)
        {
            double axial = 2 * random.NextDouble(), elastic = axial * random.NextDouble(), bending = 0.01 + random.NextDouble();
            double usage = Column.Interaction(axial, elastic, bending);
            Assert.Equal(1, axial / usage + bending / usage / (1 - elastic / usage), 1e-9);
            Assert.True(usage >= axial + bending);
            Assert.Equal(axial, Column.Interaction(axial, elastic, 0), 1e-12);
        }
    }

    [Fact]
    public void A_deep_flat_bar_trips_as_an_outstand_and_buckles_sideways_at_Prandtls_moment()
    {
        var bar = SectionShapes.Bar(300, 3);
        Assert.Equal(1, ThinWalls.Tripping(bar, bar.Foot, Alloy, 20_000) / (Alloy.Shear * 1e-4), 0.01);
        double moment = Math.PI / 20_000 * Math.Sqrt(Alloy.Young * 300 * 27 / 12 * Alloy.Shear * 300 * 27 / 3);
        Assert.Equal(1, ThinWalls.LateralTorsional(bar, Alloy, 20_000) / (moment / (3 * 300 * 300 / 6.0)), 0.01);
    }
}
