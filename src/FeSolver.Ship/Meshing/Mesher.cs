using FeSolver.Ship.Meshing.Filling;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;
using FeSolver.Ship.Meshing.Repair;
using FeSolver.Ship.Structure;
using static System.FormattableString;

namespace FeSolver.Ship.Meshing;

/// <summary>Makes the conforming, quad-dominant mesh of a structure. The method is described in docs/meshing.md.</summary>
internal static class Mesher
{
    /// <exception cref="InputException">The mesh would have more than <see cref="SizeField.MaxElements"/>.</exception>
    public static StructureMesh Mesh(ShipStructure structure, DiagnosticLog log, ParallelOptions parallel)
    {
        var model = structure.Model;
        var sizes = new SizeField(model.Mesh);
        Sheet[] facets = [.. structure.Facets.Select(Sheet.Of)];
        sizes.Check(facets, structure, new());
        var strips = new MemberStrips(structure, facets, log);
        Sheet[] sheets = [.. facets, .. Enumerable.Range(0, structure.Members.Length).SelectMany(strips.Of)];
        sizes.Check(sheets, structure, log);

        var imprints = new Imprints(structure, sheets);
        var wire = imprints.Wire;
        var traced = new List<Face>[sheets.Length];
        Parallel.For(0, sheets.Length, parallel, sheet => traced[sheet] = FaceTracer.Trace(wire, sheet));
        var (faces, twins) = Overlaps.Settle(structure, traced.SelectMany(own => own));

        var bands = new Band[2 * faces.Length];
        Parallel.For(0, bands.Length, parallel, band => bands[band] = Band.Of(faces[band / 2], band % 2));
        new GridLines(bands, sizes.Size).Mark();
        var nodes = new EdgeDivision(structure, imprints, bands, sizes).Divide();

        var raw = RawMesh.Fill(faces, twins, wire, nodes, sizes, structure, parallel);
        foreach (var cells in SliverRemoval.Run(raw, wire, model.Supports, parallel)
            .GroupBy(cell => faces[raw.Cells[cell].Face].Sheet.Owner.NameIn(structure)))
        {
            log.Warn(cells.Key.Origin, Invariant(
                $"{cells.Key.Name} has {cells.Count()} badly shaped shells, the first at {nodes[raw.Cells[cells.First()].A]}, where lines nearly coincide; line them up, or refine the mesh"));
        }

        PartsOnPlanes.Warn(structure, log);
        return PartSections.Assign(Number(structure, imprints, raw));
    }

    /// <summary>
    /// The same nodes and elements with the thicknesses, materials and beam profiles of <paramref name="resized"/>. Load cases, if any,
    /// are kept as they are, and so are the pillars' footprints.
    /// </summary>
    /// <param name="resized">Has the same facets, zones, members and pillars in the same order.</param>
    /// <exception cref="ArgumentException">It has not, or the profile of a member that is meshed as shells has changed.</exception>
    public static StructureMesh Resize(StructureMesh mesh, ShipStructure resized)
    {
        static IEnumerable<object> Layout(ShipStructure structure) =>
        [
            structure.Model.Pillars.Length,
            .. structure.Facets.Select(facet => facet.Zones.Length),
            .. structure.Members.Select(member => (member.Path.Length, MemberStrips.IsShell(structure.Model, member.Group) ? member.Group.Profile : null)),
        ];

        if (!Layout(mesh.Structure).SequenceEqual(Layout(resized))) throw new ArgumentException("The structure needs a new mesh.", nameof(resized));
        return PartSections.Assign(mesh with
        {
            Structure = resized,
            Model = mesh.Model with { Shells = [.. mesh.Model.Shells], Beams = [.. mesh.Model.Beams] }
        });
    }

