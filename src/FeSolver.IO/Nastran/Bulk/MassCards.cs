using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>CONM2, CONM1, CMASS1, CMASS2 and PMASS.</summary>
internal sealed class MassCards
{
    private readonly BulkData bulk;
    private readonly Catalog<double[]> properties;

    // Each holds a PointMass, a NodeMass or a ScalarMass. They are numbered apart from the elements, as some pre-processors do.
    private readonly Catalog<object> masses;

    public MassCards(BulkData bulk)
    {
        this.bulk = bulk;
        (properties, masses) = (new(bulk, "PMASS"), new(bulk, "mass"));
        bulk.Add("CONM2", "EID G CID M X1 X2 X3 - I11 I21 I22 I31 I32 I33", ReadPointMass);
        bulk.Add("CONM1", "EID G CID | Mij", ReadMatrix);
        bulk.Add("CMASS1", "EID PID G1 C1 G2 C2", ReadScalar);
        bulk.Add("CMASS2", "EID M G1 C1 G2 C2", ReadScalar);
        bulk.Add("PMASS", "| PID M", ReadProperties);
    }

    private double Factor => bulk.Parameters.MassFactor;

    public FeModel Link(FeModel model) => masses.All() is not { Count: > 0 } all ? model
        : model with { Masses = [.. all.OfType<PointMass>()], NodeMasses = [.. all.OfType<NodeMass>()], ScalarMasses = [.. all.OfType<ScalarMass>()] };

    /// <summary>A tensor's rows in the basic system, from its rows in other axes.</summary>
    private static Inertia InBasic(Inertia local, Axes axes)
    {
        Vec3 Row(int axis)
        {
            var along = axes.ToLocal(Axes.Basic[axis]);
            return axes.ToBasic(local.X * along.X + local.Y * along.Y + local.Z * along.Z);
        }

        return new(Row(0), Row(1), Row(2));
    }

    private void ReadPointMass(Card card)
    {
        var (tag, grid, system, mass, offset) = (card.Tag(), card.Id(1), card.Integer(2, least: -1), card.Real(3), card.Vector(4));

        // The card gives the products of inertia, whose negatives stand in the tensor.
        var (xx, xy, yy, xz, yz, zz) = (card.Real(8), -card.Real(9), card.Real(10), -card.Real(11), -card.Real(12), card.Real(13));
        masses.Add(tag, () =>
        {
            int node = bulk.Grids.Find(grid, tag);
            var position = bulk.Grids.Position(node);
            var axes = system < 0 ? Axes.Basic : bulk.Systems.AxesAt(system, position, tag);
            var inertia = new Inertia(new Vec3(xx, xy, xz) * Factor, new Vec3(xy, yy, yz) * Factor, new Vec3(xz, yz, zz) * Factor);
            return new PointMass(tag.Id, node, mass * Factor, system < 0 ? offset - position : axes.ToBasic(offset), tag.Origin)
            {
                Inertia = inertia == default ? default : InBasic(inertia, axes),
            };
        });
    }

    private void ReadMatrix(Card card)
    {
        var (tag, grid, system) = (card.Tag(), card.Id(1), card.Integer(2));
        var given = new double[36];
        int field = 3;
        for (int row = 0; row < 6; row++)
            for (int column = 0; column <= row; column++) given[6 * row + column] = given[6 * column + row] = card.Real(field++);
        card.ExpectEmpty(field, card.Count);
        masses.Add(tag, () =>
        {
            int node = bulk.Grids.Find(grid, tag);
            var axes = bulk.Systems.AxesAt(system, bulk.Grids.Position(node), tag);
            var matrix = new double[36];
            foreach (int corner in (ReadOnlySpan<int>)[0, 3, 18, 21])
            {
                var block = InBasic(new(Vec3.At(given, corner), Vec3.At(given, corner + 6), Vec3.At(given, corner + 12)), axes);
                for (int row = 0; row < 3; row++) (block[row] * Factor).CopyTo(matrix, corner + 6 * row);
            }

            return new NodeMass(tag.Id, node, matrix, tag.Origin);
        });
    }

    private void ReadScalar(Card card)
    {
        var tag = card.Tag();
        double? mass = card.Name == "CMASS2" ? card.RequiredReal(1) : null;
        int property = mass == null ? card.Integer(1, tag.Id, least: 1) : 0;
        var (a, freedomA, b, freedomB) = ConnectorCards.ScalarEnds(card);
        masses.Add(tag, () => new ScalarMass(tag.Id, bulk.Grids.Find(a, tag), freedomA, b == 0 ? -1 : bulk.Grids.Find(b, tag), freedomB,
            Factor * (mass ?? properties.Find(property, tag)?[0] ?? 0), tag.Origin));
    }

    private void ReadProperties(Card card)
    {
        for (int at = 0; at == 0 || at < card.Count; at += 2)
        {
            if (at > 0 && card.IsEmpty(at, at + 2)) continue;
            double[] mass = [card.RequiredReal(at + 1)];
            properties.Add(new(card.Name, card.Id(at), card.Origin), () => mass);
        }
    }
}
