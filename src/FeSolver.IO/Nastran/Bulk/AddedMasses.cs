using FeSolver.IO.Midship;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>NSM, NSM1, NSML, NSML1 and NSMADD: non-structural mass, which goes to the nodes of the elements that carry it.</summary>
internal sealed class AddedMasses
{
    private readonly BulkData bulk;
    private readonly SetTable<List<Coat>> sets;

    public AddedMasses(BulkData bulk)
    {
        this.bulk = bulk;
        sets = new(bulk, "NSM set");
        bulk.Add("NSM", "SID TYPE | ID VALUE", ReadPairs);
        bulk.Add("NSML", "SID TYPE | ID VALUE", ReadPairs);
        bulk.Add("NSM1", "SID TYPE VALUE ... ID", ReadList);
        bulk.Add("NSML1", "SID TYPE VALUE ... ID", ReadList);
        bulk.Add("NSMADD", "SID ... S", sets.Unite);
    }

    public List<PointMass> Link(CardTag selection)
    {
        var masses = new List<PointMass>();
        foreach (var share in sets.Select(selection))
        {
            foreach (var coat in share.Member.Set) Spread(coat, masses);
        }

        foreach (var member in sets.Members)
        {
            if (!member.Selected) bulk.Log.Warn(member.First.Origin, $"{member.First} is not selected, so its mass is left out; select it with NSM = n");
        }

        return masses;
    }

    private void ReadPairs(Card card)
    {
        for (int at = 2; at < card.Count; at += 2)
        {
            if (!card.IsEmpty(at, at + 2)) Add(card, [new(card.Id(at), card.Id(at))], card.RequiredReal(at + 1));
        }
    }

    private void ReadList(Card card) => Add(card, card.Word(3) == "ALL" ? [new(1, int.MaxValue)] : card.Ranges(3, card.Count), card.RequiredReal(2));

    private void Add(Card card, List<IdRange> ids, double value)
    {
        string type = card.Choice(1, "ELEMENT", "PSHELL", "PCOMP", "PCOMPG", "PBAR", "PBARL", "PBEAM", "PBEAML", "PROD", "PTUBE", "CONROD");
        sets.Of(card.Tag()).Add(new(card.Tag(), type, ids, value));
    }

    private void Spread(Coat coat, List<PointMass> masses)
    {
        if (bulk.Log.HasErrors) return;
        int first = masses.Count;
        foreach (var shell in Shells(coat))
        {
            // The integral of a corner's shape function: a sixth of the area and of the triangle at that corner.
            double area = bulk.Shells.Area(shell).Length;
            for (int corner = 0; corner < shell.CornerCount; corner++)
            {
                Vec3 at = bulk.Shells.Corner(shell, corner), next = bulk.Shells.Corner(shell, corner + 1);
                double triangle = (next - at).Cross(bulk.Shells.Corner(shell, corner + shell.CornerCount - 1) - at).Length / 2;
                masses.Add(new(0, shell[corner], (area + triangle) / 6, bulk.Shells.Area(shell) * (shell.Offset / area), coat.Tag.Origin));
            }
        }

        int afterShells = masses.Count;
        foreach (var beam in Beams(coat))
        {
            double half = bulk.Beams.Span(beam).Length / 2;
            masses.AddRange(new(0, beam.A, half, beam.OffsetA, coat.Tag.Origin), new(0, beam.B, half, beam.OffsetB, coat.Tag.Origin));
        }

        bool isTotal = coat.Tag.Name.StartsWith("NSML", StringComparison.Ordinal);
        if (masses.Count == first) bulk.Fail(coat.Tag, $"no element has such a {coat.Type} id; correct the type or the ids");
        else if (isTotal && afterShells > first && afterShells < masses.Count) bulk.Fail(coat.Tag, "it spreads one mass over shells and beams; split it");
        bulk.Expand(masses.Count - first, coat.Tag);
        double factor = coat.Value * bulk.Parameters.MassFactor / (isTotal ? masses.Skip(first).Sum(mass => mass.Mass) : 1);
        for (int index = first; index < masses.Count; index++) masses[index] = masses[index] with { Mass = masses[index].Mass * factor };
    }

    private static IEnumerable<int> Places(IdIndex index, Coat coat) =>
        coat.Ids.Select(index.Within).SelectMany(places => Enumerable.Range(places.Start, places.End - places.Start)).Distinct();

    private IEnumerable<Shell> Shells(Coat coat)
    {
        if (coat.Type == "ELEMENT") return Places(bulk.Shells.Index, coat).Select(place => bulk.Shells.Items[place]);
        if (coat.Type is not ("PSHELL" or "PCOMP" or "PCOMPG")) return [];
        var ids = new IdSet(coat.Ids);
        return bulk.Shells.Items.Where(shell => bulk.ShellProperties.Sections[shell.Section] is var section
            && ids.Contains(section.Id) && section is Fem.Sections.PlateSection == (coat.Type == "PSHELL"));
    }

    private IEnumerable<Beam> Beams(Coat coat)
    {
        LineKind? kind = coat.Type switch
        {
            "PBAR" or "PBARL" => LineKind.Bar,
            "PBEAM" or "PBEAML" => LineKind.Beam,
            "PROD" => LineKind.Rod,
            "PTUBE" => LineKind.Tube,
            _ => null,
        };
        var (beams, ids) = (bulk.Beams, new IdSet(coat.Ids));
        if (kind != null) return beams.Items.Where((beam, place) => beams.KindOf(place) == kind && ids.Contains(bulk.BeamProperties.Sections[beam.Section].Id));
        return Places(beams.Index, coat).Where(place => coat.Type == "ELEMENT" || (coat.Type == "CONROD" && beams.KindOf(place) == LineKind.Conrod))
            .Select(place => beams.Items[place]);
    }

    internal sealed record Coat(CardTag Tag, string Type, List<IdRange> Ids, double Value);
}
