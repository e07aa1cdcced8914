using System.Text.RegularExpressions;
using CsCheck;
using FeSolver.Fem;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Tests.ModelFile;

public partial class StructurePropertyTests
{
    private static readonly string[] Slips = ["", "0", "-1", "1e30", "0.001", "NaN", "x", "[]", "{}", "[[1]]", "{a: 1}", "FR0", "FR99999", "1,5",
        "2 m", "-z", "true", "1999 m", "7"];

    [Theory]
    [InlineData("panel")]
    [InlineData("cambered-house")]
    [InlineData("superstructure-57m")]
    public void TheExamplesAreWhollyDivided(string name)
    {
        var log = new DiagnosticLog();
        AssertDivided(Models.Build(Models.Example(name), log));
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void TaperedHousesAreWhollyDivided()
    {
        var houses = Gen.Select(Gen.Int[1500, 2500], Gen.Int[1200, 2500], Gen.Int[-900, 900], Gen.Int[300, 900], Gen.Int[500, 3000], Gen.Int[0, 200], (aft, fore, skew, spacing, hatch, radius) => $$"""
            plates:
              - name: deck
                corners: [[0, -{{aft}}, 2000], [4000, -{{fore}}, 2000], [4000, {{fore}}, 2000], [0, {{aft}}, 2000]]
                thickness: 5
                material: S235
                zones: [{x: [0, {{hatch}}], thickness: 6}]
                openings: [{x: [{{hatch}}, {{hatch + 700}}], y: [-400, 500], radius: {{radius}}}]
                members:
                  - {name: bars, along: [4000, {{skew}}, 0], spacing: {{spacing}}, profile: FB 60x6}
                  - {name: beams, along: y, spacing: 1000, profile: T 150x5+60x6, rank: primary}
              - {name: side, mirror: y, section: [[0, {{aft}}], [4000, {{fore}}]], z: [0, 2000], thickness: 5, material: S235, members: [{along: z, spacing: {{spacing}}, profile: FB 80x6}]}
              - {name: wall, section: [[{{2000 + skew}}, -3000], [{{2000 - skew}}, 3000]], z: [0, 2000], trim: side, thickness: 5, material: S235}
            supports: [{z: 0, fix: clamped}]
            """);
        Assert.All(houses.Values(20), text => AssertDivided(Models.Build(text)));
    }

    [Theory]
    [InlineData("aft-block", 40)]
    [InlineData("cambered-house", 100)]
    public void ASlipGivesAStructureOrALocatedError(string name, int count)
    {
        string text = Models.Example(name);
        var values = Value().Matches(text);
        foreach (var (index, slip) in Gen.Select(Gen.Int[0, values.Count - 1], Gen.Int[0, Slips.Length - 1], (index, slip) => (index, Slips[slip]))
            .Values(count))
        {
            var value = values[index];
            var failure = Record.Exception(() => AssertDivided(Models.Build(text[..value.Index] + slip + text[(value.Index + value.Length)..])));
            bool located = failure is InputException bad && bad.Errors.All(error => error.Origin.Source > 0);
            Assert.True(failure == null || located, $"'{slip}' for '{value.Value}' on line {1 + text.AsSpan(0, value.Index).Count('\n')}: {failure}");
        }
    }

    // Panels tile the plating and spans tile the members, so no part can escape its checks.
    private static void AssertDivided(ShipStructure structure)
    {
        double plating = structure.Facets.Sum(facet => facet.Zones.Sum(zone => zone.Shape.Area));
        Assert.Equal(1, structure.Panels.Sum(panel => panel.Pieces.Sum(piece => piece.Shape.Area)) / plating, 1e-4);
        var spans = structure.Spans.ToLookup(span => span.Member);
        foreach (var (index, member) in structure.Members.Index())
            Assert.Equal(member.Length(), spans[index].Sum(span => span.End.Distance - span.Start.Distance), 2 * structure.Model.Tolerance);
        Assert.All(structure.Spans, span => Assert.True(span is { Length: > 0, Spacing: > 0, OpeningFactor: >= 1 }
            && double.IsFinite(span.Spacing * span.OpeningFactor)));
        Assert.All(structure.Panels, panel => Assert.InRange(panel.ShortSide, 1e-3, panel.LongSide + 1e-6));
        Assert.Distinct([.. structure.Spans.Select(span => span.Name), .. structure.Panels.Select(panel => panel.Name),
            .. structure.Model.Pillars.Select(pillar => pillar.Name)]);
    }

    [GeneratedRegex(@"(?<=^[^#\n]*[:,\[] ?)([^\s:,\[\]{}#][^\n:,\[\]{}#]*(?=[,\]}#\n])|\[[^\[\]\n]*\])", RegexOptions.Multiline)]
    private static partial Regex Value();
}
