namespace FeSolver.Studies.Midship;

/// <summary>The heights between which the neutral axis lies. What depends on it is given at its least over them.</summary>
internal readonly record struct AxisRange(double Low, double High)
{
    public double Middle => (Low + High) / 2;

    public static implicit operator AxisRange(double height) => new(height, height);
}

/// <summary>What the whole section must carry as a beam, in N and mm.</summary>
internal sealed class HullGirder
{
    private readonly (double Height, double Share)[] upperFibres;
    private readonly double modulusAsked, inertiaAsked;

    public HullGirder(MidshipProblem problem)
    {
        var (rules, given, depth) = (problem.Rules, problem.Girder, problem.Ship.Depth);
        (Sagging, Hogging) = (given.Sagging ?? rules.Loads.Sagging, given.Hogging ?? rules.Loads.Hogging);
        (RequiredModulus, RequiredInertia) = (given.Modulus ?? rules.RequiredModulus(Math.Max(Sagging, Hogging)), given.Inertia ?? rules.RequiredInertia);
        modulusAsked = problem.Checks.Contains(MidshipCheck.HullModulus) ? RequiredModulus : 0;
        inertiaAsked = problem.Checks.Contains(MidshipCheck.HullInertia) ? RequiredInertia : 0;
        var coamings = problem.Panels.SelectMany(panel => panel.Ends).Where(end => end.Y > depth).Select(end => (end.Y, rules.CoamingShare(end.X)));
        upperFibres = given.ModulusAt is { } height ? [(height, 1)] : [(depth, 1), .. coamings.Distinct()];
    }

    public double Sagging { get; }

    public double Hogging { get; }

    public double RequiredModulus { get; }

    public double RequiredInertia { get; }

    /// <summary>From the neutral axis to the keel or the upper fibre, whichever is farther.</summary>
    public double Lever(AxisRange axis)
    {
        double lever = axis.Low;
        foreach (var (height, share) in upperFibres) lever = Math.Max(lever, (height - axis.High) * share);
        return lever;
    }

    /// <summary>The inertia that the chosen checks of the whole section ask for.</summary>
    public double Need(AxisRange axis) => Math.Max(inertiaAsked, modulusAsked * Lever(axis));

    /// <summary>The panel's highest compression, and its highest stress of either sign, each times the section's inertia.</summary>
    public (double Compression, double Stress) Bending(SectionPanel panel, AxisRange axis)
    {
        double above = Math.Max(0, panel.Top - axis.High), below = Math.Max(0, axis.Low - panel.Bottom);
        return (Math.Max(Sagging * above, Hogging * below), Math.Max(Sagging, Hogging) * Math.Max(above, below));
    }

    /// <summary>The inertia at which the strake is just strong enough.</summary>
    public double Need(SectionPanel panel, Strake strake, AxisRange axis)
    {
        var (compression, stress) = Bending(panel, axis);
        return Math.Max(compression / strake.MostCompression, stress / strake.MostStress);
    }
}
