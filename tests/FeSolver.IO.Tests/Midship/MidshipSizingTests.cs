using System.Text.RegularExpressions;
using CsCheck;
using FeSolver.Fem;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Midship;
using FeSolver.Ship.Profiles;
using FeSolver.Studies.Midship;
using FeSolver.Studies.Midship.Search;

namespace FeSolver.IO.Tests.Midship;

public sealed class MidshipSizingTests
{
    private static readonly string Example = File.ReadAllText(Repository.PathOf("meshes/midship-100m.yaml"));

    [Fact]
    public void Pressures_and_moments_are_those_worked_by_hand()
    {
        var section = Read(Example).Section;
        double[] pressures =
            [82.53, 82.53, 82.53, 85.58, 239.52, 239.52, 81.07, 89.11, 89.11, 89.11, 76.50, 44.86, 26.78, 81.43, 57.85, 49.13, 11.64, 57.85, 49.13, 41.84];
        Assert.All(pressures.Zip(section.Pressures), pair => Assert.Equal(pair.First, pair.Second, 0.006));

        const double size = 7.92 * 100 * 100 * 16.3;
        Assert.Equal(size * 1.457 * (1.2 * 0.065 + 0.8 * 0.11), section.Girder.Sagging / 1e6, 1e-6);
        Assert.Equal(size * (0.1225 + (0.8 * 0.19 - 0.015) * 0.757), section.Girder.Hogging / 1e6, 1e-6);
        Assert.Equal(size * 1.457, section.Girder.RequiredModulus / 1e3, 1e-6);
        Assert.Equal((10775 - 3000) * (0.9 + 0.2 * 6.65 / 16.3), section.Girder.Lever(3000), 1e-6);
    }

    [Fact]
    public void The_search_finds_what_trying_every_design_finds()
    {
        var problems = Gen.Select(Gen.Int[150, 400], Gen.Int[100, 500], Gen.Int[6, 14], OneOf(3, 6, 99), OneOf("weight", "cost", "blend"));
        int feasible = 0;
        foreach (var (modulus, moment, span, step, objective) in problems.Values(16))
        {
            var input = Read($$$"""
                ship: {length: 100 m, breadth: 14 m, depth: 9 m, draught: 6 m, speed: 12 kn, block_coefficient: 0.7, cargo_load: 5 t/m2}
                frame_spacing: [1200, 1800]
                objective: {{{objective}}}
                front: 0
                hull_girder: {modulus: {{{modulus}}}e4 cm3, sagging: {{{moment}}} MNm}
                web_frames: {bottom: {span: {{{span}}} m}}
                sizes: {thickness: [12, 15, 21], spacing: [500, 900], stiffeners: [HP 180x9], thickness_step: {{{step}}}}
                panels:
                  - {type: bottom, from: [0, 0], to: [6 m, 0]}
                  - {type: bottom, from: [6 m, 0], to: [7 m, 1 m], spacing: 500}
                  - {type: cargo-bottom, from: [0, 1 m], to: [7 m, 1 m]}
                  - {type: side, from: [7 m, 1 m], to: [7 m, 9 m]}
                  - {type: strength-deck, from: [0, 9 m], to: [7 m, 9 m]}
                """);
            var section = input.Section;
            var sized = MidshipSizing.Run(section, input.Goal, new());
            var passing = section.Problem.Sizes.FrameSpacings.SelectMany(spacing => Every(section, spacing)).OrderBy(sized.Objective.Of)
                .FirstOrDefault(design => !new Assessment(section, design).Failures.Any());
            Assert.Equal(passing == null, sized.Assessment.Failures.Any());
            Assert.Equal(passing == null, double.IsInfinity(sized.Bound));
            if (passing == null) continue;
            feasible++;
            Assert.InRange(sized.Objective.Of(passing), sized.Bound, sized.Objective.Of(sized.Assessment.Design));
            Assert.InRange(sized.Objective.Of(sized.Assessment.Design) / sized.Bound, 1, 1.0002);
        }

        Assert.InRange(feasible, 5, 15);
    }

    [Fact]
    public void A_hold_with_halved_and_scaled_stiffeners_is_a_valid_model()
    {
        var input = Read(Example.Replace("twin: true", "twin: false"));
        var (section, bulb) = (input.Section, CrossSection.Of(BulbFlats.All.Single(bulb => bulb.Depth == 280)));
        var design = section.DesignOf(1400, [.. section.Panels.Select((_, panel) => section.StrakeOf(panel, 1400, 8, 1150, bulb))]);
        var model = IO.ModelFile.ModelReader.Read(YamlFile.Parse(HoldFile.Text(input.Title, section, design, new(section, design, input.HoldLength)), "hold.yaml"), new());
        Assert.Contains(model.Plates, plate => plate.Name == "centre girder");
        Assert.Equal(design.Moments.Inertia, 2 * HoldStrake.MomentsOf(HoldStrake.Of(section, design, isScaled: true)).Inertia, 0.03 * design.Moments.Inertia);
    }

    [Fact]
    public void Any_value_in_any_place_is_read_or_refused()
    {
        var values = Regex.Matches(Example, @"(?<=: |\[|, )[^,\[\]{}:\n]+(?=[,\]}\n])");
        var odd = OneOf("", "0", "-1", "1e14", "none", "[]", "{}", "[1, 2]", "{a: 1}", "9 m", "0,5", "keel", "side", "''");
        Assert.All(Gen.Select(Gen.Int[0, values.Count - 1], odd).Values(300), change =>
        {
            var place = values[change.Item1];
            var failure = Record.Exception(() => Read(Example.Remove(place.Index, place.Length).Insert(place.Index, change.Item2)));
            Assert.True(failure is null or InputException, $"{place.Value}: {failure}");
        });
    }

    [Theory]
    [InlineData("a: [8,9,10]", "a: [8,9,10]")]
    [InlineData("a: [0,1200]", "a: [0,1200]")]
    [InlineData("a: [8,9,10, 11]", "a: [8,9,10, 11]")]
    [InlineData("a: [400,450, 500]", "a: [400,450, 500]")]
    [InlineData("a: [8,5; 9; 9,5]", "a: [8.5, 9, 9.5]")]
    [InlineData("{a: 10,5, b: 1,400, c: HP 120x6,5}", "{a: 10.5, b: 1,400, c: HP 120x6.5}")]
    public void A_comma_is_made_a_point_only_where_it_is_one(string typed, string read) => Assert.Equal(read, DecimalCommas.Mend(typed));

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static MidshipInput Read(string text) => MidshipReader.Read(text, "section.yaml", new());

    private static IEnumerable<MidshipDesign> Every(MidshipSection section, double spacing) => Enumerable.Range(0, section.Panels.Length)
        .Aggregate((IEnumerable<Strake[]>)[[]], (sets, panel) =>
            sets.SelectMany(set => section.Strakes(panel, spacing).Select(strake => (Strake[])[.. set, strake])))
        .Select(strakes => section.DesignOf(spacing, strakes));
}
