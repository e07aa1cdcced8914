using FeSolver.Fem.Elements.Shells;
using FeSolver.IO.Results;

namespace FeSolver.IO.Report.Tables;

/// <summary>Finds where in the model a row lies when its table has no x, y and z: by its element, its node or its item's name.</summary>
internal sealed class RowPlaces(RunResults run)
{
    private readonly Lazy<Dictionary<string, Vec3>> items = new(() => ItemsOf(run.Tables));

    public static bool HasOwn(ResultTable table) => table.Columns.Contains("x") && table.Columns.Contains("y") && table.Columns.Contains("z");

    /// <summary>Null if the rows need no place or have none.</summary>
    public Vec3?[]? Of(ResultTable table)
    {
        if (run.Model is not { } model || HasOwn(table)) return null;
        if (Cells(table, "element") is { } elements) return ById(elements, ids => ElementsOf(model, ids));
        if (Cells(table, "node") is { } nodes)
            return ById(nodes, ids => model.Nodes.Where(node => ids.Contains(node.Id)).Select(node => (node.Id, node.Position)));
        var names = Cells(table, "item", "first", "first_item", "member");
        return names?.Select(name => name is string known && items.Value.TryGetValue(known, out var at) ? at : (Vec3?)null).ToArray();
    }

    private static object?[]? Cells(ResultTable table, params string[] names) =>
        Array.FindIndex(table.Columns, names.Contains) is >= 0 and var column ? [.. table.Rows.Select(row => row[column])] : null;

    private static Vec3?[] ById(object?[] ids, Func<HashSet<int>, IEnumerable<(int Id, Vec3 At)>> find)
    {
        var found = find([.. ids.OfType<int>()]).DistinctBy(place => place.Id).ToDictionary(place => place.Id, place => (Vec3?)place.At);
        return Array.ConvertAll(ids, id => id is int known ? found.GetValueOrDefault(known) : null);
    }

    private static IEnumerable<(int Id, Vec3 At)> ElementsOf(FeModel model, HashSet<int> ids) =>
        model.Shells.Index().Where(shell => ids.Contains(shell.Item.Id)).Select(shell => (shell.Item.Id, ShellGeometry.Centre(model, shell.Index)))
            .Concat(model.Beams.Where(beam => ids.Contains(beam.Id))
                .Select(beam => (beam.Id, (model.Nodes[beam.A].Position + model.Nodes[beam.B].Position) / 2)));

    private static Dictionary<string, Vec3> ItemsOf(IEnumerable<ResultTable> tables)
    {
        Dictionary<string, Vec3> places = [];
        foreach (var table in tables.Where(table => HasOwn(table) && table.Columns.Contains("item")))
        {
            int[] at = [.. new[] { "item", "x", "y", "z" }.Select(name => Array.IndexOf(table.Columns, name))];
            foreach (var row in table.Rows)
            {
                if ((row[at[0]], row[at[1]], row[at[2]], row[at[3]]) is (string name, double x, double y, double z)) places.TryAdd(name, new(x, y, z));
            }
        }

        return places;
    }
}
