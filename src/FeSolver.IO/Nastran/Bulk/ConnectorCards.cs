using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>CELAS1, CELAS2, PELAS, CBUSH and PBUSH.</summary>
internal sealed class ConnectorCards
{
    private readonly BulkData bulk;
    private readonly Catalog<double[]> springProperties, bushProperties;

    // Each holds a Spring or a Bush.
    private readonly Catalog<object> elements;

    public ConnectorCards(BulkData bulk)
    {
        this.bulk = bulk;
        (springProperties, bushProperties) = (new(bulk, "PELAS"), new(bulk, "PBUSH"));
        elements = new(bulk, "element");
        bulk.Add("CELAS1", "EID PID G1 C1 G2 C2", ReadSpring);
        bulk.Add("CELAS2", "EID K G1 C1 G2 C2 ~GE ~S", ReadSpring);
        bulk.Add("PELAS", "| PID K ~GE ~S", ReadSpringProperties);
        bulk.Add("CBUSH", "EID PID GA GB X1/G0 X2 X3 CID S OCID S1 S2 S3", ReadBush);
        bulk.Add("PBUSH", "PID ... K ~B ~GE ~RCV !M", ReadBushProperty);
    }

    /// <summary>The grids and freedoms of a scalar spring or mass; the second grid is 0 for the ground.</summary>
    public static (int A, int FreedomA, int B, int FreedomB) ScalarEnds(Card card)
    {
        int first = card.Integer(2) == 0 && card.Integer(4) != 0 ? 4 : 2, second = 6 - first;
        int a = card.Id(first), freedomA = card.Component(first + 1), b = card.Integer(second), freedomB = b == 0 ? 0 : card.Component(second + 1);
        if (a == b && freedomA == freedomB) card.Fail("it joins a freedom to itself; name two, or leave G2 blank for the ground");
        return (a, freedomA, b, freedomB);
    }

    public FeModel Link(FeModel model) =>
        elements.All() is { Count: > 0 } all ? model with { Springs = [.. all.OfType<Spring>()], Bushes = [.. all.OfType<Bush>()] } : model;

    private void Add(CardTag tag, Func<object?> make) => elements.Add(tag, () =>
    {
        if (bulk.Shells.Index.Find(tag.Id) is >= 0 and var shell) bulk.Repeated(tag, bulk.Shells.Items[shell].Origin);
        if (bulk.Beams.Index.Find(tag.Id) is >= 0 and var beam) bulk.Repeated(tag, bulk.Beams.Items[beam].Origin);
        return make();
    });

    private void ReadSpring(Card card)
    {
        var tag = card.Tag();
        double? stiffness = card.Name == "CELAS2" ? card.RequiredReal(1) : null;
        int property = stiffness == null ? card.Integer(1, tag.Id, least: 1) : 0;
        var (a, freedomA, b, freedomB) = ScalarEnds(card);
        Add(tag, () => new Spring(tag.Id, bulk.Grids.Find(a, tag), freedomA, b == 0 ? -1 : bulk.Grids.Find(b, tag), freedomB,
            stiffness ?? springProperties.Find(property, tag)?[0] ?? 0, tag.Origin));
    }

    private void ReadSpringProperties(Card card)
    {
        for (int at = 0; at < card.Count; at += 4)
        {
            double[] stiffness = [card.RequiredReal(at + 1)];
            springProperties.Add(new(card.Name, card.Id(at), card.Origin), () => stiffness);
        }
    }

    private void ReadBushProperty(Card card)
    {
        var stiffness = new double[6];
        for (int at = 1; at < card.Count; at += 8)
        {
            if (at > 1) card.ExpectEmpty(at - 1, at);
            string line = card.IsEmpty(at, at + 7) ? "" : card.Choice(at, "B", "K", "GE", "RCV", "M");
            if (line == "M") card.Refuse(at + 1, "a mass (M)");
            for (int freedom = 0; line == "K" && freedom < 6; freedom++) stiffness[freedom] = card.Real(at + 1 + freedom);
        }

        bushProperties.Add(card.Tag(), () => stiffness);
    }

    private void ReadBush(Card card)
    {
        var tag = card.Tag();
        int property = card.Integer(1, tag.Id, least: 1), gridA = card.Id(2), gridB = card.Integer(3), system = card.Integer(7, -1);
        int towards = card.IsInteger(4) && card.IsEmpty(5, 7) ? card.Integer(4) : 0, offsetSystem = card.Integer(9, -1, least: -1);
        Vec3 vector = card.Vector(4), offset = card.Vector(10);
        double share = card.Real(8, 0.5);
        Add(tag, () =>
        {
            var grids = bulk.Grids;
            int a = grids.Find(gridA, tag), b = gridB == 0 ? -1 : grids.Find(gridB, tag);
            if (bushProperties.Find(property, tag) is not { } stiffness) return null;
            Vec3 start = grids.Position(a), line = gridB == 0 ? default : grids.Position(b) - start;
            var orientation = towards > 0 ? grids.Position(grids.Find(towards, tag)) - start : grids.ToBasic(a, vector);
            if (orientation == Vec3.Zero && stiffness is [_, 0, 0, _, 0, 0]) orientation = BeamCards.Across(line);
            if (system < 0 && line.Cross(orientation).Length <= 1e-8 * line.Length * orientation.Length)
                bulk.Fail(tag, "its axes are not defined; give CID, or two distinct grids and an orientation vector off their line");
            var position = start + (offsetSystem < 0 ? line * share : bulk.Systems.AxesAt(offsetSystem, start, tag).ToBasic(offset));
            var axes = system < 0 ? Axes.FromXY(line, orientation) : bulk.Systems.AxesAt(system, start, tag);
            return new Bush(tag.Id, a, b, position, axes, stiffness, tag.Origin);
        });
    }
}
