using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.LoadPaths;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>The spans of a deck's members of beam elements, and the sides of its shells that nothing really holds.</summary>
internal sealed class DeckSpans
{
    private readonly MeshTopology mesh;
    private readonly Facings facings;
    private readonly DeckPart?[] owners;
    private readonly List<SpanLine> spans = [];

    /// <param name="owners">Each element's part.</param>
    public DeckSpans(MeshTopology mesh, DeckPart[] parts, DeckPart?[] owners, double millimetre, AnalysisOptions options, ParallelOptions parallel)
    {
        (this.mesh, this.owners) = (mesh, owners);
        facings = new(mesh, shell => owners[shell]?.Role is null or Role.Plating, Up(mesh, parts));

        // Bars among shells are flanges, whose supports cannot be told from the bars alone.
        BeamChain[] chains = [.. parts.Where(part => part.Role is Role.Primary or Role.Secondary && !Array.Exists(part.Elements, mesh.IsShell))
            .GroupBy(part => part.Role).SelectMany(rank => BeamChains.Of(mesh, [.. rank.SelectMany(part => part.Elements)], rank.Key))];
        var contacts = new DeckContacts(mesh, facings, owners, chains, millimetre);
        chains = [.. Enumerable.Range(0, chains.Length).Select(contacts.Of)];

        var found = SupportFinder.Find(mesh, facings, chains, millimetre, options, parallel);
        Loose = found.Loose;
        foreach (var (chain, held) in chains.Zip(found.Chains)) Divide(chain, held);
    }

    public LooseSide[] Loose { get; }

    /// <summary>Those that have an element in a part, each with that part's elements alone.</summary>
    public IEnumerable<SpanLine> Of(DeckPart part) => spans
        .Select(span => span with { Elements = Array.FindAll(span.Elements, beam => ReferenceEquals(owners[beam], part)) })
        .Where(line => line.Elements.Length > 0);

    // The axis that the decks face; z if there are none.
    private static int Up(MeshTopology mesh, DeckPart[] parts) => parts
        .Where(part => part is { Role: Role.Plating, Place.IsDeck: true }).SelectMany(part => part.Elements).Where(mesh.IsShell)
        .GroupBy(shell => Outlines.MainAxis(mesh.Normal(shell))).MaxBy(axis => axis.Sum(mesh.Area))?.Key ?? 2;

    private SpanEnd EndOf(BeamChain chain, int at, Contact? support)
    {
        var point = mesh.Position(chain.Nodes[at]);
        bool isMirrored = at == 0 ? chain.IsMirrored.Start : chain.IsMirrored.End;
        return support != null ? new(0, point, support.Kind, false, support.Name)
            : isMirrored ? new(0, point, SpanSupport.Symmetry, true, "its mirror image")
            : new(0, point, SpanSupport.Free, false);
    }

    private void Divide(BeamChain chain, HeldChain held)
    {
        var supports = held.Supports.ToDictionary(support => support.Contact.At, support => support.Contact);
        int[] stops = [.. supports.Keys.Append(0).Append(chain.Beams.Length).Distinct().Order()];
        foreach (var (start, end) in stops.Zip(stops.Skip(1)))
        {
            var (first, last) = (supports.GetValueOrDefault(start), supports.GetValueOrDefault(end));
            bool isAlongSupport = end == start + 1 && (first?.Claim, last?.Claim) is (Claim.Fixed, Claim.Fixed) && facings.PlatingOf(chain.Beams[start]) >= 0;
            if (isAlongSupport || Array.Exists(held.Backed, stretch => stretch.From <= start && end <= stretch.To)) continue;
            spans.Add(SpanLine.Between(mesh, chain.Nodes[start..(end + 1)], first != null, last != null) with
            {
                Elements = chain.Beams[start..end],
                Ends = [EndOf(chain, start, first), EndOf(chain, end, last)],
            });
        }
    }
}
