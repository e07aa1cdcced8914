using FeSolver.Fem.Assembly;

namespace FeSolver.Fem.Modes;

/// <summary>Turns an eigenvector into the shape of the whole model, with a peak of 1.</summary>
internal static class ModeShapes
{
    // A mode only turns if no node moves by more than its largest rotation times this share of the model's size.
    private const double Still = 1e-6;

    /// <returns>The mode, and the factor by which the vector was scaled.</returns>
    public static (Mode Mode, double Scale) Of(double value, double[] vector, Numbering numbering, double size)
    {
        double[] shape = numbering.Expand(vector, []);
        var (moved, turned) = (Largest(shape, first: 0), Largest(shape, first: 3));
        bool turns = moved.Vector.Length <= Still * size * turned.Vector.Length;
        var (node, peak) = turns ? turned : moved;

        // The sign is free, and is chosen to make the peak's largest component positive.
        double sign = Math.Sign(Math.MaxMagnitude(peak.X, Math.MaxMagnitude(peak.Y, peak.Z)));
        double scale = sign / peak.Length;
        foreach (ref double component in shape.AsSpan()) component *= scale;
        return (new(value, shape, new(node, turns)), scale);
    }

    private static (int Node, Vec3 Vector) Largest(double[] shape, int first)
    {
        var (best, most) = (0, 0.0);
        for (int node = 0; 6 * node < shape.Length; node++)
        {
            var vector = Vec3.At(shape, 6 * node + first);
            if (vector.Dot(vector) > most) (best, most) = (node, vector.Dot(vector));
        }

        return (best, Vec3.At(shape, 6 * best + first));
    }
}
