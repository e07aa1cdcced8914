using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Grillage;

/// <summary>Makes the grid of a sheet's primaries: their sections span by span, their holds and their crossings.</summary>
/// <param name="rule">Gives the effective breadth.</param>
internal sealed class GridBuilder(ShipStructure structure, GrillageSheet sheet, IRuleSet rule, GrillageSettings settings)
{
    /// <summary>In mm: a member that runs no further than this past a wall ends on it.</summary>
    private const double LongestStub = 300;

    private readonly ILookup<int, MemberSpan> spans = structure.Spans.ToLookup(span => span.Member);
    private readonly Dictionary<(Profile, double), double> torsions = [];
    private readonly Symmetry symmetry = new(structure.Model);

    /// <summary>The user's edges that some member ends on.</summary>
    public HashSet<EdgeFixity> EdgesUsed { get; } = [];

    /// <summary>The stretch of its line that a span takes up.</summary>
    public static Stretch StretchOf(Part part, MemberSpan span)
    {
        double one = OnLine(part, span.Start.Distance), other = OnLine(part, span.End.Distance);
        return new(Math.Min(one, other), Math.Max(one, other));
    }

    public static double OnLine(Part part, double onMember) => part.IsReversed ? part.Stretch.To - onMember : part.Stretch.From + onMember;

    public BeamGrid Build() =>
        new([.. sheet.Primaries.Select(LineOf)], [.. Crossings()], 2 * sheet.Tolerance) { Shear = settings.Shear, Torsion = settings.Torsion };

    public IEnumerable<MemberSpan> SpansOf(Part part) => spans[part.Member];

    public double BreadthOf(MemberSpan span) => settings.EffectiveBreadth ?? rule.EffectiveBreadth(FittedItems.Of(structure, span).Member);

    public GridSection SectionOf(MemberSpan span)
    {
        var group = structure.Members[span.Member].Group;
        var key = (group.Profile, span.PlateThickness);
        if (settings.Torsion && !torsions.ContainsKey(key)) torsions[key] = ProfileBeam.Section(group.Profile, 0, span.PlateThickness).Torsion;
        return new(group.Material.Elastic, CrossSection.Of(group.Profile, BreadthOf(span), span.PlateThickness), torsions.GetValueOrDefault(key))
        {
            Share = ShareOf(span),
        };
    }

    private double ShareOf(MemberSpan span) => symmetry.ShareAt(span.Start.Point, span.End.Point);

    private GridLine LineOf(MemberLine line)
    {
        var own = line.Parts.SelectMany(part => SpansOf(part).Select(span => (Span: span, Stretch: StretchOf(part, span)))).OrderBy(each => each.Stretch.From)
            .ToList();
        GridStretch[] stretches = [.. own.Select((each, i) =>
            new GridStretch(i == 0 ? 0 : each.Stretch.From, i == own.Count - 1 ? line.Length : each.Stretch.To, SectionOf(each.Span)))];
        var holds = line.Holds.Where(hold => !sheet.Primaries.Contains(sheet.HolderOf(hold))).Select(hold =>
        {
            double inwards = hold.Distance + Math.CopySign(4 * sheet.Tolerance, line.Length / 2 - hold.Distance);
            return new GridHold(hold.Distance, Fixity(line, hold, own[Math.Max(0, own.FindLastIndex(each => each.Stretch.From <= inwards))].Span))
            {
                Slides = hold.Kind == SpanSupport.Symmetry,
                Twists = hold.Kind is SpanSupport.Pillar or SpanSupport.Symmetry,
            };
        });
        return new(stretches, [.. holds]) { Backed = line.Backed };
    }

    /// <param name="span">The one that ends at the hold, whose ends the user may have stated.</param>
    private double Fixity(MemberLine line, Hold hold, MemberSpan span)
    {
        if (hold.Kind == SpanSupport.Symmetry) return GridHold.Clamped;
        if (hold.Kind is not (SpanSupport.Plate or SpanSupport.Boundary)) return GridHold.Hinged;

        // A wall that a member runs on over holds it up, and the member's own continuity does the rest.
        if (Math.Min(hold.Distance, line.Length - hold.Distance) > LongestStub)
            return hold is { Kind: SpanSupport.Boundary, Clamps: true } ? GridHold.Clamped : GridHold.Hinged;
        var edges = Array.FindAll(settings.Edges, edge => edge.Region.Contains(line.PointAt(hold.Distance), sheet.Tolerance));
        EdgesUsed.UnionWith(edges);
        return edges is [.., var last] ? last.Fixity * ShareOf(span)
            : span.Ends == EndCondition.Clamped || (hold.Clamps && span.Ends != EndCondition.SimplySupported) ? GridHold.Clamped
            : GridHold.Hinged;
    }

    private IEnumerable<GridCrossing> Crossings()
    {
        var legs = sheet.Primaries.SelectMany((line, index) => line.Legs.Select(leg => (Line: index, Leg: leg))).ToList();
        for (int i = 0; i < legs.Count; i++)
        {
            foreach (var (line, other) in legs.Skip(i + 1).Where(each => each.Line != legs[i].Line))
            {
                var own = legs[i].Leg;
                if (own.Line.Meeting(other.Line, sheet.Tolerance) is not { } here) continue;
                var (a, b) = (sheet.ToPlane(own.Line.Direction), sheet.ToPlane(other.Line.Direction));
                double there = Math.Clamp(other.Line.Along(own.Line.At(here)), 0, other.Line.Length);
                yield return new(legs[i].Line, own.From + here, line, other.From + there, Math.Atan2(a.Cross(b), a.Dot(b)));
            }
        }
    }
}
