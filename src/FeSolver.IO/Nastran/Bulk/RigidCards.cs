using FeSolver.IO.Nastran.Syntax;
using MathNet.Numerics.LinearAlgebra;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>RBE2, RBE3, RBAR and RROD.</summary>
internal sealed class RigidCards
{
    private readonly BulkData bulk;

    // Each holds a RigidLink or a LoadSpreader.
    private readonly Catalog<object> elements;

    public RigidCards(BulkData bulk)
    {
        this.bulk = bulk;
        elements = new(bulk, "rigid element");
        bulk.Add("RBE2", "EID GN CM ... GM ~ALPHA ~TREF", ReadLink);
        bulk.Add("RBE3", "EID - REFGRID REFC ... WT C G UM ~ALPHA ~TREF", ReadSpreader);
        bulk.Add("RBAR", "EID GA GB CNA CNB CMA CMB ~ALPHA ~TREF", ReadBar);
        bulk.Add("RROD", "EID GA GB CMA CMB ~ALPHA ~TREF", ReadRod);
    }

    /// <summary>From RRODs, and RBARs whose independent freedoms lie at both ends. They hold in every subcase.</summary>
    public List<LinearTie> Ties { get; } = [];

    public FeModel Link(FeModel model) =>
        elements.All() is { Count: > 0 } all ? model with { RigidLinks = [.. all.OfType<RigidLink>()], Spreaders = [.. all.OfType<LoadSpreader>()] } : model;

    private void ReadLink(Card card)
    {
        var (tag, leader, freedoms) = (card.Tag(), card.Id(1), card.RequiredComponents(2));
        int end = 3;
        while (end < card.Count && (card.IsBlank(end) || card.IsInteger(end) || card.IsWord(end))) end++;
        _ = card.Real(end) + card.Real(end + 1);
        card.ExpectEmpty(end + 2, card.Count);
        var followers = card.Ranges(3, end);
        elements.Add(tag, () => new RigidLink(tag.Id, bulk.Grids.Find(leader, tag), freedoms, [.. bulk.Grids.FindAll(followers, tag).Distinct()], tag.Origin));
    }

    private void ReadSpreader(Card card)
    {
        var (tag, reference, freedoms) = (card.Tag(), card.Id(2), card.RequiredComponents(3));
        var fields = new Queue<int>(Enumerable.Range(4, Math.Max(card.Count - 4, 0)).Where(field => !card.IsBlank(field)));
        int Next() => fields.TryDequeue(out int field) ? field : card.Count;
        bool NextIsInteger() => fields.TryPeek(out int field) && card.IsInteger(field);
        var nodes = new List<SpreaderNode>();
        var eliminated = new List<(int Grid, Freedoms Freedoms)>();
        while (fields.Count > 0)
        {
            int at = Next();
            if (card.IsWord(at))
            {
                if (card.Choice(at, "ALPHA", "TREF", "UM") != "UM") break;
                while (NextIsInteger()) eliminated.Add((card.Id(Next()), card.RequiredComponents(Next())));
                continue;
            }

            // Only its point tells a weight from a grid.
            double weight = card.IsInteger(at) ? card.Expected(at, "a weight with a decimal point") : card.Real(at);
            var components = card.RequiredComponents(Next());
            while (NextIsInteger()) nodes.Add(new(card.Id(Next()), components, weight));
        }

        if (nodes.Count == 0) card.Fail("it has no grids to follow; give a weight, components and grids");
        elements.Add(tag, () => new LoadSpreader(
            tag.Id, bulk.Grids.Find(reference, tag), freedoms, [.. nodes.Select(node => node with { Node = bulk.Grids.Find(node.Node, tag) })], tag.Origin)
        {
            Eliminated = [.. eliminated.Select(one => (bulk.Grids.Find(one.Grid, tag), one.Freedoms))],
        });
    }

