using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>What holds a subcase, and the values other than zero that its SPC cards give.</summary>
internal sealed record Held(Restraints Restraints, List<EnforcedDisplacement> Values);

/// <summary>SPC, SPC1, SPCADD, SPCD, MPC and MPCADD.</summary>
internal sealed class RestraintSets
{
    private readonly BulkData bulk;
    private readonly SetTable<List<Hold>> supports;
    private readonly SetTable<List<LinearTie>> ties;
    private readonly Dictionary<long, Held> selected = [];

    public RestraintSets(BulkData bulk)
    {
        this.bulk = bulk;
        (supports, ties) = (new(bulk, "support set"), new(bulk, "MPC set"));
        bulk.Add("SPC", "SID G1 C1 D1 G2 C2 D2", card => ReadValues(card, supports.Of(card.Tag())));
        bulk.Add("SPCD", "SID G1 C1 D1 G2 C2 D2", card => ReadValues(card, bulk.Loads.Of(card.Tag()).Enforced));
        bulk.Add("SPC1", "SID C ... G", card => supports.Of(card.Tag()).Add(new(card.Tag(), card.Ranges(2, card.Count), card.RequiredComponents(1), null)));
        bulk.Add("SPCADD", "SID ... S", supports.Unite);
        bulk.Add("MPC", "SID | G C A G C A - -", ReadTie);
        bulk.Add("MPCADD", "SID ... S", ties.Unite);
    }

    public void Link()
    {
        foreach (var member in supports.Members)
        {
            foreach (var hold in member.Set) hold.Nodes = bulk.Grids.FindAll(hold.Grids, hold.Tag);
        }

        foreach (var (first, set) in ties.Members)
        {
            foreach (var (terms, origin) in set)
            {
                for (int term = 0; term < terms.Length; term++)
                    terms[term] = terms[term] with { Node = bulk.Grids.Find(terms[term].Node, first with { Origin = origin }) };
            }
        }
    }

    /// <summary>The same two sets give the same instance, and so one factorisation.</summary>
    public Held Select(CardTag spc, CardTag mpc)
    {
        long key = (long)spc.Id << 32 | (uint)mpc.Id;
        if (selected.TryGetValue(key, out var held)) return held;
        List<Support> all = [.. bulk.Grids.Permanent];
        List<LinearTie> equations = [.. bulk.Rigid.Ties];
        var values = new Dictionary<long, Hold>();
        foreach (var share in supports.Select(spc))
        {
            foreach (var hold in share.Member.Set)
            {
                foreach (int node in hold.Nodes) all.Add(new(node, hold.Freedoms, hold.Tag.Origin));
                if (hold.Value != null) Keep(values, hold);
            }
        }

        foreach (var share in ties.Select(mpc)) equations.AddRange(share.Member.Set);
        bulk.Expand(all.Count + equations.Count, spc);
        return selected[key] = new(new([.. all], [.. equations]), Displacements(values));
    }

    /// <summary>An SPCD of the subcase's load set takes the place of an SPC's value.</summary>
    public EnforcedDisplacement[] Enforced(Held held, int loadSet)
    {
        if (bulk.Loads.EnforcedBy(loadSet) is not { Count: > 0 } holds) return [.. held.Values];
        var fixedAt = new Dictionary<int, Freedoms>();
        foreach (var support in held.Restraints.Supports) fixedAt[support.Node] = fixedAt.GetValueOrDefault(support.Node) | support.Fixed;
        var values = new Dictionary<long, Hold>();
        foreach (var hold in holds)
        {
            hold.Nodes = bulk.Grids.FindAll(hold.Grids, hold.Tag);
            Keep(values, hold);
            if (hold.Nodes is [var node] && (hold.Freedoms & ~fixedAt.GetValueOrDefault(node)) != 0)
                bulk.Fail(hold.Tag, $"it moves a freedom of GRID {hold.Grids[0].First} that the subcase does not hold; add that to its SPC set");
        }

        return [.. held.Values.Where(value => !values.ContainsKey(6L * value.Node + value.Freedom)), .. Displacements(values)];
    }

    /// <summary>Supports that no subcase uses are the usual cause of a mechanism.</summary>
    public void ReportUnselected()
    {
        foreach (var member in supports.Members)
        {
            if (!member.Selected && supports.IsCombination(member.First.Id))
                bulk.Log.Warn(member.First.Origin, $"{member.First} is hidden by the SPCADD with the same id, and is not applied; renumber one");
        }

        if (supports.Members.FirstOrDefault() is { } spc && !supports.Members.Any(member => member.Selected))
            bulk.Log.Warn(spc.First.Origin, $"no subcase selects a support set, so {spc.First} is not applied; add SPC = n above BEGIN BULK");
        if (ties.Members.FirstOrDefault(member => !member.Selected) is { } mpc)
            bulk.Log.Warn(mpc.First.Origin, $"no solved subcase selects {mpc.First}, so it is not applied; select it with MPC = n");
    }

    private static List<EnforcedDisplacement> Displacements(Dictionary<long, Hold> values)
    {
        var moved = new List<EnforcedDisplacement>();
        foreach (var (key, hold) in values)
        {
            if (hold.Value is { } value and not 0) moved.Add(new((int)(key / 6), (int)(key % 6), value, hold.Tag.Origin));
        }

        return moved;
    }

    private static void ReadValues(Card card, List<Hold> set)
    {
        for (int at = 1; at == 1 || (at == 4 && !card.IsEmpty(4, 7)); at += 3)
            set.Add(new(card.Tag(), [new(card.Id(at), card.Id(at))], card.RequiredComponents(at + 1), card.Real(at + 2)));
    }

    private void Keep(Dictionary<long, Hold> values, Hold hold)
    {
        for (int freedom = 0; freedom < 6 && hold.Nodes.Count > 0; freedom++)
        {
            long key = 6L * hold.Nodes[0] + freedom;
            if (((int)hold.Freedoms >> freedom & 1) != 0 && !values.TryAdd(key, hold) && values[key].Value != hold.Value)
                bulk.Fail(hold.Tag, $"freedom {freedom + 1} of GRID {hold.Grids[0].First} has another value on line {values[key].Tag.Origin.Line}; keep one");
        }
    }

    private void ReadTie(Card card)
    {
        var terms = new List<TieTerm>();
        for (int at = 1; at == 1 || at < card.Count; at += at % 8 == 1 ? 3 : 5)
        {
            if (at == 1 || !card.IsEmpty(at, at + 3)) terms.Add(new(card.Id(at), card.Component(at + 1), card.Real(at + 2)));
        }

        if (terms[0].Factor == 0) card.Expected(3, "a factor other than zero for the dependent freedom");
        ties.Of(card.Tag()).Add(new([.. terms], card.Origin));
    }
}

/// <summary>Freedoms of grids, as an SPC, an SPC1 or an SPCD names them. An SPC1 has no value.</summary>
internal sealed record Hold(CardTag Tag, List<IdRange> Grids, Freedoms Freedoms, double? Value)
{
    public List<int> Nodes { get; set; } = [];
}
