using System.Collections.Concurrent;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace FeSolver.Ship.Meshing;

/// <summary>Gives each element the section of its part, and each beam its offsets. Nothing else in a mesh depends on scantlings.</summary>
internal sealed class PartSections
{
    // A section's constants take a millisecond, and the optimiser asks for the same ones again and again.
    private static readonly ConcurrentDictionary<(Profile, double, double), SectionProperties> Known = [];

    private const int MaxKnown = 4096;

    // In thicknesses. A shear area hardly depends on it.
    private const double PlatingBreadth = 80;

    private readonly ShipStructure structure;
    private readonly Symmetry symmetry;
    private readonly List<ShellSection> shellSections = [];
    private readonly List<BeamSection> beamSections = [];
    private readonly Dictionary<object, int> indices = [];
    private readonly Dictionary<string, int> names = [];
    private readonly Dictionary<int, double> trueVolumes = [];
    private readonly HashSet<(ElementOwner, int Section)> weighed = [];

    private PartSections(ShipStructure structure) => (this.structure, symmetry) = (structure, new(structure.Model));

    /// <summary>Writes into the arrays of shells and beams that it is given.</summary>
    public static StructureMesh Assign(StructureMesh mesh)
    {
        var parts = new PartSections(mesh.Structure);
        var (nodes, shells, beams) = (mesh.Model.Nodes, mesh.Model.Shells, mesh.Model.Beams);
        (ElementOwner Owner, int Zone, double Share) part = (default, -1, 1);
        var (section, origin) = (0, default(Origin));
        for (int i = 0; i < shells.Length; i++)
        {
            var own = (mesh.ShellOwners[i], mesh.ShellZones[i], parts.ShareOfShell(mesh, i));
            if (part != own)
            {
                part = own;
                (section, origin) = part.Owner.Kind == ElementKind.Plating ? parts.Plating(part.Owner.Index, part.Zone, part.Share) : parts.Strip(part.Owner, part.Share);
            }

            double angle = 0;
            if (parts.shellSections[section] is LaminateSection)
            {
                var side = mesh.Structure.Facets[part.Owner.Index].Surface.Axes.ToLocal(nodes[shells[i].B].Position - nodes[shells[i].A].Position);
                angle = -Math.Atan2(side.Y, side.X);
            }

            shells[i] = shells[i] with { Section = section, Origin = origin, MaterialAngle = angle };
        }

        for (int i = 0; i < beams.Length; i++)
        {
            var (kind, index) = mesh.BeamOwners[i];
            beams[i] = kind == ElementKind.Pillar ? parts.OnPillar(beams[i], index, nodes) : parts.OnMember(beams[i], index, mesh.BeamRuns[i], nodes);
        }

        parts.Weigh(mesh.Model);
        return mesh with { Model = mesh.Model with { ShellSections = [.. parts.shellSections], BeamSections = [.. parts.beamSections] } };
    }

    private static SectionProperties Constants(Profile profile, Material material, double plateThickness)
    {
        if (Known.Count > MaxKnown) Known.Clear();
        var section = Known.GetOrAdd((profile, material.Density, profile.Shape == ProfileShape.Box ? plateThickness : 0), key =>
            ProfileBeam.Section(key.Item1, key.Item2, key.Item3));
        return plateThickness == 0 || profile.Shape is ProfileShape.Box or ProfileShape.Tube
            ? section : section with { ShearFactorY = ShearArea(profile, plateThickness) / section.Area };
    }

    /// <summary>
    /// Of a profile with its plating as a second flange: I squared over the integral of Q squared over the width. The bare profile's is
    /// up to a fifth less, since its shear flow would have to die out at its foot.
    /// </summary>
    private static double ShearArea(Profile profile, double plateThickness)
    {
        const int Slices = 32;
        ProfilePart[] parts =
            [new(-plateThickness, plateThickness, PlatingBreadth * plateThickness), .. (profile with { CutOut = 0 }).Rectangles()];
        var (_, axis, inertia, _, _) = CrossSection.Of(parts);
        double moment = 0, energy = 0;
        foreach (var part in parts)
        {
            for (int slice = 0; slice < Slices; slice++)
            {
                double depth = part.Height / Slices, step = part.Width * depth * (part.Bottom + (slice + 0.5) * depth - axis);
                energy += (moment + step / 2) * (moment + step / 2) * depth / part.Width;
                moment += step;
            }
        }

        return inertia * inertia / energy * (1 - profile.CutOut / profile.Equivalent().WebHeight);
    }

