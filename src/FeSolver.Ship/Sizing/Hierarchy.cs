using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Sizing;

/// <summary>One group holds another only while its profile's inertia is this many times the other's.</summary>
internal readonly record struct Bearing(int Holder, int Held, double Ratio);

/// <summary>Which groups of the first design hold which by their stiffness alone. A girder that is made too light stops holding its beams.</summary>
internal sealed class Hierarchy
{
    private const double Spare = 1.001;

    private readonly GroupMap map;
    private readonly Dictionary<int, MemberGroup> groups = [];

    public Hierarchy(ShipStructure first, GroupMap map)
    {
        this.map = map;
        foreach (var (member, group) in first.Members.Zip(map.Members).Where(pair => pair.Second != GroupMap.None)) groups.TryAdd(group, member.Group);
        var named = first.Members.Index().ToLookup(member => member.Item.Name, member => map.Members[member.Index]);
        List<Bearing> found = [];
        foreach (var span in first.Spans)
        {
            var (member, held) = (first.Members[span.Member], map.Members[span.Member]);
            double length = member.Path.Sum(run => run.Start.DistanceTo(run.End));
            foreach (var end in new[] { span.Start, span.End }.Where(end => end.Support == SpanSupport.Member))
            {
                int holder = named[end.HeldBy].FirstOrDefault(GroupMap.None);
                if (holder == held || Math.Min(holder, held) == GroupMap.None) continue;
                var (upper, lower) = (groups[holder], groups[held]);
                if (upper.Rank != lower.Rank || lower.SupportedBy.Contains(upper.Name)) continue;
                bool endsOnIt = Math.Min(end.Distance, length - end.Distance) <= MemberSupports.LongestStub;
                double needed = endsOnIt ? 1 / MemberSupports.StifferBy : MemberSupports.StifferBy;
                if (Ratio(holder, upper.Profile, held, lower.Profile) >= needed)
                    found.Add(new(holder, held, Spare * needed * lower.Material.Young / upper.Material.Young));
            }
        }

        Bearings = [.. found.Distinct()];
    }

    public Bearing[] Bearings { get; }

    /// <summary>The inertia about the plate's face that a group needs to go on holding the others.</summary>
    public double Needed(int holder, Size[] sizes) => Bearings.Where(bearing => bearing.Holder == holder)
        .Select(bearing => bearing.Ratio * CrossSection.Of(sizes[bearing.Held].Profile!).InertiaAboutFoot).DefaultIfEmpty().Max();

    public bool IsKept(int holder, Size size, Size[] sizes) => size.Profile == null || CrossSection.Of(size.Profile).InertiaAboutFoot >= Needed(holder, sizes);

    /// <summary>False if no span can change when one group takes another size.</summary>
    public bool MayChange(int group, Size size, Size[] sizes)
    {
        static (bool, bool) Order(double ratio) => (ratio >= MemberSupports.StifferBy, ratio > 1 / MemberSupports.StifferBy);

        return groups.TryGetValue(group, out var own) && groups.Any(other => other.Key != group && other.Value.Rank == own.Rank && map.Touch(group, other.Key)
            && Order(Ratio(group, size.Profile!, other.Key, sizes[other.Key].Profile!))
            != Order(Ratio(group, sizes[group].Profile!, other.Key, sizes[other.Key].Profile!)));
    }

    private double Ratio(int one, Profile profile, int other, Profile others) =>
        CrossSection.Of(profile).InertiaAboutFoot * groups[one].Material.Young / (CrossSection.Of(others).InertiaAboutFoot * groups[other].Material.Young);
}
