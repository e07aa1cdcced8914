namespace FeSolver.Fem.Model;

/// <summary>A spring between one freedom (0 to 5) of each of two nodes; <paramref name="NodeB"/> is -1 for ground.</summary>
internal readonly record struct Spring(int Id, int NodeA, int FreedomA, int NodeB, int FreedomB, double Stiffness, Origin Origin = default);

/// <summary>Six springs along and about <paramref name="Axes"/> at <paramref name="Position"/>, on rigid arms from two nodes; <paramref name="NodeB"/> is -1 for ground.</summary>
internal sealed record Bush(int Id, int NodeA, int NodeB, Vec3 Position, Axes Axes, double[] Stiffness, Origin Origin = default);

/// <summary>A mass on a rigid arm, <paramref name="Offset"/> in the basic system, from its node.</summary>
internal readonly record struct PointMass(int Id, int Node, double Mass, Vec3 Offset = default, Origin Origin = default)
{
    public Inertia Inertia { get; init; }
}

/// <summary>An inertia tensor about a mass's own centre, in the basic system, by rows. Off the diagonal it holds minus the products of inertia.</summary>
internal readonly record struct Inertia(Vec3 X, Vec3 Y, Vec3 Z)
{
    public Vec3 this[int row] => row == 0 ? X : row == 1 ? Y : Z;
}

/// <summary>Any symmetric 6 x 6 mass matrix on one node, in the basic system (Nastran's CONM1).</summary>
internal sealed record NodeMass(int Id, int Node, double[] Matrix, Origin Origin = default);

/// <summary>A mass on one freedom (0 to 5), or on the difference of two; <paramref name="NodeB"/> is -1 for none (Nastran's CMASS).</summary>
internal readonly record struct ScalarMass(int Id, int NodeA, int FreedomA, int NodeB, int FreedomB, double Mass, Origin Origin = default);