    /// <summary>The index of a part's section. Mirror images share one; parts that differ but share a name are numbered.</summary>
    private int Index<T>(List<T> sections, string name, object values, Func<int, string, T> make)
    {
        if (indices.TryGetValue((name, values), out int index)) return index;
        int uses = names[name] = names.GetValueOrDefault(name) + 1;
        sections.Add(make(shellSections.Count + beamSections.Count + 1, uses == 1 ? name : Invariant($"{name} {uses}")));
        return indices[(name, values)] = sections.Count - 1;
    }

    /// <summary>The share of its part's thickness that a shell has: less than all on a plane of symmetry.</summary>
    private double ShareOfShell(StructureMesh mesh, int shell)
    {
        if (symmetry.Planes.Length == 0) return 1;
        var (owner, centre) = (mesh.ShellOwners[shell], ShellGeometry.Centre(mesh.Model, shell));
        return owner.Kind == ElementKind.Plating
            ? symmetry.ShareOfPlating(centre, structure.Facets[owner.Index].Normal)
            : ShareOfStrip(owner, structure.Members[owner.Index].Path.MinBy(run => run.Line.DistanceTo(centre)));
    }

    // Of a split profile, only a tee's web lies on the plane.
    private double ShareOfStrip(ElementOwner owner, MemberSegment run)
    {
        var profile = structure.Members[owner.Index].Group.Profile;
        bool isBeside = owner.Kind == ElementKind.Flange || profile.Shape == ProfileShape.Box;
        return isBeside && MemberStrips.SplittingPlane(symmetry, profile, run) != null ? 1 : symmetry.ShareOf(run.Line);
    }

    private (int, Origin) Plating(int facet, int index, double share)
    {
        var plate = structure.Model.Plates[structure.Facets[facet].Plate];
        var (_, thickness, material, location) = structure.Facets[facet].Zones[index];
        bool isPlain = (thickness, material) == (plate.Thickness, plate.Material);
        string part = isPlain && location == plate.Location ? plate.Name : $"{plate.Name} zone";
        var plies = isPlain ? plate.Plies : null;
        int section = Index(shellSections, part, (thickness, material, location, plies, share), (id, name) => plies is null
            ? PartsOnPlanes.Shared(PlateSection.Solid(id, name, thickness, material.Elastic, plate.Origin), share)
            : new LaminateSection(id, name, PartsOnPlanes.Shared(plies, share), plate.Origin) { Theory = plate.Theory });
        return (section, plate.Origin);
    }

    private (int, Origin) Strip(ElementOwner owner, double share)
    {
        var member = structure.Members[owner.Index];
        var profile = member.Group.Profile.Equivalent();
        var (part, origin) = owner.NameIn(structure);
        bool isWeb = owner.Kind == ElementKind.Web;
        double thickness = isWeb ? profile.WebThickness : profile.FlangeThickness, flange = profile.FlangeWidth * profile.FlangeThickness;
        var material = member.Group.Material;
        int section = Index(shellSections, part + (isWeb ? " web" : " flange"), (profile, material, share), (id, name) =>
            PartsOnPlanes.Shared(PlateSection.Solid(id, name, thickness, material.Elastic, origin), share));
        double length = member.Path.Where(run => ShareOfStrip(owner, run) == share).Sum(run => run.Line.Length * symmetry.ShareOf(run.Line));
        double volume = (isWeb ? profile.GrossArea() - flange : flange) * length;
        if (weighed.Add((owner, section))) trueVolumes[section] = trueVolumes.GetValueOrDefault(section) + volume;
        return (section, origin);
    }

