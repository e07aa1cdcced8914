using static System.FormattableString;

namespace FeSolver.Fem.Model;

/// <summary>Names a model's freedoms and parts in messages.</summary>
internal static class ModelWords
{
    private const int MaxNames = 3;

    public static string Case(LoadCase loadCase) => loadCase.Name.Length > 0 ? $"load case '{loadCase.Name}'" : Invariant($"load case {loadCase.Id}");

    /// <summary>A section by its name, or by its id if it has none.</summary>
    public static string Part(string name, int id) => name.Length > 0 ? $"'{name}'" : Invariant($"property {id}");

    /// <summary>As in "T3 (translation along z) of node 12", for a freedom numbered six to a node.</summary>
    public static string Freedom(FeModel model, int freedom)
    {
        var node = model.Nodes[freedom / 6];
        int axis = freedom % 3;
        var (letter, motion) = freedom % 6 < 3 ? ('T', "translation along") : ('R', "rotation about");
        return Invariant($"{letter}{axis + 1} ({motion} {(node.Axes == 0 ? "" : "its own ")}{"xyz"[axis]}) of node {node.Id}");
    }

    /// <summary>The freedom and where its node lies.</summary>
    public static string Located(FeModel model, int freedom) => $"{Freedom(model, freedom)} at {model.Nodes[freedom / 6].Position}";

    /// <summary>The parts that have an element on any of some nodes, and where the first such element came from.</summary>
    public static (string Names, Origin Origin) Parts(FeModel model, Func<int, bool> includes)
    {
        var shells = model.Shells.Where(shell => includes(shell.A) || includes(shell.B) || includes(shell.C) || (shell.D >= 0 && includes(shell.D)))
            .DistinctBy(shell => shell.Section)
            .Select(shell => (Name: Part(model.ShellSections[shell.Section].Name, model.ShellSections[shell.Section].Id), shell.Origin));
        var beams = model.Beams.Where(beam => includes(beam.A) || includes(beam.B)).DistinctBy(beam => beam.Section)
            .Select(beam => (Name: Part(model.BeamSections[beam.Section].Name, model.BeamSections[beam.Section].Id), beam.Origin));
        var parts = shells.Concat(beams).DistinctBy(part => part.Name).ToList();
        if (parts.Count == 0) return ("no shell or beam", default);
        string names = string.Join(", ", parts.Take(MaxNames).Select(part => part.Name));
        return (parts.Count > MaxNames ? Invariant($"{names} and {parts.Count - MaxNames} more") : names, parts[0].Origin);
    }
}
