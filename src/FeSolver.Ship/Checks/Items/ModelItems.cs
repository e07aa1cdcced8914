using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace FeSolver.Ship.Checks.Items;

/// <summary>Turns a meshed structure into items: its panels, then its spans, then its pillars, each in the structure's order.</summary>
internal sealed class ModelItems
{
    private readonly StructureMesh source;
    private readonly ShipStructure structure;
    private readonly MeshTopology mesh;
    private readonly ILookup<int, int> spansOfMembers;
    private readonly STRtree<(int Panel, Polygon Shape)>[] pieces;

    private ModelItems(StructureMesh source)
    {
        (this.source, structure) = (source, source.Structure);
        mesh = WithLooseSides(new(source.Model));
        spansOfMembers = Enumerable.Range(0, structure.Spans.Length).ToLookup(span => structure.Spans[span].Member);
        pieces = Array.ConvertAll(structure.Facets, _ => new STRtree<(int, Polygon)>());
        foreach (var (index, panel) in structure.Panels.Index())
        {
            foreach (var piece in panel.Pieces) pieces[piece.Facet].Insert(piece.Shape.EnvelopeInternal, (index, piece.Shape));
        }

        foreach (var tree in pieces) tree.Build();
    }

    private int FirstPillar => structure.Panels.Length + structure.Spans.Length;

    public static CheckSubject Of(StructureMesh source, ParallelOptions parallel) => new ModelItems(source).Subject(parallel);

    private CheckSubject Subject(ParallelOptions parallel)
    {
        var owners = new int[mesh.Count];
        Parallel.For(0, owners.Length, parallel, element => owners[element] = ItemOf(element));
        var elements = Enumerable.Range(0, owners.Length).ToLookup(element => owners[element]);
        var items = new CheckItem[FirstPillar + structure.Model.Pillars.Length];
        Parallel.For(0, items.Length, parallel, index => items[index] = Item(index, [.. elements[index]]));

        var strays = elements[-1].GroupBy(element => OwnerOf(element) is { Kind: ElementKind.Plating } owner
                ? structure.Model.Plates[structure.Facets[owner.Index].Plate].Name
                : structure.Members[OwnerOf(element).Index].Name)
            .Select(group => new CheckItem(group.Key, group.Key, Role.Plating, new(default, At: mesh.Centre(group.First())), null)
            {
                Gap = $"{group.Count()} of its elements are in no panel or span",
            });
        var cuts = Array.FindAll(structure.Model.Supports, support => support.IsCut);
        return new(mesh, StiffenedStrips.Attach(mesh, [.. items, .. strays], 1, parallel))
        {
            CutNodes = Enumerable.Range(0, cuts.Length > 0 ? source.Model.Nodes.Length : 0)
                .Where(node => Array.Exists(cuts, cut => cut.Region.Contains(mesh.Position(node), structure.Model.Tolerance))).ToHashSet(),
        };
    }

    private MeshTopology WithLooseSides(MeshTopology all)
    {
        var loose = structure.Holding.Loose;
        var facets = loose.All.Select(edge => edge.Facet).ToHashSet();
        var shells = Enumerable.Range(0, all.ShellCount).Where(shell => source.ShellOwners[shell] is { Kind: ElementKind.Plating } owner && facets.Contains(owner.Index));
        Segment Line(int shell, int side) => new(all.Position(all.Node(shell, side)), all.Position(all.Node(shell, side + 1)));
        return all.With(shells.SelectMany(shell => Enumerable.Range(0, all.CornerCount(shell)), (shell, side) => (shell, side))
            .Where(each => all.IsTouchedSide(each.shell, each.side))
            .Where(each => !loose.FirmParts(source.ShellOwners[each.shell].Index, Line(each.shell, each.side)).Any()));
    }

    private ElementOwner OwnerOf(int element) => mesh.IsShell(element) ? source.ShellOwners[element] : source.BeamOwners[element - mesh.ShellCount];

    private int ItemOf(int element)
    {
        var (owner, centre) = (OwnerOf(element), mesh.Centre(element));
        if (owner.Kind == ElementKind.Pillar) return FirstPillar + owner.Index;
        if (owner.Kind == ElementKind.Plating) return PanelAt(owner.Index, centre);

        double distance = DistanceAlong(structure.Members[owner.Index], centre), least = double.PositiveInfinity;
        int nearest = -1;
        foreach (int span in spansOfMembers[owner.Index])
        {
            double outside = Math.Max(structure.Spans[span].Start.Distance - distance, distance - structure.Spans[span].End.Distance);
            if (outside < least) (least, nearest) = (outside, structure.Panels.Length + span);
        }

        return nearest;
    }

    // The mesh may stray from a panel's outline where it has merged near lines or cut an arc short.
    private int PanelAt(int facet, Vec3 centre)
    {
        var point = structure.Facets[facet].ToPlane(centre);
        var window = new Envelope(point);
        foreach (var (panel, shape) in pieces[facet].Query(window))
        {
            if (PointLocation.IsInRing(point, shape.Shell.CoordinateSequence) && !Array.Exists(shape.Holes, hole => PointLocation.IsInRing(point, hole.CoordinateSequence)))
                return panel;
        }

        window.ExpandBy(structure.Model.Mesh.Size);
        return pieces[facet].Query(window).OrderBy(piece => piece.Shape.Distance(new Point(point))).Select(piece => piece.Panel).FirstOrDefault(-1);
    }

