using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks;

/// <summary>Sets the stresses that one load case puts in plates and members against <see cref="BucklingRule"/>.</summary>
internal sealed class CapacityCheck(CheckSubject subject, CaseResult result, BucklingRule rule)
{
    /// <summary>Half-waves down to a span over this are tried at least, since bending compresses a flange over a part of the span.</summary>
    private const int LeastWaves = 4;

    /// <summary>The flange's stress is read at this many places in the shortest half-wave.</summary>
    private const int StepsInWave = 6;

    private readonly Lazy<double[]> pressures = new(() => Pressures(subject, result.Case));

    /// <summary>The utilisation of a field and that allowed; null if it has more than one free side, for which the rule has no case.</summary>
    /// <param name="thickness">In the model's units.</param>
    public (Finding Acting, RuleValue Allowed)? OfPlate(PlateField field, StressSample[] samples, double thickness, Material material)
    {
        if (field.LongSidesHeld + field.ShortSidesHeld < 3) return null;
        var plate = new PlateCapacity(field.LongSide, field.ShortSide, thickness, material)
        {
            HasStraightEdges = field.HasStraightEdges,
            Free = field.LongSidesHeld < 2 ? FreeSide.Long : field.ShortSidesHeld < 2 ? FreeSide.Short : FreeSide.None,
            ShearShare = field.ShearShare,
        };

        // The rule takes the plain mean, in which opposite shears would cancel.
        var stress = StressFit.Reference(samples, field.LongSide, field.ShortSide) with { Shear = StressFit.Shear(samples) };
        if (double.IsNaN(stress.VonMises)) return (new(double.NaN, field.Centre), Allowed(material));
        string method = Notes.Join(field.IsBesideOpening ? "the plating beside an opening" : "", field.HasStraightEdges ? "method A" : "method B");
        return (new(stress.HasCompression ? plate.Utilisation(stress) : 0, field.Centre, method), Allowed(material));
    }

    /// <summary>The utilisation of a stiffener with its plating, and that allowed.</summary>
    public (Finding Acting, RuleValue Allowed) OfStiffener(PlatedMember member)
    {
        var samples = member.PlatingStresses(result);
        var stress = StressFit.Reference(samples, 1, 1) with { Along = StressFit.Mean(samples, at => at.Stress.X) };
        double pressure = member.Pressure(pressures.Value);
        IEnumerable<Finding> Modes(StiffenerCapacity capacity) =>
        [
            new(capacity.StiffenerSide(), member.Strip.Centre, "the profile's edge governs"),
            new(capacity.PlateSide(), member.Strip.Centre, "the plating governs"),
            new(1 / capacity.PanelFactor, member.Strip.Centre, "the stiffened panel as a whole governs"),
        ];

        var worst = double.IsNaN(stress.VonMises) ? new(double.NaN, member.Strip.Centre)
            : member.Stiffeners.SelectMany(stiffener => Modes(new(stiffener, stress, pressure))).MaxBy(found => found.Value)!;
        return (worst.Value == 0 ? worst with { Note = "" } : worst, Allowed(member.Stiffeners[0].Material));
    }

    /// <summary>The flange's mean compression in MPa over the half-wave in which it is nearest to tripping, and that allowed.</summary>
    public (Finding Acting, RuleValue Allowed) OfTripping(PlatedMember member)
    {
        int most = Math.Max(LeastWaves, member.Stiffeners.Max(stiffener => stiffener.Tripping.Waves));
        double[] stresses = member.EdgeCompression(result, StepsInWave * most);
        var sums = new double[stresses.Length + 1];
        for (int step = 0; step < stresses.Length; step++) sums[step + 1] = sums[step] + stresses[step];

        (double Stress, double Strength) InWaves(int waves)
        {
            int steps = Math.Min(stresses.Length, member.Extents * stresses.Length / waves);
            double highest = Enumerable.Range(0, sums.Length - steps).Max(first => sums[first + steps] - sums[first]) / steps;
            return (highest, member.Stiffeners.Min(stiffener => stiffener.Tripping.Strength(waves)));
        }

        var (stress, strength) = Enumerable.Range(1, most).Select(InWaves).MaxBy(mode => mode.Stress / mode.Strength);
        const string Extension = "setting the rule's tripping strength against the flange's own stress is FeSolver's extension";
        return (new(stress, member.Strip.Centre, Extension), Allowed(member.Stiffeners[0].Material).Times(strength));
    }

    // On each shell, along its normal.
    private static double[] Pressures(CheckSubject subject, LoadCase loadCase)
    {
        var mesh = subject.Mesh;
        var sums = new double[mesh.ShellCount];
        foreach (var (term, factor) in ElementStresses.Terms(subject.Model, loadCase))
        {
            foreach (var (shell, a, b, c, d, direction) in term.Pressures)
            {
                double mean = mesh.CornerCount(shell) == 3 ? (a + b + c) / 3 : (a + b + c + d) / 4;
                sums[shell] += factor * mean * (direction == default ? 1 : direction.Dot(mesh.Normal(shell)));
            }
        }

        return sums;
    }

    private RuleValue Allowed(Material material) => rule.Allowed(subject.DynamicCases.Contains(result.Case.Id), material);
}
