using FeSolver.Ship.Meshing.Filling;

namespace FeSolver.Ship.Meshing.Repair;

/// <summary>The cells that meet at each node.</summary>
internal sealed class CellsAroundNodes
{
    private readonly int[] starts, cells;

    public CellsAroundNodes(int nodeCount, int cellCount, Func<int, Cell> cellAt)
    {
        starts = new int[nodeCount + 1];
        for (int index = 0; index < cellCount; index++)
        {
            var cell = cellAt(index);
            for (int corner = 0; corner < cell.Count; corner++) starts[cell[corner]]++;
        }

        for (int node = 1; node <= nodeCount; node++) starts[node] += starts[node - 1];
        cells = new int[starts[^1]];
        for (int index = 0; index < cellCount; index++)
        {
            var cell = cellAt(index);
            for (int corner = 0; corner < cell.Count; corner++) cells[--starts[cell[corner]]] = index;
        }
    }

    public ReadOnlySpan<int> this[int node] => cells.AsSpan(starts[node]..starts[node + 1]);
}
