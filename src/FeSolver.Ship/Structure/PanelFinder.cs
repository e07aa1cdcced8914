using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace FeSolver.Ship.Structure;

/// <summary>Divides the plating into panels along members, walls and supports. A panel runs on over a seam that nothing holds.</summary>
internal sealed class PanelFinder(Junctions junctions, Member[] members, LooseEdges loose)
{
    private readonly Facet[] facets = junctions.Facets;
    private readonly double tolerance = junctions.Tolerance;
    private readonly ILookup<int, Segment> membersOn =
        members.SelectMany(member => member.Path).ToLookup(segment => segment.Facet, segment => segment.Line);

    public Panel[] Find()
    {
        Segment[][] held = [.. Enumerable.Range(0, facets.Length).Select(HeldLines)];
        Face[][] faces = [.. held.Select(Faces)];
        for (int facet = 0; facet < facets.Length; facet++)
        {
            foreach (var seam in junctions.On(facet).Where(junction => junction.Kind == JunctionKind.Seam && junction.Other > facet))
            {
                var open = seam.Line.Whole.Without(held[facet].Select(line => seam.Line.Overlap(line, tolerance)).OfType<Stretch>())
                    .FindAll(part => part.Length > 2 * tolerance);
                if (open.Count > 0) Link(seam.Line, open, faces[facet], faces[seam.Other]);
            }
        }

        var panels = faces.SelectMany(each => each).Where(face => face.Unfolding == null).Select(face => Measured(Unfolded(face), held)).ToList();
        return [.. panels.GroupBy(panel => junctions.Model.Plates[panel.Plate].Name).SelectMany(plate => plate.OrderBy(panel => panel.Plate).ThenBy(Corner)
            .Select((panel, number) => panel with { Name = FormattableString.Invariant($"{plate.Key} panel {number + 1}") }))];
    }

    private (double, double, double) Corner(Panel panel)
    {
        var corner = Box.Around(panel.Pieces.SelectMany(piece => facets[piece.Facet].CornersOf(piece.Shape))).Min;
        return (Math.Round(corner.X), Math.Round(corner.Y), Math.Round(corner.Z));
    }

    private Segment[] HeldLines(int index) => [.. TouchingLines(index).SelectMany(line => loose.FirmParts(index, line))];

    private Segment[] TouchingLines(int index) =>
    [
        .. junctions.On(index).Where(junction => junction.Holds).Select(junction => junction.Line),
        .. membersOn[index],
        .. junctions.Sheet(index).Skip(1).SelectMany(other => membersOn[other])
            .SelectMany(line => facets[index].Covered([facets[index].Outline], line, tolerance).Where(part => part.Length > 2 * tolerance).Select(line.Part)),
    ];

    // Each line is drawn a little long, so that it crosses what it meets within the tolerance.
    private Face[] Faces(Segment[] held, int index)
    {
        var facet = facets[index];
        var lines = held.Select(line => new LineString([facet.ToPlane(line.At(-1.5 * tolerance)), facet.ToPlane(line.At(line.Length + 1.5 * tolerance))]));
        var rings = facet.Plating.SelectMany(FacetGeometry.Rings).Select(ring => new LineString(ring.Coordinates));
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union((Geometry)new MultiLineString([.. rings, .. lines]), FacetGeometry.Grid));

