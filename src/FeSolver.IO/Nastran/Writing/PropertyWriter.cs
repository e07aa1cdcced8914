using FeSolver.Fem.Sections;
using FeSolver.IO.Nastran.Bulk;

namespace FeSolver.IO.Nastran.Writing;

/// <summary>Writes the sections, each under its part's name, and the materials that they use.</summary>
internal sealed class PropertyWriter(CardWriter cards, FeModel model, DeckIds ids)
{
    private readonly OrderedDictionary<PlaneMaterial, int> materials = [];

    /// <summary>A PBAR, which more programs read, has no taper, no shear centre, and no shear flexibility together with I12.</summary>
    public static string ElementOf(BeamSection section) =>
        section.IsRod ? "CROD"
        : section is { Taper: [], Properties: { Centroid: (0, 0) } and ({ InertiaYZ: 0 } or { ShearFactorY: 0, ShearFactorZ: 0 }) } ? "CBAR" : "CBEAM";

    public void Write()
    {
        foreach (var (section, id) in model.ShellSections.Zip(ids.ShellSections))
        {
            Name(section.Name);
            if (section is PlateSection plate) Plate(plate, id);
            else Laminate((LaminateSection)section, id);
        }

        foreach (var (section, id) in model.BeamSections.Zip(ids.BeamSections))
        {
            Name(section.Name);
            cards.Start("P" + ElementOf(section)[1..]).Integer(id).Integer(IdOf(PlaneMaterial.Of(section.Material)));
            var shape = section.Properties;
            if (section.IsRod) cards.Real(shape.Area).Optional(shape.Torsion).Optional(shape.StressPerTorque * shape.Torsion).Optional(shape.AddedMass);
            else if (ElementOf(section) == "CBAR") Bar(shape);
            else Beam(section);
            cards.End();
        }

        foreach (var (material, id) in materials) Material(material, id);
    }

    private void Name(string name)
    {
        if (name.Length > 0) cards.Line("$ Elements and Element Properties for region : " + name);
    }

    private int IdOf(PlaneMaterial? material) => material == null ? 0 : materials.TryAdd(material, materials.Count + 1) ? materials.Count : materials[material];

    private void Plate(PlateSection plate, int id)
    {
        // As MID3, a MAT2 holds the transverse shear moduli in G11 and G22.
        var shear = plate.Bending == null || plate.ShearRatio <= 0 ? null : plate.TransverseShear switch
        {
            null or { Shear1Z: 0, Shear2Z: 0 } => null,
            { Isotropic: null } given => new(given.Shear1Z, 0, 0, given.Shear2Z, 0, 0, 0),
            var isotropic => isotropic,
        };
        cards.Start("PSHELL").Integer(id).Id(IdOf(plate.Membrane)).Optional(plate.Thickness).Id(IdOf(plate.Bending))
            .Real(plate.BendingRatio == 1 ? null : plate.BendingRatio).Id(IdOf(shear))
            .Real(shear == null || plate.ShearRatio == 5.0 / 6 ? null : plate.ShearRatio).Optional(plate.AddedMass)
            .Real(plate.BottomFibre).Real(plate.TopFibre).Id(IdOf(plate.Coupling)).End();
    }

    private void Laminate(LaminateSection laminate, int id)
    {
        cards.Start("PCOMP").Integer(id).Real(laminate.Bottom).Optional(laminate.AddedMass).Blank()
            .Word(ShellProperties.Theories[(int)laminate.Theory]).Blank(3);
        foreach (var ply in laminate.Plies) cards.Integer(IdOf(ply.Material)).Real(ply.Thickness).Real(double.RadiansToDegrees(ply.Angle)).Word("YES");
        cards.End();
    }

    private void Bar(SectionProperties shape)
    {
        cards.Real(shape.Area).Real(shape.InertiaZ).Real(shape.InertiaY).Real(shape.Torsion).Optional(shape.AddedMass).Blank();
        Points(shape);
        cards.Optional(shape.ShearFactorY).Optional(shape.ShearFactorZ).Optional(shape.InertiaYZ);
    }

    private void Beam(BeamSection section)
    {
        void Station(SectionProperties shape)
        {
            cards.Real(shape.Area).Real(shape.InertiaZ).Real(shape.InertiaY).Real(shape.InertiaYZ).Real(shape.Torsion).Real(shape.AddedMass);
            Points(shape);
        }

        Station(section.Properties);
        foreach (var (position, shape) in section.Taper is [] ? [new(1, section.Properties)] : section.Taper)
        {
            cards.Word("YES").Real(position);
            Station(shape);
        }

        SectionPoint a = section.Properties.Centroid, b = section.Taper is [.., var last] ? last.Properties.Centroid : a;
        cards.Real(section.Properties.ShearFactorY).Real(section.Properties.ShearFactorZ).Blank(6);

        // The non-structural mass lies on the neutral axis.
        for (int twice = 0; twice < 2; twice++) cards.Real(a.Y).Real(a.Z).Real(b.Y).Real(b.Z);
    }

    private void Points(SectionProperties shape)
    {
        foreach (var point in shape.StressPoints is [] ? new SectionPoint[4] : shape.StressPoints) cards.Real(point.Y).Real(point.Z);
    }

    private void Material(PlaneMaterial material, int id)
    {
        var (q11, q12, q13, q22, q23, q33, density) = material;
        var strength = material.Strength;
        if (material.Isotropic is var (young, shear, poisson, _))
        {
            bool consistent = Math.Abs(young - 2 * (1 + poisson) * shear) < 1e-14 * young;
            cards.Start("MAT1").Integer(id).Real(young).Real(consistent && poisson <= 0.5 ? null : shear).Real(poisson <= 0.5 ? poisson : null)
                .Optional(density).Blank(3).Real(strength?.Tension1).Real(strength?.Compression1).Real(strength?.Shear).End();
        }
        else if (q13 == 0 && q23 == 0 && q11 > 0 && q11 * q22 > q12 * q12 && q33 > 0)
        {
            cards.Start("MAT8").Integer(id).Real(q11 - q12 * q12 / q22).Real(q22 - q12 * q12 / q11).Real(q12 / q22).Real(q33)
                .Optional(material.Shear1Z).Optional(material.Shear2Z).Optional(density).Blank(3)
                .Real(strength?.Tension1).Real(strength?.Compression1).Real(strength?.Tension2).Real(strength?.Compression2).Real(strength?.Shear)
                .Blank().Optional(strength?.Interaction ?? 0).Optional(strength is { AsStrain: true } ? 1 : 0).End();
        }
        else
        {
            cards.Start("MAT2").Integer(id).Real(q11).Real(q12).Optional(q13).Real(q22).Optional(q23).Optional(q33).Optional(density).Blank(5)
                .Real(strength?.Tension1).Real(strength?.Compression1).Real(strength?.Shear).End();
        }
    }
}
