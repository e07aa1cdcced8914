using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks;

/// <summary>A stress that tends to buckle an item, and the stress at which it buckles, in MPa.</summary>
internal sealed record BucklingFinding(Finding Acting, double Critical);

/// <summary>Screening by the classical elastic formulas with the Johnson-Ostenfeld correction. It is no society's method.</summary>
internal static class Buckling
{
    /// <summary>The von Mises stress of a panel's compression and shear, against that at which the same mix buckles it.</summary>
    public static BucklingFinding OfPanel(CheckSubject subject, PanelShape panel, Material material, CaseResult result)
    {
        var (stress, thickness) = Membrane(subject, panel, result);
        var acting = new Finding(stress.VonMises, panel.Centre);
        if (panel.IsCurved || panel.LongSidesHeld + panel.ShortSidesHeld == 0)
        {
            string reason = panel.IsCurved ? "the panel is too curved for a flat plate's buckling formulas" : "the panel has no supported side";
            return new(acting with { Gap = reason }, material.Proof);
        }

        double poisson = material.Poisson, slenderness = thickness / panel.ShortSide;
        double reference = Math.PI * Math.PI * material.Young / (12 * (1 - poisson * poisson)) * slenderness * slenderness;
        var mix = acting.Value > 0 ? stress : new PlaneStress(1, 0, 0);
        double elastic = mix.VonMises * reference * CriticalStress.Coefficient(mix, panel.LongSide / panel.ShortSide, panel.LongSidesHeld, panel.ShortSidesHeld, poisson);
        string note = panel.LongSidesHeld + panel.ShortSidesHeld < 4 ? "the panel has a free side"
            : panel.HasFreeEdge ? "the panel has an opening, whose weakening is not screened"
            : "";
        return new(acting with { Note = note }, CriticalStress.JohnsonOstenfeld(elastic, material.Proof));
    }

    // The uniform stresses, compression positive and tension left out, that stand for the panel's field; and its least thickness.
    private static (PlaneStress Stress, double Thickness) Membrane(CheckSubject subject, PanelShape panel, CaseResult result)
    {
        var mesh = subject.Mesh;
        double least = double.PositiveInfinity, area = 0, x = 0, y = 0, xx = 0, yy = 0, alongByY = 0, acrossByX = 0;
        var sum = default(PlaneStress);
        foreach (int shell in panel.Shells)
        {
            var (at, axes) = (panel.Axes.ToLocal(mesh.Centre(shell) - panel.Centre), ShellGeometry.AxesOf(mesh.Model, shell));
            double cos = axes.X.Dot(panel.Axes.X), sin = axes.Y.Dot(panel.Axes.X), norm = Math.Max(Math.Sqrt(cos * cos + sin * sin), 1e-9);
            double thickness = ShellGeometry.Thickness(mesh.Model, shell), weight = mesh.Area(shell);
            var force = result.ShellStresses[shell].Membrane.Turned(cos / norm, sin / norm) * (-thickness * weight);
            sum += axes.Z.Dot(panel.Axes.Z) < 0 ? force with { XY = -force.XY } : force;
            (least, area, x, y) = (Math.Min(least, thickness), area + weight, x + weight * at.X, y + weight * at.Y);
            (xx, yy) = (xx + weight * at.X * at.X, yy + weight * at.Y * at.Y);
            (alongByY, acrossByX) = (alongByY + force.X * at.Y, acrossByX + force.Y * at.X);
        }

        double Edge(double moment, double total, double first, double second, double side) => second - first * first / area is var spread && spread > 1e-3 * area * side * side
            ? Math.Abs(moment - total * first / area) / spread * side / 2
            : 0;

        var stress = new PlaneStress(
            Uniform(sum.X / area, Edge(alongByY, sum.X, y, yy, panel.ShortSide)), Uniform(sum.Y / area, Edge(acrossByX, sum.Y, x, xx, panel.LongSide)), sum.XY / area);
        return (stress * (subject.Megapascal / least), least);
    }

    // Compression that varies linearly by "swing" each side of its mean, by the classical coefficient for an edge ratio psi.
    private static double Uniform(double mean, double swing)
    {
        double peak = mean + swing, psi = (mean - swing) / peak;
        return peak <= 0 ? 0 : 4 * peak / (psi >= 0 ? 8.2 / (1.05 + psi) : psi >= -1 ? 7.81 - 6.29 * psi + 9.78 * psi * psi : 5.97 * (1 - psi) * (1 - psi));
    }
}
