using System.Runtime.InteropServices;

namespace FeSolver.Fem.Assembly;

/// <summary>
/// The ties of a model solved for their dependent freedoms, chains included. Every other freedom has an unknown of the same
/// number, which is the freedom's own value unless <see cref="LongRows"/> gave that freedom a row too.
/// </summary>
internal sealed class Elimination
{
    private readonly Dictionary<int, Term[]> rows = [];

    /// <param name="isStiff">Whether an element lies on a node.</param>
    public Elimination(FeModel model, Restraints restraints, Func<int, bool> isStiff, DiagnosticLog log)
    {
        (Held, Dependent, WithRow) = (new byte[model.Nodes.Length], new byte[model.Nodes.Length], new byte[model.Nodes.Length]);
        foreach (var support in restraints.Supports) Held[support.Node] |= (byte)support.Fixed;
        var equations = TieEquations.Of(model, restraints, log);
        if (equations.Count > 0) Resolve(model, equations, Owners(model, equations, log), isStiff, log);
        Rows = [.. rows.OrderBy(row => row.Key).Select(row => (row.Key, row.Value))];
    }

    /// <summary>For each node, a bit for each freedom that a support holds.</summary>
    public byte[] Held { get; }

    /// <summary>For each node, a bit for each freedom that has no unknown.</summary>
    public byte[] Dependent { get; }

    /// <summary>For each node, a bit for each freedom that is a sum over unknowns.</summary>
    public byte[] WithRow { get; }

    public (int Freedom, Term[] Terms)[] Rows { get; }

    public static bool Has(byte[] flags, int freedom) => (flags[freedom / 6] >> (freedom % 6) & 1) != 0;

    public static void Set(byte[] flags, int freedom) => flags[freedom / 6] |= (byte)(1 << (freedom % 6));

    /// <summary>A freedom as a sum over unknowns. One without a row is written to <paramref name="own"/>.</summary>
    public ReadOnlySpan<Term> TermsOf(int freedom, ref Term own)
    {
        if (Has(WithRow, freedom)) return rows[freedom];
        own = new(freedom, 1);
        return new(in own);
    }

    /// <summary>Puts rows in the place of the freedoms that have one, and gathers like terms.</summary>
    public static Term[] Substitute(Term[] terms, Dictionary<int, Term[]> rows)
    {
        Dictionary<int, double> sum = [];
        foreach (var (freedom, factor) in terms)
        {
            foreach (var inner in rows.GetValueOrDefault(freedom) ?? [new(freedom, 1)])
                CollectionsMarshal.GetValueRefOrAddDefault(sum, inner.Freedom, out _) += factor * inner.Factor;
        }

        return [.. sum.Where(term => term.Value != 0).Select(term => new Term(term.Key, term.Value)).OrderBy(term => term.Freedom)];
    }

    private Dictionary<int, int> Owners(FeModel model, List<Dependence> equations, DiagnosticLog log)
    {
        Dictionary<int, int> owners = [];
        HashSet<(string, Origin)> reported = [];
        for (int i = 0; i < equations.Count; i++)
        {
            var (source, origin, freedoms, _) = equations[i];
            foreach (int freedom in freedoms)
            {
                Set(Dependent, freedom);
                string? fault = !owners.TryAdd(freedom, i) ? $"as {equations[owners[freedom]].Source} does already; let only one of them govern it"
                    : Has(Held, freedom) ? "but a support holds it; hold the independent node instead, or leave that freedom out of one of them" : null;
                if (fault != null && reported.Add((source, origin))) log.Error(origin, $"{source} makes {ModelWords.Freedom(model, freedom)} dependent, {fault}");
            }
        }

        return owners;
    }

    // Depth first on a stack of its own, because a chain may be as long as the model.
    private void Resolve(FeModel model, List<Dependence> equations, Dictionary<int, int> owners, Func<int, bool> isStiff, DiagnosticLog log)
    {
        const byte Open = 1, Done = 2;
        var states = new byte[equations.Count];
        var used = equations.SelectMany(equation => equation.Rows).SelectMany(row => row).Select(term => term.Freedom).Where(owners.ContainsKey).ToHashSet();
        var longRows = new LongRows(model, rows, Held);
        Stack<int> pending = new(Enumerable.Range(0, equations.Count).Reverse());
        while (pending.TryPeek(out int next))
        {
            var (source, origin, freedoms, given) = equations[next];
            if (states[next] == 0)
            {
                states[next] = Open;
                foreach (var term in given.SelectMany(row => row))
                {
                    if (!owners.TryGetValue(term.Freedom, out int owner) || states[owner] == Done) continue;
                    if (states[owner] == Open)
                    {
                        log.Error(origin, $"{source} closes a loop: {ModelWords.Freedom(model, term.Freedom)} comes to depend on itself; "
                            + "make one node of the loop independent");
                        return;
                    }

                    pending.Push(owner);
                }

                continue;
            }

            pending.Pop();
            if (states[next] == Done) continue;
            states[next] = Done;
            for (int i = 0; i < freedoms.Length; i++) rows[freedoms[i]] = Substitute(given[i], rows);
            if (freedoms.Any(freedom => isStiff(freedom / 6) || used.Contains(freedom))) longRows.Shorten(freedoms);
        }

        foreach (int freedom in rows.Keys) Set(WithRow, freedom);
    }
}
