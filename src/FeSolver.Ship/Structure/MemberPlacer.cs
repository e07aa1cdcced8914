using static System.FormattableString;

namespace FeSolver.Ship.Structure;

/// <summary>Where a member would have run, but for an opening.</summary>
internal readonly record struct MemberGap(int Facet, Segment Line, Role Rank);

/// <summary>Lays each group's members on their plate, and names them.</summary>
internal sealed class MemberPlacer(Junctions junctions, DiagnosticLog log)
{
    public const int MaxPerPlate = 1000;

    /// <summary>In mm. A plate no higher than this is a sill or a coaming, and hardly stands for a member.</summary>
    private const double LowWall = 300;

    private readonly ShipModel model = junctions.Model;
    private readonly double tolerance = junctions.Tolerance;
    private readonly List<(Segment Line, Placing By)>[] taken = [.. junctions.Facets.Select(_ => new List<(Segment, Placing)>())];
    private readonly ILookup<int, int> facetsOf = Enumerable.Range(0, junctions.Facets.Length).ToLookup(facet => junctions.Facets[facet].Plate);

    public List<MemberGap> Gaps { get; } = [];

    public Member[] Place()
    {
        List<Placing> placings = [];
        for (int plate = 0; plate < model.Plates.Length; plate++) log.Attempt(() => placings.AddRange(PlacingsOn(plate)));

        // Size plays no part in which of two members keeps a line, so that sizing never changes the layout.
        foreach (var placing in placings.OrderByDescending(placing => placing.Group.Rank).ThenBy(placing => placing.IsSpaced)) Lay(placing);
        foreach (var plate in model.Plates.Where(plate => !plate.IsMirrorImage))
        {
            foreach (var group in plate.Members.Where(group => !placings.Exists(placing => ReferenceEquals(placing.Group, group) && placing.Pieces.Count > 0)))
                log.Warn(group.Origin, $"'{group.Name}' puts no member on plate '{plate.Name}'; check its spacing and limits");
        }

        return Named(placings);
    }

    private List<Placing> PlacingsOn(int index)
    {
        var plate = model.Plates[index];
        Facet[] facets = [.. facetsOf[index].Select(facet => junctions.Facets[facet])];
        Vec3[] corners = [.. facets.SelectMany(facet => facet.CornersOf(facet.Outline))];
        var mean = facets.Aggregate(Vec3.Zero, (sum, facet) => sum + facet.Normal * facet.Outline.Area) / facets.Sum(facet => facet.Outline.Area);
        List<Placing> placings = [];
        foreach (var group in plate.Members)
        {
            var layout = group.Layout;

            // A closed section has no mean normal, so its first strip that faces that way decides.
            double facing = (mean.Length > 0.01 ? mean.Unit : facets.MaxBy(facet => Math.Round(Math.Abs(facet.Normal.Dot(layout.Side)), 6))!.Normal)
                .Dot(layout.Side);
            if (Math.Abs(facing) < 0.05)
                throw new InputException(group.Origin,
                    $"the side of '{group.Name}' lies in the plane of plate '{plate.Name}'; give the direction from the plate into the web");

            var placing = new Placing(index, group, Math.Sign(facing), "");
            placings.AddRange(layout.Spaced(corners, model.Frames, tolerance).Take(MaxPerPlate + 1)
                .Select(position => Placed(placing, layout.Across, position) with { IsSpaced = true }));
            placings.AddRange(layout.At.Select(position => Placed(placing, layout.Across, position)));
            placings.AddRange(layout.Lines.Select((line, i) =>
                layout.IsDrawn && AxisAcross(line, plate) is { } across
                    ? Placed(placing, across, across.Dot(line.Middle)) with { Line = line }
                    : placing with { Label = Invariant($"line {i + 1}"), Position = double.MaxValue, Line = line, Pieces = [] }));
            if (placings.Count > MaxPerPlate)
                throw new InputException(group.Origin,
                    $"'{group.Name}' brings plate '{plate.Name}' to over {MaxPerPlate} members; check its spacing, which is in mm if bare");
        }

        return placings;
    }

    // The axis along which a line has one position, as a member along another axis has.
    private Vec3? AxisAcross(Segment line, Plate plate) =>
        MemberLayout.AcrossFor(Axes.Basic[Outlines.MainAxis(line.Direction)], plate.Outlines) is var across && across != Vec3.Zero
        && Math.Abs(across.Dot(line.End - line.Start)) <= tolerance / 10 ? across : null;

