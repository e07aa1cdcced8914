using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>The section forces along one beam element, by statics from its end forces and the loads on it.</summary>
internal readonly struct BeamDiagram(BeamGeometry geometry, BeamForces ends, BeamLoad[] loads)
{
    private const int Steps = 16;

    /// <summary>Shares of the length that include the ends and both sides of every step in the load.</summary>
    public IEnumerable<double> Stations => Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps)
        .Concat(loads.SelectMany(load => new[] { load.Start - 1e-9, load.End + 1e-9 }).Where(share => share is > 0 and < 1));

    /// <summary>
    /// Under loads that run from end to end the forces are cubic, and so stay between the ends' and these two, the inner control points of
    /// their Bézier curve. Null under any other load.
    /// </summary>
    public (SectionForces, SectionForces)? Hull()
    {
        if (!Array.TrueForAll(loads, load => load is { Start: 0, End: 1 })) return null;
        SectionForces near = At(1.0 / 3), far = At(2.0 / 3);
        return (ends.A * (-5.0 / 6) + near * 3 + far * -1.5 + ends.B * (1.0 / 3), ends.B * (-5.0 / 6) + far * 3 + near * -1.5 + ends.A * (1.0 / 3));
    }

    public SectionForces At(double share)
    {
        var (a, b, axes, length) = (ends.A, ends.B, geometry.Axes, geometry.Length);
        if (share is 0 or 1) return share == 0 ? a : b;
        Vec3 forceA = new(a.Axial, a.ShearY, a.ShearZ), forceB = new(b.Axial, b.ShearY, b.ShearZ), force = Vec3.Lerp(forceA, forceB, share);
        var moment = Vec3.Lerp(new(a.Torque, a.MomentY, a.MomentZ), new(b.Torque, b.MomentY, b.MomentZ), share);
        var unexplained = forceA - forceB;
        foreach (var load in loads)
        {
            if (load.Start == load.End) Add(load, load.Start, load.AtStart);
            Spread(load, load.Start, Math.Min(load.End, share));
            Spread(load, Math.Max(load.Start, share), load.End);
        }

        // What the listed loads leave over is the beam's own weight, which is uniform.
        moment -= Vec3.UnitX.Cross(unexplained) * (length * share * (1 - share) / 2);
        return new(force.X, force.Y, force.Z, moment.X, moment.Y, moment.Z);

        // Two Gauss points are exact for a linear load on one side of the station.
        void Spread(BeamLoad load, double from, double to)
        {
            for (int side = -1; side <= 1 && to > from; side += 2)
            {
                double at = (from + to + side * Corners.Gauss * (to - from)) / 2;
                Add(load, at, Vec3.Lerp(load.AtStart, load.AtEnd, (at - load.Start) / (load.End - load.Start)) * ((to - from) * length / 2));
            }
        }

        void Add(BeamLoad load, double at, Vec3 value)
        {
            Vec3 local = axes.ToLocal(value), step = local * (share < at ? share : share - 1);
            if (load.IsMoment)
            {
                moment += step;
                return;
            }

            (force, unexplained) = (force + step, unexplained - local);
            moment -= Vec3.UnitX.Cross(local) * (length * Math.Min(share, at) * (1 - Math.Max(share, at)));
        }
    }
}
