namespace FeSolver.Fem.Model;

/// <param name="Position">In the basic system.</param>
/// <param name="Axes">Index into <see cref="FeModel.NodeAxes"/>: the directions of this node's six freedoms.</param>
internal readonly record struct Node(int Id, Vec3 Position, int Axes = 0, Origin Origin = default);

/// <summary>A set of a node's freedoms: translations, then rotations. Bit k is freedom k, counted from 0.</summary>
[Flags]
internal enum Freedoms : byte
{
    None = 0,
    T1 = 1,
    T2 = 2,
    T3 = 4,
    R1 = 8,
    R2 = 16,
    R3 = 32,
    Translations = T1 | T2 | T3,
    Rotations = R1 | R2 | R3,
    All = Translations | Rotations,
}
