using NetTopologySuite.Geometries;

namespace FeSolver.Ship.Spatial;

/// <summary>
/// The mid-surface of plating, with two coordinates on it. Facets, the sheets of a mesh, grillages and drawings all go
/// between space and their own flat shapes through it. It is a plane.
/// </summary>
/// <param name="Axes">x and y lie in it, from <paramref name="Base"/>; z is its normal.</param>
internal sealed record Surface(Vec3 Base, Axes Axes)
{
    public Vec3 Normal => Axes.Z;

    /// <summary>The plane through a point, with the axes that a plate has.</summary>
    public static Surface Plane(Vec3 normal, Vec3 point) => new(normal * normal.Dot(point), Outlines.AxesOf(normal));

    public Vec2 ToPlane(Vec3 point) => new(Axes.X.Dot(point - Base), Axes.Y.Dot(point - Base));

    /// <summary>As <see cref="ToPlane"/>, for NetTopologySuite.</summary>
    public Coordinate ToCoordinate(Vec3 point)
    {
        var (x, y) = ToPlane(point);
        return new(x, y);
    }

    public Vec3 ToSpace(Vec2 point) => Base + Axes.X * point.X + Axes.Y * point.Y;

    public Vec3 ToSpace(Coordinate point) => ToSpace(new Vec2(point.X, point.Y));

    /// <summary>The part of a direction in space that runs along the surface.</summary>
    public Vec2 Tangential(Vec3 direction) => new(Axes.X.Dot(direction), Axes.Y.Dot(direction));

    /// <summary>The distance from the surface, positive along its normal.</summary>
    public double HeightOf(Vec3 point) => Normal.Dot(point - Base);

    public Vec3 Project(Vec3 point) => point - Normal * HeightOf(point);
}
