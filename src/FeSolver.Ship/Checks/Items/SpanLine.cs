using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Checks.Items;

/// <summary>What a span's deflection is measured from.</summary>
internal enum SpanDatum
{
    /// <summary>The line between its two displaced ends.</summary>
    Chord,

    /// <summary>Its first node: a cantilever.</summary>
    Root,

    /// <summary>Its first node: the last lies on a plane of symmetry, and the span is twice as long.</summary>
    HalfSpan,

    /// <summary>Nothing holds either end.</summary>
    None,
}

/// <summary>A member's nodes in order, from one support to the next or to a free end.</summary>
internal sealed record SpanLine(int[] Nodes, SpanDatum Datum)
{
    /// <summary>Fewer cannot follow a clamped span's curve.</summary>
    public const int LeastElements = 4;

    /// <summary>In mm. The slope of a shorter cantilever is that of the span behind it, which has its own limit.</summary>
    private const double LongestStub = 300;

    /// <summary>Those that the span's own usage is drawn on, where they are not its item's.</summary>
    public int[] Elements { get; init; } = [];

    /// <summary>What holds its two ends, where they were found in a deck; empty otherwise.</summary>
    public SpanEnd[] Ends { get; init; } = [];

    /// <summary>Puts a held end first, and tells a free end from one on a plane of symmetry.</summary>
    public static SpanLine Between(MeshTopology mesh, int[] nodes, bool isStartHeld, bool isEndHeld)
    {
        if (isStartHeld == isEndHeld) return new(nodes, isStartHeld ? SpanDatum.Chord : SpanDatum.None);
        int[] outwards = isStartHeld ? nodes : [.. nodes.AsEnumerable().Reverse()];
        bool isMirrored = nodes.Length > 1 && IsOnSymmetryPlane(mesh, outwards[^1], outwards[^2]);
        return new(outwards, isMirrored ? SpanDatum.HalfSpan : SpanDatum.Root);
    }

    /// <summary>Whether a member's end is held along the member and against bending, but slides across it.</summary>
    public static bool IsOnSymmetryPlane(MeshTopology mesh, int end, int neighbour)
    {
        var along = (mesh.Position(end) - mesh.Position(neighbour)).Unit;
        var axes = Axes.FromXY(along, Math.Abs(along.Z) < 0.7 ? Vec3.UnitZ : Vec3.UnitX);
        return mesh.Holds(end, along) && !mesh.Holds(neighbour, along) && mesh.HoldsRotation(end, axes.Y) && mesh.HoldsRotation(end, axes.Z)
            && !(mesh.Holds(end, axes.Y) && mesh.Holds(end, axes.Z));
    }

    /// <summary>Between its ends in the model's units, and on to the mirror image of the first if it is half a span.</summary>
    public double Length(MeshTopology mesh) => mesh.Position(Nodes[0]).DistanceTo(mesh.Position(Nodes[^1])) * (Datum == SpanDatum.HalfSpan ? 2 : 1);

    /// <summary>The largest displacement across the span, from its datum, in mm.</summary>
    public Finding Deflection(CheckSubject subject, CaseResult result)
    {
        var mesh = subject.Mesh;
        Vec3 start = mesh.Position(Nodes[0]), chord = mesh.Position(Nodes[^1]) - start, along = chord.Unit;
        if (Datum == SpanDatum.None || chord.Length == 0) return Finding.None(start + chord / 2, "no support was found to measure its deflection from");
        Vec3 first = result.Translation(Nodes[0]), tilt = Datum == SpanDatum.Chord ? result.Translation(Nodes[^1]) - first : default;

        double Share(int index) => (mesh.Position(Nodes[index]) - start).Dot(chord) / chord.Dot(chord);
        Vec3 Across(Vec3 vector) => (vector - along * vector.Dot(along)) * subject.Millimetre;
        Vec3 Sag(int index) => Across(result.Translation(Nodes[index]) - first - tilt * Share(index));

        var (peak, value) = (Nodes.Length / 2, 0.0);
        for (int index = 0; index < Nodes.Length; index++)
        {
            if (Sag(index).Length is var sag && sag > value) (peak, value) = (index, sag);
        }

        if (value > 0 && peak > 0 && peak < Nodes.Length - 1)
            value = Summit((Share(peak - 1), Sag(peak - 1).Length), (Share(peak), value), (Share(peak + 1), Sag(peak + 1).Length));

        string note = Datum == SpanDatum.HalfSpan ? "half a span, mirrored in the plane of symmetry" : "";
        if (Datum == SpanDatum.Root && value > 0)
        {
            double turned = Across(result.Rotation(Nodes[0]).Cross(mesh.Position(Nodes[peak]) - start)).Dot(Sag(peak).Unit);
            note = FormattableString.Invariant($"cantilever: {turned:0.###} mm from the rotation of its root and {value - turned:0.###} mm from bending");
            if (chord.Length * subject.Millimetre <= LongestStub) (value, note) = (Math.Abs(value - turned), $"{note}; a stub's bending alone is judged");
        }

        bool isCoarse = (Nodes.Length - 1) * (Datum == SpanDatum.HalfSpan ? 2 : 1) < LeastElements;
        return new(value, mesh.Position(Nodes[peak]), note)
        {
            Gap = isCoarse ? $"the span has fewer than {LeastElements} elements, too few to show its deflection; refine the mesh" : null,
        };
    }

    // The top of the parabola through three points, since a node seldom lies at the peak.
    private static double Summit((double X, double Y) before, (double X, double Y) at, (double X, double Y) after)
    {
        if (!(before.X < at.X && at.X < after.X)) return at.Y;
        double rise = (at.Y - before.Y) / (at.X - before.X), fall = (after.Y - at.Y) / (after.X - at.X);
        double bend = (fall - rise) / (after.X - before.X), slope = rise + bend * (at.X - before.X);
        return bend < 0 ? at.Y - slope * slope / (4 * bend) : at.Y;
    }
}
