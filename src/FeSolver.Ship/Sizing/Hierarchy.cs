using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Sizing;

/// <summary>One group is taken to hold another only while its profile's inertia is this many times the other's.</summary>
internal readonly record struct Bearing(int Holder, int Held, double Ratio);

/// <summary>
/// How stiff each group must be to go on holding others. Only a solve can tell, so this is a guess that is raised whenever a
/// design fails because a member has stopped holding.
/// </summary>
internal sealed class Hierarchy
{
    /// <summary>The first guess for a member that holds others of its own rank within their length, and for one that they end on.</summary>
    private const double Crossing = 2, Ending = 0.5;

    private const double Rise = 1.4;
    private const int MostRises = 6;

    private readonly GroupMap map;
    private readonly Dictionary<(int Holder, int Held), (double Ratio, int Rises)> ratios = [];

    public Hierarchy(Design first, GroupMap map)
    {
        this.map = map;
        foreach (var (line, hold, pair) in HoldsByMembers(first.Structure).Where(each => each.Hold.Claim == Claim.Touches))
        {
            double guess = Math.Min(hold.Distance, line.Length - hold.Distance) <= MemberContacts.LongestStub ? Ending : Crossing;
            double ratio = Math.Min(guess, Ratio(pair, first.Sizes));
            if (!ratios.ContainsKey((pair.Held, pair.Holder))) ratios[pair] = (Math.Max(ratio, ratios.GetValueOrDefault(pair).Ratio), 0);
        }
    }

    public IEnumerable<Bearing> Bearings => ratios.Select(each => new Bearing(each.Key.Holder, each.Key.Held, each.Value.Ratio));

    /// <summary>The inertia about the plate's face that a group needs to go on holding the others.</summary>
    public double Needed(int holder, Size[] sizes) => Bearings.Where(bearing => bearing.Holder == holder)
        .Select(bearing => bearing.Ratio * Inertia(sizes[bearing.Held])).DefaultIfEmpty().Max();

    public bool IsKept(int holder, Size size, Size[] sizes) => size.Profile == null || Inertia(size) >= Needed(holder, sizes);

    /// <summary>Asks more of each group that was taken to hold another, and does not. False if there is no more to ask.</summary>
    public bool Raise(Design assumed, Design real, double tolerance)
    {
        var lost = HoldsByMembers(assumed.Structure)
            .Where(each => !real.Structure.Lines[each.Line.Index].IsHeldAt(each.Hold.Distance, tolerance))
            .Select(each => each.Groups).Distinct()
            .Where(pair => ratios.GetValueOrDefault(pair).Rises < MostRises && !ratios.ContainsKey((pair.Held, pair.Holder))).ToList();
        foreach (var pair in lost) ratios[pair] = (Rise * Ratio(pair, real.Sizes), ratios.GetValueOrDefault(pair).Rises + 1);
        return lost.Count > 0;
    }

    private static double Inertia(Size size) => CrossSection.Of(size.Profile!).InertiaAboutFoot;

    private static double Ratio((int Holder, int Held) pair, Size[] sizes) => Inertia(sizes[pair.Holder]) / Inertia(sizes[pair.Held]);

    private IEnumerable<(MemberLine Line, MemberLine.Hold Hold, (int Holder, int Held) Groups)> HoldsByMembers(ShipStructure structure)
    {
        int GroupOf(Member member) => map.At(new(structure.Model.Plates[member.Plate].Name, member.Group.Name));
        return from line in structure.Lines
               from hold in line.Holds
               where hold is { By: >= 0, Claim: Claim.HigherRank or Claim.Touches }
               let crossing = line.Crossings.First(each => each.Other.Owner.Index == hold.By && each.Distance == hold.Distance)
               let groups = (Holder: GroupOf(crossing.Other.Member), Held: GroupOf(crossing.Own.Member))
               where groups.Holder != groups.Held && Math.Min(groups.Holder, groups.Held) != GroupMap.None
               select (line, hold, groups);
    }
}