    /// <summary>
    /// A web's mid-surface reaches into its plate and its flange, and loses its cut-outs. The thickness stays true, for stiffness and stress,
    /// and the density is set so that a member weighs the same as shells and as beams.
    /// </summary>
    private void Weigh(FeModel model)
    {
        if (trueVolumes.Count == 0) return;
        double[] areas = new double[shellSections.Count];
        foreach (ref readonly var shell in model.Shells.AsSpan())
        {
            Vec3 At(int node) => model.Nodes[node].Position;
            areas[shell.Section] += (At(shell.C) - At(shell.A)).Cross(At(shell.D < 0 ? shell.A : shell.D) - At(shell.B)).Length / 2;
        }

        foreach (var (index, volume) in trueVolumes)
        {
            var strip = (PlateSection)shellSections[index];
            var material = strip.Membrane!.Isotropic!;
            material = material with { Density = material.Density * volume / (areas[index] * strip.Thickness) };
            var plane = PlaneMaterial.Of(material);
            shellSections[index] = strip with { Membrane = plane, Bending = plane, TransverseShear = plane };
        }
    }

    private int BeamSection(string part, Profile profile, Material material, double plateThickness, double share, Origin origin) => Index(
        beamSections, part, (profile, material, share), (id, name) =>
            new BeamSection(id, name, material.Elastic, PartsOnPlanes.Shared(Constants(profile, material, plateThickness), share), origin));

    private Beam OnPillar(Beam beam, int index, Node[] nodes)
    {
        var pillar = structure.Model.Pillars[index];
        double share = symmetry.ShareAt(nodes[beam.A].Position, nodes[beam.B].Position);
        int section = BeamSection(pillar.Name, pillar.Profile, pillar.Material, 0, share, pillar.Origin);
        var along = (pillar.To - pillar.From).Unit;
        var axes = Axes.FromXY(along, Math.Abs(along.X) < 0.9 ? Vec3.UnitX : Vec3.UnitZ);
        var centroid = beamSections[section].Properties.Centroid;
        var offset = axes.ToBasic(new(0, -centroid.Y, -centroid.Z));
        return beam with { Section = section, Orientation = axes.Y, Origin = pillar.Origin, OffsetA = offset, OffsetB = offset };
    }

    private Beam OnMember(Beam beam, int index, int runIndex, Node[] nodes)
    {
        var member = structure.Members[index];
        var (run, plate) = (member.Path[runIndex], structure.Model.Plates[member.Plate]);
        var (part, origin) = new ElementOwner(ElementKind.MemberBeam, index).NameIn(structure);
        Segment line = run.Line;
        Vec3 OnLine(int node) => line.AtShare(line.ShareOf(nodes[node].Position));
        double share = symmetry.ShareAt(OnLine(beam.A), OnLine(beam.B));
        int section = BeamSection(part, member.Group.Profile, member.Group.Material, plate.Thickness, share, origin);

        // An angle's flange lies on the section's +z side, so its beams run whichever way puts it there.
        Vec3 along = run.End - run.Start;
        if (member.Group.Profile.Shape is ProfileShape.Angle or ProfileShape.Bulb && along.Cross(run.Web).Dot(run.Flange) < 0) along = -along;
        if (along.Dot(nodes[beam.B].Position - nodes[beam.A].Position) < 0) beam = beam with { A = beam.B, B = beam.A };
        Vec3 a = nodes[beam.A].Position, b = nodes[beam.B].Position;
        var foot = beamSections[section].Properties.Foot;
        var offset = run.Web * (ThicknessAt(structure.Facets[run.Facet], (a + b) / 2, plate) / 2 - foot.Y) - along.Cross(run.Web).Unit * foot.Z;

        // Where its nodes were merged into a nearby line, the beam itself stays in its true place.
        Vec3 Back(Vec3 point) => line.StepFrom(point) is { Length: > 1e-6 } step ? step : default;
        return beam with { Section = section, Orientation = run.Web, Origin = origin, OffsetA = offset + Back(a), OffsetB = offset + Back(b) };
    }

    private double ThicknessAt(Facet facet, Vec3 point, Plate plate)
    {
        if (Array.TrueForAll(facet.Zones, zone => zone.Thickness == plate.Thickness)) return plate.Thickness;
        var spot = new Point(facet.ToPlane(point));
        return facet.Zones.Where(zone => zone.Shape.IsWithinDistance(spot, structure.Model.Tolerance))
            .Select(zone => zone.Thickness).DefaultIfEmpty(plate.Thickness).Max();
    }
}
