using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Vibration;

/// <summary>Puts the outfit on the plating, as mass that adds no stiffness.</summary>
internal static class Outfit
{
    /// <summary>The same nodes and elements, with further sections for the shells that carry some.</summary>
    /// <exception cref="InputException">An entry covers no plating.</exception>
    public static FeModel On(Coverage coverage, OutfitMass[] outfit)
    {
        var (mesh, millimetre) = (coverage.Mesh, coverage.Millimetre);

        // With the newton as the unit of force, the unit of mass is the tonne beside the mm and the kg beside the metre.
        double tonne = millimetre;
        var perArea = new double[mesh.ShellCount];
        foreach (var entry in outfit)
        {
            var covered = coverage.Of(entry.Area);
            double density = tonne * entry.Amount * (entry.IsTotal ? 1 / covered.Sum(cover => cover.Area) : millimetre * millimetre);
            foreach (var (shell, area) in covered) perArea[shell] += density * (area / mesh.Area(shell));
        }

        var laden = Enumerable.Range(0, perArea.Length).Where(shell => perArea[shell] > 0);
        return WithSections(mesh.Model, laden.GroupBy(shell => perArea[shell]), (section, mass) => section with { AddedMass = section.AddedMass + mass });
    }

    /// <summary>Gives each group of shells changed copies of their sections.</summary>
    public static FeModel WithSections<T>(FeModel model, IEnumerable<IGrouping<T, int>> groups, Func<ShellSection, T, ShellSection> change)
    {
        Shell[] shells = [.. model.Shells];
        List<ShellSection> sections = [.. model.ShellSections];
        foreach (var group in groups)
        {
            foreach (var alike in group.GroupBy(shell => model.Shells[shell].Section))
            {
                foreach (int shell in alike) shells[shell] = shells[shell] with { Section = sections.Count };
                sections.Add(change(model.ShellSections[alike.Key], group.Key));
            }
        }

        return model with { Shells = shells, ShellSections = [.. sections] };
    }
}