    /// <summary>Whether two sizings of one model get the same nodes, elements and footprints, so that <see cref="Resize"/> loses nothing.</summary>
    public static bool AreAlike(ShipStructure one, ShipStructure other)
    {
        static IEnumerable<object?> Shaping(ShipStructure structure) =>
        [
            .. structure.Model.Pillars.Select(pillar => pillar.Profile),
            .. structure.Model.Plates.Select(plate => plate.Thickness),
            .. structure.Facets.SelectMany(facet => facet.Zones, (_, zone) => zone.Thickness),
            .. structure.Spans.Select(span => (span.Member, span.Start.Distance, span.End.Distance)),
            .. structure.Members.Select(member => MemberStrips.IsShell(structure.Model, member.Group) ? member.Group.Profile : null),
        ];

        return Shaping(one).SequenceEqual(Shaping(other));
    }

    /// <summary>Numbers the nodes that are in use, in the order of the elements, and lays beams along the members and pillars.</summary>
    private static StructureMesh Number(ShipStructure structure, Imprints imprints, RawMesh raw)
    {
        int[] ids = new int[raw.Nodes.Count];
        List<Node> nodes = new(raw.Nodes.Count);
        int Index(int node, Origin origin)
        {
            if (node < 0) return -1;
            if (ids[node] == 0) nodes.Add(new(ids[node] = nodes.Count + 1, raw.Nodes[node], 0, origin));
            return ids[node] - 1;
        }

        int count = raw.Cells.Count(cell => cell.A >= 0), next = 0;
        var (shells, owners, zones) = (new Shell[count], new ElementOwner[count], new int[count]);
        var origins = Array.ConvertAll(raw.Faces, face => face.Sheet.Owner.NameIn(structure).Origin);
        foreach (var (face, a, b, c, d) in raw.Cells)
        {
            if (a < 0) continue;
            (owners[next], zones[next]) = (raw.Faces[face].Sheet.Owner, raw.Faces[face].Zone);
            shells[next] = new(++next, 0, Index(a, origins[face]), Index(b, origins[face]), Index(c, origins[face]), Index(d, origins[face]))
            {
                Offset = raw.Faces[face].Sheet.Offset,
            };
        }

        List<(Beam Beam, ElementOwner Owner, int Run)> beams = [];
        int[] Lay(Chain[] chains, ElementOwner owner, bool asBeams, Origin origin)
        {
            List<int> path = [];
            for (int run = 0; run < chains.Length; run++)
            {
                foreach (int node in imprints.Wire.NodesOf(chains[run]).Select(node => Index(raw.Survivor(node), origin)))
                {
                    if (path.Count > 0 && path[^1] == node) continue;
                    if (path.Count > 0 && asBeams) beams.Add((new(count + beams.Count + 1, 0, path[^1], node, default), owner, run));
                    path.Add(node);
                }
            }

            return [.. path];
        }

        var model = structure.Model;
        int[][] memberNodes = [.. structure.Members.Select((member, i) =>
            Lay(imprints.Members[i], new(ElementKind.MemberBeam, i), !MemberStrips.IsShell(model, member.Group), member.Group.Origin))];
        int[][] pillarNodes = [.. model.Pillars.Select((pillar, i) => Lay([imprints.Pillars[i]], new(ElementKind.Pillar, i), true, pillar.Origin))];
        var landings = imprints.Landings.ConvertAll(at => (at.Pillar, imprints.Wire.Sheets[at.Sheet], Node: ids[raw.Survivor(at.Vertex)] - 1));
        var mesh = new StructureMesh(structure,
            new() { Title = model.Name, Nodes = [.. nodes], Shells = shells, Beams = [.. beams.Select(beam => beam.Beam)] })
        {
            ShellOwners = owners,
            ShellZones = zones,
            BeamOwners = [.. beams.Select(beam => beam.Owner)],
            BeamRuns = [.. beams.Select(beam => beam.Run)],
            MemberNodes = memberNodes,
            PillarNodes = pillarNodes,
        };
        return mesh with { Model = mesh.Model with { RigidLinks = Footprints.Of(mesh, landings.Where(landing => landing.Node >= 0)) } };
    }
}