    private Placing Placed(Placing placing, Vec3 across, double position) =>
        placing with { Label = Label(across, position), Position = position, TellsSide = Math.Abs(across.Y) >= 1, Pieces = [] };

    private string Label(Vec3 across, double position)
    {
        int axis = Outlines.MainAxis(across);
        if (Math.Abs(across[axis]) < 1) return Invariant($"at {position + 0.0:0}");
        position = Math.Round(position * across[axis]) + 0.0;
        return axis == 0 && model.Frames != null ? model.Frames.Label(position) : Invariant($"{"xyz"[axis]}={position:0}");
    }

    private void Lay(Placing placing)
    {
        var (group, plate, layout) = (placing.Group, model.Plates[placing.Plate], placing.Group.Layout);
        bool landed = false;
        foreach (int index in facetsOf[placing.Plate])
        {
            var facet = junctions.Facets[index];
            if ((placing.Line ?? facet.Cut(layout.Across, placing.Position)) is not { } given) continue;
            foreach (var part in facet.Covered([facet.Outline], given, tolerance))
            {
                var cut = new Segment(facet.Surface.Project(given.At(part.From)), facet.Surface.Project(given.At(part.To)));
                if (!(cut.Length > tolerance) || cut.Within(layout.Region, tolerance) is not { } within || within.Length <= tolerance) continue;
                landed = true;
                var line = cut.Part(within);
                foreach (var free in line.Whole.Without(Barred(placing, index, line)).Where(free => free.Length > tolerance)) Take(placing, index,
                    line.Part(free));
            }
        }

        if (!landed && !placing.IsSpaced && !plate.IsMirrorImage)
            log.Error(group.Origin, $"'{group.Name} {placing.Label}' does not lie on plate '{plate.Name}'; check its position and limits");
    }

    // The parts of a line that another member has, or that a spacing leaves empty.
    private List<Stretch> Barred(Placing placing, int index, Segment line)
    {
        IEnumerable<Stretch> Along(Func<Junction, bool> which) =>
            junctions.On(index).Where(which).Select(junction => line.Overlap(junction.Line, tolerance)).OfType<Stretch>();

        List<Stretch> barred = [];
        foreach (var (other, by) in junctions.Sheet(index).SelectMany(facet => taken[facet]))
        {
            if (line.Overlap(other, tolerance) is not { } shared) continue;
            barred.Add(shared);
            if (!placing.IsSpaced && by.Group.Rank == placing.Group.Rank && by.Group.Name != placing.Group.Name && !model.Plates[placing.Plate].IsMirrorImage)
                log.Warn(placing.Group.Origin,
                    $"'{placing.Group.Name} {placing.Label}' falls on '{by.Group.Name} {by.Label}', which stays; move or shorten one");
        }

        if (!placing.IsSpaced) return barred;
        var folds = Along(junction => junction.Kind == JunctionKind.Seam && junctions.Facets[junction.Other].Plate == placing.Plate);
        barred.AddRange(line.Whole.Without(junctions.Facets[index].Inside(line, tolerance).Concat(folds)));
        barred.AddRange(Along(junction => junction.Kind == JunctionKind.Wall));
        foreach (var wall in junctions.On(index).Where(junction => junction.Kind == JunctionKind.Wall && line.Overlap(junction.Line, tolerance) != null))
            WarnOfLowWall(placing.Group, junctions.Facets[index], junctions.PlateOf(wall.Other), line);
        return barred;
    }

    private void WarnOfLowWall(MemberGroup group, Facet facet, Plate wall, Segment line)
    {
        double[] heights = [.. wall.Outlines.SelectMany(outline => outline).Select(facet.HeightOf)];
        double height = heights.Max() - heights.Min();
        if (height > LowWall || facet.Inside(line, tolerance).Count == 0) return;
        log.Warn(group.Origin, Invariant($"plate '{wall.Name}' is only {height:0} mm high, yet takes the place of a member of '{group.Name}'; give that member under 'at' to keep it"));
    }

    private void Take(Placing placing, int index, Segment line)
    {
        var facet = junctions.Facets[index];
        var solid = facet.Covered(facet.Plating, line, tolerance).FindAll(part => part.Length > tolerance);
        taken[index].Add((line, placing));
        placing.Pieces.AddRange(solid.Select(part => new Piece(index, line.Part(part), placing)));
        Gaps.AddRange(line.Whole.Without(solid).Where(gap => gap.Length > tolerance).Select(gap => new MemberGap(index, line.Part(gap), placing.Group.Rank)));
    }

