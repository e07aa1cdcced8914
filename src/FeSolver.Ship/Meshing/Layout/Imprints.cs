using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing.Layout;

/// <summary>Draws on each sheet every line and point that its mesh must follow.</summary>
internal sealed class Imprints
{
    private readonly ShipStructure structure;
    private readonly Sheet[] sheets;
    private readonly BoxTree tree;
    private readonly double tolerance;
    private readonly ILookup<int, MemberSegment> runs;

    /// <param name="sheets">The structure's facets in order, then the members' strips.</param>
    public Imprints(ShipStructure structure, Sheet[] sheets)
    {
        (this.structure, this.sheets) = (structure, sheets);
        // A little over the model's, so that a gap of exactly the tolerance closes whatever the rounding.
        tolerance = Math.Max(structure.Model.Tolerance, 1e-3) * (1 + 1e-6);
        Wire = new(sheets, tolerance);
        tree = new([.. sheets.Select(sheet => sheet.Bounds)]);
        runs = structure.Members.SelectMany(member => member.Path).ToLookup(run => run.Facet);

        // Junctions come before outlines, so that a plate which stops just short is drawn out to the one that it meets.
        var pairs = TouchingPairs();
        foreach (var (one, other) in pairs.Where(pair => pair.Other < structure.Facets.Length)) Meet(one, other);
        for (int facet = 0; facet < structure.Facets.Length; facet++) Outline(facet);
        Members = [.. structure.Members.Select(member => member.Path.Select(run => Wire.Add(run.Line, run.Facet)).ToArray())];
        foreach (var (one, other) in pairs.Where(pair => pair.Other >= structure.Facets.Length)) Meet(one, other);
        for (int strip = structure.Facets.Length; strip < sheets.Length; strip++) Outline(strip);
        Pillars = [.. structure.Model.Pillars.Select(Land)];
        foreach (var support in structure.Model.Supports) Cut(support.Region);
        foreach (var load in structure.Model.Cases.SelectMany(loadCase => loadCase.Loads).OfType<PointLoad>())
        {
            if (load is { Patch: null, At: { } at }) Touch(at);
        }

        foreach (var span in structure.Spans)
        {
            Wire.Weld(span.Start.Point);
            Wire.Weld(span.End.Point);
        }

        Wire.Resolve();
    }

    public Wireframe Wire { get; }

    /// <summary>For each member, a chain for each run of its path.</summary>
    public Chain[][] Members { get; }

    public Chain[] Pillars { get; }

    /// <summary>Each place where a pillar ends on a sheet or passes through it.</summary>
    public List<(int Pillar, int Sheet, int Vertex)> Landings { get; } = [];

    private List<(int One, int Other)> TouchingPairs()
    {
        List<(int, int)> pairs = [];
        List<int> near = [];
        for (int one = 0; one < sheets.Length; one++)
        {
            var owner = sheets[one].Owner;
            foreach (int other in tree.Near(sheets[one].Bounds, tolerance, near))
            {
                // The strips of one member already share their sides.
                if (other > one && (owner.Kind == ElementKind.Plating || sheets[other].Owner.Index != owner.Index)) pairs.Add((one, other));
            }
        }

        return pairs;
    }

    private void Meet(int one, int other)
    {
        Imprint(one, other);
        Imprint(other, one);
        if (!Straddles(sheets[one], sheets[other]) || !Straddles(sheets[other], sheets[one])) return;
        var (small, large) = sheets[one].Sides.Length < sheets[other].Sides.Length ? (sheets[one], sheets[other]) : (sheets[other], sheets[one]);
        if (small.Cut(large.Surface.Base, large.Surface.Normal) is not { } line) return;
        foreach (var shared in small.Clip(line, tolerance).SelectMany(part => large.Clip(part, tolerance)))
        {
            Wire.Add(shared, one);
            Wire.Add(shared, other);
        }
    }

    private bool Straddles(Sheet sheet, Sheet plane) =>
        Array.Exists(sheet.Sides, side => plane.Surface.HeightOf(side.Start) > tolerance) && Array.Exists(sheet.Sides, side => plane.Surface.HeightOf(side.Start) < -tolerance);

    private void Imprint(int guest, int host)
    {
        foreach (var side in sheets[guest].Sides) Draw(side, host);
        if (Math.Abs(sheets[guest].Surface.Normal.Dot(sheets[host].Surface.Normal)) < 0.999) return;
        foreach (var run in runs[guest]) Draw(run.Line, host);
    }

