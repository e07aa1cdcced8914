using FeSolver.Fem.Statics;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.LoadPaths;

/// <param name="Chains">One for each chain that was given.</param>
/// <param name="IsOnSprings">The supports left the model free to move.</param>
internal sealed record FoundSupports(HeldChain[] Chains, LooseSide[] Loose, bool IsOnSprings = false);

/// <summary>Finds by a solve what holds each member and each panel's edge in a mesh, whether of a model file or of a deck.</summary>
internal static class SupportFinder
{
    /// <param name="millimetre">Millimetres in the model's unit of length.</param>
    public static FoundSupports Find(MeshTopology mesh, Facings facings, BeamChain[] chains, double millimetre, AnalysisOptions options, ParallelOptions parallel)
    {
        if (chains.Length == 0 && !HasJunctions(mesh, facings)) return new([], []);
        var probe = new Probe(mesh, facings, chains, millimetre, options);
        var tributaries = new Tributaries[3];
        var loose = new LooseSide[3][];
        Parallel.For(0, 3, parallel, axis =>
        {
            tributaries[axis] = new(probe, axis);
            loose[axis] = [.. EdgeJudge.Loose(probe, tributaries[axis], axis)];
        });

        var responses = Array.ConvertAll(chains, chain => new ChainResponse(probe, tributaries, chain));
        var held = new HeldChain[chains.Length];
        Parallel.For(0, chains.Length, parallel, index => held[index] = new ChainJudge(probe, chains, chains[index], responses[index]).Judge());
        return new(Grounded(OneWay(chains, responses, held)), [.. loose.SelectMany(sides => sides)], probe.IsOnSprings);
    }

    private static bool HasJunctions(MeshTopology mesh, Facings facings) => Enumerable.Range(0, mesh.ShellCount).Where(facings.IsPlating)
        .SelectMany(mesh.Nodes, (shell, node) => (shell, node))
        .Any(corner => Array.Exists(mesh.Around(corner.node).ToArray(), other => !mesh.IsShell(other) || !mesh.AreSmooth(corner.shell, other)));

    // Two members cannot hold each other at one node. The one that takes more load there holds the other, unless it is afloat.
    private static HeldChain[] OneWay(BeamChain[] chains, ChainResponse[] responses, HeldChain[] held) => [.. held.Select((own, index) =>
    {
        bool HoldsItsHolder(Contact contact) => contact is { Holder: >= 0, Claim: Claim.HigherRank or Claim.Touches } && Array.Exists(held[contact.Holder].Supports, other =>
            other.Contact.Holder == index
            && chains[contact.Holder].Nodes[other.Contact.At] == chains[index].Nodes[contact.At]
            && (other.Contact.Claim is Claim.Stated or Claim.LastResort || responses[index].LoadAt(contact.At) >= responses[contact.Holder].LoadAt(other.Contact.At)));
        return own with { Supports = Array.FindAll(own.Supports, support => !HoldsItsHolder(support.Contact)) };
    })];

    // A member holds others only if some path leads from it to a wall, a pillar or a support.
    private static HeldChain[] Grounded(HeldChain[] held)
    {
        bool[] isGrounded = new bool[held.Length];
        bool Counts(ChainSupport support) => support.Contact.Holder < 0 || isGrounded[support.Contact.Holder];
        for (bool hasGrown = true; hasGrown;)
        {
            int[] reached = [.. Enumerable.Range(0, held.Length).Where(index => !isGrounded[index] && Array.Exists(held[index].Supports, Counts))];
            foreach (int index in reached) isGrounded[index] = true;
            hasGrown = reached.Length > 0;
        }

        return Array.ConvertAll(held, own => own with { Supports = Array.FindAll(own.Supports, support => Counts(support) || support.Contact.Claim == Claim.Stated) });
    }
}
