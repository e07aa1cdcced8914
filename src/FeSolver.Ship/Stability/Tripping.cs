using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Stability;

/// <summary>A flat bar, tee, angle or bulb that twists about its foot against its plating, by IACS UR S35, Sec 5 [2.3.4]; in mm and MPa.</summary>
internal sealed class Tripping
{
    /// <summary>The rule's initial sway of the flange, over the length of a half-wave.</summary>
    private const double Imperfection = 1e-4;

    private readonly Material material;
    private readonly double length, webHeight, flangeHeight, polar, torsion, warping, fixity, toe;

    /// <param name="length">Between the points that hold it upright.</param>
    public Tripping(Profile profile, Material material, double length, double spacing, double plateThickness)
    {
        var (shape, height, web, width, flange) = profile.Equivalent();
        double webArea = height * web, flangeArea = width * flange, area = webArea + flangeArea;
        (this.material, this.length, webHeight) = (material, length, height);
        flangeHeight = height + flange / 2;
        polar = webArea * height * height / 3 + flangeArea * flangeHeight * flangeHeight;
        torsion = Torsion(height, web) + Torsion(width, flange);
        double plating = 3 * spacing / Math.Pow(plateThickness, 3);
        fixity = 1 / (shape == ProfileShape.FlatBar ? plating : plating + 2 * height / Math.Pow(web, 3));
        if (shape == ProfileShape.FlatBar)
        {
            (warping, toe) = (Math.Pow(webArea, 3) / 36, web / 2);
        }
        else if (shape == ProfileShape.Tee)
        {
            (warping, toe) = (Math.Pow(width, 3) * flange * flangeHeight * flangeHeight / 12, width / 2);
        }
        else
        {
            double sideways = (flangeArea * width * width + webArea * web * web) / 3 - Math.Pow(flangeArea * width + webArea * web, 2) / (4 * area);
            warping = (Math.Pow(flangeArea, 3) + Math.Pow(webArea, 3)) / 36 + flangeHeight * flangeHeight * sideways;
            toe = width - (height * web * web + flange * width * width) / (2 * area);
        }

        Waves = 1;
        while (Elastic(Waves + 1) < Elastic(Waves)) Waves++;
    }

    /// <summary>The number of half-waves with the lowest elastic stress.</summary>
    public int Waves { get; }

    /// <summary>A box or a tube is too stiff in torsion to trip.</summary>
    public static bool AppliesTo(Profile profile) => profile.Shape is not (ProfileShape.Box or ProfileShape.Tube);

    /// <summary>The even compression at which it trips in a number of half-waves: the rule's sigma ET.</summary>
    public double Elastic(int waves)
    {
        double square = Math.Pow(waves * Math.PI / length, 2);
        return material.Young / polar * (square * warping + torsion / (2 * (1 + material.Poisson)) + fixity / square);
    }

    /// <summary>What the growth of the initial twist adds at the flange's toe, under a compression below the elastic one: the rule's sigma w.</summary>
    public double WarpingStress(double compression, int waves) => compression <= 0 ? 0 : InitialStress(waves) * (1 / (1 - compression / Elastic(waves)) - 1);

    /// <summary>The compression that reaches the proof stress together with its <see cref="WarpingStress"/>.</summary>
    public double Strength(int waves)
    {
        double elastic = Elastic(waves);
        double sum = material.Proof + elastic + InitialStress(waves);
        double product = material.Proof * elastic;
        return 2 * product / (sum + Math.Sqrt(sum * sum - 4 * product));
    }

    private static double Torsion(double side, double other)
    {
        double wide = Math.Max(side, other), thin = Math.Min(side, other);
        return thin > 0 ? wide * Math.Pow(thin, 3) * (1 - 0.63 * thin / wide) / 3 : 0;
    }

    private double InitialStress(int waves)
    {
        double twist = Imperfection * length / (waves * webHeight);
        return material.Young * toe * flangeHeight * twist * Math.Pow(waves * Math.PI / length, 2);
    }
}
