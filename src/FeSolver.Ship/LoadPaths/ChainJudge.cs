using FeSolver.Ship.Structure;

namespace FeSolver.Ship.LoadPaths;

/// <summary>Decides which of its contacts hold one chain. The method, and the reasons for the shares, are in docs/structure.md.</summary>
internal sealed class ChainJudge(Probe probe, BeamChain[] chains, BeamChain chain, ChainResponse response)
{
    /// <summary>The most of its load that a member may carry past a wall or a pillar: past one twice as stiff as itself it carries a third.</summary>
    private const double PassedShare = 1 / 3.0;

    /// <summary>The same for a member of its own rank, and of a higher. They may take less, since they are sized for the whole load.</summary>
    private const double PassedShareOfMember = 0.5, PassedShareOfHigherRank = 0.75;

    /// <summary>A propped cantilever carries this share past even a rigid prop.</summary>
    private const double PassedByClampedEnd = 0.25;

    /// <summary>What is passed is too little to matter, as a share of the nominal load: along a wall, and at a member of higher rank.</summary>
    private const double Slight = 0.2, SlightAtHigherRank = 0.5;

    /// <summary>A wall along a member backs it if it takes half of what the member picks up.</summary>
    private const double PassedShareOfWall = 0.5;

    /// <summary>A node stays put if it moves less than this share of what it would if nothing held it.</summary>
    private const double MostGive = 1 / 3.0;

    /// <summary>A member with less than this share of its E I does not keep it still, and only follows it.</summary>
    private const double LeastRigidity = 0.5;

    /// <summary>With no other support to measure from, it must move less than this share of what the member does.</summary>
    private const double Still = 0.1;

    /// <summary>It sinks with the member if it moves more than this share; and the share of the load from lower ranks that makes that suspect.</summary>
    private const double Sinking = 0.5, SlightHelp = 0.1;

    /// <summary>Less than this share of the member's own E I / l is a hinge.</summary>
    private const double LeastFixity = 0.1;

    private readonly ContactForces forces = new(probe, chains, chain, response);

    public HeldChain Judge()
    {
        var held = Holding(chain.Contacts.Where(contact => contact.Claim != Claim.LastResort));
        if (IsAfloat(held))
        {
            var bed = chain.Contacts.Where(contact => contact.Claim == Claim.LastResort);
            held = [.. held.Where(contact => !Sinks(contact)).Concat(bed).DistinctBy(contact => contact.At).OrderBy(contact => contact.At)];
        }

        // Within a wall nothing bends the member, so whatever crosses it there seems to hold it.
        var backed = Backed(held);
        held.RemoveAll(contact => contact.Claim > Claim.Stated && backed.Exists(stretch => stretch.From < contact.At && contact.At < stretch.To));

        var supports = held.Select((contact, index) =>
        {
            var bay = BayOf(held, index);
            bool isContradicted = contact.Claim == Claim.Stated && !CarriesSome(bay, SlightAtHigherRank) && !StaysPut(bay, contact);
            return new ChainSupport(contact, !(response.Fixity(bay) < LeastFixity), isContradicted);
        });
        return new([.. supports], [.. backed]);
    }

    private static Bay BayOf(List<Contact> held, int index) => new(held.ElementAtOrDefault(index - 1)?.At, held[index].At, held.ElementAtOrDefault(index + 1)?.At);

    // A member that does not stand only spreads the load over those that it crosses, and rests on them all.
    private bool IsAfloat(List<Contact> held)
    {
        if (held.Count == 0) return true;
        var loads = response.Loads(new(null, held[0].At, null), forces.Help);
        if (held.Count == 1 && chain.IsMirrored == default && loads.Helped > PassedShareOfMember * loads.Taken) return true;
        return loads.Helped > SlightHelp * loads.Taken && held.TrueForAll(Sinks);
    }

    // As a sill or a plinth does that is afloat itself.
    private bool Sinks(Contact contact) => contact is { Claim: Claim.Touches, Kind: not SpanSupport.Member } && response.ShareOfSag(contact.At) > Sinking;

    private List<Contact> Holding(IEnumerable<Contact> contacts)
    {
        List<Contact> offered = [.. contacts.GroupBy(contact => contact.At).OrderBy(place => place.Key).Select(place => forces.Bearer([.. place]))];

        // Each one dropped lengthens its neighbours' bays, so they are judged again.
        List<Contact> held = offered;
        for (int count = -1; count != held.Count;)
        {
            var before = held;
            count = before.Count;
            held = [.. before.Where((contact, index) => contact.Claim <= Claim.Stated || Carries(BayOf(before, index), contact))];
        }

        return WithThoseThatStayPut(held, [.. offered.Except(held)]);
    }

