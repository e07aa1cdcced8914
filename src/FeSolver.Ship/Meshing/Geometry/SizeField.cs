using FeSolver.Ship.Structure;
using static System.FormattableString;

namespace FeSolver.Ship.Meshing.Geometry;

/// <summary>The element size that is wanted at each place: the model's, or a finer region's, growing away from the region.</summary>
internal sealed class SizeField(MeshSettings settings)
{
    public const int MaxElements = 20_000_000;

    /// <summary>An element may be this much longer than the wanted size before it is divided.</summary>
    public const double Slack = 1.25 + 1e-9;

    // The size doubles over two to three elements.
    private const double Growth = 0.4;

    private readonly SizeRegion[] regions = [.. settings.Regions.Where(region => region.Size < settings.Size)];

    public double Size => settings.Size;

    /// <summary>The number of elements along a length, before any region refines them.</summary>
    public int StepsIn(double length) => Math.Max(1, (int)Math.Ceiling(length / Size - (Slack - 1) - 1e-6));

    /// <summary>The least wanted size within a box.</summary>
    public double In(Box box)
    {
        double size = Size;
        foreach (var region in regions) size = Math.Min(size, region.Size + Growth * region.Region.DistanceTo(box));
        return size;
    }

    /// <summary>Refuses, before any work is done, sizes that would make too many elements.</summary>
    public void Check(Sheet[] sheets, ShipStructure structure, DiagnosticLog log)
    {
        if (!(Size > 0 && double.IsFinite(Size))) throw new InputException(settings.Origin, Invariant($"the mesh size is {Size} mm; give a positive one"));
        double count = sheets.Sum(sheet => sheet.Area) / (Size * Size) + structure.Model.Pillars.Sum(pillar => pillar.From.DistanceTo(pillar.To)) / Size;
        Refuse(count, Size, settings.Origin);
        foreach (var region in settings.Regions)
        {
            if (region.Size > Size)
                log.Warn(region.Origin,
                    Invariant($"this region's size, {region.Size:0.###} mm, is above the mesh size and has no effect; regions only refine"));
            if (region.Size >= Size) continue;
            if (!sheets.Any(sheet => sheet.Bounds.DistanceTo(region.Region) < Size))
                log.Warn(region.Origin, "this size region touches no plate; check its coordinates");
            double halved = Size / Math.Pow(2, Math.Ceiling(Math.Log2(Size / (Slack * region.Size))));
            count += sheets.Sum(sheet => AreaWithin(sheet, region.Region, 3 * halved)) / (halved * halved);
            Refuse(count, region.Size, region.Origin);
        }
    }

    /// <exception cref="InputException">The count is above <see cref="MaxElements"/>.</exception>
    public static void Refuse(double count, double size, Origin origin)
    {
        if (count <= MaxElements) return;
        string about = count < 1e15 ? Invariant($"about {count / 1e6:N0} million") : "countless";
        throw new InputException(
            origin, Invariant($"a mesh size of {size:G6} mm would make {about} elements, and the limit is {MaxElements / 1000000} million; give a larger size"));
    }

    // An upper bound: the rectangle, in the sheet's axes, around the box that the two share.
    private static double AreaWithin(Sheet sheet, Box region, double margin)
    {
        if (sheet.Bounds.DistanceTo(region) > margin) return 0;
        double Shared(int axis) =>
            Math.Max(0, Math.Min(sheet.Bounds.Max[axis], region.Max[axis] + margin) - Math.Max(sheet.Bounds.Min[axis], region.Min[axis] - margin));
        double Along(Vec3 way) => Math.Abs(way.X) * Shared(0) + Math.Abs(way.Y) * Shared(1) + Math.Abs(way.Z) * Shared(2);
        return Math.Min(sheet.Area, Along(sheet.Surface.Axes.X) * Along(sheet.Surface.Axes.Y));
    }
}