    private static double DistanceAlong(Member member, Vec3 point)
    {
        double run = 0, found = 0, least = double.PositiveInfinity;
        foreach (var segment in member.Path)
        {
            double length = segment.Start.DistanceTo(segment.End), along = Math.Clamp((point - segment.Start).Dot(segment.End - segment.Start) / length, 0, length);
            if (Vec3.Lerp(segment.Start, segment.End, along / length).DistanceTo(point) is var miss && miss < least) (least, found) = (miss, run + along);
            run += length;
        }

        return found;
    }

    private CheckItem Item(int index, int[] elements)
    {
        FittedItem fitted = index < structure.Panels.Length ? FittedItems.Of(structure, structure.Panels[index])
            : index < FirstPillar ? FittedItems.Of(structure, structure.Spans[index - structure.Panels.Length])
            : FittedItems.Of(structure.Model.Pillars[index - FirstPillar]);
        var item = new CheckItem(fitted.Part, fitted.Name, Role.Plating, fitted.Place, null)
        {
            Elements = elements,
            Gap = elements.Length == 0 ? "it is too small to have an element of its own; refine the mesh" : null,
        };
        if (index < structure.Panels.Length)
        {
            var panel = structure.Panels[index];
            return item with
            {
                Plate = panel.Plate,
                Material = panel.Material.IsLaminate ? null : panel.Material,
                Panels = elements.Length > 0 ? [PanelShape.Of(mesh, elements, (panel.LongSide, panel.ShortSide, panel.LongAxis))] : [],
            };
        }

        if (index >= FirstPillar)
        {
            int pillar = index - FirstPillar;
            return item with { Role = Role.Pillar, Material = structure.Model.Pillars[pillar].Material, Columns = [.. Columns(source.PillarNodes[pillar], elements)] };
        }

        var span = structure.Spans[index - structure.Panels.Length];
        var member = structure.Members[span.Member];
        var material = member.Group.Material;
        return item with
        {
            Role = member.Group.Rank,
            Plate = member.Plate,
            Material = material.IsLaminate ? null : material,
            Span = Line(span),
            Profile = member.Group.Profile,
            Gap = item.Gap ?? (material.IsLaminate ? "a metal's limits do not apply to a member of laminate, and it has no plies to give a failure index" : null),
        };
    }

    private SpanLine? Line(MemberSpan span)
    {
        int[] all = source.MemberNodes[span.Member];
        if (span.IsBacked || all.Length == 0) return null;
        int first = Nearest(all, span.Start.Point), last = Nearest(all, span.End.Point);

        // A ring's two ends are one point.
        if (last <= first && span.End.Distance > span.Start.Distance && all[0] == all[^1]) last = all.Length - 1;
        int[] nodes = [.. RunOn(span.Start).Reverse(), .. all[first..(Math.Max(first, last) + 1)], .. RunOn(span.End)];
        static bool IsHeld(SpanEnd end) => end.Support is not (SpanSupport.Free or SpanSupport.Symmetry);

        var line = SpanLine.Between(mesh, nodes, IsHeld(span.Start), IsHeld(span.End));
        return line.Datum == SpanDatum.Root && (span.Start.Support == SpanSupport.Symmetry || span.End.Support == SpanSupport.Symmetry) ? line with { Datum = SpanDatum.HalfSpan } : line;
    }

    // The nodes of the member that a span runs on into, outwards as far as its true support.
    private IEnumerable<int> RunOn(SpanEnd end)
    {
        if (end.Beyond is not var (member, distance) || source.MemberNodes[member] is not [_, ..] all) return [];
        int from = Nearest(all, end.Point);
        int to = Enumerable.Range(0, all.Length).MinBy(at => Math.Abs(DistanceAlong(structure.Members[member], mesh.Position(all[at])) - distance));
        return Enumerable.Range(1, Math.Abs(to - from)).Select(step => all[from + step * Math.Sign(to - from)]);
    }

    private int Nearest(int[] nodes, Vec3 point) => Enumerable.Range(0, nodes.Length).MinBy(at => mesh.Position(nodes[at]).DistanceTo(point));

    private IEnumerable<SpanLine> Columns(int[] nodes, int[] elements)
    {
        bool IsHeld(int node) => mesh.IsLinked(node) || mesh.Around(node).ToArray().Except(elements).Any()
            || Axes.FromXY(mesh.Position(nodes[^1]) - mesh.Position(nodes[0]), new(0.6, 0.7, 0.4)) is var axes && mesh.Holds(node, axes.Y) && mesh.Holds(node, axes.Z);

        for (int start = 0, end = 1; end < nodes.Length; end++)
        {
            if (end < nodes.Length - 1 && !IsHeld(nodes[end])) continue;
            int[] run = nodes[start..(end + 1)];
            yield return SpanLine.Between(mesh, run, IsHeld(run[0]), IsHeld(run[^1])) with
            {
                Elements = Array.FindAll(elements, element => mesh.Nodes(element).All(run.Contains)),
            };
            start = end;
        }
    }
}
