using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Scope;

/// <summary>The ways in which a member or a pillar can buckle that its checks do not examine.</summary>
internal sealed class MemberModes
{
    /// <summary>A primary also steadies the stiffeners beside it, so it is given this share of its own strength as a column.</summary>
    private const double ColumnShare = 0.5;

    /// <summary>The free edge's compression is the mean over this many stretches of a span, each at its highest.</summary>
    private const int Stretches = 8;

    /// <summary>A span of fewer elements is too stiff as a column in a buckling analysis.</summary>
    private const int LeastElements = 4;

    private const string AsColumn = "it is compressed enough to buckle as a column, and no elastic analysis has settled that; stiffen it";
    private const string OfShells = "a deck's members of shells have no section for a formula, and no elastic analysis has settled how they buckle; check them by hand";
    private const string Trips = "it is slender enough to trip or to buckle sideways, and no elastic analysis has settled that; "
        + "give it a thicker web or a wider flange, or check its tripping brackets by hand";
    private const string Local = "its web, flange or wall is thin enough to buckle, and no elastic analysis has settled that; "
        + "thicken it, or check its stiffening by hand";

    private readonly CheckSubject subject;
    private readonly MeshTopology mesh;
    private readonly StiffenedStrip?[] strips;
    private readonly Dictionary<Profile, SectionProperties> profiles;

    public MemberModes(CheckSubject subject, ParallelOptions parallel)
    {
        (this.subject, mesh) = (subject, subject.Mesh);

        // Strips are made for secondary members alone, so the two ranks change places.
        var swapped = Array.ConvertAll(subject.Items, item => item.Role switch
        {
            Role.Primary => item with { Role = Role.Secondary },
            Role.Secondary => item with { Role = Role.Primary, Strip = null },
            _ => item,
        });
        strips = Array.ConvertAll(StiffenedStrips.Attach(mesh, swapped, subject.Millimetre, parallel), item => item.Strip);
        profiles = subject.Items.Where(item => Array.Exists(item.Elements, mesh.IsShell)).Select(item => item.Profile).OfType<Profile>().Distinct()
            .ToDictionary(profile => profile, profile => ProfileBeam.Section(profile));
    }

    /// <param name="index">Into the subject's items.</param>
    public IEnumerable<BucklingMode> Of(int index)
    {
        var item = subject.Items[index];
        if (item is { Role: Role.Primary or Role.Secondary, Profile: null } && Array.Exists(item.Elements, mesh.IsShell))
        {
            // Without a section nothing can be estimated, so it always applies.
            return [new(CheckNames.Tripping, OfShells, _ => double.PositiveInfinity) { Compression = InShells(item.Elements) }];
        }

        if (item.Material is not { } material) return [];
        if (item.Span is not { } span) return item.Columns.SelectMany(column => OfSection(item, column, column.Elements));

        int[] elements = item.Profile != null ? item.Elements : span.Elements;
        if (item.Profile == null && Array.Exists(elements, mesh.IsShell)) return [];
        return OfSection(item, span, elements).Concat(item.Strip == null ? OfColumn(span, elements, strips[index], material) : []);
    }

    private IEnumerable<BucklingMode> OfColumn(SpanLine span, int[] elements, StiffenedStrip? strip, Material material)
    {
        BucklingMode Column(Func<CaseResult, double> compression, double strength) =>
            new(CheckNames.ColumnBuckling, AsColumn, result => compression(result) / (ColumnShare * strength))
            {
                Compression = span.Nodes.Length > LeastElements ? compression : null,
            };

        if (strip != null)
        {
            yield return Column(result => strip.Compression(subject, result).Value, strip.Strength);
        }
        else if (elements.Length > 0 && Array.TrueForAll(elements, IsBare))
        {
            double critical = CriticalStress.JohnsonOstenfeld(PillarCheck.ElasticStress(subject, span, elements), material.Proof);
            yield return Column(result => PillarCheck.Compression(subject, result, elements), critical);
        }
    }

    private Func<CaseResult, double> InShells(int[] elements) => result => StabilityResult.Compression(subject, result, elements);

    private bool IsBare(int element) => !mesh.IsShell(element) && mesh.PlatingOf(element) < 0;

