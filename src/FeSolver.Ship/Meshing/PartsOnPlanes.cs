using FeSolver.Fem.Sections;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Meshing;

/// <summary>A part on a plane of symmetry is shared with the mirror image. These sections have a share of its stiffness and mass, and its true stresses.</summary>
internal static class PartsOnPlanes
{
    public static SectionProperties Shared(SectionProperties whole, double share) => share == 1 ? whole : whole with
    {
        Area = share * whole.Area,
        InertiaY = share * whole.InertiaY,
        InertiaZ = share * whole.InertiaZ,
        InertiaYZ = share * whole.InertiaYZ,
        Torsion = share * whole.Torsion,
        AddedMass = share * whole.AddedMass,
        StressPerTorque = whole.StressPerTorque / share,
    };

    /// <summary>It is thinner, but keeps the whole plate's radius of gyration and faces.</summary>
    public static PlateSection Shared(PlateSection whole, double share) => share == 1 ? whole : whole with
    {
        PlateThickness = share * whole.Thickness,
        BendingRatio = 1 / (share * share),
        BottomFibre = -whole.Thickness / 2,
        TopFibre = whole.Thickness / 2,
    };

    /// <summary>A laminate on the plane cannot bend, so thinner plies are enough.</summary>
    public static Ply[] Shared(Ply[] whole, double share) =>
        share == 1 ? whole : Array.ConvertAll(whole, ply => ply with { Thickness = share * ply.Thickness });

    /// <summary>The plate that <see cref="Shared(PlateSection, double)"/> made this one from; any other section as it is.</summary>
    public static ShellSection Whole(ShellSection section)
    {
        // A deck's fields keep about six digits.
        const double Rounding = 1e-4;
        if (section is not PlateSection { BendingRatio: > 1, BottomFibre: { } bottom, TopFibre: { } top } plate) return section;
        double half = plate.Thickness * Math.Sqrt(plate.BendingRatio) / 2;
        bool isShared = Math.Abs(top - half) + Math.Abs(bottom + half) <= Rounding * half;
        return isShared ? plate with { PlateThickness = 2 * half, BendingRatio = 1, BottomFibre = null, TopFibre = null } : plate;
    }

    /// <summary>Names what lies on each plane, unless the file says how it is given, and what a mirror image cannot stand for.</summary>
    public static void Warn(ShipStructure structure, DiagnosticLog log)
    {
        var model = structure.Model;
        var symmetry = new Symmetry(model);
        foreach (var plane in symmetry.Planes)
        {
            if (plane.Side == 0)
            {
                log.Warn(plane.Origin, $"the model lies on both sides of its plane of symmetry {plane.Name}, so parts on the plane count whole, "
                    + "and each side is solved as if the other mirrored it; model one side, or remove this support");
                continue;
            }

            bool IsOn(params Vec3[] points) => symmetry.Through(points).Contains(plane);
            var plates = structure.Facets.Where(facet => IsOn(facet.CornersOf(facet.Outline))).Select(facet => model.Plates[facet.Plate]);
            var runs = structure.Members.SelectMany(member => member.Path, (member, run) => (member.Group, Run: run))
                .Where(each => IsOn(each.Run.Start, each.Run.End)).ToList();
            var pillars = Array.FindAll(model.Pillars, pillar => IsOn(pillar.From, pillar.To));

            string[] all = [.. plates.Select(plate => plate.Name), .. runs.Select(each => each.Group.Name), .. pillars.Select(pillar => pillar.Group)];
            if (all.Length > 0 && plane.IsHalved == null)
            {
                log.Warn(plane.Origin, $"the model carries {(plane.Halves ? "half" : "all")} of what lies on the plane of symmetry {plane.Name}: {List(all)}; add 'halved: false' "
                    + "to this support if the file gives their real sizes, or 'halved: true' if it gives half their thicknesses");
            }

            string[] lopsided =
            [
                .. runs.Where(each => IsLopsided(each.Group.Profile) || Math.Abs(each.Run.Web.Dot(plane.Normal)) > 0.5).Select(each => each.Group.Name),
                .. pillars.Where(pillar => IsLopsided(pillar.Profile)).Select(pillar => pillar.Group),
            ];
            if (lopsided.Length > 0)
            {
                log.Warn(plane.Origin, $"the plane of symmetry {plane.Name} stops the sideways bending of {List(lopsided)}, "
                    + "whose material lies more to one side of it; model the whole structure to see that stress");
            }
        }
    }

    private static bool IsLopsided(Profile profile) => profile.Shape is ProfileShape.Angle or ProfileShape.Bulb;

    private static string List(string[] names) => $"'{string.Join("', '", names.Distinct())}'";
}
