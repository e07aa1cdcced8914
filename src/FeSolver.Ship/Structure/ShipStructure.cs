using NetTopologySuite.Geometries;
using Location = FeSolver.Ship.Model.Location;

namespace FeSolver.Ship.Structure;

/// <summary>A model with its junctions found. The mesh, the rules, the checks and the grillage all read these values.</summary>
internal sealed record ShipStructure(ShipModel Model, Facet[] Facets, Member[] Members)
{
    public Panel[] Panels { get; init; } = [];

    public MemberSpan[] Spans { get; init; } = [];

    public MemberLine[] Lines { get; init; } = [];

    public Holding Holding { get; init; } = new([], new([], 0));
}

/// <summary>One flat piece of a plate. Its shapes are in its surface's coordinates.</summary>
/// <param name="Plate">Index into <see cref="ShipModel.Plates"/>.</param>
/// <param name="Outline">Before openings are cut.</param>
internal sealed record Facet(int Plate, Surface Surface, Polygon Outline)
{
    /// <summary>The material that is there, openings cut, in pieces that do not overlap.</summary>
    public FacetZone[] Zones { get; init; } = [];

    /// <summary>Each opening's part of this facet. Arcs are chords short enough to stand for them at the model's mesh size.</summary>
    public FacetOpening[] Openings { get; init; } = [];

    /// <summary>The outline with its openings cut.</summary>
    public Polygon[] Plating { get; init; } = [Outline];

    public Vec3 Normal => Surface.Normal;

    public Vec3 ToSpace(Coordinate point) => Surface.ToSpace(point);

    public Coordinate ToPlane(Vec3 point) => Surface.ToCoordinate(point);

    public double HeightOf(Vec3 point) => Surface.HeightOf(point);
}

internal sealed record FacetZone(Polygon Shape, double Thickness, Material Material, Location Location);

internal sealed record FacetOpening(Opening Opening, Polygon Shape);

/// <summary>One unbroken stiffener, beam, frame or girder, such as "beams FR3".</summary>
/// <param name="Path">End to end, a segment for each facet that it crosses.</param>
internal sealed record Member(string Name, int Plate, MemberGroup Group, MemberSegment[] Path);

/// <summary>A straight run on a facet's mid-surface.</summary>
/// <param name="Web">The unit vector from the plate into the web.</param>
/// <param name="Flange">The unit vector to the side that an angle's flange or a bulb points to.</param>
internal readonly record struct MemberSegment(int Facet, Vec3 Start, Vec3 End, Vec3 Web, Vec3 Flange)
{
    public Segment Line => new(Start, End);
}

/// <summary>What holds the end of a span. At a plane of symmetry nothing does: the model has half of the span.</summary>
internal enum SpanSupport { Free, Boundary, Plate, Member, Pillar, Symmetry }

/// <param name="Distance">Along the member's path, from its start.</param>
/// <param name="HeldBy">The name of the plate, member or pillar.</param>
internal sealed record SpanEnd(double Distance, Vec3 Point, SpanSupport Support, bool IsClamped, string HeldBy = "")
{
    /// <summary>Where the span really ends, if it runs on past this member's end into another in line with it.</summary>
    public (int Member, double Distance)? Beyond { get; init; }
}

/// <summary>A member between two supports, or from one to a free end, such as "beams FR3 span 2".</summary>
/// <param name="Length">The span that the rules use, which the user may override.</param>
/// <param name="Spacing">The breadth of plating whose load it carries.</param>
internal sealed record MemberSpan(string Name, int Member, SpanEnd Start, SpanEnd End, double Length, double Spacing, EndCondition Ends)
{
    public required Location Location { get; init; }

    public required double PlateThickness { get; init; }

    /// <summary>Multiplies the load of a member that also carries those cut by an opening.</summary>
    public double OpeningFactor { get; init; } = 1;

    /// <summary>It lies along a wall or a support from end to end, so it spans nothing.</summary>
    public bool IsBacked { get; init; }

    public MemberSpan With(SpanOverride? own) => own == null ? this : this with
    {
        Length = own.Length ?? Length,
        Spacing = own.Spacing ?? Spacing,
        Ends = own.Ends ?? Ends,
        OpeningFactor = own.OpeningFactor ?? OpeningFactor,
        Location = own.Location ?? Location,
    };
}

/// <summary>Plating bounded by members, other plates and edges, such as "deck panel 14".</summary>
/// <param name="Pieces">Its shape on each facet that it covers.</param>
/// <param name="LongAxis">The unit vector along its long side.</param>
internal sealed record Panel(string Name, int Plate, PanelPiece[] Pieces, Vec3 Centre, double ShortSide, double LongSide, Vec3 LongAxis)
{
    public required Location Location { get; init; }

    /// <summary>The least within it.</summary>
    public required double Thickness { get; init; }

    public required Material Material { get; init; }

    /// <summary>Nothing holds some part of its edge, at an opening or at the edge of the plate.</summary>
    public bool HasFreeEdge { get; init; }

    public Panel With(PanelOverride own)
    {
        double one = own.ShortSide ?? ShortSide, other = own.LongSide ?? LongSide;
        return this with { ShortSide = Math.Min(one, other), LongSide = Math.Max(one, other), Location = own.Location ?? Location };
    }
}

internal sealed record PanelPiece(int Facet, Polygon Shape);
