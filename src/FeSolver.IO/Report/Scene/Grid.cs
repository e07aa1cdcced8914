namespace FeSolver.IO.Report.Scene;

/// <summary>Sorts things into cubes of one size, and by the axis that they point along.</summary>
internal readonly record struct Grid(double Size)
{
    // Plates lie at round coordinates, where round-off would scatter them over two cubes.
    private const double Shift = 0.3719;

    public (int X, int Y, int Z, int Kind) KeyOf(Vec3 at, Vec3 direction, int kind)
    {
        double x = Math.Abs(direction.X), y = Math.Abs(direction.Y), z = Math.Abs(direction.Z);
        return (Cube(at.X), Cube(at.Y), Cube(at.Z), 3 * kind + (x > 1.01 * y && x > 1.01 * z ? 0 : y > 1.01 * z ? 1 : 2));
    }

    private int Cube(double coordinate) => (int)Math.Floor(coordinate / Size + Shift);
}
