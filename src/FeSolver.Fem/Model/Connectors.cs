namespace FeSolver.Fem.Model;

/// <summary>A spring between one freedom (0 to 5) of each of two nodes; <paramref name="NodeB"/> is -1 for ground.</summary>
internal readonly record struct Spring(int Id, int NodeA, int FreedomA, int NodeB, int FreedomB, double Stiffness, Origin Origin = default);

/// <summary>Six springs along and about <paramref name="Axes"/> at <paramref name="Position"/>, on rigid arms from two nodes; <paramref name="NodeB"/> is -1 for ground.</summary>
internal sealed record Bush(int Id, int NodeA, int NodeB, Vec3 Position, Axes Axes, double[] Stiffness, Origin Origin = default);

/// <summary>A mass on a rigid arm, <paramref name="Offset"/> in the basic system, from its node.</summary>
internal readonly record struct PointMass(int Id, int Node, double Mass, Vec3 Offset = default, Origin Origin = default);
