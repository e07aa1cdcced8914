using FeSolver.Ship.Structure;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace FeSolver.Ship.Recognition;

/// <summary>Makes plates of faces: those in one plane become one outline, and outlines that run smoothly into each other one plate.</summary>
internal sealed class FaceMerger(Gaps gaps)
{
    public const int MaxFaces = 100_000;

    private static readonly BufferParameters Square = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 1000, SimplifyFactor = 0 };

    /// <param name="entries">The faces of each entry under the drawing's plates. They come together, since gaps lie between them.</param>
    /// <param name="typed">The plates that the model file gives itself, which stay where they are.</param>
    public DrawnPlate[][] Merge(Face[][] entries, Facet[] typed)
    {
        Face[] all = [.. entries.SelectMany(entry => entry)];
        if (all.Length > MaxFaces)
            throw all[MaxFaces].Error($"{all[MaxFaces].Words} brings the plates to over {MaxFaces} faces; export a coarser mesh");
        var flat = FaceWelder.Weld(all, gaps).Zip(entries.SelectMany((entry, index) => entry.Select(_ => index)))
            .SelectMany(pair => Flattened(pair.First).Select(face => (Face: face, Entry: pair.Second))).ToArray();
        Patch[] patches = [.. FacePlanes.Of([.. flat.Select(pair => pair.Face)], gaps).SelectMany(plane => plane.Faces.Order()
            .GroupBy(face => flat[face].Entry, face => flat[face].Face).SelectMany(same => Patches(same.Key, plane.Plane, [.. same])))];
        if (patches.Length > StructureBuilder.MaxFacets)
            throw patches[^1].Source.Error($"the faces make over {StructureBuilder.MaxFacets} flat plates; export a coarser mesh");

        (Facet Facet, Box Bounds)[] others = [.. typed.Select(facet => (facet, facet.Bounds())), .. patches.Select(patch => (patch.Facet, patch.Bounds))];
        var byEntry = patches.Select(patch => Reaching(patch, others)).ToLookup(patch => patch.Entry);
        return [.. entries.Select((_, entry) => Sheets([.. byEntry[entry]]).ToArray())];
    }

    // A warped face, or one whose corners go across it and not around, becomes two triangles.
    private IEnumerable<Face> Flattened(Face face)
    {
        if (face.Corners is not [var a, var b, var c, var d]) return [face];
        bool SplitsAt(Vec3 one, Vec3 left, Vec3 other, Vec3 right) =>
            Outlines.AreaVector([one, left, other]).Dot(Outlines.AreaVector([one, other, right])) >= 0;
        Face[] Halves(Vec3 one, Vec3 left, Vec3 other, Vec3 right) =>
            [face with { Corners = [one, left, other] }, face with { Corners = [one, other, right] }];

        bool first = SplitsAt(a, b, c, d), second = SplitsAt(b, c, d, a);
        if (!first && !second) throw face.Error($"{face.Words} has sides that cross; draw its corners in order around it");
        return first && second && FacePlanes.IsFlat(face, gaps) ? [face] : first ? Halves(a, b, c, d) : Halves(b, c, d, a);
    }

    private IEnumerable<Patch> Patches(int entry, Surface plane, Face[] faces)
    {
        Polygon[] shapes = [.. faces.Select(face => FacetGeometry.PolygonOf([.. face.Corners.Select(plane.ToCoordinate)]))];
        Face FaceAt(Point point) => faces[Enumerable.Range(0, faces.Length).MinBy(face => shapes[face].EnvelopeInternal.Distance(point.EnvelopeInternal))];

        var merged = Shapes.Union(shapes.Where(shape => shape.IsValid));
        if (faces.Length > 1)
        {
            // Growing by half a gap and shrinking again fills the slits that are left where corners do not face each other.
            double half = Math.Max(gaps.Widest, gaps.Noise) / 2 * 1.001;
            var whole = new MultiPolygon(merged);
            var closed = whole.Buffer(half, Square).Buffer(-half, Square);
            var slits = Shapes.Pieces(OverlayNGRobust.Overlay(closed, whole, SpatialFunction.Difference));
            foreach (var slit in slits.Where(slit => 2 * slit.Area > gaps.Noise * slit.Length))
                gaps.Closed(new MinimumDiameter(slit).Length is var width && width <= 2 * half ? width : 2 * slit.Area / slit.Length,
                    plane.ToSpace(slit.InteriorPoint.Coordinate), FaceAt(slit.InteriorPoint));
            if (slits.Length > 0 && closed.IsValid && closed.Area >= whole.Area * (1 - 1e-9)) merged = Shapes.Pieces(closed);
        }

        return merged.Select(shape => new Patch(entry, Shapes.Cleaned(plane, shape, gaps.Noise), FaceAt(shape.InteriorPoint)));
    }

    // A corner that stops just short of another plate, or runs just past it, moves onto it within its own plane.
    private Patch Reaching(Patch patch, (Facet Facet, Box Bounds)[] others)
    {
        var own = patch.Facet;
        var near = others.Where(other => other.Bounds.Overlaps(patch.Bounds, gaps.Widest)
            && Math.Abs(other.Facet.Normal.Dot(own.Normal)) <= Tolerances.Smooth).ToArray();
        List<(double Width, Vec3 Point)> moves = [];
        Coordinate Moved(Coordinate corner)
        {
            var point = own.ToSpace(corner);
            var met = near.Where(other => other.Bounds.Contains(point, gaps.Widest) && other.Facet.Nearest(point).DistanceTo(point) <= gaps.Widest)
                .Select(other => other.Facet).OrderBy(other => Math.Abs(other.HeightOf(point)));
            var target = FacePlanes.Onto(point, met.Prepend(own).Select(facet => facet.Surface), gaps);
            moves.Add((point.DistanceTo(target), target));
            return target == point ? corner : own.ToPlane(target);
        }

        LinearRing[] rings = [.. FacetGeometry.Rings(own.Plating[0])
            .Select(ring => FacetGeometry.PolygonOf([.. ring.Coordinates.Skip(1).Select(Moved)]).Shell)];
        if (new Polygon(rings[0], rings[1..]) is not { IsValid: true } shape) return patch;
        foreach (var (width, point) in moves) gaps.Closed(width, point, patch.Source);
        return new(patch.Entry, Shapes.Cleaned(own.Surface, shape, gaps.Noise), patch.Source);
    }

    private IEnumerable<DrawnPlate> Sheets(Patch[] patches)
    {
        var left = patches.OrderBy(patch => (patch.Bounds.Min.X, patch.Bounds.Min.Y, patch.Bounds.Min.Z)).ToList();
        while (left.Count > 0)
        {
            List<(Patch Patch, Vec3 Normal)> sheet = [(left[0], left[0].Facet.Normal)];
            left.RemoveAt(0);
            for (int i = 0; i < sheet.Count; i++)
            {
                var (from, normal) = sheet[i];
                foreach (var next in left.FindAll(other => RunsInto(from, other)))
                {
                    sheet.Add((next, next.Facet.Normal * Math.Sign(next.Facet.Normal.Dot(normal))));
                    left.Remove(next);
                }
            }

            var openings = sheet.SelectMany(part => part.Patch.Facet.Plating[0].Holes.Select(hole =>
                new Opening(part.Patch.Facet.CornersOf(new(hole)), new double[hole.NumPoints - 1], part.Patch.Source.Origin) { Reach = gaps.Tolerance }));
            yield return new([.. sheet.Select(part => Facing(part.Patch.Facet, part.Normal))], [.. openings], sheet[0].Patch.Source);
        }
    }

    private static Facet Facing(Facet facet, Vec3 normal)
    {
        if (normal == facet.Normal) return facet;
        var turned = Surface.Plane(normal, facet.Surface.Base);
        LinearRing[] rings = [.. FacetGeometry.Rings(facet.Plating[0])
            .Select(ring => new LinearRing([.. ring.Coordinates.Select(facet.ToSpace).Select(turned.ToCoordinate)]))];
        return new(0, turned, new(rings[0])) { Plating = [new(rings[0], rings[1..])] };
    }

    private bool RunsInto(Patch one, Patch other) => one.Bounds.Overlaps(other.Bounds, gaps.Tolerance)
        && Math.Abs(one.Facet.Normal.Dot(other.Facet.Normal)) > Tolerances.Smooth
        && one.Facet.EdgesOf(one.Facet.Outline).Any(edge => other.Facet.EdgesOf(other.Facet.Outline).Any(side => edge.Overlap(side, gaps.Tolerance) != null));

    private sealed class Patch(int entry, Facet facet, Face source)
    {
        public int Entry => entry;

        public Facet Facet => facet;

        public Face Source => source;

        public Box Bounds { get; } = facet.Bounds();
    }
}
