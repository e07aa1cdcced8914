using FeSolver.Ship.Structure;

namespace FeSolver.Ship.LoadPaths;

/// <summary>The forces that its contacts exert on one chain under the pressure.</summary>
internal sealed class ContactForces(Probe probe, BeamChain[] chains, BeamChain chain, ChainResponse response)
{
    /// <summary>For each node, the force with which members of lower rank hold the chain up.</summary>
    public double[] Help => field ??= HelpOfLowerRanks();

    /// <summary>Of several things at one node, the one that takes the force.</summary>
    public Contact Bearer(Contact[] contacts)
    {
        var firmest = contacts.MinBy(contact => contact.Claim)!;
        if (firmest.Claim == Claim.Fixed || contacts.Length == 1) return firmest;
        double[] reactions = Array.ConvertAll(contacts, Reaction);
        double sense = reactions.Max() > 0 ? 1 : -1;
        var bearer = contacts[Enumerable.Range(0, contacts.Length).MaxBy(index => sense * reactions[index])];
        return firmest.Claim == Claim.Stated ? (bearer.Holder >= 0 ? firmest : bearer with { Claim = Claim.Stated }) : bearer;
    }

    private double[] HelpOfLowerRanks()
    {
        double[] help = new double[chain.Nodes.Length];
        foreach (var contact in chain.Contacts.Where(contact => contact is { Claim: Claim.LastResort, Holder: >= 0 }).DistinctBy(contact => (contact.At, contact.Holder)))
            help[contact.At] += Math.Max(0, Math.Min(Reaction(contact), -response.LoadAt(contact.At)));
        return help;
    }

    private double Reaction(Contact contact)
    {
        var (mesh, facings) = (probe.Mesh, probe.Facings);
        int plating = facings.PlatingOf(chain.BeamAt(contact.At));
        bool IsOwn(int element) => !mesh.IsShell(element) && chain.Beams.Contains(element);
        bool IsBare(int element) => !mesh.IsShell(element) && facings.PlatingOf(element) < 0 && !IsOwn(element);
        bool IsOfWall(int element) => (mesh.IsShell(element) ? element : facings.PlatingOf(element)) is >= 0 and var shell
            && (plating < 0 || !mesh.AreSmooth(plating, shell));

        if (contact.Holder >= 0) return response.Reaction(contact.At, chains[contact.Holder].Beams.Contains);
        if (contact.Kind == SpanSupport.Plate) return response.Reaction(contact.At, IsOfWall);

        // A link or a spring is no element, so it takes what the elements leave.
        bool isLinked = mesh.IsLinked(chain.Nodes[contact.At]);
        return isLinked ? -response.Reaction(contact.At, element => !IsBare(element)) : response.Reaction(contact.At, IsBare);
    }
}
