using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Report.Chapters;

/// <summary>What the finite-element model is made of, how it is held, and how far it can be trusted.</summary>
internal static class ModelSections
{
    private static readonly string[] FreedomNames = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static IEnumerable<ReportSection> Of(RunResults run, MeshQuality? quality)
    {
        if (run.Model is not { } model || quality == null) yield break;
        var ship = run.Mesh?.Structure.Model;
        string units = run.Units == DeckUnits.Unstated ? "" : $" ({run.Units.Mass}, {run.Units.Length})";
        var picture = new Picture(model.Shells.Length > 0 ? "thickness" : "part",
            model.Shells.Length > 0 ? "Plate thickness, and the supports" : "Parts, and the supports");
        IReportBlock[] members = model.Shells.Length > 0 && model.Beams.Length > 0
            ? [new Picture("part", "Parts and the supports, from below") { IsFromOtherSide = true }]
            : [];
        yield return Section("Extent", [new Paragraph(Extent(model, run.Units)), picture, .. members]);
        yield return Section("Materials and scantlings", ship == null ? [.. Properties(model)] : [Materials(ship), Fitted(ship)]);
        yield return Section("Supports", ship == null ? Held(model) : Supports(ship));
        yield return Section("Mass", MassTable.Of(model) with { Title = $"Mass and centre of gravity{units}" });
        if (model.Shells.Length > 0)
        {
            yield return Section(
                "Mesh quality",
                new Paragraph(FormattableString.Invariant($"{100 * quality.QuadShare:0.#}% of the shells are quadrilaterals. ")
                    + "A shell's band is that of its worst measure, among aspect ratio, warp, skew, taper, Jacobian and corner angles. "
                    + "A free edge belongs to one shell only: one that is not a boundary, an opening or a member's edge is a gap."),
                MeshTables.Quality(quality),
                new Picture("quality", "The mesh and its quality"),
                MeshTables.FreeEdges(model, quality));
        }

        if (run.Solution is not { } solution) yield break;
        yield return Section(
            "Equilibrium",
            new Paragraph("The reactions must cancel the loads. Unbalanced is the size of their sum, and the residual is that of K u − f over that of f."),
            LoadSections.Resultants("reaction_sums", "Sum of the reactions", solution, result => result.Reaction, run.Units),
            new ResultTable("equilibrium", "Equilibrium", ["case", "name", $"load {run.Units.Force}", $"unbalanced {run.Units.Force}", "residual"],
                [.. solution.Cases.Select(Balance)]));
    }

    private static object?[] Balance(CaseResult result) =>
        [result.Case.Id, result.Case.Name, result.Applied.Force.Length, (result.Applied.Force + result.Reaction.Force).Length, result.Residual];

    private static ReportSection Section(string heading, params IReportBlock[] blocks) => new(Chapter.StructuralModel, heading, blocks);

    private static string Extent(FeModel model, DeckUnits units)
    {
        (int Count, string Noun)[] counts =
        [
            (model.Nodes.Length, "node"), (model.Shells.Length, "shell"), (model.Beams.Length, "beam"), (model.Springs.Length + model.Bushes.Length, "spring"),
            (model.Masses.Length, "point-mass element"), (model.RigidLinks.Length, "rigid link"), (model.Spreaders.Length, "load spreader"),
        ];
        return $"The model has {string.Join(", ", counts.Where(kind => kind.Count > 0).Select(kind => Figures.Count(kind.Count, kind.Noun)))}. "
            + $"It lies within {LoadWords.Region(Box.Around(model.Nodes.Select(node => node.Position)))} {units.Length}".TrimEnd() + ".";
    }

    private static string Words(Freedoms held) => held == Freedoms.All ? "all six freedoms"
        : string.Join(", ", FreedomNames.Where((_, bit) => ((int)held >> bit & 1) != 0));

