using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Vibration;

/// <summary>Shells of plating that share a plate's or a part's name, and a location.</summary>
internal sealed record PlatedPart(string Name, Location Location, int[] Shells)
{
    public bool IsDeck => Location is Location.InteriorDeck or Location.WeatherDeck or Location.HouseTop;

    public static PlatedPart[] Of(CheckSubject subject) =>
    [
        .. subject.Items.Where(item => item.Role == Role.Plating)
            .Select(item => new PlatedPart(item.Part, item.Place.Location, Array.FindAll(item.Elements, subject.Mesh.IsShell))),
    ];
}

/// <summary>Finds the shells that an entry of the settings covers.</summary>
/// <param name="Millimetre">Millimetres in the model's unit of length.</param>
internal sealed record Coverage(MeshTopology Mesh, PlatedPart[] Parts, double Millimetre)
{
    // In mm: how far plating may lie from a level or a plane that is given for it.
    private const double Tolerance = 1;

    // Of a shell's area: less is only a touch along the region's edge.
    private const double LeastShare = 1e-4;

    public static Coverage Of(CheckSubject subject) => new(subject.Mesh, PlatedPart.Of(subject), subject.Millimetre);

    /// <summary>Each shell with its area within the region, in the model's units.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public List<(int Shell, double Area)> Of(DeckArea area)
    {
        var region = new Box(area.Region.Min / Millimetre, area.Region.Max / Millimetre);
        var covered = Parts.Where(area.Names).SelectMany(part => part.Shells)
            .Select(shell => (Shell: shell, Area: AreaWithin(shell, region)))
            .Where(cover => cover.Area > LeastShare * Mesh.Area(cover.Shell)).ToList();
        return covered.Count > 0 ? covered : throw new InputException(area.Origin, area.Plates.Length > 0
            ? "this entry of 'vibration' covers no plating; check its x, y and z"
            : "this entry of 'vibration' covers no deck; check its x, y and z, or name the plating under 'plate'");
    }

    private double AreaWithin(int shell, Box region)
    {
        var bounds = ShellTriangle.Bounds(Mesh.Model, shell);
        double tolerance = Tolerance / Millimetre;
        if (!region.Overlaps(bounds, tolerance)) return 0;
        if (region.Contains(bounds.Min, tolerance) && region.Contains(bounds.Max, tolerance)) return Mesh.Area(shell);

        double Slack(int axis) => bounds.Max[axis] - bounds.Min[axis] < tolerance ? tolerance : 0;
        var slack = new Vec3(Slack(0), Slack(1), Slack(2));
        var opened = new Box(region.Min - slack, region.Max + slack);
        return ShellTriangle.Of(Mesh.Model, shell).SelectMany(triangle => triangle.PointsWithin(opened, null)).Sum(point => point.Area);
    }
}
