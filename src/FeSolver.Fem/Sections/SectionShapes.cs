namespace FeSolver.Fem.Sections;

/// <summary>
/// The constants of common cross-sections. Each is drawn with its depth along +y from the middle of the web's foot (of
/// the bottom face, where there is no single web); <see cref="SectionProperties.Foot"/> gives that point from the shear
/// centre. Shear factors are those of a material without lateral contraction, 5/6 for a rectangle.
/// </summary>
/// <remarks>Sizes must be positive and must fit together. A shape without a closed form takes about a millisecond.</remarks>
internal static class SectionShapes
{
    private const int CircleSides = 48;

    /// <summary>A solid rectangle, with Saint-Venant's series (Timoshenko and Goodier, Theory of Elasticity).</summary>
    public static SectionProperties Bar(double depth, double width)
    {
        double thin = Math.Min(depth, width), wide = Math.Max(depth, width), twist = 0, stress = 0;
        for (int n = 1; n < 200; n += 2)
        {
            double angle = n * Math.PI * wide / (2 * thin);
            twist += Math.Tanh(angle) / Math.Pow(n, 5);
            stress += 1 / (n * n * Math.Cosh(angle));
        }
        double torsion = wide * thin * thin * thin * (1.0 / 3 - 64 / Math.Pow(Math.PI, 5) * thin / wide * twist);
        double area = depth * width;
        var corners = Rectangle(-depth / 2, depth / 2, -width / 2, width / 2);
        return new(area, area * depth * depth / 12, area * width * width / 12, torsion)
        {
            ShearFactorY = 5.0 / 6,
            ShearFactorZ = 5.0 / 6,
            Foot = new(-depth / 2, 0),
            StressPoints = corners,
            Outline = [corners],
            StressPerTorque = thin * (1 - 8 / (Math.PI * Math.PI) * stress) / torsion,
        };
    }

    public static SectionProperties Rod(double radius) => Tube(radius, 0);

    /// <summary>A round tube, with the shear factor of Cowper (1966).</summary>
    public static SectionProperties Tube(double outerRadius, double innerRadius)
    {
        double outer = outerRadius * outerRadius, inner = innerRadius * innerRadius;
        double area = Math.PI * (outer - inner), inertia = area * (outer + inner) / 4;
        double sum = (outer + inner) * (outer + inner), shear = 6 * sum / (7 * sum + 20 * outer * inner);
        return new(area, inertia, inertia, 2 * inertia)
        {
            ShearFactorY = shear,
            ShearFactorZ = shear,
            Foot = new(-outerRadius, 0),
            StressPoints = [new(outerRadius, 0), new(0, outerRadius), new(-outerRadius, 0), new(0, -outerRadius)],
            Outline = innerRadius > 0 ? [Circle(outerRadius), Circle(innerRadius)] : [Circle(outerRadius)],
            StressPerTorque = outerRadius / (2 * inertia),
        };
    }

    /// <param name="web">Thickness of the two walls along y.</param>
    /// <param name="flange">Thickness of the top and the bottom.</param>
    public static SectionProperties Box(double depth, double width, double web, double flange) => Polygon(
        Rectangle(0, depth, -width / 2, width / 2), Rectangle(flange, depth - flange, web - width / 2, width / 2 - web));

    /// <summary>The flange is on top; <paramref name="depth"/> includes it.</summary>
    public static SectionProperties Tee(double depth, double width, double web, double flange) =>
        Stack(new SectionLayer(depth - flange, web), new SectionLayer(flange, width));

    /// <summary>The flange points to +z; <paramref name="depth"/> and <paramref name="width"/> are overall.</summary>
    public static SectionProperties Angle(double depth, double width, double web, double flange, bool flangeOnTop = true)
    {
        SectionLayer upright = new(depth - flange, web), flat = new(flange, width, (width - web) / 2);
        return flangeOnTop ? Stack(upright, flat) : Stack(flat, upright);
    }

    public static SectionProperties I(double depth, double web, double bottomWidth, double bottomFlange, double topWidth, double topFlange) =>
        Stack(new(bottomFlange, bottomWidth), new(depth - bottomFlange - topFlange, web), new(topFlange, topWidth));

    /// <summary>The flanges point to +z; <paramref name="depth"/> and <paramref name="width"/> are overall.</summary>
    public static SectionProperties Channel(double depth, double width, double web, double flange)
    {
        SectionLayer flat = new(flange, width, (width - web) / 2);
        return Stack(flat, new(depth - 2 * flange, web), flat);
    }

    /// <summary>Rectangles piled up from y = 0, each overlapping the one below in z.</summary>
    public static SectionProperties Stack(params SectionLayer[] layers)
    {
        List<SectionPoint> right = [], left = [];
        double y = 0;
        foreach (var (height, width, middle) in layers.Where(layer => layer.Height > 0))
        {
            right.AddRange(new(y, middle + width / 2), new(y + height, middle + width / 2));
            left.AddRange(new(y, middle - width / 2), new(y + height, middle - width / 2));
            y += height;
        }
        right.Reverse();
        return Polygon([.. right, .. left]);
    }

    /// <summary>Any one-piece shape: its outer loop, then its holes, each in either direction.</summary>
    public static SectionProperties Polygon(params SectionPoint[][] loops)
    {
        var drawn = new SectionOutline(loops);
        var warping = new SectionWarping(drawn);
        var axis = drawn.Centroid + warping.ShearCentre;
        SectionPoint[][] outline = [.. drawn.Loops.Select(loop => loop.Select(point => point - warping.ShearCentre).ToArray())];
        return new(drawn.Area, drawn.InertiaZ, drawn.InertiaY, warping.Torsion)
        {
            InertiaYZ = drawn.InertiaYZ,
            ShearFactorY = warping.ShearFactorY,
            ShearFactorZ = warping.ShearFactorZ,
            Centroid = default(SectionPoint) - warping.ShearCentre,
            Foot = default(SectionPoint) - axis,
            StressPoints = Corners(outline[0]),
            Outline = outline,
            StressPerTorque = warping.StressPerTorque,
        };
    }

    /// <summary>The outermost points in the order (+y, +z), (-y, +z), (-y, -z), (+y, -z), with depth counting double.</summary>
    private static SectionPoint[] Corners(SectionPoint[] loop)
    {
        double depth = loop.Max(p => p.Y) - loop.Min(p => p.Y), width = loop.Max(p => p.Z) - loop.Min(p => p.Z);
        return [.. Rectangle(-2 / depth, 2 / depth, -1 / width, 1 / width).Select(way => loop.MaxBy(p => way.Y * p.Y + way.Z * p.Z))];
    }

    private static SectionPoint[] Rectangle(double bottom, double top, double left, double right) =>
        [new(top, right), new(bottom, right), new(bottom, left), new(top, left)];

    private static SectionPoint[] Circle(double radius) =>
    [
        .. Enumerable.Range(0, CircleSides).Select(k => new SectionPoint(
            radius * double.CosPi(2.0 * k / CircleSides), radius * double.SinPi(2.0 * k / CircleSides))),
    ];
}

/// <summary>One rectangle of a stack: its size along y and z, and the z of its middle.</summary>
internal readonly record struct SectionLayer(double Height, double Width, double Middle = 0);
