using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>A shell's reference surface, with the material's axes in its mean plane.</summary>
internal readonly struct ShellFrame
{
    public readonly Corners Points;

    /// <summary>The unit fibre through each corner, which turns with the node.</summary>
    public readonly Corners Fibres;

    public readonly Vec3 X, Y, Normal;

    public readonly double Area, Thickness;

    /// <summary>Turns a change of the fibres' slope into curvature times thickness.</summary>
    public readonly double CurvatureScale;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShellFrame(in Corners nodes, in Corners fibres, double offset, double materialAngle, double thickness)
    {
        Fibres = fibres;
        Points = offset == 0 ? nodes : Shifted(nodes, fibres, offset);
        Thickness = thickness;
        var area = Points.AreaVector;
        Area = area.Length;
        Normal = area * (1 / Area);
        Y = Normal.Cross(Points.B - Points.A).Unit;
        X = Y.Cross(Normal);
        if (materialAngle != 0)
        {
            var (sin, cos) = Math.SinCos(materialAngle);
            (X, Y) = (X * cos + Y * sin, Y * cos - X * sin);
        }

        double upright = 0;
        for (int i = 0; i < nodes.Count; i++) upright += fibres[i].Dot(Normal);
        CurvatureScale = thickness * nodes.Count / upright;
    }

    /// <summary>The mean gradient of a corner's shape function, along X and Y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double X, double Y) Gradient(int corner)
    {
        var across = (Points[Points.Next(corner)] - Points[Points.Previous(corner)]) * (0.5 / Area);
        return (across.Dot(Y), -across.Dot(X));
    }

    private static Corners Shifted(in Corners nodes, in Corners fibres, double by) =>
        new(nodes.A + fibres.A * by, nodes.B + fibres.B * by, nodes.C + fibres.C * by, nodes.D + fibres.D * by, nodes.Count);
}
