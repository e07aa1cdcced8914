using CsCheck;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;

namespace FeSolver.IO.Tests.Sizing;

public sealed class ProfileSearchTests
{
    private static readonly Stock Stock = new() { Plates = [4, 5, 7, 10, 16], Step = 2 };

    [Fact]
    public void No_profile_that_meets_the_demands_is_lighter_than_the_one_found()
    {
        var demand = Gen.Select(Gen.Double[0, 1], Gen.Double[0, 1], Gen.Int[0, 600], Gen.Int[30, 900], Gen.Int[3, 12],
            (modulus, inertia, web, breadth, plate) => new SectionDemand(1.2e5 * Math.Pow(modulus, 3), 9e6 * Math.Pow(inertia, 4), web, breadth, plate));
        var shapes = Gen.Int[0, 2].Select(index => new[] { ProfileShape.FlatBar, ProfileShape.Tee, ProfileShape.Box }[index]);
        int fitted = 0;
        foreach (var (shape, most, cutOut, demands) in Gen.Select(shapes, Gen.Int[40, 130], Gen.Int[0, 1].Select(has => 20 * has), demand.Array[1, 3])
            .Values(80))
        {
            var range = new ProfileRange(shape, Stock, _ => [Proportions.None]) { MostHeight = most, CutOut = cutOut };
            double? least = Every(shape, most, cutOut).Where(profile => demands.All(each => each.IsMetBy(profile)))
                .Min(profile => (double?)profile.GrossArea());
            var found = ProfileSearch.Lightest(range, demands);
            Assert.Equal(least, found == null ? null : found.GrossArea());
            if (found != null) fitted++;
        }

        Assert.InRange(fitted, 20, 75);
    }

    [Fact]
    public void A_quartic_is_found_again_from_its_own_points()
    {
        double[] coefficients = [3, 2e-3, -4e-8, 5e-13, -2e-18], inertias = [.. Enumerable.Range(1, 12).Select(step => 9000.0 * step)];
        var fit = Quartic.Through(inertias, [.. inertias.Select(inertia => coefficients.Select((factor, power) => factor * Math.Pow(inertia, power)).Sum())]);
        Assert.All(coefficients.Zip(fit.Coefficients), pair => Assert.Equal(1, pair.Second / pair.First, 1e-8));
    }

    // The proportions as docs/optimize.md states them.
    private static IEnumerable<Profile> Every(ProfileShape shape, int most, int cutOut) =>
        from height in Enumerable.Range(1, most / 2).Select(step => 2 * step)
        from web in Stock.Plates
        where height > web && height >= 2 * cutOut && height <= web * (shape == ProfileShape.FlatBar ? 15 : 50)
        from flange in shape == ProfileShape.FlatBar ? [0] : Stock.Plates.Where(thickness => thickness >= web)
        from width in shape == ProfileShape.FlatBar ? [0] : Enumerable.Range(1, height / 2).Select(step => 2 * step)
        where shape == ProfileShape.FlatBar
            || (width >= 2 * flange && width <= 16 * flange && (shape == ProfileShape.Box ? width > 2 * web : 1.5 * width <= height))
        select new Profile(shape, height, web, width, flange) { CutOut = cutOut };
}
