using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks.Items;

/// <summary>A span of an open profile on metal plating, and the stresses that a load case puts in it.</summary>
internal sealed class PlatedMember
{
    private readonly CheckSubject subject;
    private readonly MeshTopology mesh;
    private readonly StiffenedStrip.Piece[] plating;
    private readonly Axes axes;
    private readonly EdgePiece[] edge;

    private PlatedMember(CheckSubject subject, CheckItem item, StiffenedStrip strip, Profile[] profiles)
    {
        (this.subject, mesh, Strip) = (subject, subject.Mesh, strip);
        var span = item.Span!;
        var chord = new Segment(mesh.Position(span.Nodes[0]), mesh.Position(span.Nodes[^1]));
        plating = [.. strip.Pieces.Take(strip.Pieces.Length - strip.Members.Length)];

        var along = (chord.End - chord.Start).Unit;
        var normal = mesh.Normal(plating[0].Element);
        var outwards = Outwards(span).Dot(normal) < 0 ? -normal : normal;
        axes = Axes.FromXY(along, outwards.Cross(along));
        edge = [.. strip.Members.Where(element => !mesh.IsShell(element) || IsOuter(element, span)).Select(element => EdgeOf(element, chord))];

        // A cantilever is half of a span with sniped ends.
        int fixedEnds = span.Datum == SpanDatum.Root ? 0 : new[] { span.Nodes[0], span.Nodes[^1] }.Count(IsFixed);
        var panel = strip.Panel;
        Stiffeners = Array.ConvertAll(profiles, profile => new Stiffener(profile, item.Material!, panel.Span, panel.Spacing, panel.Thickness, strip.PlateMaterial, fixedEnds));
        IsStiffener = item.Role == Role.Secondary || (strip.PanelCount <= 2 && panel.Span >= panel.Spacing);
        Extents = span.Datum is SpanDatum.Root or SpanDatum.HalfSpan ? 2 : 1;
    }

    public StiffenedStrip Strip { get; }

    /// <summary>One for each profile along the span, as if it had the whole span.</summary>
    public Stiffener[] Stiffeners { get; }

    /// <summary>False for a primary member that carries stiffeners, or lies on its panels' short sides.</summary>
    public bool IsStiffener { get; }

    /// <summary>How many times the modelled length goes into the span that buckles.</summary>
    public int Extents { get; }

    /// <summary>Null unless it stands on metal plating all along, and every profile in it is known and can trip.</summary>
    public static PlatedMember? Of(CheckSubject subject, CheckItem item, StiffenedStrip? strip)
    {
        var mesh = subject.Mesh;
        if (strip == null || Array.Exists(strip.Members, element => !mesh.IsShell(element) && mesh.PlatingOf(element) < 0)) return null;
        Profile?[] profiles = item.Profile != null ? [item.Profile]
            : [.. strip.Members.DistinctBy(beam => mesh.Beam(beam).Section).Select(beam => BeamProfiles.Of(mesh, beam, subject.Millimetre))];
        return Array.TrueForAll(profiles, profile => profile != null && Tripping.AppliesTo(profile)) ? new(subject, item, strip, [.. profiles.OfType<Profile>()]) : null;
    }

    /// <summary>The stresses in its plating, each shell by its share, with x along a span of unit length.</summary>
    public StressSample[] PlatingStresses(CaseResult result) => Array.ConvertAll(plating, piece =>
        new StressSample(piece.Share - 0.5, 0, piece.Volume, PlateField.Compression(mesh.Model, result, piece.Element, axes) * subject.Megapascal));

    /// <summary>The mean on its plating in MPa, positive on the bare face.</summary>
    /// <param name="pressures">On each shell, along its normal.</param>
    public double Pressure(double[] pressures)
    {
        double sum = plating.Sum(piece => piece.Volume * pressures[piece.Element] * Math.Sign(mesh.Normal(piece.Element).Dot(axes.Z)));
        return sum / plating.Sum(piece => (double)piece.Volume) * subject.Megapascal;
    }

    /// <summary>The compression of the flange or free edge in MPa, in the middle of each of some equal steps along it. Tension counts as none.</summary>
    public double[] EdgeCompression(CaseResult result, int steps)
    {
        var stresses = new double[steps];
        foreach (var piece in edge)
        {
            double stress = Compression(result, piece) * subject.Megapascal;
            for (int step = Math.Max(0, (int)Math.Ceiling(piece.From * steps - 0.5)); step < steps && step + 0.5 <= piece.To * steps; step++)
                stresses[step] = Math.Max(stresses[step], stress);
        }

        return stresses;
    }

    private double Compression(CaseResult result, EdgePiece piece)
    {
        if (mesh.IsShell(piece.Element)) return PlateField.Compression(mesh.Model, result, piece.Element, axes).X;
        var section = mesh.Model.BeamSections[mesh.Beam(piece.Element).Section].Properties;
        var (a, b) = result.BeamForces[piece.Element - mesh.ShellCount];
        return -(BeamStress.Normal(section, a, piece.Tip) + BeamStress.Normal(section, b, piece.Tip)) / 2;
    }

    private EdgePiece EdgeOf(int element, Segment chord)
    {
        double[] shares = [.. mesh.Nodes(element).Select(node => chord.ShareOf(mesh.Position(node)))];
        if (mesh.IsShell(element)) return new(element, shares.Min(), shares.Max(), default);
        var (root, up) = BeamProfiles.Stance(mesh, element);
        double depth = mesh.Model.BeamSections[mesh.Beam(element).Section].Properties.Outline[0].Max(point => (point - root).Dot(up));
        return new(element, shares.Min(), shares.Max(), root + up * (depth / up.Dot(up)));
    }

    // From the plating towards the profile.
    private Vec3 Outwards(SpanLine span)
    {
        int element = Strip.Members[0];
        if (mesh.IsShell(element)) return mesh.Centre(element) - span.Nodes.Select(mesh.Position).MinBy(mesh.Centre(element).DistanceTo);
        var up = BeamProfiles.Stance(mesh, element).Up;
        return BeamGeometry.Of(mesh.Model, element - mesh.ShellCount).Axes.ToBasic(new(0, up.Y, up.Z));
    }

    // A flange's shells, or those along a web's free edge.
    private bool IsOuter(int shell, SpanLine span) => !mesh.Nodes(shell).Any(span.Nodes.Contains)
        || Enumerable.Range(0, mesh.CornerCount(shell)).Any(side => mesh.IsFreeSide(shell, side));

    // It runs on, meets another member or a plate, or is clamped.
    private bool IsFixed(int node)
    {
        int[] others = [.. mesh.Around(node).ToArray().Except(Strip.Members)];
        int first = Array.Find(others, mesh.IsShell);
        return mesh.HoldsRotation(node, axes.Y) || mesh.IsLinked(node) || Array.Exists(others, other => !mesh.IsShell(other) || !mesh.AreSmooth(first, other));
    }

    /// <param name="From">With <paramref name="To"/>, the shares of the span that it covers.</param>
    /// <param name="Tip">The top of a beam's web.</param>
    private readonly record struct EdgePiece(int Element, double From, double To, SectionPoint Tip);
}
