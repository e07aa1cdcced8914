using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;
using FeSolver.Sparse;
using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.LoadPaths;

/// <summary>
/// Finds what holds a model's members and panels. It has a coarse mesh of its own, with beams for members, so that the spans do not
/// depend on the mesh that the user asks for.
/// </summary>
internal sealed class ModelSupports
{
    /// <summary>The mesh has the default size, halved until there are enough cells. A larger model has twice that size, or more.</summary>
    private const double FewestCells = 400, MostFineCells = 10_000, MostCells = 100_000;

    /// <summary>As a share of the mesh size: the mesher moves lines that nearly coincide onto each other.</summary>
    private const double Drift = 0.1;

    private readonly Framing framing;
    private readonly DiagnosticLog log;
    private readonly StructureMesh source;
    private readonly MeshTopology bare;
    private readonly MemberLine[] meshed;
    private readonly Dictionary<MemberLine, BeamChain> chains = [];
    private readonly Dictionary<Contact, Hold> proposals = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<(Origin Group, string Holder)> warned = [];

    private ModelSupports(Framing framing, DiagnosticLog log, ParallelOptions parallel)
    {
        (this.framing, this.log) = (framing, log);
        source = Mesher.Mesh(Coarse(framing), new(), parallel);
        bare = new(source.Model);
        meshed = Array.FindAll(framing.Lines, line => line.Parts.Exists(part => source.MemberNodes[part.Member].Length > 1));
    }

    private ShipModel Model => framing.Junctions.Model;

    public static Holding Find(Framing framing, DiagnosticLog log, SolverOptions options, ParallelOptions parallel)
    {
        var junctions = framing.Junctions;
        bool hasWalls = Enumerable.Range(0, junctions.Facets.Length).SelectMany(junctions.On).Any(junction => junction.Kind == JunctionKind.Wall);
        return framing.Lines.Length == 0 && !hasWalls ? new([], new([], 0)) : new ModelSupports(framing, log, parallel).Find(options, parallel);
    }

    private static ShipStructure Coarse(Framing framing)
    {
        var facets = framing.Junctions.Facets;
        double area = facets.Sum(facet => facet.Outline.Area), size = new MeshSettings().Size;
        if (area / (size * size) > MostFineCells) size *= 2;
        while (area / (size * size) < FewestCells) size /= 2;
        while (area / (size * size) > MostCells) size *= 2;
        var members = Array.ConvertAll(framing.Members, member => member with { Group = member.Group with { Elements = MemberElements.Beam } });
        return new(framing.Junctions.Model with { Mesh = new(size) }, facets, members);
    }

    private Holding Find(SolverOptions options, ParallelOptions parallel)
    {
        var indices = meshed.Index().ToDictionary(line => line.Item, line => line.Index);
        foreach (var line in meshed) chains[line] = ChainOf(line, indices);
        var mesh = new MeshTopology(Supported());
        var found = SupportFinder.Find(mesh, new(mesh, _ => true, up: 2), [.. meshed.Select(line => chains[line])], 1, new() { Solver = options }, parallel);
        if (found.IsOnSprings)
            log.Warn(Model.Supports.FirstOrDefault()?.Origin ?? Model.Origin, "the supports leave the model free to move, so its spans are found with it resting on weak springs; complete them");

        // A member too short for an element of its own has nothing to bend.
        var lines = framing.Lines.Select(line => indices.TryGetValue(line, out int index)
            ? HoldsOf(line, found.Chains[index])
            : new([.. line.Contacts.Where(hold => hold.Claim != Claim.LastResort)], [.. line.AlongSupports, .. line.AlongWalls]));
        var loose = found.Loose.Select(side => new LooseEdge(
            source.ShellOwners[side.Shell].Index,
            new(mesh.Position(mesh.Node(side.Shell, side.Side)), mesh.Position(mesh.Node(side.Shell, side.Side + 1))),
            side.IsMember));
        return new([.. lines], new(loose, Drift * source.Structure.Model.Mesh.Size));
    }

