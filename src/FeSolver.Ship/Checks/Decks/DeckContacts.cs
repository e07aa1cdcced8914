using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.LoadPaths;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>Finds what touches the members of a deck: supports, links, other plating, pillars and other members.</summary>
/// <param name="owners">Each element's part.</param>
internal sealed class DeckContacts(MeshTopology mesh, Facings facings, DeckPart?[] owners, BeamChain[] chains, double millimetre)
{
    /// <summary>In mm. A triangle no larger than this is a bracket, and a span is measured between centre lines.</summary>
    private const double LargestBracket = 1000;

    /// <summary>The most of the rectangle around it that a triangle fills, with its toes.</summary>
    private const double Triangle = 0.7;

    /// <summary>In mm. A rigid link this small is the end plate of what it joins, and touches a member once.</summary>
    private const double LargestFootprint = 300;

    private readonly Dictionary<int, int> chainOfBeam =
        chains.Index().SelectMany(chain => chain.Item.Beams, (chain, beam) => (beam, chain.Index)).ToDictionary();

    private readonly ILookup<int, int> leaders = mesh.Model.RigidLinks
        .SelectMany(link => link.Followers.Append(link.Leader), (link, node) => (node, link.Leader)).ToLookup(pair => pair.node, pair => pair.Leader);

    /// <summary>The chain with its contacts.</summary>
    public BeamChain Of(int index)
    {
        var chain = chains[index];
        int last = chain.Beams.Length;
        var walls = WallsAlong(chain);
        var wallEnds = walls.SelectMany(wall => new[] { wall.From, wall.To }, (wall, at) =>
            new Contact(at, SpanSupport.Plate, Claim.Touches) { Name = NameOf(WallShells(chain.Beams[wall.From]).First()) });
        bool IsMirroredAt(int end, int neighbour) => SpanLine.IsOnSymmetryPlane(mesh, chain.Nodes[end], chain.Nodes[neighbour]);
        return chain with
        {
            Contacts = [.. Enumerable.Range(0, last + 1).SelectMany(at => At(index, at)).Concat(wallEnds).Distinct()],
            AlongWalls = walls,
            IsMirrored = (IsMirroredAt(0, 1), IsMirroredAt(last, last - 1)),
        };
    }

    private IEnumerable<Contact> At(int index, int at)
    {
        var chain = chains[index];
        int node = chain.Nodes[at];
        int[] own = chain.Beams[Math.Max(0, at - 1)..Math.Min(at + 1, chain.Beams.Length)];
        if (mesh.Holds(node, facings.Push(own[0]))) return [new(at, SpanSupport.Boundary, Claim.Fixed) { Name = "a support" }];

        var contacts = mesh.Around(node).ToArray().Except(own)
            .Select(other => (mesh.IsShell(other) ? OfShell(chain, at, own, other) : OfBeam(index, at, own, other)) is { } found ? found with { Name = NameOf(other) } : null)
            .OfType<Contact>().ToList();
        if (IsLinkedAt(chain, at)) contacts.Add(new(at, SpanSupport.Boundary, Claim.Touches) { Name = "a link or a spring" });
        return contacts;
    }

    private Contact? OfShell(BeamChain chain, int at, int[] own, int shell)
    {
        bool isKnuckle = own is [var one, var other] && facings.PlatingOf(one) is >= 0 and var first && facings.PlatingOf(other) is >= 0 and var second
            && !mesh.AreSmooth(first, second);
        if (!isKnuckle && IsSmoothWith(own, shell)) return null;
        if (owners[shell]?.Role is Role.Primary or Role.Secondary) return new(at, SpanSupport.Member, MemberContacts.ClaimOf(owners[shell]!.Role, chain.Rank));
        bool runsAlong = Array.Exists(own, beam => IsAlong(shell, beam));
        return isKnuckle || !(runsAlong || IsBracket(shell) || IsOfWallAlong(own, shell)) ? new(at, SpanSupport.Plate, Claim.Touches) : null;
    }

    private Contact? OfBeam(int index, int at, int[] own, int other)
    {
        int plating = facings.PlatingOf(other);
        bool isOnWall = plating >= 0 && facings.PlatingOf(own[0]) >= 0 && !IsSmoothWith(own, plating);
        if (owners[other]?.Role == Role.Pillar) return new(at, SpanSupport.Pillar, Claim.Touches);
        if (isOnWall) return null;
        if (!chainOfBeam.TryGetValue(other, out int holder)) return new(at, SpanSupport.Pillar, Claim.Touches);
        return holder == index ? null : new(at, SpanSupport.Member, MemberContacts.ClaimOf(chains[holder].Rank, chains[index].Rank), holder);
    }

    private string NameOf(int element) => owners[element]?.Name ?? "elements of no part";

    private bool IsSmoothWith(int[] own, int shell) => Array.Exists(own, beam => facings.PlatingOf(beam) is >= 0 and var plating && mesh.AreSmooth(plating, shell));

    private bool IsAlong(int shell, int beam) => mesh.Touches(shell, mesh.Beam(beam).A) && mesh.Touches(shell, mesh.Beam(beam).B);

    private bool IsBracket(int shell)
    {
        var (area, (min, max)) = facings.SheetOf(shell);
        double[] sizes = [.. Enumerable.Range(0, 3).Select(axis => max[axis] - min[axis]).OrderDescending()];
        return sizes[0] * millimetre <= LargestBracket && area <= Triangle * sizes[0] * sizes[1];
    }

    // A triangle of a wall along the member may touch it at one node only.
    private bool IsOfWallAlong(int[] own, int shell) => own.SelectMany(WallShells).Any(wall => mesh.AreSmooth(wall, shell));

    private IEnumerable<int> WallShells(int beam) => facings.PlatingOf(beam) < 0 ? [] : mesh.Around(mesh.Beam(beam).A).ToArray()
        .Where(shell => mesh.IsShell(shell) && IsAlong(shell, beam) && !IsSmoothWith([beam], shell) && !IsBracket(shell));

    private (int From, int To)[] WallsAlong(BeamChain chain)
    {
        List<(int From, int To)> walls = [];
        foreach (int at in Enumerable.Range(0, chain.Beams.Length).Where(at => WallShells(chain.Beams[at]).Any()))
        {
            if (walls.Count > 0 && walls[^1].To == at) walls[^1] = (walls[^1].From, at + 1);
            else walls.Add((at, at + 1));
        }

        return [.. walls];
    }

    private bool IsLinkedAt(BeamChain chain, int at)
    {
        int node = chain.Nodes[at];
        if (!mesh.IsLinked(node)) return false;
        bool IsNearest(int leader) => mesh.Position(leader).DistanceTo(mesh.Position(node)) * millimetre > LargestFootprint
            || chain.Nodes.Where(other => leaders[other].Contains(leader)).MinBy(other => mesh.Position(leader).DistanceTo(mesh.Position(other))) == node;
        return leaders[node].All(IsNearest);
    }
}
