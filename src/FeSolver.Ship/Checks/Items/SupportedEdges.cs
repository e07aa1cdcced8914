using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>
/// The stress across plating where a member or a support holds it. With four elements between stiffeners the nearest
/// centre shows only 38 % of the bending there; the parabola through three centres in a row shows 103 %.
/// </summary>
internal sealed class SupportedEdges(MeshTopology mesh)
{
    private const int Row = 3;

    // For each shell, Row samples to each held side. Filled on first use; two threads would fill it alike.
    private readonly Sample[]?[] samples = new Sample[mesh.ShellCount][];

    /// <summary>The highest on a shell's held sides, in the model's units; zero if it has none that can be reached.</summary>
    public double Stress(int shell, CaseResult result)
    {
        var rows = samples[shell] ??= Find(shell);
        double worst = 0;
        for (int first = 0; first < rows.Length; first += Row)
        {
            double bending = 0;
            foreach (var sample in rows.AsSpan(first, Row))
            {
                var (bottom, top) = result.ShellStresses[sample.Shell];
                bending += sample.Weight * (sample.Across(top) - sample.Across(bottom)) / 2;
            }

            worst = Math.Max(worst, Math.Abs(bending) + Math.Abs(rows[first].Across(result.ShellStresses[shell].Membrane)));
        }

        return worst;
    }

    private Sample[] Find(int shell)
    {
        List<Sample> found = [];
        for (int side = 0; side < 4 && mesh.CornerCount(shell) == 4; side++)
        {
            if (mesh.IsTouchedSide(shell, side)) AddRow(found, shell, side);
        }

        return [.. found];
    }

    private void AddRow(List<Sample> found, int shell, int side)
    {
        Vec3 from = mesh.Position(mesh.Node(shell, side)), to = mesh.Position(mesh.Node(shell, side + 1));
        Vec3 middle = (from + to) / 2, along = (to - from).Unit, inward = mesh.Normal(shell).Cross(along);
        Span<int> row = stackalloc int[Row];
        Span<double> distances = stackalloc double[Row];
        int count = 0;
        for (int next = shell; next >= 0 && count < Row; count++)
        {
            // Centres that stray sideways or crowd together would only magnify noise.
            var offset = mesh.Centre(next) - middle;
            (row[count], distances[count]) = (next, offset.Dot(inward));
            if (Math.Abs(offset.Dot(along)) > 0.5 * distances[count] || (count > 0 && distances[count] - distances[count - 1] < distances[0])) break;
            if (count < Row - 1) (next, side) = Beyond(next, (side + 2) % 4);
        }

        for (int i = 0; i < Row && count > 1; i++)
        {
            double weight = i < count ? 1 : 0;
            for (int j = 0; j < count && i < count; j++) weight *= j == i ? 1 : distances[j] / (distances[j] - distances[i]);
            int at = row[Math.Min(i, count - 1)];
            var axes = ShellGeometry.AxesOf(mesh.Model, at);
            found.Add(new(at, (float)axes.X.Dot(inward), (float)axes.Y.Dot(inward), (float)(axes.Z.Dot(mesh.Normal(shell)) < 0 ? -weight : weight)));
        }
    }

    // The quadrilateral of the same plate over a side that nothing holds, and its own number for that side.
    private (int Shell, int Side) Beyond(int shell, int side)
    {
        int from = mesh.Node(shell, side), to = mesh.Node(shell, side + 1);
        foreach (int other in mesh.IsTouchedSide(shell, side) ? [] : mesh.Around(from))
        {
            if (other == shell || mesh.CornerCount(other) != 4 || mesh.Model.Shells[other].Section != mesh.Model.Shells[shell].Section) continue;
            for (int own = 0; own < 4; own++)
            {
                int a = mesh.Node(other, own), b = mesh.Node(other, own + 1);
                if ((a == from && b == to) || (a == to && b == from)) return (other, own);
            }
        }

        return (-1, 0);
    }

    /// <param name="Cos">With <paramref name="Sin"/>, the direction away from the edge in the shell's axes.</param>
    private readonly record struct Sample(int Shell, float Cos, float Sin, float Weight)
    {
        public double Across(PlaneStress stress) => stress.X * Cos * Cos + stress.Y * Sin * Sin + 2 * stress.XY * Cos * Sin;
    }
}
