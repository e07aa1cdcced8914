using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>How one point of a beam's axis moves, in the beam's own axes. Slopes and curvatures are per length.</summary>
internal readonly record struct BeamMotion(BeamVector Move, BeamVector Slope, BeamVector Turn, BeamVector Curvature);

/// <summary>The shape that an unloaded Timoshenko beam takes between its ends, with its offsets and pins.</summary>
internal readonly struct BeamShape
{
    private readonly BeamRow stretchA, stretchB, twistA, twistB;
    private readonly Plane alongY, alongZ;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BeamShape(ModalElements modal, int beam)
    {
        var elements = modal.Stiffness;
        var model = elements.Model;
        int index = model.Beams[beam].Section;
        Section = model.BeamSections[index];
        Geometry = BeamGeometry.Of(model, beam);
        Middle = Section.PropertiesAt(0.5);
        var flexibility = elements.BeamSections[index]!;
        Twists = flexibility.Twists;

        Span<double> rows = stackalloc double[144];
        elements.Beam(beam, stackalloc double[BeamElement.WorkspaceSize]).EndMotions(rows);
        var ends = MemoryMarshal.Cast<double, BeamRow>(rows);
        (stretchA, twistA, stretchB, twistB) = (ends[0], ends[3], ends[6], ends[9]);
        var y = Plane.Of(ends[1], ends[7], ends[5], ends[11], Geometry.Length, flexibility.BendsAboutZ, BendingShare(Middle.InertiaZ, Middle.ShearFactorY));
        var z = Plane.Of(ends[2], ends[8], -ends[4], -ends[10], Geometry.Length, flexibility.BendsAboutY, BendingShare(Middle.InertiaY, Middle.ShearFactorZ));
        TurnA = new(twistA, -z.At(0).Turn, y.At(0).Turn);
        TurnB = new(twistB, -z.At(1).Turn, y.At(1).Turn);

        var plating = modal.Platings[beam];
        var (bows, waves) = (plating.Allowed(y.Bow, z.Bow, Geometry.Axes), plating.Allowed(y.Wave, z.Wave, Geometry.Axes));
        alongY = y with { Bow = bows.Y, Wave = waves.Y };
        alongZ = z with { Bow = bows.Z, Wave = waves.Z };
    }

    /// <summary>Four Gauss points along the length, which integrate the square of a cubic exactly.</summary>
    public static ReadOnlySpan<double> Shares => [0.069431844202973712, 0.33000947820757187, 0.66999052179242813, 0.93056815579702629];

    public static ReadOnlySpan<double> Weights => [0.17392742256872693, 0.32607257743127307, 0.32607257743127307, 0.17392742256872693];

    public BeamSection Section { get; }

    public BeamGeometry Geometry { get; }

    /// <summary>The cross-section at half the length.</summary>
    public SectionProperties Middle { get; }

    /// <summary>How its ends turn. Where plating keeps it straight, it kinks just inside them.</summary>
    public BeamVector TurnA { get; }

    public BeamVector TurnB { get; }

    /// <summary>False if the section has no stiffness in torsion.</summary>
    public bool Twists { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BeamMotion At(double share)
    {
        var (y, z) = (alongY.At(share), alongZ.At(share));
        double perLength = 1 / Geometry.Length;
        return new(
            Move: new(BeamRow.Lerp(stretchA, stretchB, share), y.Move, z.Move),
            Slope: new((stretchB - stretchA) * perLength, y.Slope, z.Slope),
            Turn: new(BeamRow.Lerp(twistA, twistB, share), -z.Turn, y.Turn),
            Curvature: new((twistB - twistA) * perLength, -z.Curvature, y.Curvature));
    }

    /// <summary>1 / (1 + Φ): the share of an S-shaped deflection that is bending and not shear.</summary>
    private double BendingShare(double inertia, double shearFactor)
    {
        double shear = Section.Material.Shear * Middle.Area * shearFactor;
        double bending = 12 * Section.Material.Young * inertia / (Geometry.Length * Geometry.Length);
        return shear > 0 ? shear / (shear + bending) : 1;
    }

    /// <summary>One plane of bending: the chord, a bow and an S. Without stiffness in that plane the beam stays straight.</summary>
    private readonly record struct Plane(BeamRow Start, BeamRow Chord, BeamRow Bow, BeamRow Wave, double Length, double Bending)
    {
        public static Plane Of(BeamRow moveA, BeamRow moveB, BeamRow turnA, BeamRow turnB, double length, bool bends, double bendingShare)
        {
            var chord = (moveB - moveA) * (1 / length);
            var (bow, wave) = bends ? ((turnA - turnB) * 0.5, (turnA + turnB) * 0.5 - chord) : default;
            return new(moveA, chord, bow, wave, length, bendingShare);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public (BeamRow Move, BeamRow Slope, BeamRow Turn, BeamRow Curvature) At(double share)
        {
            double arch = share * (1 - share), fall = 1 - 2 * share;
            var move = Start + (Chord * share + Bow * arch + Wave * (Bending * arch * fall)) * Length;
            var slope = Chord + Bow * fall + Wave * (Bending * (1 - 6 * arch));
            var turn = Chord + Bow * fall + Wave * (1 - 6 * Bending * arch);
            var curvature = (Bow + Wave * (3 * Bending * fall)) * (-2 / Length);
            return (move, slope, turn, curvature);
        }
    }
}