    private IEnumerable<BucklingMode> OfSection(CheckItem item, SpanLine line, int[] all)
    {
        double length = line.Length(mesh) * (line.Datum == SpanDatum.Root ? 2 : 1);
        var groups = Array.Exists(all, mesh.IsShell) ? [all] : all.GroupBy(beam => mesh.Beam(beam).Section, (_, same) => same.ToArray());
        foreach (int[] elements in groups.Where(_ => length > 0))
        {
            bool isOfShells = mesh.IsShell(elements[0]);
            if (isOfShells && item.Profile == null) continue;
            var section = isOfShells ? profiles[item.Profile!] : mesh.Model.BeamSections[mesh.Beam(elements[0]).Section].Properties;
            if (section.Outline.Length == 0) continue;

            var metal = item.Material!.Elastic;
            double local = item.Profile is { } profile ? ThinWalls.Local(profile, metal) : ThinWalls.Local(section, metal);

            // A beam's section keeps its shape in a buckling analysis, so only shells show a web or a flange buckle.
            var inShells = isOfShells ? InShells(elements) : null;
            var highest = inShells ?? (result => elements.Max(element => Compression(result, element, line)));
            yield return new(CheckNames.LocalBuckling, Local, result => highest(result) / local) { Compression = inShells };
            if (IsBare(elements[0]))
            {
                double sideways = ThinWalls.LateralTorsional(section, metal, length);
                yield return new(CheckNames.Tripping, Trips, result => elements.Max(beam => Bending(result, beam)) / sideways);
                continue;
            }

            var root = isOfShells ? section.Foot : RootOf(elements[0]);
            var tip = section.Outline[0].MaxBy(point => (point - root).Dot(section.Centroid - root));
            var stretches = elements.Where(element => !isOfShells || IsOuter(element, line)).GroupBy(element => StretchOf(element, line)).ToList();
            double AtEdge(CaseResult result, int element) => isOfShells ? Compression(result, element, line) : Compression(result, element, tip);
            double tripping = ThinWalls.Tripping(section, root, metal, length);
            yield return new(CheckNames.Tripping, Trips,
                result => stretches.Select(stretch => Math.Max(0, stretch.Max(element => AtEdge(result, element)))).DefaultIfEmpty().Average() / tripping)
            {
                Compression = inShells,
            };
        }
    }

    // Where a beam meets its plating, from its axis.
    private SectionPoint RootOf(int beam)
    {
        var offset = BeamGeometry.Of(mesh.Model, beam - mesh.ShellCount).Axes.ToLocal(mesh.Beam(beam).OffsetA);
        return new(-offset.Y, -offset.Z);
    }

    // A flange's shells, or those along a web's free edge.
    private bool IsOuter(int shell, SpanLine line) => !mesh.Nodes(shell).Any(line.Nodes.Contains)
        || Enumerable.Range(0, mesh.CornerCount(shell)).Any(side => mesh.IsFreeSide(shell, side));

    private int StretchOf(int element, SpanLine line) =>
        (int)Math.Clamp(Stretches * new Segment(mesh.Position(line.Nodes[0]), mesh.Position(line.Nodes[^1])).ShareOf(mesh.Centre(element)), 0, Stretches - 1);

    // The highest along the member, anywhere in an element.
    private double Compression(CaseResult result, int element, SpanLine line)
    {
        if (!mesh.IsShell(element)) return OfEnds(result, element, (section, forces) => -BeamStress.Of(section, forces).Min);
        var along = ShellGeometry.AxesOf(mesh.Model, element).ToLocal((mesh.Position(line.Nodes[^1]) - mesh.Position(line.Nodes[0])).Unit);
        return -result.ShellStresses[element].Membrane.Turned(along.X, along.Y).X * subject.Megapascal;
    }

    private double Compression(CaseResult result, int beam, SectionPoint point) => OfEnds(result, beam, (section, forces) => -BeamStress.Normal(section, forces, point));

    // About the stronger axis, since bending about the weaker cannot make a beam buckle sideways.
    private double Bending(CaseResult result, int beam) => OfEnds(result, beam, (section, forces) => BeamStress.Of(section,
        section.InertiaZ >= section.InertiaY ? default(SectionForces) with { MomentZ = forces.MomentZ } : default(SectionForces) with { MomentY = forces.MomentY }).MaxNormal);

    private double OfEnds(CaseResult result, int beam, Func<SectionProperties, SectionForces, double> stress)
    {
        var (section, (a, b)) = (mesh.Model.BeamSections[mesh.Beam(beam).Section], result.BeamForces[beam - mesh.ShellCount]);
        return Math.Max(stress(section.Properties, a), stress(section.PropertiesAt(1), b)) * subject.Megapascal;
    }
}
