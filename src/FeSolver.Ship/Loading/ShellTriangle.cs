namespace FeSolver.Ship.Loading;

/// <summary>A point of a shell with the area that it stands for, and the share of it that each corner of its triangle takes.</summary>
internal readonly record struct SurfacePoint(ShellTriangle Triangle, Vec3 Position, double Area = 0)
{
    public Vec3 Shares => Triangle.SharesOf(Position);
}

/// <summary>A triangular shell or half a quadrilateral. A load shared among its corners keeps its force and its moment.</summary>
internal readonly record struct ShellTriangle(Node[] Nodes, int A, int B, int C)
{
    public Vec3 Normal => (this[1] - this[0]).Cross(this[2] - this[0]).Unit;

    public Vec3 this[int corner] => Nodes[Node(corner)].Position;

    public static ShellTriangle[] Of(FeModel model, int shell) => model.Shells[shell] is var element && element.CornerCount == 3
        ? [new(model.Nodes, element.A, element.B, element.C)]
        : [new(model.Nodes, element.A, element.B, element.C), new(model.Nodes, element.A, element.C, element.D)];

    public static Box Bounds(FeModel model, int shell)
    {
        var element = model.Shells[shell];
        Vec3 min = model.Nodes[element.A].Position, max = min;
        for (int corner = 1; corner < element.CornerCount; corner++)
        {
            var point = model.Nodes[element[corner]].Position;
            min = new(Math.Min(min.X, point.X), Math.Min(min.Y, point.Y), Math.Min(min.Z, point.Z));
            max = new(Math.Max(max.X, point.X), Math.Max(max.Y, point.Y), Math.Max(max.Z, point.Z));
        }

        return new(min, max);
    }

    public int Node(int corner) => corner == 0 ? A : corner == 1 ? B : C;

    /// <summary>The area coordinates of a point's projection; one is negative outside.</summary>
    public Vec3 SharesOf(Vec3 point)
    {
        Vec3 a = this[0] - point, b = this[1] - point, c = this[2] - point, area = (b - a).Cross(c - a);
        return new Vec3(b.Cross(c).Dot(area), c.Cross(a).Dot(area), a.Cross(b).Dot(area)) / area.Dot(area);
    }

    /// <summary>How far a point is outside each side, and then above and below the plane; negative within.</summary>
    public double[] Excess(Vec3 point)
    {
        var normal = Normal;
        var excess = new double[5];
        for (int side = 0; side < 3; side++) excess[side] = (point - this[side]).Dot((this[(side + 1) % 3] - this[side]).Cross(normal).Unit);
        excess[3] = (point - this[0]).Dot(normal);
        excess[4] = -excess[3];
        return excess;
    }

    /// <summary>Points that integrate a quadratic exactly over the part within a region, and within a patch's limit.</summary>
    public IEnumerable<SurfacePoint> PointsWithin(Box region, (Vec3 Normal, double Position)? limit)
    {
        Vec3[] polygon = [this[0], this[1], this[2]];
        if (limit is var (normal, position)) polygon = Rings.Clip(polygon, point => normal.Dot(point) - position, Vec3.Lerp);
        for (int axis = 0; axis < 3; axis++)
        {
            polygon = Rings.Clip(polygon, point => point[axis] - region.Min[axis], Vec3.Lerp);
            polygon = Rings.Clip(polygon, point => region.Max[axis] - point[axis], Vec3.Lerp);
        }

        for (int i = 2; i < polygon.Length; i++)
        {
            Vec3[] fan = [polygon[0], polygon[i - 1], polygon[i]];
            double area = (fan[1] - fan[0]).Cross(fan[2] - fan[0]).Length / 2;
            for (int corner = 0; corner < 3 && area > 0; corner++) yield return new(this, (fan[0] + fan[1] + fan[2]) / 6 + fan[corner] / 2, area / 3);
        }
    }
}
