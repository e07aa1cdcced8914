namespace FeSolver.Fem.Sections;

/// <param name="XY">The engineering shear strain.</param>
internal readonly record struct PlaneStrain(double X, double Y, double XY)
{
    /// <summary>The strain at a height, from three strains and three curvatures.</summary>
    public static PlaneStrain At(ReadOnlySpan<double> strains, double height) =>
        new(strains[0] + height * strains[3], strains[1] + height * strains[4], strains[2] + height * strains[5]);

    /// <summary>The same strain in axes whose x is (<paramref name="cos"/>, <paramref name="sin"/>) in these.</summary>
    public PlaneStrain Turned(double cos, double sin)
    {
        var tensor = new PlaneStress(X, Y, XY / 2).Turned(cos, sin);
        return new(tensor.X, tensor.Y, 2 * tensor.XY);
    }

    public PlaneStress StressIn(PlaneMaterial m) =>
        new(m.Q11 * X + m.Q12 * Y + m.Q13 * XY, m.Q12 * X + m.Q22 * Y + m.Q23 * XY, m.Q13 * X + m.Q23 * Y + m.Q33 * XY);
}
