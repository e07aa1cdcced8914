using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>Examines the whole structure for elastic buckling, in every case; see docs/stability.md.</summary>
internal static class StabilityCheck
{
    /// <param name="ship">What the model was meshed from; null for a deck.</param>
    public static StabilityResult Run(FeResults fe, IRuleSet[] rules, CheckSettings settings, ShipModel? ship, AnalysisOptions options, ParallelOptions parallel)
    {
        var subject = WholePlates.Of(fe.Subject, parallel);
        var regions = Region.Of(subject);
        var allowance = new MeshAllowance(subject, regions, parallel);
        var factors = new RequiredFactors(settings, rules[0].Pillars);
        CaseDemand Demand(CaseResult result, int index)
        {
            bool isDynamic = subject.DynamicCases.Contains(result.Case.Id);
            var byRole = Enum.GetValues<Role>().ToDictionary(role => role, role =>
                Array.Exists(rules, rule => subject.Scopes[index].Judges(rule.Name, role)) ? factors.Of(role, isDynamic) : 0);
            double[] required = Array.ConvertAll(regions, region => byRole[region.Item.Role]);
            return new(index, result, required, allowance.Of(FaceStresses.Of(fe.Subject.Model, result), required));
        }

        var demands = fe.Solution.Cases.Select(Demand).Where(demand => FeChecks.IsLoaded(demand.Result));
        var families = CaseFamily.Of(subject.Model, demands);
        var findings = families.ConvertAll(_ => new Findings());
        foreach (var alike in families.Zip(findings).GroupBy(pair => pair.First.Restraints)) Search(fe.Subject, regions, alike.Key, [.. alike], ship, options);

        var judges = families.Zip(findings).SelectMany(pair => pair.First.Cases, (pair, demand) => (Demand: demand, Found: pair.Second))
            .OrderBy(each => each.Demand.Index).Select(each => new StabilityJudge(subject, regions, each.Demand, each.Found)).ToList();
        return new([.. judges.SelectMany(judge => judge.Rows())], judges.SelectMany(judge => judge.Answered()).ToHashSet());
    }

    private static void Search(CheckSubject subject, Region[] regions, Restraints own, (CaseFamily Family, Findings Found)[] families, ShipModel? ship, AnalysisOptions options)
    {
        foreach (var (antisymmetric, restraints) in new Mirrors(subject.Mesh, own, ship).Choices(stopRigidMotions: true))
        {
            // The static solve has given the warnings that this would give.
            var analysis = new Lazy<ModalAnalysis>(() => new(subject.Model, restraints, options, new()));
            try
            {
                foreach (var (family, found) in families)
                {
                    try
                    {
                        new BucklingSearch(subject.Mesh, regions, analysis.Value, restraints, antisymmetric).Run(family, found);
                    }
                    catch (Exception failure) when (failure is UnsolvableException or InputException)
                    {
                        string modes = antisymmetric.Length == 0 ? "buckling modes" : $"modes that are antisymmetric about {MirrorPlane.List(antisymmetric)}";
                        found.StopAt(0, 0, $"the {modes} could not be found: {failure.Message}");
                    }
                }
            }
            finally
            {
                if (analysis.IsValueCreated) analysis.Value.Dispose();
            }
        }
    }
}
