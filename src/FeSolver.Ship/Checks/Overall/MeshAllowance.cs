using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>How many times too high a region's buckling factor may come out.</summary>
/// <param name="Mesh">For the size of its elements; infinite if they cannot show it buckle.</param>
/// <param name="Yielding">For the metal's yielding, in a panel whose formula does not fit it.</param>
/// <param name="IsCurved">It is a curved shell, which buckles far sooner than a perfect one.</param>
internal readonly record struct Allowance(double Mesh, double Yielding = 1, bool IsCurved = false)
{
    /// <summary>NASA SP-8007 gives a cylinder in compression a third of the perfect one's load at a radius of 500 thicknesses.</summary>
    public const double Imperfection = 3;

    /// <summary>A mesh that may be further out than this says nothing.</summary>
    private const double Most = 2;

    // With n shells to a half wave a factor is up to Softness / n² too low: 8 % at four and 17 % at three. With fewer it can be a tenth of the truth.
    private const double Softness = 1.6, FewestShells = 2.5;

    public static Allowance None => new(1);

    /// <summary>It has shells, and all are stressed less than a low estimate of their critical stress.</summary>
    public bool IsBelowEstimate { get; init; }

    public bool IsTooCoarse => Mesh > Most;

    public double Total => IsTooCoarse ? 1 : Mesh * Yielding * (IsCurved ? Imperfection : 1);

    /// <summary>Whether a mode that fails may do so only because its waves are too short for the shells.</summary>
    public bool Excuses(Buckle buckle, double required)
    {
        double shells = buckle.ShellsPerHalfWave;
        if (shells < FewestShells) return IsBelowEstimate || IsTooCoarse;
        return IsBelowEstimate && buckle.Factor >= required * (1 - Softness / (shells * shells));
    }
}

/// <summary>
/// Allows for a coarse mesh being too stiff, by the errors in docs/modes.md. Shells that are stressed less than a low estimate
/// of their critical stress need no allowance, however large they are.
/// </summary>
internal sealed class MeshAllowance
{
    // A power law through the errors of a clamped plate in shear, the worst that was measured: 60 % at four shells across, 13 % at six.
    private const double ShearError = 0.6, ShearShells = 4, ShearOrder = 3.75;

    /// <summary>The share of the proof stress past which yielding is given no more allowance, since it has no end at the whole.</summary>
    private const double NearProof = 0.9;

    /// <summary>The mesher's shells are up to this much longer than their nominal size.</summary>
    private const double Unevenness = 1.15;

    /// <summary>One beam element is this much too stable at its own Euler load.</summary>
    private const double OneBeam = 1.2;

    private readonly MeshTopology mesh;
    private readonly Region[] regions;
    private readonly ParallelOptions parallel;
    private readonly double megapascal;
    private readonly double[] weakestBending;

    // For each shell that is not in a plain panel, half the width of the wave that it could buckle in.
    private readonly double[] reaches;

    public MeshAllowance(CheckSubject subject, Region[] regions, ParallelOptions parallel)
    {
        (mesh, megapascal, this.regions, this.parallel) = (subject.Mesh, subject.Megapascal, regions, parallel);
        weakestBending = Array.ConvertAll(mesh.Model.ShellSections, WeakestBending);
        reaches = new double[mesh.ShellCount];
        Parallel.ForEach(regions.Where(region => region.Item.Gap == null && region != regions[^1] && !IsPlain(region)), parallel, FindReaches);
    }

    /// <param name="required">For each region, the factor that it must reach; zero if the case does not judge it.</param>
    public Allowance[] Of(CaseResult result, double[] required)
    {
        var plies = result.PlyStresses.ToLookup(ply => ply.Shell);
        var allowances = new Allowance[regions.Length];
        Parallel.For(0, regions.Length, parallel, index =>
            allowances[index] = required[index] > 0 ? OfShells(regions[index], result, plies, required[index]) : Allowance.None);

        var (beam, share) = MeshResolution.MostLoadedBeam(mesh.Model, result, required.Max());
        if (share <= MeshResolution.MostOfOwnEulerLoad) return allowances;
        foreach (var (index, region) in regions.Index().Where(each => required[each.Index] > 0 && Array.Exists(each.Item.Elements, IsBare)))
        {
            // A pillar's own rule judges it between its ends.
            bool isTooLong = region.Item.Role != Role.Pillar && share * required[index] > required.Max() && region.Elements.Contains(mesh.ShellCount + beam);
            allowances[index] = allowances[index] with { Mesh = Math.Max(allowances[index].Mesh, isTooLong ? double.PositiveInfinity : OneBeam) };
        }

        return allowances;
    }

    /// <summary>The larger principal compression; negative if there is none.</summary>
    public static double Compression(PlaneStress stress) => stress.MaxShear - (stress.X + stress.Y) / 2;

    // The bending stiffness of a narrow strip in the weaker direction, over the cube of the thickness.
    private static double WeakestBending(ShellSection section)
    {
        const int AboutY = 3 * 6 + 3, AboutX = 4 * 6 + 4;
        double[] compliance = new SectionStiffness(section).Compliance;
        return 1 / Math.Max(compliance[AboutY], compliance[AboutX]);
    }

