using CsCheck;
using FeSolver.Fem;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Profiles;

namespace FeSolver.IO.Tests.ModelFile;

public class ProfileTests
{
    [Theory]
    [InlineData("fb50X6", "FB 50x6", 300)]
    [InlineData("Flat bar 50 × 6 mm", "FB 50x6", 300)]
    [InlineData("T 110*4 + 60*5", "T 110x4+60x5", 740)]
    [InlineData("T110x4/60x5", "T 110x4+60x5", 740)]
    [InlineData("L 100x50x6", "L 94x6+50x6", 864)]
    [InlineData("L-100x50x6x8", "L 92x6+50x8", 952)]
    [InlineData("BOX 120x10+100x10", "BOX 120x10+100x10", 3400)]
    [InlineData("T 300x12+200x20 (cut-out 150)", "T 300x12+200x20 cutout 150", 7600)]
    [InlineData("pipe Ø70x7,5", "TUBE 70x7.5", Math.PI * (35 * 35 - 27.5 * 27.5))]
    [InlineData("SHS 80x5", "RHS 80x80x5", 80 * 80 - 70 * 70)]
    public void ItIsReadAsPeopleTypeIt(string typed, string plain, double area)
    {
        var profile = ProfileText.Parse(typed);
        Assert.Equal(plain, ProfileText.Format(profile));
        Assert.Equal(area, profile.GrossArea(), 1e-9);
        Assert.Equal(area, ProfileBeam.Section(profile, density: 1) is var section ? section.Area + section.AddedMass : 0, 1e-6);
    }

    [Theory]
    [InlineData("FB 50", "not understood")]
    [InlineData("FB 50 6x6", "not understood")]
    [InlineData("T 110x4x60x5", "not understood")]
    [InlineData("FB 50x0", "size outside")]
    [InlineData("T 4x110+60x5", "web thicker")]
    [InlineData("T 110x4+5x60", "flange narrower")]
    [InlineData("TUBE 70x40", "wall thicker")]
    [InlineData("BOX 120x50+100x10", "no room")]
    [InlineData("T 100x5+60x5 cutout 100", "leaves no web")]
    public void WhatDoesNotFitIsRefused(string typed, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => ProfileText.Parse(typed)).Message);

    [Fact]
    public void WhatIsWrittenReadsBack()
    {
        var profiles = Gen.Select(Gen.Enum<ProfileShape>(), Gen.Int[60, 400], Gen.Int[6, 24], Gen.Int[40, 200], Gen.Int[0, 1],
            (shape, height, web, width, cut) =>
            new Profile(shape, height, web / 2.0) with
            {
                FlangeWidth = shape is ProfileShape.Tee or ProfileShape.Angle or ProfileShape.Box ? width : 0,
                FlangeThickness = shape is ProfileShape.Tee or ProfileShape.Angle or ProfileShape.Box ? web : 0,
                CutOut = shape == ProfileShape.Tube ? 0 : cut * height / 2,
            });
        Assert.All(profiles.Values(200), profile => Assert.Equal(profile, ProfileText.Parse(ProfileText.Format(profile))));
    }

    // By hand: the flange is 200 / 9.2 - 2 thick and 10 + 200 / 6.7 - 2 wide.
    [Fact]
    public void ABulbIsItsEquivalentAngle() => Assert.Equal(180.26 * 10 + 37.85 * 19.74, (ProfileText.Parse("HP 200x10")).GrossArea(), 0.5);

    [Fact]
    public void ACutOutTakesItsOwnInertiaFromAFlatBar()
    {
        var section = ProfileBeam.Section(ProfileText.Parse("FB 200x10 cutout 100"));
        Assert.Equal(10 * (Math.Pow(200, 3) - Math.Pow(100, 3)) / 12, section.InertiaZ, 1e-6);
        Assert.Equal(5.0 / 6 * 1000, section.ShearFactorY * section.Area, 1e-9);
    }

    // Bredt: J = 4 A^2 t / s on the walls' mid-lines, here a square of 104.
    [Fact]
    public void ThePlatingClosesABoxAgainstTwist() =>
        Assert.InRange(ProfileBeam.Section(ProfileText.Parse("BOX 100x4+108x4"), plateThickness: 4).Torsion / (Math.Pow(104, 3) * 4), 0.99, 1.04);
}
