using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements;
using static System.FormattableString;

namespace FeSolver.Fem.Assembly;

/// <summary>
/// Finds, from geometry alone and before any factoring, a connected part that its supports leave free to move as a rigid
/// body. It never refuses a sound model; mechanisms inside a part are left to the factorisation.
/// </summary>
internal sealed class RigidBodyCheck
{
    // A support holds a rotation only on a lever longer than this share of the model's size.
    private const double Lever = 1e-9;

    private readonly FeModel model;
    private readonly Numbering numbering;
    private readonly double size;

    // For each node, the first node of its part.
    private readonly int[] parts;
    private readonly Dictionary<int, Subspace> heldMotions = [];

    private RigidBodyCheck(FeModel model, Numbering numbering, double size, int[] parts) =>
        (this.model, this.numbering, this.size, this.parts) = (model, numbering, size, parts);

    /// <exception cref="UnsolvableException">A part is loose.</exception>
    public static void Run(ElementSet elements, Numbering numbering, Restraints restraints, double size)
    {
        var check = new RigidBodyCheck(elements.Model, numbering, size, ConnectedParts.Of(elements.Model, restraints.Ties));
        check.HoldSupports();
        foreach (var tie in restraints.Ties) check.Hold(tie.Terms.Select(term => (term.Node, term.Freedom >= 3, check.Axis(term.Node, term.Freedom) * term.Factor)));
        foreach (var spring in elements.Connectors)
            check.Hold(Enumerable.Range(0, 2 * spring.Nodes.Length).Select(half => (spring.Nodes[half / 2], half % 2 == 1, Vec3.At(spring.Stretch, 3 * half))));
        check.RefuseLooseParts();
    }

    private Vec3 Axis(int node, int freedom) => model.AxesOf(node)[freedom % 3];

    private Subspace HeldMotions(int part) => heldMotions.TryGetValue(part, out var held) ? held : heldMotions[part] = new(6);

    /// <summary>How a part's translation, and its rotation times the model's size, move a node along a direction.</summary>
    private void Weights(int node, bool turns, Vec3 direction, Span<double> weights) =>
        RigidMotion.Weights(direction, turns, (model.Nodes[node].Position - model.Nodes[parts[node]].Position) / size, weights);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HoldSupports()
    {
        Span<double> weights = stackalloc double[6];
        for (int node = 0; node < parts.Length; node++)
        {
            int held = (int)Freedoms.All & ~(numbering.Free[node] | numbering.Ties.Dependent[node]);
            if (held == 0 || HeldMotions(parts[node]) is not { IsFull: false } motions) continue;
            for (int freedom = 0; freedom < 6; freedom++)
            {
                if ((held >> freedom & 1) == 0) continue;
                Weights(node, freedom >= 3, Axis(node, freedom), weights);
                motions.Add(weights, Lever);
            }
        }
    }

    /// <summary>A spring or a tie holds those rigid motions that change its sum.</summary>
    private void Hold(IEnumerable<(int Node, bool Turns, Vec3 Weight)> terms)
    {
        Span<double> sum = stackalloc double[6], weights = stackalloc double[6];
        var (part, gross) = (0, 0.0);
        foreach (var (node, turns, weight) in terms)
        {
            Weights(node, turns, turns ? weight / size : weight, weights);
            for (int i = 0; i < 6; i++) sum[i] += weights[i];
            (part, gross) = (parts[node], gross + Math.Sqrt(SmallMatrix.Dot(weights, weights)));
        }

        HeldMotions(part).Add(sum, Lever * gross);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RefuseLooseParts()
    {
        List<int> loose = [];
        for (int node = 0; node < parts.Length; node++)
        {
            if (parts[node] == node && !HeldMotions(node).IsFull) loose.Add(node);
        }

        if (loose.Count > 0) throw Describe(loose[0], loose.Count - 1);
    }

    private UnsolvableException Describe(int part, int others)
    {
        var held = HeldMotions(part);
        int free = 6 - held.Rank;
        double[] motion = held.AddMissing().ToArray(), weights = new double[6];
        int[] nodes = [.. Enumerable.Range(part, parts.Length - part).Where(node => parts[node] == part)];
        int freedom = nodes.SelectMany(node => Enumerable.Range(6 * node, 6)).MaxBy(candidate =>
        {
            // A translation is the easier to picture, so a rotation is named only when nothing else moves.
            Weights(candidate / 6, candidate % 6 >= 3, Axis(candidate / 6, candidate), weights);
            return Math.Abs(SmallMatrix.Dot(weights, motion)) * (candidate % 6 >= 3 ? 1e-6 : 1);
        });

        var (names, origin) = ModelWords.Parts(model, node => parts[node] == part);
        string what = nodes.Length == parts.Length ? "the whole model" : Invariant($"a loose part of {nodes.Length} nodes");
        string how = free == 6 ? "has no support" : Invariant($"is free in {free} of its 6 rigid motions");
        string more = others == 0 ? "" : others == 1 ? " (1 more part is loose too)" : Invariant($" ({others} more parts are loose too)");
        return new(origin == default ? model.Nodes[freedom / 6].Origin : origin,
            $"the model is a mechanism: {what} ({names}) {how}, so nothing holds {ModelWords.Located(model, freedom)}{more}; support it, or join it to the rest");
    }
}
