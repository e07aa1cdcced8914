using System.Text;
using FeSolver.Sparse;

namespace FeSolver.IO.Output;

/// <summary>Writes the lower triangle of a stiffness matrix in Matrix Market form, zeros within its node blocks included.</summary>
internal sealed class MatrixMarketWriter(ElementPattern pattern, IElementMatrices matrices)
{
    private readonly ILookup<int, int> elementsAt = Enumerable.Range(0, pattern.ElementCount)
        .SelectMany(element => pattern.NodesOf(element).ToArray(), (element, node) => (element, node))
        .ToLookup(pair => pair.node, pair => pair.element);

    public void Write(string path, ParallelOptions parallel)
    {
        long entries = 0;
        for (int node = 0; node < pattern.NodeCount; node++)
        {
            long size = pattern.SizeOfNode(node);
            entries += size * RowsBelow(node).Length - size * (size - 1) / 2;
        }

        string partial = $"{path}.partial-{Guid.NewGuid():N}";
        try
        {
            using (var stream = File.Create(partial))
            {
                int n = pattern.EquationCount;
                stream.Write(Encoding.ASCII.GetBytes(FormattableString.Invariant($"%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {entries}\n")));
                CsvRows.WriteBlocks(stream, pattern.NodeCount, parallel, WriteColumns, ' ');
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial)) File.Delete(partial);
        }
    }

    // The equations of this node and of its later neighbours, ascending.
    private int[] RowsBelow(int node) => [.. elementsAt[node].SelectMany(element => pattern.NodesOf(element).ToArray())
        .Append(node).Where(other => other >= node).Distinct().Order().SelectMany(EquationsOf)];

    private IEnumerable<int> EquationsOf(int node) => Enumerable.Range(pattern.FirstEquation[node], pattern.SizeOfNode(node));

    private void WriteColumns(CsvRows text, int node)
    {
        int[] rows = RowsBelow(node);
        int first = pattern.FirstEquation[node], size = pattern.SizeOfNode(node);
        var columns = new double[size * rows.Length];
        foreach (int element in elementsAt[node])
        {
            int[] equations = [.. pattern.NodesOf(element).ToArray().SelectMany(EquationsOf)];
            var block = new double[equations.Length * equations.Length];
            matrices.Compute(element, block);
            int own = Array.IndexOf(equations, first);
            for (int i = 0; i < equations.Length; i++)
            {
                int row = Array.BinarySearch(rows, equations[i]);
                for (int column = 0; row >= 0 && column < size; column++) columns[column * rows.Length + row] += block[(own + column) * equations.Length + i];
            }
        }

        for (int column = 0; column < size; column++)
        {
            for (int row = column; row < rows.Length; row++) text.Add(rows[row] + 1).Add(first + column + 1).Add(columns[column * rows.Length + row]).EndRow();
        }
    }
}
