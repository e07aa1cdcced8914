using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>The three stresses that the rules limit.</summary>
internal readonly record struct Stresses(double VonMises, double Normal, double Shear)
{
    public const int Count = 3;

    public double this[int kind] => kind == 0 ? VonMises : kind == 1 ? Normal : Shear;

    public static string NameOf(int kind) => kind == 0 ? CheckNames.VonMises : kind == 1 ? CheckNames.Normal : CheckNames.Shear;

    public static Stresses operator *(Stresses a, double k) => new(a.VonMises * k, a.Normal * k, a.Shear * k);

    public static Stresses operator +(Stresses a, Stresses b) => new(a.VonMises + b.VonMises, a.Normal + b.Normal, a.Shear + b.Shear);

    public Stresses Max(Stresses b) => new(Math.Max(VonMises, b.VonMises), Math.Max(Normal, b.Normal), Math.Max(Shear, b.Shear));

    /// <summary>None is higher than its like, rounding aside.</summary>
    public bool IsWithin(Stresses b) => Math.Max(VonMises - b.VonMises, Math.Max(Normal - b.Normal, Shear - b.Shear)) <= 1e-12 * b.VonMises;
}

/// <summary>Each element's highest stresses in one load case, in MPa.</summary>
internal sealed class ElementStresses
{
    /// <summary>MPa. An unknown stress that is of this order is rounding.</summary>
    private const double Negligible = 0.01;

    private readonly CheckSubject subject;
    private readonly MeshTopology mesh;
    private readonly CaseResult result;
    private readonly BeamFibres[] fibres;
    private readonly Dictionary<int, BeamLoad[]> beamLoads;

    /// <param name="fibres">One for each beam section.</param>
    public ElementStresses(CheckSubject subject, CaseResult result, BeamFibres[] fibres)
    {
        (this.subject, mesh, this.result, this.fibres) = (subject, subject.Mesh, result, fibres);
        beamLoads = Terms(subject.Model, result.Case)
            .SelectMany(term => term.Case.BeamLoads.Select(load => load with { AtStart = load.AtStart * term.Factor, AtEnd = load.AtEnd * term.Factor }))
            .GroupBy(load => load.Beam).ToDictionary(group => group.Key, group => group.ToArray());
    }

    /// <summary>The cases with loads of their own that a case is the sum of.</summary>
    public static IEnumerable<(LoadCase Case, double Factor)> Terms(FeModel model, LoadCase loadCase) => loadCase.Combination.Length == 0
        ? [(loadCase, 1)]
        : loadCase.Combination.SelectMany(part => Terms(model, model.Cases[part.Case]).Select(term => (term.Case, Factor: term.Factor * part.Factor)))
            .GroupBy(term => term.Case).Select(group => (group.Key, group.Sum(term => term.Factor)));

    /// <summary>At a shell's centre, on the worse face.</summary>
    public Stresses OfShell(int shell)
    {
        var (bottom, top) = result.ShellStresses[shell];
        return new Stresses(Math.Max(bottom.VonMises, top.VonMises), Math.Max(bottom.MaxNormal, top.MaxNormal), Math.Max(bottom.MaxShear, top.MaxShear))
            * subject.Megapascal;
    }

