using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Beams;

/// <summary>
/// The complementary energy of a beam section, for any length. Its unknowns are the six basic forces that an unloaded beam
/// can carry: axial force, torque, then the moment about y at A and at B, and about z at A and at B.
/// </summary>
internal sealed class BeamFlexibility
{
    // Three Gauss points are exact for a prismatic beam, and good to 1e-9 where a constant changes by this factor.
    private const double MaxChange = 1.1;
    private const int MaxHalvings = 24;

    private readonly BeamSection section;
    private readonly double[] timesLength = new double[36], overLength = new double[36], breaks;
    private readonly bool[] carried = [true, true, true, true, true, true];

    public BeamFlexibility(BeamSection section)
    {
        static SectionProperties AsRod(SectionProperties full) => new(full.Area, 0, 0, full.Torsion);
        this.section = section = !section.IsRod ? section : section with
        {
            Properties = AsRod(section.Properties),
            Taper = [.. section.Taper.Select(station => station with { Properties = AsRod(station.Properties) })],
        };
        (CentroidA, CentroidB) = (section.PropertiesAt(0).Centroid, section.PropertiesAt(1).Centroid);

        List<double> ends = [0];
        foreach (var (start, end) in section.Stretches()) Divide(start, end, MaxHalvings, ends);
        breaks = [.. ends];
        for (int piece = 1; piece < breaks.Length; piece++)
        {
            for (int point = 0; point < 3; point++) AddPoint(GaussPoint(breaks[piece - 1], breaks[piece], point));
        }
    }

    public SectionPoint CentroidA { get; }

    public SectionPoint CentroidB { get; }

    public bool Twists => carried[1];

    public bool BendsAboutY => carried[2];

    public bool BendsAboutZ => carried[4];

    /// <summary>False for a basic force that the section has no stiffness for.</summary>
    public bool Carries(int force) => carried[force];

    /// <summary>The 6 x 6 stiffness of the basic forces; zero for those not carried.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stiffness(double length, Span<double> k)
    {
        for (int i = 0; i < 36; i++) k[i] = carried[i / 6] && carried[i % 6] ? timesLength[i] * length + overLength[i] / length : 0;
        SmallMatrix.Invert(k, 6);
    }

    /// <summary>The section forces that go with basic forces, at a share of the length where the centroid is as given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SectionForces Carry(ReadOnlySpan<double> basic, double length, double share, SectionPoint centroid)
    {
        double axial = basic[0];
        SectionPoint rise = CentroidB - CentroidA, bow = CentroidA - centroid + rise * share;
        return new(
            axial,
            (basic[4] - basic[5] + axial * rise.Y) / length,
            (basic[3] - basic[2] + axial * rise.Z) / length,
            basic[1],
            basic[2] * (1 - share) + basic[3] * share + axial * bow.Z,
            basic[4] * (1 - share) + basic[5] * share - axial * bow.Y);
    }

    /// <summary>Finds the basic deformations under a load that is held at end A alone.</summary>
    /// <returns>The mean of its section forces over the length.</returns>
    public SectionForces Deform(in SpanLoad load, Span<double> deformations)
    {
        deformations.Clear();
        SectionForces mean = default;
        for (int piece = 1; piece < breaks.Length; piece++)
        {
            double start = breaks[piece - 1], end = breaks[piece];
            ReadOnlySpan<double> cuts = [start, Math.Clamp(load.Start, start, end), Math.Clamp(load.End, start, end)];
            for (int part = 0; part < 2; part++)
            {
                for (int point = 0; point < 3 && cuts[part + 1] > cuts[part]; point++)
                {
                    var (share, weight) = GaussPoint(cuts[part], cuts[part + 1], point);
                    var at = section.PropertiesAt(share);
                    var forces = load.Beyond(share, at.Centroid);
                    mean += forces * weight;
                    for (int i = 0; i < 6; i++)
                    {
                        var unit = Carry(Unit(i), load.Length, share, at.Centroid);
                        deformations[i] += weight * load.Length * (DirectWork(at, unit, forces) + ShearWork(at, unit, forces));
                    }
                }
            }
        }

        return mean;
    }

    /// <summary>Basic forces of which one is 1 and the others are 0.</summary>
    public static ReadOnlySpan<double> Unit(int force) => ((ReadOnlySpan<double>)[0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]).Slice(5 - force, 6);

    private static (double Share, double Weight) GaussPoint(double start, double end, int point) =>
        (start + (end - start) * (0.5 + (point - 1) * Math.Sqrt(0.15)), (end - start) * (point == 1 ? 8 : 5) / 18);

    private static double Over(double work, double stiffness) => stiffness > 0 ? work / stiffness : 0;

    private static void Divide(SectionStation start, SectionStation end, int halvings, List<double> ends)
    {
        static bool Steep(double a, double b) => Math.Max(a, b) > MaxChange * Math.Min(a, b);
        SectionProperties a = start.Properties, b = end.Properties;
        if (halvings == 0 || !(Steep(a.Area, b.Area) || Steep(a.InertiaY, b.InertiaY) || Steep(a.InertiaZ, b.InertiaZ) || Steep(a.Torsion, b.Torsion)))
        {
            ends.Add(end.Position);
            return;
        }

        var middle = new SectionStation((start.Position + end.Position) / 2, a.Towards(b, 0.5));
        Divide(start, middle, halvings - 1, ends);
        Divide(middle, end, halvings - 1, ends);
    }

    private void AddPoint((double Share, double Weight) point)
    {
        var at = section.PropertiesAt(point.Share);
        var (young, shear, _, _) = section.Material;
        ReadOnlySpan<double> rigidity = [young * at.Area, shear * at.Torsion, young * at.InertiaY, young * at.InertiaY, young * at.InertiaZ, young * at.InertiaZ];
        for (int i = 0; i < 6; i++)
        {
            carried[i] &= rigidity[i] > 0;
            var first = Carry(Unit(i), 1, point.Share, at.Centroid);
            for (int j = 0; j < 6; j++)
            {
                var second = Carry(Unit(j), 1, point.Share, at.Centroid);
                timesLength[6 * i + j] += point.Weight * DirectWork(at, first, second);
                overLength[6 * i + j] += point.Weight * ShearWork(at, first, second);
            }
        }
    }

    private double DirectWork(SectionProperties at, in SectionForces a, in SectionForces b) =>
        Over(a.Axial * b.Axial, section.Material.Young * at.Area)
        + Over(a.Torque * b.Torque, section.Material.Shear * at.Torsion)
        + Over(at.StressSlope(a.MomentY, a.MomentZ).Dot(new(-b.MomentZ, b.MomentY)), section.Material.Young);

    private double ShearWork(SectionProperties at, in SectionForces a, in SectionForces b) =>
        Over(Over(a.ShearY * b.ShearY, at.ShearFactorY) + Over(a.ShearZ * b.ShearZ, at.ShearFactorZ), section.Material.Shear * at.Area);
}
