using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks.Items;

/// <summary>Finds the plating on each side of every stiffener's span, and the strength of the two together.</summary>
internal sealed class StiffenedStrips
{
    private readonly MeshTopology mesh;
    private readonly double millimetre;
    private readonly Plating?[] platings;

    private StiffenedStrips(MeshTopology mesh, CheckItem[] items, double millimetre)
    {
        (this.mesh, this.millimetre, platings) = (mesh, millimetre, new Plating?[mesh.ShellCount]);
        foreach (var item in items.Where(item => item.Material != null))
        {
            foreach (var panel in item.Panels)
            {
                // A panel that runs through two parts takes the weaker metal.
                var plating = platings[panel.Shells[0]] is { } other && other.Material.Proof <= item.Material!.Proof ? other
                    : new(panel.Shells, item.Material!);
                foreach (int shell in panel.Shells) platings[shell] = plating;
            }
        }
    }

    /// <summary>The same items, each stiffener's span with its <see cref="CheckItem.Strip"/>.</summary>
    public static CheckItem[] Attach(MeshTopology mesh, CheckItem[] items, double millimetre, ParallelOptions parallel)
    {
        var (finder, attached) = (new StiffenedStrips(mesh, items, millimetre), new CheckItem[items.Length]);
        Parallel.For(0, items.Length, parallel, index =>
            attached[index] = items[index].Role == Role.Secondary && finder.Find(items[index]) is { } strip ? items[index] with { Strip = strip } : items[index]);
        return attached;
    }

    /// <summary>The strip of each item that is a span on metal plating, of either rank.</summary>
    public static StiffenedStrip?[] OfMembers(MeshTopology mesh, CheckItem[] items, double millimetre, ParallelOptions parallel)
    {
        var (finder, strips) = (new StiffenedStrips(mesh, items, millimetre), new StiffenedStrip?[items.Length]);
        Parallel.For(0, items.Length, parallel, index => strips[index] = finder.Find(items[index]));
        return strips;
    }

    private StiffenedStrip? Find(CheckItem item)
    {
        if (item is not { Role: Role.Secondary or Role.Primary, Gap: null, Material: { } material, Span: { Datum: not SpanDatum.None } span }) return null;
        int[] members = item.Profile != null ? item.Elements : span.Elements;
        Vec3 start = mesh.Position(span.Nodes[0]), chord = mesh.Position(span.Nodes[^1]) - start;
        if (members.Length == 0 || chord.Length == 0 || (item.Profile == null && Array.Exists(members, mesh.IsShell))) return null;

        // A span may run on into another member, whose plating is that member's.
        double Share(Vec3 point) => (point - start).Dot(chord) / chord.Dot(chord);
        double[] reach = [.. members.SelectMany(mesh.Nodes).Select(node => Share(mesh.Position(node)))];
        double first = reach.Min(), last = reach.Max(), length = (last - first) * chord.Length;
        StiffenedStrip.Piece Piece(int element, double weight) =>
            PieceOf(element, weight, Math.Clamp((Share(mesh.Centre(element)) - first) / (last - first), 0.01, 0.99), chord);

        var beside = span.Nodes.Zip(span.Nodes.Skip(1))
            .SelectMany(edge => mesh.Around(edge.First).ToArray().Where(other => mesh.IsShell(other) && mesh.Touches(other, edge.Second)))
            .Where(shell => platings[shell] != null).DistinctBy(shell => platings[shell]).ToList();
        if (beside.Count == 0 || length <= 0) return null;

        var across = mesh.Normal(beside[0]).Cross(chord).Unit;
        var sides = beside.SelectMany(shell => platings[shell]!.Shells).Select(shell => (Shell: shell, Centre: mesh.Centre(shell)))
            .Where(at => Share(at.Centre) is var share && share > first && share < last)
            .Select(at => (at.Shell, Aside: (at.Centre - start).Dot(across))).ToLookup(at => at.Aside > 0);
        List<StiffenedStrip.Piece> pieces = [];
        double area = 0, weighted = 0;
        foreach (var side in sides)
        {
            double width = side.Sum(at => mesh.Area(at.Shell)) / length;
            area += width * length;
            foreach (var (shell, aside) in side.Where(at => Math.Abs(at.Aside) < width))
            {
                pieces.Add(Piece(shell, 1 - Math.Abs(aside) / width));
                weighted += mesh.Area(shell) * (1 - Math.Abs(aside) / width);
            }
        }

        if (pieces.Count == 0) return null;
        double thickness = pieces.Sum(piece => (double)piece.Volume) / weighted;
        var stiffener = item.Profile is { } profile ? CrossSection.Of(profile)
            : members.Select(beam => OfBeam(beam, thickness)).MinBy(section => section.Inertia);
        var metals = beside.Select(shell => platings[shell]!.Material).Append(material).ToList();
        var panel = new StiffenedPanel(
            area / length / sides.Count * millimetre,
            thickness * millimetre,
            span.Length(mesh) * (span.Datum == SpanDatum.Root ? 2 : 1) * millimetre,
            stiffener,
            metals.Min(metal => metal.Proof),
            metals.Min(metal => metal.Young));
        pieces.AddRange(members.Select(element => Piece(element, 1)));
        return new(members, [.. pieces], start + chord / 2, panel.Ultimate().Stress * panel.Yield)
        {
            Panel = panel,
            PlateMaterial = beside.Select(shell => platings[shell]!.Material).MinBy(metal => metal.Proof)!,
            PanelCount = beside.Count,
        };
    }

    private StiffenedStrip.Piece PieceOf(int element, double weight, double share, Vec3 along)
    {
        if (!mesh.IsShell(element))
        {
            ref readonly var beam = ref mesh.Beam(element);
            double length = mesh.Position(beam.A).DistanceTo(mesh.Position(beam.B));
            return new(element, (float)(mesh.Model.BeamSections[beam.Section].Properties.Area * length), (float)share);
        }

        var local = ShellGeometry.AxesOf(mesh.Model, element).ToLocal(along);
        double norm = Math.Max(double.Hypot(local.X, local.Y), 1e-30), volume = weight * mesh.Area(element) * ShellGeometry.Thickness(mesh.Model, element);
        return new(element, (float)volume, (float)share, (float)(local.X / norm), (float)(local.Y / norm));
    }

    // A deck's beam as it stands on its plating, in mm. Its depth does not enter the strength.
    private CrossSection OfBeam(int element, double thickness)
    {
        var (section, geometry) = (mesh.Model.BeamSections[mesh.Beam(element).Section].Properties, BeamGeometry.Of(mesh.Model, element - mesh.ShellCount));
        int shell = mesh.PlatingOf(element);
        var normal = shell >= 0 ? mesh.Normal(shell) : geometry.Axes.Y;
        var local = geometry.Axes.ToLocal(normal);
        double height = Math.Abs((geometry.Start + geometry.Arm(section.Centroid) - mesh.Position(mesh.Beam(element).A)).Dot(normal)) - thickness / 2;
        double inertia = section.InertiaZ * local.Y * local.Y + section.InertiaY * local.Z * local.Z + 2 * section.InertiaYZ * local.Y * local.Z;
        return new(section.Area * Math.Pow(millimetre, 2), height * millimetre, inertia * Math.Pow(millimetre, 4), double.NaN);
    }

    private sealed class Plating(int[] shells, Material material)
    {
        public int[] Shells => shells;

        public Material Material => material;
    }
}
