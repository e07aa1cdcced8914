using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>A region that buckles in a mode.</summary>
/// <param name="Region">Index into the regions.</param>
/// <param name="Factor">On the loads of the case that was searched.</param>
/// <param name="At">Where it moves most.</param>
internal sealed record Buckle(int Region, double Factor, Vec3 At)
{
    /// <summary>Of the whole mode.</summary>
    public double ShellsPerHalfWave { get; init; }

    /// <summary>The planes of symmetry about which the mode is antisymmetric.</summary>
    public MirrorPlane[] Antisymmetric { get; init; } = [];
}

/// <summary>Says which regions a mode belongs to.</summary>
internal sealed class ModeOwners(MeshTopology mesh, Region[] regions)
{
    /// <summary>A rank with this share of the strain energy takes part in the mode. With less, it only restrains it.</summary>
    private const double RankShare = 1.0 / 3;

    /// <summary>Of a rank's regions, those are named that have this share of what the leading one has.</summary>
    private const double NamedShare = 0.25;

    /// <summary>A mode is the pillars' if their compression does this share of the work, even where it is the beams at their heads that bend.</summary>
    private const double DrivingShare = 0.5;

    public IEnumerable<Buckle> Of(Mode mode, EnergyShares strain, CaseResult prestress)
    {
        double[] work = Array.ConvertAll(regions, region => region.Item.Role == Role.Pillar ? mode.Value * Work(region, mode, prestress) / strain.Total : 0);
        var owners = work.Sum() >= DrivingShare ? Leading([.. Enumerable.Range(0, regions.Length)], work) : ByStrain(strain);
        double shells = MeshResolution.ShellsPerHalfWave(mesh.Model, mode, strain);
        return owners.Select(region => new Buckle(region, mode.Value, PeakOf(regions[region], mode)) { ShellsPerHalfWave = shells });
    }

    private static IEnumerable<int> Leading(int[] candidates, double[] shares)
    {
        double most = candidates.Max(region => shares[region]);
        return candidates.Where(region => shares[region] >= NamedShare * most);
    }

    private IEnumerable<int> ByStrain(EnergyShares strain)
    {
        double[] shares = Array.ConvertAll(regions, region => region.Elements.Sum(element => strain.Shares[element]));

        // What no element has is in springs.
        shares[^1] += 1 - shares.Sum();
        var ranks = Enumerable.Range(0, regions.Length).GroupBy(region => regions[region].Item.Role)
            .Select(rank => (Regions: rank.ToArray(), Share: rank.Sum(region => shares[region]))).ToList();
        double least = Math.Min(RankShare, ranks.Max(rank => rank.Share));
        return ranks.Where(rank => rank.Share >= least).SelectMany(rank => Leading(rank.Regions, shares));
    }

    // Twice the work of the beams' compression as their chords turn.
    private double Work(Region pillar, Mode mode, CaseResult prestress) => pillar.Elements.Where(element => !mesh.IsShell(element)).Sum(element =>
    {
        var (beam, (a, b)) = (mesh.Beam(element), prestress.BeamForces[element - mesh.ShellCount]);
        var chord = mesh.Position(beam.B) - mesh.Position(beam.A);
        var across = (mode.Translation(beam.B) - mode.Translation(beam.A)).Cross(chord.Unit);
        return chord.Length > 0 ? -(a.Axial + b.Axial) / 2 * across.Dot(across) / chord.Length : 0;
    });

    private Vec3 PeakOf(Region region, Mode mode) =>
        mesh.Position(region.Nodes(mesh).DefaultIfEmpty(mode.Peak.Node).MaxBy(node => mode.Translation(node).Length));
}
