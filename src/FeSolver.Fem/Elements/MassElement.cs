namespace FeSolver.Fem.Elements;

/// <summary>A mass that is given as a matrix on one node or two, six freedoms to a node in the basic system.</summary>
internal sealed record MassElement(int[] Nodes, double[] Matrix)
{
    public static MassElement[] AllOf(FeModel model) =>
        [.. model.NodeMasses.Select(mass => new MassElement([mass.Node], mass.Matrix)), .. model.ScalarMasses.Select(mass => Of(model, mass))];

    /// <summary>The load on three freedoms, from <paramref name="first"/> on, when all its nodes have one acceleration.</summary>
    public Vec3 Weight(int first, Vec3 acceleration)
    {
        double Load(int row) => Enumerable.Range(0, Nodes.Length).Sum(node => Vec3.At(Matrix, 6 * (row * Nodes.Length + node)).Dot(acceleration));
        return new(Load(first), Load(first + 1), Load(first + 2));
    }

    /// <summary>Its mass may differ by direction; this is the mean of the three.</summary>
    public Lump MeanLump(FeModel model)
    {
        Lump sum = default;
        for (int axis = 0; axis < 3; axis++)
        {
            var direction = Axes.Basic[axis];
            for (int i = 0; i < Nodes.Length; i++)
            {
                sum += Lump.At(model.Nodes[Nodes[i]].Position, Weight(6 * i, direction)[axis] / 3);
                sum += new Lump(0, direction.Cross(Weight(6 * i + 3, direction)) / 2);
            }
        }

        return sum;
    }

    // It acts on the same sum of freedoms as a spring between them would.
    private static MassElement Of(FeModel model, ScalarMass mass)
    {
        var spring = Connector.Of(model, new Spring(mass.Id, mass.NodeA, mass.FreedomA, mass.NodeB, mass.FreedomB, mass.Mass));
        var matrix = new double[spring.Stretch.Length * spring.Stretch.Length];
        spring.Matrix(matrix);
        return new(spring.Nodes, matrix);
    }
}
