namespace FeSolver.IO.Report.Scene;

/// <summary>What the view draws: the shells and then the beams, or in a large model patches that each stand for several.</summary>
/// <param name="CellOf">Each element's cell; null if every element is its own.</param>
internal sealed record SceneCells(FeModel Model, Shell[] Shells, Beam[] Beams, int[]? CellOf)
{
    /// <summary>A beam has a face for each side of its profile, so it counts as this many shells.</summary>
    public const int BeamWeight = 3;

    private const int MostCells = 400_000, MostResults = 4_000_000, FewestCells = 20_000;

    public int Count => Shells.Length + Beams.Length;

    public int Elements => Model.Shells.Length + Model.Beams.Length;

    /// <summary>The most that a browser draws with ease, and that keeps the file small enough to send.</summary>
    public static int LimitFor(int cases) => Math.Clamp(MostResults / Math.Max(1, cases), FewestCells, MostCells);

    public static SceneCells Of(FeModel model, int limit) =>
        model.Shells.Length + (long)BeamWeight * model.Beams.Length <= limit ? new(model, model.Shells, model.Beams, null) : Patches.Of(model, limit);

    /// <summary>For each cell, the highest value among its elements; NaN where none has one.</summary>
    public double[] Highest(Func<int, double> valueOf)
    {
        var highest = new double[Count];
        Array.Fill(highest, double.NaN);
        for (int element = 0, count = Elements; element < count; element++)
        {
            ref double cell = ref highest[CellOf?[element] ?? element];
            cell = double.MaxNumber(cell, valueOf(element));
        }

        return highest;
    }

    public int IdOf(int element) => element < Model.Shells.Length ? Model.Shells[element].Id : Model.Beams[element - Model.Shells.Length].Id;
}