    private static ResultTable Supports(ShipModel ship) => new("supports", "Supports", ["where", "held", "kind"],
        [.. ship.Supports.Select(support =>
            new object?[] { LoadWords.Region(support.Region), Words(support.Fixed), support.IsCut ? "cut: the structure goes on" : "support" })]);

    private static ResultTable Held(FeModel model) => new("supports", "Supported nodes, along their own axes", ["cases", "held", "nodes"],
    [
        .. model.Cases.GroupBy(loads => loads.Restraints).SelectMany(same => same.Key.Supports
            .AggregateBy(support => support.Node, Freedoms.None, (held, support) => held | support.Fixed).CountBy(node => node.Value)
            .Select(kind => new object?[]
            {
                same.Count() == model.Cases.Length ? "all" : string.Join(", ", same.Select(loads => loads.Id)), Words(kind.Key), kind.Value,
            })),
    ]);

    private static ResultTable Materials(ShipModel ship) =>
        new("materials", "Materials (MPa, kg/m³)", ["material", "E", "Poisson", "density", "yield", "yield welded", "ultimate"],
    [
        .. Parts(ship).Select(part => part.Material).DistinctBy(material => material.Name).Select(material => material.IsLaminate
            ? [$"{material.Name} (mean of the laminate)", material.Young, material.Poisson, 1e12 * material.Density, null, null, null]
            : (object?[])[material.Name, material.Young, material.Poisson, 1e12 * material.Density, material.Yield, material.YieldWelded, material.Ultimate]),
    ]);

    private static ResultTable Fitted(ShipModel ship) => new("fitted", "Plates, members and pillars (mm)", ["part", "kind", "scantling", "material"],
        [.. Parts(ship).Select(part => (part.Name, part.Kind, part.Size, Material: part.Material.Name)).Distinct()
            .Select(part => new object?[] { part.Name, part.Kind, part.Size, part.Material })]);

    private static IEnumerable<(string Name, string Kind, string Size, Material Material)> Parts(ShipModel ship)
    {
        foreach (var plate in ship.Plates)
        {
            yield return (plate.Name, $"plating, {Spelling.Of(plate.Location)}", Figures.Of(plate.Thickness), plate.Material);
            foreach (var zone in plate.Zones)
                yield return (plate.Name, $"zone of plating, {Spelling.Of(zone.Location ?? plate.Location)}",
                    Figures.Of(zone.Thickness ?? plate.Thickness), zone.Material ?? plate.Material);
            foreach (var group in plate.Members)
                yield return (group.Name, $"{Spelling.Of(group.Rank)} on {plate.Name}", ProfileText.Format(group.Profile), group.Material);
        }

        foreach (var pillar in ship.Pillars) yield return (pillar.Group, "pillar", ProfileText.Format(pillar.Profile), pillar.Material);
    }

    private static IEnumerable<ResultTable> Properties(FeModel model)
    {
        if (model.ShellSections.Length > 0)
        {
            string[] ofShells = ["part", "id", "thickness", "plies", "E", "Poisson", "density"];
            yield return new("shell_properties", "Shell properties", ofShells, [.. model.ShellSections.Select(section =>
            {
                var material = section is PlateSection plate ? plate.Membrane ?? plate.Bending : null;
                return new object?[]
                {
                    MassTable.PartName(section.Name, section.Id), section.Id, section.Thickness, (section as LaminateSection)?.Plies.Length,
                    material?.Isotropic?.Young, material?.Isotropic?.Poisson, material?.Density,
                };
            })]);
        }

        if (model.BeamSections.Length == 0) yield break;
        string[] ofBeams = ["part", "id", "area", "I1", "I2", "J", "E", "density"];
        yield return new("beam_properties", "Beam properties, at end A", ofBeams, [.. model.BeamSections.Select(section => new object?[]
        {
            MassTable.PartName(section.Name, section.Id), section.Id, section.Properties.Area, section.Properties.InertiaZ,
            section.Properties.InertiaY, section.Properties.Torsion, section.Material.Young, section.Material.Density,
        })]);
    }
}
