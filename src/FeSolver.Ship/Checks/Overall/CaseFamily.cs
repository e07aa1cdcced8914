using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>What one load case must show.</summary>
/// <param name="Index">Into the solution's cases.</param>
/// <param name="Required">For each region, the factor that it must reach; zero if the case does not judge it.</param>
internal sealed record CaseDemand(int Index, CaseResult Result, double[] Required, Allowance[] Allowances)
{
    /// <summary>Its loads over those of the case that is searched for it.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The factor, on the loads that are searched, above which a mode of this region is sure to pass.</summary>
    public double Clear(int region) => Scale * Required[region] * Allowances[region].Total;

    /// <summary>Whether the case judges a mode, and the mode is not just the mesh's.</summary>
    public bool Counts(Buckle buckle) => Required[buckle.Region] > 0 && !(IsLow(buckle) && Allowances[buckle.Region].Excuses(buckle, Scale * Required[buckle.Region]));

    public bool Fails(Buckle buckle) => IsLow(buckle) && Counts(buckle);

    private bool IsLow(Buckle buckle) => buckle.Factor < Scale * Required[buckle.Region];
}

/// <summary>Cases whose stresses are multiples of each other's. They have the same modes, so one search serves them all.</summary>
/// <param name="Lead">The case that is searched.</param>
internal sealed record CaseFamily(CaseResult Lead, Restraints Restraints, List<CaseDemand> Cases)
{
    /// <summary>What rounding may leave between two solutions, as a share of either.</summary>
    private const double Rounding = 1e-6;

    public static List<CaseFamily> Of(FeModel model, IEnumerable<CaseDemand> demands)
    {
        List<CaseFamily> families = [];
        foreach (var demand in demands)
        {
            var loads = demand.Result.Case;
            var restraints = Combinations.TermsOf(model, loads).Select(term => term.Loads).FirstOrDefault(loads).Restraints;
            var (family, scale) = families.Where(each => each.Restraints == restraints)
                .Select(each => (each, Scale: Multiple(demand.Result, each.Lead))).FirstOrDefault(pair => pair.Scale > 0);
            if (family != null) family.Cases.Add(demand with { Scale = scale });
            else families.Add(new(demand.Result, restraints, [demand]));
        }

        return families;
    }

    /// <summary>The factor below which the modes of these regions matter.</summary>
    public double Ceiling(IEnumerable<int> regions) => regions.SelectMany(_ => Cases, (region, demand) => demand.Clear(region)).DefaultIfEmpty().Max();

    // A load along a beam changes its forces whether or not its nodes move, so both must agree.
    private static double Multiple(CaseResult result, CaseResult of)
    {
        static IEnumerable<double> Forces(CaseResult each) => each.BeamForces.SelectMany(ends => new[] { ends.A, ends.B })
            .SelectMany(end => new[] { end.Axial, end.MomentY, end.MomentZ });

        double scale = result.Displacements.Zip(of.Displacements, (a, b) => a * b).Sum() / of.Displacements.Sum(b => b * b);
        bool Agree(IEnumerable<double> own, IEnumerable<double> other) =>
            own.Zip(other, (a, b) => (a - scale * b) * (a - scale * b)).Sum() <= Rounding * Rounding * own.Sum(a => a * a);
        return scale > 0 && Agree(result.Displacements, of.Displacements) && Agree(Forces(result), Forces(of)) ? scale : 0;
    }
}
