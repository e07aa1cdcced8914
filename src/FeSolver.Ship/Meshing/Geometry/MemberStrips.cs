using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing.Geometry;

/// <summary>Lays out the mid-surfaces of the webs and flanges of the members that are meshed as shells.</summary>
internal sealed class MemberStrips(ShipStructure structure, Sheet[] facets, DiagnosticLog log)
{
    // A member's end follows a plate that it meets at no less than about 20 degrees.
    private const double LeastIncidence = 0.35;

    private readonly BoxTree plating = new([.. facets.Select(facet => facet.Bounds)]);
    private readonly BoxTree members = new([.. structure.Members.Select(BoundsOf)]);
    private readonly double tolerance = structure.Model.Tolerance;

    private Symmetry Symmetry { get; } = new(structure.Model);

    private double[] Heights => field ??= SharedHeights();

    /// <summary>A tube is always a beam.</summary>
    public static bool IsShell(ShipModel model, MemberGroup group) =>
        (group.Elements ?? model.Mesh.Members) == MemberElements.Shell && group.Profile.Shape != ProfileShape.Tube;

    /// <summary>The plane of symmetry that runs up the middle of a tee or a box, so that only one side of it is meshed; null if none does.</summary>
    public static SymmetryPlane? SplittingPlane(Symmetry symmetry, Profile profile, MemberSegment run) =>
        profile.Shape is ProfileShape.Tee or ProfileShape.Box
            ? symmetry.Through(run.Start, run.End, run.Start + run.Web * profile.Depth).FirstOrDefault(plane => plane.Halves)
            : null;

    /// <summary>Where the flange's strips begin and end, from the member's line. Webs stand on these lines too.</summary>
    private static double[] FlangeLines(Profile profile)
    {
        var (shape, _, web, width, _) = profile.Equivalent();
        return shape switch
        {
            ProfileShape.Tee => [-width / 2, 0, width / 2],
            ProfileShape.Angle => [0, width - web / 2],
            ProfileShape.Box => [-(width - web) / 2, (width - web) / 2],
            _ => [0],
        };
    }

    public IEnumerable<Sheet> Of(int index)
    {
        var member = structure.Members[index];
        if (!IsShell(structure.Model, member.Group)) yield break;
        var profile = member.Group.Profile;
        double height = Heights[index];
        for (int i = 0; i < member.Path.Length; i++)
        {
            var run = member.Path[i];
            double[] lines = FlangeLines(profile), webs = profile.Shape == ProfileShape.Box ? lines : [0];
            if (SplittingPlane(Symmetry, profile, run) is { } plane)
            {
                double edge = run.Flange.Dot(plane.Normal) * plane.Side > 0 ? lines[^1] : lines[0];
                lines = [Math.Min(0, edge), Math.Max(0, edge)];
                if (profile.Shape == ProfileShape.Box) webs = [edge];
            }

            Func<double, double, Vec3> start = Section(member, i, -1, height), end = Section(member, i, 1, height);
            foreach (double aside in webs)
            {
                Vec3[] web = [start(0, aside), end(0, aside), end(height, aside), start(height, aside)];
                yield return Strip(new(ElementKind.Web, index), run, run.Web, web, height, CutOuts(index, run, web));
            }

            for (int k = 1; k < lines.Length; k++)
            {
                Vec3[] flange = [start(height, lines[k - 1]), end(height, lines[k - 1]), end(height, lines[k]), start(height, lines[k])];
                var strip = Strip(new(ElementKind.Flange, index), run, run.Flange, flange, Math.Max(-lines[0], lines[^1]), []);
                strip.Offset = (HeightOf(member) - height) * Math.Sign(strip.Surface.Normal.Dot(run.Web));
                yield return strip;
            }
        }
    }

    private static Sheet Strip(ElementOwner owner, MemberSegment run, Vec3 across, Vec3[] corners, double width, Vec3[][] holes) =>
        new(owner, new(corners[0], Axes.FromXY(run.End - run.Start, across)), [[corners, .. holes]]) { Width = width, RoundedOpenings = holes };

    /// <summary>From the plate's mid-surface to the flange's, or to a flat bar's edge.</summary>
    private double HeightOf(Member member)
    {
        var plain = member.Group.Profile.Equivalent();
        return structure.Model.Plates[member.Plate].Thickness / 2 + plain.WebHeight + plain.FlangeThickness / 2;
    }

    /// <summary>Flanges that are level within their thickness are welded where they meet, so the lighter takes the heavier's height.</summary>
    private double[] SharedHeights()
    {
        var profiles = Array.ConvertAll(structure.Members, member => member.Group.Profile.Equivalent());
        double[] heights = Array.ConvertAll(structure.Members, HeightOf);
        HashSet<int> settled = [];
        foreach (int index in Enumerable.Range(0, heights.Length).Where(index => IsShell(structure.Model, structure.Members[index].Group))
            .OrderByDescending(index => profiles[index].FlangeWidth * profiles[index].FlangeThickness))
        {
            bool IsLevel(int other) => Math.Abs(heights[other] - heights[index]) <= Math.Min(profiles[index].FlangeThickness, 0.05 * heights[index]);
            heights[index] = heights[members.Near(BoundsOf(structure.Members[index]), tolerance, [])
                .Where(settled.Contains).FirstOrDefault(IsLevel, index)];
            settled.Add(index);
        }

        return heights;
    }

    private static Box BoundsOf(Member member) => Box.Around([.. member.Path.SelectMany(run => new[] { run.Start, run.End })]);