    private BeamChain ChainOf(MemberLine line, Dictionary<MemberLine, int> indices)
    {
        List<int> nodes = [], beams = [];
        foreach (var part in line.Parts)
        {
            int[] own = part.IsReversed ? [.. Enumerable.Reverse(source.MemberNodes[part.Member])] : source.MemberNodes[part.Member];
            var owner = new ElementOwner(ElementKind.MemberBeam, part.Member);
            bool Joins(int element, int node) => !bare.IsShell(element) && source.BeamOwners[element - bare.ShellCount] == owner && bare.Touches(element, node);
            nodes.AddRange(nodes.Count == 0 ? own : own.Skip(1));
            beams.AddRange(own.Zip(own.Skip(1), (from, to) => bare.Around(from).ToArray().First(element => Joins(element, to))));
        }

        double[] distances = bare.DistancesAlong(nodes);
        int NodeAt(double distance)
        {
            int next = Math.Clamp(Array.BinarySearch(distances, distance) is var found && found < 0 ? ~found : found, 1, nodes.Count - 1);
            return distance - distances[next - 1] < distances[next] - distance ? next - 1 : next;
        }

        var contacts = line.Contacts.Where(hold => hold.Kind != SpanSupport.Symmetry && (hold.By < 0 || indices.ContainsKey(framing.Lines[hold.By]))).Select(hold =>
        {
            var contact = new Contact(NodeAt(hold.Distance), hold.Kind, hold.Claim, hold.By < 0 ? -1 : indices[framing.Lines[hold.By]]);
            proposals[contact] = hold;
            return contact;
        });
        bool IsMirroredAt(int end) => line.Contacts.Exists(hold => hold.Kind == SpanSupport.Symmetry && NodeAt(hold.Distance) == end);
        return new([.. nodes], [.. beams], line.Rank)
        {
            Contacts = [.. contacts],
            AlongWalls = [.. Stretch.Merged(line.AlongWalls, 2 * Model.Tolerance).Select(wall => (NodeAt(wall.From), NodeAt(wall.To)))],
            IsMirrored = (IsMirroredAt(0), IsMirroredAt(beams.Count)),
        };
    }

    private FeModel Supported()
    {
        SupportRegion[] regions = [.. Model.Supports, .. meshed.SelectMany(UnmodelledSupports)];
        var widened = source.Structure.Model with { Supports = [.. regions.Select(ReachingANode)] };
        var (model, restraints) = Supports.Apply(source with { Structure = source.Structure with { Model = widened } }, new());
        return model with { Cases = [new(1, "", restraints)] };
    }

    // A small support may fall between the nodes of this mesh, though not of the user's.
    private SupportRegion ReachingANode(SupportRegion support)
    {
        var points = source.Model.Nodes.Select(node => node.Position);
        if (points.Any(point => support.Region.Contains(point, Model.Tolerance))) return support;
        return support with { Region = Box.Around(points.MinBy(point => support.Region.DistanceTo(new(point, point)))) };
    }

    // Where the model has nothing at a stated support, the probe gets one, so that the member can hold those that rest on it.
    private IEnumerable<SupportRegion> UnmodelledSupports(MemberLine line)
    {
        var chain = chains[line];
        foreach (var stated in chain.Contacts.Where(contact => contact is { Kind: SpanSupport.Boundary, Claim: Claim.Stated }))
        {
            if (Array.Exists(chain.Contacts, other => other.At == stated.At && other != stated && other.Claim != Claim.LastResort)) continue;
            var leg = line.LegAt(proposals[stated].Distance);
            log.Warn(leg.Member.Group.Origin, $"nothing in the model holds '{leg.Member.Group.Name}' at 'supported_at'; the rules take it as held there, and the FE model does not");
            yield return new(Box.Around(bare.Position(chain.Nodes[stated.At])), (Freedoms)(1 << Outlines.MainAxis(leg.Web)));
        }
    }

    private LineHolds HoldsOf(MemberLine line, HeldChain held)
    {
        var chain = chains[line];
        List<Hold> holds = [.. line.Contacts.Where(hold => hold.Claim == Claim.Fixed)];
        foreach (var (contact, resistsTurning, _) in held.Supports)
        {
            var there = chain.Contacts.Where(other => other.At == contact.At).ToList();
            var hold = proposals[there.Find(other => other with { Claim = contact.Claim } == contact)!];
            bool isClamped = hold.Clamps || (resistsTurning && there.Exists(other => proposals[other] is { Clamps: true } or { HasFrame: true }));
            holds.Add(hold with { Clamps = isClamped });
        }

        WarnOfContradictions(line, held);
        double DistanceAt(int at) => at == 0 ? 0
            : at == chain.Beams.Length ? line.Length
            : proposals[Array.Find(chain.Contacts, contact => contact.At == at)!].Distance;
        return new([.. holds.Distinct()], [.. line.AlongSupports, .. held.Backed.Select(stretch => new Stretch(DistanceAt(stretch.From), DistanceAt(stretch.To)))]);
    }

    private void WarnOfContradictions(MemberLine line, HeldChain held)
    {
        foreach (var support in held.Supports.Where(support => support.IsContradicted))
        {
            var stated = proposals[Array.Find(chains[line].Contacts, contact => contact.At == support.Contact.At && contact.Claim == Claim.Stated)!];
            var group = line.LegAt(stated.Distance).Member.Group;
            string holder = stated.By < 0 ? "'supported_at'" : $"'{framing.Members.First(member => member.Name == stated.Name).Group.Name}'";
            if (!warned.Add((group.Origin, holder))) continue;
            log.Warn(group.Origin, $"'{group.Name}' is taken as held by {holder}, as the file says, but at {line.PointAt(stated.Distance)} "
                + "it carries most of its load past there; stiffen what holds it, or remove the override");
        }
    }
}
