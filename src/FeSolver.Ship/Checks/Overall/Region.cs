using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>What a mode can be laid to: a panel, a span or a pillar. A deck's part holds many.</summary>
internal sealed record Region(CheckItem Item, int[] Elements)
{
    public const string WholeModel = "whole model";

    /// <summary>Null unless it is plating.</summary>
    public PanelShape? Panel { get; init; }

    /// <summary>Each element is in one region. The last has those that are in no item, and is judged as a primary member.</summary>
    public static Region[] Of(CheckSubject subject)
    {
        var mesh = subject.Mesh;
        var isTaken = new bool[mesh.Count];
        List<Region> regions = [];
        void Add(CheckItem item, IEnumerable<int> elements, PanelShape? panel = null)
        {
            int[] own = [.. elements.Where(element => !isTaken[element])];
            foreach (int element in own) isTaken[element] = true;
            if (own.Length > 0) regions.Add(new(item, own) { Panel = panel });
        }

        // A deck's spans have no elements of their own, and take them from their part.
        foreach (var item in subject.Items.Where(item => item.Elements.Length == 0)) Add(item, item.Span?.Elements.Where(element => !mesh.IsShell(element)) ?? []);
        foreach (var item in subject.Items)
        {
            var owned = item.Elements.ToHashSet();
            foreach (var panel in item.Panels) Add(item, panel.Shells.Where(owned.Contains), panel);
            foreach (var column in item.Columns.Where(_ => item.Columns.Length > 1)) Add(item, column.Elements);
            Add(item, item.Elements);
        }

        var rest = new CheckItem("", WholeModel, Role.Primary, new(default), null);
        return [.. regions, new(rest, [.. Enumerable.Range(0, mesh.Count).Where(element => !isTaken[element])])];
    }

    public IEnumerable<int> Nodes(MeshTopology mesh) => Elements.SelectMany(mesh.Nodes).Distinct();
}