    /// <summary>Places a point of the cross-section, by its height and its distance aside, at one end of a run.</summary>
    private Func<double, double, Vec3> Section(Member member, int index, int way, double height)
    {
        var run = member.Path[index];
        Vec3 point = way < 0 ? run.Start : run.End, along = (run.End - run.Start).Unit;
        if (index + way >= 0 && index + way < member.Path.Length)
        {
            var next = member.Path[index + way];
            static Vec3 Mitre(Vec3 a, Vec3 b) => (a + b) / Math.Max(1 + a.Dot(b), 0.2);
            Vec3 web = Mitre(run.Web, next.Web), flange = Mitre(run.Flange, next.Flange * Math.Sign(run.Flange.Dot(next.Flange)));
            return (up, aside) => point + web * up + flange * aside;
        }

        Vec3 Square(double up, double aside) => point + run.Web * up + run.Flange * aside;
        foreach (var (normal, spot, covers) in EndPlanes(point))
        {
            double incidence = normal.Dot(along);
            if (Math.Abs(incidence) < LeastIncidence) continue;
            Vec3 Trimmed(double up, double aside) => Square(up, aside) - along * (normal.Dot(Square(up, aside) - spot) / incidence);
            double slide = FlangeLines(member.Group.Profile).Max(aside => way * along.Dot(Square(height, aside) - Trimmed(height, aside)));
            if (slide < 0.45 * run.Start.DistanceTo(run.End) && covers(Trimmed(height / 2, 0))) return Trimmed;
        }

        return Square;
    }

    /// <summary>The planes of the supports and plates at a point. A web cut square would stand off one that leans, and not be held.</summary>
    private IEnumerable<(Vec3 Normal, Vec3 Spot, Func<Vec3, bool> Covers)> EndPlanes(Vec3 point)
    {
        foreach (var region in structure.Model.Supports.Select(support => support.Region).Where(region => region.Contains(point, tolerance)))
        {
            foreach (int axis in Enumerable.Range(0, 3)
                .Where(axis => Math.Min(Math.Abs(point[axis] - region.Min[axis]), Math.Abs(point[axis] - region.Max[axis])) <= tolerance))
                yield return (Axes.Basic[axis], point, end => region.Contains(end, tolerance));
        }

        foreach (var wall in plating.Near(new(point, point), tolerance, []).Select(facet => facets[facet])
            .Where(wall => Math.Abs(wall.Surface.HeightOf(point)) <= tolerance))
            yield return (wall.Surface.Normal, wall.Surface.Base, end => wall.Covers(end, tolerance));
    }

    /// <summary>Round holes at twice their diameter apart, in each bay between the members that meet this one.</summary>
    private Vec3[][] CutOuts(int index, MemberSegment run, Vec3[] web)
    {
        var member = structure.Members[index];
        var profile = member.Group.Profile.Equivalent();
        double diameter = profile.CutOut;
        if (diameter == 0) return [];
        Segment line = run.Line;
        List<double> stops = [Math.Max(line.ShareOf(web[0]), line.ShareOf(web[3])), Math.Min(line.ShareOf(web[1]), line.ShareOf(web[2]))];
        double first = stops[0], last = stops[1];
        var sheet = facets[run.Facet];
        foreach (var other in members.Near(line.Bounds, tolerance, []).Where(other => other != index).SelectMany(other => structure.Members[other].Path))
        {
            Segment longer = other.Line;
            (Vec3 from, Vec3 to) = (longer.AtShare(-tolerance / longer.Length), longer.AtShare(1 + tolerance / longer.Length));
            if (other.Facet == run.Facet
                && Vec2.Crossing(sheet.Surface.ToPlane(line.Start), sheet.Surface.ToPlane(line.End), sheet.Surface.ToPlane(from), sheet.Surface.ToPlane(to)) is { } share)
                stops.Add(Math.Clamp(share, first, Math.Max(first, last)));
        }

        stops.AddRange(structure.Spans.Where(span => span.Member == index).SelectMany(span => new[] { span.Start.Point, span.End.Point })
            .Select(line.ShareOf).Where(share => share > first && share < last));
        stops.Sort();
        int sides = 4 * (int)Math.Max(4, Math.Ceiling(Math.PI * diameter / 4 / structure.Model.Mesh.Size));
        Vec3 along = (run.End - run.Start).Unit;
        Vec3 lift = run.Web * (structure.Model.Plates[member.Plate].Thickness / 2 + profile.WebHeight / 2) - line.StepFrom(web[0]);
        List<Vec3[]> holes = [];
        for (int bay = 1; bay < stops.Count; bay++)
        {
            int count = (int)((stops[bay] - stops[bay - 1]) * line.Length / (2 * diameter) + 1e-6);
            for (int hole = 0; hole < count; hole++)
            {
                var centre = line.AtShare(double.Lerp(stops[bay - 1], stops[bay], (hole + 0.5) / count)) + lift;
                holes.Add([.. Enumerable.Range(0, sides)
                    .Select(k => centre + (along * double.CosPi(2.0 * k / sides) + run.Web * double.SinPi(2.0 * k / sides)) * (diameter / 2))]);
            }
        }

        if (holes.Count == 0 && (member.Path.Length > 1 || line.Length > 2 * diameter))
        {
            log.Warn(member.Group.Origin, $"'{member.Group.Name}' has no room for its cut-outs between its folds or crossings, and is solid there; "
                + "give it 'elements: beam' for the net section");
        }

        return [.. holes];
    }
}
