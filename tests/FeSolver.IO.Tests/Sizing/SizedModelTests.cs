using FeSolver.IO.Input;
using FeSolver.IO.Sizing;
using FeSolver.Ship.Model;
using FeSolver.Ship.Sizing;

namespace FeSolver.IO.Tests.Sizing;

public class SizedModelTests
{
    [Theory]
    [InlineData("aft-block")]
    [InlineData("superstructure-57m")]
    public void The_copy_that_is_sized_has_the_sizes_of_the_file_that_is_written(string name)
    {
        static object[] SizesOf(ShipModel model) =>
        [
            .. model.Plates.Select(plate => plate.Thickness),
            .. model.Plates.SelectMany(plate => plate.Zones).Select(zone => zone.Thickness),
            .. model.Plates.SelectMany(plate => plate.Members).Select(group => group.Profile),
            .. model.Pillars.Select(pillar => pillar.Profile),
        ];
        var settings = new LoadSettings(new(), new(), new());
        var file = new SizedModel(new(Repository.PathOf($"meshes/{name}.yaml")), [], settings);
        Size[] sizes = [.. file.Space.First.Sizes.Select((size, group) =>
            size.Profile is { } profile ? Size.Of(profile with { WebHeight = 100 + group }) : new Size(20 + group))];

        Assert.NotEqual(SizesOf(file.File.Model), SizesOf(file.Space.ModelWith(sizes)));
        Assert.Equal(SizesOf(file.With(sizes, settings).Model), SizesOf(file.Space.ModelWith(sizes)));
    }
}
