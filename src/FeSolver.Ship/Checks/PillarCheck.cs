using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Checks;

/// <summary>Sets the forces that one load case puts in a pillar against <see cref="PillarRule"/>. Stresses are in MPa.</summary>
internal sealed class PillarCheck(CheckSubject subject, CaseResult result, StressPeaks peaks, PillarRule rule)
{
    /// <summary>A stress under this share of the proof stress is rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly MeshTopology mesh = subject.Mesh;

    /// <summary>The lowest elastic buckling stress of any section of a line of beams, pinned at both ends or free at one.</summary>
    public static double ElasticStress(CheckSubject subject, SpanLine line, IEnumerable<int> beams)
    {
        var mesh = subject.Mesh;
        double length = line.Length(mesh) * (line.Datum == SpanDatum.Root ? 2 : 1);
        var columns = beams.Select(beam => mesh.Beam(beam).Section).Distinct().Select(index => mesh.Model.BeamSections[index])
            .SelectMany(section => section.Taper.Select(station => station.Properties).Prepend(section.Properties), (section, cut) => new Column(cut, section.Material, length))
            .ToList();

        // The weakest section's buckling load, over the smallest section.
        return columns.Min(column => column.Elastic * column.Section.Area) / columns.Min(column => column.Section.Area) * subject.Megapascal;
    }

    /// <summary>The highest compression in a line of beams, over the smallest section.</summary>
    public static double Compression(CheckSubject subject, CaseResult result, int[] beams)
    {
        var mesh = subject.Mesh;
        double force = beams.Select(beam => result.BeamForces[beam - mesh.ShellCount]).Max(forces => -Math.Min(forces.A.Axial, forces.B.Axial));
        double area = beams.Select(beam => mesh.Model.BeamSections[mesh.Beam(beam).Section])
            .Min(section => section.Taper.Select(station => station.Properties.Area).Append(section.Properties.Area).Min());
        return Math.Max(0, force) / area * subject.Megapascal;
    }

    /// <returns>The compression that alone would use as much as the compression and the bending do, and the compression allowed.</returns>
    public (Finding Acting, RuleValue Allowed) Of(SpanLine column, Material material)
    {
        var middle = (mesh.Position(column.Nodes[0]) + mesh.Position(column.Nodes[^1])) / 2;
        if (column.Elements.Length == 0) return (Finding.None(middle, "this length of the pillar has no element of its own; refine the mesh"), double.NaN);

        double proof = material.Proof, compression = Compression(subject, result, column.Elements), elastic = ElasticStress(subject, column, column.Elements);
        string? gap = !(elastic > 0) ? "a rod has no inertia to give its buckling load; model the pillar as a bar"
            : column.Datum == SpanDatum.None || !double.IsFinite(elastic) ? "no support was found for the pillar"
            : null;
        double critical = gap == null ? CriticalStress.JohnsonOstenfeld(elastic, proof) : proof;
        var share = rule.Allowed(subject.DynamicCases.Contains(result.Case.Id));
        var allowed = new RuleValue(share.Value * critical, Notes.Join(share.Note, PillarRule.NoteOn(material)));
        if (compression <= Rounding * proof) return (new(0, middle, "not in compression"), allowed);
        if (gap != null) return (new(compression, middle) { Gap = gap }, allowed);

        double bending = column.Elements.Max(BendingStress);
        if (bending <= Rounding * proof) bending = 0;
        double usage = Column.Interaction(compression / allowed.Value, compression / (share.Value * elastic), bending / proof);
        string ends = column.Datum == SpanDatum.Root ? "one end is free" : "";
        string combined = bending > 0 ? Invariant($"{bending:0.##} MPa of bending is amplified and added, which is FeSolver's extension") : "";
        return (new(usage * allowed.Value, middle, Notes.Join(ends, combined)) { Raw = compression, Gap = Unknown(column) }, allowed);
    }

    // The highest normal stress along a beam, less the share of its axial force.
    private double BendingStress(int beam)
    {
        var (a, b) = result.BeamForces[beam - mesh.ShellCount];
        var section = mesh.Model.BeamSections[mesh.Beam(beam).Section];
        double axial = Math.Max(Math.Abs(a.Axial) / section.Properties.Area, Math.Abs(b.Axial) / section.PropertiesAt(1).Area);
        return peaks.Judged(beam, Role.Pillar).Normal - axial * subject.Megapascal;
    }

    private string? Unknown(SpanLine column)
    {
        var untwistable = column.Elements.Select(beam => mesh.Model.BeamSections[mesh.Beam(beam).Section]).FirstOrDefault(section => section.Properties.Torsion == 0);
        return untwistable != null ? $"property {untwistable.Id} has no torsion constant, so its torsional buckling is unknown; give J" : peaks.Gaps(column.Elements)[1];
    }
}
