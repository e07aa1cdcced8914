using System.Text.Json.Nodes;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Sections;
using FeSolver.IO.Report.Html;

namespace FeSolver.IO.Report.Scene;

/// <summary>The cells' geometry. Lengths are whole steps from the model's middle, so that they pack well and keep their digits in a GPU.</summary>
internal sealed class SceneMesh
{
    private const double StepsAcross = 1 << 20, StepsInUnitVector = 1000;
    private const int MostProfilePoints = 16;

    private readonly SceneCells cells;
    private readonly int[] slots;

    public SceneMesh(SceneCells cells)
    {
        this.cells = cells;

        // In the order that the cells use them, neighbours follow each other however the deck was numbered.
        Nodes = [.. cells.Shells.SelectMany(shell => new[] { shell.A, shell.B, shell.C, shell[shell.CornerCount - 1] })
            .Concat(cells.Beams.SelectMany(beam => new[] { beam.A, beam.B })).Distinct()];
        slots = new int[cells.Model.Nodes.Length];
        foreach (var (slot, node) in Nodes.Index()) slots[node] = slot;
        var (low, high) = Box.Around(Nodes.Select(node => cells.Model.Nodes[node].Position));
        (Middle, Across) = ((low + high) / 2, low == high ? 1 : low.DistanceTo(high));
    }

    /// <summary>The model's nodes that are drawn.</summary>
    public int[] Nodes { get; }

    public Vec3 Middle { get; }

    /// <summary>The diagonal of the box around them.</summary>
    public double Across { get; }

    /// <summary>Vectors as three lists of whole steps.</summary>
    public static JsonObject Pack(IEnumerable<Vec3> vectors, double step)
    {
        Vec3[] all = [.. vectors];
        return new() { ["step"] = step, ["axes"] = Lists(3, axis => Array.ConvertAll(all, vector => (int)Math.Round(vector[axis] / step))) };
    }

    public JsonObject PackPlaces(IEnumerable<Vec3> places) => Pack(places.Select(place => place - Middle), Across / StepsAcross);

    public JsonObject ToJson()
    {
        var (model, shells, beams) = (cells.Model, cells.Shells, cells.Beams);
        var drawn = model with { Beams = beams };
        return new()
        {
            ["middle"] = new JsonArray(Middle.X, Middle.Y, Middle.Z),
            ["nodes"] = PackPlaces(Nodes.Select(node => model.Nodes[node].Position)),
            ["corners"] = Lists(4, corner => Array.ConvertAll(shells, shell => slots[shell[Math.Min(corner, shell.CornerCount - 1)]])),
            ["ends"] = Lists(2, end => Array.ConvertAll(beams, beam => slots[end == 0 ? beam.A : beam.B])),
            ["offsets"] = new JsonArray(Pack(beams.Select(beam => beam.OffsetA), Across / StepsAcross),
                Pack(beams.Select(beam => beam.OffsetB), Across / StepsAcross)),
            ["sides"] = Pack(beams.Select((_, beam) => BeamGeometry.Of(drawn, beam).Axes.Y), 1 / StepsInUnitVector),
            ["ids"] = PackedIntegers.Of([.. shells.Select(shell => shell.Id), .. beams.Select(beam => beam.Id)]),
            ["sections"] = PackedIntegers.Of([.. shells.Select(shell => shell.Section), .. beams.Select(beam => model.ShellSections.Length + beam.Section)]),
        };
    }

    /// <summary>A section's outer loop. One that has none is drawn as the rectangle of its area and inertias.</summary>
    public JsonArray ProfileOf(SectionProperties section)
    {
        double slimness = section.InertiaZ > 0 && section.InertiaY > 0 ? Math.Clamp(Math.Pow(section.InertiaZ / section.InertiaY, 0.25), 0.2, 5) : 1;
        double half = section.Area > 0 ? Math.Sqrt(section.Area) / 2 : Across / 1000, y = half * slimness, z = half / slimness;
        var loop = section.Outline is [var outer, ..] ? outer
            : [.. new SectionPoint[] { new(-y, -z), new(y, -z), new(y, z), new(-y, z) }.Select(corner => corner + section.Centroid)];
        List<SectionPoint> points = [.. loop];
        while (points.Count > MostProfilePoints)
        {
            // The point that the shape misses least.
            SectionPoint From(int point, int step) => points[(point + step + points.Count) % points.Count] - points[point];
            points.RemoveAt(Enumerable.Range(0, points.Count).MinBy(point => Math.Abs(From(point, -1).Cross(From(point, 1)))));
        }

        return [.. points.Select(point => new JsonArray((float)point.Y, (float)point.Z))];
    }

    private static JsonArray Lists(int count, Func<int, int[]> list) =>
        [.. Enumerable.Range(0, count).Select(index => JsonValue.Create(PackedIntegers.Of(list(index))))];
}
