using FeSolver.Ship.Grillage;
using FeSolver.Ship.Profiles;

namespace FeSolver.Studies.Layouts;

/// <summary>A primary member between two crossings.</summary>
/// <param name="Line">Its index in the grid.</param>
/// <param name="Spacing">The mean distance to the primaries beside it.</param>
internal readonly record struct Bay(Framing Framing, int Line, double From, double To, double Spacing)
{
    public double Span => To - From;
}

/// <summary>The greatest sizes in a bay under a pressure of 1 MPa.</summary>
/// <param name="Sag">Deflection over length: the bay's from its own ends or the whole member's, whichever is more.</param>
internal readonly record struct BayForces(Bay Bay, double Moment, double Shear, double Sag, CrossSection Section);

/// <summary>The grillage of a layout's transverses and girders.</summary>
internal sealed class LayoutGrid
{
    private const double Tolerance = 1e-3;

    private readonly Layout layout;
    private readonly Bay[][] lines;
    private readonly GridCrossing[] crossings;
    private readonly IReadOnlyList<GridLoad>[] loads;

    public LayoutGrid(Layout layout)
    {
        this.layout = layout;
        var (count, bay, strips) = (layout.Transverses, layout.Bay, layout.Strips);
        var (transverses, girders) = (Enumerable.Range(0, count), Enumerable.Range(0, layout.Girders.Length));
        lines =
        [
            .. transverses.Select(line => Array.ConvertAll(strips, strip => new Bay(Framing.Transverses, line, strip.From, strip.To, bay))),
            .. girders.Select(girder => Enumerable.Range(0, count + 1).Select(i =>
                new Bay(Framing.Girders, count + girder, i * bay, (i + 1) * bay, (strips[girder].Breadth + strips[girder + 1].Breadth) / 2)).ToArray()),
        ];
        crossings =
            [.. from line in transverses from girder in girders select new GridCrossing(line, layout.Girders[girder], count + girder, (line + 1) * bay)];
        loads =
        [
            .. Enumerable.Repeat<GridLoad[]>([.. strips.SelectMany(OnTransverse)], count),
            .. girders.Select(girder => lines[count + girder].SelectMany(own => strips[girder..(girder + 2)].SelectMany(
                strip => OnEdge(own.From, own.To, strip.Spacing, panels: 1))).ToArray()),
        ];
    }

    /// <summary>Those of the aft half, which the forward half mirrors.</summary>
    public IEnumerable<Bay> Bays => lines.SelectMany(line => line).Where(bay =>
        bay.Framing == Framing.Transverses ? 2 * bay.Line < layout.Transverses : 2 * bay.From < layout.Plate.Length - Tolerance);

    /// <summary>As the rules' formulas take them, for which a spring is a pin.</summary>
    public EndCondition EndsOf(Bay bay) => FixityOf(bay) == GridHold.Clamped ? EndCondition.Clamped
        : lines[bay.Line].Length == 1 ? EndCondition.SimplySupported
        : bay == lines[bay.Line][0] || bay == lines[bay.Line][^1] ? EndCondition.ClampedPinned
        : EndCondition.Clamped;

    public BayForces[] Solve(Func<Bay, CrossSection> section)
    {
        var (plate, material) = (layout.Plate, layout.Plate.Material.Elastic);
        GridLine LineOf(Bay[] bays)
        {
            double fixity = FixityOf(bays[0]);
            return new([.. bays.Select(bay => new GridStretch(bay.From, bay.To, new(material, section(bay))))], [new(0, fixity), new(bays[^1].To, fixity)]);
        }

        var responses = GridSolver.Solve(new(Array.ConvertAll(lines, LineOf), crossings, Tolerance) { Shear = plate.Shear }, [loads])[0];
        return [.. Bays.Select(bay =>
        {
            var response = responses[bay.Line];
            double start = response.At(bay.From).Deflection, slope = (response.At(bay.To).Deflection - start) / bay.Span, whole = lines[bay.Line][^1].To;
            double Sag(double place, Bending state) =>
                Math.Max(Math.Abs(state.Deflection) / whole, Math.Abs(state.Deflection - start - slope * (place - bay.From)) / bay.Span);
            var peaks = response.Peaks(bay.From, bay.To, (_, state) => state.Moment, (_, state) => state.Shear, Sag);
            return new BayForces(bay, Math.Abs(peaks[0].Value), Math.Abs(peaks[1].Value), peaks[2].Value, section(bay));
        })];
    }

    // Each point of a panel loads its nearest edge, which so gets a trapezium or a triangle.
    private static IEnumerable<GridLoad> OnEdge(double from, double to, double otherSide, int panels)
    {
        double reach = Math.Min(to - from, otherSide) / 2, peak = panels * reach;
        yield return new(from, from + reach, 0, peak);
        if (to - from - 2 * reach > Tolerance * Tolerance) yield return GridLoad.Even(from + reach, to - reach, peak);
        yield return new(to - reach, to, peak, 0);
    }

    private double FixityOf(Bay bay) => bay.Framing == Framing.Transverses ? layout.Plate.TransverseEnds : layout.Plate.GirderEnds;

    // Half of each of two spans of a longitudinal rests on a transverse.
    private IEnumerable<GridLoad> OnTransverse(Strip strip)
    {
        double longitudinal = OnEdge(0, layout.Bay, strip.Spacing, panels: 2).Sum(load => load.Force);
        return Enumerable.Range(0, strip.Panels).Select(panel => strip.From + panel * strip.Spacing).SelectMany((from, panel) =>
            OnEdge(from, from + strip.Spacing, layout.Bay, panels: 2).Concat(panel > 0 ? [GridLoad.Point(from, longitudinal)] : []));
    }
}
