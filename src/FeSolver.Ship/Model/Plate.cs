using FeSolver.Fem.Sections;
using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Model;

/// <summary>A deck, wall, bulkhead or bracket. A mirror image is a plate of its own with the same name.</summary>
/// <param name="Outlines">The corners of one flat polygon, or of each flat strip of a swept plate in order. Seen from the
/// side that the normal points to, they run anticlockwise.</param>
internal sealed record Plate(string Name, Vec3[][] Outlines, double Thickness, Material Material, Location Location, Origin Origin = default)
{
    public const int MaxOpenings = 1000;

    public int Tier { get; init; } = 1;

    public Features Features { get; init; }

    public bool IsMirrorImage { get; init; }

    /// <summary>Bottom first along the facets' normal, with angles from the facets' x axis; null for solid plate.</summary>
    public Ply[]? Plies { get; init; }

    public FailureTheory Theory { get; init; }

    /// <summary>False for a bracket or a light screen: it ends no span or panel, and takes no member's place.</summary>
    public bool IsSupporting { get; init; } = true;

    /// <summary>The plates that it is cut back to.</summary>
    public string[] Trim { get; init; } = [];

    /// <summary>Where they overlap, the later one holds.</summary>
    public Zone[] Zones { get; init; } = [];

    public Opening[] Openings { get; init; } = [];

    public MemberGroup[] Members { get; init; } = [];
}

/// <summary>A part of a plate with another location, thickness or material.</summary>
internal sealed record Zone(Box Region, Location? Location = null, double? Thickness = null, Material? Material = null, Origin Origin = default);

/// <summary>A hole: a flat polygon, each corner rounded by its radius, cut along its own normal. A circle is a fully rounded square.</summary>
internal sealed record Opening(Vec3[] Corners, double[] Radii, Origin Origin = default)
{
    /// <summary>A window or a closed door, which passes the pressure on it to its edge.</summary>
    public bool IsGlazed { get; init; }

    /// <summary>It is meant to run over the plate's edge.</summary>
    public bool IsNotch { get; init; }

    /// <summary>How far from its own plane it cuts, so that it spares the far side of a swept plate.</summary>
    public double Reach { get; init; } = double.PositiveInfinity;
}

/// <summary>Members of one plate that share a profile.</summary>
internal sealed record MemberGroup(string Name, Profile Profile, Material Material, Role Rank, Origin Origin = default)
{
    /// <summary>Null to follow the mesh settings.</summary>
    public MemberElements? Elements { get; init; }

    public MemberLayout Layout { get; init; } = new(default, default);

    /// <summary>If not empty, the only groups of its own rank that hold it where they cross, whatever their size.</summary>
    public string[] SupportedBy { get; init; } = [];

    /// <summary>Further places where the user says that it is held.</summary>
    public Box[] SupportedAt { get; init; } = [];

    public SpanOverride? Override { get; init; }
}
