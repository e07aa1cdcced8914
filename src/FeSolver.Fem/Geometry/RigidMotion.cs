namespace FeSolver.Fem.Geometry;

internal static class RigidMotion
{
    /// <summary>
    /// The six weights, on a rigid body's translation and rotation, that give its movement along a direction at the end of
    /// an arm, or its rotation about that direction if <paramref name="turns"/>.
    /// </summary>
    public static void Weights(Vec3 direction, bool turns, Vec3 arm, Span<double> weights)
    {
        (turns ? default : direction).CopyTo(weights, 0);
        (turns ? direction : arm.Cross(direction)).CopyTo(weights, 3);
    }
}