        Segment[] bounded = [.. held, .. junctions.On(index).Where(junction => junction.Kind is JunctionKind.Seam or JunctionKind.Symmetry)
            .Select(junction => junction.Line)];
        bool IsFree(Segment edge) => edge.Length > 2 * tolerance && !Array.Exists(bounded, line => line.DistanceTo(edge.Middle) <= tolerance);
        return [.. polygonizer.GetPolygons().Cast<Polygon>()
            .Where(shape => 2 * shape.Area > tolerance * shape.Length && shape.InteriorPoint.Coordinate is var inside
                && Array.Exists(facet.Plating, plating => SimplePointInAreaLocator.IsContained(inside, plating)))
            .Select(shape => new Face(index, shape, facet.EdgesOf(shape).Any(IsFree)))];
    }

    private void Link(Segment seam, List<Stretch> open, Face[] here, Face[] there)
    {
        List<(Face Face, List<Stretch> Parts)> Touching(Face[] faces) =>
            [.. faces.Select(face => (face, Stretch.Common(facets[face.Facet].Covered([face.Shape], seam, tolerance), open))).Where(found => found.Item2.Count > 0)];

        var others = Touching(there);
        foreach (var (face, parts) in Touching(here))
        {
            foreach (var (other, _) in others.Where(other => Stretch.Common(parts, other.Parts).Exists(shared => shared.Length > 2 * tolerance)))
            {
                face.Links.Add((other, seam));
                other.Links.Add((face, seam));
            }
        }
    }

    // Lays the faces of one panel flat in the first one's plane, turning each about the seam that leads to it.
    private List<Face> Unfolded(Face first)
    {
        first.Unfolding = new AffineTransformation();
        List<Face> faces = [first];
        for (int i = 0; i < faces.Count; i++)
        {
            foreach (var (next, seam) in faces[i].Links.Where(link => link.Face.Unfolding == null))
            {
                var (to, from) = (facets[faces[i].Facet], facets[next.Facet]);
                static double Angle(Facet facet, Segment line) => facet.Surface.Tangential(line.Direction).Angle;

                var (source, target) = (from.ToPlane(seam.Start), to.ToPlane(seam.Start));
                next.Unfolding = AffineTransformation.TranslationInstance(-source.X, -source.Y).Rotate(-Angle(from, seam))
                    .Scale(1, Math.Sign(to.Normal.Dot(from.Normal)))
                    .Rotate(Angle(to, seam)).Translate(target.X, target.Y).Compose(faces[i].Unfolding);
                faces.Add(next);
            }
        }

        return faces;
    }

    // The sides are those of the smallest rectangle around the panel, so an odd shape is never taken for a smaller one.
    private Panel Measured(List<Face> faces, Segment[][] held)
    {
        Coordinate[] points = [.. faces.SelectMany(face => face.Shape.ExteriorRing.Coordinates.Select(face.Flat))];
        foreach (var (face, plane) in faces.SelectMany(face => junctions.On(face.Facet).Where(junction => junction.Kind == JunctionKind.Symmetry
            && RunsOnOver(face, junction.Line, held[face.Facet]))
                .Select(junction => (face, junction))).DistinctBy(found => found.junction.Other))
        {
            var (start, end) = (face.Flat(facets[face.Facet].ToPlane(plane.Line.Start)), face.Flat(facets[face.Facet].ToPlane(plane.Line.End)));
            var mirror = AffineTransformation.ReflectionInstance(start.X, start.Y, end.X, end.Y);
            points = [.. points, .. points.Select(point => mirror.Transform(point, new Coordinate()))];
        }

        var hull = new ConvexHull(points, GeometryFactory.Default).GetConvexHull().Coordinates;
        double Extent(Vec3 way) => hull.Max(point => point.X * way.X + point.Y * way.Y) - hull.Min(point => point.X * way.X + point.Y * way.Y);
        var along = hull.Zip(hull.Skip(1), (a, b) => new Vec3(b.X - a.X, b.Y - a.Y, 0).Unit)
            .MinBy(way => Math.Round(Extent(way) * Extent(Vec3.UnitZ.Cross(way))));
        if (Extent(along) < Extent(Vec3.UnitZ.Cross(along))) along = Vec3.UnitZ.Cross(along);

        double shortSide = Math.Min(Extent(Vec3.UnitZ.Cross(along)), faces is [{ HasFreeEdge: true } only] ? Rim(only, held[only.Facet]) : double.MaxValue);
        var zones = faces.SelectMany(Zones).ToList();
        var largest = faces.MaxBy(face => Math.Round(face.Shape.Area))!;
        var longAxis = Outlines.Positive(facets[faces[0].Facet].Surface.Axes.ToBasic(along));
        PanelPiece[] pieces = [.. faces.Select(face => new PanelPiece(face.Facet, face.Shape))];
        return new("", facets[largest.Facet].Plate, pieces, Centre(faces, largest), shortSide, Extent(along), longAxis)
        {
            Location = Exposure.Greatest(zones),
            Thickness = zones.Min(zone => zone.Thickness),
            Material = zones.MinBy(zone => zone.Material.Proof)!.Material,
            HasFreeEdge = faces.Exists(face => face.HasFreeEdge),
        };
    }

    // A member or a wall on the plane of symmetry ends the panel there.
    private bool RunsOnOver(Face face, Segment plane, Segment[] held) => facets[face.Facet].Covered([face.Shape], plane, tolerance)
        .SelectMany(part => part.Without(held.Select(line => plane.Overlap(line, tolerance)).OfType<Stretch>())).Any(part => part.Length > 2 * tolerance);

    // A rim of breadth c round an opening of width a is a cantilever that carries the door or glass too: its moment is
    // p c (c + a) / 2, which a clamped strip has at a breadth of sqrt(6 c (c + a)).
    private double Rim(Face face, Segment[] held)
    {
        const int Steps = 16;
        var (facet, bounds) = (facets[face.Facet], face.Shape.EnvelopeInternal);
        double[] widths = [.. facet.Openings.Select(opening => opening.Shape.EnvelopeInternal).Where(bounds.Intersects).Select(opening => opening.MinExtent)];
        Segment[] edges = [.. facet.EdgesOf(face.Shape)];
        var holding = Array.FindAll(edges, edge => Array.Exists(held, line => line.DistanceTo(edge.Middle) <= tolerance));
        if (widths.Length == 0 || holding.Length == 0) return double.MaxValue;

        var inside = Enumerable.Range(0, Steps * Steps)
            .Select(i => new Coordinate(bounds.MinX + bounds.Width * (i % Steps) / Steps, bounds.MinY + bounds.Height * (i / Steps) / Steps))
            .Where(point => SimplePointInAreaLocator.IsContained(point, face.Shape)).Select(facet.ToSpace);
        double breadth = inside.Concat(edges.SelectMany(edge => new[] { edge.Start, edge.Middle })).Max(point => holding.Min(edge => edge.DistanceTo(point)));
        return Math.Sqrt(6 * breadth * (breadth + widths.Max()));
    }

    private Vec3 Centre(List<Face> faces, Face largest)
    {
        var centroid = faces.Aggregate(Vec3.Zero, (sum, face) =>
            sum + facets[face.Facet].ToSpace(face.Shape.Centroid.Coordinate) * face.Shape.Area) / faces.Sum(face => face.Shape.Area);
        var under = faces.Find(face => SimplePointInAreaLocator.IsContained(facets[face.Facet].ToPlane(centroid), face.Shape));
        return facets[(under ?? largest).Facet].ToSpace(under == null ? largest.Shape.InteriorPoint.Coordinate : facets[under.Facet].ToPlane(centroid));
    }

    private FacetZone[] Zones(Face face)
    {
        var zones = facets[face.Facet].Zones;
        if (zones.Length == 1) return zones;
        var inner = face.Shape.EnvelopeInternal.Copy();
        inner.ExpandBy(-tolerance / 2);
        var near = Array.FindAll(zones, zone => zone.Shape.EnvelopeInternal.Intersects(inner));
        if (near.Length == 1) return near;
        var under = Array.FindAll(near, zone => Array.Exists(FacetGeometry.Common(zone.Shape, face.Shape), piece => 2 * piece.Area > tolerance * piece.Length));
        return under.Length > 0 ? under : zones;
    }

    /// <summary>A panel's part of one facet.</summary>
    private sealed class Face(int facet, Polygon shape, bool hasFreeEdge)
    {
        public int Facet => facet;

        public Polygon Shape => shape;

        public bool HasFreeEdge => hasFreeEdge;

        public List<(Face Face, Segment Seam)> Links { get; } = [];

        /// <summary>Into its panel's flat plane; null until it is part of a panel.</summary>
        public AffineTransformation? Unfolding { get; set; }

        public Coordinate Flat(Coordinate point) => Unfolding!.Transform(point, new Coordinate());
    }
}