    /// <summary>Draws what lies on the sheet of a line, if it is in the sheet's plane; and says whether it is.</summary>
    private bool Draw(Segment line, int index)
    {
        var sheet = sheets[index];
        if (Math.Abs(sheet.Surface.HeightOf(line.Start)) > tolerance || Math.Abs(sheet.Surface.HeightOf(line.End)) > tolerance) return false;
        if (line.Bounds.DistanceTo(sheet.Bounds) > 2 * tolerance) return true;
        foreach (var part in sheet.Clip(new(sheet.Surface.Project(line.Start), sheet.Surface.Project(line.End)), tolerance)) Wire.Add(part, index);
        return true;
    }

    private void Outline(int index)
    {
        Dictionary<(int, int), Vec3> arcs = [];
        foreach (var ring in sheets[index].RoundedOpenings)
        {
            for (int i = 0; i < ring.Length; i++)
            {
                Vec3 a = ring[i], b = ring[(i + 1) % ring.Length];
                if ((Curvature(a, b, ring[(i + 2) % ring.Length]) ?? Curvature(b, a, ring[(i + ring.Length - 1) % ring.Length])) is { } curvature)
                    arcs[(Wire.Weld(a), Wire.Weld(b))] = arcs[(Wire.Weld(b), Wire.Weld(a))] = curvature;
            }
        }

        foreach (var side in sheets[index].Sides)
        {
            var chain = Wire.Add(side, index);
            chain.Curvature = arcs.GetValueOrDefault((chain.Vertices[0], chain.Vertices[^1]));
        }
    }

    /// <summary>Of the chord a-b, if b-c is another chord of the same arc.</summary>
    private static Vec3? Curvature(Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 chord = b - a, next = c - b;
        double cos = chord.Unit.Dot(next.Unit);
        if (Math.Abs(next.Length / chord.Length - 1) > 0.02 || !(cos > 0.69 && cos < 1 - 1e-10)) return null;
        return (chord.Unit * cos - next.Unit).Unit * (Math.Acos(cos) / chord.Length);
    }

    private Chain Land(Pillar pillar, int index)
    {
        var line = pillar.Axis;
        foreach (int near in tree.Near(line.Bounds, tolerance, []))
        {
            if (Draw(line, near)) continue;
            var sheet = sheets[near];
            double from = sheet.Surface.HeightOf(line.Start), to = sheet.Surface.HeightOf(line.End);
            Vec3? point = Math.Abs(from) <= tolerance ? line.Start : Math.Abs(to) <= tolerance ? line.End : from * to < 0 ? line.AtShare(from / (from - to)) : null;
            if (point is { } at && sheet.Covers(at, tolerance)) Landings.Add((index, near, Mark(at, near)));
        }

        foreach (var other in structure.Model.Pillars.Take(index))
        {
            if (line.Meeting(other.Axis, tolerance) is { } distance) Wire.Weld(line.AtShare(distance / line.Length));
        }

        return Wire.Add(line, -1);
    }

    private int Mark(Vec3 point, int sheet) => Wire.Add(new(sheets[sheet].Surface.Project(point), sheets[sheet].Surface.Project(point)), sheet).Vertices[0];

    private void Touch(Vec3 point)
    {
        foreach (int near in tree.Near(new(point, point), tolerance, []))
        {
            if (Math.Abs(sheets[near].Surface.HeightOf(point)) <= tolerance && sheets[near].Covers(point, tolerance)) Mark(point, near);
        }
    }

    /// <summary>Draws where the faces of a support's region cut the sheets and the pillars.</summary>
    private void Cut(Box region)
    {
        var near = tree.Near(region, tolerance, []);
        for (int axis = 0; axis < 3; axis++)
        {
            foreach (double level in new[] { region.Min[axis], region.Max[axis] }.Where(double.IsFinite).Distinct())
            {
                foreach (int index in near)
                {
                    if (sheets[index].Cut(Axes.Basic[axis] * level, Axes.Basic[axis])?.PartWithin(region, tolerance) is not { } line) continue;
                    if (line.Length > tolerance) Draw(line, index);
                    else if (sheets[index].Covers(line.Start, tolerance)) Mark(line.Start, index);
                }
            }
        }

        foreach (var pillar in structure.Model.Pillars)
        {
            if (pillar.Axis.PartWithin(region, tolerance) is not { } part) continue;
            Wire.Weld(part.Start);
            Wire.Weld(part.End);
        }
    }
}
