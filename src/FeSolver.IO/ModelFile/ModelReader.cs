using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the structure and the loads in a model file. Rules and checks have readers of their own.</summary>
internal static class ModelReader
{
    public static readonly string[] Keys =
    [
        "format", "name", "vessel", "frames", "tolerance", "materials", "ply_materials", "laminates", "plates", "brackets", "pillars", "supports", "spans",
        "panels", "mesh", "rules", "overrides", "checks", "load_cases", "standard_cases", "sizing", "grillage", "drawings", "vibration",
    ];

    /// <exception cref="InputException">The log holds an error; it lists them all.</exception>
    public static ShipModel Read(YamlValue root, DiagnosticLog log)
    {
        log.Attempt(() => root.Allow(Keys));
        ShipModel model = new("", root.Origin with { Line = 0 });
        log.Attempt(() => model = Read(root, new ModelContext(root, log), model.Origin));
        log.ThrowIfErrors();
        return model;
    }

    private static ShipModel Read(YamlValue root, ModelContext context, Origin file)
    {
        var (plates, supports) = (new PlateReader(context), new SupportReader(context));
        var mesh = new MeshSettings();
        context.Log.Attempt(() => mesh = root["mesh"] is { } settings ? ReadMesh(settings, context) : mesh);
        Plate[] typed = [.. context.Each(root["plates"], plates.ReadPlate), .. context.Each(root["brackets"], plates.ReadBrackets)];
        var drawn = DrawingReader.Read(root["drawings"], context, typed);
        var model = new ShipModel(root["name"]?.Scalar ?? Path.GetFileNameWithoutExtension(SourceFiles.NameOf(file)), file)
        {
            Vessel = VesselReader.Read(root, context.Log),
            Frames = context.Coordinates.Frames,
            Tolerance = context.Tolerance,
            Plates = [.. typed, .. drawn.Plates],
            Pillars = [.. context.Each(root["pillars"], supports.ReadPillars), .. drawn.Pillars],
            Supports = context.Each(root["supports"], supports.ReadSupports),
            Mesh = mesh,
            SpanOverrides = context.Each<SpanOverride>(root["spans"], (map, _) => [OverrideReader.ReadSpan(map)]),
            PanelOverrides = context.Each<PanelOverride>(root["panels"], (map, _) => [OverrideReader.ReadPanel(map)]),
        };
        context.RefuseNamesakes(ModelContext.Entries(root, "plates").Concat(root["brackets"]?.Items ?? []));
        context.RefuseNamesakes(ModelContext.Entries(root, "pillars"));
        if (model.Supports.Length == 0 && !context.Log.HasErrors && model.Plates is [var first, ..])
            context.Log.Error(first.Origin, $"plate {Spelling.Quote(first.Name)} is unsupported: the model has no supports; add them under 'supports'");

        // A plate with a fault is missing here, and each load on it would be a second error.
        return context.Log.HasErrors ? model : model with { Cases = LoadCaseReader.Read(root, model, context.Log) };
    }

    private static MeshSettings ReadMesh(YamlValue map, ModelContext context)
    {
        map.Allow("size", "members", "regions");
        return new(map["size"]?.Positive(Dimension.Length) ?? new MeshSettings().Size, map["members"]?.AsEnum<MemberElements>()
            ?? MemberElements.Beam, (map["size"] ?? map).Origin)
        {
            Regions = context.Each(map["regions"], (region, _) =>
            {
                region.Allow("x", "y", "z", "size", "mirror");
                var given = new SizeRegion(context.Coordinates.Region(region), region.Required("size").Positive(Dimension.Length), region.Origin);
                return ModelContext.IsMirrored(region) ? [given, given with { Region = Mirror.Of(given.Region) }] : new[] { given };
            }),
        };
    }
}