    // The firmest first, since whatever touches the member close to it is nearly as still.
    private List<Contact> WithThoseThatStayPut(List<Contact> held, List<Contact> dropped)
    {
        int Place(Contact contact) => held.FindLastIndex(other => other.At < contact.At) + 1;
        Bay BayAt(Contact contact) => new(held.ElementAtOrDefault(Place(contact) - 1)?.At, contact.At, held.ElementAtOrDefault(Place(contact))?.At);
        double Movement(Contact contact) => held.Count == 0 ? response.ShareOfSag(contact.At) : Math.Abs(response.Give(BayAt(contact)));

        while (dropped.Where(contact => StaysPut(BayAt(contact), contact)).MinBy(Movement) is { } firmest)
        {
            held.Insert(Place(firmest), firmest);
            dropped.Remove(firmest);
        }

        return held;
    }

    // A stiff support may take little of the pressure, or hold the member down, as it does behind an overhang.
    private bool StaysPut(Bay bay, Contact contact)
    {
        if ((bay.Before ?? bay.After) == null) return response.ShareOfSag(bay.At) <= Still;
        double give = response.Give(bay);
        bool isStill = Math.Abs(give) <= MostGive;
        if (contact.Kind == SpanSupport.Member) return isStill && !IsFarLighter(contact);

        // The pressure may leave an unheld node still by chance, as at the tip of a balanced overhang. A force on that node does not.
        if (isStill && Math.Abs(response.GiveToForce(bay)) <= MostGive) return true;
        return response.PassedOfForce(bay) <= PassedShare && (response.IsInterior(bay) ? CarriesSome(bay) : give <= MostGive);
    }

    private bool IsFarLighter(Contact contact) => contact.Holder >= 0
        && probe.Mesh.Around(chain.Nodes[contact.At]).ToArray().Where(chains[contact.Holder].Beams.Contains)
            .All(beam => response.Rigidities(beam).Bending < LeastRigidity * response.Rigidities(chain.BeamAt(contact.At)).Bending);

    private bool Carries(Bay bay, Contact contact) => contact.Claim == Claim.HigherRank ? CarriesSome(bay, SlightAtHigherRank)
        : Carries(bay, contact.Kind == SpanSupport.Member ? PassedShareOfMember : PassedShare, 0);

    private bool CarriesSome(Bay bay, double slight = 0) => Carries(bay, PassedShareOfHigherRank, slight);

    private bool Carries(Bay bay, double share, double slight)
    {
        if (bay.IsCut == default && response.Straightness(bay.At) < Tolerances.Corner)
            return Carries(bay with { After = null, IsCut = (false, true) }, share, slight) && Carries(bay with { Before = null, IsCut = (true, false) }, share, slight);
        if ((bay.Before ?? bay.After) == null && bay.IsCut != default) return true;

        if (!response.IsInterior(bay)) share = PassedByClampedEnd + share * (1 - PassedByClampedEnd);
        var (passed, helped, taken, nominal) = response.Loads(bay, forces.Help);
        return passed + helped <= Math.Max(share * taken, slight * nominal);
    }

    private List<(int From, int To)> Backed(List<Contact> held)
    {
        int[] stops = [.. held.Select(contact => contact.At).Append(0).Append(chain.Beams.Length).Distinct().Order()];
        List<(int From, int To)> backed = [];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            if (!Array.Exists(chain.AlongWalls, wall => wall.From <= from && to <= wall.To)) continue;
            int? before = held.Find(contact => contact.At == from)?.At, after = held.Find(contact => contact.At == to)?.At;
            if ((before ?? after) == null) continue;
            int middle = before == null ? from : after == null ? to : (from + to) / 2;
            if (middle != before && !IsBacked(new(before, middle, after))) continue;
            if (backed.Count > 0 && backed[^1].To == from) backed[^1] = (backed[^1].From, to);
            else backed.Add((from, to));
        }

        return backed;
    }

    private bool IsBacked(Bay bay)
    {
        var (passed, helped, taken, nominal) = response.Loads(bay, forces.Help);
        bool takesLoad = passed + helped <= Math.Max(PassedShareOfWall * (taken + Math.Max(0, response.LoadAt(bay.At))), Slight * nominal);

        // A coaming may take most of the load and still bend with the member.
        return takesLoad && response.Give(bay, leastLoad: nominal) <= MostGive;
    }
}
