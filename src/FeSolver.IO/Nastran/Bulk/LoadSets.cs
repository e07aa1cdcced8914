using System.Runtime.CompilerServices;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>The loads with one set id. The lists are filled when the deck is linked.</summary>
internal sealed class LoadSet
{
    private int filled;

    public List<NodalLoad> NodalLoads { get; } = [];

    /// <summary>Known before the first is added.</summary>
    public int PressureCount { get; set; }

    public Pressure[] Pressures { get; private set; } = [];

    public List<BeamLoad> BeamLoads { get; } = [];

    public List<Hold> Enforced { get; } = [];

    public Vec3 Acceleration { get; set; }

    public bool HasLoads => NodalLoads.Count + PressureCount + BeamLoads.Count > 0 || Acceleration != Vec3.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Pressure pressure)
    {
        if (filled == 0) Pressures = new Pressure[PressureCount];
        Pressures[filled++] = pressure;
    }
}

/// <summary>The load sets, and the LOAD cards that combine them.</summary>
internal sealed class LoadSets
{
    private readonly BulkData bulk;
    private readonly SetTable<LoadSet> sets;
    private readonly NodalLoadCards nodal;
    private readonly PressureCards pressures;
    private readonly BeamLoadCards beamLoads;

    public LoadSets(BulkData bulk)
    {
        this.bulk = bulk;
        sets = new(bulk, "load set");
        (nodal, pressures, beamLoads) = (new(bulk), new(bulk), new(bulk));
        bulk.Add("LOAD", "SID S | Si Li", ReadCombination);
    }

    public LoadSet Of(in CardTag card) => sets.Of(card);

    public List<Hold>? EnforcedBy(int id) => sets.Plain(id)?.Enforced;

    public List<CardTag> Unselected() =>
        [.. sets.Members.Where(member => !member.Selected && (member.Set.HasLoads || !sets.IsCombination(member.First.Id))).Select(member => member.First)];

    public void Link()
    {
        nodal.Link();
        pressures.Link();
        beamLoads.Link();
    }

    public LoadCase Apply(CardTag selection, LoadCase unloaded)
    {
        var shares = sets.Select(selection);
        if (sets.IsCombination(selection.Id) && sets.Plain(selection.Id) is { HasLoads: true })
            bulk.Log.Error(selection.Origin, $"set {selection.Id} is both a LOAD card and a set of loads; give the LOAD card an id of its own");
        long nodalCount = 0, pressureCount = 0, beamCount = 0;
        foreach (var ((first, set), _) in shares)
        {
            if (set.Enforced is [var moved, ..] && first.Id != selection.Id)
                bulk.Fail(moved.Tag, $"LOAD {selection.Id} cannot combine an SPCD; give the SPCD the set id {selection.Id}");
            (nodalCount, pressureCount, beamCount) = (nodalCount + set.NodalLoads.Count, pressureCount + set.PressureCount, beamCount + set.BeamLoads.Count);
        }

        bulk.Expand(nodalCount + pressureCount + beamCount, selection);

        // A set that a subcase takes as it stands is shared, not copied.
        var whole = shares.Find(share => share.Factor == 1 && share.Member.Set.PressureCount == pressureCount)?.Member.Set.Pressures;
        var loaded = unloaded with
        {
            NodalLoads = new NodalLoad[nodalCount],
            Pressures = whole ?? new Pressure[pressureCount],
            BeamLoads = new BeamLoad[beamCount],
        };
        int nodes = 0, shells = 0, beams = 0;
        foreach (var ((_, set), factor) in shares)
        {
            if (!(Math.Abs(factor) <= Numbers.Largest)) bulk.Fail(selection, "its factors multiply to more than 1e60; correct them");
            foreach (var load in set.NodalLoads) loaded.NodalLoads[nodes++] = new(load.Node, load.Force * factor, load.Moment * factor);
            foreach (var load in set.BeamLoads) loaded.BeamLoads[beams++] = load with { AtStart = load.AtStart * factor, AtEnd = load.AtEnd * factor };
            if (whole == null) Scale(set.Pressures, factor, loaded.Pressures.AsSpan(shells));
            shells += set.PressureCount;
            loaded = loaded with { Acceleration = loaded.Acceleration + set.Acceleration * factor };
        }

        return loaded;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scale(Pressure[] pressures, double factor, Span<Pressure> scaled)
    {
        int count = 0;
        foreach (var (shell, a, b, c, d, direction) in pressures) scaled[count++] = new(shell, a * factor, b * factor, c * factor, d * factor, direction);
    }

    private void ReadCombination(Card card)
    {
        var terms = new List<SetTable<LoadSet>.Term>();
        for (int at = 2; at == 2 || at < card.Count; at += 2)
        {
            if (at > 2 && card.IsEmpty(at, at + 2)) continue;
            terms.Add(new(new(card.Id(at + 1), card.Id(at + 1)), card.RequiredReal(1) * card.RequiredReal(at)));
        }

        sets.Combine(card.Tag(), terms);
    }
}
