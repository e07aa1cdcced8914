using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>A vector at each corner of a shell. A triangle repeats its first as <paramref name="D"/>.</summary>
internal readonly record struct Corners(Vec3 A, Vec3 B, Vec3 C, Vec3 D, int Count)
{
    /// <summary>The abscissa of the two-point Gauss rule.</summary>
    public const double Gauss = 0.57735026918962576;

    /// <summary>The natural coordinates of a quadrilateral's corners.</summary>
    public static ReadOnlySpan<double> Xi => [-1, 1, 1, -1];

    public static ReadOnlySpan<double> Eta => [-1, -1, 1, 1];

    /// <summary>The normal times the projected area.</summary>
    public Vec3 AreaVector
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get => (C - A).Cross(D - B) * 0.5;
    }

    public Axes Axes
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            Vec3 z = AreaVector.Unit, x = (Count == 3 ? B - A : (C - A).Unit - (D - B).Unit).Unit;
            return new(x, z.Cross(x), z);
        }
    }

    /// <summary>The factors of xi, eta and xi eta in a quadrilateral's bilinear field.</summary>
    public (Vec3 AlongXi, Vec3 AlongEta, Vec3 Twist) Tangents
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get => ((B - A + (C - D)) * 0.25, (D - A + (C - B)) * 0.25, (A - B + (C - D)) * 0.25);
    }

    public Vec3 this[int corner]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => corner == 0 ? A : corner == 1 ? B : corner == 2 ? C : D;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Corners Of(FeModel model, int shell)
    {
        ref readonly var element = ref model.Shells[shell];
        var nodes = model.Nodes;
        int last = element.D < 0 ? element.A : element.D;
        return new(nodes[element.A].Position, nodes[element.B].Position, nodes[element.C].Position, nodes[last].Position, element.CornerCount);
    }

    public int Next(int corner) => corner + 1 == Count ? 0 : corner + 1;

    public int Previous(int corner) => (corner == 0 ? Count : corner) - 1;

    /// <summary>The side from a corner to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Side(int corner) => this[Next(corner)] - this[corner];

    /// <summary>The cross product of the two sides that meet at a corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vec3 CrossAt(int corner) => Side(Previous(corner)).Cross(Side(corner));

    /// <summary>The interior angle in radians, seen along <paramref name="normal"/>; above pi at a re-entrant corner.</summary>
    public double AngleAt(int corner, Vec3 normal) =>
        Math.PI - Math.Atan2(CrossAt(corner).Dot(normal), Side(Previous(corner)).Dot(Side(corner)));
}
