namespace FeSolver.Ship.Profiles;

/// <summary>An area with its first and second moments about a baseline. Every section is summed in these, from a stiffener to a hull girder.</summary>
internal readonly record struct AreaMoments(double Area, double First, double Second)
{
    public double NeutralAxis => First / Area;

    /// <summary>About the neutral axis.</summary>
    public double Inertia => Second - First * First / Area;

    public static AreaMoments operator +(AreaMoments a, AreaMoments b) => new(a.Area + b.Area, a.First + b.First, a.Second + b.Second);

    public static AreaMoments operator -(AreaMoments a, AreaMoments b) => new(a.Area - b.Area, a.First - b.First, a.Second - b.Second);

    /// <summary>The inertia about any height.</summary>
    public double About(double height) => Second - (2 * First - Area * height) * height;

    public AreaMoments With(double area, double centroid, double ownInertia = 0) =>
        new(Area + area, First + area * centroid, Second + ownInertia + area * centroid * centroid);

    public AreaMoments WithRectangle(double bottom, double width, double height) =>
        With(width * height, bottom + height / 2, width * height * height * height / 12);
}