    private Member[] Named(List<Placing> placings)
    {
        var mirrored = model.Plates.Where(plate => plate.IsMirrorImage).Select(plate => plate.Name).ToHashSet();
        var platesOfGroup = model.Plates.SelectMany(plate => plate.Members.Select(group => (Group: group.Name, Plate: plate.Name))).Distinct()
            .ToLookup(pair => pair.Group);
        List<Member> members = [];

        // A member that meets its mirror image on the centreline is one member.
        foreach (var group in placings.GroupBy(placing => (Plate: model.Plates[placing.Plate].Name, Group: placing.Group.Name)))
        {
            foreach (var line in group.OrderBy(placing => placing.Plate).ThenBy(placing => placing.Position).GroupBy(placing => placing.Label))
            {
                foreach (var path in Chained([.. line.SelectMany(placing => placing.Pieces)]))
                {
                    var first = path.MinBy(piece => piece.By.Plate)!.By;
                    bool sided = mirrored.Contains(group.Key.Plate) && !first.TellsSide && path.TrueForAll(piece => piece.By.Plate == first.Plate);
                    string side = !sided ? "" : path.Sum(piece => piece.Line.Middle.Y) >= 0 ? " port" : " starboard";
                    string plate = platesOfGroup[group.Key.Group].Count() > 1 ? $" ({group.Key.Plate})" : "";
                    members.Add(new($"{group.Key.Group} {line.Key}{side}{plate}", first.Plate, first.Group, Segments(path)));
                }
            }
        }

        var namesakes = members.CountBy(member => member.Name).ToDictionary();
        var parts = new Dictionary<string, int>();
        return [.. members.Select(member => namesakes[member.Name] == 1 ? member
            : member with { Name = Invariant($"{member.Name} part {parts[member.Name] = parts.GetValueOrDefault(member.Name) + 1}") })];
    }

    private IEnumerable<List<Piece>> Chained(List<Piece> pieces)
    {
        List<List<Piece>> paths = [];
        while (pieces.Count > 0)
        {
            List<Piece> path = [pieces[0]];
            pieces.RemoveAt(0);
            for (int end = 0; end < 2; end++)
            {
                while (pieces.FindIndex(piece => Touches(piece.Line.Start, path) || Touches(piece.Line.End, path)) is >= 0 and var next)
                {
                    path.Add(Touches(pieces[next].Line.Start, path) ? pieces[next] : pieces[next].Reversed);
                    pieces.RemoveAt(next);
                }

                path = Backwards(path);
            }

            var run = path[^1].Line.End - path[0].Line.Start;
            paths.Add(Outlines.Positive(run) == run ? path : Backwards(path));
        }

        return paths.OrderBy(path => path[0].Line.Start[Outlines.MainAxis(paths[0][0].Line.Direction)]);
    }

    private bool Touches(Vec3 point, List<Piece> path) => point.DistanceTo(path[^1].Line.End) <= tolerance;

    private static List<Piece> Backwards(List<Piece> path) => [.. Enumerable.Reverse(path).Select(piece => piece.Reversed)];

    private MemberSegment[] Segments(List<Piece> path)
    {
        Vec3 Web(Piece piece) => junctions.Facets[piece.Facet].Normal * piece.By.WebSign;
        Vec3 Aside(Piece piece) => piece.Line.Direction.Cross(Web(piece)).Unit;

        var (layout, aside) = (path[0].By.Group.Layout, Aside(path[0]));
        var towards = layout.Flange ?? (path[0].By.Line == null ? layout.Across : new(4, model.Plates[path[0].By.Plate].IsMirrorImage ? -2 : 2, 1));
        int sign = aside.Dot(towards) < 0 ? -1 : 1;
        return [.. path.Select(piece => new MemberSegment(piece.Facet, piece.Line.Start, piece.Line.End, Web(piece), Aside(piece) * sign))];
    }

    /// <summary>One line of a group: at a position, or given.</summary>
    private sealed record Placing(int Plate, MemberGroup Group, int WebSign, string Label)
    {
        public double Position { get; init; }

        public Segment? Line { get; init; }

        public bool IsSpaced { get; init; }

        /// <summary>Its label is a y coordinate, so its name needs no "port" or "starboard".</summary>
        public bool TellsSide { get; init; }

        public List<Piece> Pieces { get; init; } = [];
    }

    private sealed record Piece(int Facet, Segment Line, Placing By)
    {
        public Piece Reversed => this with { Line = Line.Reversed };
    }
}
