using FeSolver.Cli.Tests.Checks;

namespace FeSolver.Cli.Tests.Sizing;

public sealed class OptimizePillarTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("SHS 40x4", false)]
    [InlineData("TUBE 50x4", false)]
    [InlineData("SHS 100x6", true)]
    public void The_rules_strengthen_a_weak_pillar_and_leave_a_sound_one(string profile, bool isLeft)
    {
        Assert.Equal(0, tool.RunModel("optimize", $$"""
            rules: [lr-2022]
            plates:
              - {name: deck, z: 2700, x: [0, 6000], y: [-1200, 1200], thickness: 6, material: 5083-O, location: weather-deck, members: [
                  {name: beams, along: y, spacing: 400, profile: T 100x5+50x6, side: -z, rank: secondary},
                  {name: girder, along: x, at: [0], profile: T 250x6+100x10, side: -z, rank: primary}]}
            pillars: [{name: post, from: [3000, 0, 0], to: [3000, 0, 2700], profile: {{profile}}, material: 6082-T6}]
            supports: [{z: 0, fix: clamped}, {x: 0, fix: clamped}, {x: 6000, fix: clamped}, {y: 1200, mirror: y, fix: clamped}]
            """, "--rules-only", "--strict"));
        var row = tool.Rows("sizing.csv").Single(each => each["group"] == "post");
        Assert.Equal(isLeft, row["before"] == row["after"]);
    }
}
