namespace FeSolver.Ship.Model;

/// <summary>Mirror images across the centreline.</summary>
internal static class Mirror
{
    public static Vec3 Of(Vec3 point) => point with { Y = 0 - point.Y };

    public static Box Of(Box box) => new(box.Min with { Y = -box.Max.Y }, box.Max with { Y = -box.Min.Y });

    /// <summary>Its normal is the mirror image too, so an outer ply stays outside; its own y axis is not, so ply angles change sign.</summary>
    public static Plate Of(Plate plate) => plate with
    {
        IsMirrorImage = true,
        Outlines = [.. plate.Outlines.Select(outline => outline.Select(Of).Reverse().ToArray())],
        Plies = plate.Plies?.Select(ply => ply with { Angle = -ply.Angle }).ToArray(),
        Zones = [.. plate.Zones.Select(zone => zone with { Region = Of(zone.Region) })],
        Openings = [.. plate.Openings.Select(Of)],
        Members = [.. plate.Members.Select(group => group with { Layout = Of(group.Layout), SupportedAt = [.. group.SupportedAt.Select(Of)] })],
    };

    public static Opening Of(Opening opening) => opening with { Corners = [.. opening.Corners.Select(Of)] };

    private static MemberLayout Of(MemberLayout layout) => layout with
    {
        Across = Of(layout.Across),
        Side = Of(layout.Side),
        Lines = [.. layout.Lines.Select(line => new Segment(Of(line.Start), Of(line.End)))],
        Region = Of(layout.Region),
        Flange = layout.Flange is { } flange ? Of(flange) : null,
    };
}
