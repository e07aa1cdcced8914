namespace FeSolver.Ship.Model;

/// <summary>A load case as the engineer states it, before there is a mesh.</summary>
internal sealed record DesignCase(string Name, DesignLoad[] Loads, Origin Origin = default)
{
    /// <summary>If not empty, the case is this sum of other cases.</summary>
    public (string Case, double Factor)[] Combine { get; init; } = [];

    /// <summary>The user says that beyond a plane of symmetry the loads are mirrored, even those that push across it.</summary>
    public bool IsSymmetric { get; init; }
}

internal abstract record DesignLoad
{
    public Origin Origin { get; init; }
}

/// <summary>The part of the named plates, mirror images included, that lies in a region.</summary>
/// <param name="Plates">Empty for every plate.</param>
internal sealed record Patch(string[] Plates, Box Region)
{
    /// <summary>If set, only the plating at these locations.</summary>
    public Location[]? Locations { get; init; }

    /// <summary>If set, only the plating where normal · point is at least the position, as under a sloping surface.</summary>
    public (Vec3 Normal, double Position)? Limit { get; init; }
}

/// <summary>A pressure normal to the plating.</summary>
/// <param name="Towards">The side it pushes to; null for down on a deck and inboard on a wall.</param>
internal abstract record SurfaceLoad(Patch Patch, Vec3? Towards) : DesignLoad
{
    /// <summary>Pushes to the other side.</summary>
    public bool IsReversed { get; init; }

    /// <summary>The file says "inboard" or "outboard", as it must for a bulkhead.</summary>
    public bool HasSide { get; init; }
}

internal sealed record UniformPressure(Patch Patch, Vec3? Towards, double Pressure) : SurfaceLoad(Patch, Towards);

/// <summary>A liquid whose surface is at z = <paramref name="Level"/> until the case's acceleration tilts it.</summary>
internal sealed record HydrostaticHead(Patch Patch, Vec3? Towards, double Level, double Density) : SurfaceLoad(Patch, Towards);

/// <summary>Each rule set's design pressure, which differs by rank.</summary>
internal sealed record RulePressure(Patch Patch, Vec3? Towards) : SurfaceLoad(Patch, Towards);

/// <summary>Acts on the structure and on this case's masses.</summary>
internal sealed record Acceleration(Vec3 Value) : DesignLoad
{
    /// <summary>One g in mm/s2, as the class rules round it.</summary>
    public const double Gravity = 9810;
}

/// <summary>Gravity and RINA's vertical acceleration, which grows towards the bow.</summary>
internal sealed record SeaVertical : DesignLoad;

/// <summary>RINA's transverse acceleration, which grows with height.</summary>
/// <param name="Towards">The unit vector along which masses are pushed.</param>
internal sealed record SeaTransverse(double WaveHeight, Vec3 Towards) : DesignLoad;

/// <summary>Mass per area, or a whole mass spread evenly.</summary>
internal sealed record AreaMass(Patch Patch, double Amount, bool IsTotal = false) : DesignLoad;

/// <summary>A force, moment and mass at a point: spread over the patch if there is one, else put on the structure there.</summary>
/// <param name="At">Null for the patch's centre.</param>
internal sealed record PointLoad(Vec3? At, Patch? Patch, Vec3 Force = default, Vec3 Moment = default, double Mass = 0) : DesignLoad;

/// <summary>A force and a mass per length, along a straight line on the structure.</summary>
internal sealed record LineLoad(Vec3 From, Vec3 To, Vec3 Force = default, double Mass = 0) : DesignLoad;