    private static double Stiffening(double shellsAcross, PlaneStress membrane)
    {
        if (shellsAcross * Unevenness < MeshResolution.LeastPerHalfWave) return double.PositiveInfinity;

        // Tension across the compression shortens the waves. In pure shear the two are equal. Compression alone errs on the safe side.
        double shear = Math.Clamp(2 * membrane.MaxShear / Compression(membrane) - 1, 0, 1);
        return 1 + shear * ShearError * Math.Pow(ShearShells / shellsAcross, ShearOrder);
    }

    // The elastic stress that the Johnson-Ostenfeld correction takes down to this one, over this one.
    private static double Yielding(double stress, double proof)
    {
        double share = Math.Clamp(stress / proof, 0.5, NearProof);
        return 1 / (4 * share * (1 - share));
    }

    private bool IsBare(int element) => !mesh.IsShell(element) && mesh.PlatingOf(element) < 0;

    // A flat metal panel that is held all round.
    private bool IsPlain(Region region) => region.Item.Material != null
        && region.Panel is { HasFreeEdge: false, IsCurved: false, LongSidesHeld: 2, ShortSidesHeld: 2 } panel
        && Array.TrueForAll(panel.Shells, shell => mesh.MetalOf(shell) != null);

    private void FindReaches(Region region)
    {
        var own = region.Elements.ToHashSet();
        foreach (int[] wall in region.Panel is { } panel ? [panel.Shells] : UnsupportedWidths.Walls(mesh, Array.FindAll(region.Elements, mesh.IsShell)))
        {
            var held = UnsupportedWidths.HeldSides(mesh, wall);
            var bounds = Box.Around(wall.SelectMany(mesh.Nodes).Select(mesh.Position));
            var widths = held.Count > 0 ? UnsupportedWidths.Of(mesh, wall, held) : wall.Select(_ => bounds.Min.DistanceTo(bounds.Max));
            foreach (var (shell, width) in wall.Zip(widths).Where(each => own.Contains(each.First))) reaches[shell] = width;
        }
    }

    private Allowance OfShells(Region region, CaseResult result, ILookup<int, PlyStress> plies, double required)
    {
        bool isPlain = IsPlain(region);
        int[] shells = Array.FindAll(region.Elements, element => mesh.IsShell(element) && (isPlain || reaches[element] > 0));
        var allowance = Allowance.None with { IsBelowEstimate = shells.Length > 0 };
        foreach (int shell in shells)
        {
            var membrane = Membrane(shell, result, plies);
            if (!(Compression(membrane) > 0)) continue;
            double estimate = isPlain ? AsRectangle(region.Panel!, shell, membrane) : AsStrut(shell) / Compression(membrane);
            double yielding = !isPlain && region is { Panel: not null, Item.Material: { } metal } && mesh.MetalOf(shell) != null
                ? Yielding(required * Compression(membrane) * megapascal, metal.Proof)
                : 1;
            if (estimate >= required * yielding) continue;

            double width = isPlain ? region.Panel!.ShortSide : 2 * reaches[shell];
            double stiffening = Stiffening(width / Math.Max(Math.Sqrt(mesh.Area(shell)), LongestSide(shell) / Unevenness), membrane);
            allowance = new(Math.Max(allowance.Mesh, stiffening), Math.Max(allowance.Yielding, yielding), region.Panel is { IsCurved: true });
        }

        return allowance;
    }

    // The mean stress through the thickness. A laminate's is in its material's axes.
    private PlaneStress Membrane(int shell, CaseResult result, ILookup<int, PlyStress> plies) =>
        mesh.Model.ShellSections[mesh.Model.Shells[shell].Section] is not LaminateSection laminate ? result.ShellStresses[shell].Membrane
        : plies[shell].Aggregate(default(PlaneStress), (sum, own) =>
        {
            var ply = laminate.Plies[own.Ply];
            return sum + own.Stress.Turned(Math.Cos(ply.Angle), -Math.Sin(ply.Angle)) * (ply.Thickness / laminate.Thickness);
        });

    // The factor at which a hinged panel would buckle if all of it were stressed as this shell is.
    private double AsRectangle(PanelShape panel, int shell, PlaneStress membrane)
    {
        var along = ShellGeometry.AxesOf(mesh.Model, shell).ToLocal(panel.Axes.X);
        var (x, y, xy) = membrane.Turned(along.X, along.Y);
        double poisson = mesh.MetalOf(shell)!.Poisson;
        double coefficient = CriticalStress.Coefficient(new(Math.Max(0, -x), Math.Max(0, -y), xy), panel.LongSide / panel.ShortSide, 2, 2, poisson);
        return coefficient * Euler(shell, panel.ShortSide) / (1 - poisson * poisson);
    }

    private double AsStrut(int shell) => Euler(shell, 2 * reaches[shell]);

    private double Euler(int shell, double length) =>
        weakestBending[mesh.Model.Shells[shell].Section] * Math.Pow(Math.PI * ShellGeometry.Thickness(mesh.Model, shell) / length, 2);

    private double LongestSide(int shell) =>
        Enumerable.Range(0, mesh.CornerCount(shell)).Max(side => mesh.Position(mesh.Node(shell, side)).DistanceTo(mesh.Position(mesh.Node(shell, side + 1))));
}
