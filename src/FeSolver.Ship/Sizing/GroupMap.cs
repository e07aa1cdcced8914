using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Sizing;

/// <summary>Which group sizes each part of a structure, where each group lies and what it weighs. No size changes any of it.</summary>
internal sealed class GroupMap
{
    /// <summary>Stands for the group of a part that has no size to choose, such as a laminate.</summary>
    public const int None = -1;

    /// <summary>Groups nearer than this, in mm, are taken to bear on each other.</summary>
    public const double Reach = 300;

    private readonly ShipStructure first;
    private readonly Dictionary<GroupSite, int> sites = [];
    private readonly List<Box>[] boxes;
    private readonly double[] weights;
    private readonly bool?[,] touches;
    private readonly double fixedMass;
    private readonly int[][] zones;
    private (LooseEdges? Loose, int[][] Groups) panels;

    public GroupMap(SizeGroup[] groups, ShipStructure first)
    {
        (this.first, weights, touches) = (first, new double[groups.Length], new bool?[groups.Length, groups.Length]);
        boxes = Array.ConvertAll(groups, _ => new List<Box>());
        foreach (var (index, group) in groups.Index())
        {
            foreach (var site in group.Sites) sites[site] = index;
        }

        zones = Array.ConvertAll(first.Facets, facet =>
            Array.ConvertAll(facet.Zones, zone => OfPlating(facet.Plate, facet.ToSpace(zone.Shape.InteriorPoint.Coordinate))));
        foreach (var (facet, own) in first.Facets.Zip(zones))
        {
            foreach (var (zone, group) in facet.Zones.Zip(own))
                fixedMass += Add(group, zone.Shape.Area * zone.Material.Density, zone.Thickness, zone.Shape.Coordinates.Select(facet.ToSpace));
        }

        Members = [.. first.Members.Select(member => At(new(first.Model.Plates[member.Plate].Name, member.Group.Name)))];
        foreach (var (member, group) in first.Members.Zip(Members))
        {
            foreach (var run in member.Path) fixedMass += Add(group, run.Start, run.End, member.Group.Material, member.Group.Profile);
        }

        Pillars = [.. first.Model.Pillars.Select(pillar => At(GroupSite.OfPillars(pillar.Group)))];
        foreach (var (pillar, group) in first.Model.Pillars.Zip(Pillars)) fixedMass += Add(group, pillar.From, pillar.To, pillar.Material, pillar.Profile);
    }

    public int[] Members { get; }

    public int[] Pillars { get; }

    /// <summary>In tonnes.</summary>
    public double Mass(int group, Size size) => weights[group] * size.Measure;

    public double Mass(Size[] sizes) => fixedMass + sizes.Select((size, group) => Mass(group, size)).Sum();

    /// <summary>For each panel, the groups of the plating in it. The panels change only where an edge comes loose.</summary>
    public int[][] PanelsOf(ShipStructure structure)
    {
        int[] GroupsOf(Panel panel) => [.. panel.Pieces.SelectMany(piece => Under(piece, zones[piece.Facet])).Distinct()];
        if (panels.Loose != structure.Holding.Loose) panels = (structure.Holding.Loose, Array.ConvertAll(structure.Panels, GroupsOf));
        return panels.Groups;
    }

    public int At(GroupSite site) => sites.GetValueOrDefault(site, None);

    public int OfPlating(int plate, Vec3 point)
    {
        var own = first.Model.Plates[plate];
        int zone = Array.FindLastIndex(own.Zones, each => each.Thickness != null && each.Region.Contains(point, first.Model.Tolerance));
        return At(new(own.Name, Zone: zone));
    }

    /// <summary>To the nearest of the boxes around the group's parts.</summary>
    public double Distance(int group, Vec3 point) =>
        boxes[group].Select(box => box.DistanceTo(new(point, point))).DefaultIfEmpty(double.PositiveInfinity).Min();

    public bool Touch(int one, int other) => touches[one, other] ??= boxes[one].Exists(box => boxes[other].Exists(near => box.Overlaps(near, Reach)));

    private IEnumerable<int> Under(PanelPiece piece, int[] groups) => groups.Distinct().Count() == 1 ? groups.Take(1)
        : groups.Where((_, zone) => FacetGeometry.Common(first.Facets[piece.Facet].Zones[zone].Shape, piece.Shape).Length > 0);

    private double Add(int group, Vec3 start, Vec3 end, Material material, Profile profile) =>
        Add(group, start.DistanceTo(end) * material.Density, profile.GrossArea(), [start, end]);

    // Gives back the mass of what belongs to no group.
    private double Add(int group, double weight, double measure, IEnumerable<Vec3> corners)
    {
        if (group == None) return weight * measure;
        weights[group] += weight;
        boxes[group].Add(Box.Around(corners));
        return 0;
    }
}