    private void ReadRod(Card card)
    {
        var tag = card.Tag();
        int[] grids = [card.Id(1), card.Id(2)];
        int end = card.IsBlank(3) ? 1 : 0, freedom = card.Component(3 + end);
        card.ExpectEmpty(4 + end, 5);
        elements.Add(tag, () =>
        {
            int[] nodes = [bulk.Grids.Find(grids[end], tag), bulk.Grids.Find(grids[1 - end], tag)];
            var along = (bulk.Grids.Position(nodes[1]) - bulk.Grids.Position(nodes[0])).Unit;
            TieTerm Term(int side, int axis) => new(nodes[side], axis, (1 - 2 * side) * along.Dot(bulk.Grids.ToBasic(nodes[side], Axes.Basic[axis])));
            if (freedom < 3 && Math.Abs(Term(0, freedom).Factor) > 1e-8)
                Ties.Add(new([.. Enumerable.Range(0, 6).Select(term => Term(term / 3, (freedom + term) % 3))], tag.Origin));
            else if (nodes is [>= 0, >= 0])
                bulk.Fail(tag, "its dependent freedom has no part along it; name a translation that has, between grids that are apart");
            return null;
        });
    }

    private void ReadBar(Card card)
    {
        var (tag, gridA, gridB) = (card.Tag(), card.Id(1), card.Id(2));

        // Twelve bits: the freedoms of A, then those of B.
        int free = (int)card.Components(3) | (int)card.Components(4) << 6, tied = (int)card.Components(5) | (int)card.Components(6) << 6;
        if (free == 0) free = (tied & 63) == 0 ? 63 : 63 << 6;
        if (tied == 0) tied = ~free & 4095;
        if (int.PopCount(free) != 6 || (free & tied) != 0 || gridA == gridB)
        {
            card.Fail("it needs two grids, six independent freedoms in CNA and CNB, and others in CMA and CMB; correct them");
            return;
        }

        elements.Add(tag, () =>
        {
            int a = bulk.Grids.Find(gridA, tag), b = bulk.Grids.Find(gridB, tag);
            if (free == 63) return new RigidLink(tag.Id, a, (Freedoms)(tied >> 6), [b], tag.Origin);
            if (free == 63 << 6) return new RigidLink(tag.Id, b, (Freedoms)tied, [a], tag.Origin);
            if (!bulk.Log.HasErrors) Tie(tag, [a, b], free, tied);
            return null;
        });
    }

    /// <summary>The six independent freedoms fix the bar's rigid motion, and that gives the dependent ones.</summary>
    private void Tie(CardTag tag, int[] ends, int free, int tied)
    {
        var line = bulk.Grids.Position(ends[1]) - bulk.Grids.Position(ends[0]);
        double length = line.Length > 0 ? line.Length : 1;
        double[] Motion(int bit)
        {
            var axis = bulk.Grids.ToBasic(ends[bit / 6], Axes.Basic[bit % 3]);
            var (shift, turn) = bit % 6 < 3 ? (axis, (line * (bit / 6 / length)).Cross(axis)) : (default, axis);
            return [shift.X, shift.Y, shift.Z, turn.X, turn.Y, turn.Z];
        }

        int[] Bits(int set) => [.. Enumerable.Range(0, 12).Where(bit => (set >> bit & 1) != 0)];
        double Scale(int bit) => bit % 6 < 3 ? 1 : length;
        var independent = Matrix<double>.Build.DenseOfColumnArrays(Bits(free).Select(Motion)).LU();
        if (!(Math.Abs(independent.Determinant) > 1e-8))
        {
            bulk.Fail(tag, "CNA and CNB do not fix its rigid motion; choose other freedoms, such as CNA = 123456");
            return;
        }

        foreach (int bit in Bits(tied))
        {
            var factors = independent.Solve(Vector<double>.Build.Dense(Motion(bit)));
            var terms = Bits(free).Select((other, index) => new TieTerm(ends[other / 6], other % 6, -factors[index] * Scale(other)));
            Ties.Add(new([new(ends[bit / 6], bit % 6, Scale(bit)), .. terms.Where((_, index) => Math.Abs(factors[index]) > 1e-14)], tag.Origin));
        }
    }
}
