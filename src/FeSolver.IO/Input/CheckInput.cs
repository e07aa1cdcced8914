using FeSolver.Fem.Results;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Model;
using FeSolver.Ship.Rules;

namespace FeSolver.IO.Input;

/// <summary>A model that is ready to be solved and judged.</summary>
internal sealed record CheckInput(LoadedModel Loaded, CheckSubject Subject, IRuleSet[] Rules, CheckSettings Settings)
{
    public FrameTable? Frames { get; init; }

    /// <summary>Null for a deck.</summary>
    public ShipFile? File { get; init; }

    /// <summary>Reads a model file and meshes it, or reads a check file and the deck that it names.</summary>
    public static CheckInput Read(string path, LoadSettings settings)
    {
        ModelLoader.RefuseDrawing(path);
        if (!ModelLoader.IsYaml(path)) throw DeckCheckFile.Advice(path);
        var root = YamlFile.Read(path);
        if (root["deck"] != null || root["parts"] != null) return DeckCheckFile.Read(root, settings);

        CheckSettingsReader.RequireRules(root, settings.Log);
        var checks = CheckSettingsReader.Read(root, settings.Log);
        return Of(ModelLoader.ReadShip(root, settings), checks, settings);
    }

    public static CheckInput Of(ShipFile file, CheckSettings checks, LoadSettings settings, StructureMesh? bare = null)
    {
        var loaded = ModelLoader.Mesh(file, settings, bare);
        var subject = settings.Clock.Time("check", () => ModelItems.Of(loaded.Mesh!, settings.Parallel));
        return new(loaded, subject, file.Rules, checks) { Frames = file.Structure.Model.Frames, File = file };
    }

    /// <summary>The same model file with every element size scaled.</summary>
    public CheckInput Remeshed(double scale, LoadSettings settings)
    {
        var model = File!.Structure.Model;
        var mesh = model.Mesh with { Size = scale * model.Mesh.Size, Regions = Array.ConvertAll(model.Mesh.Regions, region => region with { Size = scale * region.Size }) };
        return Of(File with { Structure = File.Structure with { Model = model with { Mesh = mesh } } }, Settings, settings);
    }

    public CheckResults Judge(Solution solution, ParallelOptions parallel) => FeChecks.Run(Subject, solution, Loaded.Scopes, Rules, Settings, parallel);
}
