using FeSolver.Ship.Loading;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using NetTopologySuite.Algorithm.Locate;
using Side = NetTopologySuite.Geometries.Location;

namespace FeSolver.Ship.Grillage;

/// <summary>Puts the loads of a design case that bear on a sheet on its members. It needs no mesh.</summary>
internal sealed class GrillageLoader(ShipStructure structure, GrillageSheet sheet, PatchShapes shapes, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
    : CaseLoader<LineLoads>(structure, shapes, rules, log)
{
    /// <summary>In mm: the steps of a line load that crosses the members, and the arm of a moment that is put on plating.</summary>
    private const double Step = 100;

    private readonly Dictionary<PatchShape, LoadStrip[]> strips = [];

    public Catchments Catchments { get; } = sheet.Catchments(structure.Holding.Loose);

    private double Tolerance => sheet.Tolerance;

    protected override void LoadStructure(AccelerationField field, double factor, LineLoads sum)
    {
        if (field.Uniform == default && field.Varying.Length == 0) return;
        Cover(PatchShapes.Everything, withPanes: false, (shape, at) => field.At(at) * (factor * shape.Share * shape.Zone.Thickness * shape.Zone.Material.Density), sum);
        foreach (var leg in sheet.Lines.SelectMany(line => line.Legs).Where(leg => sheet.Has(leg.Facet)))
        {
            var (group, normal) = (leg.Member.Group, sheet.NormalOf(leg.Facet));
            double mass = factor * Shapes.Symmetry.ShareOf(leg.Line) * group.Profile.GrossArea() * group.Material.Density;
            int count = field.Varying.Length == 0 ? 1 : (int)Math.Ceiling(leg.Line.Length / (10 * Step));
            for (int i = 0; i < count; i++)
            {
                var part = new Stretch(leg.Line.Length * i / count, leg.Line.Length * (i + 1) / count);
                double force = sum.Count(field.At(leg.Line.At(part.Middle)) * (mass * part.Length), normal);
                sum.Add(leg.Owner, GridLoad.Even(leg.From + part.From, leg.From + part.To, force / part.Length));
            }
        }
    }

    protected override bool Press(SurfaceLoad load, Patch patch, Func<int, Location, Vec3, double> pressure, LineLoads sum) =>
        Cover(patch, withPanes: true, (shape, at) => Structure.Facets[shape.Facet].Normal * pressure(shape.Facet, shape.Location, at), sum);

    protected override bool Weigh(AreaMass mass, Func<double, Vec3, Vec3> weight, LineLoads sum)
    {
        double perArea = mass.IsTotal ? mass.Amount / Shapes.Under(mass.Patch).Where(shape => !shape.IsPane).Sum(shape => shape.Share * shape.Shape.Area) : mass.Amount;
        return Cover(mass.Patch, withPanes: false, (shape, at) => weight(shape.Share * perArea, at), sum);
    }

    protected override bool Spread(Patch patch, Vec3? at, Func<Vec3, Vec3> force, Vec3 moment, SymmetryPlane[] mirrors, LineLoads sum)
    {
        if (Shapes.ShareOver(patch, mirrors) is not { } share) return false;
        var traction = share.Of(at ?? share.Centre, force(at ?? share.Centre), moment).Force;
        return Cover(patch, withPanes: false, (shape, point) => traction(point) * shape.Share, sum);
    }

    protected override bool Put(Vec3 at, Patch? on, Vec3 force, Vec3 moment, LineLoads sum)
    {
        int[] under = [.. Shapes.FacetsOf(on ?? PatchShapes.Everything).Where(index =>
            Structure.Facets[index] is { Plating.Length: > 0 } facet && Math.Abs(facet.HeightOf(at)) <= Tolerance
                && facet.Nearest(at).DistanceTo(at) <= 2 * Tolerance)];
        foreach (int facet in under.Where(sheet.Has).Take(1))
        {
            var normal = sheet.NormalOf(facet);
            AddForce(sheet.ToPlane(at), sum.Count(force, normal), sum);
            sum.CountMoment(moment, normal);
            AddMoment(sheet.ToPlane(at), sheet.ToPlane(normal.Cross(moment)), sum);
        }

        return under.Length > 0 || (on == null && Structure.Model.Pillars.Any(pillar => pillar.Axis.DistanceTo(at) <= Tolerance));
    }

    protected override double Lay(Vec3 from, Vec3 to, Func<Vec3, Vec3> perLength, LineLoads sum)
    {
        var line = new Segment(from, to);
        List<Stretch> laid = [];
        foreach (int index in Enumerable.Range(0, Structure.Facets.Length).OrderByDescending(sheet.Has))
        {
            var facet = Structure.Facets[index];
            foreach (var part in Stretch.Common(facet.Covered(facet.Plating, line, Tolerance), line.Whole.Without(laid)))
            {
                laid.Add(part);
                if (sheet.Has(index)) Lay(line.Part(part), perLength, sheet.NormalOf(index), sum);
            }
        }

        return line.Whole.Without(laid).Where(gap => gap.Length > 2 * Tolerance).Sum(gap => gap.Length);
    }

    private void Lay(Segment line, Func<Vec3, Vec3> perLength, Vec3 normal, LineLoads sum)
    {
        int count = (int)Math.Ceiling(line.Length / Step);
        var along = Catchments.Rails.FirstOrDefault(rail => rail.Holds(sheet.ToPlane(line.Start), sheet.ToPlane(line.End), Tolerance));
        for (int i = 0; i < count; i++)
        {
            var piece = line.Part(new(line.Length * i / count, line.Length * (i + 1) / count));
            double force = sum.Count(perLength(piece.Middle) * piece.Length, normal);
            var middle = sheet.ToPlane(piece.Middle);
            double half = (sheet.ToPlane(piece.End) - middle).Length;
            if (along != null && half > 1e-6 && along.DistanceTo(middle) <= Tolerance)
                sum.Add(along, GridLoad.Even(along.Along(middle) - half, along.Along(middle) + half, force / (2 * half)));
            else AddForce(middle, force, sum);
        }
    }

    /// <param name="traction">The force per area on a shape, at a point.</param>
    private bool Cover(Patch patch, bool withPanes, Func<PatchShape, Vec3, Vec3> traction, LineLoads sum)
    {
        var under = Shapes.Under(patch);
        foreach (var shape in under.Where(shape => sheet.Has(shape.Facet) && (withPanes || !shape.IsPane)))
        {
            if (shape.Opening != null && Shapes.PaneOf(shape.Facet, shape.Opening) is { Mullions.Length: > 0 } pane)
            {
                Glaze(shape, pane, traction, sum);
                continue;
            }

            if (!strips.TryGetValue(shape, out var own)) strips[shape] = own = [.. LoadStrip.Of(shape, Structure.Facets[shape.Facet], sheet, Catchments)];
            var normal = sheet.NormalOf(shape.Facet);
            foreach (var strip in own)
            {
                Vec3 first = traction(shape, strip.First.Middle) * strip.First.Breadth, second = traction(shape, strip.Second.Middle) * strip.Second.Breadth;
                sum.Count((first + second) * (strip.Stretch.Length / 2), normal);
                sum.Add(strip.Rail, strip.Through(first.Dot(normal), second.Dot(normal)));
            }
        }

        return Array.Exists(under, shape => !shape.IsPane);
    }

    // A mullion is no member of the grillage. It passes its load to its ends, as a simple beam.
    private void Glaze(PatchShape shape, Pane pane, Func<PatchShape, Vec3, Vec3> traction, LineLoads sum)
    {
        var (facet, normal) = (Structure.Facets[shape.Facet], sheet.NormalOf(shape.Facet));
        var covered = new IndexedPointInAreaLocator(shape.Shape);
        Dictionary<Vec3, double> forces = [];
        foreach (var tile in pane.Tiles.Where(tile => covered.Locate(facet.ToPlane(tile.Centre)) != Side.Exterior))
        {
            double force = sum.Count(traction(shape, tile.Centre) * tile.Area, normal);
            foreach (var (at, share) in tile.Mullion?.Reactions(tile.Foot) ?? [(tile.Foot, 1)]) forces[at] = forces.GetValueOrDefault(at) + share * force;
        }

        foreach (var (at, force) in forces) AddForce(sheet.ToPlane(at), force, sum);
    }

    private void AddForce(Vec2 at, double force, LineLoads sum)
    {
        foreach (var (rail, share) in Catchments.SharesOf(at)) sum.Add(rail, at, force * share);
    }

    /// <param name="tilt">The moment, as the vector whose product with the gradient of the deflection is its work.</param>
    private void AddMoment(Vec2 at, Vec2 tilt, LineLoads sum)
    {
        foreach (var rail in Catchments.Rails.Where(rail => rail.DistanceTo(at) <= Tolerance))
        {
            if (rail.Nearest(at).Carrier is not { Line.Rank: Role.Primary } carrier) continue;
            var direction = (carrier.End - carrier.Start).Unit;
            sum.Add(carrier.Line, GridLoad.Point(carrier.DistanceAt(at), tilt.Dot(direction)) with { IsMoment = true });
            tilt -= direction * tilt.Dot(direction);
        }

        if (tilt.Length == 0) return;
        foreach (int side in (int[])[1, -1]) AddForce(at + tilt.Unit * (side * Step / 2), side * tilt.Length / Step, sum);
    }
}
