using FeSolver.Fem.Results;
using static System.FormattableString;

namespace FeSolver.Fem.Assembly;

/// <summary>Tells the user of idle freedoms, and refuses a load on one.</summary>
internal static class IdleReport
{
    private const int MaxKinds = 6, MaxNodes = 8;

    // A load may lean this far into a skew direction, which rounded coordinates leave a little uncertain.
    private const double Lean = 1e-3;

    // Of the case's largest load.
    private const double Rounding = 1e-10;

    public static IdleFreedoms[] List(IEnumerable<IdleDirection> idle) =>
    [
        .. idle.GroupBy(direction => direction.Node).OrderBy(node => node.Key)
            .Select(node => new IdleFreedoms(node.Key, node.Aggregate(Freedoms.None, (all, direction) => all | (Freedoms)(1 << (direction.Freedom % 6))))),
    ];

    public static void Warn(FeModel model, IdleFreedoms[] idle, DiagnosticLog log)
    {
        if (idle.Length == 0) return;
        var kinds = idle.GroupBy(node => node.Freedoms, node => model.Nodes[node.Node].Id).Select(kind =>
        {
            string freedoms = string.Join(' ', Enumerable.Range(0, 6).Select(bit => (Freedoms)(1 << bit)).Where(freedom => kind.Key.HasFlag(freedom)));
            int count = kind.Count();
            string more = count > MaxNodes ? Invariant($" and {count - MaxNodes} more") : "";
            return $"{freedoms} of node{(count == 1 ? "" : "s")} {string.Join(", ", kind.Take(MaxNodes).Select(id => Invariant($"{id}")))}{more}";
        }).ToList();
        int total = idle.Sum(node => int.PopCount((int)node.Freedoms));
        string counted = total == 1 ? "1 freedom has no stiffness at all and was" : Invariant($"{total} freedoms have no stiffness at all and were");
        log.Warn(default, $"{counted} fixed (AUTOSPC): {string.Join("; ", kinds.Take(MaxKinds))}{(kinds.Count > MaxKinds ? "; and others" : "")}; "
            + "check that none of them should be connected");
    }

    public static UnsolvableException Refusal(FeModel model, IdleDirection idle, string why) => new(model.Nodes[idle.Node].Origin,
        $"the model is a mechanism: nothing gives stiffness to {ModelWords.Located(model, idle.Freedom)}, in "
        + $"{ModelWords.Parts(model, node => node == idle.Node).Names}, {why}");

    /// <exception cref="UnsolvableException">The forces load an idle direction.</exception>
    public static void RefuseLoads(FeModel model, Numbering numbering, IdleDirection[] idle, LoadCase loadCase, double[] forces, double size)
    {
        if (idle.Length == 0) return;
        double largest = 0;
        for (int i = 0; i < forces.Length; i++) largest = Math.Max(largest, Math.Abs(forces[i]) / (i % 6 < 3 ? 1 : size));
        int[] nodes = [.. idle.Select(direction => direction.Node).Distinct()];
        double[] loads = numbering.OnUnknowns(forces, nodes);
        foreach (var direction in idle)
        {
            var load = Vec3.At(loads, 6 * Array.BinarySearch(nodes, direction.Node) + (direction.Turns ? 3 : 0));
            double allowed = Rounding * largest * (direction.Turns ? size : 1) + (direction.IsSkew ? Lean * load.Length : 0);
            if (Math.Abs(load.Dot(direction.Direction)) > allowed)
                throw Refusal(model, direction, $"yet {ModelWords.Case(loadCase)} loads it; support or stiffen it, or move the load");
        }
    }
}
