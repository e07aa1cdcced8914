using System.Text.Json.Nodes;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Report.Scene;

/// <summary>All that the 3D view shows, in the form that Viewer/scene.js reads.</summary>
internal static class SceneData
{
    private const double StepsInLargestMove = 2000;

    // Each takes about as much room in the file as a load case.
    private const int MostModes = 60;

    /// <summary>The modes that the view has room for: the lowest of every step first.</summary>
    public static ShownMode[] ModesOf(RunResults run) => [.. run.Modes.OrderBy(shown => shown.Number).Take(MostModes)];

    public static JsonObject Of(RunResults run, SceneCells cells, MeshQuality quality, ParallelOptions parallel)
    {
        var (model, mesh, fields) = (cells.Model, new SceneMesh(cells), new SceneFields(cells, run.Units));
        var restraints = model.Cases.Select(loads => loads.Restraints).Concat(run.Modes.Select(shown => shown.Restraints)).Distinct().ToList();
        var cases = new JsonNode[model.Cases.Length];
        Parallel.For(0, cases.Length, parallel, index =>
        {
            var (loads, result) = (model.Cases[index], run.Solution?.Cases[index]);
            cases[index] = new JsonObject
            {
                ["id"] = loads.Id,
                ["name"] = loads.Name,
                ["supports"] = restraints.IndexOf(loads.Restraints),
                ["loads"] = SceneMarks.Loads(model, mesh, loads),
                ["fields"] = fields.OfCase(loads, result, run.Fields.Where(field => field.Case == loads.Id)),
                ["moves"] = result == null ? null : Moves(result.Translation, mesh),
            };
        });
        ShownMode[] shapes = [.. run.Modes.Intersect(ModesOf(run))];
        var modes = new JsonNode[shapes.Length];
        Parallel.For(0, modes.Length, parallel, index =>
        {
            var (title, _, step, number, mode, held) = shapes[index];
            modes[index] = new JsonObject
            {
                ["id"] = step,
                ["name"] = title,
                ["mode"] = number,
                ["supports"] = restraints.IndexOf(held),
                ["loads"] = SceneMarks.Loads(model, mesh, new(step, "", held)),
                ["fields"] = fields.OfMode(mode),
                ["moves"] = Moves(mode.Peak.Turns ? _ => default : mode.Translation, mesh),
            };
        });
        return new()
        {
            ["length"] = run.Units.Length,
            ["stress"] = run.Units.Stress,
            ["pressure"] = run.Units == DeckUnits.Unstated ? "" : "kPa",
            ["reduction"] = Reduction(cells),
            ["mesh"] = mesh.ToJson(),
            ["sections"] = Sections(model, mesh, run.Mesh),
            ["fields"] = fields.OfModel(quality, run.Fields.Where(field => field.Case == null)),
            ["supports"] = new JsonArray([.. restraints.Select(held => SceneMarks.Supports(model, mesh, held))]),
            ["cases"] = new JsonArray(cases),
            ["modes"] = new JsonArray(modes),
        };
    }

    /// <summary>Empty unless the view is reduced.</summary>
    public static string Reduction(SceneCells cells) => cells.CellOf == null ? ""
        : FormattableString.Invariant($"Reduced view: {cells.Elements:N0} elements are drawn as {cells.Count:N0} patches, ")
            + "each with the highest value of its elements. The tables are exact.";

    private static JsonObject Moves(Converter<int, Vec3> ofNode, SceneMesh mesh)
    {
        var moves = Array.ConvertAll(mesh.Nodes, ofNode);
        double largest = moves.Max(move => move.Length);
        var packed = SceneMesh.Pack(moves, largest > 0 ? largest / StepsInLargestMove : 1);
        packed["largest"] = largest;
        return packed;
    }

    private static JsonArray Sections(FeModel model, SceneMesh mesh, StructureMesh? source)
    {
        var owners = new ElementOwner?[model.ShellSections.Length + model.BeamSections.Length];
        for (int shell = 0; shell < source?.ShellOwners.Length; shell++) owners[model.Shells[shell].Section] ??= source.ShellOwners[shell];
        for (int beam = 0; beam < source?.BeamOwners.Length; beam++)
            owners[model.ShellSections.Length + model.Beams[beam].Section] ??= source.BeamOwners[beam];
        var sections = model.ShellSections.Select(section => (Name: MassTable.PartName(section.Name, section.Id), Kind: "shells", Outline: new JsonArray()))
            .Concat(model.BeamSections.Select(section =>
                (Name: MassTable.PartName(section.Name, section.Id), Kind: "beams", Outline: mesh.ProfileOf(section.Properties))));
        return [.. sections.Zip(owners, (section, owner) =>
        {
            var (group, part, profile) = owner is { } known ? Describe(source!.Structure, known) : (section.Kind, section.Name, null);
            return new JsonObject
            {
                ["name"] = section.Name,
                ["group"] = group,
                ["part"] = part,
                ["profile"] = profile == null ? "" : ProfileText.Format(profile),
                ["outline"] = section.Outline,
            };
        })];
    }

    // A member goes with its plate, so that a deck can be lifted off whole.
    private static (string Group, string Part, Profile? Profile) Describe(ShipStructure structure, ElementOwner owner)
    {
        var (plates, index) = (structure.Model.Plates, owner.Index);
        return owner.Kind switch
        {
            ElementKind.Plating => (plates[structure.Facets[index].Plate].Name, plates[structure.Facets[index].Plate].Name, null),
            ElementKind.Pillar => ("pillars", structure.Model.Pillars[index].Group, structure.Model.Pillars[index].Profile),
            _ => (plates[structure.Members[index].Plate].Name, structure.Members[index].Group.Name, structure.Members[index].Group.Profile),
        };
    }
}
