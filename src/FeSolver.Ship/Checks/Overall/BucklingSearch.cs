using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing;
using FeSolver.Sparse.Eigen;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>What the searches of one family of cases have found.</summary>
internal sealed class Findings
{
    public List<Buckle> Buckles { get; } = [];

    /// <summary>No mode of plating or of a member below this factor was missed.</summary>
    public double CompleteBelow { get; private set; } = double.PositiveInfinity;

    public double PillarsCompleteBelow { get; private set; } = double.PositiveInfinity;

    /// <summary>Why a search stopped short.</summary>
    public string Shortfall { get; private set; } = "";

    public void StopAt(double factor, double ofPillars, string reason) =>
        (CompleteBelow, PillarsCompleteBelow, Shortfall) = (Math.Min(CompleteBelow, factor), Math.Min(PillarsCompleteBelow, ofPillars), reason);
}

/// <summary>Finds the modes that matter under one set of restraints. Where there are none, it costs one factorisation.</summary>
/// <param name="antisymmetric">The planes at which these restraints are the opposite of the model's.</param>
internal sealed class BucklingSearch(MeshTopology mesh, Region[] regions, ModalAnalysis analysis, Restraints restraints, MirrorPlane[] antisymmetric)
{
    /// <summary>The modes of one search, and of a search that is repeated because none of those failed.</summary>
    private const int FewModes = 16, ManyModes = 96;

    private const int MostRounds = 8;

    private const string Crowded = "too many modes lie near or below the required factor to find them all; "
        + "stiffen what 'fesolver buckle' lists first, or use a finer mesh there";
    private const string Unconverged = "the search for buckling modes did not converge; look for stiffnesses that differ by many orders";

    private readonly ModeOwners owners = new(mesh, regions);
    private readonly ILookup<bool, int> isPillar = Enumerable.Range(0, regions.Length).ToLookup(region => regions[region].Item.Role == Role.Pillar);

    /// <summary>
    /// One weak panel can have more modes than a search finds. So what has failed is kept from buckling, and the search is repeated.
    /// A restraint only raises a factor, so what fails then fails without it too.
    /// </summary>
    public void Run(CaseFamily family, Findings findings)
    {
        double ofPillars = family.Ceiling(isPillar[true]), ofOthers = family.Ceiling(isPillar[false]);
        HashSet<int> failed = [];
        for (int round = 1, count = FewModes; ; round++)
        {
            using var held = failed.Count == 0 ? null
                : analysis.Under(Holds.Unturning(mesh.Model, restraints, failed.SelectMany(region => regions[region].Nodes(mesh))), new());
            var current = held ?? analysis;
            var set = current.Buckling(family.Lead, ModeRange.Below(Math.Max(ofPillars, ofOthers), count));
            var found = Owned(current, set, family.Lead);
            findings.Buckles.AddRange(found);
            if (set.End == SearchEnd.Limit) return;

            int known = failed.Count;
            failed.UnionWith(found.Where(buckle => family.Cases.Exists(demand => demand.Fails(buckle))).Select(buckle => buckle.Region));
            bool isCrowded = set.End == SearchEnd.Count, mayGoOn = isCrowded && round < MostRounds && set.CompleteBelow < ofOthers;
            if (mayGoOn && failed.Count > known) continue;
            if (mayGoOn && count < ManyModes)
            {
                count = ManyModes;
                continue;
            }

            double pillars = isCrowded && set.CompleteBelow < ofPillars ? PillarsAlone(current, family.Lead, set, ofPillars, findings) : set.CompleteBelow;
            findings.StopAt(set.CompleteBelow, pillars, isCrowded ? Crowded : Unconverged);
            return;
        }
    }

    private List<Buckle> Owned(ModalAnalysis current, ModeSet set, CaseResult prestress) =>
    [
        .. set.Modes.Zip(current.StrainEnergy(set.Modes), (mode, strain) => owners.Of(mode, strain, prestress))
            .SelectMany(buckles => buckles, (_, buckle) => buckle with { Antisymmetric = antisymmetric }),
    ];

    // Sound panels can have hundreds of modes below the pillars' higher factor. Raising the pillars' forces alone leaves those out.
    private double PillarsAlone(ModalAnalysis current, CaseResult lead, ModeSet crowd, double ceiling, Findings findings)
    {
        int[] elements = [.. isPillar[true].SelectMany(region => regions[region].Elements)];
        if (Array.Exists(elements, mesh.IsShell)) return crowd.CompleteBelow;

        var forces = new BeamForces[lead.BeamForces.Length];
        foreach (int beam in elements.Select(element => element - mesh.ShellCount)) forces[beam] = lead.BeamForces[beam];
        var alone = new CaseResult(new(lead.Case.Id, lead.Case.Name, restraints))
        {
            Displacements = new double[lead.Displacements.Length],
            Reactions = [],
            ShellStresses = [],
            BeamForces = forces,
        };

        // The rest keeps the stresses of the case, unless those buckle it.
        double preload = crowd.Modes is [{ Value: > 1 }, ..] ? 1 : 0;
        var set = current.Buckling(alone, ModeRange.Below(ceiling - preload, ManyModes), preload > 0 ? lead : null);
        findings.Buckles.AddRange(Owned(current, set, alone).Where(buckle => regions[buckle.Region].Item.Role == Role.Pillar)
            .Select(buckle => buckle with { Factor = buckle.Factor + preload }));
        return set.End == SearchEnd.Limit ? double.PositiveInfinity : set.CompleteBelow + preload;
    }
}
