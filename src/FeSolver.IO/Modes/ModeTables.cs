using FeSolver.Fem.Modes;
using FeSolver.IO.Results;

namespace FeSolver.IO.Modes;

/// <summary>The tables modes.csv and buckling.csv.</summary>
internal static class ModeTables
{
    private static readonly string[] PlaceColumns = ["part", "direction", "x", "y", "z", "node", "strained_part", "strain_share"];

    public static ResultTable Frequencies(FeModel model, ModeRun run) => new(
        "modes", "Natural frequencies (Hz)", ["mode", "frequency", .. PlaceColumns, "modal_mass", "subcase", "note"],
        [.. run.Steps.SelectMany(found => found.Set.Modes.Select((mode, index) => (object?[])
        [
            index + 1, mode.Value, .. Place(model, mode, found.Places[index]), mode.ModalMass,
            run.Steps.Length > 1 ? found.Step.Id : null, mode.IsRigid ? "rigid motion" : null,
        ]))]);

    public static ResultTable Factors(FeModel model, ModeRun run) => new(
        "buckling", "Buckling factors", ["case", "mode", "factor", .. PlaceColumns, "name", "subcase"],
        [.. run.Steps.SelectMany(found => found.Set.Modes.Select((mode, index) =>
        {
            var loads = model.Cases[found.Step.Case!.Value];
            return (object?[])
            [
                loads.Id, index + 1, mode.Value, .. Place(model, mode, found.Places[index]), loads.Name, found.Step.Id == loads.Id ? null : found.Step.Id,
            ];
        }))]);

    private static object?[] Place(FeModel model, Mode mode, ModePlace place)
    {
        var node = model.Nodes[mode.Peak.Node];
        var motion = mode.Peak.Turns ? mode.Rotation(mode.Peak.Node) : mode.Translation(mode.Peak.Node);
        char axis = "xyz"[Enumerable.Range(0, 3).MaxBy(index => Math.Abs(motion[index]))];
        string direction = mode.Peak.Turns ? $"about {axis}" : $"along {axis}";
        string? strained = mode.IsRigid ? null : NameOf(place.Strained) ?? "springs";
        return [NameOf(place.Moving), direction, node.Position.X, node.Position.Y, node.Position.Z, node.Id, strained, place.StrainShare];
    }

    private static string? NameOf(Part? part) => part is var (id, name) ? MassTable.PartName(name, id) : null;
}
