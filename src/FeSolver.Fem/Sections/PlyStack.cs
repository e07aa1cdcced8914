namespace FeSolver.Fem.Sections;

/// <summary>
/// Classical lamination theory for a stack scaled to unit thickness. Transverse shear follows from equilibrium in
/// cylindrical bending along each of the laminate's axes, which gives 5/6 for a solid plate and G d^2 / c for a sandwich.
/// </summary>
internal sealed class PlyStack
{
    private readonly Layer[] layers;
    private readonly ShearProfile[] alongX, alongY;
    private readonly FailureTheory theory;

    public PlyStack(LaminateSection section)
    {
        theory = section.Theory;
        double thickness = section.Thickness, height = section.Bottom / thickness ?? -0.5;
        layers = new Layer[section.Plies.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            var ply = section.Plies[i];
            var (sin, cos) = Math.SinCos(ply.Angle);
            layers[i] = new(ply.Material, InLaminateAxes(ply.Material, cos, sin), cos, sin, height, height + ply.Thickness / thickness);
            height = layers[i].Top;
        }

        alongX = ShearProfiles(material => material.Q11);
        alongY = ShearProfiles(material => material.Q22);
        for (int i = 0; i < layers.Length; i++) ShearFlexibility += FlexibilityOf(i);
    }

    public int Count => layers.Length;

    public ShearMatrix ShearFlexibility { get; }

    public void AddStiffness(double[] matrix)
    {
        foreach (var layer in layers)
        {
            SectionStiffness.AddBlock(matrix, 0, 0, layer.Turned, layer.Depth);
            SectionStiffness.AddBlock(matrix, 0, 3, layer.Turned, layer.Depth * layer.Middle);
            SectionStiffness.AddBlock(matrix, 3, 0, layer.Turned, layer.Depth * layer.Middle);
            SectionStiffness.AddBlock(matrix, 3, 3, layer.Turned, layer.SecondMoment(0));
        }
    }

    /// <summary>Stress on the two outer faces, in the laminate's axes.</summary>
    /// <param name="strains">Three strains, then three curvatures times the thickness.</param>
    public ShellStress Faces(ReadOnlySpan<double> strains) => new(
        PlaneStrain.At(strains, layers[0].Bottom).StressIn(layers[0].Turned),
        PlaneStrain.At(strains, layers[^1].Top).StressIn(layers[^1].Turned));

    /// <param name="shearX">The transverse shear force over the thickness, in the laminate's axes.</param>
    public PlyStress StressOf(int shell, int ply, ReadOnlySpan<double> strains, double shearX, double shearY)
    {
        var (material, _, cos, sin, bottom, top) = layers[ply];
        PlaneStrain below = PlaneStrain.At(strains, bottom).Turned(cos, sin), above = PlaneStrain.At(strains, top).Turned(cos, sin);
        double index = Math.Max(PlyFailure.Index(theory, material, below), PlyFailure.Index(theory, material, above));
        double middle = layers[ply].Middle, x = shearX * alongX[ply].At(middle), y = shearY * alongY[ply].At(middle);
        return new(shell, ply, (below.StressIn(material) + above.StressIn(material)) * 0.5, index)
        {
            Shear1Z = cos * x + sin * y,
            Shear2Z = cos * y - sin * x,
        };
    }

    private static PlaneMaterial InLaminateAxes(PlaneMaterial material, double cos, double sin)
    {
        PlaneStress Under(PlaneStrain strain) => strain.Turned(cos, sin).StressIn(material).Turned(cos, -sin);
        PlaneStress x = Under(new(1, 0, 0)), y = Under(new(0, 1, 0)), xy = Under(new(0, 0, 1));
        return new(x.X, x.Y, x.XY, y.Y, y.XY, xy.XY, material.Density);
    }

    private ShearProfile[] ShearProfiles(Func<PlaneMaterial, double> modulus)
    {
        var profiles = new ShearProfile[layers.Length];
        double axial = layers.Sum(layer => modulus(layer.Turned) * layer.Depth);
        if (!(axial > 0)) return profiles;
        double neutral = layers.Sum(layer => modulus(layer.Turned) * layer.Depth * layer.Middle) / axial;
        double bending = layers.Sum(layer => modulus(layer.Turned) * layer.SecondMoment(neutral));
        double stress = 0;
        for (int i = 0; i < layers.Length; i++)
        {
            double curve = modulus(layers[i].Turned) / (2 * bending), arm = layers[i].Bottom - neutral;
            profiles[i] = new(stress + curve * arm * arm, curve, neutral);
            stress = profiles[i].At(layers[i].Top);
        }

        return profiles;
    }

    private ShearMatrix FlexibilityOf(int ply)
    {
        var layer = layers[ply];
        var (along, _, across) = ShearMatrix.FlexibilityOf(layer.Material);
        double cc = layer.Cos * layer.Cos, ss = layer.Sin * layer.Sin, cs = layer.Cos * layer.Sin;
        ShearMatrix sum = default;

        // Three Gauss points integrate the squared parabolas exactly.
        for (int point = -1; point <= 1; point++)
        {
            double height = layer.Middle + point * Math.Sqrt(0.15) * layer.Depth, x = alongX[ply].At(height), y = alongY[ply].At(height);
            sum += new ShearMatrix(x * x * (cc * along + ss * across), x * y * cs * (along - across), y * y * (ss * along + cc * across))
                * (layer.Depth * (point == 0 ? 8 : 5) / 18);
        }

        return sum;
    }

    private readonly record struct Layer(PlaneMaterial Material, PlaneMaterial Turned, double Cos, double Sin, double Bottom, double Top)
    {
        public double Depth => Top - Bottom;

        public double Middle => (Top + Bottom) / 2;

        public double SecondMoment(double about) => Depth * (Depth * Depth / 12 + (Middle - about) * (Middle - about));
    }

    /// <summary>The parabola of transverse shear stress through one ply, under a unit shear force.</summary>
    private readonly record struct ShearProfile(double Peak, double Curve, double Neutral)
    {
        public double At(double height) => Peak - Curve * (height - Neutral) * (height - Neutral);
    }
}
