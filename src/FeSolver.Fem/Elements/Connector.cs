namespace FeSolver.Fem.Elements;

/// <summary>One spring: a stiffness on a weighted sum of the movements of one node or two. A bush is up to six of these.</summary>
/// <param name="Nodes">One node if the spring goes to ground.</param>
/// <param name="Stretch">The weights, six to a node, in the basic system.</param>
internal sealed record Connector(int[] Nodes, double[] Stretch, double Stiffness)
{
    public static Connector[] AllOf(FeModel model) =>
        [.. model.Springs.Select(spring => Of(model, spring)).Concat(model.Bushes.SelectMany(bush => Of(model, bush))).Where(one => one.Stiffness != 0)];

    /// <summary>A spring to ground along a direction of the basic system, or about it.</summary>
    public static Connector ToGround(int node, Vec3 direction, bool turns, double stiffness) => new([node], Weights(direction, turns, default), stiffness);

    /// <summary>The full symmetric matrix, 6 or 12 square.</summary>
    public void Matrix(Span<double> k)
    {
        for (int i = 0; i < Stretch.Length * Stretch.Length; i++) k[i] = Stiffness * Stretch[i / Stretch.Length] * Stretch[i % Stretch.Length];
    }

    /// <summary>K u.</summary>
    public void InternalForces(ReadOnlySpan<double> displacements, Span<double> result)
    {
        double force = Stiffness * SmallMatrix.Dot(Stretch, displacements);
        for (int i = 0; i < Stretch.Length; i++) result[i] = force * Stretch[i];
    }

    public static Connector Of(FeModel model, Spring spring)
    {
        double[] End(int node, int freedom, int sign) => Weights(model.AxesOf(node)[freedom % 3] * sign, freedom >= 3, default);
        return spring.NodeB < 0
            ? new([spring.NodeA], End(spring.NodeA, spring.FreedomA, 1), spring.Stiffness)
            : new([spring.NodeA, spring.NodeB], [.. End(spring.NodeA, spring.FreedomA, 1), .. End(spring.NodeB, spring.FreedomB, -1)], spring.Stiffness);
    }

    private static IEnumerable<Connector> Of(FeModel model, Bush bush) => bush.Stiffness.Select((stiffness, freedom) =>
    {
        double[] End(int node, int sign) => Weights(bush.Axes[freedom % 3] * sign, freedom >= 3, bush.Position - model.Nodes[node].Position);
        return bush.NodeB < 0
            ? new Connector([bush.NodeA], End(bush.NodeA, 1), stiffness)
            : new([bush.NodeA, bush.NodeB], [.. End(bush.NodeA, 1), .. End(bush.NodeB, -1)], stiffness);
    });

    private static double[] Weights(Vec3 direction, bool turns, Vec3 arm)
    {
        var weights = new double[6];
        RigidMotion.Weights(direction, turns, arm, weights);
        return weights;
    }
}
