using FeSolver.Fem.Sections;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>The elements with two ends. Each kind has its own property cards.</summary>
internal enum LineKind : byte { Bar, Beam, Rod, Tube, Conrod }

/// <summary>PBAR, PBARL, PBEAM, PBEAML, PROD and PTUBE, and the sections that CONRODs carry themselves.</summary>
internal sealed class BeamProperties
{
    private readonly BulkData bulk;
    private readonly Catalog<BeamSection>[] catalogs;
    private readonly Dictionary<int, int>[] places = [[], [], [], [], []];
    private readonly Dictionary<ConrodSection, int> conrods = [];
    private readonly ShapedSections shapes = new();

    public BeamProperties(BulkData bulk)
    {
        this.bulk = bulk;
        catalogs = [new(bulk, "PBAR or PBARL"), new(bulk, "PBEAM or PBEAML"), new(bulk, "PROD"), new(bulk, "PTUBE"), new(bulk, "CONROD")];
        bulk.Add("PBAR", "PID MID A I1 I2 J NSM - C1 C2 D1 D2 E1 E2 F1 F2 K1 K2 I12", card => AddBar(card, GivenSections.Bar(card)));
        bulk.Add("PBARL", "PID MID GROUP TYPE - - - - ... DIM NSM", card => AddBar(card, shapes.Bar(card)));
        bulk.Add("PBEAM", "PID MID A I1 I2 I12 J NSM ... C1 C2 D1 D2 E1 E2 F1 F2 SO X/XB K1 K2 !S1 !S2 ~NSI ~CW M1 M2 N1 N2",
            card => Add(card, LineKind.Beam, GivenSections.Beam(card, bulk.Purpose)));
        bulk.Add("PBEAML", "PID MID GROUP TYPE - - - - ... DIM NSM ~SO X/XB", card => Add(card, LineKind.Beam, shapes.Beam(card)));
        bulk.Add("PROD", "PID MID A J C NSM", card => Add(card, LineKind.Rod, [new(0, GivenSections.Rod(card, 2))]));
        bulk.Add("PTUBE", "PID MID OD T NSM OD2", card => Add(card, LineKind.Tube, [new(0, GivenSections.Tube(card))]));
    }

    /// <summary>In the order of their ids. Those of CONRODs have id 0.</summary>
    public List<BeamSection> Sections { get; } = [];

    /// <returns>The number by which <see cref="Find"/> knows the section.</returns>
    public int AddConrod(Card card)
    {
        var section = new ConrodSection(card.Id(3), GivenSections.Rod(card, 4));
        if (conrods.TryGetValue(section, out int number)) return number;
        var tag = card.Tag();
        conrods[section] = number = conrods.Count + 1;
        catalogs[(int)LineKind.Conrod].Add(tag with { Id = number }, () =>
            new(number, "", bulk.Materials.Isotropic(section.Material, tag), Weighed(section.Properties), tag.Origin) { IsRod = true });
        return number;
    }

    public void Link()
    {
        var all = catalogs.SelectMany((catalog, kind) => catalog.All().Select(section => new Listed((LineKind)kind, section)));
        foreach (var (kind, section) in all.OrderBy(listed => listed.Kind == LineKind.Conrod ? 0 : listed.Section.Id))
        {
            places[(int)kind][section.Id] = Sections.Count;
            Sections.Add(kind == LineKind.Conrod ? section with { Id = 0, Name = "CONROD" } : section);
        }
    }

    public int Find(LineKind kind, int id, in CardTag by)
    {
        if (places[(int)kind].TryGetValue(id, out int section)) return section;
        catalogs[(int)kind].Find(id, by);
        return -1;
    }

    // Nastran's bar has no shear flexibility once it has a product of inertia.
    private void AddBar(Card card, SectionProperties? section) =>
        Add(card, LineKind.Bar, section == null ? [] : [new(0, section.InertiaYZ == 0 ? section : section with { ShearFactorY = 0, ShearFactorZ = 0 })]);

    private void Add(Card card, LineKind kind, SectionStation[] stations)
    {
        var (tag, name, material) = (card.Tag(), card.Label, card.Id(1));
        catalogs[(int)kind].Add(tag, () => stations.Length == 0 ? null
            : new(tag.Id, name, bulk.Materials.Isotropic(material, tag), Weighed(stations[0].Properties), tag.Origin)
            {
                IsRod = kind >= LineKind.Rod,
                Taper = Array.ConvertAll(stations[1..], station => station with { Properties = Weighed(station.Properties) }),
            });
    }

    private SectionProperties Weighed(SectionProperties section) => section with { AddedMass = section.AddedMass * bulk.Parameters.MassFactor };

    private sealed record ConrodSection(int Material, SectionProperties Properties);

    private sealed record Listed(LineKind Kind, BeamSection Section);
}