    /// <summary>The highest anywhere along a beam.</summary>
    /// <param name="atEnds">As the element itself gives them, at its two ends.</param>
    public Stresses OfBeam(int element, out Stresses atEnds)
    {
        int beam = element - mesh.ShellCount, index = mesh.Beam(element).Section;
        var (section, ends, geometry) = (mesh.Model.BeamSections[index], result.BeamForces[beam], BeamGeometry.Of(mesh.Model, beam));
        bool isPlated = !section.IsRod && mesh.PlatingOf(element) >= 0;
        var arm = isPlated ? geometry.Axes.ToLocal((mesh.Beam(element).OffsetA + mesh.Beam(element).OffsetB) / 2 + geometry.Arm(section.Properties.Centroid)) : default;
        var worst = At(0, ends.A).Max(At(1, ends.B));
        atEnds = worst * subject.Megapascal;
        if (isPlated)
        {
            ends = SharedWithPlating(ends, section.Properties, arm);
            worst = At(0, ends.A).Max(At(1, ends.B));
        }

        if (beamLoads.TryGetValue(beam, out var loads) || !isPlated)
        {
            var diagram = new BeamDiagram(geometry, ends, loads ?? []);
            bool isLinear = loads == null && section.Taper.Length == 0 && (ends.A.ShearY, ends.A.ShearZ) == (ends.B.ShearY, ends.B.ShearZ);

            // Each stress is convex in the forces, so none along the beam is above those at the corners of their hull.
            bool peaksAtAnEnd = isLinear || section.IsRod
                || (section.Taper.Length == 0 && diagram.Hull() is var (near, far) && At(0, near).Max(At(1, far)).IsWithin(worst));
            foreach (double share in peaksAtAnEnd ? [] : diagram.Stations) worst = worst.Max(At(share, diagram.At(share)));
        }

        return worst * subject.Megapascal;

        Stresses At(double share, SectionForces forces)
        {
            var stress = BeamStress.Of(section.PropertiesAt(share), forces);
            double vonMises = section.Taper.Length > 0 ? stress.VonMises : fibres[index].VonMises(forces, stress, Math.Abs(arm.Y) >= Math.Abs(arm.Z) ? arm.Y : 0);
            return new(vonMises, stress.MaxNormal, stress.Shear);
        }
    }

    /// <summary>Why a beam's normal stress, and why its shear stress, is more than we can tell; null where it is known.</summary>
    public (string? Normal, string? Shear) Unknown(int element)
    {
        var section = mesh.Model.BeamSections[mesh.Beam(element).Section];
        var (properties, (a, b)) = (section.Properties, result.BeamForces[element - mesh.ShellCount]);
        bool Matters(double moment) => moment * subject.Megapascal > Negligible * Math.Pow(properties.Area, 1.5);
        bool bends = !section.IsRod && !BeamStress.KnowsBending(properties) && (beamLoads.ContainsKey(element - mesh.ShellCount)
            || Matters(Math.Abs(a.MomentY) + Math.Abs(a.MomentZ) + Math.Abs(b.MomentY) + Math.Abs(b.MomentZ)
                + (Math.Abs(a.ShearY) + Math.Abs(a.ShearZ)) * BeamGeometry.Of(mesh.Model, element - mesh.ShellCount).Length));
        bool twists = !BeamStress.KnowsTorsion(properties) && Matters(Math.Abs(a.Torque) + Math.Abs(b.Torque));
        return (bends ? $"property {section.Id} has no stress points, so its bending stress is unknown; give them, or use PBARL" : null,
            twists ? $"property {section.Id} has no shape, so its stress from torsion is unknown; use PBARL or PBEAML" : null);
    }

    // An element has one axial force, so at its ends it alone takes the whole change of moment, which overstates a flat
    // bar's stress by a quarter at twelve elements a span. Here the change bends beam and plating as one section.
    private static BeamForces SharedWithPlating(BeamForces ends, SectionProperties section, Vec3 arm)
    {
        var (a, b) = ends;
        double aboutY = (b.MomentY - a.MomentY) / 2, aboutZ = (b.MomentZ - a.MomentZ) / 2;
        var (offset, inertia, change) = Math.Abs(arm.Y) >= Math.Abs(arm.Z) ? (arm.Y, section.InertiaZ, -aboutZ) : (arm.Z, section.InertiaY, aboutY);
        double whole = inertia + section.Area * offset * offset;
        if (whole <= 0) return ends;
        double axial = change * section.Area * offset / whole, passed = 1 - inertia / whole;
        return new(
            a with { Axial = a.Axial - axial, MomentY = a.MomentY + passed * aboutY, MomentZ = a.MomentZ + passed * aboutZ },
            b with { Axial = b.Axial + axial, MomentY = b.MomentY - passed * aboutY, MomentZ = b.MomentZ - passed * aboutZ });
    }
}
