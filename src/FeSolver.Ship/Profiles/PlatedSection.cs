namespace FeSolver.Ship.Profiles;

/// <summary>One rectangle of a built-up section, which is a stack of them.</summary>
/// <param name="Width">Null for the plating, whose width is the effective breadth.</param>
internal readonly record struct Layer(double? Width, double Height);

/// <summary>A member with its effective plating, in bending about an axis in the plating's plane; in mm.</summary>
/// <param name="NeutralAxis">From the plating's outer face, or from that of a stack's first layer.</param>
/// <param name="Depth">Over all.</param>
/// <param name="WebArea">Net of the cut-out.</param>
internal readonly record struct PlatedSection(double Area, double NeutralAxis, double Inertia, double Depth, double WebArea)
{
    public double PlateModulus => Inertia / NeutralAxis;

    public double FlangeModulus => Inertia / (Depth - NeutralAxis);

    public double Modulus => Inertia / Math.Max(NeutralAxis, Depth - NeutralAxis);

    public static PlatedSection Of(Profile profile, double breadth, double plateThickness)
    {
        if (profile.Shape == ProfileShape.Tube) return OfTube(profile, breadth, plateThickness);
        var (shape, height, web, width, flange) = ProfileGeometry.Equivalent(profile);
        double webs = shape == ProfileShape.Box ? 2 * web : web;
        if (!profile.IsClosed) return Of(height, webs, width, flange, profile.CutOut, breadth, plateThickness);

        var stack = default(Stack).Add(breadth, plateThickness).Add(width, flange).AddWeb(webs, height, profile.CutOut).Add(width, flange);
        return stack.Section(webs * (height - profile.CutOut));
    }

    /// <summary>A flat bar, tee, angle or box from its sizes alone, for searches that try millions.</summary>
    /// <param name="webThickness">Of both webs of a box together.</param>
    public static PlatedSection Of(
        double webHeight, double webThickness, double flangeWidth, double flangeThickness, double cutOut, double breadth, double plateThickness) =>
        default(Stack).Add(breadth, plateThickness).AddWeb(webThickness, webHeight, cutOut).Add(flangeWidth, flangeThickness)
            .Section(webThickness * (webHeight - cutOut));

    /// <summary>A section known by its constants, as a rolled one is from its catalogue. Its web's area is not known.</summary>
    /// <param name="centroid">From the plating's face.</param>
    public static PlatedSection OfConstants(double area, double centroid, double inertia, double depth, double breadth, double plateThickness)
    {
        var plate = default(Stack).Add(breadth, plateThickness);
        double lever = plateThickness + centroid;
        return new Stack(plateThickness + depth, plate.Area + area, plate.First + area * lever, plate.Second + inertia + area * lever * lever).Section(double.NaN);
    }

    /// <summary>Layers in stacking order. Those that are higher than wide count as web.</summary>
    public static PlatedSection Of(IEnumerable<Layer> layers, double breadth)
    {
        var (stack, webArea) = (default(Stack), 0.0);
        foreach (var (width, height) in layers)
        {
            stack = stack.Add(width ?? breadth, height);
            if (height > width) webArea += width.Value * height;
        }

        return stack.Section(webArea);
    }

    private static PlatedSection OfTube(Profile tube, double breadth, double plateThickness)
    {
        double outer = tube.WebHeight, inner = outer - 2 * tube.WebThickness, area = ProfileGeometry.Area(tube);
        return default(Stack).Add(breadth, plateThickness).Add(area, area * (outer * outer + inner * inner) / 16, outer).Section(area / 2);
    }

    // The area and its first and second moments about the underside of what has been stacked so far.
    private readonly record struct Stack(double Top, double Area, double First, double Second)
    {
        public Stack Add(double width, double height) => Add(width * height, width * height * height * height / 12, height);

        public Stack Add(double area, double ownInertia, double height)
        {
            double centroid = Top + height / 2;
            return new(Top + height, Area + area, First + area * centroid, Second + ownInertia + area * centroid * centroid);
        }

        public Stack AddWeb(double thickness, double height, double cutOut) =>
            Add(thickness * (height - cutOut), thickness * (height * height * height - cutOut * cutOut * cutOut) / 12, height);

        public PlatedSection Section(double webArea) => new(Area, First / Area, Second - First * First / Area, Top, webArea);
    }
}
